//! The algorithms as a first course states them. Each is a value that takes one typed step at a time, so that its
//! working can be shown; none tries to be fast.

mod buchberger;
mod division;
#[cfg(test)]
mod tests;
mod tidy;

pub use buchberger::{Buchberger, Outcome, PairStep, SPolynomial};
pub use division::{Division, DivisionStep};
pub use tidy::{minimal_basis, reduce_tails, redundancies};

use crate::Result;
use crate::poly::Ring;

/// Division needs to invert coefficients, and to come to an end.
pub fn require_division(ring: &Ring) -> Result<()> {
    ring.require_field()?;
    ring.require_well_order()
}
