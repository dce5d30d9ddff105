//! The shape of a Macaulay matrix, as `symbolic.rs` draws it. It holds no coefficients, so it serves for every prime.

use std::ops::Range;

use crate::field::lanes::PRODUCTS_PER_FOLD;

/// The first columns hold the multipliers with which the rows of a strip are combined. No strip has more rows.
pub(super) const SCRATCH: usize = 64;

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
    end: usize,
    width: u32,
    count: u32,
    pub pivots: [u32; PRODUCTS_PER_FOLD],
    pub polynomials: [u32; PRODUCTS_PER_FOLD],
}

impl Panel {
    pub fn single(polynomial: u32, pivot: u32, end: usize, width: u32) -> Self {
        Self { end, width, count: 1, pivots: [pivot; PRODUCTS_PER_FOLD], polynomials: [polynomial; PRODUCTS_PER_FOLD] }
    }

    /// The number of polynomials.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count as usize
    }

    /// Where its columns lie in [`Matrix::indices`].
    #[inline(always)]
    pub fn range(&self) -> Range<usize> {
        self.end - self.width as usize..self.end
    }

    pub fn has_room(&self) -> bool {
        self.count() < PRODUCTS_PER_FOLD
    }

    /// Takes in a single polynomial of the same group.
    pub fn join(&mut self, single: &Self) {
        debug_assert!(single.count == 1 && single.end == self.end);
        let place = self.count();
        (self.pivots[place], self.polynomials[place]) = (single.pivots[0], single.polynomials[0]);
        (self.count, self.width) = (self.count + 1, self.width.max(single.width));
    }
}

impl Matrix {
    pub fn row_count(&self) -> usize {
        self.row_leads.len()
    }

    /// The products in one pass over everything.
    pub fn entries(&self) -> usize {
        self.rows.iter().chain(&self.reducers).map(|panel| panel.range().len() * panel.count()).sum()
    }

    /// The panels that hold the given rows.
    pub fn row_panels(&self, rows: Range<usize>) -> &[Panel] {
        let begun_by = |row: usize| self.rows.partition_point(|panel| panel.pivots[0] as usize - SCRATCH <= row);
        &self.rows[begun_by(rows.start) - 1..begun_by(rows.end - 1)]
    }

    /// Whether each panel writes only to columns after every pivot that it, or a panel before it, has cleared.
    pub fn is_triangular(&self) -> bool {
        let mut last_cleared = 0;
        self.rows.iter().chain(&self.reducers).all(|panel| {
            last_cleared = panel.pivots.into_iter().fold(last_cleared, u32::max);
            self.indices[panel.range()].iter().all(|&column| column > last_cleared && (column as usize) < self.free.end)
        })
    }
}
