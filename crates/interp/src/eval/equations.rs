//! Equations as people write them: `==` in the arguments of a solving function, and `=` where it would do harm.

use gbs_syntax::Operator;

use super::Interpreter;
use crate::argument::Equation;
use crate::base::{Result, ensure};
use crate::resolve::{Link, Node, NodeKind, Target, is_generator_named, overwriting};
use crate::value::{Element, Function, Value, Variable, VariableTable};

/// The chapters whose functions take any value, and so perhaps that of an assignment.
const GENERAL_CHAPTERS: [&str; 3] = ["Language", "Collections", "Text"];

/// What has been divided by while one equation is evaluated. The functions that it calls do not count.
pub(crate) struct Denominators {
    calls: usize,
    found: Vec<Element>,
}

fn operands<'a>(first: &'a Node, links: &'a [Link]) -> impl Iterator<Item = &'a Node> + Clone {
    [first].into_iter().chain(links.iter().map(|link| &link.operand))
}

impl Interpreter {
    /// Evaluates the argument of a solving function.
    pub(super) fn equations(&mut self, node: &Node) -> Result<Value> {
        let links = if let NodeKind::Chain(first, links) = &node.kind { Some((first, &links[..])) } else { None };
        let is_joined_by = |operator| links.is_some_and(|(_, links)| links.iter().all(|it| it.operator == operator));
        let is_list = |node: &Node| matches!(node.kind, NodeKind::List(_));
        match (&node.kind, links) {
            (NodeKind::List(nodes) | NodeKind::Array(nodes), _) => Ok(self.all_equations(nodes.iter())?.into()),
            (NodeKind::Sequence(nodes), _) => Ok(Value::sequence(self.all_equations(nodes.iter())?)),
            (_, Some((first, links)))
                if is_joined_by(Operator::And)
                    || is_joined_by(Operator::Bar) && operands(first, links).any(is_list) =>
            {
                Ok(self.all_equations(operands(first, links))?.into())
            }
            (_, Some((left, [right]))) if is_joined_by(Operator::Equal) => self.equation(true, |cx| {
                let (left, right) = (cx.eval(left)?, cx.eval(&right.operand)?);
                cx.difference_of_sides(&left, &right).map_err(|error| error.at(node.span))
            }),
            _ => self.refuse_equals_sign(node).and_then(|()| self.equation(false, |cx| cx.eval(node))),
        }
    }

    fn all_equations<'a>(&mut self, nodes: impl Iterator<Item = &'a Node> + Clone) -> Result<Vec<Value>> {
        nodes.clone().try_for_each(|node| self.refuse_equals_sign(node))?;
        nodes.map(|node| self.equations(node)).collect()
    }

    fn difference_of_sides(&mut self, left: &Value, right: &Value) -> Result<Value> {
        ensure!(!matches!(right, Value::Boolean(_)), "an equation has only one `==`";
            hint: "write a == b == c as {{a == b, b == c}}");
        if right.as_i64() == Some(0) { Ok(left.clone()) } else { self.binary(Operator::Minus, left, right) }
    }

    fn equation(&mut self, has_sign: bool, side: impl FnOnce(&mut Self) -> Result<Value>) -> Result<Value> {
        let outer = self.denominators.replace(Denominators { calls: self.stack.calls(), found: Vec::new() });
        let value = side(self);
        let denominators = std::mem::replace(&mut self.denominators, outer).map_or(Vec::new(), |all| all.found);
        let value = value?;
        let hides_poles = !denominators.is_empty() && matches!(value, Value::Element(_) | Value::List(_));
        Ok(if has_sign || hides_poles { Equation { value, denominators, has_sign }.into() } else { value })
    }

    /// Called for each operator while an equation is being evaluated.
    pub(super) fn note_denominator(&mut self, operator: Operator, left: &Value, right: &Value) {
        let denominator = match (operator, left, right) {
            (Operator::Divide, _, Value::Element(g)) => g,
            (Operator::Power, Value::Element(g), Value::Integer(n)) if n.is_negative() => g,
            _ => return,
        };
        if let Some(all) = self.denominators.as_mut().filter(|all| all.calls == self.stack.calls()) {
            all.found.push(Element::clone(denominator));
        }
    }

    /// Refuses an assignment to a ring's variable that stands here, or in a list here, before anything is changed.
    #[inline]
    pub(super) fn refuse_equals_sign(&self, node: &Node) -> Result<()> {
        match &node.kind {
            NodeKind::Assign(_) | NodeKind::List(_) => self.refuse_within(node),
            _ => Ok(()),
        }
    }

    /// The same for the only argument of a function, if that is one of algebra.
    #[cold]
    pub(super) fn refuse_equals_sign_after(&self, function: &Function, node: &Node) -> Result<()> {
        let topic = || self.globals.vocabulary.topic(function.library_name()?);
        let is_algebra = || topic().is_some_and(|topic| !GENERAL_CHAPTERS.contains(&topic.chapter()));
        self.refuse_within(node).or_else(|error| if is_algebra() { Err(error) } else { Ok(()) })
    }

    fn refuse_within(&self, node: &Node) -> Result<()> {
        let name = match &node.kind {
            NodeKind::List(nodes) => return nodes.iter().try_for_each(|node| self.refuse_equals_sign(node)),
            NodeKind::Assign(assignment) => self.ring_variable_of(&assignment.0),
            _ => None,
        };
        name.map_or(Ok(()), |x| Err(overwriting("=", &x).at(node.span)))
    }

    /// The name of the target, if it now holds the generator of that name.
    fn ring_variable_of(&self, target: &Target) -> Option<String> {
        let (name, value) = match target {
            Target::Variable(place) => (place.name().to_owned(), self.read(place)),
            Target::Entry(Operator::Underscore, table, index) => {
                let index = match &index.kind {
                    NodeKind::Sequence(parts) => {
                        Value::sequence(parts.iter().map(|part| self.leaf(part)).collect::<Option<_>>()?)
                    }
                    _ => self.leaf(index)?,
                };
                let table = self.leaf(table)?;
                let table = table.as_object::<VariableTable>()?;
                let value = table.get(&index)?;
                (Variable::indexed(table.symbol.clone(), index).name().to_owned(), value)
            }
            _ => return None,
        };
        is_generator_named(&value, &name).then_some(name)
    }
}
