//! Working as text.

use super::Text;
use crate::markup::tree::{Block, Markup, Node, Row};

const WIDTH: usize = 100;
const INDENT: usize = 4;
/// A table whose last column would start further right gives each cell a line of its own.
const WIDEST_TABLE: usize = 90;

/// Lines break at the spaces of the prose, never inside mathematics.
pub(super) struct Wrapping {
    line_start: usize,
    last_space: Option<usize>,
}

impl Text {
    pub(super) fn block(&mut self, block: &Block) -> &mut Text {
        match block {
            Block::Formulas(rows) => self.rows(rows, |text, _, cells| text.spaces(INDENT).write(&cells[0])),
            Block::Table { headings, rows } => self.table(headings, rows),
            Block::Step { heading: None, steps } => self.steps(steps),
            Block::Step { heading: Some(heading), steps } => {
                self.step(heading).indented(INDENT, |text| text.end_line().end_line().steps(steps))
            }
        }
        .trim()
    }

    fn steps(&mut self, steps: &[Markup]) -> &mut Text {
        for (index, step) in steps.iter().enumerate() {
            if index > 0 { self.end_line().end_line() } else { &mut *self }.step(step);
        }
        self
    }

    fn step(&mut self, step: &Markup) -> &mut Text {
        let is_paragraph = !matches!(step.0, Node::Block(_));
        let line_start = self.buffer.len().saturating_sub(self.indent);
        self.wrapping = is_paragraph.then_some(Wrapping { line_start, last_space: None });
        self.write(step).wrap().wrapping = None;
        self
    }

    pub(super) fn prose(&mut self, prose: &str) -> &mut Text {
        for (index, word) in prose.split(' ').enumerate() {
            if index > 0 {
                let space = self.wrap().push(" ").buffer.len() - 1;
                self.wrapping.iter_mut().for_each(|wrapping| wrapping.last_space = Some(space));
            }
            self.push(word);
        }
        self
    }

    /// Moves the last word to a new line if it has made this one too long.
    fn wrap(&mut self) -> &mut Text {
        if let Some(Wrapping { line_start, last_space: Some(space) }) = self.wrapping
            && self.columns_since(line_start) > WIDTH
        {
            self.buffer.splice(space..=space, [b'\n'].into_iter().chain(std::iter::repeat_n(b' ', self.indent)));
            for (place, _) in self.roles.iter_mut().flatten().rev().take_while(|(place, _)| place.start > space) {
                *place = place.start + self.indent..place.end + self.indent;
            }
            self.wrapping = Some(Wrapping { line_start: space + 1, last_space: None });
        }
        self
    }

    /// Takes away the plain spaces at the end.
    fn trim(&mut self) -> &mut Text {
        let painted = self.roles.iter().flatten().next_back().map_or(0, |(place, _)| place.end);
        while self.buffer.len() > painted && self.buffer.pop_if(|last| *last == b' ').is_some() {}
        self
    }

    fn end_line(&mut self) -> &mut Text {
        self.trim().new_line()
    }

    fn rows(
        &mut self,
        rows: &[Row],
        write: impl for<'t> Fn(&'t mut Text, usize, &[Markup]) -> &'t mut Text,
    ) -> &mut Text {
        for (index, row) in rows.iter().enumerate() {
            if index > 0 && self.end_line().must_end() {
                break;
            }
            match row {
                Row::Cells(number, cells) => write(self, *number, cells),
                Row::Gap(count) => {
                    self.push(&format!("    ... {count} lines left out; explain(..., Verbose => true) shows them"))
                }
            };
        }
        self
    }

    /// The cell, and spaces to make up the width.
    fn padded(&mut self, cell: &Markup, width: usize) -> &mut Text {
        let start = self.buffer.len();
        let length = self.write(cell).columns_since(start);
        self.spaces(width.saturating_sub(length))
    }

    fn table(&mut self, headings: &[Markup], rows: &[Row]) -> &mut Text {
        let width = |cell: &Markup| cell.length_within(WIDEST_TABLE).unwrap_or(WIDEST_TABLE);
        let column = |index: usize| rows.iter().filter_map(move |row| row.cells().get(index)).chain([&headings[index]]);
        let mut widths: Vec<usize> = (0..headings.len()).map(|j| column(j).map(width).max().unwrap_or(0) + 3).collect();
        let digits = if let Some(Row::Cells(last, _)) = rows.last() { last.to_string().len() } else { 1 };
        if widths.iter().rev().skip(1).sum::<usize>() > WIDEST_TABLE {
            let label = headings.iter().map(width).max().unwrap_or(0) + 2;
            return self.rows(rows, |text, number, cells| {
                let filled = headings.iter().zip(cells).filter(|(_, cell)| cell.length_within(0).is_none());
                for (index, (heading, cell)) in filled.enumerate() {
                    match index {
                        0 => text.push(&format!("{number:>digits$}  ")),
                        _ => text.end_line().spaces(digits + 2),
                    };
                    text.padded(heading, label).write(cell);
                }
                text
            });
        }
        // The first column, which the others comment on, stands a little further apart.
        widths[0] += 1;
        self.spaces(digits + 2).cells(headings, &widths).end_line();
        self.rows(rows, |text, number, cells| text.push(&format!("{number:>digits$}  ")).cells(cells, &widths))
    }

    fn cells(&mut self, cells: &[Markup], widths: &[usize]) -> &mut Text {
        cells.iter().zip(widths).fold(self, |text, (cell, &width)| text.padded(cell, width))
    }
}
