//! Matrices, vectors and linear algebra.

mod arithmetic;
mod construction;
pub(super) mod equality;
pub(super) mod linear_algebra;
mod mutable;
mod parts;
mod special;
mod vectors;

chapter!("Matrices", construction, arithmetic, equality, parts, special, linear_algebra, mutable, vectors);
