//! Greatest common divisors and factorisation, and the fields built on them.
//!
//! Random choices here only affect the time taken: a gcd is confirmed by dividing, and factors by multiplying.

pub(crate) mod dense;
pub(crate) mod fields;
mod integers;
mod multivariate;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod univariate;

use std::cmp::Ordering;

pub use fields::{AlgebraicField, FractionField};
pub use integers::factor_integer;
use multivariate::Workspace;

use crate::field::{Domain, Scalar};
use crate::number::Rational;
use crate::poly::{Polynomial, Ring};
use crate::{Error, Result, Watch};

/// A constant times powers of distinct polynomials, each [`Ring::primitive`], in ascending order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorization {
    pub constant: Scalar,
    pub factors: Vec<(Polynomial, u32)>,
}

/// Over a field the gcd is [`Ring::primitive`]; over ZZ it leads with a positive coefficient.
pub fn gcd(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
    if let Some(field) = free_fractions(ring) {
        let flat = field.flattened(ring);
        let common = gcd(&flat, &field.flatten(&flat, f)?, &field.flatten(&flat, g)?, watch)?;
        return ring.monic(&field.unflatten(ring, &common));
    }
    if *ring.domain() == Domain::Rationals {
        return gcd(&ring.with_domain(Domain::Integers), &ring.primitive(f)?, &ring.primitive(g)?, watch);
    }
    let ((a, f), (b, g)) = (ring.content_and_primitive(f)?, ring.content_and_primitive(g)?);
    let common = Workspace { ring, watch }.gcd(&f, &g)?;
    Ok(match (ring.domain(), a.as_integer(), b.as_integer()) {
        (Domain::Integers, Some(a), Some(b)) => ring.scale(&common, &a.gcd(b).into()),
        _ => common,
    })
}

/// `f·g / gcd(f, g)`.
pub fn lcm(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
    ring.mul(f, &ring.exact_div(g, &gcd(ring, f, g, watch)?, watch)?.unwrap_or_default(), watch)
}

/// The quotient and remainder over a field. Long dense polynomials in one variable are divided by Newton's iteration.
pub fn div_rem(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<(Polynomial, Polynomial)> {
    let is_dense = |f: &Polynomial| f.len() >= 64 && f.total_degree() < 4 * f.len() as u64;
    if is_dense(f)
        && is_dense(g)
        && ring.require_well_order().is_ok()
        && let [variable] = ring.support(f)[..]
        && ring.support(g) == [variable]
    {
        return dense::with_field!(ring.domain(), |field| {
            let line = dense::Univariate::new(field, watch);
            let (quotient, remainder) = line.div_rem(&line.read(f, variable)?, &line.read(g, variable)?)?;
            Ok((line.write(&quotient, ring, variable), line.write(&remainder, ring, variable)))
        });
    }
    let (mut quotients, remainder) = ring.divide(f, std::slice::from_ref(g), watch)?;
    Ok((quotients.swap_remove(0), remainder))
}

/// `(d, r, s)` with `d = r·f + s·g` the monic gcd, for polynomials over a field in one and the same variable.
pub fn extended_gcd(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<[Polynomial; 3]> {
    let mut variables = [ring.support(f), ring.support(g)].concat();
    variables.dedup();
    if variables.len() > 1 || !ring.domain().is_field() {
        return Err(Error::invalid("a gcd is a combination of its arguments only in one variable over a field"));
    }
    if ring.variables() == 0 {
        let line = Ring::new(ring.domain().clone(), crate::poly::MonomialOrder::lex(1));
        let found = extended_gcd(&line, &line.rename(f, &[]), &line.rename(g, &[]), watch)?;
        return Ok(found.map(|part| ring.rename(&part, &[None])));
    }
    let variable = variables.pop().unwrap_or(0);
    dense::with_field!(ring.domain(), |field| {
        let line = dense::Univariate::new(field, watch);
        let (f, g) = (line.read(f, variable)?, line.read(g, variable)?);
        let (gcd, r) = line.half_extended_gcd(&f, &g)?;
        let r = if gcd.is_empty() { Vec::new() } else { r };
        let s = if g.is_empty() { Vec::new() } else { line.div(&line.sub(&gcd, &line.mul(&r, &f)), &g)? };
        Ok([gcd, r, s].map(|part| line.write(&part, ring, variable)))
    })
}

/// The irreducible factors of positive degree. Over ZZ the constant is left whole.
pub fn factor(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Factorization> {
    decompose(ring, f, watch, |workspace, f| workspace.factor(f))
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

/// Whether the coefficients are a field in which [`gcd`] finds enough points to evaluate at.
pub(crate) fn has_gcds(ring: &Ring) -> bool {
    let domain = ring.domain();
    match free_fractions(ring) {
        Some(field) => has_gcds(&field.flattened(ring)),
        None => domain.is_field() && (domain.characteristic().is_zero() || dense::Field::order(domain).is_some()),
    }
}

/// The coefficient field, if it is the fractions of a polynomial ring, so that Gauss's lemma applies.
fn free_fractions(ring: &Ring) -> Option<&FractionField> {
    ring.domain().downcast::<FractionField>().filter(|field| field.relations().is_empty())
}

type Splitter = fn(Workspace, &Polynomial) -> Result<Vec<(Polynomial, u32)>>;

fn decompose(ring: &Ring, f: &Polynomial, watch: &Watch, split: Splitter) -> Result<Factorization> {
    if let Some(constant) = f.as_constant() {
        return Ok(Factorization { constant, factors: Vec::new() });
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
    assert!(ring.scale(&product, &constant) == *f, "the factors multiply back");
    factors.sort_by(|a, b| compare(ring, &a.0, &b.0));
    Ok(Factorization { constant, factors })
}

/// Term by term, with residues counted from −p/2, and elements outside the prime field last.
pub(crate) fn compare(ring: &Ring, f: &Polynomial, g: &Polynomial) -> Ordering {
    let characteristic = ring.domain().characteristic();
    let size = |scalar: Scalar| match scalar {
        Scalar::Integer(residue) if !characteristic.is_zero() => Ok(residue.symmetric_rem(&characteristic).into()),
        _ => scalar.to_rational().ok_or_else(|| fields::complexity(&scalar)),
    };
    let size: &dyn Fn(Scalar) -> std::result::Result<Rational, u64> = &size;
    let mut orderings =
        f.terms().zip(g.terms()).map(|((m, a), (n, b))| ring.order().compare(m, n).then_with(|| size(a).cmp(&size(b))));
    orderings.find(|ordering| ordering.is_ne()).unwrap_or_else(|| f.len().cmp(&g.len()))
}

fn unsupported_field() -> Error {
    Error::invalid(
        "gbs cannot factor over the fractions of a quotient ring, or an infinite extension field in characteristic p",
    )
}
