//! Dense polynomials in one variable: vectors of coefficients, lowest first, with no zero at the end.

mod euclid;
mod finite;
mod modulus;
mod univariate;

pub(crate) use modulus::Modulus;
pub(crate) use univariate::{Dense, Univariate, residues, trimmed};
