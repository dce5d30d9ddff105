//! Coefficients. A [`Domain`] is the one run-time choice among them, and does arithmetic on plain [`Scalar`]s.

mod domain;
mod prime;
mod scalar;

pub use domain::{Domain, Extension};
pub use prime::PrimeField;
pub use scalar::{Opaque, Scalar};
