//! LaTeX for every value.
//!
//! A displayed value is valid input, so one translation from syntax to LaTeX serves all types but pictures.

mod escape;
mod formula;

pub use escape::{text, verbatim};
use formula::Fashion;

use crate::picture::Picture;
use crate::value::{Style, Value};

/// Text in the syntax of gbs as a formula, in Macaulay2's fashion.
pub(crate) fn math(code: &str) -> String {
    formula::translate(code, Fashion::Macaulay2).unwrap_or_else(|| verbatim(code))
}

/// Text in the syntax of gbs as part of a paragraph, which may break across lines.
pub(crate) fn inline(code: &str) -> String {
    formula::translate(code, Fashion::Document).map_or_else(|| verbatim(code), |formula| format!("${formula}$"))
}

/// The value as part of a document's paragraph.
pub fn paragraph(value: &Value) -> String {
    match value {
        Value::String(lines) => lines.lines().map(verbatim).collect::<Vec<_>>().join("\\newline\n"),
        Value::Ring(_) => inline(&value.display(usize::MAX)),
        _ => value.as_object().map_or_else(|| inline(&value.styled(Style::Display)), Picture::latex),
    }
}

impl Value {
    /// The value as a LaTeX formula, without dollar signs.
    pub fn tex_math(&self) -> String {
        self.as_object().map_or_else(|| math(&self.styled(Style::Display)), Picture::latex)
    }
}
