//! Monomial orders, as a list of comparisons tried in turn.

use std::cmp::Ordering;
use std::ops::Range;
use std::sync::Arc;

use super::Rows;
use crate::{Error, Result};

/// A part of a monomial order. It starts at the first variable that no earlier block has taken.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Block {
    /// Compares weighted degrees, and takes no variables.
    Weights(Vec<i64>),
    Lex(usize),
    /// The opposite of `Lex`, and so not a well-order on its own.
    RevLex(usize),
    /// Graded reverse lexicographic, with a positive degree for each variable that it takes.
    GRevLex(Vec<i64>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    /// The larger weighted degree wins; the weights begin at the given variable.
    Weight(usize, Vec<i64>),
    /// The first exponent that differs decides: the larger wins.
    FirstLarger(Range<usize>),
    FirstSmaller(Range<usize>),
    LastSmaller(Range<usize>),
    /// Of two terms of a vector, that in the later part of the rows wins.
    Part(Arc<Rows>),
    /// The later of so many rows wins.
    Row(usize),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MonomialOrder {
    variables: usize,
    blocks: Vec<Block>,
    steps: Vec<Step>,
    rows: Option<Arc<Rows>>,
}

impl MonomialOrder {
    /// Variables that the blocks leave over are ordered by GRevLex.
    pub fn new(variables: usize, mut blocks: Vec<Block>) -> Result<Self> {
        let mut taken = 0;
        for block in &blocks {
            let (reach, weights): (usize, &[i64]) = match block {
                Block::Lex(count) | Block::RevLex(count) => (*count, &[]),
                Block::Weights(weights) | Block::GRevLex(weights) => (weights.len(), weights),
            };
            if reach > variables - taken {
                return Err(Error::invalid(format!("the monomial order needs more than {variables} variables")));
            }
            // This keeps every weighted degree within an i64.
            if weights.iter().map(|weight| u128::from(weight.unsigned_abs())).sum::<u128>() > u128::from(u32::MAX) {
                return Err(Error::invalid("the weights of a monomial order must add up to less than 2^32"));
            }
            if matches!(block, Block::GRevLex(_)) && weights.iter().any(|&weight| weight <= 0) {
                return Err(Error::invalid("GRevLex needs positive degrees"));
            }
            taken += if matches!(block, Block::Weights(_)) { 0 } else { reach };
        }
        if taken < variables {
            blocks.push(Block::GRevLex(vec![1; variables - taken]));
        }
        Ok(Self::from_complete(variables, blocks))
    }

    fn from_complete(variables: usize, blocks: Vec<Block>) -> Self {
        let (mut steps, mut from) = (Vec::new(), 0);
        for block in &blocks {
            let (new, count) = match block {
                Block::Weights(weights) => (vec![Step::Weight(from, weights.clone())], 0),
                Block::Lex(count) => (vec![Step::FirstLarger(from..from + count)], *count),
                Block::RevLex(count) => (vec![Step::FirstSmaller(from..from + count)], *count),
                Block::GRevLex(degrees) => {
                    let tie = Step::LastSmaller(from..from + degrees.len());
                    (vec![Step::Weight(from, degrees.clone()), tie], degrees.len())
                }
            };
            steps.extend(new);
            from += count;
        }
        Self { variables, blocks, steps, rows: None }
    }

    /// The order on the terms of vectors, which compares their rows after so many of these blocks.
    pub(crate) fn on_vectors(&self, rows: Rows, blocks_before: usize) -> Self {
        let before = self.blocks.iter().take(blocks_before).cloned().collect();
        let (mut steps, rows) = (self.steps.clone(), Arc::new(rows));
        steps.insert(Self::from_complete(self.variables, before).steps.len(), Step::Row(rows.count()));
        if rows.has_parts() {
            steps.insert(0, Step::Part(rows.clone()));
        }
        Self { variables: self.variables + 1, blocks: self.blocks.clone(), steps, rows: Some(rows) }
    }

    /// The same order on vectors with one more true variable, which is compared last.
    pub(crate) fn with_last_variable(&self) -> Self {
        let (mut wider, new) = (self.clone(), self.true_variables());
        wider.steps.push(Step::FirstLarger(new..new + 1));
        wider.blocks.push(Block::Lex(1));
        Self { variables: self.variables + 1, ..wider }
    }

    /// `None` unless this is an order [on vectors](Self::on_vectors).
    #[inline]
    pub(crate) fn rows(&self) -> Option<&Rows> {
        self.rows.as_deref()
    }

    /// The variables without the row.
    pub(crate) fn true_variables(&self) -> usize {
        self.variables - usize::from(self.rows.is_some())
    }

    pub fn lex(variables: usize) -> Self {
        Self::from_complete(variables, vec![Block::Lex(variables)])
    }

    pub fn grevlex(variables: usize) -> Self {
        Self::from_complete(variables, vec![Block::GRevLex(vec![1; variables])])
    }

    /// GRevLex on the first `eliminated` variables, then GRevLex on the rest.
    pub fn elimination(variables: usize, eliminated: usize) -> Self {
        Self::grevlex(eliminated).then(&Self::grevlex(variables - eliminated))
    }

    /// The product order: this one on the first variables, with ties broken by `later` on the rest.
    pub fn then(&self, later: &Self) -> Self {
        Self::from_complete(self.variables + later.variables, [&self.blocks[..], &later.blocks].concat())
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The blocks, which together take every variable.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    #[inline]
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        for step in &self.steps {
            let ordering = match step {
                Step::Weight(start, weights) => {
                    let exponents = a[*start..].iter().zip(&b[*start..]);
                    let terms = weights.iter().zip(exponents).map(|(w, (&a, &b))| w * (i64::from(a) - i64::from(b)));
                    terms.sum::<i64>().cmp(&0)
                }
                Step::FirstLarger(range) => a[range.clone()].cmp(&b[range.clone()]),
                Step::FirstSmaller(range) => b[range.clone()].cmp(&a[range.clone()]),
                Step::LastSmaller(range) => b[range.clone()].iter().rev().cmp(a[range.clone()].iter().rev()),
                Step::Part(rows) => rows.part(Rows::of(a)).cmp(&rows.part(Rows::of(b))),
                Step::Row(_) => Rows::of(a).cmp(&Rows::of(b)),
            };
            if ordering.is_ne() {
                return ordering;
            }
        }
        Ordering::Equal
    }

    /// Whether every variable is greater than 1.
    pub fn is_well_order(&self) -> bool {
        (0..self.true_variables()).all(|variable| {
            let verdict = |step: &Step| match step {
                Step::Weight(start, weights) => {
                    weights.get(variable.checked_sub(*start)?).filter(|weight| **weight != 0).map(|weight| *weight > 0)
                }
                Step::FirstLarger(range) => range.contains(&variable).then_some(true),
                Step::FirstSmaller(range) | Step::LastSmaller(range) => range.contains(&variable).then_some(false),
                Step::Part(_) | Step::Row(_) => None,
            };
            self.steps.iter().find_map(verdict) == Some(true)
        })
    }

    /// The degrees of the variables, if the order first compares a degree that is positive on all of them.
    pub fn grading(&self) -> Option<&[i64]> {
        match self.steps.iter().find(|step| !step.is_empty())? {
            Step::Weight(_, weights) if weights.len() == self.true_variables() && weights.iter().all(|&w| w > 0) => {
                Some(weights)
            }
            _ => None,
        }
    }
}

impl Step {
    pub(crate) fn is_empty(&self) -> bool {
        match self {
            Self::Weight(_, weights) => weights.iter().all(|&weight| weight == 0),
            Self::FirstLarger(range) | Self::FirstSmaller(range) | Self::LastSmaller(range) => range.is_empty(),
            Self::Part(_) => false,
            Self::Row(count) => *count <= 1,
        }
    }
}
