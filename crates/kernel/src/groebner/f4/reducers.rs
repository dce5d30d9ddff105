//! What the inner loops are handed: a panel with its coefficients.

use super::matrix::{Matrix, Panel};
use super::store::Tails;

/// Monic rows with the same tail columns, none of which is one of their pivots.
pub(crate) struct Reducers<'a, E> {
    /// At most [`PRODUCTS_PER_FOLD`](crate::field::lanes::PRODUCTS_PER_FOLD).
    pub pivots: &'a [u32],
    pub columns: &'a [u32],
    /// Their places in `tails`, where each ends with its entries for `columns`.
    pub rows: &'a [u32],
    pub tails: &'a [Vec<E>],
}

impl<'a, E> Reducers<'a, E> {
    #[inline(always)]
    pub(super) fn of(panel: &'a Panel, matrix: &'a Matrix, tails: &'a Tails<E>) -> Self {
        let (pivots, columns) = (&panel.pivots[..panel.count()], &matrix.indices[panel.range()]);
        Self { pivots, columns, rows: &panel.polynomials, tails }
    }

    /// Each pivot, and a way to its entries, which are often not needed.
    pub fn each(&self) -> impl Iterator<Item = (usize, impl Fn() -> &'a [E])> {
        let tail = |row: u32| &self.tails[row as usize][self.tails[row as usize].len() - self.columns.len()..];
        self.pivots.iter().zip(self.rows).map(move |(&pivot, &row)| (pivot as usize, move || tail(row)))
    }
}
