//! The one elimination routine. A few dense rows, the *lanes*, lie interleaved, so that a column is one vector, and
//! every entry of a reducer is read once for all of them.
//!
//! An entry is a sum of products, which is reduced only when it is read: as the multiplier of a reducer, or when the
//! lanes are taken out as a *strip*. Reading it leaves it zero, so nothing is ever cleared on its own.

use std::ops::Range;

use smallvec::SmallVec;

use super::coefficients::Coefficients;
use super::matrix::{Matrix, SCRATCH};
use super::reducers::Reducers;
use super::store::Tails;
use crate::field::lanes::PRODUCTS_PER_FOLD;
use crate::field::simd::LANES;
use crate::number::Random;
use crate::{Result, Watch};

static IN_ORDER: [u32; SCRATCH] = {
    let (mut numbers, mut place) = ([0; SCRATCH], 0);
    while place < SCRATCH {
        numbers[place] = place as u32;
        place += 1;
    }
    numbers
};
/// The watch is checked after so many panels: often enough to stop at once, and seldom enough to cost nothing.
const PANELS_PER_CHECK: usize = 1024;

/// An element of a field. The default is zero.
pub(super) trait Entry: Clone + Default + PartialEq {}

impl<E: Clone + Default + PartialEq> Entry for E {}

/// A multiplier for each row of a strip.
pub(super) type Combination<E> = SmallVec<[E; LANES]>;

/// A row for each of some lanes, on the columns where any of them is not zero.
pub(super) struct Strip<E = i32> {
    pub columns: Vec<u32>,
    pub rows: Vec<Vec<E>>,
}

impl<E: Entry> Strip<E> {
    /// The rows as the tails of reducers with these pivots.
    pub fn reducers<'a>(&'a self, pivots: &'a [u32]) -> impl Iterator<Item = Reducers<'a, E>> {
        let panels = pivots.chunks(PRODUCTS_PER_FOLD).zip(IN_ORDER.chunks(PRODUCTS_PER_FOLD));
        panels.map(|(pivots, rows)| Reducers { pivots, columns: &self.columns, rows, tails: &self.rows })
    }

    /// The nonzero entries of a row.
    pub fn entries(&self, row: usize) -> impl Iterator<Item = (u32, E)> {
        self.columns.iter().copied().zip(self.rows[row].iter().cloned()).filter(|(_, entry)| *entry != E::default())
    }
}

/// All zero between uses.
pub(super) struct Workspace<'a, F: Coefficients> {
    pub field: &'a F,
    columns: Vec<F::Column>,
}

impl<'a, F: Coefficients> Workspace<'a, F> {
    pub fn new(field: &'a F, matrix: &Matrix) -> Self {
        Self { field, columns: vec![F::Column::default(); matrix.free.end] }
    }

    /// Puts in each lane a combination of a range of rows, and eliminates the matrix's pivots from it.
    /// A single row is taken as it is; more get random multipliers.
    pub fn reduce(
        &mut self,
        matrix: &Matrix,
        tails: &Tails<F::Element>,
        lanes: &[Range<usize>],
        seed: u64,
        watch: &Watch,
    ) -> Result<()> {
        debug_assert!(lanes.len() <= F::LANES && self.is_zero(0..matrix.free.end));
        let (field, mut random) = (self.field, Random::new(seed));
        for (lane, rows) in lanes.iter().enumerate() {
            for row in rows.clone() {
                let multiplier = if rows.len() == 1 { field.one() } else { field.uniform(&mut random) };
                field.add_to(&mut self.columns[SCRATCH + row], lane, &field.neg(&multiplier));
                if let Some(lead) = matrix.row_leads[row] {
                    field.add_to(&mut self.columns[lead as usize], lane, &multiplier);
                }
            }
        }
        let all_rows = lanes.iter().cloned().reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..1);
        let (rows, reducers) = (matrix.row_panels(all_rows), &matrix.reducers);
        for panels in rows.chunks(PANELS_PER_CHECK).chain(reducers.chunks(PANELS_PER_CHECK)) {
            watch.check()?;
            self.eliminate(panels.iter().map(|panel| Reducers::of(panel, matrix, tails)));
        }
        debug_assert!(self.is_zero(0..matrix.free.start), "only free columns are left");
        Ok(())
    }

    fn is_zero(&self, columns: Range<usize>) -> bool {
        self.columns[columns].iter().all(|column| *column == F::Column::default())
    }

    /// Adds to lane `i` the rows of a strip times `multipliers[i]`.
    pub fn load(&mut self, strip: &Strip<F::Element>, multipliers: &[Combination<F::Element>]) {
        for (lane, multipliers) in multipliers.iter().enumerate() {
            for (column, multiplier) in self.columns.iter_mut().zip(multipliers) {
                self.field.add_to(column, lane, &self.field.neg(multiplier));
            }
        }
        self.eliminate(strip.reducers(&IN_ORDER[..strip.rows.len()]));
    }

    pub fn clear(&mut self, column: u32) {
        self.columns[column as usize] = F::Column::default();
    }

    /// Clears each pivot in turn by subtracting a multiple of its reducer.
    pub fn eliminate<'r>(&mut self, reducers: impl Iterator<Item = Reducers<'r, F::Element>>)
    where
        F::Element: 'r,
    {
        self.field.eliminate(&mut self.columns, reducers);
    }

    /// Takes out the first `count` lanes, which are zero outside `columns`.
    pub fn extract(&mut self, columns: Range<usize>, count: usize) -> Strip<F::Element> {
        let (mut places, rows) = self.field.extract(&mut self.columns[columns.clone()], count);
        places.iter_mut().for_each(|place| *place += columns.start as u32);
        Strip { columns: places, rows }
    }
}
