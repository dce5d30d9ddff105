//! The reduced echelon form of what is left of the rows once the matrix's pivots are eliminated.

use std::ops::Range;

use super::matrix::Matrix;
use super::store::Tails;
use super::workspace::{Strip, Workspace};
use crate::field::PrimeField;
use crate::field::simd::LANES;
use crate::{Result, Watch, threads};

/// Below this many entries, a pass is over before another thread has woken.
const THREADED_ENTRIES: usize = 100_000;

/// The ranges of rows that one pass combines, one for each lane.
pub(super) type Pass = Vec<Range<usize>>;

/// Monic rows whose tails are zero at their own pivots and at those of earlier blocks.
pub(super) struct Block {
    pub pivots: Vec<u32>,
    pub tails: Strip,
}

pub(super) struct Echelon<'a> {
    matrix: &'a Matrix,
    tails: &'a Tails,
    watch: &'a Watch,
    workspaces: &'a mut [Workspace],
    blocks: Vec<Block>,
    seed: u64,
}

impl<'a> Echelon<'a> {
    pub fn new(matrix: &'a Matrix, tails: &'a Tails, workspaces: &'a mut Vec<Workspace>, watch: &'a Watch) -> Self {
        let field = workspaces[0].field;
        let count = if matrix.entries() < THREADED_ENTRIES { 1 } else { threads::available() };
        workspaces.resize_with(count.max(workspaces.len()), || Workspace::new(field));
        let seed = u64::from(field.prime()) << 32 ^ (tails.len() as u64) << 20 ^ matrix.free.end as u64;
        Self { matrix, tails, watch, workspaces: &mut workspaces[..count], blocks: Vec::new(), seed }
    }

    /// How many passes can run side by side.
    pub fn width(&self) -> usize {
        self.workspaces.len()
    }

    /// Runs some passes at once, and tells for each lane of each whether it gave a new row.
    pub fn add(&mut self, passes: &[Pass]) -> Result<Vec<Vec<bool>>> {
        let known = self.blocks.len();
        let jobs = self.workspaces.iter_mut().zip(passes).zip(self.seed..).collect();
        self.seed += passes.len() as u64;
        let outcomes = threads::map(jobs, |((workspace, lanes), seed)| {
            workspace.reduce(self.matrix, self.tails, lanes, seed, self.watch)?;
            eliminate(workspace, &self.blocks);
            Ok(())
        });
        outcomes.into_iter().collect::<Result<()>>()?;
        let mut verdicts = Vec::new();
        for (workspace, lanes) in self.workspaces.iter_mut().zip(passes) {
            eliminate(workspace, &self.blocks[known..]);
            let strip = workspace.extract(self.matrix.free.clone(), lanes.len());
            let (pivots, combinations) = gauss_jordan(workspace.field, &strip);
            verdicts.push(pivots.iter().map(Option::is_some).collect());
            let pivots: Vec<u32> = pivots.into_iter().flatten().collect();
            if let Some(&first) = pivots.iter().min() {
                workspace.load(&strip, &combinations);
                pivots.iter().for_each(|&pivot| workspace.clear(pivot));
                let tails = workspace.extract(strip.columns[0].min(first) as usize..self.matrix.free.end, pivots.len());
                self.blocks.push(Block { pivots, tails });
            }
        }
        Ok(verdicts)
    }

    /// The blocks, once each is zero at the pivots of the later ones too.
    pub fn finish(mut self) -> Result<Vec<Block>> {
        let identity: Vec<[u32; LANES]> = (0..LANES).map(|i| std::array::from_fn(|j| u32::from(i == j))).collect();
        let unfinished: Vec<usize> = (0..self.blocks.len().saturating_sub(1)).collect();
        for wave in unfinished.rchunks(self.width()) {
            self.watch.check()?;
            let finished = threads::map(self.workspaces.iter_mut().zip(wave).collect(), |(workspace, &index)| {
                let tails = &self.blocks[index].tails;
                workspace.load(tails, &identity[..tails.rows.len()]);
                eliminate(workspace, &self.blocks[index + 1..]);
                workspace.extract(self.matrix.free.clone(), tails.rows.len())
            });
            wave.iter().zip(finished).for_each(|(&index, tails)| self.blocks[index].tails = tails);
        }
        Ok(self.blocks)
    }

    /// What is left of each row on its own, in order, handed to `keep` as a strip and a row of it.
    pub fn remainders<T: Send>(self, keep: impl Fn(usize, &Strip, usize) -> T + Sync) -> Result<Vec<T>> {
        let rows: Pass = (0..self.matrix.row_count()).map(|row| row..row + 1).collect();
        let mut remainders = Vec::with_capacity(rows.len());
        for wave in rows.chunks(LANES * self.width()) {
            let parts =
                threads::map(self.workspaces.iter_mut().zip(wave.chunks(LANES)).collect(), |(workspace, lanes)| {
                    workspace.reduce(self.matrix, self.tails, lanes, 0, self.watch)?;
                    let strip = workspace.extract(self.matrix.free.clone(), lanes.len());
                    Ok(lanes.iter().enumerate().map(|(lane, row)| keep(row.start, &strip, lane)).collect::<Vec<T>>())
                });
            for part in parts {
                remainders.extend(part?);
            }
        }
        Ok(remainders)
    }
}

fn eliminate(workspace: &mut Workspace, blocks: &[Block]) {
    if !blocks.is_empty() {
        workspace.eliminate(&mut blocks.iter().flat_map(|block| block.tails.reducers(&block.pivots)));
    }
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
