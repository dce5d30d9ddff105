//! A graph, with a colouring or a cover.

use std::collections::BTreeSet;

use gbs_kernel::discrete::Graph;

use super::canvas::Canvas;
use crate::markup::picture::{Anchor, Color, Drawing, INK, PAPER, Picture, caption, color};
use crate::prelude::*;

const COLUMNS: usize = 56;
const ROWS: usize = 20;
const FAULT: Color = Color(0xe00000);

pub(crate) enum Highlight {
    Nothing,
    /// A colour for each vertex, from 1.
    Coloring(Vec<usize>),
    /// Whether each vertex is chosen.
    Cover(Vec<bool>),
}

impl Highlight {
    fn color(&self, vertex: usize) -> Option<usize> {
        match self {
            Highlight::Nothing => None,
            Highlight::Coloring(colors) => Some(colors[vertex]),
            Highlight::Cover(chosen) => chosen[vertex].then_some(1),
        }
    }

    /// Whether an edge shows that the colouring is not proper, or the cover no cover.
    fn fails_at(&self, [a, b]: [usize; 2]) -> bool {
        match self {
            Highlight::Nothing => false,
            Highlight::Coloring(colors) => colors[a] == colors[b],
            Highlight::Cover(chosen) => !chosen[a] && !chosen[b],
        }
    }

    fn label(&self, vertex: usize, name: &str) -> String {
        match self {
            Highlight::Coloring(colors) => format!(" {name}({}) ", colors[vertex]),
            Highlight::Cover(chosen) if chosen[vertex] => format!("[{name}]"),
            _ => format!(" {name} "),
        }
    }

    /// Each line with its colour.
    fn legend(&self, graph: &Graph, names: &[String]) -> Vec<(Color, String)> {
        let (kind, fault) = match self {
            Highlight::Cover(_) => (None, "not covered"),
            _ => (Some("colour"), "same colour at both ends"),
        };
        let used: BTreeSet<usize> = (0..names.len()).filter_map(|vertex| self.color(vertex)).collect();
        let class = |shade: usize| {
            let members =
                Vec::from_iter((0..names.len()).filter(|&v| self.color(v) == Some(shade)).map(|v| &*names[v]));
            let title = kind.map_or("cover".to_owned(), |kind| format!("{kind} {shade}"));
            (color(shade - 1), format!("{title}: {}", members.join(", ")))
        };
        let failing = graph.edges().iter().filter(|&&edge| self.fails_at(edge));
        let failing: Vec<String> = failing.map(|&[a, b]| format!("{{{}, {}}}", names[a], names[b])).collect();
        let warning = (!failing.is_empty()).then(|| (FAULT, format!("{fault}: {}", failing.join(", "))));
        used.into_iter().map(class).chain(warning).collect()
    }
}

pub(crate) fn draw_graph(graph: &Graph, names: &[String], highlight: &Highlight, watch: &Watch) -> Result<Picture> {
    let names: Vec<String> = names.iter().map(|name| caption(name, 16)).collect();
    let points = graph.layout(watch)?;
    let (mut canvas, mut drawing) = (Canvas::new(COLUMNS, ROWS), Drawing::default());
    for &[a, b] in graph.edges() {
        let (shade, width) = if highlight.fails_at([a, b]) { (FAULT, 3.0) } else { (Color(0x777777), 1.5) };
        canvas.line(points[a], points[b]);
        drawing.line(&[points[a], points[b]], shade, width);
    }
    let radius = (85.0 / (names.len() as f64).sqrt()).clamp(4.0, 15.0);
    for (vertex, (&point, name)) in points.iter().zip(&names).enumerate() {
        canvas.label(point, &highlight.label(vertex, name));
        let fill = highlight.color(vertex).map(|shade| color(shade - 1));
        drawing.disc(point, radius, fill.unwrap_or(PAPER), INK);
        let fits = 4.5 * name.chars().count() as f64 <= radius;
        let (height, ink) = (if fits { 0.0 } else { radius + 9.0 }, if fits && fill.is_some() { PAPER } else { INK });
        drawing.text(point, [0.0, height], Anchor::Middle, ink, name);
    }
    let rows = canvas.rows().iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("\n");
    let mut lines = vec![rows.trim_matches('\n').to_owned()];
    for (shade, line) in highlight.legend(graph, &names) {
        drawing.legend(shade, &line);
        lines.push(caption(&line, 72));
    }
    Ok(Picture { text: lines.join("\n").into(), drawing: drawing.into() })
}
