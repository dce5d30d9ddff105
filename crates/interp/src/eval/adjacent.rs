//! One expression beside another: a call, a ring, a product or an evaluation.
//!
//! What is written out in numbers and ring variables multiplies the polynomial after it. A named polynomial before
//! brackets is evaluated. Whatever could be either is an error that offers both.

use gbs_syntax::{Command, Operator};

use super::Interpreter;
use crate::algebra::is_arithmetic;
use crate::base::{Result, bail, error};
use crate::mistakes::doubt;
use crate::resolve::{Adjacent, Link, Node, NodeKind, Place};
use crate::value::{Function, Ring, Value, Variable};

impl Adjacent {
    /// The two sides as they were written, if they are short.
    fn sides(&self) -> (&str, &str) {
        let text =
            |node: &Node| self.source.text.get(node.span.range()).filter(|text| text.len() <= 40).unwrap_or("(…)");
        (text(&self.left), text(&self.right))
    }
}

impl Interpreter {
    #[inline]
    pub(super) fn adjacent(&mut self, node: &Adjacent) -> Result<Value> {
        let left = self.eval(&node.left)?;
        let result = match &left {
            Value::Function(function) => self.call_written(function, node),
            Value::Ring(_) if matches!(node.right.kind, NodeKind::Array(_)) => self.beside_array(&left, &node.right),
            _ => self.beside_other(node, &left),
        };
        if self.warnings.get_mut().is_empty() { result } else { self.give_warnings_once(node).and(result) }
    }

    #[inline]
    fn call_written(&mut self, function: &Function, node: &Adjacent) -> Result<Value> {
        let generic = function.as_generic();
        let (pair, one);
        let arguments: &[Value] = match &node.right.kind {
            _ if generic.is_some_and(|generic| generic.takes_equations) => {
                one = [self.equations(&node.right)?];
                &one
            }
            NodeKind::Array(_) => return self.beside_array(&function.clone().into(), &node.right),
            NodeKind::Command(Command::Explain, _) if matches!(function.name(), Some("tex" | "texMath")) => {
                return (self.explainer.in_latex)(self, &node.right);
            }
            NodeKind::Sequence(nodes) => match &nodes[..] {
                [a, b] => {
                    self.refuse_equals_sign(a).and_then(|()| self.refuse_equals_sign(b))?;
                    pair = [self.eval(a)?, self.eval(b)?];
                    &pair
                }
                _ => &self.eval_all(nodes)?,
            },
            kind => {
                if let NodeKind::Assign(_) = kind {
                    self.refuse_equals_sign_after(function, &node.right)?;
                }
                one = [self.eval(&node.right)?];
                &one
            }
        };
        let value = self.call(function, arguments)?;
        if let Some(name) = generic.and_then(|_| function.name()) {
            self.warnings.get_mut().extend(doubt(name, &node.right, arguments, &value));
        }
        Ok(value)
    }

    /// A call in a loop gives its warnings only the first time.
    #[cold]
    fn give_warnings_once(&mut self, node: &Adjacent) -> Result<()> {
        if node.has_warned.replace(true) {
            self.warnings.get_mut().clear();
        }
        self.give_warnings(&node.source, node.left.span.to(node.right.span))
    }

    #[inline(never)]
    fn beside_array(&mut self, left: &Value, array: &Node) -> Result<Value> {
        let lists_variables = !matches!(left, Value::Function(function) if function.name() != Some("monoid"));
        let right = if lists_variables { self.variable_list(array)? } else { self.eval(array)? };
        self.call_value(left, &[right])
    }

    pub(super) fn juxtapose(&mut self, left: &Value, right: &Value) -> Result<Value> {
        let operands = [left.clone(), right.clone()];
        self.try_operator(" ", &operands).unwrap_or_else(|| Err(self.globals.not_a_function(left, right)))
    }

    #[inline(never)]
    fn beside_other(&mut self, node: &Adjacent, left: &Value) -> Result<Value> {
        self.refuse_equals_sign(&node.right)?;
        let right = self.eval(&node.right)?;
        if !left.is_ring_element() {
            return self.juxtapose(left, &right);
        }
        let (left_is_number, right_is_polynomial) =
            (!matches!(left, Value::Element(_)), matches!(right, Value::Element(_)));
        let written_out = self.is_written_out(&node.left);
        if left_is_number && written_out && matches!(right, Value::Object(_) | Value::Symbol(_)) {
            return self.multiply_beside(node, left, &right);
        }
        if !right.is_ring_element() {
            return self.juxtapose(left, &right);
        }
        let is_literal = |node: &Node| matches!(node.kind, NodeKind::Constant(_));
        if written_out && (right_is_polynomial || (left_is_number && (node.bracketed || !is_literal(&node.right)))) {
            return self.multiply_beside(node, left, &right);
        }
        let is_formula = match &node.left.kind {
            NodeKind::Chain(_, links) | NodeKind::Sum(_, links, _) => is_arithmetic(links[0].operator),
            _ => false,
        };
        if !left_is_number && !written_out && (!right_is_polynomial || (node.bracketed && !is_formula)) {
            return self.juxtapose(left, &right);
        }
        let (f, g) = node.sides();
        let variable = Ring::of(left).and_then(|ring| ring.variables().first().cloned());
        let advice = variable.map(|x| format!("to substitute, write sub({f}, {} => {g})", x.name()));
        let error = error!("an operator is missing between {f} and {g}"; hint: "to multiply, write {f}*{g}");
        Err(error.hint_if_any(advice.as_deref()))
    }

    fn multiply_beside(&mut self, node: &Adjacent, left: &Value, right: &Value) -> Result<Value> {
        if node.divisor {
            let (a, b) = node.sides();
            bail!("it is not clear whether {b} is in the denominator";
                hint: "to multiply by it, write …/{a}*{b}"; hint: "to divide by it, write …/({a}*{b})");
        }
        self.binary(Operator::Times, left, right)
    }

    pub(super) fn is_written_out(&self, node: &Node) -> bool {
        match &node.kind {
            NodeKind::Constant(_) | NodeKind::Scientific(_) => true,
            NodeKind::Variable(place) => self.is_ring_variable(place),
            NodeKind::Unary(operator, operand) => is_arithmetic(*operator) && self.is_written_out(operand),
            NodeKind::Adjacent(both) => self.is_written_out(&both.left) && self.is_written_out(&both.right),
            NodeKind::Chain(first, links) | NodeKind::Sum(first, links, _) => {
                let is_subscripted = links[0].operator == Operator::Underscore && self.is_variable_table(first);
                let is_fit = |Link { operator, operand }: &Link| {
                    *operator == Operator::Power || (is_arithmetic(*operator) && self.is_written_out(operand))
                };
                (is_subscripted || self.is_written_out(first))
                    && links[usize::from(is_subscripted)..].iter().all(is_fit)
            }
            _ => false,
        }
    }

    fn is_variable_table(&self, node: &Node) -> bool {
        matches!(&node.kind, NodeKind::Variable(place) if self.read(place).class_name() == "IndexedVariableTable")
    }

    /// Whether the variable holds the ring's generator of the same name.
    pub(super) fn is_ring_variable(&self, place: &Place) -> bool {
        self.read(place).is_variable_named(place.name())
    }

    /// The brackets of `QQ[x, y]`, where a name that holds something unrelated means a new variable.
    fn variable_list(&mut self, node: &Node) -> Result<Value> {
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
