//! Working as LaTeX.

use super::Latex;
use crate::markup::Renderer;
use crate::markup::tree::{Block, Markup, Row, WriteRow, column};

/// A column with no more characters than this keeps its natural width.
const NARROW: usize = 14;
/// About how many characters cross a page, and its width.
const PAGE: usize = 95;
const PAGE_WIDTH: f64 = 480.0;
/// A cell cannot break across pages, so a table with one of more lines than this is set as paragraphs.
const TALLEST_CELL: f64 = 40.0;
/// LaTeX nests only six lists. Each takes this much of a line.
const DEEPEST_QUOTE: usize = 5;
const QUOTE_MARGINS: f64 = 50.0;

impl Latex {
    pub(super) fn block(&mut self, block: &Block) -> &mut Latex {
        match block {
            Block::Formulas(rows) => self.quoted(|latex| latex.rows(rows, &|latex, _, cells| latex.write(&cells[0]))),
            Block::Table { headings, rows } => self.table(headings, rows),
            Block::Step { heading: None, steps } => self.steps(steps),
            Block::Step { heading: Some(heading), steps } => {
                self.write(heading).start("\n\n").quoted(|latex| latex.steps(steps))
            }
        }
    }

    /// Begins a paragraph.
    fn start(&mut self, latex: &str) -> &mut Latex {
        self.paragraph_start = self.text(latex).out.len();
        self.can_break()
    }

    fn steps(&mut self, steps: &[Markup]) -> &mut Latex {
        self.each(steps, |latex, step, is_first| latex.start(if is_first { "" } else { "\n\n" }).write(step))
    }

    fn quoted(&mut self, write: impl FnOnce(&mut Latex) -> &mut Latex) -> &mut Latex {
        if self.nesting == DEEPEST_QUOTE {
            return write(self);
        }
        let outer = (self.nesting, self.room);
        (self.nesting, self.room) = (self.nesting + 1, PAGE_WIDTH - QUOTE_MARGINS * (self.nesting + 1) as f64);
        write(self.start("\\begin{quote}\\raggedright\n")).text("\n\\end{quote}");
        (self.nesting, self.room) = outer;
        self
    }

    /// Each row as a paragraph.
    fn rows(&mut self, rows: &[Row], write: WriteRow<Latex>) -> &mut Latex {
        self.each(rows, |latex, row, is_first| match (latex.start(if is_first { "" } else { "\\par\n" }), row) {
            (latex, Row::Cells(number, cells)) => write(latex, *number, cells),
            (latex, Row::Gap(count)) => latex.text(&gap(*count)),
        })
    }

    fn table(&mut self, headings: &[Markup], rows: &[Row]) -> &mut Latex {
        let Some(shares) = shares(headings, rows) else {
            return self.quoted(|latex| latex.rows(rows, &|latex, row, cells| latex.listed(row, headings, cells)));
        };
        let line = |cells: &[Markup]| {
            let cell = |(cell, share): (&Markup, &Option<f64>)| {
                Latex::new(PAGE_WIDTH * share.unwrap_or(1.0)).write(cell).finish()
            };
            cells.iter().zip(&shares).map(cell).collect::<Vec<_>>().join(" & ")
        };
        let row = |row: &Row| match row {
            Row::Cells(number, cells) => format!("{number} & {}\\\\\n", line(cells)),
            Row::Gap(count) => format!(" & {}\\\\\n", gap(*count)),
        };
        let column = |share: &Option<f64>| {
            share.map_or("l".into(), |share| format!(">{{\\raggedright\\arraybackslash}}p{{{share:.2}\\linewidth}}"))
        };
        let (columns, body): (String, String) = (shares.iter().map(column).collect(), rows.iter().map(row).collect());
        let head = line(headings);
        self.text(&format!(
            "\\begin{{longtable}}{{r{columns}}}\n & {head}\\\\\\hline\\endhead\n{body}\\end{{longtable}}"
        ))
    }

    fn listed(&mut self, number: usize, headings: &[Markup], cells: &[Markup]) -> &mut Latex {
        self.text(&format!("\\textbf{{{number}}}"));
        let filled = headings.iter().zip(cells).filter(|(_, cell)| cell.size_within(0).is_none());
        filled.fold(self, |latex, (heading, cell)| latex.start("\\par\n").write(heading).start(": ").write(cell))
    }
}

fn gap(count: usize) -> String {
    format!("\\ldots\\ {count} more")
}

/// For each column that wraps, its share of the line: in a table that is too wide, the wide columns share the room.
/// `None` if a cell would not fit a page.
fn shares(headings: &[Markup], rows: &[Row]) -> Option<Vec<Option<f64>>> {
    let longer = |widest: usize, cell: &Markup| Some(cell.size_within(PAGE * TALLEST_CELL as usize)?.max(widest));
    let widest = |index| column(headings, rows, index).try_fold(0, longer);
    let widths = (0..headings.len()).map(widest).collect::<Option<Vec<_>>>()?;
    let page = PAGE.saturating_sub(4 + 3 * widths.len());
    if widths.iter().sum::<usize>() <= page {
        return Some(vec![None; widths.len()]);
    }
    let (narrow, wide): (Vec<usize>, Vec<usize>) = widths.iter().partition(|&&width| width <= NARROW);
    let room = page.saturating_sub(narrow.iter().sum()).max(NARROW) as f64 / PAGE as f64;
    let need = |width: usize| (width as f64).sqrt();
    let total: f64 = wide.into_iter().map(need).sum();
    let share = |&width: &usize| {
        let share = (width > NARROW).then(|| room * need(width) / total);
        share.is_none_or(|share| width as f64 <= share * PAGE as f64 * TALLEST_CELL).then_some(share)
    };
    widths.iter().map(share).collect()
}
