//! Reduced Gröbner bases and normal forms.

mod betti;
mod buchberger;
mod certify;
mod chain;
mod dehomogenize;
mod f4;
pub(crate) mod fglm;
mod frame;
mod goal;
mod homogeneous;
mod integers;
mod leads;
pub(crate) mod lift;
mod minimal;
mod normal_form;
mod pairs;
mod reduce;
mod route;
mod sugar;
#[cfg(test)]
mod tests;
pub mod textbook;
mod vectors;

pub(crate) use betti::{Table, betti_numbers};
pub(crate) use buchberger::basis_up_to;
pub(crate) use chain::{Chain, ChainTrace};
pub(crate) use f4::{Coefficients, Summed};
pub(crate) use frame::{Grading, in_order};
pub(crate) use goal::Goal;
pub(crate) use integers::strong_basis;
pub(crate) use minimal::minimal_maps;
pub(crate) use normal_form::NormalForms;
use route::Request;
pub use route::Strategy;
pub(crate) use route::suits_buchberger;
pub(crate) use vectors::{is_modular, reach};

use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// The reduced basis, ascending by leading monomial. Over a field each element is [`Ring::primitive`].
///
/// Over ZZ the basis is strong: some leading term, coefficient included, divides that of each element of the ideal.
/// Leading coefficients are positive, and every other term is the remainder of least absolute value.
pub fn basis(ring: &Ring, generators: &[Polynomial], strategy: Strategy, watch: &Watch) -> Result<Vec<Polynomial>> {
    Request { ring, eliminated: 0, watch }.basis(generators, strategy)
}

/// The elements of the reduced basis that are free of the first `eliminated` variables, in an order that eliminates
/// these. The others, which are usually far larger, are never lifted to QQ.
pub(crate) fn eliminants(
    ring: &Ring,
    generators: &[Polynomial],
    eliminated: usize,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    Ok(free_part(Request { ring, eliminated, watch }.basis(generators, Strategy::Automatic)?, eliminated))
}

/// The same over a field, if exact arithmetic finds them within one part in `share` of a few milliseconds.
pub(crate) fn quick_eliminants(
    ring: &Ring,
    generators: &[Polynomial],
    eliminated: usize,
    share: u64,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    ring.require_well_order()?;
    let budget = Request { ring, eliminated, watch }.budget(generators) / share;
    Ok(buchberger::basis_within(ring, generators, budget, watch)?.map(|basis| free_part(basis, eliminated)))
}

fn free_part(mut basis: Vec<Polynomial>, eliminated: usize) -> Vec<Polynomial> {
    basis.retain(|f| f.monomial(0)[..eliminated].iter().all(|&exponent| exponent == 0));
    basis
}
