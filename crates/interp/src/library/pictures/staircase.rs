//! The staircase of a monomial ideal in two variables.

use crate::markup::picture::{Anchor, Drawing, FAINT, INK, PAPER, Picture, caption, color};
use crate::prelude::*;

/// Along an axis, more exponents than this are not all shown.
const LONGEST_AXIS: u32 = 32;

/// The corners are the minimal generators, with their names.
pub fn draw_staircase(mut corners: Vec<([u32; 2], String)>, axes: &[String; 2], watch: &Watch) -> Result<Picture> {
    corners.sort();
    let ideal = Staircase::new(2, corners.iter().map(|(corner, _)| corner.to_vec()).collect(), watch)?;
    let count = ideal.count_outside(watch)?.map_or("infinitely many".into(), |count| count.to_string());
    let count = counted(count, "standard monomial", "standard monomials");
    let diagram = Diagram { shown: [0, 1].map(|axis| ideal.axis(axis, LONGEST_AXIS)), ideal, corners, axes, count };
    Ok(Picture { text: diagram.text().into(), drawing: diagram.drawing().into() })
}

struct Diagram<'a> {
    ideal: Staircase,
    corners: Vec<([u32; 2], String)>,
    /// The exponents along each axis; `None` stands for a run that is left out.
    shown: [Vec<Option<u32>>; 2],
    axes: &'a [String; 2],
    count: String,
}

fn label(exponent: Option<u32>) -> String {
    exponent.map_or("…".to_owned(), |exponent| exponent.to_string())
}

impl Diagram<'_> {
    fn generators(&self) -> String {
        let names: Vec<&str> = self.corners.iter().map(|(_, name)| name.as_str()).collect();
        caption(&format!("leading ideal ({})", if names.is_empty() { "0".to_owned() } else { names.join(", ") }), 64)
    }

    fn text(&self) -> String {
        let [columns, rows] = &self.shown;
        let widest = |exponents: &[Option<u32>]| exponents.iter().map(|&e| label(e).chars().count()).max().unwrap_or(1);
        let (width, margin) = (widest(columns) + 1, widest(rows));
        let mut lines = vec![format!("{:margin$} {}", "", self.axes[1])];
        for &b in rows.iter().rev() {
            let mark = |a: Option<u32>| match a.zip(b) {
                Some((a, b)) if self.corners.iter().any(|(corner, _)| *corner == [a, b]) => '■',
                Some((a, b)) if !self.ideal.contains(&[a, b]) => '●',
                Some(_) => '·',
                None => ' ',
            };
            let marks: String = columns.iter().map(|&a| format!("{:>width$}", mark(a))).collect();
            lines.push(format!("{:>margin$} │{}", label(b), marks.trim_end()));
        }
        lines.push(format!("{:margin$} └{}─ {}", "", "─".repeat(width * columns.len()), self.axes[0]));
        let numbers: String = columns.iter().map(|&a| format!("{:>width$}", label(a))).collect();
        lines.push(format!("{:margin$}  {numbers}", ""));
        lines.extend([format!("■ {}", self.generators()), format!("● {}", self.count)]);
        lines.join("\n")
    }

    fn drawing(&self) -> Drawing {
        let (mut drawing, [columns, rows]) = (Drawing::default(), &self.shown);
        let place = |axis: usize, index: usize| index as f64 / (self.shown[axis].len() as f64 - 0.5);
        let index = |axis: usize, exponent| self.shown[axis].iter().position(|&e| e == Some(exponent)).unwrap_or(0);
        let at = |exponents: [u32; 2]| [0, 1].map(|axis| place(axis, index(axis, exponents[axis])));
        let every = (columns.len() * label(columns[columns.len() - 1]).len()).div_ceil(36);
        for (index, &a) in columns.iter().enumerate() {
            drawing.line(&[[place(0, index), 0.0], [place(0, index), 1.0]], if index == 0 { INK } else { FAINT }, 1.0);
            if index % every == 0 {
                drawing.text([place(0, index), 0.0], [0.0, -18.0], Anchor::Middle, INK, &label(a));
            }
        }
        for (index, &b) in rows.iter().enumerate() {
            drawing.line(&[[0.0, place(1, index)], [1.0, place(1, index)]], if index == 0 { INK } else { FAINT }, 1.0);
            if index % rows.len().div_ceil(28) == 0 {
                drawing.text([0.0, place(1, index)], [-12.0, 0.0], Anchor::End, INK, &label(b));
            }
        }
        drawing.text([1.0, 0.0], [10.0, 0.0], Anchor::Start, INK, &self.axes[0]);
        drawing.text([0.0, 1.0], [0.0, 14.0], Anchor::Middle, INK, &self.axes[1]);

        let (ideal, standard) = (color(0), color(1));
        let (mut stairs, mut height) = (Vec::new(), 1.0);
        for [x, y] in self.corners.iter().map(|(corner, _)| at(*corner)) {
            stairs.extend([[x, std::mem::replace(&mut height, y)], [x, y]]);
        }
        if !stairs.is_empty() {
            stairs.push([1.0, height]);
            drawing.region(&[&stairs[..], &[[1.0, 1.0]]].concat(), ideal);
            drawing.line(&stairs, ideal, 2.0);
        }
        let radius = (130.0 / columns.len().max(rows.len()) as f64).min(6.0);
        let grid = columns.iter().flatten().flat_map(|&a| rows.iter().flatten().map(move |&b| [a, b]));
        grid.filter(|monomial| !self.ideal.contains(monomial))
            .for_each(|monomial| drawing.disc(at(monomial), radius, standard, PAPER));
        for (corner, name) in &self.corners {
            drawing.disc(at(*corner), radius, ideal, PAPER);
            if self.corners.len() <= 12 {
                drawing.text(at(*corner), [8.0, 12.0], Anchor::Start, INK, name);
            }
        }
        drawing.legend(ideal, &self.generators());
        drawing.legend(standard, &self.count);
        drawing
    }
}
