//! Tokens as an editor sees them, for colours and completion.

use std::ops::Range;

use super::{Atom, KEYWORDS, Lexer, Token};

/// What an editor needs to know of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lexeme {
    Number,
    String,
    Name,
    Keyword,
    Operator,
    Open,
    Close,
    Comment,
    Invalid,
}

/// The tokens of a text that may be unfinished or wrong. Their ranges are in order and do not overlap.
pub fn lexemes(text: &str) -> impl Iterator<Item = (Lexeme, Range<usize>)> {
    let mut reached = 0;
    Lexer::new(text, 0).filter_map(move |scanned| {
        let (lexeme, range) = match scanned {
            Ok((Token::Newline, _)) => return None,
            Ok((token, span)) => (classify(&token, &text[span.range()]), span.range()),
            Err(error) if error.incomplete => {
                let is_comment = text[error.span.range()].starts_with('-');
                (if is_comment { Lexeme::Comment } else { Lexeme::String }, error.span.start as usize..text.len())
            }
            Err(error) => (Lexeme::Invalid, error.span.range()),
        };
        (std::mem::replace(&mut reached, range.end) <= range.start).then_some((lexeme, range))
    })
}

/// The token before each bracket that is still open at the end of the text, innermost first.
pub fn open_calls(text: &str) -> impl Iterator<Item = &str> {
    let (mut callers, mut previous) = (Vec::new(), 0..0);
    for (lexeme, range) in lexemes(text) {
        match lexeme {
            Lexeme::Open => callers.push(previous),
            Lexeme::Close => drop(callers.pop()),
            _ => {}
        }
        previous = range;
    }
    callers.into_iter().rev().map(|caller| &text[caller])
}

fn classify(token: &Token, text: &str) -> Lexeme {
    match token {
        Token::Atom(Atom::String(_)) => Lexeme::String,
        Token::Atom(Atom::Name(_)) => Lexeme::Name,
        Token::Atom(_) => Lexeme::Number,
        Token::Open(_) => Lexeme::Open,
        Token::Close(_) => Lexeme::Close,
        Token::Comment => Lexeme::Comment,
        _ if KEYWORDS.contains(&text) => Lexeme::Keyword,
        _ => Lexeme::Operator,
    }
}
