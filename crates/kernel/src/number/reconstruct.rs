//! The simplest fraction with a given residue, by Gauss's reduction of a lattice in the plane.

use super::{Integer, Rational};
use crate::Result;

impl Rational {
    /// The fraction a/b with the least a² + b² that is congruent to `residue` modulo a prime, and of two such,
    /// that with the smaller denominator.
    pub fn simplest_with_residue(residue: &Integer, prime: &Integer) -> Result<Self> {
        let dot = |u: &[Integer; 2], v: &[Integer; 2]| &u[0] * &v[0] + &u[1] * &v[1];
        let (mut long, mut short) = ([prime.clone(), Integer::ZERO], [residue.symmetric_rem(prime), Integer::ONE]);
        while dot(&short, &short) < dot(&long, &long) {
            let (along, length) = (dot(&long, &short), dot(&short, &short));
            let nearest = (&along - along.symmetric_rem(&length)).div_exact(&length);
            let shorter = [0, 1].map(|i| &long[i] - &nearest * &short[i]);
            long = std::mem::replace(&mut short, shorter);
        }
        let wins_tie = dot(&short, &short) == dot(&long, &long) && short[1].abs() < long[1].abs();
        let [numerator, denominator] = if wins_tie { short } else { long };
        Self::new(numerator, denominator)
    }
}
