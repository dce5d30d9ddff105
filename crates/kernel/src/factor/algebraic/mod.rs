//! Algebraic extensions, which gcds and factoring need when a finite field has too few points.

mod enlargement;
mod field;
pub(super) mod nested;

pub(crate) use enlargement::Enlargement;
pub(super) use enlargement::{random_irreducible, unsupported_field};
pub use field::AlgebraicField;
pub(super) use field::Residue;
pub(crate) use field::with_field;
