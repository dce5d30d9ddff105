//! Derivatives and contractions of polynomials and matrices.

use gbs_kernel::poly::monomial;

use crate::algebra::Grading;
use crate::library::numbers::arithmetic::falling_factorial;
use crate::prelude::*;

/// Lets each monomial of `by` act on `f` as the derivative of that order, or else as plain division.
fn act(cx: &Interpreter, ring: &Ring, by: &Polynomial, f: &Polynomial, differentiate: bool) -> Result<Polynomial> {
    let mut terms = Vec::new();
    for (order, scale) in by.terms() {
        cx.watch().check()?;
        for (exponents, coefficient) in f.terms().filter(|(exponents, _)| monomial::divides(order, exponents)) {
            let mut coefficient = ring.domain().mul(&coefficient, &scale);
            for (&exponent, &times) in exponents.iter().zip(order).filter(|(_, times)| differentiate && **times > 0) {
                let factor = ring.domain().integer(falling_factorial(cx, &exponent.into(), times.into())?);
                coefficient = ring.domain().mul(&coefficient, &factor);
            }
            terms.push((monomial::quotient(exponents, order), coefficient));
        }
    }
    Ok(ring.kernel().from_terms(terms))
}

fn as_matrix(cx: &Interpreter, value: &Value) -> Result<Matrix> {
    match (Element::from_value(value), value.as_object::<Matrix>()) {
        (Some(f), _) => Ok(Matrix::row(&f.ring, vec![f.polynomial])),
        (_, Some(matrix)) => Ok(matrix.clone()),
        _ => Err(cx.wrong_type("a polynomial or a matrix", value)),
    }
}

/// With matrices, the result has a block for each entry of `by`.
fn derivative(cx: &Interpreter, by: &Value, of: &Value, differentiate: bool) -> Result<Value> {
    let (a, b) = as_matrix(cx, by)?.beside(&as_matrix(cx, of)?)?;
    let ring = a.ring();
    if ring.variables().is_empty() && ring.base().is_some() {
        let error = Error::new("derivatives are taken in a polynomial ring");
        return Err(error.hint("apply the quotient rule to `numerator f` and `denominator f`"));
    }
    let result = a.blockwise(&b, |by, f| act(cx, ring, by, f, differentiate))?;
    if Ring::of(by).and(Ring::of(of)).is_some() {
        return Ok(ring.element(result.entries()[0].clone()).into());
    }
    let Grading { target, source, degree } = a.grading().transposed();
    Ok(result.graded(Grading { target: source, source: target, degree: -&degree }.tensor(b.grading())).into())
}

builtin! {
    /// The derivative of f by a variable, or by each variable of a monomial in turn. Either may be a matrix.
    ///
    /// > R = QQ[x,y]; diff(x, x^3*y)
    fn diff(cx, x: &Value, f: &Value) -> Value { derivative(cx, x, f, true)? }

    /// Like `diff`, without the factors that the exponents bring down.
    ///
    /// > R = QQ[x,y]; contract(x, x^3*y + y)
    fn contract(cx, x: &Value, f: &Value) -> Value { derivative(cx, x, f, false)? }
}
