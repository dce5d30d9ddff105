//! The one elimination routine. Eight dense rows, the *lanes*, lie interleaved, so that a column is one vector, and
//! every entry of a reducer is read once for all eight.
//!
//! An entry is a sum of products, which is reduced modulo p only when it is read: as the multiplier of a reducer, or
//! when the lanes are taken out as a *strip*. Reading it leaves it zero, so nothing is ever cleared on its own.

use std::ops::Range;

use super::matrix::{Matrix, Panel, SCRATCH};
use super::store::Tails;
use crate::field::PrimeField;
use crate::field::lanes::{Modulus, PRODUCTS_PER_FOLD};
use crate::field::simd::{LANES, Lanes, Task, Vector, dispatch};
use crate::instructions::Supported;
use crate::number::Random;
use crate::{Result, Watch};

const IN_ORDER: [u32; LANES] = [0, 1, 2, 3, 4, 5, 6, 7];
/// Below this prime, a sum of 2^30 panels stays within 2^62 without correction.
const UNCORRECTED: u32 = 1 << 16;
/// The watch is checked after so many panels: often enough to stop at once, and seldom enough to cost nothing.
const PANELS_PER_CHECK: usize = 1024;

/// Monic rows with the same tail columns, none of which is one of their pivots.
pub(super) struct Reducers<'a> {
    /// At most [`PRODUCTS_PER_FOLD`].
    pub pivots: &'a [u32],
    pub columns: &'a [u32],
    /// Their places in `tails`, where each ends with its entries for `columns`.
    pub rows: &'a [u32],
    pub tails: &'a [Vec<i32>],
}

impl<'a> Reducers<'a> {
    #[inline(always)]
    fn of(panel: &'a Panel, matrix: &'a Matrix, tails: &'a Tails) -> Self {
        let (pivots, columns) = (&panel.pivots[..panel.count()], &matrix.indices[panel.range()]);
        Self { pivots, columns, rows: &panel.polynomials, tails }
    }
}

/// Up to eight rows, on the columns where any of them is not zero.
#[derive(Default)]
pub(super) struct Strip {
    pub columns: Vec<u32>,
    pub rows: Vec<Vec<i32>>,
}

impl Strip {
    /// The rows as the tails of reducers with these pivots.
    pub fn reducers<'a>(&'a self, pivots: &'a [u32]) -> impl Iterator<Item = Reducers<'a>> {
        let panels = pivots.chunks(PRODUCTS_PER_FOLD).zip(IN_ORDER.chunks(PRODUCTS_PER_FOLD));
        panels.map(|(pivots, rows)| Reducers { pivots, columns: &self.columns, rows, tails: &self.rows })
    }

    /// The nonzero entries of a row.
    pub fn entries(&self, row: usize) -> impl Iterator<Item = (u32, i32)> {
        self.columns.iter().copied().zip(self.rows[row].iter().copied()).filter(|&(_, entry)| entry != 0)
    }
}

/// All zero between uses.
pub(super) struct Workspace {
    pub field: PrimeField,
    simd: Supported,
    columns: Vec<Lanes>,
}

impl Workspace {
    pub fn new(field: PrimeField, matrix: &Matrix, watch: &Watch) -> Self {
        Self { field, simd: watch.simd(), columns: vec![Lanes::default(); matrix.free.end] }
    }

    /// Puts in each lane a combination of a range of rows, and eliminates the matrix's pivots from it.
    /// A single row is taken as it is; more get random multipliers.
    pub fn reduce(
        &mut self,
        matrix: &Matrix,
        tails: &Tails,
        lanes: &[Range<usize>],
        seed: u64,
        watch: &Watch,
    ) -> Result<()> {
        debug_assert!(lanes.len() <= LANES && self.is_zero(0..matrix.free.end));
        let mut random = Random::new(seed);
        for (lane, rows) in lanes.iter().enumerate() {
            for row in rows.clone() {
                let multiplier = if rows.len() == 1 { 1 } else { random.below(self.field.prime().into()) as i64 };
                self.columns[SCRATCH + row].0[lane] = -multiplier;
                if let Some(lead) = matrix.row_leads[row] {
                    self.columns[lead as usize].0[lane] += multiplier;
                }
            }
        }
        let all_rows = lanes.iter().cloned().reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..1);
        let (rows, reducers) = (matrix.row_panels(all_rows), &matrix.reducers);
        for panels in rows.chunks(PANELS_PER_CHECK).chain(reducers.chunks(PANELS_PER_CHECK)) {
            watch.check()?;
            self.eliminate(&mut panels.iter().map(|panel| Reducers::of(panel, matrix, tails)));
        }
        debug_assert!(self.is_zero(0..matrix.free.start), "only free columns are left");
        Ok(())
    }

    fn is_zero(&self, columns: Range<usize>) -> bool {
        self.columns[columns].iter().all(|&lanes| lanes == Lanes::default())
    }

    /// Adds to lane `i` the rows of a strip times `multipliers[i]`.
    pub fn load(&mut self, strip: &Strip, multipliers: &[[u32; LANES]]) {
        for (lane, multipliers) in multipliers.iter().enumerate() {
            (0..strip.rows.len()).for_each(|row| self.columns[row].0[lane] = -i64::from(multipliers[row]));
        }
        self.eliminate(&mut strip.reducers(&IN_ORDER[..strip.rows.len()]));
    }

    pub fn clear(&mut self, column: u32) {
        self.columns[column as usize] = Lanes::default();
    }

    /// Clears each pivot in turn by subtracting a multiple of its reducer.
    pub fn eliminate<'a>(&mut self, reducers: &mut impl Iterator<Item = Reducers<'a>>) {
        if self.field.prime() < UNCORRECTED {
            dispatch(self.simd, Eliminate::<_, false> { workspace: self, reducers });
        } else {
            dispatch(self.simd, Eliminate::<_, true> { workspace: self, reducers });
        }
    }

    /// Takes out the first `count` lanes, which are zero outside `columns`.
    pub fn extract(&mut self, columns: Range<usize>, count: usize) -> Strip {
        let (columns, entries) = dispatch(self.simd, Extract { workspace: self, columns });
        let row = |lane: usize| entries.iter().map(|entry: &[i32; LANES]| entry[lane]).collect();
        Strip { columns, rows: (0..count).map(row).collect() }
    }
}

/// The residues of a column, which is left zero; `None` if they are all zero.
#[inline(always)]
fn take<V: Vector>(column: &mut Lanes, modulus: &Modulus<V>) -> Option<V> {
    let sum = V::load(column);
    if sum.is_zero() {
        return None;
    }
    *column = Lanes::default();
    let residues = modulus.reduce(sum);
    if residues.is_zero() { None } else { Some(residues) }
}

/// With `CORRECTS`, each sum is brought back within 2^62 after each panel.
struct Eliminate<'a, I, const CORRECTS: bool> {
    workspace: &'a mut Workspace,
    reducers: I,
}

impl<'a, I: Iterator<Item = Reducers<'a>>, const CORRECTS: bool> Task for Eliminate<'_, I, CORRECTS> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Workspace { field, columns: dense, .. } = self.workspace;
        let modulus = Modulus::<V>::new(*field);
        let mut rows: [(V, &[i32]); PRODUCTS_PER_FOLD] = [(V::splat_low(0), &[]); PRODUCTS_PER_FOLD];
        for reducers in self.reducers {
            let mut count = 0;
            for (&pivot, &row) in reducers.pivots.iter().zip(reducers.rows) {
                if let Some(multipliers) = take(&mut dense[pivot as usize], &modulus) {
                    let tail = &reducers.tails[row as usize];
                    rows[count] = (multipliers, &tail[tail.len() - reducers.columns.len()..]);
                    count += 1;
                }
            }
            let correction = CORRECTS.then_some(&modulus);
            match count {
                0 => {}
                1 => subtract(dense, reducers.columns, [rows[0]], correction),
                2 => subtract(dense, reducers.columns, [rows[0], rows[1]], correction),
                3 => subtract(dense, reducers.columns, [rows[0], rows[1], rows[2]], correction),
                _ => subtract(dense, reducers.columns, rows, correction),
            }
        }
    }
}

/// The innermost loop: subtracts from each column the multipliers times the entries of a few tails.
#[inline(always)]
fn subtract<V: Vector, const ROWS: usize>(
    dense: &mut [Lanes],
    columns: &[u32],
    mut rows: [(V, &[i32]); ROWS],
    correction: Option<&Modulus<V>>,
) {
    for (_, tail) in &mut rows {
        *tail = &tail[..columns.len()];
    }
    for place in 0..columns.len() {
        let column = &mut dense[columns[place] as usize];
        let mut sum = V::load(column);
        for (multipliers, tail) in &rows {
            sum = sum.sub(multipliers.mul(V::splat_low(tail[place])));
        }
        *column = match correction {
            Some(modulus) => modulus.fold(sum).store(),
            None => sum.store(),
        };
    }
}

struct Extract<'a> {
    workspace: &'a mut Workspace,
    columns: Range<usize>,
}

impl Task for Extract<'_> {
    type Output = (Vec<u32>, Vec<[i32; LANES]>);

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let modulus = Modulus::<V>::new(self.workspace.field);
        let (mut columns, mut entries) =
            (Vec::with_capacity(self.columns.len()), Vec::with_capacity(self.columns.len()));
        for (column, lanes) in (self.columns.start as u32..).zip(&mut self.workspace.columns[self.columns]) {
            if let Some(residues) = take(lanes, &modulus) {
                columns.push(column);
                entries.push(residues.store().0.map(|lane| lane as i32));
            }
        }
        columns.shrink_to_fit();
        (columns, entries)
    }
}
