//! Coefficient fields beyond QQ and ZZ/p.

mod algebraic;
mod bases;
mod conway;
mod enlargement;
mod fraction;
mod galois;
mod variety;

pub use algebraic::AlgebraicField;
pub(crate) use bases::{basis, eliminants, flatten, unflatten};
pub(crate) use enlargement::Enlargement;
pub use fraction::FractionField;

use rustc_hash::FxHashMap;

use crate::field::{Domain, Scalar};
use crate::poly::{Polynomial, Ring};

/// Σ monomial·coefficient, in a ring with the monomials' variables and then the coefficients'.
fn join<'a>(flat: &Ring, terms: impl IntoIterator<Item = (&'a [u32], Polynomial)>) -> Polynomial {
    let mut joined = Vec::new();
    for (monomial, coefficient) in terms {
        joined.extend(coefficient.terms().map(|(inner, c)| ([monomial, inner].concat(), c)));
    }
    flat.from_terms(joined)
}

/// The inverse of [`join`].
fn separate<'a>(
    f: &'a Polynomial,
    outer: &Ring,
    inner: &'a Ring,
) -> impl Iterator<Item = (&'a [u32], Polynomial)> + use<'a> {
    let mut groups: FxHashMap<&[u32], Vec<(&[u32], Scalar)>> = FxHashMap::default();
    for (monomial, coefficient) in f.terms() {
        let (head, tail) = monomial.split_at(outer.variables());
        groups.entry(head).or_default().push((tail, coefficient));
    }
    groups.into_iter().map(|(head, terms)| (head, inner.from_terms(terms)))
}

/// Roughly the cost of a product with `f`, in machine multiplications.
fn cost(f: &Polynomial) -> u64 {
    let words = |c: Scalar| 1 + c.to_rational().map_or(20, |c| c.numerator().bits() / 64);
    20 * f.coefficients().map(words).sum::<u64>()
}

/// QQ or ZZ/p.
fn prime_field(domain: &Domain) -> Domain {
    match domain {
        Domain::Integers => Domain::Rationals,
        Domain::Extension(extension) => extension.prime_field().clone(),
        _ => domain.clone(),
    }
}

/// A key that sorts the elements outside the prime field: by number in a small finite field, and else by sign.
pub(super) fn complexity(scalar: &Scalar) -> u64 {
    let written = scalar.downcast::<algebraic::Residue>().map(|residue| &residue.0);
    let lead = written.or(scalar.downcast::<fraction::Fraction>().map(|fraction| &fraction.numerator));
    let is_positive = lead.and_then(|f| f.leading_coefficient().to_rational()).is_some_and(|c| !c.is_negative());
    scalar.downcast::<u64>().copied().unwrap_or(is_positive.into())
}
