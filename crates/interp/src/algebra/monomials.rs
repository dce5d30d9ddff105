//! The monomials of a ring in a range of degrees.

use gbs_kernel::Watch;
use gbs_kernel::poly::Staircase;

use super::Multidegree;
use crate::base::{Error, Result};
use crate::value::Ring;

/// The monomials in some variables outside a staircase, with degrees between the bounds.
pub(crate) fn monomials_between(
    watch: &Watch,
    (ring, staircase): (&Ring, &Staircase),
    variables: &[usize],
    [low, high]: [Option<Multidegree>; 2],
) -> Result<Vec<Vec<u32>>> {
    let length = [&low, &high].into_iter().flatten().map(|bound| bound.0.len()).max().unwrap_or(0);
    let is_exact = length == ring.degree_length() && low == high;
    let heft = ring.heft().filter(|_| is_exact).unwrap_or_else(|| vec![1; length]);
    let weights = ring.variable_weights(&heft)?;
    let is_seen = |variable: &usize| length == 0 || ring.degrees()[*variable][..length].iter().any(|&entry| entry != 0);
    let graded: Vec<_> =
        variables.iter().copied().filter(is_seen).map(|variable| (variable, weights[variable])).collect();
    let weight = |bound: &Option<Multidegree>| {
        let weight = bound.as_ref().map(|bound| bound.weight(&heft).to_i64().map(i128::from));
        weight.map(|weight| weight.ok_or_else(|| Error::new("this degree is too large"))).transpose()
    };
    let mut monomials =
        staircase.monomials_outside(&graded, (weight(&low)?, weight(&high)?), watch).map_err(too_many)?;
    if let Some(wanted) = high.filter(|high| length > 1 && Some(high) == low.as_ref()) {
        monomials.retain(|monomial| Multidegree::of_monomial(ring, monomial).0.starts_with(&wanted.0));
    }
    Ok(monomials)
}

/// The monomials of one degree outside a staircase, in all the variables of a tower.
pub(crate) fn monomials_of_degree(
    watch: &Watch,
    ring: &Ring,
    staircase: &Staircase,
    degree: &Multidegree,
) -> Result<Vec<Vec<u32>>> {
    let variables = Vec::from_iter(0..ring.variables().len());
    monomials_between(watch, (ring, staircase), &variables, [Some(degree.clone()), Some(degree.clone())])
}

pub(crate) fn too_many(error: gbs_kernel::Error) -> Error {
    let is_infinite = matches!(error, gbs_kernel::Error::Invalid(_));
    let error = Error::from(error);
    if is_infinite { error.hint("the dimension is positive; `basis(d, R/I)` gives those of degree d") } else { error }
}
