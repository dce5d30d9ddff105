//! Division with remainder, and Euclid's algorithm with cofactors, over a field.

use super::algebraic::with_field;
use super::dense::Univariate;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// Below this many terms, sparse division is as quick and needs no conversion.
const DENSE_TERMS: usize = 64;
/// A polynomial counts as dense if it has one term in so many.
const DENSE_SPACING: u64 = 4;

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
    with_field!(ring.domain(), |field| {
        let line = Univariate::new(field, watch);
        let (f, g) = (line.read(f, variable)?, line.read(g, variable)?);
        let (gcd, r) = line.half_extended_gcd(&f, &g)?;
        let r = if gcd.is_empty() { Vec::new() } else { r };
        let s = if g.is_empty() { Vec::new() } else { line.div(&line.sub(&gcd, &line.mul(&r, &f)), &g)? };
        ring.domain().checked([gcd, r, s].map(|part| line.write(&part, ring, variable)))
    })
}
