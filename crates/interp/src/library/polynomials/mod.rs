//! Taking polynomials apart, substituting in them and factoring them.

mod coefficients;
mod derivatives;
mod factor;
pub(super) mod gathering;
mod products;
mod random;
mod substitution;
pub(super) mod terms;
pub(super) mod warnings;

chapter!("Polynomials", terms, derivatives, coefficients, substitution, factor, products, random);
