//! Greatest common divisors and factorisation, and the fields built on them.
//!
//! Random choices here only affect the time taken: a gcd is confirmed by dividing, and factors by multiplying.

pub(crate) mod algebraic;
pub(crate) mod dense;
mod division;
mod factorization;
pub(crate) mod fields;
mod integers;
mod multivariate;
mod rank;
mod resultant;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod univariate;

pub use algebraic::AlgebraicField;
pub use division::{div_rem, extended_gcd};
pub(crate) use factorization::compare;
pub use factorization::{Factorization, factor, squarefree_factors, squarefree_part};
pub(crate) use fields::has_gcds;
pub use fields::{FractionField, gcd, lcm};
pub use integers::factor_integer;
