//! Derivatives and contractions of polynomials and matrices.

use gbs_kernel::poly::monomial;

use super::numbers::falling_factorial;
use crate::prelude::*;

/// Lets each monomial of `by` act on `f` as the derivative of that order, or else as plain division.
fn act(cx: &Session, ring: &Ring, by: &Polynomial, f: &Polynomial, differentiate: bool) -> Result<Polynomial> {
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

fn as_matrix(cx: &Session, value: &Value) -> Result<Matrix> {
    match (Element::from_value(value), value.as_object::<Matrix>()) {
        (Some(f), _) => Ok(Matrix::row(&f.ring, vec![f.polynomial])),
        (_, Some(matrix)) => Ok(matrix.clone()),
        _ => Err(cx.wrong_type("a polynomial or a matrix", value)),
    }
}

/// With matrices, the result has a block for each entry of `by`.
fn derivative(cx: &Session, by: &Value, of: &Value, differentiate: bool) -> Result<Value> {
    let (a, b) = (as_matrix(cx, by)?, as_matrix(cx, of)?);
    let ring = Ring::common(a.ring(), b.ring())?;
    if ring.variables().is_empty() && ring.base().is_some() {
        let error = Error::new("derivatives are taken in a polynomial ring");
        return Err(error.hint("apply the quotient rule to `numerator f` and `denominator f`"));
    }
    let (left, right) = (ring.promote_from(a.ring(), a.entries())?, ring.promote_from(b.ring(), b.entries())?);
    let (rows, columns) = (a.rows() * b.rows(), a.columns() * b.columns());
    check_length(rows.saturating_mul(columns))?;
    let entry = |(i, j): (usize, usize)| {
        let (by, f) =
            (&left[i / b.rows() * a.columns() + j / b.columns()], &right[i % b.rows() * b.columns() + j % b.columns()]);
        act(cx, &ring, by, f, differentiate)
    };
    let mut entries =
        (0..rows).flat_map(|i| (0..columns).map(move |j| (i, j))).map(entry).collect::<Result<Vec<_>>>()?;
    Ok(match Ring::of(by).and(Ring::of(of)) {
        Some(_) => ring.element(entries.swap_remove(0)).into(),
        None => Matrix::new(&ring, gbs_kernel::poly::Matrix::new(rows, columns, entries)).into(),
    })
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
