//! The algorithms as a first course states them. Each is a value that takes one typed step at a time, so that its
//! working can be shown; none tries to be fast.

mod buchberger;
mod division;
mod measures;
#[cfg(test)]
mod tests;
mod tidy;

pub use buchberger::{Buchberger, Outcome, PairStep, SPolynomial};
pub use division::{Division, DivisionStep, require_division};
pub use measures::{agree_up_to_scale, coefficient_words, has_unit};
pub use tidy::{is_groebner, minimal_basis, reduce_tails, redundancies};
