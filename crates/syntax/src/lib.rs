//! Text to syntax trees.

mod ast;
mod error;
mod name;
#[expect(dead_code)]
mod operator;

pub use ast::*;
pub use error::SyntaxError;
pub use name::Name;
pub use operator::Operator;

/// Reads as many statements as it can.
pub fn parse(_text: &str) -> Program {
    Program::default()
}

/// Whether the prompt should run this text, rather than wait for another line.
pub fn is_complete(text: &str) -> bool {
    !parse(text).error.is_some_and(|error| error.incomplete)
}
