//! Taking a polynomial apart into terms, monomials and coefficients.

use gbs_kernel::field::Scalar;
use gbs_kernel::poly;
use rustc_hash::FxHashMap;

use super::gathering::generators;
use crate::declare::Parameter;
use crate::library::rings::quotients::presentation;
use crate::prelude::*;
use crate::value::{Infinity, position, spliced};

fn terms(f: &Element) -> Vec<Polynomial> {
    terms_in(f, f.ring.variable_count())
}

/// The terms when only the first so many of the kernel's variables count as variables.
fn terms_in(f: &Element, own: usize) -> Vec<Polynomial> {
    let flat: Vec<_> = f.polynomial.terms().collect();
    flat.chunk_by(|a, b| a.0[..own] == b.0[..own])
        .map(|alike| f.ring.kernel().from_terms(alike.iter().cloned()))
        .collect()
}

/// Which of the kernel's variables count as variables, and not as part of the coefficients.
fn chosen(cx: &Interpreter, ring: &Ring, variables: Option<&Value>) -> Result<Vec<bool>> {
    ring.require_terms()?;
    let all = 0..ring.variables().len();
    let Some(variables) = variables else { return Ok(all.map(|i| i < ring.variable_count()).collect()) };
    let index = |x: &Value| match (x, x.as_i64()) {
        (Value::Element(x), _) => ring.index_of(x),
        (_, Some(i)) => position(i, ring.variables().len()),
        _ => Err(cx.wrong_type("a variable", x)),
    };
    let listed = spliced(variables.as_items().unwrap_or(std::slice::from_ref(variables)), false)?;
    let indices = listed.iter().map(index).collect::<Result<Vec<_>>>()?;
    Ok(all.map(|i| indices.contains(&i)).collect())
}

/// The exponents of the variables that are chosen, or of those that are not.
fn masked(monomial: &[u32], chosen: &[bool], wanted: bool) -> Vec<u32> {
    monomial.iter().zip(chosen).map(|(&exponent, &is_chosen)| if is_chosen == wanted { exponent } else { 0 }).collect()
}

/// The monomials in the chosen variables that occur, each as a column with one entry: descending, from the last row up.
fn monomials(matrix: &Matrix, chosen: &[bool]) -> Result<Matrix> {
    let (ring, mut places) = (matrix.ring(), Vec::new());
    for row in (0..matrix.rows()).rev() {
        let occurring = matrix.kernel().row(row).iter().flat_map(Polynomial::monomials);
        let mut all: Vec<Vec<u32>> = occurring.map(|monomial| masked(monomial, chosen, true)).collect();
        all.sort_by(|a, b| ring.kernel().order().compare(b, a));
        all.dedup();
        places.extend(all.into_iter().map(|monomial| (row, monomial)));
    }
    let entry = |row, j: usize| if places[j].0 == row { ring.monomial(&places[j].1) } else { Polynomial::ZERO };
    Ok(matrix.with(Matrix::from_fn(ring, matrix.rows(), places.len(), entry)?.onto(matrix.target_degrees())))
}

/// A matrix of monomials, and the one by which it must be multiplied to give `matrix`.
fn coefficients(
    cx: &Interpreter,
    matrix: &Matrix,
    variables: Option<&Value>,
    given: Option<&Value>,
) -> Result<(Matrix, Matrix)> {
    let (ring, width) = (matrix.ring(), matrix.columns());
    let chosen = chosen(cx, ring, variables)?;
    let monomials = match (given, given.and_then(Value::as_object::<Matrix>)) {
        (_, Some(given)) if given.rows() == matrix.rows() => given.promote(ring)?,
        (Some(given), _) if matrix.rows() == 1 => {
            let (source, all) = generators(cx, given)?;
            Matrix::row(ring, ring.promote_from(&source, &all)?)
        }
        (Some(_), _) => bail!("the monomials must be a matrix of {} rows", matrix.rows()),
        (None, _) => monomials(matrix, &chosen)?,
    };
    let is_monomial = |m: &Polynomial| *m == ring.monomial(&masked(m.monomial(0), &chosen, true));
    if let Some(other) = monomials.entries().iter().find(|m| given.is_some() && !m.is_zero() && !is_monomial(m)) {
        bail!("{} is not a monomial in the variables", Value::from(ring.element(other.clone())).brief());
    }
    let count = monomials.columns();
    let listed = monomials.entries().iter().enumerate();
    let places: FxHashMap<(usize, &[u32]), usize> =
        listed.filter_map(|(k, m)| Some(((k / count, m.leading_monomial()?), k % count))).collect();
    let mut cells = vec![Vec::new(); check_length(count.saturating_mul(width))?];
    for (k, f) in matrix.entries().iter().enumerate() {
        for (monomial, coefficient) in f.terms() {
            if let Some(place) = places.get(&(k / width, &*masked(monomial, &chosen, true))) {
                cells[place * width + k % width].push((masked(monomial, &chosen, false), coefficient));
            }
        }
    }
    let entries = cells.into_iter().map(|terms| ring.kernel().from_terms(terms)).collect();
    let (target, source) = (monomials.source_degrees().to_vec(), matrix.source_degrees().to_vec());
    Ok((monomials, matrix.with(Matrix::new(ring, poly::Matrix::new(count, width, entries)).between(target, source))))
}

fn row_of(f: Element) -> Matrix {
    Matrix::row(&f.ring, vec![f.polynomial])
}

/// The terms whose weight lies between two bounds. The weights are the first entries of the degrees, unless given.
fn part(f: &Element, low: Option<i64>, high: Option<i64>, weights: Option<&[i64]>) -> Element {
    let degrees = first_degrees(f.ring.degrees());
    let within = |monomial: &[u32]| {
        let weight = weight(monomial, weights.unwrap_or(&degrees));
        low.is_none_or(|low| weight >= i128::from(low)) && high.is_none_or(|high| weight <= i128::from(high))
    };
    f.ring.element(f.polynomial.filter(within))
}

fn weight(monomial: &[u32], weights: &[i64]) -> i128 {
    monomial.iter().zip(weights).map(|(&exponent, &weight)| i128::from(exponent) * i128::from(weight)).sum()
}

/// An integer, or null or infinity for no bound.
struct Bound(Option<i64>);

impl Parameter<'_> for Bound {
    const BREADTH: f32 = 2.0;

    fn describe() -> String {
        "ZZ".to_owned()
    }

    fn accept(value: &Value) -> Option<Bound> {
        let infinite = |end: &Infinity| Some(if *end == Infinity::Positive { i64::MAX } else { i64::MIN });
        value.as_object().map(infinite).or_else(|| Parameter::accept(value)).map(Bound)
    }
}

fn first_degrees(degrees: &[Vec<i64>]) -> Vec<i64> {
    degrees.iter().map(|degree| degree.first().copied().unwrap_or(0)).collect()
}

fn weight_range(f: &Element, weights: &[i64]) -> Value {
    let all = f.polynomial.monomials().map(|monomial| Integer::from(weight(monomial, weights)));
    (all.clone().min(), all.max()).into()
}

builtin! {
    /// The number of terms.
    ///
    /// > R = QQ[x,y]; size (x + y)^5
    fn size(_, f: &Element) -> usize {
        if f.ring.variable_count() == f.ring.variables().len() { f.polynomial.len() } else { f.terms().len() }
    }

    /// The terms, in descending order.
    ///
    /// > R = QQ[x,y]; terms(x^2 - 3*y + 1)
    fn terms(_, f: Element) -> List<Element> { f.ring.elements(&terms(f.as_polynomial()?)).into() }
    fn terms(_, K: &Ring, f: &Element) -> List<Element> {
        if !f.as_polynomial()?.ring.contains(K) {
            return Err(crate::algebra::different_rings(K, &f.ring));
        }
        f.ring.elements(&terms_in(f, f.ring.variables().len() - K.variables().len().min(f.ring.variables().len()))).into()
    }

    /// The sum of n terms, from the one at position i.
    ///
    /// > R = QQ[x]; someTerms((x + 1)^4, 1, 2)
    fn someTerms(_, f: &Element, i: i64, n: i64) -> Element {
        let terms = terms(f.as_polynomial()?);
        let from_start = |index: i64| if index < 0 { index + terms.len() as i64 } else { index };
        let wanted = from_start(i)..=from_start(i.saturating_add(n).saturating_sub(1));
        let chosen = terms.iter().zip(0..).filter(|(_, index)| n != 0 && wanted.contains(index));
        f.ring.element(f.ring.kernel().sum(chosen.map(|(term, _)| term)))
    }

    /// The exponents of each term.
    ///
    /// > R = QQ[x,y]; exponents(x^2*y + y^3)
    fn exponents(_, f: &Element) -> List<Vec<u32>> {
        f.as_polynomial()?.terms().into_iter().map(|(monomial, _)| monomial.to_vec()).collect()
    }

    /// The exponents and the coefficient of each term.
    ///
    /// > R = QQ[x,y]; listForm(3*x^2*y - 1)
    fn listForm(_, f: &Element) -> List<(Vec<u32>, Element)> {
        f.as_polynomial()?.terms().into_iter().map(|(m, c)| (m.to_vec(), c)).collect()
    }

    /// The coefficient of a monomial.
    ///
    /// > R = QQ[x,y]; coefficient(x*y, (x + y)^2)
    fn coefficient(_, m: Element, f: Element) -> Element {
        let (ring, m, f) = m.beside(&f)?;
        ring.require_terms()?;
        let own = ring.variable_count();
        if m.len() != 1 || m.coefficient(0) != Scalar::ONE || m.monomial(0)[own..].iter().any(|&e| e > 0) {
            bail!("{} is not a monomial", Value::from(ring.element(m)).brief());
        }
        ring.element(f.filter(|monomial| monomial[..own] == m.monomial(0)[..own])).leading_coefficient()
    }

    /// The monomials that occur, as a matrix of one row.
    ///
    /// > R = QQ[x,y]; monomials(3*x^2*y - y + 5)
    fn monomials(cx, f: Element; Variables: Option<&Value> = None) -> Matrix {
        monomials(&row_of(f.clone()), &chosen(cx, &f.ring, Variables)?)?
    }
    fn monomials(cx, M: &Matrix; Variables: Option<&Value> = None) -> Matrix {
        monomials(M, &chosen(cx, M.ring(), Variables)?)?
    }

    /// The row of monomials and the column of their coefficients. `Variables` says which are variables.
    /// `Monomials` lists those that are wanted, and any other term is left out.
    ///
    /// > R = QQ[a,x]; coefficients(a*x^2 + x^2 - a, Variables => {x})
    fn coefficients(
        cx, f: Element; Variables: Option<&Value> = None, Monomials: Option<&Value> = None
    ) -> (Matrix, Matrix) {
        coefficients(cx, &row_of(f), Variables, Monomials)?
    }
    fn coefficients(
        cx, M: &Matrix; Variables: Option<&Value> = None, Monomials: Option<&Value> = None
    ) -> (Matrix, Matrix) {
        coefficients(cx, M, Variables, Monomials)?
    }

    /// The terms of one degree, or of the degrees between two bounds. A list of weights may replace the degrees.
    ///
    /// > R = QQ[x,y]; part(2, (x + y + 1)^3)
    fn part(_, d: i64, f: &Element) -> Element { part(f.as_polynomial()?, Some(d), Some(d), None) }
    fn part(_, d: Vec<i64>, f: &Element) -> Element {
        let length = presentation(&f.ring)?.1.degrees.first().map_or(0, Vec::len);
        if d.len() != length && d.len() != f.ring.degree_length() {
            return Err(f.ring.wrong_degree_length(d.len()));
        }
        let has_degree = |monomial: &[u32]| {
            f.ring.graded().monomial_degree(monomial).entries().iter().zip(&d).all(|(a, &b)| *a == b.into())
        };
        f.ring.element(f.polynomial.filter(has_degree))
    }
    fn part(_, low: Bound, high: Bound, f: &Element) -> Element { part(f.as_polynomial()?, low.0, high.0, None) }
    fn part(_, d: i64, weights: Vec<i64>, f: &Element) -> Element {
        part(f.as_polynomial()?, Some(d), Some(d), Some(&weights))
    }
    fn part(_, low: Bound, high: Bound, weights: Vec<i64>, f: &Element) -> Element {
        part(f.as_polynomial()?, low.0, high.0, Some(&weights))
    }

    /// The ideal of the coefficients.
    ///
    /// > R = ZZ[x]; content(4*x + 6)
    fn content(_, f: &Element) -> Ideal {
        let coefficients = f.as_polynomial()?.terms().into_iter().map(|(_, coefficient)| coefficient.polynomial);
        Ideal::new(&f.leading_coefficient().ring, coefficients.collect())
    }
    fn content(cx, f: &Element, x: &Value) -> Ideal {
        Ideal::new(&f.ring, coefficients(cx, &row_of(f.clone()), Some(x), None)?.1.entries().to_vec())
    }

    /// The greatest power of the first variable that occurs, and its coefficient.
    ///
    /// > R = QQ[x,y]; topCoefficients(x^2*y + x^2 + x)
    fn topCoefficients(_, f: &Element) -> (Element, Element) {
        let (ring, mut power) = (&f.as_polynomial()?.ring, vec![0; f.ring.variables().len()]);
        if let Some(&first) = ring.kernel().support(&f.polynomial).first() {
            power[first] = f.polynomial.degree_in(first);
        }
        let highest = f.polynomial.terms().filter(|(monomial, _)| poly::monomial::divides(&power, monomial));
        let coefficient =
            ring.kernel().from_terms(highest.map(|(monomial, c)| (poly::monomial::quotient(monomial, &power), c)));
        (ring.element(ring.monomial(&power)), ring.element(coefficient))
    }

    /// The least and the greatest weight of a term.
    ///
    /// > R = QQ[x,y]; weightRange({2, 3}, x^2 + x*y + y)
    fn weightRange(_, weights: Vec<i64>, f: &Element) -> Value { weight_range(f.as_polynomial()?, &weights) }
    fn weightRange(_, f: &Element) -> Value {
        weight_range(f.as_polynomial()?, &first_degrees(&f.ring.degrees()[..f.ring.variable_count()]))
    }
}
