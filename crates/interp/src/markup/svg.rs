//! A drawing as SVG.

use super::picture::{Color, Drawing, PAPER, SIDE, Shape, TINT, written};

pub(super) fn render(drawing: &Drawing) -> String {
    let [width, height] = drawing.size();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
         font-size=\"13\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n{}</svg>\n",
        hex(PAPER),
        elements(&drawing.shapes)
    )
}

fn hex(Color(rgb): Color) -> String {
    format!("#{rgb:06x}")
}

fn elements(shapes: &[Shape]) -> String {
    shapes.iter().map(|shape| element(shape) + "\n").collect()
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Line { points, color, width } => {
            let (points, color) = (written(points, ',').join(" "), hex(*color));
            format!(r#"<polyline points="{points}" fill="none" stroke="{color}" stroke-width="{width}"/>"#)
        }
        Shape::Region { corners, color } => {
            let (points, color) = (written(corners, ',').join(" "), hex(*color));
            format!(r#"<polygon points="{points}" fill="{color}" fill-opacity="{TINT}"/>"#)
        }
        Shape::Disc { center: [x, y], radius, fill, outline } => {
            let (fill, outline) = (hex(*fill), hex(*outline));
            format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{fill}" stroke="{outline}"/>"#)
        }
        Shape::Text { baseline: [x, y], anchor, color, text } => {
            let anchor = ["start", "middle", "end"][*anchor as usize];
            let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
            format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{}">{text}</text>"#, hex(*color))
        }
        Shape::Clipped { corner: [x, y], shapes } => format!(
            "<clipPath id=\"square\"><rect x=\"{x}\" y=\"{y}\" width=\"{SIDE}\" height=\"{SIDE}\"/></clipPath>\n\
             <g clip-path=\"url(#square)\">\n{}</g>",
            elements(shapes)
        ),
    }
}
