//! Gröbner bases over an extension. Where it has enough [`points`], they give the basis. Otherwise the extension's
//! generators become last variables over the field below, where a basis in the product order is one over the
//! extension too.

use super::{FractionField, free_fractions, points};
use crate::compact::TryVec;
use crate::factor::algebraic::AlgebraicField;
use crate::groebner::{self, Strategy};
use crate::poly::{Polynomial, Ring, monomial};
use crate::{Result, Watch};

/// A finite field of higher degree would multiply the work below, more than its own slow arithmetic costs.
const HIGHEST_FINITE_DEGREE: usize = 4;
/// Points are quick even on small input, so exact arithmetic gets one part in so many of its usual budget before them.
/// That is divided again by the number of parameters, with which its gcds grow dearer.
const EXACT_SHARE: u64 = 4;

/// For an ideal over an extension, the ring over the field below and generators of its preimage there.
pub(crate) fn flatten(ring: &Ring, generators: &[Polynomial]) -> Result<Option<(Ring, Vec<Polynomial>)>> {
    let domain = ring.domain();
    let (flat, mut flattened, relations) =
        match (domain.downcast::<FractionField>(), domain.downcast::<AlgebraicField>()) {
            (Some(field), _) => {
                let flat = field.flattened(ring);
                let flattened = generators.iter().map(|f| field.flatten(&flat, f)).try_vec()?;
                (flat, flattened, field.relations())
            }
            (_, Some(field)) => {
                let flat = field.flattened(ring);
                let flattened = generators.iter().map(|f| field.flatten(&flat, f)).collect();
                (flat, flattened, field.relations())
            }
            _ => return Ok(None),
        };
    let places: Vec<_> = (ring.variables()..flat.variables()).map(Some).collect();
    flattened.extend(relations.iter().map(|f| flat.rename(f, &places)));
    domain.checked(Some((flat, flattened)))
}

/// A polynomial of the ring that [`flatten`] gives, read in `ring`.
pub(crate) fn unflatten(ring: &Ring, f: &Polynomial) -> Result<Polynomial> {
    match (ring.domain().downcast::<FractionField>(), ring.domain().downcast::<AlgebraicField>()) {
        (Some(field), _) => ring.domain().checked(field.unflatten(ring, f)),
        (_, Some(field)) => field.unflatten(ring, f),
        _ => Ok(ring.reorder(f)),
    }
}

/// What [`groebner::eliminants`] gives, over any field.
pub(crate) fn eliminants(
    ring: &Ring,
    generators: &[Polynomial],
    eliminated: usize,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    if points::suits(ring) && !watch.certifies() && !groebner::suits_buchberger(ring, generators) {
        let share = EXACT_SHARE * free_fractions(ring).map_or(1, |field| field.ring().variables().max(1) as u64);
        if let Some(basis) = groebner::quick_eliminants(ring, generators, eliminated, share, watch)? {
            return Ok(basis);
        }
        if let Some(basis) = points::eliminants(ring, generators, eliminated, watch)? {
            return Ok(basis);
        }
    }
    let is_direct = generators.iter().all(|f| f.total_degree() <= 1)
        || ring.domain().words().is_some_and(|field| field.is_quick() || field.degree() > HIGHEST_FINITE_DEGREE);
    let Some((flat, flattened)) = flatten(ring, generators)?.filter(|_| !is_direct) else {
        return groebner::eliminants(ring, generators, eliminated, watch);
    };
    if let Some(basis) = groebner::quick_eliminants(ring, generators, eliminated, 1, watch)? {
        return Ok(basis);
    }
    let mut basis: Vec<Polynomial> = Vec::new();
    for f in eliminants(&flat, &flattened, eliminated, watch)? {
        if basis.iter().any(|g| monomial::divides(g.monomial(0), &f.monomial(0)[..ring.variables()])) {
            continue;
        }
        let remainder = ring.divide(&unflatten(ring, &f)?, &basis, watch)?.1;
        if !remainder.is_zero() {
            basis.push(ring.monic(&remainder)?);
        }
    }
    Ok(basis)
}

/// What [`groebner::basis`] gives, over any field.
pub(crate) fn basis(
    ring: &Ring,
    generators: &[Polynomial],
    strategy: Strategy,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    match (strategy, ring.domain()) {
        (Strategy::Automatic, crate::field::Domain::Extension(_)) => eliminants(ring, generators, 0, watch),
        _ => groebner::basis(ring, generators, strategy, watch),
    }
}
