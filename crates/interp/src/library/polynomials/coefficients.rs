//! Taking a polynomial apart into terms, monomials and coefficients.

use super::gathering::generators;
use crate::library::rings::quotients::presentation;
use crate::prelude::*;

/// What the option `Variables` or `Monomials` says, if it is given.
type Choice<'a> = Option<&'a Value>;

/// Which of the kernel's variables count as variables, and not as part of the coefficients.
fn chosen(cx: &Interpreter, ring: &Ring, variables: Choice) -> Result<Vec<bool>> {
    ring.require_terms()?;
    let all = 0..ring.variables().len();
    let Some(variables) = variables else { return Ok(all.map(|i| i < ring.variable_count()).collect()) };
    let index = |x: &Value| match (x, x.as_i64()) {
        (Value::Element(x), _) => ring.index_of(x),
        (_, Some(i)) => position(i, ring.variables().len()),
        _ => Err(cx.wrong_type("a variable", x)),
    };
    let listed = spliced(variables.as_list(), false)?;
    let indices = listed.iter().map(index).collect::<Result<Vec<_>>>()?;
    Ok(all.map(|i| indices.contains(&i)).collect())
}

fn monomials(cx: &Interpreter, matrix: &Matrix, variables: Choice) -> Result<Matrix> {
    Ok(matrix.with(matrix.monomials(&chosen(cx, matrix.ring(), variables)?, cx.watch())?))
}

/// A matrix of monomials, and the one by which it must be multiplied to give `matrix`.
fn coefficients(cx: &Interpreter, matrix: &Matrix, variables: Choice, given: Choice) -> Result<(Matrix, Matrix)> {
    let (ring, chosen) = (matrix.ring(), chosen(cx, matrix.ring(), variables)?);
    let monomials = match (given, given.and_then(Value::as_object::<Matrix>)) {
        (_, Some(given)) if given.rows() == matrix.rows() => given.promote(ring)?,
        (Some(given), _) if matrix.rows() == 1 => {
            let (source, all) = generators(cx, given)?;
            Matrix::row(ring, ring.promote_from(&source, &all)?)
        }
        (Some(_), _) => bail!("the monomials must be a matrix of {} rows", matrix.rows()),
        (None, _) => monomials(cx, matrix, variables)?,
    };
    let is_misfit = |m: &&Polynomial| given.is_some() && !m.is_zero() && !m.is_monomial_in(&chosen);
    if let Some(other) = monomials.entries().iter().find(is_misfit) {
        bail!("{} is not a monomial in the variables", ring.element(other.clone()).brief());
    }
    check_length(monomials.columns().saturating_mul(matrix.columns()))?;
    let coefficients = matrix.with(matrix.coefficients(&monomials, &chosen, cx.watch())?);
    Ok((monomials, coefficients))
}

/// The terms whose weight lies between two bounds. The weights are the first entries of the degrees, unless given.
fn part(f: &Element, low: Option<i64>, high: Option<i64>, weights: Option<Vec<i64>>) -> Result<Element> {
    let weights = weights.unwrap_or_else(|| f.ring.first_degrees());
    Ok(f.ring.element(f.as_polynomial()?.polynomial.part(&weights, low, high)))
}

/// An integer, or null or infinity for no bound.
struct Bound(Option<i64>);

parameter!(Bound, "ZZ", breadth = 2.0, |value| {
    let infinite = |end: &Infinity| Some(if *end == Infinity::Positive { i64::MAX } else { i64::MIN });
    value.as_object().map(infinite).or_else(|| Parameter::accept(value)).map(Bound)
});

fn weight_range(f: &Element, weights: &[i64]) -> Result<Value> {
    let (low, high) = f.as_polynomial()?.polynomial.weight_range(weights).unzip();
    Ok((low.map(Integer::from), high.map(Integer::from)).into())
}

builtin! {
    /// The number of terms.
    ///
    /// > R = QQ[x,y]; size (x + y)^5
    fn size(_, f: &Element) -> usize { if f.ring.is_one_layer() { f.polynomial.len() } else { f.terms().len() } }

    /// The terms, in descending order.
    ///
    /// > R = QQ[x,y]; terms(x^2 - 3*y + 1)
    fn terms(_, f: Element) -> List<Element> {
        f.ring.elements(&f.as_polynomial()?.ring.kernel().terms_in_first(&f.polynomial, f.ring.variable_count())).into()
    }
    fn terms(_, K: &Ring, f: &Element) -> List<Element> {
        if !f.as_polynomial()?.ring.contains(K) {
            return Err(crate::algebra::different_rings(K, &f.ring));
        }
        let own = f.ring.variables().len().saturating_sub(K.variables().len());
        f.ring.elements(&f.ring.kernel().terms_in_first(&f.polynomial, own)).into()
    }

    /// The sum of n terms, from the one at position i.
    ///
    /// > R = QQ[x]; someTerms((x + 1)^4, 1, 2)
    fn someTerms(_, f: &Element, i: i64, n: i64) -> Element {
        f.ring.element(f.as_polynomial()?.ring.kernel().some_terms(&f.polynomial, f.ring.variable_count(), i, n))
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
    fn coefficient(cx, m: Element, f: Element) -> Element {
        let (ring, m, f) = m.beside(&f)?;
        ensure!(m.is_monomial_in(&chosen(cx, &ring, None)?), "{} is not a monomial", ring.element(m).brief());
        let own = ring.variable_count();
        ring.element(f.filter(|monomial| monomial[..own] == m.monomial(0)[..own])).leading_coefficient()
    }

    /// The monomials that occur, as a matrix of one row.
    ///
    /// > R = QQ[x,y]; monomials(3*x^2*y - y + 5)
    fn monomials(cx, f: Element; Variables: Choice = None) -> Matrix { monomials(cx, &f.into(), Variables)? }
    fn monomials(cx, M: &Matrix; Variables: Choice = None) -> Matrix { monomials(cx, M, Variables)? }

    /// The row of monomials and the column of their coefficients. `Variables` says which are variables.
    /// `Monomials` lists those that are wanted, and any other term is left out.
    ///
    /// > R = QQ[a,x]; coefficients(a*x^2 + x^2 - a, Variables => {x})
    fn coefficients(cx, f: Element; Variables: Choice = None, Monomials: Choice = None) -> (Matrix, Matrix) {
        coefficients(cx, &f.into(), Variables, Monomials)?
    }
    fn coefficients(cx, M: &Matrix; Variables: Choice = None, Monomials: Choice = None) -> (Matrix, Matrix) {
        coefficients(cx, M, Variables, Monomials)?
    }

    /// The terms of one degree, or of the degrees between two bounds. A list of weights may replace the degrees.
    ///
    /// > R = QQ[x,y]; part(2, (x + y + 1)^3)
    fn part(_, d: i64, f: &Element) -> Element { part(f, Some(d), Some(d), None)? }
    fn part(_, d: Vec<i64>, f: &Element) -> Element {
        let length = presentation(&f.ring)?.1.degrees.first().map_or(0, Vec::len);
        if d.len() != length && d.len() != f.ring.degree_length() {
            return Err(f.ring.wrong_degree_length(d.len()));
        }
        f.ring.element(f.ring.graded().part(&f.polynomial, &d))
    }
    fn part(_, low: Bound, high: Bound, f: &Element) -> Element { part(f, low.0, high.0, None)? }
    fn part(_, d: i64, weights: Vec<i64>, f: &Element) -> Element { part(f, Some(d), Some(d), Some(weights))? }
    fn part(_, low: Bound, high: Bound, weights: Vec<i64>, f: &Element) -> Element {
        part(f, low.0, high.0, Some(weights))?
    }

    /// The ideal of the coefficients.
    ///
    /// > R = ZZ[x]; content(4*x + 6)
    fn content(_, f: &Element) -> Ideal {
        let coefficients = f.as_polynomial()?.terms().into_iter().map(|(_, coefficient)| coefficient.polynomial);
        Ideal::new(&f.leading_coefficient().ring, coefficients.collect())
    }
    fn content(cx, f: &Element, x: &Value) -> Ideal {
        Ideal::new(&f.ring, coefficients(cx, &f.clone().into(), Some(x), None)?.1.entries().to_vec())
    }

    /// The greatest power of the first variable that occurs, and its coefficient.
    ///
    /// > R = QQ[x,y]; topCoefficients(x^2*y + x^2 + x)
    fn topCoefficients(_, f: &Element) -> (Element, Element) {
        let (power, coefficient) = f.as_polynomial()?.ring.kernel().top_coefficient(&f.polynomial);
        (f.ring.element(power), f.ring.element(coefficient))
    }

    /// The least and the greatest weight of a term.
    ///
    /// > R = QQ[x,y]; weightRange({2, 3}, x^2 + x*y + y)
    fn weightRange(_, weights: Vec<i64>, f: &Element) -> Value { weight_range(f, &weights)? }
    fn weightRange(_, f: &Element) -> Value { weight_range(f, &f.ring.first_degrees()[..f.ring.variable_count()])? }
}
