//! Working as text.

use super::Text;
use crate::markup::Renderer;
use crate::markup::tree::{Block, Markup, Node, Row, WriteRow, column};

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
            Block::Formulas(rows) => self.rows(rows, &|text, _, cells| text.spaces(INDENT).write(&cells[0])),
            Block::Table { headings, rows } => self.table(headings, rows),
            Block::Step { heading: None, steps } => self.steps(steps),
            Block::Step { heading: Some(heading), steps } => {
                self.step(heading).indented(INDENT, |text| text.end_line().end_line().steps(steps))
            }
        }
        .trim()
    }

    fn steps(&mut self, steps: &[Markup]) -> &mut Text {
        self.each(steps, |text, step, is_first| if is_first { text } else { text.end_line().end_line() }.step(step))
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
    pub(super) fn trim(&mut self) -> &mut Text {
        let painted = self.roles.iter().flatten().next_back().map_or(0, |(place, _)| place.end);
        while self.buffer.len() > painted && self.buffer.pop_if(|last| *last == b' ').is_some() {}
        self
    }

    fn end_line(&mut self) -> &mut Text {
        self.trim().new_line()
    }

    fn rows(&mut self, rows: &[Row], write: WriteRow<Text>) -> &mut Text {
        self.each(rows, |text, row, is_first| match (if is_first { text } else { text.end_line() }, row) {
            (text, Row::Cells(number, cells)) => write(text, *number, cells),
            (text, Row::Gap(count)) => {
                text.push(&format!("    ... {count} lines left out; explain(..., Verbose => true) shows them"))
            }
        })
    }

    /// The cell, and spaces to make up the width.
    pub(super) fn padded(&mut self, cell: &Markup, width: usize) -> &mut Text {
        let start = self.buffer.len();
        let length = self.write(cell).columns_since(start);
        self.spaces(width.saturating_sub(length))
    }

    fn table(&mut self, headings: &[Markup], rows: &[Row]) -> &mut Text {
        let width = |cell: &Markup| cell.length_within(WIDEST_TABLE).unwrap_or(WIDEST_TABLE);
        let widest = |index| column(headings, rows, index).map(width).max().unwrap_or(0);
        let mut widths: Vec<usize> = (0..headings.len()).map(|index| widest(index) + 3).collect();
        let digits = if let Some(Row::Cells(last, _)) = rows.last() { last.to_string().len() } else { 1 };
        if widths.iter().rev().skip(1).sum::<usize>() > WIDEST_TABLE {
            let label = headings.iter().map(width).max().unwrap_or(0) + 2;
            return self.rows(rows, &|text, number, cells| {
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
        self.rows(rows, &|text, number, cells| text.push(&format!("{number:>digits$}  ")).cells(cells, &widths))
    }

    fn cells(&mut self, cells: &[Markup], widths: &[usize]) -> &mut Text {
        cells.iter().zip(widths).fold(self, |text, (cell, &width)| text.padded(cell, width))
    }
}
