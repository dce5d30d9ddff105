//! The shape of a Macaulay matrix. It holds no coefficients, so the same matrix serves for every prime.

use std::ops::Range;

use super::store::Tails;
use super::workspace::{Reducers, SCRATCH};
use crate::field::lanes::PRODUCTS_PER_FOLD;

/// Columns run: scratch, one slot for the multiplier of each row to reduce, pivots, and free columns.
/// Pivots and free columns each descend by monomial.
pub(super) struct Matrix {
    /// The column indices of all panels.
    pub indices: Vec<u32>,
    /// The rows to reduce, in order. Their pivots are their slots.
    pub rows: Vec<Panel>,
    /// The column of each row's leading 1, if its tail leaves that out.
    pub row_leads: Vec<Option<u32>>,
    /// In an order in which each pivot is complete before it is used.
    pub reducers: Vec<Panel>,
    pub free: Range<usize>,
}

/// A few polynomials of one support times one monomial. They are subtracted together, so each column
/// is loaded and stored once for all of them.
#[derive(Clone, Copy)]
pub(super) struct Panel {
    /// Where its columns end in [`Matrix::indices`], and how many there are.
    pub end: usize,
    pub width: u32,
    pub count: u32,
    pub pivots: [u32; PRODUCTS_PER_FOLD],
    pub polynomials: [u32; PRODUCTS_PER_FOLD],
}

impl Matrix {
    pub fn row_count(&self) -> usize {
        self.row_leads.len()
    }

    /// The products in one pass over everything.
    pub fn entries(&self) -> usize {
        self.rows.iter().chain(&self.reducers).map(|panel| panel.width as usize * panel.count as usize).sum()
    }

    /// The panels that hold the given rows.
    pub fn row_panels(&self, rows: Range<usize>) -> &[Panel] {
        let before = |row: usize| self.rows.partition_point(|panel| panel.pivots[0] as usize - SCRATCH <= row);
        &self.rows[before(rows.start) - 1..before(rows.end - 1)]
    }

    #[inline(always)]
    pub fn view<'a>(&'a self, panel: &'a Panel, tails: &'a Tails) -> Reducers<'a> {
        Reducers {
            pivots: &panel.pivots[..panel.count as usize],
            columns: &self.indices[panel.end - panel.width as usize..panel.end],
            rows: &panel.polynomials,
            tails,
        }
    }
}
