//! What `factor` gives: products, powers, quotients and negatives that are left unevaluated.

use super::{Object, Text, Value};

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
        let power = |(base, exponent): (Value, u64)| Expression {
            operation: Operation::Power,
            parts: vec![base, exponent.into()],
        };
        Expression { operation: Operation::Product, parts: powers.map(|pair| power(pair).into()).collect() }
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
    fn write_factor(&self, out: &mut Text) {
        match &self.parts[0] {
            Value::Element(base) if !out.is_spaced() || base.variable_index().is_none() => {
                out.arguments(&self.parts[..1])
            }
            base => out.value(base),
        };
        if self.parts[1].as_i64() != Some(1) {
            out.push("^").value(&self.parts[1]);
        }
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

    fn write(&self, out: &mut Text) {
        let inner: Vec<&Expression> = self.parts.iter().filter_map(Value::as_object).collect();
        match self.operation {
            Operation::Product if inner.is_empty() => _ = out.push("1"),
            Operation::Product => {
                for (index, power) in inner.iter().enumerate() {
                    power.write_factor(out.push(if index == 0 { "" } else { "*" }));
                }
            }
            Operation::Power if self.parts[1].as_i64() == Some(1) => _ = out.value(&self.parts[0]),
            Operation::Power => self.write_factor(out),
            Operation::Minus => _ = out.push("-").value(&self.parts[0]),
            Operation::Divide => {
                for (side, part) in inner.iter().enumerate() {
                    let is_bare = if out.is_spaced() {
                        side == 0 || part.parts.len() <= 1
                    } else {
                        side == 0 && part.operation != Operation::Minus
                    };
                    let part = &self.parts[side..=side];
                    out.push(if side == 0 { "" } else { "/" });
                    if is_bare {
                        out.value(&part[0])
                    } else {
                        out.arguments(part)
                    };
                }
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
