//! Working as LaTeX.

use super::working::{Block, Line, Piece, Row};
use crate::tex;

/// A column with no more characters than this keeps its natural width.
const NARROW: usize = 14;
/// About how many characters cross a page.
const PAGE: usize = 95;

pub(super) fn render(blocks: &[Block]) -> String {
    blocks.iter().map(block).collect::<Vec<_>>().join("\n\n") + "\n"
}

fn block(block: &Block) -> String {
    match block {
        Block::Paragraph(text) => line(text),
        Block::Formulas(rows) => {
            let row = |row: &Row| match row {
                Row::Cells(_, cells) => cells.iter().map(line).collect(),
                Row::Gap(count) => gap(*count),
            };
            let body = rows.iter().map(row).collect::<Vec<_>>().join("\\par\n");
            format!("\\begin{{quote}}\\raggedright\n{body}\n\\end{{quote}}")
        }
        Block::Table { headings, rows } => table(headings, rows),
    }
}

fn line(pieces: &Line) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Prose(prose) => tex::text(prose),
        Piece::Math(code) => tex::inline(code),
    };
    pieces.iter().map(piece).collect()
}

fn gap(count: usize) -> String {
    format!("\\ldots\\ {count} more")
}

fn table(headings: &[Line], rows: &[Row]) -> String {
    let cells = |cells: &[Line]| cells.iter().map(line).collect::<Vec<_>>().join(" & ");
    let row = |row: &Row| match row {
        Row::Cells(number, entries) => format!("{number} & {}\\\\\n", cells(entries)),
        Row::Gap(count) => format!(" & {}\\\\\n", gap(*count)),
    };
    let (columns, body) = (columns(headings, rows), rows.iter().map(row).collect::<String>());
    format!("\\begin{{longtable}}{{r{columns}}}\n & {}\\\\\\hline\\endhead\n{body}\\end{{longtable}}", cells(headings))
}

/// If the table is too wide for the page, its wide columns share the room and wrap.
fn columns(headings: &[Line], rows: &[Row]) -> String {
    let length = |line: &Line| line.iter().map(|(Piece::Prose(text) | Piece::Math(text))| text.len()).sum::<usize>();
    let lines = rows.iter().filter_map(|row| if let Row::Cells(_, cells) = row { Some(&cells[..]) } else { None });
    let widest = |column| lines.clone().chain([headings]).filter_map(|cells| cells.get(column).map(length)).max();
    let widths: Vec<usize> = (0..headings.len()).map(|column| widest(column).unwrap_or(0)).collect();
    let page = PAGE.saturating_sub(4 + 3 * widths.len());
    if widths.iter().sum::<usize>() <= page {
        return "l".repeat(widths.len());
    }
    let (narrow, wide): (Vec<usize>, Vec<usize>) = widths.iter().partition(|&&width| width <= NARROW);
    let room = page.saturating_sub(narrow.iter().sum()).max(NARROW) as f64 / PAGE as f64;
    let need = |width: usize| (width as f64).sqrt();
    let total: f64 = wide.into_iter().map(need).sum();
    let column = |&width: &usize| match width {
        ..=NARROW => "l".into(),
        _ => format!(">{{\\raggedright\\arraybackslash}}p{{{:.2}\\linewidth}}", room * need(width) / total),
    };
    widths.iter().map(column).collect()
}
