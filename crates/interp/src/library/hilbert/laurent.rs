//! The arithmetic of Laurent polynomials. What is not one again is found in the field of fractions.

use crate::algebra::Laurent;
use crate::prelude::*;

/// What a Laurent polynomial can be combined with.
enum Operand<'a> {
    Laurent(&'a Laurent),
    Element(Element),
}

parameter!(Operand<'a>, "LaurentPolynomial or RingElement", breadth = 4.0, |value| {
    value.as_object().map(Operand::Laurent).or_else(|| Element::from_value(value).map(Operand::Element))
});

impl Operand<'_> {
    /// The same as a Laurent polynomial in the variables of this ring, if it is one.
    fn over(&self, ring: &Ring) -> Option<Rc<poly::Laurent>> {
        match self {
            Operand::Laurent(f) => (f.ring == *ring).then(|| f.kernel.clone()),
            Operand::Element(f) => Some(Laurent::of_element(&f.promote(ring).ok()?).kernel),
        }
    }

    fn fraction(&self, watch: &Watch) -> Result<Value> {
        Ok(match self {
            Operand::Laurent(f) => f.numerator().divide(&f.denominator(), watch)?.into(),
            Operand::Element(f) => f.clone().into(),
        })
    }
}

/// `+`, `-`, `*`, `/` or `==`, where some operand is a Laurent polynomial over `ring`.
fn combine(cx: &mut Interpreter, operator: Operator, ring: &Ring, a: &Operand, b: &Operand) -> Result<Value> {
    let (kernel, watch) = (ring.kernel(), cx.watch());
    match (operator, a.over(ring).zip(b.over(ring))) {
        (Operator::Equal, Some((f, g))) => return Ok((f == g).into()),
        (Operator::Plus, Some((f, g))) => return Ok(ring.laurent(f.plus(&g, kernel)?)),
        (Operator::Minus, Some((f, g))) => return Ok(ring.laurent(f.plus(&g.negated(kernel), kernel)?)),
        (Operator::Times, Some((f, g))) => return Ok(ring.laurent(f.times(&g, kernel, watch)?)),
        _ => {}
    }
    let (a, b) = (a.fraction(watch)?, b.fraction(watch)?);
    cx.binary(operator, &a, &b)
}

fn on_left(cx: &mut Interpreter, operator: Operator, f: &Laurent, g: &Operand) -> Result<Value> {
    combine(cx, operator, &f.ring, &Operand::Laurent(f), g)
}

fn on_right(cx: &mut Interpreter, operator: Operator, f: Element, g: &Laurent) -> Result<Value> {
    combine(cx, operator, &g.ring, &Operand::Element(f), &Operand::Laurent(g))
}

/// The image of the numerator over that of the denominator. Division by a unit makes no fraction.
fn substitute(cx: &mut Interpreter, f: &Laurent, values: &Value) -> Result<Value> {
    let above = cx.call_named("sub", &[f.numerator().into(), values.clone()])?;
    let below = cx.call_named("sub", &[f.denominator().into(), values.clone()])?;
    let inverse = match &below {
        Value::Integer(n) if n.abs().is_one() => Some(below.clone()),
        Value::Element(g) if g.ring == f.ring => {
            Laurent::of_element(g).kernel.inverse(f.ring.kernel()).map(|inverse| f.ring.laurent(inverse))
        }
        _ => None,
    };
    match inverse {
        Some(inverse) => cx.binary(Operator::Times, &above, &inverse),
        None => cx.binary(Operator::Divide, &above, &below),
    }
}

builtin! {
    fn "=="(cx, f: &Laurent, g: Operand) -> Value { on_left(cx, Operator::Equal, f, &g)? }
    fn "+"(cx, f: &Laurent, g: Operand) -> Value { on_left(cx, Operator::Plus, f, &g)? }
    fn "-"(cx, f: &Laurent, g: Operand) -> Value { on_left(cx, Operator::Minus, f, &g)? }
    fn "*"(cx, f: &Laurent, g: Operand) -> Value { on_left(cx, Operator::Times, f, &g)? }
    fn "/"(cx, f: &Laurent, g: Operand) -> Value { on_left(cx, Operator::Divide, f, &g)? }
    fn "+"(cx, f: Element, g: &Laurent) -> Value { on_right(cx, Operator::Plus, f, g)? }
    fn "-"(cx, f: Element, g: &Laurent) -> Value { on_right(cx, Operator::Minus, f, g)? }
    fn "*"(cx, f: Element, g: &Laurent) -> Value { on_right(cx, Operator::Times, f, g)? }
    fn "/"(cx, f: Element, g: &Laurent) -> Value { on_right(cx, Operator::Divide, f, g)? }
    fn "+"(_, f: &Laurent) -> Laurent { f.clone() }
    fn "-"(_, f: &Laurent) -> Value { f.ring.laurent(f.kernel.negated(f.ring.kernel())) }
    fn "^"(cx, f: &Laurent, n: &Integer) -> Value { f.power(n, cx.watch())? }
    fn sub(cx, f: &Laurent, values: &Value) -> Value { substitute(cx, f, values)? }
    fn numerator(_, f: &Laurent) -> Element { f.numerator() }
    fn denominator(_, f: &Laurent) -> Element { f.denominator() }
    fn ring(_, f: &Laurent) -> Ring { f.ring.clone() }
}
