//! Text to tokens, with logos. Tokens that need more than a regular expression are finished by hand.

mod literal;
mod unicode;

use std::ops::Range;
use std::sync::Arc;

use logos::Logos;

use crate::{Assignment, Command, Decimal, Jump, Name, Operator, Quote, Span, SyntaxError};

#[derive(Clone, Debug)]
pub(crate) enum Token {
    Atom(Atom),
    Sign(Sign),
    Quote(Quote),
    Keyword(Keyword),
    /// `from`, which belongs to both `for` and `new`.
    From,
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    Newline,
    Comment,
}

#[derive(Clone, Debug)]
pub(crate) enum Atom {
    Integer(u64),
    LongInteger(Box<(Box<str>, u32)>),
    Decimal(Box<Decimal>),
    String(Box<Arc<str>>),
    Name(Name),
    Quoted(Quote, Name),
}

/// Whatever is grouped by precedence alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sign {
    Operator(Operator),
    Assign(Assignment),
    Arrow,
    Jump(Jump),
    Command(Command),
    New,
    Of,
    From,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Keyword {
    If,
    Then,
    Else,
    Try,
    For,
    In,
    To,
    When,
    While,
    List,
    Do,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
}

macro_rules! keywords {
    ($($word:literal => $token:expr,)+) => {
        /// The words that cannot be names.
        pub const KEYWORDS: &[&str] = &[$($word),+];

        fn word(text: &str) -> Token {
            match text {
                $($word => $token,)+
                _ => Token::Atom(Atom::Name(Name::new(text))),
            }
        }
    };
}

keywords! {
    "and" => operator(Operator::And),
    "or" => operator(Operator::Or),
    "xor" => operator(Operator::Xor),
    "not" => operator(Operator::Not),
    "if" => Token::Keyword(Keyword::If),
    "then" => Token::Keyword(Keyword::Then),
    "else" => Token::Keyword(Keyword::Else),
    "try" => Token::Keyword(Keyword::Try),
    "for" => Token::Keyword(Keyword::For),
    "in" => Token::Keyword(Keyword::In),
    "from" => Token::From,
    "to" => Token::Keyword(Keyword::To),
    "when" => Token::Keyword(Keyword::When),
    "while" => Token::Keyword(Keyword::While),
    "list" => Token::Keyword(Keyword::List),
    "do" => Token::Keyword(Keyword::Do),
    "new" => Token::Sign(Sign::New),
    "of" => Token::Sign(Sign::Of),
    "symbol" => Token::Quote(Quote::Symbol),
    "global" => Token::Quote(Quote::Global),
    "local" => Token::Quote(Quote::Local),
    "return" => Token::Sign(Sign::Jump(Jump::Return)),
    "break" => Token::Sign(Sign::Jump(Jump::Break)),
    "continue" => Token::Sign(Sign::Jump(Jump::Continue)),
    "explain" => Token::Sign(Sign::Command(Command::Explain)),
    "time" => Token::Sign(Sign::Command(Command::Time)),
    "timing" => Token::Sign(Sign::Command(Command::Timing)),
    "elapsedTime" => Token::Sign(Sign::Command(Command::ElapsedTime)),
    "elapsedTiming" => Token::Sign(Sign::Command(Command::ElapsedTiming)),
    "throw" => Token::Sign(Sign::Command(Command::Throw)),
    "catch" => Token::Sign(Sign::Command(Command::Catch)),
    "shield" => Token::Sign(Sign::Command(Command::Shield)),
}

fn operator(operator: Operator) -> Token {
    Token::Sign(Sign::Operator(operator))
}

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

fn punctuation_token(text: &str) -> Option<Token> {
    Some(match text {
        "(" => Token::Open(Bracket::Round),
        "[" => Token::Open(Bracket::Square),
        "{" => Token::Open(Bracket::Curly),
        ")" => Token::Close(Bracket::Round),
        "]" => Token::Close(Bracket::Square),
        "}" => Token::Close(Bracket::Curly),
        "," => Token::Comma,
        ";" => Token::Semicolon,
        "->" => Token::Sign(Sign::Arrow),
        "=" => Token::Sign(Sign::Assign(Assignment::Plain)),
        ":=" => Token::Sign(Sign::Assign(Assignment::Local)),
        "<-" => Token::Sign(Sign::Assign(Assignment::Indirect)),
        _ => match Operator::from_text(text) {
            Some(plain) => operator(plain),
            None => {
                let augmented = Operator::from_text(text.strip_suffix('=')?).filter(|plain| plain.augments())?;
                Token::Sign(Sign::Assign(Assignment::Augmented(augmented)))
            }
        },
    })
}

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
