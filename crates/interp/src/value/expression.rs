//! What `factor` gives: products, powers, quotients and negatives that are left unevaluated.

use super::{Object, Style, Value};
use crate::markup::Markup;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operation {
    Product,
    Power,
    Divide,
    Minus,
}

/// Where it has no overload of its own, the library sees the list of its parts.
#[derive(Clone, PartialEq)]
pub(crate) struct Expression {
    pub operation: Operation,
    parts: Vec<Value>,
}

impl Expression {
    pub(crate) fn product(powers: impl Iterator<Item = (Value, u64)>) -> Expression {
        let powers = powers.map(|(base, exponent)| vec![base, exponent.into()]);
        let parts = powers.map(|parts| Expression { operation: Operation::Power, parts }.into()).collect();
        Expression { operation: Operation::Product, parts }
    }

    pub(crate) fn divide(numerator: Expression, denominator: Expression) -> Expression {
        Expression { operation: Operation::Divide, parts: vec![numerator.into(), denominator.into()] }
    }

    pub(crate) fn minus(operand: Expression) -> Expression {
        Expression { operation: Operation::Minus, parts: vec![operand.into()] }
    }

    pub(crate) fn parts(&self) -> &[Value] {
        &self.parts
    }

    /// A power as one factor among others. The prompt spares a variable the brackets that `toString` gives it.
    fn as_factor(&self, style: Style) -> Markup {
        let is_bracketed = match &self.parts[0] {
            Value::Element(base) => !style.is_spaced() || base.variable_index().is_none(),
            base => matches!(base, Value::Object(_)),
        };
        let base = self.parts[0].show(style).bracketed_if(is_bracketed);
        if self.parts[1].as_i64() == Some(1) { base } else { base.power(self.parts[1].show(style)) }
    }
}

impl Object for Expression {
    const CLASS: &'static str = "Expression";

    fn class(&self) -> &'static str {
        match self.operation {
            Operation::Product => "Product",
            Operation::Power => "Power",
            Operation::Divide => "Divide",
            Operation::Minus => "Minus",
        }
    }

    fn class_line(&self) -> String {
        format!("Expression of class {}", self.class())
    }

    fn show(&self, style: Style) -> Markup {
        let inner = self.parts.iter().filter_map(Value::as_object::<Expression>);
        match self.operation {
            Operation::Product => Markup::product(inner.map(|power| power.as_factor(style))),
            Operation::Power if self.parts[1].as_i64() == Some(1) => self.parts[0].show(style),
            Operation::Power => self.as_factor(style),
            Operation::Minus => self.parts[0].show(style).negated_if(true),
            Operation::Divide => {
                let [above, below] = [0, 1].map(|side| self.parts[side].as_object::<Expression>());
                let is_signed = above.is_some_and(|above| above.operation == Operation::Minus);
                let is_long = below.is_some_and(|below| below.parts.len() > 1);
                let above = self.parts[0].show(style).bracketed_if(is_signed && !style.is_spaced());
                above.over(self.parts[1].show(style).bracketed_if(is_long || !style.is_spaced()))
            }
        }
    }

    fn members(&self) -> Option<Vec<Value>> {
        Some(self.parts.clone())
    }

    fn same(&self, other: &Expression) -> bool {
        self == other
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.parts.clone()).fingerprint()
    }
}
