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
