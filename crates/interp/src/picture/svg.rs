//! Writing SVG. Points are in units of a square, which has a margin for labels and a legend below it.

use super::{Point, caption};

const SIDE: f64 = 440.0;
const MARGIN: f64 = 56.0;
const LEGEND_LINE: f64 = 20.0;

pub(super) const INK: &str = "#222222";
pub(super) const FAINT: &str = "#e2e2e2";
pub(super) const PAPER: &str = "#ffffff";

/// The first seven are those of Okabe and Ito, which colour-blind readers can tell apart.
pub(super) fn color(index: usize) -> String {
    const FIRST: [&str; 7] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6d1f"];
    FIRST.get(index).map_or_else(|| format!("hsl({}, 55%, 42%)", index * 137 % 360), |&known| known.to_owned())
}

pub(super) struct Svg {
    body: String,
    legend_lines: usize,
}

fn pixels([x, y]: Point) -> (f64, f64) {
    (MARGIN + SIDE * x, MARGIN / 2.0 + SIDE * (1.0 - y))
}

fn escaped(text: &str) -> String {
    caption(text, 64).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn coordinates(points: &[Point]) -> String {
    let mut pairs: Vec<String> =
        points.iter().map(|&point| pixels(point)).map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
    pairs.dedup();
    pairs.join(" ")
}

impl Svg {
    pub fn new() -> Svg {
        Svg { body: String::new(), legend_lines: 0 }
    }

    pub fn line(&mut self, points: &[Point], color: &str, width: f64) {
        self.body += &format!(
            "<polyline points=\"{}\" fill=\"none\" stroke=\"{color}\" stroke-width=\"{width}\"/>\n",
            coordinates(points)
        );
    }

    pub fn region(&mut self, corners: &[Point], color: &str) {
        self.body +=
            &format!("<polygon points=\"{}\" fill=\"{color}\" fill-opacity=\"0.18\"/>\n", coordinates(corners));
    }

    pub fn disc(&mut self, center: Point, radius: f64, fill: &str, outline: &str) {
        let (x, y) = pixels(center);
        self.body +=
            &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{fill}\" stroke=\"{outline}\"/>\n");
    }

    /// Text whose start, middle or end is at a point moved by some pixels rightwards and upwards.
    pub fn text(&mut self, point: Point, [right, up]: [f64; 2], anchor: &str, color: &str, text: &str) {
        let (x, y) = pixels(point);
        let (x, y, text) = (x + right, y - up + 4.5, escaped(text));
        self.body +=
            &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{color}\">{text}</text>\n");
    }

    /// What `draw` adds is cut off at the edges of the square.
    pub fn clipped(&mut self, draw: impl FnOnce(&mut Svg)) {
        let (left, top) = pixels([0.0, 1.0]);
        self.body += &format!(
            "<clipPath id=\"square\"><rect x=\"{left}\" y=\"{top}\" width=\"{SIDE}\" height=\"{SIDE}\"/></clipPath>\n"
        );
        self.body += "<g clip-path=\"url(#square)\">\n";
        draw(self);
        self.body += "</g>\n";
    }

    pub fn legend(&mut self, color: &str, text: &str) {
        let place = [0.0, -(44.0 + LEGEND_LINE * self.legend_lines as f64) / SIDE];
        self.disc(place, 5.0, color, color);
        self.text(place, [14.0, 0.0], "start", INK, text);
        self.legend_lines += 1;
    }

    pub fn finish(self) -> String {
        let (width, height) = (SIDE + 2.0 * MARGIN, SIDE + 1.25 * MARGIN + LEGEND_LINE * self.legend_lines as f64);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
             font-size=\"13\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"{PAPER}\"/>\n{}</svg>\n",
            self.body
        )
    }
}
