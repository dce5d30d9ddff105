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
pub(crate) use text::long_digits;
pub(crate) use tree::{Block, Bracket, Diagram, Parts, Row, Terms};
pub use tree::{Markup, Role};

use text::Text;
use tree::Node;

/// What the renderers of text and of LaTeX share.
trait Renderer: Sized {
    /// Whether it has written enough, or work must stop.
    fn must_end(&self) -> bool;

    /// Draws the items until it must end. `draw` is told whether its item is the first.
    fn each<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut draw: impl FnMut(&mut Self, T, bool) -> &mut Self,
    ) -> &mut Self {
        let (mut items, mut is_first) = (items.into_iter(), true);
        while let Some(item) = (!self.must_end()).then(|| items.next()).flatten() {
            draw(self, item, std::mem::take(&mut is_first));
        }
        self
    }
}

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

    /// Whether it is a picture, and so has an [`svg`](Self::svg).
    pub fn is_picture(&self) -> bool {
        matches!(self.0, Node::Picture(_))
    }

    /// A picture as an SVG file.
    pub fn svg(&self) -> Option<String> {
        if let Node::Picture(picture) = &self.0 { Some(svg::render(&picture.drawing)) } else { None }
    }
}
