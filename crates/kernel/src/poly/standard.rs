//! The *standard* monomials, which no corner of a staircase divides, by a depth-first walk.
//!
//! Fix a sequence of the variables. Each monomial but 1 has a *parent*: itself over its last variable.
//! A divisor of a standard monomial is standard, so these form a tree, and the walk never goes below one that is not.
//!
//! ```text
//!   1 ─┬─ x ─┬─ x² ── x²y         outside (x³, x²y², y³), the walk
//!      │     └─ xy ── xy²         gives 1, x, x², x²y, xy, xy², y, y²
//!      └─ y ─── y²
//! ```
//!
//! The walk holds only its current monomial. It *descends* by multiplying that by a variable, no earlier than the last
//! that occurs in it. When none is left to try, it *ascends* to the parent, and goes on with the next variable.

use std::ops::RangeInclusive;

use super::{Staircase, binomial, monomial};
use crate::number::Integer;
use crate::{Error, Result, Watch};

/// What a monomial takes beside its exponents, once the caller has made it a polynomial.
const POLYNOMIAL_BYTES: f64 = 160.0;

impl Staircase {
    /// The number of standard monomials if that is finite, and in general the degree of the variety.
    pub(crate) fn degree(&self, watch: &Watch) -> Result<Integer> {
        Ok(self.hilbert_numerator(&vec![1; self.variables()], watch)?.multiplicity())
    }

    /// The number of standard monomials; `None` if it is infinite.
    pub fn count_outside(&self, watch: &Watch) -> Result<Option<Integer>> {
        self.is_finite().then(|| self.degree(watch)).transpose()
    }

    /// All of them, with 1 first; an error if there are infinitely many.
    pub(crate) fn standard_monomials(&self, watch: &Watch) -> Result<Vec<Vec<u32>>> {
        let variables: Vec<_> = (0..self.variables()).map(|variable| (variable, 1)).collect();
        self.monomials_outside(&variables, (None, None), watch)
    }

    /// The monomials outside the ideal in the given variables, whose degree lies in `low..=high`. A monomial comes
    /// before its multiples by later variables, and earlier variables are tried first.
    pub fn monomials_outside(
        &self,
        graded_variables: &[(usize, i64)],
        (low, high): (Option<i128>, Option<i128>),
        watch: &Watch,
    ) -> Result<Vec<Vec<u32>>> {
        let mut walk = Walk::new(self, graded_variables, low.unwrap_or(i128::MIN)..=high.unwrap_or(i128::MAX))?;
        let is_plain =
            graded_variables.len() == self.variables() && graded_variables.iter().all(|&(_, weight)| weight == 1);
        if let Some(high) = walk.ceiling.filter(|&high| is_plain && high >= low.unwrap_or(0).max(0)) {
            self.afford_degree(high, watch)?;
        }
        let mut found = Vec::new();
        let mut has_monomial = !self.contains(&walk.monomial);
        while has_monomial {
            if walk.wanted.contains(&walk.degree) {
                self.afford_monomials(found.len() as f64, watch)?;
                found.push(walk.monomial.clone());
            }
            has_monomial = walk.advance(watch)?;
        }
        Ok(found)
    }

    fn afford_monomials(&self, count: f64, watch: &Watch) -> Result<()> {
        watch.afford(count * (self.monomial_bytes() + POLYNOMIAL_BYTES), "the list of monomials")
    }

    /// Refuses a list before any of it is made, if the Hilbert function shows that one degree alone is too long.
    fn afford_degree(&self, degree: i128, watch: &Watch) -> Result<()> {
        let free = self.variables().saturating_sub(1);
        let all_monomials = binomial(&(degree + free as i128).into(), free);
        if self.afford_monomials(all_monomials.to_f64(), watch).is_ok() {
            return Ok(());
        }
        let ones = vec![1; self.variables()];
        let count = self.hilbert_numerator(&ones, watch)?.hilbert_function(&ones, &degree.into(), watch)?;
        self.afford_monomials(count.to_f64(), watch)
    }
}

/// A *position* is a place in the sequence of variables.
struct Walk<'a> {
    /// The variable at each position, with its weight.
    sequence: &'a [(usize, i64)],
    /// For each position, the corners that involve its variable. Only these can come to divide when it is raised.
    corners: Vec<Vec<&'a [u32]>>,
    wanted: RangeInclusive<i128>,
    /// The highest degree wanted, if there is one and no weight is negative, so that nothing above it leads back.
    ceiling: Option<i128>,
    monomial: Vec<u32>,
    degree: i128,
    /// The positions of the variables that occur in the monomial, ascending.
    path: Vec<usize>,
}

impl<'a> Walk<'a> {
    /// Starts at 1; an error if the walk would have no end.
    fn new(staircase: &'a Staircase, sequence: &'a [(usize, i64)], wanted: RangeInclusive<i128>) -> Result<Self> {
        let only_rises = sequence.iter().all(|&(_, weight)| weight >= 0);
        let ceiling = Some(*wanted.end()).filter(|&high| high < i128::MAX && only_rises);
        let is_bounded = |&(variable, weight): &(usize, i64)| {
            staircase.pure_power(variable).is_some() || ceiling.is_some() && weight > 0
        };
        if !sequence.iter().all(is_bounded) {
            return Err(Error::invalid("infinitely many monomials lie outside the leading ideal"));
        }
        let involving = |&(variable, _): &(usize, i64)| {
            staircase.corners().iter().filter(|corner| corner[variable] > 0).map(Vec::as_slice).collect()
        };
        let (corners, monomial) = (sequence.iter().map(involving).collect(), vec![0; staircase.variables()]);
        Ok(Self { sequence, corners, wanted, ceiling, monomial, degree: 0, path: Vec::new() })
    }

    /// Moves to the next standard monomial; false if there is none.
    fn advance(&mut self, watch: &Watch) -> Result<bool> {
        let mut first = self.path.last().copied().unwrap_or(0);
        loop {
            for position in first..self.sequence.len() {
                watch.check()?;
                if self.descend(position)? {
                    return Ok(true);
                }
            }
            let Some(left) = self.ascend() else { return Ok(false) };
            first = left + 1;
        }
    }

    /// Multiplies by the variable at a position, unless that passes a corner or the ceiling.
    fn descend(&mut self, position: usize) -> Result<bool> {
        debug_assert!(self.path.last().is_none_or(|&last| last <= position));
        let ((variable, weight), step) = (self.sequence[position], self.step(position));
        let (before, degree) = (self.monomial[variable], self.degree + i128::from(weight) * i128::from(step));
        self.monomial[variable] = monomial::exponent(u64::from(before) + u64::from(step))?;
        if self.ceiling.is_some_and(|ceiling| degree > ceiling)
            || self.corners[position].iter().any(|corner| monomial::divides(corner, &self.monomial))
        {
            self.monomial[variable] = before;
            return Ok(false);
        }
        if before == 0 {
            self.path.push(position);
        }
        self.degree = degree;
        Ok(true)
    }

    /// Nothing branches off the powers of the last variable, so it can go straight to the lowest degree wanted.
    fn step(&self, position: usize) -> u32 {
        let (weight, gap) = (i128::from(self.sequence[position].1), self.wanted.start().saturating_sub(self.degree));
        let may_leap = self.is_last(position) && weight > 0 && gap > weight;
        if may_leap { (gap / weight).min(monomial::MAX_EXPONENT.into()) as u32 } else { 1 }
    }

    /// Goes back to the nearest monomial that may have another child, and returns the position that it divided by.
    fn ascend(&mut self) -> Option<usize> {
        let position = *self.path.last()?;
        let (variable, weight) = self.sequence[position];
        let step = if self.is_last(position) { self.monomial[variable] } else { 1 };
        self.monomial[variable] -= step;
        self.degree -= i128::from(weight) * i128::from(step);
        self.path.pop_if(|_| self.monomial[variable] == 0);
        debug_assert!(!self.path.is_empty() || self.degree == 0);
        Some(position)
    }

    fn is_last(&self, position: usize) -> bool {
        position + 1 == self.sequence.len()
    }
}
