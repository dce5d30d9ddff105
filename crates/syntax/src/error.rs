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

    /// The lines of `text` that hold the error, but for what comes before the byte `start`.
    pub fn lines(&self, text: &str, start: usize) -> Span {
        let (from, to) = (self.span.start as usize, self.span.end as usize);
        let line_start = text[..from].rfind('\n').map_or(0, |at| at + 1).max(start).min(from);
        Span::new(line_start..text[to..].find('\n').map_or(text.len(), |length| to + length))
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> SyntaxError {
        SyntaxError { hint: Some(hint.into()), ..self }
    }

    pub(crate) fn incomplete(self) -> SyntaxError {
        SyntaxError { incomplete: true, ..self }
    }
}
