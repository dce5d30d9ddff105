//! LaTeX for the parts of a document. It needs the packages amsmath, amssymb, array and longtable.
//!
//! What would fill many pages comes as several paragraphs, with an empty line between them.

use crate::markup::latex::{LINE, prose, typewritten};
use crate::value::Value;

/// Prose in the current font.
pub fn text(text: &str) -> String {
    prose(text, LINE)
}

/// Code in a typewriter font, with its spaces. A long line may break after a space, a comma or a sign, and a word
/// that is longer than a line anywhere.
pub fn verbatim(code: &str) -> String {
    typewritten(code, LINE)
}

/// The value as part of a document's paragraph.
pub fn paragraph(value: &Value) -> String {
    value.markup().latex()
}
