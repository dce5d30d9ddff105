//! Factoring over any coefficients: a fraction field is flattened, QQ becomes ZZ, and the product is checked.

use std::cmp::Ordering;

use super::algebraic::Residue;
use super::fields::{Fraction, free_fractions};
use super::multivariate::Workspace;
use crate::compact::Reorder;
use crate::field::{Domain, Scalar};
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// A constant times powers of distinct polynomials, each [`Ring::primitive`], in ascending order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorization {
    pub constant: Scalar,
    pub factors: Vec<(Polynomial, u32)>,
}

/// The irreducible factors of positive degree. Over ZZ the constant is left whole.
pub fn factor(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Factorization> {
    decompose(ring, f, watch, |workspace, f| workspace.factor(f, |ring, f, watch| Ok(factor(ring, f, watch)?.factors)))
}

/// Coprime square-free factors, found by gcds alone.
pub fn squarefree_factors(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Factorization> {
    decompose(ring, f, watch, |workspace, f| {
        Ok(workspace.squarefree(f)?.into_iter().map(|piece| (piece.polynomial, piece.multiplicity)).collect())
    })
}

/// The primitive product of the distinct irreducible factors; zero stays zero.
pub fn squarefree_part(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
    if f.is_zero() {
        return Ok(Polynomial::ZERO);
    }
    ring.primitive(&ring.product(squarefree_factors(ring, f, watch)?.factors.iter().map(|(g, _)| g), watch)?)
}

type Splitter = fn(Workspace, &Polynomial) -> Result<Vec<(Polynomial, u32)>>;

fn decompose(ring: &Ring, f: &Polynomial, watch: &Watch, split: Splitter) -> Result<Factorization> {
    if let Some(constant) = f.as_constant() {
        return ring.domain().checked(Factorization { constant, factors: Vec::new() });
    }
    let mut factors = match (ring.domain(), free_fractions(ring)) {
        (_, Some(field)) => {
            let flat = field.flattened(ring);
            let parts = decompose(&flat, &field.flatten(&flat, f)?, watch, split)?.factors.into_iter();
            parts.map(|(g, power)| (field.unflatten(ring, &g), power)).collect()
        }
        (Domain::Rationals, _) => {
            split(Workspace { ring: &ring.with_domain(Domain::Integers), watch }, &ring.primitive(f)?)?
        }
        _ => split(Workspace { ring, watch }, &ring.primitive(f)?)?,
    };
    factors.retain(|(g, _)| !g.is_constant());
    let mut product = ring.one();
    for (g, multiplicity) in &mut factors {
        *g = ring.primitive(g)?;
        product = ring.mul(&product, &ring.pow(g, (*multiplicity).into(), watch)?, watch)?;
    }
    let constant = ring.domain().div(&f.leading_coefficient(), &product.leading_coefficient())?;
    assert!(ring.domain().checked(ring.scale(&product, &constant))? == *f, "the factors multiply back");
    factors.order_by(|a, b| compare(ring, &a.0, &b.0));
    Ok(Factorization { constant, factors })
}

/// Term by term, with residues counted from −p/2, and elements outside the prime field last.
pub(crate) fn compare(ring: &Ring, f: &Polynomial, g: &Polynomial) -> Ordering {
    let size = |scalar: &Scalar| ring.domain().as_number(scalar).ok_or_else(|| complexity(scalar));
    ring.compare_terms(f, g, &|a, b| size(a).cmp(&size(b)))
}

/// A key that sorts the elements outside the prime field: by number in a small finite field, and else by sign.
fn complexity(scalar: &Scalar) -> u64 {
    let written = scalar.downcast::<Residue>().map(|residue| &residue.0);
    let lead = written.or(scalar.downcast::<Fraction>().map(|fraction| &fraction.numerator));
    let is_positive = lead.and_then(|f| f.leading_coefficient().to_rational()).is_some_and(|c| !c.is_negative());
    scalar.downcast::<u64>().copied().unwrap_or(is_positive.into())
}
