//! The tokens, and the words and signs that spell them.

use std::sync::Arc;

use crate::{Assignment, Command, Decimal, Jump, Name, Operator, Quote};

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

        pub(super) fn word(text: &str) -> Token {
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

pub(super) fn operator(operator: Operator) -> Token {
    Token::Sign(Sign::Operator(operator))
}

pub(super) fn punctuation_token(text: &str) -> Option<Token> {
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
