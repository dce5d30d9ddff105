//! The working of a computation, gathered step by step.

use crate::markup::{Block, Row};
use crate::prelude::*;

/// A longer table or list is cut to its beginning and its last few rows.
pub(super) const MOST_ROWS: usize = 30;
const LAST_ROWS: usize = 4;

pub(crate) struct Working {
    steps: Vec<Markup>,
    is_verbose: bool,
    pub(super) watch: Watch,
}

impl Working {
    pub(crate) fn new(cx: &Interpreter) -> Working {
        Working { steps: Vec::new(), is_verbose: cx.explanation.is_verbose, watch: cx.watch().clone() }
    }

    pub(crate) fn markup(&self) -> Markup {
        Markup::block(Block::Step { heading: None, steps: self.steps.clone() })
    }

    /// Whether nothing may be left out.
    pub(crate) fn is_verbose(&self) -> bool {
        self.is_verbose
    }

    /// Adds a paragraph, or the `markup` of other working as one step.
    pub(crate) fn say(&mut self, step: impl Into<Markup>) {
        self.steps.push(step.into());
    }

    pub(crate) fn formulas(&mut self, lines: impl IntoIterator<Item = Markup>) {
        let rows = self.cut(lines.into_iter().map(|line| vec![line]).collect());
        self.steps.extend((!rows.is_empty()).then(|| Markup::block(Block::Formulas(rows))));
    }

    /// A table with numbered rows; nothing if it has none.
    pub(crate) fn table(&mut self, headings: impl IntoIterator<Item: Into<Markup>>, rows: Vec<Vec<Markup>>) {
        let (headings, rows) = (headings.into_iter().map(Into::into).collect(), self.cut(rows));
        self.steps.extend((!rows.is_empty()).then(|| Markup::block(Block::Table { headings, rows })));
    }

    fn cut(&self, rows: Vec<Vec<Markup>>) -> Vec<Row> {
        let is_whole = self.is_verbose || rows.len() <= MOST_ROWS;
        let gap = if is_whole { 0..0 } else { MOST_ROWS - 2 * LAST_ROWS..rows.len() - LAST_ROWS };
        let row = |(index, cells)| match index {
            _ if !gap.contains(&index) => Some(Row::Cells(index + 1, cells)),
            _ => (index == gap.start).then_some(Row::Gap(gap.len())),
        };
        rows.into_iter().enumerate().filter_map(row).collect()
    }
}

impl Object for Working {
    const CLASS: &'static str = "Working";

    fn show(&self, _: Style) -> Markup {
        self.markup()
    }
}
