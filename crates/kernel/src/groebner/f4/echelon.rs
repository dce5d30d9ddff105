//! The reduced echelon form of what is left of the rows once the matrix's pivots are eliminated.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use super::matrix::Matrix;
use super::store::Tails;
use super::workspace::{Strip, Workspace};
use crate::field::PrimeField;
use crate::field::simd::LANES;
use crate::number::Random;
use crate::{Result, Watch};

/// Below this many entries, a pass is over before another thread has woken.
const THREADED_ENTRIES: usize = 100_000;

/// The ranges of rows that one pass combines, one for each lane.
pub(super) type Pass = Vec<Range<usize>>;

/// Monic rows whose tails are zero at their own pivots and at those of earlier blocks.
pub(super) struct Block {
    pub pivots: Vec<u32>,
    pub tails: Strip,
}

/// Chooses the passes of a matrix.
pub(super) trait Schedule: Send {
    fn next(&mut self) -> Option<Pass>;
    /// Learns which lanes of a pass gave new rows. Passes may end in another order than they began.
    fn record(&mut self, pass: Pass, is_new: &[bool]);
}

pub(super) struct Echelon<'a> {
    matrix: &'a Matrix,
    tails: &'a Tails,
    watch: &'a Watch,
    /// One for each thread.
    workspaces: Vec<Workspace>,
}

/// What the threads of one matrix share.
struct Progress<'a> {
    schedule: &'a mut dyn Schedule,
    blocks: Vec<Arc<Block>>,
    seed: u64,
}

impl<'a> Echelon<'a> {
    pub fn new(matrix: &'a Matrix, tails: &'a Tails, field: PrimeField, watch: &'a Watch) -> Self {
        let most = if matrix.entries() < THREADED_ENTRIES { 1 } else { matrix.row_count().div_ceil(4 * LANES).max(1) };
        let count = if most == 1 { 1 } else { most.min(watch.threads().available()) };
        Self { matrix, tails, watch, workspaces: (0..count).map(|_| Workspace::new(field, matrix, watch)).collect() }
    }

    /// The rows that the passes span, in reduced echelon form. That form is unique, so it does not matter
    /// which thread is first.
    pub fn span(mut self, schedule: &mut dyn Schedule) -> Result<Vec<Arc<Block>>> {
        let Self { matrix, tails, watch, .. } = self;
        let seed =
            u64::from(self.workspaces[0].field.prime()) << 32 ^ (tails.len() as u64) << 16 ^ matrix.free.end as u64;
        let progress = Mutex::new(Progress { schedule, blocks: Vec::new(), seed: Random::new(seed).word() >> 1 });
        let lock = || progress.lock().unwrap_or_else(PoisonError::into_inner);
        let outcomes = watch.threads().map(self.workspaces.iter_mut().collect(), |workspace| {
            let mut shared = lock();
            while let Some(pass) = shared.schedule.next() {
                shared.seed += 1;
                let (seed, known) = (shared.seed, shared.blocks.clone());
                drop(shared);
                workspace.reduce(matrix, tails, &pass, seed, watch)?;
                eliminate(workspace, &known);
                shared = lock();
                eliminate(workspace, &shared.blocks[known.len()..]);
                let (is_new, block) = new_block(workspace, matrix, pass.len());
                shared.blocks.extend(block.map(Arc::new));
                shared.schedule.record(pass, &is_new);
            }
            Ok(())
        });
        outcomes.into_iter().collect::<Result<()>>()?;
        let blocks = std::mem::take(&mut lock().blocks);
        self.substitute_back(blocks)
    }

    /// Makes each block zero at the pivots of the later ones too.
    fn substitute_back(mut self, mut blocks: Vec<Arc<Block>>) -> Result<Vec<Arc<Block>>> {
        let identity: Vec<[u32; LANES]> = (0..LANES).map(|i| std::array::from_fn(|j| u32::from(i == j))).collect();
        let unfinished: Vec<usize> = (0..blocks.len().saturating_sub(1)).collect();
        let is_large = blocks.len() * self.matrix.free.len() > 4 * THREADED_ENTRIES;
        for wave in unfinished.rchunks(if is_large { self.workspaces.len() } else { 1 }) {
            self.watch.check()?;
            let finished =
                self.watch.threads().map(self.workspaces.iter_mut().zip(wave).collect(), |(workspace, &index)| {
                    let Block { pivots, tails } = &*blocks[index];
                    workspace.load(tails, &identity[..pivots.len()]);
                    eliminate(workspace, &blocks[index + 1..]);
                    Block { pivots: pivots.clone(), tails: workspace.extract(self.matrix.free.clone(), pivots.len()) }
                });
            wave.iter().zip(finished).for_each(|(&index, block)| blocks[index] = Arc::new(block));
        }
        Ok(blocks)
    }

    /// What is left of each row on its own, in order, handed to `keep` with its number, as a strip and a row of it.
    pub fn remainders<T: Send>(mut self, keep: impl Fn(usize, &Strip, usize) -> T + Sync) -> Result<Vec<T>> {
        let rows: Pass = (0..self.matrix.row_count()).map(|row| row..row + 1).collect();
        let stride = self.workspaces.len();
        let shares =
            self.watch.threads().map(self.workspaces.iter_mut().enumerate().collect(), |(first, workspace)| {
                let mut share = Vec::new();
                for pass in rows.chunks(LANES).skip(first).step_by(stride) {
                    workspace.reduce(self.matrix, self.tails, pass, 0, self.watch)?;
                    let strip = workspace.extract(self.matrix.free.clone(), pass.len());
                    share.extend(pass.iter().enumerate().map(|(lane, row)| keep(row.start, &strip, lane)));
                }
                Ok(share.into_iter())
            });
        let mut shares: Vec<std::vec::IntoIter<T>> = shares.into_iter().collect::<Result<_>>()?;
        Ok((0..rows.len()).filter_map(|row| shares[row / LANES % stride].next()).collect())
    }
}

fn eliminate(workspace: &mut Workspace, blocks: &[Arc<Block>]) {
    if !blocks.is_empty() {
        workspace.eliminate(&mut blocks.iter().flat_map(|block| block.tails.reducers(&block.pivots)));
    }
}

/// Which lanes are independent of those before them, and the block that these span.
fn new_block(workspace: &mut Workspace, matrix: &Matrix, lanes: usize) -> (Vec<bool>, Option<Block>) {
    let strip = workspace.extract(matrix.free.clone(), lanes);
    let (pivots, combinations) = gauss_jordan(workspace.field, &strip);
    let is_new = pivots.iter().map(Option::is_some).collect();
    let pivots: Vec<u32> = pivots.into_iter().flatten().collect();
    let block = strip.columns.first().zip(strip.columns.last()).map(|(&first, &last)| {
        workspace.load(&strip, &combinations);
        pivots.iter().for_each(|&pivot| workspace.clear(pivot));
        Block { tails: workspace.extract(first as usize..last as usize + 1, pivots.len()), pivots }
    });
    (is_new, block)
}

/// The pivot of each row that is independent of those before it, and the combinations of the rows that make these
/// monic and zero at each other's pivots. Only the columns up to each pivot are read.
fn gauss_jordan(field: PrimeField, strip: &Strip) -> (Vec<Option<u32>>, Vec<[u32; LANES]>) {
    let entry = |combination: &[u32; LANES], place: usize| {
        let products = strip.rows.iter().zip(combination);
        field.reduce_signed(products.map(|(row, &c)| i64::from(row[place]) * i64::from(field.signed(c))).sum())
    };
    let subtract = |target: &mut [u32; LANES], source: &[u32; LANES], factor: u32| {
        target.iter_mut().zip(source).for_each(|(a, &b)| *a = field.sub(*a, field.mul(b, factor)));
    };
    let (mut pivots, mut found) = (Vec::new(), Vec::<(usize, [u32; LANES])>::new());
    for (lane, row) in strip.rows.iter().enumerate() {
        let mut combination: [u32; LANES] = std::array::from_fn(|other| u32::from(other == lane));
        let mut start = row.iter().position(|&entry| entry != 0).unwrap_or(row.len());
        for (place, earlier) in found.iter().filter(|(place, _)| row[*place] != 0) {
            subtract(&mut combination, earlier, field.unsigned(row[*place]));
            start = start.min(*place);
        }
        let place = (start..row.len()).find(|&place| entry(&combination, place) != 0);
        pivots.push(place.map(|place| strip.columns[place]));
        let Some(place) = place else { continue };
        let inverse = field.inverse(entry(&combination, place));
        combination = combination.map(|c| field.mul(c, inverse));
        for (_, earlier) in &mut found {
            subtract(earlier, &combination, entry(earlier, place));
        }
        found.push((place, combination));
    }
    (pivots, found.into_iter().map(|(_, combination)| combination).collect())
}
