//! Coefficients. A [`Domain`] is the one run-time choice among them, and does arithmetic on plain [`Scalar`]s.

mod domain;
pub(crate) mod kronecker;
pub(crate) mod lanes;
mod prime;
mod scalar;
pub(crate) mod simd;
#[cfg(test)]
mod tests;

pub use crate::instructions::Simd;
pub use domain::{Domain, Extension};
pub use prime::PrimeField;
pub use scalar::{Opaque, Scalar};
