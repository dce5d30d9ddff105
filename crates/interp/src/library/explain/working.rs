//! The working of a computation as a small document, which knows nothing of how it will be rendered.

use crate::prelude::*;

/// A longer table or list is cut to its beginning and its last few rows.
pub(super) const MOST_ROWS: usize = 30;
const LAST_ROWS: usize = 4;
/// A character that Unicode keeps for such internal uses.
const USERS_DOLLAR: &str = "\u{FDD0}";

pub(crate) enum Piece {
    Prose(String),
    /// In the syntax of the language.
    Math(String),
}

pub(crate) type Line = Vec<Piece>;

pub(crate) enum Row {
    /// The row's number, from 1, and its cells.
    Cells(usize, Vec<Line>),
    /// So many rows were left out.
    Gap(usize),
}

pub(crate) enum Block {
    Paragraph(Line),
    /// Lines set apart from the text, each a row of one cell.
    Formulas(Vec<Row>),
    Table {
        headings: Vec<Line>,
        rows: Vec<Row>,
    },
}

/// Text is given with its mathematics between dollar signs.
pub(crate) struct Working {
    blocks: Vec<Block>,
    is_verbose: bool,
}

impl Working {
    pub(crate) fn new(cx: &Interpreter) -> Working {
        Working { blocks: Vec::new(), is_verbose: cx.explanation.is_verbose }
    }

    pub(crate) fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// Whether nothing may be left out.
    pub(crate) fn is_verbose(&self) -> bool {
        self.is_verbose
    }

    pub(crate) fn say(&mut self, paragraph: impl AsRef<str>) {
        self.blocks.push(Block::Paragraph(pieces(paragraph.as_ref())));
    }

    pub(crate) fn formulas(&mut self, lines: impl IntoIterator<Item = String>) {
        let rows = self.cut(lines.into_iter().map(|line| vec![line]).collect());
        self.blocks.extend((!rows.is_empty()).then_some(Block::Formulas(rows)));
    }

    /// A table with numbered rows; nothing if it has none.
    pub(crate) fn table(&mut self, headings: &[&str], rows: Vec<Vec<String>>) {
        let (headings, rows) = (headings.iter().map(|heading| pieces(heading)).collect(), self.cut(rows));
        self.blocks.extend((!rows.is_empty()).then_some(Block::Table { headings, rows }));
    }

    fn cut(&self, rows: Vec<Vec<String>>) -> Vec<Row> {
        let is_whole = self.is_verbose || rows.len() <= MOST_ROWS;
        let gap = if is_whole { 0..0 } else { MOST_ROWS - 2 * LAST_ROWS..rows.len() - LAST_ROWS };
        let row = |(index, cells): (usize, &Vec<String>)| match index {
            _ if !gap.contains(&index) => Some(Row::Cells(index + 1, cells.iter().map(|cell| pieces(cell)).collect())),
            _ => (index == gap.start).then_some(Row::Gap(gap.len())),
        };
        rows.iter().enumerate().filter_map(row).collect()
    }
}

fn pieces(text: &str) -> Line {
    let parts = text.split('$').map(|part| part.replace(USERS_DOLLAR, "$")).enumerate();
    let piece = |(index, part)| if index % 2 == 0 { Piece::Prose(part) } else { Piece::Math(part) };
    parts.filter(|(_, part)| !part.is_empty()).map(piece).collect()
}

/// A user's text or name, in which a dollar sign must not begin mathematics.
pub(super) fn literal(text: &str) -> String {
    text.replace('$', USERS_DOLLAR)
}

impl Object for Working {
    const CLASS: &'static str = "Working";

    fn write(&self, out: &mut Text) {
        out.push(&super::text::render(&self.blocks));
    }
}
