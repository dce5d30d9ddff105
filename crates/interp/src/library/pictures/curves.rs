//! Plane curves and marked points, with axes and a legend.

use gbs_kernel::solve::{Window, place_in, round_values};

use super::canvas::Canvas;
use crate::markup::picture::{Anchor, Color, Drawing, FAINT, INK, PAPER, Picture, Point, caption, color};
use crate::prelude::*;

const COLUMNS: usize = 56;
const ROWS: usize = 24;
const LEGEND_LINES: usize = 8;

/// What is drawn in one colour.
pub(crate) struct Curve {
    pub name: String,
    pub lines: Vec<Vec<Point>>,
    /// A family of curves is drawn thin.
    pub is_family: bool,
}

pub(crate) struct Plot {
    pub window: Window,
    pub axes: [String; 2],
    pub curves: Vec<Curve>,
    pub marks: Vec<Point>,
    /// What each mark is.
    pub noun: &'static str,
}

/// Where round values fall in a range, with their labels.
fn ticks(range: &[Rational; 2], most: u32) -> Result<Vec<(f64, String)>> {
    let (values, exponent) = round_values(range, most)?;
    let tick = |value: Rational| {
        let units = (&value * Rational::from(10).pow(-exponent)?).floor();
        let label = match exponent {
            _ if units.is_zero() => "0".to_owned(),
            0..=5 => value.to_string(),
            -4..0 => format!("{:.*}", -exponent as usize, value.to_f64()),
            _ => format!("{units}e{exponent}"),
        };
        Ok((place_in(range, &value)?, caption(&label, 12)))
    };
    values.into_iter().map(tick).collect()
}

impl Plot {
    pub(crate) fn draw(&self) -> Result<Picture> {
        Ok(Picture { text: self.text()?.into(), drawing: self.drawing()?.into() })
    }

    fn visible_marks(&self) -> impl Iterator<Item = Point> {
        self.marks.iter().copied().filter(|point| point.iter().all(|place| (0.0..=1.0).contains(place)))
    }

    fn marks_legend(&self) -> Option<String> {
        let (count, hidden) = (self.marks.len(), self.marks.len() - self.visible_marks().count());
        let name = (count > 0).then(|| counted(count, self.noun, &format!("{}s", self.noun)))?;
        Some(if hidden == 0 { name } else { format!("{name}, {hidden} outside the window") })
    }

    fn curve_legend(&self) -> Vec<String> {
        let is_visible = |point: &Point| point.iter().all(|place| (-1e-9..=1.0 + 1e-9).contains(place));
        let line = |curve: &Curve| {
            let note = if curve.lines.iter().flatten().any(is_visible) { "" } else { " (no real point here)" };
            caption(&curve.name, 58 - note.len()) + note
        };
        let mut lines: Vec<String> = self.curves.iter().map(line).collect();
        if lines.len() > LEGEND_LINES {
            lines.splice(LEGEND_LINES - 1.., [format!("and {} more", self.curves.len() + 1 - LEGEND_LINES)]);
        }
        lines
    }

    fn text(&self) -> Result<String> {
        let mut canvas = Canvas::new(COLUMNS, ROWS);
        let (mut ruler, mut numbers) = (vec!['─'; COLUMNS], Canvas::new(COLUMNS, 1));
        let mut sides = vec![String::new(); ROWS];
        for (place, label) in ticks(&self.window[1], 8)? {
            let Some([_, row]) = canvas.cell_at([0.0, place]) else { continue };
            canvas.cells[row].iter_mut().step_by(2).for_each(|cell| cell.background = (label == "0").then_some('·'));
            sides[row] = label;
        }
        for (place, label) in ticks(&self.window[0], 6)? {
            let Some([column, _]) = canvas.cell_at([place, 0.0]) else { continue };
            canvas.cells.iter_mut().filter(|_| label == "0").for_each(|row| row[column].background = Some('·'));
            ruler[column] = '┬';
            numbers.label([place, 0.0], &label);
        }
        for line in self.curves.iter().flat_map(|curve| &curve.lines) {
            line.windows(2).for_each(|ends| canvas.line(ends[0], ends[1]));
            if let [isolated] = line[..] {
                canvas.label(isolated, "•");
            }
        }
        self.visible_marks().for_each(|mark| canvas.label(mark, "●"));

        let margin = sides.iter().map(|label| label.chars().count()).max().unwrap_or(0);
        let mut lines = vec![format!("{:margin$} {}", "", self.axes[1])];
        let edge = |side: &str| if side.is_empty() { '│' } else { '┤' };
        lines.extend(sides.iter().zip(canvas.rows()).map(|(side, row)| format!("{side:>margin$} {}{row}", edge(side))));
        lines.push(format!("{:margin$} └{} {}", "", String::from_iter(ruler), self.axes[0]));
        lines.push(format!("{:margin$}  {}", "", numbers.rows()[0]));
        lines.extend(self.curve_legend());
        lines.extend(self.marks_legend().map(|legend| format!("● {legend}")));
        Ok(lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n"))
    }

    fn drawing(&self) -> Result<Drawing> {
        let mut drawing = Drawing::default();
        let shade = |label: &str| if label == "0" { Color(0x999999) } else { FAINT };
        for (place, label) in ticks(&self.window[0], 9)? {
            drawing.line(&[[place, 0.0], [place, 1.0]], shade(&label), 1.0);
            drawing.text([place, 0.0], [0.0, -14.0], Anchor::Middle, INK, &label);
        }
        for (place, label) in ticks(&self.window[1], 9)? {
            drawing.line(&[[0.0, place], [1.0, place]], shade(&label), 1.0);
            drawing.text([0.0, place], [-7.0, 0.0], Anchor::End, INK, &label);
        }
        drawing.line(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]], INK, 1.0);
        drawing.text([1.0, 0.0], [12.0, 0.0], Anchor::Start, INK, &self.axes[0]);
        drawing.text([0.0, 1.0], [0.0, 15.0], Anchor::Middle, INK, &self.axes[1]);
        let mut curves = Drawing::default();
        for (curve, color) in self.curves.iter().zip((0..).map(color)) {
            for line in &curve.lines {
                match line[..] {
                    [isolated] => curves.disc(isolated, 2.5, color, color),
                    _ => curves.line(line, color, if curve.is_family { 0.7 } else { 2.0 }),
                }
            }
        }
        drawing.clipped(curves);
        self.visible_marks().for_each(|mark| drawing.disc(mark, 4.5, INK, PAPER));
        self.curve_legend().iter().enumerate().for_each(|(index, line)| drawing.legend(color(index), line));
        self.marks_legend().iter().for_each(|legend| drawing.legend(INK, legend));
        Ok(drawing)
    }
}
