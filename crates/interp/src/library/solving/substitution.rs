//! Substituting solutions with irrational coordinates.

use gbs_kernel::factor::FractionField;
use gbs_kernel::solve::Algebraic;

use super::algebraic::{AlgebraicNumber, Operand, common_manner};
use crate::mistakes::not_a_coefficient;
use crate::prelude::*;

/// Rules `x => a`, or one such rule, in which some value is irrational.
struct Assignment<'a>(Vec<(&'a Element, Operand<'a>)>);

parameter!(Assignment<'a>, "solution", breadth = 1.0, |value| {
    let rules = value.as_list();
    rules.iter().filter_map(Value::as_option).find_map(|(_, value)| value.as_object::<AlgebraicNumber>())?;
    rules.iter().map(Parameter::accept).collect::<Option<_>>().map(Assignment)
});

impl Assignment<'_> {
    fn evaluate(&self, ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Algebraic> {
        let mut point = vec![None; ring.kernel().variables()];
        for (variable, operand) in &self.0 {
            point[ring.index_of(variable)?] = Some(operand.value.clone());
        }
        if let Some(missing) = ring.kernel().support(f).into_iter().find(|&index| point[index].is_none()) {
            let name = Value::from(ring.variable(missing)).brief();
            return Err(not_a_coefficient().hint(format!("or give {name} a value too")));
        }
        if !ring.domain().characteristic().is_zero() {
            bail!("an irrational number cannot be substituted in characteristic {}", ring.domain().characteristic());
        }
        let point: Vec<_> = point.into_iter().map(|value| value.unwrap_or(Rational::ZERO.into())).collect();
        Ok(Algebraic::evaluate(f, &point, watch)?)
    }

    fn apply(&self, f: &Element, watch: &Watch) -> Result<Value> {
        if f.ring.is_numbers() {
            return Ok(f.clone().into());
        }
        let fraction = f.ring.domain().downcast::<FractionField>().zip(f.ring.base()).zip(f.polynomial.as_constant());
        let value = match fraction {
            Some(((field, base), scalar)) => {
                let (top, bottom) = field.parts(&scalar);
                self.evaluate(base, &top, watch)?.div(&self.evaluate(base, &bottom, watch)?, watch)?
            }
            None => self.evaluate(&f.ring, &f.polynomial, watch)?,
        };
        let mut manner = common_manner(self.0.iter().map(|(_, operand)| operand), watch);
        if let Some(&first) = f.ring.kernel().support(&f.polynomial).first() {
            manner.variable = Some(f.ring.variable(first));
        }
        Ok(manner.value(value))
    }
}

/// `f(a, b)`: the first variables get the values.
fn at_point(f: &Element, values: Vec<Operand>, watch: &Watch) -> Result<Value> {
    let variables: Vec<Element> = (0..f.ring.kernel().variables()).map(|index| f.ring.variable(index)).collect();
    if values.len() > variables.len() {
        bail!("there are {} values for the {} variables of {}", values.len(), variables.len(), f.ring.described());
    }
    Assignment(variables.iter().zip(values).collect()).apply(f, watch)
}

fn one_at_a_time(polynomials: &str) -> Error {
    error!("an ideal or a matrix cannot hold irrational numbers";
        hint: "substitute in each polynomial: apply({polynomials}, f -> sub(f, s))")
}

builtin! {
    fn sub(cx, f: Element, solution: Assignment) -> Value { solution.apply(&f, cx.watch())? }
    fn sub(_, _I: &Ideal, _solution: Assignment) -> () { return Err(one_at_a_time("I_*")) }
    fn sub(_, _M: &Matrix, _solution: Assignment) -> () { return Err(one_at_a_time("flatten entries M")) }
    fn " "(cx, f: &Element, a: &AlgebraicNumber) -> Value {
        at_point(f, vec![Operand { value: a.value.clone(), manner: Some(&a.manner) }], cx.watch())?
    }
    fn " "(cx, f: &Element, point: Except<Vec<Operand>, Vec<Element>>) -> Value { at_point(f, point.value, cx.watch())? }
}
