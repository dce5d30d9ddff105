//! The monomials that span a ring or a module, degree by degree.

use gbs_kernel::poly::{self, Staircase};

use super::elimination::Variables;
use super::graded::Graded;
use super::infinity::Infinity;
use crate::declare::Parameter;
use crate::prelude::*;

/// A degree, a multidegree or its first entries, or no bound at all.
pub(super) struct Degree(pub Option<Multidegree>);

impl Parameter<'_> for Degree {
    fn describe() -> String {
        "ZZ".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let finite = Multidegree::accept(value);
        (finite.is_some() || value.as_object::<Infinity>().is_some()).then_some(Degree(finite))
    }
}

/// The monomials in some variables outside a staircase, with degrees between the bounds.
fn monomials_between(
    cx: &Session,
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
        staircase.monomials_outside(&graded, (weight(&low)?, weight(&high)?), cx.watch()).map_err(too_many)?;
    if let Some(wanted) = high.filter(|high| length > 1 && Some(high) == low.as_ref()) {
        monomials.retain(|monomial| Multidegree::of_monomial(ring, monomial).0.starts_with(&wanted.0));
    }
    Ok(monomials)
}

/// The monomials of one degree outside a staircase, in all the variables of a tower.
pub(super) fn monomials_of_degree(
    cx: &Session,
    ring: &Ring,
    staircase: &Staircase,
    degree: &Multidegree,
) -> Result<Vec<Vec<u32>>> {
    let variables = Vec::from_iter(0..ring.variables().len());
    monomials_between(cx, (ring, staircase), &variables, [Some(degree.clone()), Some(degree.clone())])
}

fn too_many(error: gbs_kernel::Error) -> Error {
    let is_infinite = matches!(error, gbs_kernel::Error::Invalid(_));
    let error = Error::from(error);
    if is_infinite { error.hint("the dimension is positive; `basis(d, R/I)` gives those of degree d") } else { error }
}

fn chosen(ring: &Ring, variables: Option<Variables>) -> Result<Vec<usize>> {
    let mut indices =
        variables.map_or_else(|| Ok((0..ring.variable_count()).collect()), |chosen| chosen.indices(ring))?;
    indices.sort_unstable();
    indices.dedup();
    Ok(indices)
}

/// The basis is given by its coefficients in the generators, which `super` multiplies out.
fn basis(cx: &Session, of: &Value, bounds: [&Degree; 2], variables: Option<Variables>) -> Result<Matrix> {
    let module = match (of.as_object(), of.as_object::<Module>(), Graded::accept(of)) {
        (Some(ideal), ..) => super::modules::of_ideal(ideal),
        (_, Some(module), _) => module.clone(),
        (.., Some(ring)) => Module::of_rank(ring.ring(), 1)?,
        _ => return Err(cx.wrong_type("a ring, an ideal or a module", of)),
    };
    let (ring, shifts) = (module.ring(), module.degrees());
    if let Some(bound) =
        bounds.iter().flat_map(|bound| &bound.0).find(|bound| bound.0.len() > ring.degree_length().max(1))
    {
        return Err(ring.wrong_degree_length(bound.0.len()));
    }
    let (variables, mut places) = (chosen(ring, variables)?, Vec::new());
    for (row, staircase) in module.presentation(cx.watch())?.staircases(cx.watch())?.iter().enumerate() {
        let shifted = |bound: &Degree| {
            let shift = shifts[row].0.iter().chain([&Integer::ZERO]);
            Some(Multidegree(bound.0.as_ref()?.0.iter().zip(shift).map(|(entry, shift)| entry - shift).collect()))
        };
        let monomials = monomials_between(cx, (ring, staircase), &variables, bounds.map(shifted))?;
        places.extend(monomials.into_iter().map(|monomial| (row, monomial)));
    }
    check_length(places.len().saturating_mul(shifts.len()))?;
    let entry = |row, j: usize| if places[j].0 == row { ring.monomial(&places[j].1) } else { Polynomial::ZERO };
    Ok(Matrix::new(ring, poly::Matrix::from_fn(shifts.len(), places.len(), entry)).into_module(&module))
}

builtin! {
    /// The monomials that are a vector space basis of a ring or module: all, those of one degree, or those between
    /// two degrees. For an ideal, `super basis(d, I)` is a basis of its elements of degree `d`.
    ///
    /// > R = QQ[x,y]; basis(R/ideal(x^2, y^2))
    fn basis(cx, R: &Value; Variables: Option<Variables> = None) -> Matrix {
        basis(cx, R, [&Degree(None); 2], Variables)?
    }
    fn basis(cx, d: Degree, R: &Value; Variables: Option<Variables> = None) -> Matrix {
        basis(cx, R, [&d, &d], Variables)?
    }
    fn basis(cx, low: Degree, high: Degree, R: &Value; Variables: Option<Variables> = None) -> Matrix {
        basis(cx, R, [&low, &high], Variables)?
    }

    /// The monomials outside the leading ideal, in ascending order. It is an error if they are infinite in number.
    ///
    /// > R = QQ[x,y]; standardMonomials ideal(x^2 - y, y^2 - 1)
    fn standardMonomials(cx, I: &Ideal) -> Vec<Element> {
        I.ring().elements(&I.kernel().standard_monomials(cx.watch()).map_err(too_many)?)
    }
}
