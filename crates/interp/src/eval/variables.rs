//! The brackets of `QQ[x, y]`, where a name that holds something unrelated means a new variable.

use gbs_syntax::Operator;

use super::Interpreter;
use crate::base::Result;
use crate::resolve::{Node, NodeKind};
use crate::value::{Ring, Value, Variable};

impl Interpreter {
    pub(super) fn variable_list(&mut self, node: &Node) -> Result<Value> {
        Ok(match &node.kind {
            NodeKind::Array(nodes) => Value::Array(self.variable_lists(nodes)?.into()),
            NodeKind::List(nodes) | NodeKind::Sequence(nodes) => self.variable_lists(nodes)?.into(),
            NodeKind::Variable(place) => match self.read(place) {
                Value::String(text) if !Variable::is_name(&text) => self.quote(place).into(),
                // In a quotient ring the name x may hold the variable y, to which x reduces.
                Value::Element(element) if is_of_quotient(&element.ring, place.name()) => self.quote(place).into(),
                value if names_variables(&value) => value,
                _ => self.quote(place).into(),
            },
            NodeKind::Chain(first, links) if links.len() == 1 => {
                let (operator, operand) = (links[0].operator, &links[0].operand);
                let (left, right) = match operator {
                    Operator::Range | Operator::RangeExclusive => (self.range_end(first)?, self.range_end(operand)?),
                    Operator::Underscore => match (self.subscripted(first)?, self.eval(operand)?) {
                        (Value::Symbol(symbol), index) => return Ok(Variable::indexed(symbol, index).into()),
                        operands => operands,
                    },
                    _ => return self.eval(node),
                };
                self.binary(operator, &left, &right).map_err(|error| error.at(node.span))?
            }
            _ => self.eval(node)?,
        })
    }

    fn variable_lists(&mut self, nodes: &[Node]) -> Result<Vec<Value>> {
        nodes.iter().map(|node| self.variable_list(node)).collect()
    }

    /// An end of `a..f` is a name, and not the variable of an older ring.
    fn range_end(&mut self, node: &Node) -> Result<Value> {
        let end = self.variable_list(node)?;
        Ok(match (Variable::named_by(&end), &node.kind) {
            (Some(variable), _) => variable.into_name(),
            (None, NodeKind::Variable(place)) => self.quote(place).into(),
            (None, _) => end,
        })
    }

    /// The `x` of `x_1`: its symbol, unless it holds something that has entries.
    pub(super) fn subscripted(&mut self, node: &Node) -> Result<Value> {
        let value = self.eval(node)?;
        let has_entries = matches!(value, Value::List(_) | Value::Sequence(_) | Value::Ring(_) | Value::Object(_));
        Ok(match (Variable::named_by(&value), &node.kind) {
            (Some(variable), _) => variable.into_name(),
            (None, NodeKind::Variable(place)) if !has_entries => self.quote(place).into(),
            (None, _) => value,
        })
    }
}

fn is_of_quotient(ring: &Ring, name: &str) -> bool {
    ring.relations().is_some() && ring.variables().iter().any(|variable| variable.name() == name)
}

fn names_variables(value: &Value) -> bool {
    match value {
        Value::List(items) | Value::Sequence(items) => items.iter().all(names_variables),
        Value::Option(_) | Value::String(_) => true,
        _ => Variable::named_by(value).is_some(),
    }
}
