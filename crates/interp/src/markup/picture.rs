//! Pictures, each drawn twice: in characters for the terminal, and as shapes for SVG and LaTeX.
//!
//! Shapes are placed in units of a square, which has a margin for labels and a legend below it.

use std::rc::Rc;

/// In units of the picture, from its lower left corner.
pub(crate) type Point = [f64; 2];

#[derive(Clone)]
pub(crate) struct Picture {
    pub text: Rc<str>,
    pub drawing: Rc<Drawing>,
}

pub(crate) const SIDE: f64 = 440.0;
const MARGIN: f64 = 56.0;
const LEGEND_LINE: f64 = 20.0;
/// How much of its colour a region has.
pub(crate) const TINT: f64 = 0.18;

/// Red, green and blue, a byte each.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Color(pub u32);

pub(crate) const INK: Color = Color(0x222222);
pub(crate) const FAINT: Color = Color(0xe2e2e2);
pub(crate) const PAPER: Color = Color(0xffffff);

/// The first are those of Okabe and Ito, which colour-blind readers can tell apart. The rest go round the
/// colour wheel by the golden angle.
pub(crate) fn color(index: usize) -> Color {
    const FIRST: [u32; 7] = [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x8c6d1f];
    let channel = |offset: f64| (107.0 + 60.0 * (137.5 * index as f64 + offset).to_radians().cos()) as u32;
    Color(FIRST.get(index).copied().unwrap_or_else(|| channel(0.0) << 16 | channel(240.0) << 8 | channel(120.0)))
}

/// Which part of a text is at its place, from left to right.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// Rightwards and downwards from the top left corner.
pub(crate) type Pixel = [f64; 2];

#[derive(PartialEq)]
pub(crate) enum Shape {
    Line {
        points: Vec<Pixel>,
        color: Color,
        width: f64,
    },
    Region {
        corners: Vec<Pixel>,
        color: Color,
    },
    Disc {
        center: Pixel,
        radius: f64,
        fill: Color,
        outline: Color,
    },
    Text {
        baseline: Pixel,
        anchor: Anchor,
        color: Color,
        text: String,
    },
    /// Cut off at the edges of the square whose top left corner this is.
    Clipped {
        corner: Pixel,
        shapes: Vec<Shape>,
    },
}

#[derive(Default, PartialEq)]
pub(crate) struct Drawing {
    pub shapes: Vec<Shape>,
    legend_lines: usize,
}

fn pixel([x, y]: Point) -> Pixel {
    [MARGIN + SIDE * x, MARGIN / 2.0 + SIDE * (1.0 - y)]
}

fn pixels(points: &[Point]) -> Vec<Pixel> {
    points.iter().copied().map(pixel).collect()
}

/// Each pixel in writing, leaving out those that repeat the one before.
pub(crate) fn written(pixels: &[Pixel], separator: char) -> Vec<String> {
    let mut pairs: Vec<String> = pixels.iter().map(|[x, y]| format!("{x:.1}{separator}{y:.1}")).collect();
    pairs.dedup();
    pairs
}

impl Drawing {
    pub fn size(&self) -> Pixel {
        [SIDE + 2.0 * MARGIN, SIDE + 1.25 * MARGIN + LEGEND_LINE * self.legend_lines as f64]
    }

    pub fn line(&mut self, points: &[Point], color: Color, width: f64) {
        self.shapes.push(Shape::Line { points: pixels(points), color, width });
    }

    pub fn region(&mut self, corners: &[Point], color: Color) {
        self.shapes.push(Shape::Region { corners: pixels(corners), color });
    }

    pub fn disc(&mut self, center: Point, radius: f64, fill: Color, outline: Color) {
        self.shapes.push(Shape::Disc { center: pixel(center), radius, fill, outline });
    }

    /// Text at a point that is moved by some pixels rightwards and upwards.
    pub fn text(&mut self, point: Point, [right, up]: [f64; 2], anchor: Anchor, color: Color, text: &str) {
        let [x, y] = pixel(point);
        self.shapes.push(Shape::Text { baseline: [x + right, y - up + 4.5], anchor, color, text: caption(text, 64) });
    }

    /// Adds another drawing, cut off at the edges of the square.
    pub fn clipped(&mut self, inner: Drawing) {
        self.shapes.push(Shape::Clipped { corner: pixel([0.0, 1.0]), shapes: inner.shapes });
    }

    pub fn legend(&mut self, color: Color, text: &str) {
        let place = [0.0, -(44.0 + LEGEND_LINE * self.legend_lines as f64) / SIDE];
        self.disc(place, 5.0, color, color);
        self.text(place, [14.0, 0.0], Anchor::Start, INK, text);
        self.legend_lines += 1;
    }
}

/// A name on one line, with no character that a terminal or an XML reader would act on, and at most `longest` long.
pub(crate) fn caption(text: &str, longest: usize) -> String {
    let is_plain = |c: char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let kept: String = text.chars().map(|c| if is_plain(c) { c } else { ' ' }).collect();
    if kept.chars().count() <= longest { kept } else { kept.chars().take(longest - 1).chain(['…']).collect() }
}
