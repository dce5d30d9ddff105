//! The reduced echelon form of what is left of the rows once the matrix's pivots are eliminated.
//!
//! A *pass* reduces one combination of rows in each lane of a workspace. It then eliminates the pivots of the *bands*
//! found so far, and what is still independent becomes a new band. Threads take passes as they come free, and hold the
//! lock only to catch up with the latest bands and to add their own. In the end, back-substitution clears each band at
//! the pivots of the later ones.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashSet;

use super::coefficients::Coefficients;
use super::matrix::Matrix;
use super::store::Tails;
use super::workspace::{Combination, Strip, Workspace};
use crate::compact::TryVec;
use crate::number::Random;
use crate::{Result, Watch};

/// Below this many entries, a pass is over before another thread has woken.
const THREADED_ENTRIES: usize = 100_000;
/// A thread is worth a workspace only if there are rows for a few passes.
const PASSES_PER_THREAD: usize = 4;
/// Back-substitution waits for all threads after each band, so it needs more work to gain from them.
const THREADED_BACK_ENTRIES: usize = 4 * THREADED_ENTRIES;

/// The ranges of rows that one pass combines, one for each lane.
pub(super) type Pass = Vec<Range<usize>>;

/// Monic rows whose tails are zero at their own pivots and at those of earlier bands.
pub(super) struct Band<E> {
    pub pivots: Vec<u32>,
    pub tails: Strip<E>,
}

pub(super) type Bands<E> = Vec<Arc<Band<E>>>;

type Found<E> = (Vec<bool>, Option<Band<E>>);
type Pivoted<E> = (Vec<Option<u32>>, Vec<Combination<E>>);

/// Chooses the passes of a matrix.
pub(super) trait Schedule: Send {
    fn next(&mut self) -> Option<Pass>;
    /// Learns which lanes of a pass gave new rows. Passes may end in another order than they began.
    fn record(&mut self, pass: Pass, is_new: &[bool]);
}

pub(super) struct Echelon<'a, F: Coefficients> {
    matrix: &'a Matrix,
    tails: &'a Tails<F::Element>,
    watch: &'a Watch,
    /// One for each thread.
    workspaces: Vec<Workspace<'a, F>>,
    /// A row that is zero before this column counts as zero.
    pivots_end: usize,
}

/// What the threads of one matrix share.
struct Progress<'a, E> {
    schedule: &'a mut dyn Schedule,
    bands: Bands<E>,
    seed: u64,
}

impl<'a, F: Coefficients> Echelon<'a, F> {
    pub fn new(matrix: &'a Matrix, tails: &'a Tails<F::Element>, field: &'a F, watch: &'a Watch) -> Self {
        let shares = matrix.row_count().div_ceil(PASSES_PER_THREAD * F::LANES);
        let is_large = shares > 1 && matrix.entries() >= THREADED_ENTRIES;
        let count = if is_large { shares.min(watch.threads().available()) } else { 1 };
        let workspaces = (0..count).map(|_| Workspace::new(field, matrix)).collect();
        Self { matrix, tails, watch, workspaces, pivots_end: matrix.free.end }
    }

    /// One thread takes all passes, for when it matters which of two dependent rows comes first.
    pub fn in_order(mut self) -> Self {
        self.workspaces.truncate(1);
        self
    }

    /// Drops the rows that would lead at this column or later.
    pub fn with_pivots_before(self, column: usize) -> Self {
        Self { pivots_end: column, ..if column < self.pivots_end { self.in_order() } else { self } }
    }

    /// The rows that the passes span, in reduced echelon form. That form is unique, so it does not matter
    /// which thread is first.
    pub fn span(mut self, schedule: &mut dyn Schedule) -> Result<Bands<F::Element>> {
        let bands = self.triangular_span(schedule)?;
        self.substitute_back(bands)
    }

    /// The same before back-substitution, which is enough for the rank.
    pub fn triangular_span(&mut self, schedule: &mut dyn Schedule) -> Result<Bands<F::Element>> {
        let Self { matrix, tails, watch, pivots_end, .. } = *self;
        let progress = Mutex::new(Progress { schedule, bands: Vec::new(), seed: self.first_seed() });
        let lock = || progress.lock().unwrap_or_else(PoisonError::into_inner);
        let outcomes = watch.threads().map(self.workspaces.iter_mut().collect(), |workspace| {
            let mut shared = lock();
            while let Some(pass) = shared.schedule.next() {
                shared.seed += 1;
                let (seed, known) = (shared.seed, shared.bands.clone());
                drop(shared);
                workspace.reduce(matrix, tails, &pass, seed, watch)?;
                eliminate(workspace, &known);
                shared = lock();
                eliminate(workspace, &shared.bands[known.len()..]);
                let (is_new, band) = new_band(workspace, matrix, pass.len(), pivots_end)?;
                shared.bands.extend(band.map(Arc::new));
                shared.schedule.record(pass, &is_new);
            }
            Ok(())
        });
        outcomes.into_iter().collect::<Result<()>>()?;
        Ok(std::mem::take(&mut lock().bands))
    }

    /// Differs from field to field and from matrix to matrix, and leaves room to count the passes.
    fn first_seed(&self) -> u64 {
        let field = self.workspaces[0].field.bits().to_bits();
        Random::new(field.rotate_left(32) ^ (self.tails.len() as u64) << 16 ^ self.matrix.free.end as u64).word() >> 1
    }

    /// Makes each band zero at the pivots of the later ones too.
    fn substitute_back(mut self, mut bands: Bands<F::Element>) -> Result<Bands<F::Element>> {
        let unfinished: Vec<usize> = (0..bands.len().saturating_sub(1)).collect();
        let is_large = bands.len() * self.matrix.free.len() > THREADED_BACK_ENTRIES;
        for wave in unfinished.rchunks(if is_large { self.workspaces.len() } else { 1 }) {
            self.watch.check()?;
            let finished =
                self.watch.threads().map(self.workspaces.iter_mut().zip(wave).collect(), |(workspace, &index)| {
                    let Band { pivots, tails } = &*bands[index];
                    let unit = |row| single_row(workspace.field, row, pivots.len());
                    workspace.load(tails, &Vec::from_iter((0..pivots.len()).map(unit)));
                    eliminate(workspace, &bands[index + 1..]);
                    Band { pivots: pivots.clone(), tails: workspace.extract(self.matrix.free.clone(), pivots.len()) }
                });
            wave.iter().zip(finished).for_each(|(&index, band)| bands[index] = Arc::new(band));
        }
        debug_assert!(is_reduced(&bands));
        Ok(bands)
    }

    /// What is left of each row on its own, in order, handed to `keep` with its number, as a strip and a row of it.
    pub fn remainders<T: Send>(
        mut self,
        keep: impl Fn(usize, &Strip<F::Element>, usize) -> T + Sync,
    ) -> Result<Vec<T>> {
        let rows: Pass = (0..self.matrix.row_count()).map(|row| row..row + 1).collect();
        // The threads take the passes in turn.
        let stride = self.workspaces.len();
        let shares =
            self.watch.threads().map(self.workspaces.iter_mut().enumerate().collect(), |(first, workspace)| {
                let mut share = Vec::new();
                for pass in rows.chunks(F::LANES).skip(first).step_by(stride) {
                    workspace.reduce(self.matrix, self.tails, pass, 0, self.watch)?;
                    let strip = workspace.extract(self.matrix.free.clone(), pass.len());
                    share.extend(pass.iter().enumerate().map(|(lane, row)| keep(row.start, &strip, lane)));
                }
                Ok(share.into_iter())
            });
        let mut shares: Vec<std::vec::IntoIter<T>> = shares.into_iter().try_vec()?;
        Ok((0..rows.len()).filter_map(|row| shares[row / F::LANES % stride].next()).collect())
    }
}

/// Whether the pivots are distinct, and no tail has an entry at any of them.
fn is_reduced<E>(bands: &[Arc<Band<E>>]) -> bool {
    let all_pivots = || bands.iter().flat_map(|band| &band.pivots);
    let pivots: FxHashSet<&u32> = all_pivots().collect();
    let mut tail_columns = bands.iter().flat_map(|band| &band.tails.columns);
    pivots.len() == all_pivots().count() && tail_columns.all(|column| !pivots.contains(column))
}

fn eliminate<F: Coefficients>(workspace: &mut Workspace<F>, bands: &[Arc<Band<F::Element>>]) {
    if !bands.is_empty() {
        workspace.eliminate(bands.iter().flat_map(|band| band.tails.reducers(&band.pivots)));
    }
}

/// Which lanes are independent of those before them, and the band that these span.
fn new_band<F: Coefficients>(
    workspace: &mut Workspace<F>,
    matrix: &Matrix,
    lanes: usize,
    pivots_end: usize,
) -> Result<Found<F::Element>> {
    let strip = workspace.extract(matrix.free.clone(), lanes);
    let width = strip.columns.partition_point(|&column| (column as usize) < pivots_end);
    let (pivots, combinations) = gauss_jordan(workspace.field, &strip, width)?;
    let is_new = pivots.iter().map(Option::is_some).collect();
    let pivots: Vec<u32> = pivots.into_iter().flatten().collect();
    let band = strip.columns.first().zip(strip.columns.last()).filter(|_| width > 0).map(|(&first, &last)| {
        workspace.load(&strip, &combinations);
        pivots.iter().for_each(|&pivot| workspace.clear(pivot));
        Band { tails: workspace.extract(first as usize..last as usize + 1, pivots.len()), pivots }
    });
    Ok((is_new, band))
}

/// The pivot of each row that is independent of those before it, and the combinations of the rows that make these
/// monic and zero at each other's pivots. Pivots lie in the first `width` columns, and only those up to each are read.
fn gauss_jordan<F: Coefficients>(field: &F, strip: &Strip<F::Element>, width: usize) -> Result<Pivoted<F::Element>> {
    let entry = |combination: &[F::Element], place: usize| field.combine(&strip.rows, combination, place);
    let subtract = |target: &mut [F::Element], source: &[F::Element], factor: &F::Element| {
        let factor = field.neg(factor);
        target.iter_mut().zip(source).for_each(|(a, b)| field.add_mul_reduced(a, b, &factor));
    };
    // Each combination so far, with the place of its pivot among the strip's columns.
    let (mut pivots, mut found) = (Vec::new(), Vec::<(usize, Combination<F::Element>)>::new());
    for (lane, row) in strip.rows.iter().enumerate() {
        // Clear the earlier pivots from this row.
        let mut combination = single_row(field, lane, strip.rows.len());
        let mut start = row.iter().position(|entry| !field.is_zero(entry)).unwrap_or(row.len());
        for (place, earlier) in found.iter().filter(|(place, _)| !field.is_zero(&row[*place])) {
            subtract(&mut combination, earlier, &row[*place]);
            start = start.min(*place);
        }
        let place = (start..width).find(|&place| !field.is_zero(&entry(&combination[..=lane], place)));
        pivots.push(place.map(|place| strip.columns[place]));
        let Some(place) = place else { continue };

        // Make it monic, and clear its pivot from the earlier ones.
        let inverse = field.inverse(&entry(&combination, place))?;
        combination[..=lane].iter_mut().for_each(|c| *c = field.mul(c, &inverse));
        for (_, earlier) in &mut found {
            let factor = entry(&earlier[..lane], place);
            subtract(earlier, &combination[..=lane], &factor);
        }
        found.push((place, combination));
    }
    Ok((pivots, found.into_iter().map(|(_, combination)| combination).collect()))
}

fn single_row<F: Coefficients>(field: &F, row: usize, rows: usize) -> Combination<F::Element> {
    (0..rows).map(|other| if other == row { field.one() } else { F::Element::default() }).collect()
}
