//! The monomials that span a ring or a module, degree by degree.

use gbs_kernel::poly::{self};

use crate::algebra::{monomials_between, of_ideal, too_many};
use crate::argument::{Degree, Graded, Variables};
use crate::declare::Parameter;
use crate::prelude::*;

fn chosen(ring: &Ring, variables: Option<Variables>) -> Result<Vec<usize>> {
    let mut indices =
        variables.map_or_else(|| Ok((0..ring.variable_count()).collect()), |chosen| chosen.indices(ring))?;
    indices.sort_unstable();
    indices.dedup();
    Ok(indices)
}

/// The basis is given by its coefficients in the generators, which `super` multiplies out.
fn basis(cx: &Interpreter, of: &Value, bounds: [&Degree; 2], variables: Option<Variables>) -> Result<Matrix> {
    let module = match (of.as_object(), of.as_object::<Module>(), Graded::accept(of)) {
        (Some(ideal), ..) => of_ideal(ideal),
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
        let monomials = monomials_between(cx.watch(), (ring, staircase), &variables, bounds.map(shifted))?;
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
    fn standardMonomials(cx, I: &Ideal) -> List<Element> {
        I.ring().elements(&I.kernel().standard_monomials(cx.watch()).map_err(too_many)?).into()
    }
}
