//! Coefficients. A [`Domain`] is the one run-time choice among them, and does arithmetic on plain [`Scalar`]s.

mod abreast;
mod arithmetic;
mod domain;
mod galois;
pub(crate) mod kronecker;
pub(crate) mod lanes;
mod prime;
mod representations;
mod scalar;
mod signed;
pub(crate) mod simd;
mod span;
#[cfg(test)]
mod tests;
pub(crate) mod unfinished;
mod words;

pub use crate::instructions::Simd;
pub(crate) use abreast::{Abreast, Octet};
pub(crate) use arithmetic::{Arithmetic, Field};
pub use domain::{Domain, Extension};
pub(crate) use galois::Galois;
pub use prime::PrimeField;
pub(crate) use representations::{Integers, Residues};
pub use scalar::{Opaque, Scalar};
pub(crate) use signed::Signed;
pub(crate) use span::{Span, minimal_polynomial};
pub(crate) use words::{Bits, WordPrime};
