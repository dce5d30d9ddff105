//! A drawing for pdflatex. Labels are LaTeX text and the rest is PDF's own path operators, so it needs no package.

use super::escape::prose;
use crate::markup::picture::{Color, Drawing, Pixel, SIDE, Shape, TINT, written};

/// The size of a pixel, in PDF's points.
const SCALE: f64 = 0.6;

/// The origin is the top left corner.
pub(super) fn render(drawing: &Drawing) -> String {
    let [width, height] = drawing.size();
    let body: String = drawing.shapes.iter().map(|shape| commands(shape, "")).collect();
    format!(
        "\\raisebox{{-\\height}}{{\\setlength{{\\unitlength}}{{{SCALE}bp}}\\footnotesize%\n\
         \\begin{{picture}}({width},{height})(0,-{height})\n{body}\\end{{picture}}}}"
    )
}

/// The colour mixed with white.
fn rgb(Color(rgb): Color, strength: f64) -> String {
    let channel = |shift: u32| format!("{:.2}", 1.0 - strength * (1.0 - f64::from(rgb >> shift & 255) / 255.0));
    [16, 8, 0].map(channel).join(" ")
}

fn path(pixels: &[Pixel]) -> String {
    let steps = written(pixels, ' ').into_iter().enumerate();
    steps.map(|(index, pair)| pair + if index == 0 { " m\n" } else { " l\n" }).collect()
}

fn commands(shape: &Shape, clip: &str) -> String {
    let operators = match shape {
        Shape::Line { points, color, width } => format!("{} RG {width} w {}S", rgb(*color, 1.0), path(points)),
        Shape::Region { corners, color } => format!("{} rg {}f", rgb(*color, TINT), path(corners)),
        Shape::Disc { center: [x, y], radius, fill, outline } => {
            // A line of no length with round ends is a disc.
            let dot = |color: Color, radius: f64| {
                format!("{} RG {:.1} w {x:.1} {y:.1} m {x:.1} {y:.1} l S", rgb(color, 1.0), 2.0 * radius)
            };
            format!("{} {}", dot(*outline, radius + 0.5), dot(*fill, radius - 0.5))
        }
        Shape::Text { baseline: [x, y], anchor, color, text } => {
            let side = ['l', 'c', 'r'][*anchor as usize];
            let (color, text) = (rgb(*color, 1.0), prose(text, f64::INFINITY));
            let label = format!("\\special{{pdf:{color} rg}}{text}\\special{{pdf:0 g}}");
            return format!("\\put({x:.1},{:.1}){{\\makebox[0pt][{side}]{{{label}}}}}\n", -y);
        }
        Shape::Clipped { corner: [x, y], shapes } => {
            return shapes.iter().map(|shape| commands(shape, &format!("{x} {y} {SIDE} {SIDE} re W n "))).collect();
        }
    };
    format!("\\put(0,0){{\\special{{pdf:q {SCALE} 0 0 -{SCALE} 0 0 cm 1 J 1 j {clip}{operators} Q}}}}\n")
}
