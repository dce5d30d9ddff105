//! Solutions of systems, and the algebraic numbers in them.

pub(super) mod algebraic;
pub(super) mod equations;
mod solve;
mod substitution;

chapter!("Solving", algebraic, solve, substitution);
