//! Substituting solutions with irrational coordinates.

use super::algebraic::{AlgebraicNumber, Operand, common_manner};
use crate::library::polynomials::gathering::check_values;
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
    fn evaluate(&self, Element { ring, polynomial: f }: &Element, watch: &Watch) -> Result<Algebraic> {
        let mut point = vec![None; ring.kernel().variables()];
        for (variable, operand) in &self.0 {
            point[ring.index_of(variable)?] = Some(operand.value.clone());
        }
        if let Some(missing) = ring.kernel().support(f).into_iter().find(|&index| point[index].is_none()) {
            return Err(not_a_coefficient().hint(format!("or give {} a value too", ring.variable(missing).brief())));
        }
        let p = ring.domain().characteristic();
        ensure!(p.is_zero(), "an irrational number cannot be substituted in characteristic {p}");
        let point: Vec<_> = point.into_iter().map(|value| value.unwrap_or(Rational::ZERO.into())).collect();
        Ok(Algebraic::evaluate(f, &point, watch)?)
    }

    fn apply(&self, f: &Element, watch: &Watch) -> Result<Value> {
        if f.ring.is_numbers() {
            return Ok(f.clone().into());
        }
        let value = match f.as_fraction() {
            Some((top, bottom)) => self.evaluate(&top, watch)?.div(&self.evaluate(&bottom, watch)?, watch)?,
            None => self.evaluate(f, watch)?,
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
    check_values(&f.ring, values.len(), variables.len())?;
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
    fn " "(cx, f: &Element, at: Except<Vec<Operand>, Vec<Element>>) -> Value { at_point(f, at.value, cx.watch())? }
}
