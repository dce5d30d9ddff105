//! Telling a Gröbner basis, and going from it to a minimal one, and on to the reduced one.

use super::Buchberger;
use crate::poly::{Polynomial, Ring, monomial};
use crate::{Result, Watch};

/// Buchberger's criterion, up to the first pair that fails it.
pub fn is_groebner(ring: &Ring, list: &[Polynomial], watch: &Watch) -> Result<bool> {
    let mut algorithm = Buchberger::refined(ring, list)?;
    while algorithm.basis().len() == list.len() && algorithm.step(watch)?.is_some() {}
    Ok(algorithm.basis().len() == list.len())
}

/// For each element, a kept one whose leading monomial divides its own, if there is any.
/// Of two with the same leading monomial, the earlier is kept.
pub fn redundancies(basis: &[Polynomial]) -> Vec<Option<usize>> {
    let displaces =
        |keeper: usize, index: usize| match (basis[keeper].leading_monomial(), basis[index].leading_monomial()) {
            (Some(divisor), Some(lead)) => monomial::divides(divisor, lead) && (keeper < index || divisor != lead),
            _ => false,
        };
    let all = 0..basis.len();
    let kept: Vec<usize> = all.clone().filter(|&index| !all.clone().any(|other| displaces(other, index))).collect();
    all.map(|index| kept.iter().copied().find(|&keeper| displaces(keeper, index))).collect()
}

/// The nonzero elements that are not redundant, made monic.
pub fn minimal_basis(ring: &Ring, basis: &[Polynomial]) -> Result<Vec<Polynomial>> {
    super::division::require_division(ring)?;
    let kept = basis.iter().zip(redundancies(basis)).filter(|(f, reason)| !f.is_zero() && reason.is_none());
    kept.map(|(f, _)| ring.monic(f)).collect()
}

/// Replaces each element of a minimal basis in turn by its remainder on division by the others.
pub fn reduce_tails(ring: &Ring, minimal: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
    let mut basis = minimal.to_vec();
    for index in 0..basis.len() {
        let f = std::mem::take(&mut basis[index]);
        basis[index] = ring.divide(&f, &basis, watch)?.1;
    }
    Ok(basis)
}
