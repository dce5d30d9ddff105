//! Bases over a field of parameters or a number field, from their values at *points*: residues modulo a prime, put for
//! the field's generators. The cost follows the size of the answer, and not that of anything on the way to it.
//!
//! | File | Job |
//! | --- | --- |
//! | `family` | replays one trace at any point, and checks a result at witnesses |
//! | `parameters` | the route for rational functions |
//! | `survey` | finds their degrees, and which of them share a denominator |
//! | `zippel`, `samples` | interpolate them, one parameter after another |
//! | `line`, `support` | interpolate in one parameter, and on known monomials in the earlier ones |
//! | `numbers` | the route for algebraic numbers |
//! | `roots` | finds the primes at which their polynomial splits |
//! | `adjoined` | stands in for its roots at other primes |
//!
//! The coefficients of the basis, but for the leading 1s, are numbered throughout from 1. Both routes write them as
//! *bundles*: polynomials whose first exponent is such a number, followed by the exponents of the field's generators.
//! The terms with number 0 lead, and are the denominator of all the other numerators in their bundle.

mod adjoined;
mod family;
mod line;
mod numbers;
mod parameters;
mod roots;
mod samples;
mod support;
mod survey;
#[cfg(test)]
mod tests;
mod zippel;

use super::free_fractions;
use crate::factor::algebraic::AlgebraicField;
use crate::field::Domain;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// After so many unlucky tries at a step the cause is not chance: the prime is too small, or the field is not one.
const TRIES: usize = 8;
/// A whole attempt is made only so many times.
const ATTEMPTS: usize = 3;
/// A witness costs only one point, so there are never fewer than the most that a lift over QQ starts with.
const WITNESSES: usize = 3;
/// Beyond this degree, in the variables or the field's generators, dense work loses to exact arithmetic.
const HIGHEST_DEGREE: u64 = 1000;
/// Modulo a smaller prime too many points are unlucky.
const LEAST_PRIME: u32 = 500;

/// Whether there are enough points for the coefficients of this ring.
pub(super) fn suits(ring: &Ring) -> bool {
    match (free_fractions(ring), ring.domain().downcast::<AlgebraicField>()) {
        (Some(field), _) => match field.ring().domain() {
            Domain::Prime(field) => field.prime() >= LEAST_PRIME,
            below => matches!(below, Domain::Integers | Domain::Rationals),
        },
        (_, Some(field)) => *field.ring().domain() == Domain::Rationals,
        _ => false,
    }
}

/// What [`crate::groebner::eliminants`] gives, in a ring that [`suits`]. `None` leaves it to another route.
pub(super) fn eliminants(
    ring: &Ring,
    generators: &[Polynomial],
    eliminated: usize,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    let family = family::Family::new(ring, generators, eliminated)?;
    if family.flat.iter().any(|f| f.total_degree() > HIGHEST_DEGREE) {
        return Ok(None);
    }
    match (free_fractions(ring), ring.domain().downcast::<AlgebraicField>()) {
        (Some(field), _) => parameters::basis(&family, field, watch),
        (_, Some(field)) => numbers::basis(&family, field, watch),
        _ => Ok(None),
    }
}

/// The result of the first try that is not unlucky.
fn persist<T>(mut step: impl FnMut() -> Result<Option<T>>) -> Result<Option<T>> {
    (0..TRIES).find_map(|_| step().transpose()).transpose()
}
