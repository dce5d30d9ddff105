//! Which rows to reduce. Most S-pairs reduce to zero, so random combinations of them are reduced instead,
//! and the cost follows the rank rather than the number of pairs.
//!
//! A combination of rows that still have something new vanishes with probability at most 1/p, in a field of p
//! elements. The rows are
//! therefore given up after k combinations in a row vanish, where p^k ≥ 2^61. Such a chance arises at most once for
//! each new polynomial and matrix, so a run with fewer than a million of each goes wrong with probability below 2^-40.

use std::ops::Range;

use super::coefficients::Coefficients;
use super::echelon::{Pass, Schedule};

/// The exponent in p^k ≥ 2^61 above.
const CONFIDENCE_BITS: f64 = 61.0;
/// The first window has a few times the rows that one pass can find, since most rows give nothing.
const FIRST_PASSES: usize = 4;
/// Single rows go on while more than this share of them is new; below it, lanes are better spent on combinations.
const PAYING_SHARE: f64 = 0.75;

/// Passes that span the rows of a matrix.
pub(super) struct Sampling {
    /// The rows not yet taken singly.
    open: Range<usize>,
    /// Single rows come first, for as long as they pay: they are sparse, and each is then settled.
    singles_pay: bool,
    is_exact: bool,
    /// Then windows sweep the open rows, widening whenever one fails, until the window is all of them.
    /// A narrow window meets few reducers.
    window: Range<usize>,
    width: usize,
    /// How many combinations of all the open rows have vanished running, and how many must.
    vanished: usize,
    needed: usize,
    rank: usize,
    lanes: usize,
    /// The rows behind each new one.
    pub fruitful: Pass,
}

/// Whether enough single rows gave new ones to go on with them.
pub(super) fn singles_pay(new: usize, rows: usize) -> bool {
    new as f64 > PAYING_SHARE * rows as f64
}

impl Sampling {
    /// The rows give at most `rank` new ones.
    pub fn new<F: Coefficients>(field: &F, rows: usize, rank: usize, singles_pay: bool, is_exact: bool) -> Self {
        let needed = (CONFIDENCE_BITS / field.bits()).ceil() as usize;
        let (open, window, width, fruitful) = (0..rows, 0..0, FIRST_PASSES * F::LANES, Pass::new());
        Self { open, singles_pay, is_exact, window, width, vanished: 0, needed, rank, lanes: F::LANES, fruitful }
    }
}

impl Schedule for Sampling {
    fn next(&mut self) -> Option<Pass> {
        let Range { start, end } = self.open;
        if start == end || self.fruitful.len() >= self.rank || self.vanished >= self.needed {
            return None;
        }
        let are_few = end - start <= self.needed.max(self.lanes);
        if self.window.is_empty() && (self.singles_pay || self.is_exact || are_few) {
            return Some(self.open.by_ref().take(self.lanes).map(|row| row..row + 1).collect());
        }
        let from = if (start..end).contains(&self.window.end) { self.window.end } else { start };
        let to = end.min(from + self.width);
        self.window = if 2 * self.width > end - start { start..end } else { to - self.width..to };
        debug_assert!(start <= self.window.start && self.window.end <= end);
        Some(vec![self.window.clone(); self.lanes])
    }

    fn record(&mut self, pass: Pass, is_new: &[bool]) {
        let new = is_new.iter().filter(|&&is_new| is_new).count();
        if pass[0].len() == 1 {
            self.singles_pay = singles_pay(new, pass.len());
        } else if pass[0] == self.open {
            self.vanished = is_new.iter().fold(self.vanished, |run, &is_new| if is_new { 0 } else { run + 1 });
        } else if new < pass.len() {
            // The emptier the window was, the more it widens.
            let growth = if 2 * new >= pass.len() { 2 } else { 4 };
            self.width = self.width.max(growth * pass[0].len());
        }
        self.fruitful.extend(pass.into_iter().zip(is_new).filter(|(_, is_new)| **is_new).map(|(rows, _)| rows));
    }
}

/// The fruitful combinations of an earlier run, again.
pub(super) struct Repetition<'a> {
    passes: std::slice::Chunks<'a, Range<usize>>,
    pub is_faithful: bool,
}

impl<'a> Repetition<'a> {
    pub fn new(fruitful: &'a [Range<usize>], lanes: usize) -> Self {
        Self { passes: fruitful.chunks(lanes), is_faithful: true }
    }
}

impl Schedule for Repetition<'_> {
    fn next(&mut self) -> Option<Pass> {
        self.passes.next().map(<[_]>::to_vec)
    }

    fn record(&mut self, _: Pass, is_new: &[bool]) {
        self.is_faithful &= !is_new.contains(&false);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Watch;
    use crate::field::simd::LANES;
    use crate::field::{PrimeField, Signed};

    /// How many combinations of all the rows are tried, if just those with these numbers give something new.
    fn tried(prime: u32, fruitful: &[usize]) -> usize {
        let mut sampling = Sampling::new(
            &Signed::new(PrimeField::new(prime).unwrap(), &Watch::default()),
            1000,
            usize::MAX,
            false,
            false,
        );
        let mut count = 0;
        while let Some(pass) = sampling.next() {
            let is_whole = pass[0] == (0..1000);
            let is_new: Vec<bool> =
                (count..count + LANES).map(|number| is_whole && fruitful.contains(&number)).collect();
            count += if is_whole { LANES } else { 0 };
            sampling.record(pass, &is_new);
        }
        count
    }

    #[test]
    fn combinations_that_vanish_early_do_not_end_a_matrix() {
        assert!(tried(2, &[60, 121]) >= 122 + 61);
        assert!(tried(3, &[38]) >= 39 + 39);
        assert!(tried(2147483647, &[7, 14]) >= 15 + 2);
    }
}
