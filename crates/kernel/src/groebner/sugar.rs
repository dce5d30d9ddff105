//! The degrees by which work is ordered. The *sugar* of a polynomial is the degree that it would have, had the input
//! been made homogeneous.

use crate::poly::{Packing, Part, Polynomial, Ring, Rows};

/// The positive degrees by which sugar is counted: the order's if it is graded, or else the ring's.
/// A vector's are always the ring's, in which the degrees of its rows are given.
pub(super) fn sugar_degrees(ring: &Ring) -> Vec<u64> {
    let order = ring.order();
    let degrees = order.grading().filter(|_| order.rows().is_none());
    let degrees = degrees.unwrap_or(&ring.degrees()[..order.true_variables()]);
    let is_usable = degrees.iter().all(|&d| d > 0) && degrees.iter().map(|&d| i128::from(d)).sum::<i128>() < 1 << 32;
    degrees.iter().map(|&degree| if is_usable { degree as u64 } else { 1 }).collect()
}

pub(super) fn weighted_degree(monomial: &[u32], degrees: &[u64]) -> u64 {
    monomial.iter().zip(degrees).map(|(&exponent, degree)| u64::from(exponent) * degree).sum()
}

/// The degree of each variable, and of each row.
pub(super) struct Degrees<'a> {
    pub variables: Vec<u64>,
    pub rows: Option<&'a Rows>,
}

impl<'a> Degrees<'a> {
    pub fn of(ring: &'a Ring) -> Self {
        Self { variables: sugar_degrees(ring), rows: ring.order().rows() }
    }

    pub fn term(&self, term: &[u32]) -> u64 {
        let shift = self.rows.map_or(0, |rows| rows.shifts[Rows::of(term)]);
        weighted_degree(term, &self.variables).saturating_add(shift)
    }

    pub fn packed(&self, packing: &Packing, term: &[u64]) -> u64 {
        packing.degree(term, &self.variables).saturating_add(self.shift(packing.row(term)))
    }

    #[inline]
    pub fn shift(&self, row: usize) -> u64 {
        self.rows.map_or(0, |rows| rows.shifts[row])
    }

    pub fn is_homogeneous(&self, f: &Polynomial) -> bool {
        f.monomials().skip(1).all(|term| self.term(term) == self.term(f.monomial(0)))
    }

    /// A polynomial is all body.
    pub fn part(&self, packing: &Packing, term: &[u64]) -> Part {
        self.rows.map_or(Part::Body, |rows| rows.part(packing.row(term)))
    }
}
