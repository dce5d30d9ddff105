//! Pictures, each drawn twice: in characters for the terminal, and as shapes for SVG and LaTeX.

mod drawing;
mod latex;
mod svg;

use std::rc::Rc;

pub(crate) use drawing::{Anchor, Color, Drawing, FAINT, INK, PAPER, color};

/// In units of the picture, from its lower left corner.
pub(crate) type Point = [f64; 2];

#[derive(Clone)]
pub(crate) struct Picture {
    pub text: Rc<str>,
    pub drawing: Rc<Drawing>,
}

impl Picture {
    pub(crate) fn svg(&self) -> String {
        svg::render(&self.drawing)
    }

    pub(crate) fn latex(&self) -> String {
        latex::render(&self.drawing)
    }
}

/// A name on one line, with no character that a terminal or an XML reader would act on, and at most `longest` long.
pub(crate) fn caption(text: &str, longest: usize) -> String {
    let is_plain = |c: char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let kept: String = text.chars().map(|c| if is_plain(c) { c } else { ' ' }).collect();
    if kept.chars().count() <= longest { kept } else { kept.chars().take(longest - 1).chain(['…']).collect() }
}
