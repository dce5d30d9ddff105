//! Derivatives and contractions of polynomials and matrices.

use crate::prelude::*;

fn as_matrix(cx: &Interpreter, value: &Value) -> Result<Matrix> {
    let matrix = Element::from_value(value).map(Matrix::from).or_else(|| value.as_object().cloned());
    matrix.ok_or_else(|| cx.wrong_type("a polynomial or a matrix", value))
}

/// With matrices, the result has a block for each entry of `by`.
fn derivative(cx: &Interpreter, by: &Value, of: &Value, differentiate: bool) -> Result<Value> {
    let (a, b) = as_matrix(cx, by)?.beside(&as_matrix(cx, of)?)?;
    let ring = a.ring();
    ensure!(!ring.variables().is_empty() || ring.base().is_none(), "derivatives are taken in a polynomial ring";
        hint: "apply the quotient rule to `numerator f` and `denominator f`");
    let parameter = <&Element>::accept(by).filter(|x| x.polynomial.is_constant()).and_then(Element::as_variable);
    if let Some(name) = parameter.as_ref().map(Variable::name) {
        cx.warn(error!("{name} is a constant of {}, so this only multiplies by it", ring.shown();
            hint: "to differentiate by {name}, make it a variable of a polynomial ring"));
    }
    let act = if differentiate { poly::Ring::differentiate } else { poly::Ring::contract };
    let result = a.with(a.acting_on(&b, cx.watch(), |by, f| act(ring.kernel(), by, f, cx.watch()))?);
    let is_scalar = Ring::of(by).and(Ring::of(of)).is_some();
    Ok(if is_scalar { ring.element(result.entries()[0].clone()).into() } else { result.into() })
}

builtin! {
    /// The derivative of f by a variable, or by each variable of a monomial in turn. Either may be a matrix.
    /// In a quotient ring it is that of the normal form, and so need not obey the product rule.
    ///
    /// > R = QQ[x,y]; diff(x, x^3*y)
    fn diff(cx, x: &Value, f: &Value) -> Value { derivative(cx, x, f, true)? }

    /// Like `diff`, without the factors that the exponents bring down.
    ///
    /// > R = QQ[x,y]; contract(x, x^3*y + y)
    fn contract(cx, x: &Value, f: &Value) -> Value { derivative(cx, x, f, false)? }
}
