//! What is wrong with a text, in words for the person who wrote it.

use crate::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub message: String,
    pub span: Span,
    /// The likely fix.
    pub hint: Option<String>,
    /// The text stops too soon, so more lines could mend it.
    pub incomplete: bool,
}

impl SyntaxError {
    pub(crate) fn new(message: impl Into<String>, span: Span) -> SyntaxError {
        SyntaxError { message: message.into(), span, hint: None, incomplete: false }
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> SyntaxError {
        SyntaxError { hint: Some(hint.into()), ..self }
    }

    pub(crate) fn incomplete(self) -> SyntaxError {
        SyntaxError { incomplete: true, ..self }
    }
}
