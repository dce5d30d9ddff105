//! Integer programs: linear constraints on unknowns that are whole numbers and not negative.
//!
//! The optimum is a normal form modulo the toric ideal, or for 0-1 unknowns a point of the ideal with all x² − x.
//! Those bases can be exponentially large, so branch and bound stands behind both. Every route is exact, and every
//! route returns the lexicographically first optimum.

mod binomials;
mod branch;
mod conti_traverso;
mod effort;
mod optimum;
mod problem;
mod simplex;
#[cfg(test)]
mod tests;
mod toric;
mod zero_one;

pub use conti_traverso::{Reduction, ToricWorking};
pub use problem::{Goal, IntegerProgram, Relation};
pub use toric::toric_ideal;
pub use zero_one::ZeroOneWorking;

use crate::module::lattice;
pub use crate::module::lattice::integer_kernel;
