//! The flat family from an ideal to its leading ideal, by weights that pick out the leading terms of its basis.

use super::Ideal;
use crate::compact::TryVec;
use crate::poly::{Block, MonomialOrder};
use crate::{Error, Result, Watch};

/// Leaves room to multiply a weight by an exponent, and to add many such, in 128 bits.
const LARGEST_WEIGHT: u128 = 1 << 48;

impl Ideal {
    /// Positive weights under which each element of the basis has its leading term as its only heaviest term.
    pub fn separating_weights(&self, watch: &Watch) -> Result<Vec<i64>> {
        self.ring().require_field()?;
        let count = self.ring().variables();
        let mut gaps: Vec<Vec<i128>> = (0..count).map(|variable| unit_row(count, variable, 1)).collect();
        for f in self.basis(watch)? {
            let gap =
                |tail: &[u32]| f.monomial(0).iter().zip(tail).map(|(&a, &b)| i128::from(a) - i128::from(b)).collect();
            gaps.extend(f.monomials().skip(1).map(gap));
        }
        // From the order's last comparison to its first, add as much of each as the gaps that it decides need.
        let rows = comparisons(self.ring().order());
        let dot = |a: &[i128], b: &[i128]| a.iter().zip(b).map(|(a, b)| a * b).sum::<i128>();
        let deciders: Vec<_> = gaps.iter().map(|gap| rows.iter().position(|row| dot(row, gap) != 0)).collect();
        let mut weights = vec![0; count];
        for (index, row) in rows.iter().enumerate().rev() {
            let decided = gaps.iter().zip(&deciders).filter(|(_, decider)| **decider == Some(index));
            let needs = decided.map(|(gap, _)| (-dot(&weights, gap)).div_euclid(dot(row, gap)) + 1);
            let multiple = needs.fold(0, i128::max);
            weights.iter_mut().zip(row).for_each(|(weight, entry)| *weight += multiple * entry);
            if weights.iter().any(|weight| weight.unsigned_abs() > LARGEST_WEIGHT) {
                return Err(Error::ExponentOverflow);
            }
        }
        Ok(weights.into_iter().map(|weight| weight as i64).collect())
    }

    /// A family, flat over the line of a variable that the ideal does not involve, which is the ideal at 1 and its
    /// leading ideal at 0: the basis made homogeneous for separating weights.
    pub fn degeneration(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let (ring, mut weights) = (self.ring(), self.separating_weights(watch)?);
        weights[variable] = 1;
        let family = self.basis(watch)?.iter().map(|f| ring.homogenize(f, variable, &weights));
        Ok(Self::new(ring, family.try_vec()?))
    }
}

fn unit_row(count: usize, variable: usize, sign: i128) -> Vec<i128> {
    (0..count).map(|other| if other == variable { sign } else { 0 }).collect()
}

/// The order as a matrix: monomials compare as their products with the rows do, lexicographically.
fn comparisons(order: &MonomialOrder) -> Vec<Vec<i128>> {
    let (count, mut rows, mut from) = (order.variables(), Vec::new(), 0);
    for block in order.blocks() {
        if let Block::Weights(weights) | Block::GRevLex(weights) = block {
            let weight = |variable: usize| weights.get(variable.checked_sub(from)?).copied();
            rows.push((0..count).map(|variable| weight(variable).unwrap_or(0).into()).collect());
        }
        let (taken, sign, is_backwards) = match block {
            Block::Weights(_) => (0, 0, false),
            Block::Lex(taken) => (*taken, 1, false),
            Block::RevLex(taken) => (*taken, -1, false),
            Block::GRevLex(degrees) => (degrees.len(), -1, true),
        };
        rows.extend((0..taken).map(|k| unit_row(count, from + if is_backwards { taken - 1 - k } else { k }, sign)));
        from += taken;
    }
    rows
}
