//! Working as plain text.

use super::working::{Block, Line, Piece, Row};

const WIDTH: usize = 100;
/// A table whose last column would start further right gives each cell a line of its own.
const WIDEST_TABLE: usize = 90;

/// Every block is followed by an empty line, but for the last line break.
pub(super) fn render(blocks: &[Block]) -> String {
    let lines = |block: &Block| match block {
        Block::Paragraph(line) => wrapped(line),
        Block::Formulas(rows) => each_row(rows, |_, cells| vec![format!("    {}", cells.concat())]),
        Block::Table { headings, rows } => table(headings, rows),
    };
    let block = |block: &Block| lines(block).iter().map(|line| line.trim_end().to_owned() + "\n").collect::<String>();
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}

fn plain(line: &Line) -> String {
    line.iter().map(|(Piece::Prose(text) | Piece::Math(text))| text.as_str()).collect()
}

fn width(text: &str) -> usize {
    text.chars().count()
}

/// Lines break at the spaces of the prose, never inside mathematics.
fn wrapped(line: &Line) -> Vec<String> {
    let mut words = vec![String::new()];
    for piece in line {
        let mut parts = match piece {
            Piece::Prose(text) => text.split(' ').collect(),
            Piece::Math(text) => vec![text.as_str()],
        }
        .into_iter();
        words.last_mut().into_iter().zip(parts.next()).for_each(|(word, part)| word.push_str(part));
        words.extend(parts.map(str::to_owned));
    }
    crate::base::prose::filled(words, WIDTH)
}

fn each_row(rows: &[Row], lines: impl Fn(usize, Vec<String>) -> Vec<String>) -> Vec<String> {
    let row = |row: &Row| match row {
        Row::Cells(number, cells) => lines(*number, cells.iter().map(plain).collect()),
        Row::Gap(count) => vec![format!("    ... {count} lines left out; explain(..., Verbose => true) shows them")],
    };
    rows.iter().flat_map(row).collect()
}

fn table(headings: &[Line], rows: &[Row]) -> Vec<String> {
    let headings: Vec<String> = headings.iter().map(plain).collect();
    let (mut widths, mut digits): (Vec<usize>, usize) = (headings.iter().map(|heading| width(heading)).collect(), 1);
    for row in rows {
        if let Row::Cells(number, cells) = row {
            widths.iter_mut().zip(cells).for_each(|(widest, cell)| *widest = width(&plain(cell)).max(*widest));
            digits = number.to_string().len();
        }
    }
    if widths.iter().rev().skip(1).map(|widest| widest + 3).sum::<usize>() > WIDEST_TABLE {
        let label = headings.iter().map(|heading| width(heading)).max().unwrap_or(0);
        return each_row(rows, |number, cells| {
            let mut number = number.to_string();
            let filled = headings.iter().zip(cells).filter(|(_, cell)| !cell.is_empty());
            filled
                .map(|(heading, cell)| format!("{:>digits$}  {heading:label$}  {cell}", std::mem::take(&mut number)))
                .collect()
        });
    }
    // The first column, which the others comment on, stands a little further apart.
    widths.iter_mut().take(1).for_each(|first| *first += 1);
    let line = |number: &str, cells: &[String]| {
        let padded: String = cells.iter().zip(&widths).map(|(cell, widest)| format!("{cell:widest$}   ")).collect();
        format!("{number:>digits$}  {padded}")
    };
    [vec![line("", &headings)], each_row(rows, |number, cells| vec![line(&number.to_string(), &cells)])].concat()
}
