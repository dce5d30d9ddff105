//! Pictures, each drawn twice: in characters for the terminal, and as shapes for SVG and LaTeX.

mod canvas;
mod curves;
mod drawing;
mod graph;
mod latex;
mod layout;
mod staircase;
mod svg;

pub(crate) use curves::{Curve, Plot, window_around};
pub(crate) use graph::{Highlight, draw_graph};
pub(crate) use staircase::draw_staircase;

use crate::value::{Object, Text};

/// In units of the picture, from its lower left corner.
pub(crate) type Point = [f64; 2];

pub(crate) struct Picture {
    text: String,
    drawing: drawing::Drawing,
}

impl Picture {
    pub(crate) fn svg(&self) -> String {
        svg::render(&self.drawing)
    }

    pub(crate) fn latex(&self) -> String {
        latex::render(&self.drawing)
    }
}

impl Object for Picture {
    const CLASS: &'static str = "Picture";

    fn write(&self, out: &mut Text) {
        out.push(&self.text);
    }

    fn layout(&self, _: bool, _: usize) -> Option<String> {
        Some(self.text.clone())
    }

    fn same(&self, other: &Picture) -> bool {
        self.drawing == other.drawing
    }
}

/// A name on one line, with no character that a terminal or an XML reader would act on, and at most `longest` long.
fn caption(text: &str, longest: usize) -> String {
    let is_plain = |c: char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let kept: String = text.chars().map(|c| if is_plain(c) { c } else { ' ' }).collect();
    if kept.chars().count() <= longest { kept } else { kept.chars().take(longest - 1).chain(['…']).collect() }
}
