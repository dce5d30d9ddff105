//! Division with remainder, and Euclid's algorithm with cofactors, over a field.

use super::algebraic::with_field;
use super::dense::Univariate;
use crate::field::{Arithmetic, Domain, PrimeField, Scalar};
use crate::groebner::lift::{Direct, lift};
use crate::poly::{MonomialOrder, Polynomial, Renumbering, Ring};
use crate::{Error, Result, Watch};

/// Below this many terms, sparse division is as quick and needs no conversion.
const DENSE_TERMS: usize = 64;
/// A polynomial counts as dense if it has one term in so many.
const DENSE_SPACING: u64 = 4;

/// Over QQ, cofactors are lifted from primes once both polynomials have this degree. Euclid's fractions swell.
const LIFTED_DEGREE: u64 = 12;

/// The quotient and remainder over a field. Long dense polynomials in one variable are divided by Newton's iteration.
pub fn div_rem(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<(Polynomial, Polynomial)> {
    let is_dense = |f: &Polynomial| f.len() >= DENSE_TERMS && f.total_degree() < DENSE_SPACING * f.len() as u64;
    if is_dense(f)
        && is_dense(g)
        && ring.require_well_order().is_ok()
        && let [variable] = ring.support(f)[..]
        && ring.support(g) == [variable]
    {
        return with_field!(ring.domain(), |field| {
            let line = Univariate::new(field, watch);
            let (quotient, remainder) = line.div_rem(&line.read(f, variable)?, &line.read(g, variable)?)?;
            ring.domain().checked((line.write(&quotient, ring, variable), line.write(&remainder, ring, variable)))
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
        let line = Ring::new(ring.domain().clone(), MonomialOrder::lex(1));
        let found = extended_gcd(&line, &line.rename(f, &[]), &line.rename(g, &[]), watch)?;
        return Ok(found.map(|part| ring.rename(&part, &[None])));
    }
    let variable = variables.pop().unwrap_or(0);
    if *ring.domain() == Domain::Rationals && f.total_degree().min(g.total_degree()) >= LIFTED_DEGREE {
        return lifted_cofactors(ring, [f, g], variable, watch);
    }
    by_euclid(ring, f, g, variable, watch)
}

pub(super) fn by_euclid(
    ring: &Ring,
    f: &Polynomial,
    g: &Polynomial,
    variable: usize,
    watch: &Watch,
) -> Result<[Polynomial; 3]> {
    with_field!(ring.domain(), |field| {
        let line = Univariate::new(field, watch);
        let (f, g) = (line.read(f, variable)?, line.read(g, variable)?);
        let (gcd, r) = line.half_extended_gcd(&f, &g)?;
        let r = if gcd.is_empty() { Vec::new() } else { r };
        let s = if g.is_empty() { Vec::new() } else { line.div(&line.sub(&gcd, &line.mul(&r, &f)), &g)? };
        ring.domain().checked([gcd, r, s].map(|part| line.write(&part, ring, variable)))
    })
}

fn lifted_cofactors(ring: &Ring, [f, g]: [&Polynomial; 2], variable: usize, watch: &Watch) -> Result<[Polynomial; 3]> {
    let line = Ring::new(Domain::Rationals, MonomialOrder::lex(1));
    let Renumbering { inward, outward } = Renumbering::new(ring, &[variable]);
    let [f, g] = [f, g].map(|f| line.rename(f, &inward));
    let gcd = line.monic(&super::gcd(&line, &f, &g, watch)?)?;
    let coprime = |f| line.content_and_primitive(&line.exact_div(f, &gcd, watch)?.expect("the gcd divides"));
    let ((a, f), (b, g)) = (coprime(&f)?, coprime(&g)?);
    let cofactors = lift(&Bezout { line: &line, coprime: [f, g] }, watch)?;
    let [a, b] = [a, b].map(|content| Domain::Rationals.inverse(&content));
    Ok([gcd, line.scale(&cofactors[0], &a?), line.scale(&cofactors[1], &b?)].map(|part| ring.rename(&part, &outward)))
}

/// The r and s of least degree with r·f + s·g = 1, for two coprime polynomials with integer coefficients.
struct Bezout<'a> {
    line: &'a Ring,
    coprime: [Polynomial; 2],
}

impl Direct for Bezout<'_> {
    const IS_MONIC: bool = false;

    fn inputs(&self) -> &[Polynomial] {
        &self.coprime
    }

    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let line = self.line.with_domain(Domain::Prime(field));
        let residue = |c: Scalar| Scalar::from_residue(field.element(&c));
        let [f, g] = self.coprime.each_ref().map(|f| f.map_coefficients(|_, c| residue(c)));
        let [gcd, r, s] = by_euclid(&line, &f, &g, 0, watch)?;
        Ok(if gcd.is_one() { vec![r, s] } else { Vec::new() })
    }

    fn accepts(&self, lifted: &[Polynomial], watch: &Watch) -> Result<bool> {
        let ([r, s], [f, g]) = (lifted, &self.coprime) else { return Ok(false) };
        Ok(self.line.add(&self.line.mul(r, f, watch)?, &self.line.mul(s, g, watch)?).is_one())
    }
}
