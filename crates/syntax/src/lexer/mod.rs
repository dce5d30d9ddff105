//! Text to tokens, with logos. Tokens that need more than a regular expression are finished by hand.

mod lexeme;
mod literal;
mod token;
mod unicode;

use logos::Logos;

pub use lexeme::{Lexeme, lexemes, open_calls};
pub use literal::quoted;
pub use token::KEYWORDS;
pub(crate) use token::{Atom, Bracket, Keyword, Sign, Token};
use token::{operator, punctuation_token, word};

use crate::{Operator, Span, SyntaxError};

/// How a token starts.
#[derive(Logos)]
#[logos(skip r"[ \t\x0B\x0C\x1A]+")]
enum Start {
    #[regex(r"\r\n|\n|\r")]
    Newline,
    #[regex(r"--[^\r\n\u{2028}\u{2029}]*")]
    Comment,
    #[token("-*")]
    BlockComment,
    #[regex(r"[A-Za-z][A-Za-z0-9'$]*")]
    Word,
    #[regex(r"\.?[0-9]")]
    Number,
    #[token("\"")]
    String,
    #[token("///")]
    RawString,
    #[regex(r"[-+*/\\%^_#.<>=!?~|&:@,;()\[\]{}]")]
    Punctuation,
}

/// A token and its length in bytes, or an error whose span counts from the token's start.
type Scanned = Result<(Token, usize), SyntaxError>;

pub(crate) struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// The rest of a superscript or subscript, last token first.
    queued: Vec<(Token, Span)>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, start: usize) -> Self {
        let interpreter_line = if text.starts_with("#!") { text.find(['\n', '\r']).unwrap_or(text.len()) } else { 0 };
        Lexer { text, position: start.max(interpreter_line), queued: Vec::new() }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    fn scan(&mut self) -> Option<Scanned> {
        loop {
            let mut starts = Start::lexer(&self.text[self.position..]);
            let start = starts.next()?;
            let length = starts.span().len();
            self.position += starts.span().start;
            let rest = &self.text[self.position..];
            return Some(match start {
                Ok(Start::Newline) => Ok((Token::Newline, length)),
                Ok(Start::Comment) => Ok((Token::Comment, length)),
                Ok(Start::BlockComment) => literal::block_comment(rest),
                Ok(Start::Word) if rest.as_bytes().get(length).is_none_or(u8::is_ascii) => {
                    Ok((word(&rest[..length]), length))
                }
                Ok(Start::Word) => Ok(unicode::name(rest)),
                Ok(Start::Number) => literal::number(rest),
                Ok(Start::String) => literal::string(rest),
                Ok(Start::RawString) => literal::raw_string(rest),
                Ok(Start::Punctuation) => punctuation(rest),
                Err(()) => {
                    let blank = rest.len() - rest.trim_start_matches(unicode::is_blank).len();
                    if blank > 0 {
                        self.position += blank;
                        continue;
                    }
                    self.typeset(rest)
                }
            });
        }
    }

    fn typeset(&mut self, rest: &str) -> Scanned {
        let Some(first) = unicode::script(rest) else { return unicode::token(rest) };
        // A PDF may give the exponent of `x₁²` before its index.
        let index = unicode::script(&rest[first.length..]).filter(|second| second.joint == Operator::Underscore);
        let length = first.length + index.as_ref().map_or(0, |index| index.length);
        let span = Span::new(self.position..self.position + length);
        for script in std::iter::once(first).chain(index) {
            self.queued.push((literal::number(&script.digits)?.0, span));
            self.queued.extend(script.is_negative.then(|| (operator(Operator::Minus), span)));
            self.queued.push((operator(script.joint), span));
        }
        let (joint, _) = self.queued.pop().expect("a script has an operator");
        Ok((joint, length))
    }
}

impl Iterator for Lexer<'_> {
    type Item = Result<(Token, Span), SyntaxError>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(queued) = self.queued.pop() {
            return Some(Ok(queued));
        }
        let scanned = self.scan()?;
        let start = self.position;
        Some(match scanned {
            Ok((token, length)) => {
                self.position += length;
                Ok((token, Span::new(start..self.position)))
            }
            Err(error) => {
                let span = Span::new(start + error.span.start as usize..start + error.span.end as usize);
                self.position = if error.incomplete { self.text.len() } else { span.end as usize };
                Err(SyntaxError { span, ..error })
            }
        })
    }
}

/// The longest operator or bracket that starts the text, reading look-alikes such as `−` as ASCII.
fn punctuation(text: &str) -> Scanned {
    const LONGEST: usize = "<==>=".len();
    let (mut plain, mut ends, mut count) = ([0; LONGEST], [0; LONGEST], 0);
    for (at, character) in text.char_indices().take(LONGEST) {
        let Some(byte) = unicode::as_punctuation(character) else { break };
        (plain[count], ends[count]) = (byte, at + character.len_utf8());
        count += 1;
    }
    if plain.starts_with(b"--") {
        return Err(unicode::doubtful_dashes(&text[..ends[1]]));
    }
    let token = |length| punctuation_token(std::str::from_utf8(&plain[..length]).ok()?);
    let longest = (1..=count).rev().find_map(|length| Some((token(length)?, ends[length - 1])));
    longest.ok_or_else(|| unicode::stray(text))
}
