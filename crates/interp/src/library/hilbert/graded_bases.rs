//! The monomials that span a ring or a module, degree by degree.

use super::shared::advised;
use crate::argument::Degree;
use crate::prelude::*;

const TOO_MANY: &str = "the dimension is positive; `basis(d, R/I)` gives those of degree d";

type Bounds = [Option<Multidegree>; 2];

/// Of a map, it is the one between the spans of the two bases.
fn basis(cx: &Interpreter, of: &Value, bounds: Bounds, chosen: Option<Variables>) -> Result<Map> {
    let Some(map) = Map::accept(of) else {
        let AsModule(module) = cx.read_as("a ring, an ideal or a module", of)?;
        return Ok(monomials(cx, &module, bounds, chosen.as_ref())?.into());
    };
    let ([target, source], watch) = (map.ends(), cx.watch());
    ensure!(map.is_homogeneous(), "only a homogeneous map has a part in each degree");
    let raised = bounds.clone().map(|bound| bound.map(|bound| &bound + map.degree()));
    let from = monomials(cx, &source, bounds, chosen.as_ref())?.image(watch)?;
    Ok(map.with(map.induced(&monomials(cx, &target, raised, chosen.as_ref())?.image(watch)?, &from, watch)?))
}

/// The basis is given by its coefficients in the generators, which `super` multiplies out.
fn monomials(cx: &Interpreter, module: &Module, bounds: Bounds, chosen: Option<&Variables>) -> Result<Matrix> {
    let (ring, lengths) = (module.ring(), bounds.iter().flatten().map(|bound| bound.entries().len()));
    if let Some(length) = lengths.max().filter(|&length| length > ring.degree_length().max(1)) {
        return Err(ring.wrong_degree_length(length));
    }
    let mut variables = chosen.map_or_else(|| Ok((0..ring.variables().len()).collect()), |all| all.indices(ring))?;
    variables.sort_unstable();
    variables.dedup();
    let (basis, left_out) = module.monomial_basis(bounds, &variables, cx.watch()).map_err(advised(TOO_MANY))?;
    if let Some(&variable) = left_out.first().filter(|&&variable| variable < ring.variable_count()) {
        let name = ring.variable(variable).brief();
        cx.warn(error!("a basis would be infinite, so variables of degree 0 such as {name} are left out";
            hint: "these monomials only generate over those variables; `Variables => ...` chooses others"));
    }
    Ok(module.with(basis))
}

builtin! {
    /// The monomials that are a vector space basis of a ring or module: all, those of one degree, or those between
    /// two degrees. For an ideal, `super basis(d, I)` is a basis of its elements of degree `d`.
    /// For a map, it is the matrix between the bases of the source and the target.
    /// If `d` gives only the first entries of a multidegree, variables that are 0 in those count as coefficients.
    ///
    /// > R = QQ[x,y]; basis(R/ideal(x^2, y^2))
    fn basis(cx, R: &Value; Variables: Option<Variables> = None) -> Map { basis(cx, R, [None, None], Variables)? }
    fn basis(cx, d: Multidegree, R: &Value; Variables: Option<Variables> = None) -> Map {
        basis(cx, R, [Some(d.clone()), Some(d)], Variables)?
    }
    fn basis(cx, low: Degree<false>, high: Degree, R: &Value; Variables: Option<Variables> = None) -> Map {
        basis(cx, R, [low.0, high.0], Variables)?
    }

    /// The monomials outside the leading ideal, in ascending order. It is an error if they are infinite in number.
    ///
    /// > R = QQ[x,y]; standardMonomials ideal(x^2 - y, y^2 - 1)
    fn standardMonomials(cx, I: &Ideal) -> List<Element> {
        I.ring().elements(&I.kernel().standard_monomials(cx.watch()).map_err(advised(TOO_MANY))?).into()
    }
}
