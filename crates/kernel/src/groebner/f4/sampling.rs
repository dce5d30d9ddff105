//! Which rows to reduce. Most S-pairs reduce to zero, so random combinations of them are reduced instead,
//! and the cost follows the rank rather than the number of pairs.
//!
//! A combination of rows that still have something new vanishes with probability at most 1/p. A range of rows is
//! therefore given up after k combinations in a row vanish, where p^k ≥ 2^61. Such a chance arises at most twice for
//! each new polynomial, so a run that makes fewer than a million goes wrong with probability below 2^-40.

use std::ops::Range;

use super::echelon::{Echelon, Pass};
use crate::Result;
use crate::field::PrimeField;
use crate::field::simd::LANES;

const CONFIDENCE_BITS: f64 = 61.0;

/// Adds passes until they span the rows `0..rows`, or the rank is known to be reached.
/// Returns the range behind each new row.
pub(super) fn span(echelon: &mut Echelon, field: PrimeField, rows: usize, rank: usize, is_exact: bool) -> Result<Pass> {
    let needed = (CONFIDENCE_BITS / f64::from(field.prime()).log2()).ceil() as usize;
    let mut fruitful = Pass::new();
    // Single rows come first, for as long as they pay: they are sparse, and each is then settled.
    let (mut settled, mut pays) = (0, true);
    while settled < rows && fruitful.len() < rank && (pays || is_exact || rows - settled <= needed + LANES) {
        let singles: Pass = (settled..rows).take(LANES * echelon.width()).map(|row| row..row + 1).collect();
        let verdicts = run(echelon, &singles, &mut fruitful)?;
        settled += singles.len();
        pays = 4 * verdicts.iter().filter(|&&is_new| is_new).count() > 3 * verdicts.len();
    }
    // Then windows sweep the other rows, widening whenever one fails, until the window is all of them.
    // A narrow window meets few reducers.
    let open = settled..rows;
    let (mut width, mut next, mut vanished) = (4 * LANES, settled, 0);
    while !open.is_empty() && fruitful.len() < rank && vanished < needed {
        let is_whole = 2 * width > open.len();
        let mut window = || {
            let start = if next < rows { next } else { settled };
            next = start + width;
            if is_whole { open.clone() } else { next.min(rows) - width..next.min(rows) }
        };
        let lanes: Pass = (0..echelon.width()).flat_map(|_| std::iter::repeat_n(window(), LANES)).collect();
        let verdicts = run(echelon, &lanes, &mut fruitful)?;
        if is_whole {
            vanished = verdicts.iter().fold(vanished, |vanished, &is_new| if is_new { 0 } else { vanished + 1 });
        } else if verdicts.contains(&false) {
            width *= if 2 * verdicts.iter().filter(|&&is_new| is_new).count() >= verdicts.len() { 2 } else { 4 };
        }
    }
    Ok(fruitful)
}

/// Combines the same ranges as an earlier run; false unless each gives a new row again.
pub(super) fn repeat(echelon: &mut Echelon, fruitful: &[Range<usize>]) -> Result<bool> {
    let mut again = Pass::new();
    for lanes in fruitful.chunks(LANES * echelon.width()) {
        run(echelon, lanes, &mut again)?;
    }
    Ok(again.len() == fruitful.len())
}

fn run(echelon: &mut Echelon, lanes: &[Range<usize>], fruitful: &mut Pass) -> Result<Vec<bool>> {
    let passes: Vec<Pass> = lanes.chunks(LANES).map(<[_]>::to_vec).collect();
    let verdicts = echelon.add(&passes)?.concat();
    fruitful.extend(lanes.iter().zip(&verdicts).filter(|(_, is_new)| **is_new).map(|(rows, _)| rows.clone()));
    Ok(verdicts)
}
