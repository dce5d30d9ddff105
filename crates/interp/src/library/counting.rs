//! Dimension, degree, and the monomials that span a quotient ring.

use gbs_kernel::ideal::ColumnSpan;
use gbs_kernel::poly::{self, Staircase};

use super::bases::integer_generator;
use super::elimination::Variables;
use super::infinity::Infinity;
use super::modules::Module;
use crate::declare::Parameter;
use crate::prelude::*;

/// A ring modulo an ideal, given as the ideal, as a ring, or as a module with one generator.
pub(super) struct Cyclic(pub Ideal);

impl Parameter<'_> for Cyclic {
    fn describe() -> String {
        "Ideal or Ring".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let ideal = match value {
            Value::Ring(ring) => Some(Ideal::new(ring, Vec::new())),
            _ => {
                value.as_object::<Ideal>().cloned().or_else(|| value.as_object::<Module>()?.annihilator_of_generator())
            }
        };
        ideal.map(Cyclic)
    }
}

/// A degree, a multidegree or its first entries, or no bound at all.
pub(super) struct Degree(pub Option<Vec<i64>>);

impl Parameter<'_> for Degree {
    fn describe() -> String {
        "ZZ".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let finite = value.as_i64().map(|degree| vec![degree]).or_else(|| Vec::accept(value));
        (finite.is_some() || value.as_object::<Infinity>().is_some()).then_some(Degree(finite))
    }
}

fn dimension(cx: &Session, ideal: &Ideal) -> Result<i64> {
    if !ideal.ring().domain().is_field() && ideal.kernel().is_zero() {
        return Ok(ideal.ring().variables().len() as i64 + 1);
    }
    Ok(match integer_generator(ideal) {
        Some(generator) => -i64::from(generator.is_one()),
        None => ideal.kernel().dimension(cx.watch())?.map_or(-1, |dimension| dimension as i64),
    })
}

fn codimension(whole: i64, part: i64) -> Value {
    if part < 0 { Infinity::Positive.into() } else { (whole - part).into() }
}

/// The monomials outside a staircase with degrees between the bounds, once `shift` is added.
pub(super) fn monomials_between(
    cx: &Session,
    (ring, staircase): (&Ring, &Staircase),
    variables: &[usize],
    (low, high): (&Degree, &Degree),
    shift: &[i128],
) -> Result<Vec<Polynomial>> {
    let length = [low, high].iter().filter_map(|bound| Some(bound.0.as_ref()?.len())).max().unwrap_or(0);
    if length > ring.degree_length().max(1) {
        bail!("a degree in {} has {} entries, not {length}", ring.described(), ring.degree_length());
    }
    let weight = |variable: usize| ring.degrees()[variable][..length].iter().sum::<i64>();
    let is_seen = |variable: &usize| length == 0 || ring.degrees()[*variable][..length].iter().any(|&entry| entry != 0);
    let graded: Vec<_> =
        variables.iter().copied().filter(is_seen).map(|variable| (variable, weight(variable))).collect();
    let shifted = |bound: &Degree| -> Option<Vec<i128>> {
        let shifts = shift.iter().chain(std::iter::repeat(&0));
        Some(bound.0.as_ref()?.iter().zip(shifts).map(|(&entry, shift)| i128::from(entry) - shift).collect())
    };
    let (low, high) = (shifted(low), shifted(high));
    let total = |bound: &Option<Vec<i128>>| bound.as_ref().map(|entries| entries.iter().sum());
    let mut monomials =
        staircase.monomials_outside(&graded, (total(&low), total(&high)), cx.watch()).map_err(too_many)?;
    if let Some(wanted) = high.filter(|high| high.len() > 1 && Some(high) == low.as_ref()) {
        monomials.retain(|monomial| ring.multidegree(monomial).starts_with(&wanted));
    }
    Ok(monomials.iter().map(|monomial| ring.monomial(monomial)).collect())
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

pub(super) fn staircase(cx: &Session, ideal: &Ideal) -> Result<Staircase> {
    Ok(if ideal.kernel().is_zero() {
        Staircase::of_leads(ideal.ring().kernel(), &[], cx.watch())?
    } else {
        ideal.kernel().staircase(cx.watch())?
    })
}

/// Of an ideal as a module: the basis is given by its coefficients in the generators, which `super` multiplies out.
fn ideal_basis(cx: &Session, ideal: &Ideal, bounds: (&Degree, &Degree), variables: &[usize]) -> Result<Matrix> {
    let (ring, relations) = (ideal.ring(), &ideal.ring().relation_ideal());
    let generators = poly::Matrix::from_row(ideal.generators().to_vec());
    let syzygies = ColumnSpan { matrix: &generators, relations }.syzygies(cx.watch())?;
    let staircases = ColumnSpan { matrix: &syzygies, relations }.staircases(cx.watch())?;
    let mut columns = Vec::new();
    for (row, generator) in ideal.generators().iter().enumerate().filter(|(_, generator)| !generator.is_zero()) {
        let shift = ring.multidegree(generator.monomial(0));
        for monomial in monomials_between(cx, (ring, &staircases[row]), variables, bounds, &shift)? {
            let mut column = vec![Polynomial::ZERO; generators.columns()];
            column[row] = monomial;
            columns.push(column);
        }
    }
    Ok(Matrix::new(ring, poly::Matrix::from_columns(generators.columns(), &columns)).into_span_of(generators))
}

fn basis(cx: &Session, of: &Value, bounds: (&Degree, &Degree), variables: Option<Variables>) -> Result<Matrix> {
    let Some(Cyclic(ideal)) = Cyclic::accept(of) else { return Err(cx.wrong_type("a ring or an ideal", of)) };
    let (ring, variables) = (ideal.ring(), chosen(ideal.ring(), variables)?);
    if of.as_object::<Ideal>().is_some() {
        return ideal_basis(cx, &ideal, bounds, &variables);
    }
    Ok(Matrix::row(ring, monomials_between(cx, (ring, &staircase(cx, &ideal)?), &variables, bounds, &[])?))
}

builtin! {
    /// The Krull dimension of a ring, or of the ring modulo an ideal: the dimension of the variety,
    /// or -1 if it is empty.
    ///
    /// > R = QQ[x,y,z]; dim ideal(y - x^2, z - x^3)
    fn dim(cx, I: Cyclic) -> i64 { dimension(cx, &I.0)? }

    /// The dimension of the surrounding ring less that of the ideal or quotient ring.
    ///
    /// > R = QQ[x,y,z]; codim ideal(y - x^2, z - x^3)
    fn codim(cx, R: &Ring) -> Value {
        let whole = R.variables().len() as i64 + i64::from(!R.domain().is_field());
        codimension(whole, dimension(cx, &Ideal::new(R, Vec::new()))?)
    }
    fn codim(cx, I: Cyclic) -> Value {
        codimension(dimension(cx, &Ideal::new(I.0.ring(), Vec::new()))?, dimension(cx, &I.0)?)
    }

    fn degree(cx, I: Cyclic) -> Integer {
        let ideal = I.0.kernel();
        if ideal.is_zero() {
            Integer::ONE
        } else if ideal.ring().degrees().iter().all(|&degree| degree == 1)
            && ideal.in_quickest_order().staircase(cx.watch())?.is_finite()
        {
            ideal.degree(cx.watch())?
        } else {
            ideal.hilbert_numerator(cx.watch())?.multiplicity()
        }
    }

    /// The largest sets of variables of which no leading monomial of the ideal is made, each as a product.
    ///
    /// > R = QQ[x,y,z]; independentSets ideal(x*y, x*z)
    fn independentSets(cx, I: &Ideal; Limit: Option<&Value> = None) -> Vec<Element> {
        let sets = I.kernel().independent_sets(Limit.and_then(usize::accept).unwrap_or(usize::MAX), cx.watch())?;
        let exponents = |set: &Vec<usize>| {
            (0..I.ring().variables().len()).map(|variable| set.contains(&variable).into()).collect::<Vec<u32>>()
        };
        sets.iter().map(|set| I.ring().element(I.ring().monomial(&exponents(set)))).collect()
    }

    /// The monomials that are a vector space basis of a ring: all, those of one degree, or those between two degrees.
    /// For an ideal, `super basis(d, I)` is a basis of its elements of degree `d`.
    ///
    /// > R = QQ[x,y]; basis(R/ideal(x^2, y^2))
    fn basis(cx, R: &Value; Variables: Option<Variables> = None) -> Matrix {
        basis(cx, R, (&Degree(None), &Degree(None)), Variables)?
    }
    fn basis(cx, d: Degree, R: &Value; Variables: Option<Variables> = None) -> Matrix {
        basis(cx, R, (&d, &d), Variables)?
    }
    fn basis(cx, low: Degree, high: Degree, R: &Value; Variables: Option<Variables> = None) -> Matrix {
        basis(cx, R, (&low, &high), Variables)?
    }

    /// The monomials outside the leading ideal, in ascending order. It is an error if they are infinite in number.
    ///
    /// > R = QQ[x,y]; standardMonomials ideal(x^2 - y, y^2 - 1)
    fn standardMonomials(cx, I: &Ideal) -> Vec<Element> {
        I.ring().elements(&I.kernel().standard_monomials(cx.watch()).map_err(too_many)?)
    }
}
