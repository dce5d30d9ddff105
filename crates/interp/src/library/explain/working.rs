//! The working of a computation, gathered step by step.

use crate::markup::{Block, Row};
use crate::prelude::*;

/// A longer table or list is cut to its beginning and its last few rows.
pub(super) const MOST_ROWS: usize = 30;
const LAST_ROWS: usize = 4;

pub(crate) struct Working {
    pub steps: Vec<Markup>,
    /// Whether nothing may be left out.
    pub is_verbose: bool,
    /// The value that it must arrive at.
    pub result: Value,
    pub watch: Watch,
}

pub(super) fn steps(steps: Vec<Markup>) -> Markup {
    Markup::block(Block::Step { heading: None, steps })
}

impl Working {
    pub(crate) fn new(cx: &Interpreter) -> Working {
        let (is_verbose, result) = (cx.explanation.is_verbose, cx.explanation.value.clone());
        Working { steps: Vec::new(), is_verbose, result, watch: cx.watch().clone() }
    }

    /// Shows the steps that `explain` adds, if there are any.
    pub fn show(cx: &mut Interpreter, explain: impl FnOnce(&mut Interpreter, &mut Self) -> Result<()>) -> Result<()> {
        let mut working = Working::new(cx);
        explain(cx, &mut working)?;
        cx.watch().check()?;
        if working.steps.is_empty() { Ok(()) } else { cx.show_working(&steps(working.steps)) }
    }

    /// Adds the last paragraph.
    pub(crate) fn end(&mut self, step: impl Into<Markup>) -> Result<()> {
        self.say(step);
        Ok(())
    }

    /// Adds a paragraph, or the `steps` of other working as one.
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
