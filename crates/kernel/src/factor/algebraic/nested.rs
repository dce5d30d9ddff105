//! What extension fields share: their elements are polynomials, so polynomials over them are nested ones.

use rustc_hash::FxHashMap;

use crate::field::{Domain, Scalar};
use crate::poly::{Polynomial, Ring};

/// Roughly what an operation on a boxed scalar costs, in machine multiplications.
pub const BOXED_COST: u64 = 20;

/// Σ monomial·coefficient, in a ring with the monomials' variables and then the coefficients'.
pub fn join<'a>(flat: &Ring, terms: impl IntoIterator<Item = (&'a [u32], Polynomial)>) -> Polynomial {
    let mut joined = Vec::new();
    for (monomial, coefficient) in terms {
        joined.extend(coefficient.terms().map(|(inner, c)| ([monomial, inner].concat(), c)));
    }
    flat.from_terms(joined)
}

/// The inverse of [`join`].
pub fn separate<'a>(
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
pub fn cost(f: &Polynomial) -> u64 {
    let words = |c: Scalar| 1 + c.to_rational().map_or(BOXED_COST, |c| c.numerator().bits() / 64);
    BOXED_COST * f.coefficients().map(words).sum::<u64>()
}

/// QQ or ZZ/p.
pub fn prime_field(domain: &Domain) -> Domain {
    match domain {
        Domain::Integers => Domain::Rationals,
        Domain::Extension(extension) => extension.prime_field().clone(),
        _ => domain.clone(),
    }
}
