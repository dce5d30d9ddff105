//! The display tree, and its renderers. It knows nothing of values.
//!
//! `picture` and `tree` are data, `formula` and `template` build it, and `text`, `latex` and `svg` draw it.
//!
//! A renderer that must stop returns early with part of its text, and the next check of the watch says why.

mod formula;
pub(crate) mod latex;
pub(crate) mod picture;
mod svg;
mod template;
#[cfg(test)]
mod tests;
mod text;
mod tree;

pub(crate) use formula::Shape;
pub(crate) use template::{fill, words};
pub(crate) use tree::{Block, Bracket, Factors, Parts, Row, Terms};
pub use tree::{Markup, Role};

use text::Text;
use tree::Node;

impl Markup {
    /// Plain text, with no line break at its end. A list or a matrix that is wider than `width` breaks between its
    /// entries. Working has a width of its own.
    pub fn text(&self, width: usize) -> String {
        Text::default().lay_out(self, width).finish()
    }

    /// The same text cut into pieces, for a front end to colour by their roles.
    pub fn pieces(&self, width: usize) -> Vec<(Role, String)> {
        Text::with_roles().lay_out(self, width).pieces()
    }

    /// LaTeX for the body of a document, which needs the packages amsmath, amssymb, array and longtable.
    /// A value is one paragraph, unless it fills many pages. Empty lines separate paragraphs.
    pub fn latex(&self) -> String {
        latex::document(self)
    }

    /// Whether it is a picture, and so has an [`svg`](Self::svg).
    pub fn is_picture(&self) -> bool {
        matches!(self.0, Node::Picture(_))
    }

    /// A picture as an SVG file.
    pub fn svg(&self) -> Option<String> {
        if let Node::Picture(picture) = &self.0 { Some(svg::render(&picture.drawing)) } else { None }
    }
}
