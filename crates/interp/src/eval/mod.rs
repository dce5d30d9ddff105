//! The tree-walking evaluator.

mod adjacent;
mod assign;
mod call;
mod commands;
mod compare;
mod dispatch;
mod equations;
mod event;
mod interpreter;
mod loops;
mod new;
mod operators;
mod shortcuts;
mod stack;
mod system;

use gbs_syntax as syntax;

pub(crate) use call::Native;
pub(crate) use commands::{Explainer, Explanation, Jump};
pub(crate) use dispatch::Body;
pub(crate) use event::FrontEnd;
pub use event::{Entry, Event};
pub(crate) use interpreter::Interpreter;
pub(crate) use new::construct;
pub(crate) use system::{file_error, output_error};

use crate::base::{Error, Result, bail, ensure};
use crate::resolve::{Branch, Node, NodeKind, Place};
use crate::value::{Symbol, Value};

/// How deeply lists may be nested.
const MAX_NESTING: u32 = 2500;

impl Interpreter {
    /// The leaves are settled in place, which saves most of the calls.
    #[inline(always)]
    pub(crate) fn eval(&mut self, node: &Node) -> Result<Value> {
        match &node.kind {
            NodeKind::Constant(value) => Ok(value.clone()),
            NodeKind::Variable(place) => Ok(self.read(place)),
            _ => self.eval_compound(node),
        }
    }

    fn eval_compound(&mut self, node: &Node) -> Result<Value> {
        let result = match &node.kind {
            NodeKind::Chain(first, links) => match self.small_chain(first, links) {
                Some(value) => return Ok(value),
                None => self.chain(first, links),
            },
            NodeKind::Sum(first, links, is_written_out) => match self.small_chain(first, links) {
                Some(value) => return Ok(value),
                None => self.sum(first, links, is_written_out),
            },
            NodeKind::Adjacent(adjacent) => self.adjacent(adjacent),
            NodeKind::If(branch) => self.conditional(branch),
            NodeKind::Assign(assignment) => self.assign(&assignment.0, &assignment.1),
            NodeKind::Block(nodes) => nodes.iter().try_fold(Value::Null, |_, node| self.eval(node)),
            _ => self.eval_uncommon(node),
        };
        result.map_err(|error| error.at(node.span))
    }

    #[inline(never)]
    fn eval_uncommon(&mut self, node: &Node) -> Result<Value> {
        match &node.kind {
            NodeKind::Scientific(number) => self.scientific(&number.0, &number.1),
            NodeKind::Quote(place) => Ok(self.quote(place).into()),
            NodeKind::Sequence(nodes) => shallow(Value::Sequence(self.eval_all(nodes)?.into())),
            NodeKind::List(nodes) => shallow(Value::List(self.eval_all(nodes)?.into())),
            NodeKind::Array(nodes) => shallow(Value::Array(self.eval_all(nodes)?.into())),
            NodeKind::Unary(operator, operand) => {
                let operand = self.eval(operand)?;
                self.unary(*operator, &operand)
            }
            NodeKind::Update(update) => self.update(&update.0, update.1, &update.2),
            NodeKind::Lambda(lambda) => Ok(self.close_over(lambda).into()),
            NodeKind::Try(branch) => self.attempt(branch),
            NodeKind::Loop(repeat) => self.repeat(repeat),
            NodeKind::New(new) => {
                let class = self.eval(&new.class)?;
                let (parent, source) = (self.eval_optional(&new.parent)?, self.eval_optional(&new.source)?);
                shallow(construct(&class, parent, source)?)
            }
            NodeKind::Jump(jump, operand) => {
                let value = operand.as_ref().map(|operand| self.eval(operand)).transpose()?;
                Err(Error::from(match jump {
                    syntax::Jump::Return => Jump::Return(value.unwrap_or_default()),
                    syntax::Jump::Break => Jump::Break(value),
                    syntax::Jump::Continue => Jump::Continue(value),
                }))
            }
            NodeKind::Command(command, operand) => self.command(*command, operand),
            _ => self.eval(node),
        }
    }

    fn eval_all(&mut self, nodes: &[Node]) -> Result<Vec<Value>> {
        nodes.iter().try_for_each(|node| self.refuse_equals_sign(node))?;
        let mut values = Vec::with_capacity(nodes.len());
        for node in nodes {
            values.push(self.eval(node)?);
        }
        Ok(values)
    }

    fn eval_optional(&mut self, node: &Option<Node>) -> Result<Option<Value>> {
        node.as_ref().map(|node| self.eval(node)).transpose()
    }

    #[inline(always)]
    fn read(&self, place: &Place) -> Value {
        match place {
            Place::Local(local) => self.stack.get(local.slot),
            Place::Global(symbol) => symbol.value(),
        }
    }

    fn quote(&mut self, place: &Place) -> Symbol {
        match place {
            Place::Local(local) => self.stack.share(*local),
            Place::Global(symbol) => symbol.clone(),
        }
    }

    #[inline]
    fn condition(&mut self, node: &Node) -> Result<bool> {
        if let NodeKind::Chain(first, links) = &node.kind
            && let Some(Value::Boolean(truth)) = self.small_chain(first, links)
        {
            return Ok(truth);
        }
        match self.eval(node)? {
            Value::Boolean(truth) => Ok(truth),
            other => Err(self.globals.not_a_truth_value(&other).at(node.span)),
        }
    }

    #[inline]
    fn conditional(&mut self, branch: &Branch) -> Result<Value> {
        let chosen = if self.condition(&branch.test)? { &branch.then } else { &branch.otherwise };
        chosen.as_ref().map_or(Ok(Value::Null), |node| self.eval(node))
    }

    fn attempt(&mut self, branch: &Branch) -> Result<Value> {
        match self.guarded(|session| session.eval(&branch.test)) {
            Ok(value) => Ok(self.eval_optional(&branch.then)?.unwrap_or(value)),
            Err(error) if error.is_catchable() => Ok(self.eval_optional(&branch.otherwise)?.into()),
            Err(error) => Err(error),
        }
    }

    fn scientific(&mut self, number: &Value, letter: &Place) -> Result<Value> {
        if !self.is_ring_variable(letter) {
            return Ok(number.clone());
        }
        let e = self.read(letter).text();
        bail!("this could be a number in scientific notation, or hold the variable {e}";
            hint: "write {} for the number, or put `*` before {e}", number.text())
    }
}

/// Refuses a value that is nested too deeply to be printed, compared or freed.
fn shallow(value: Value) -> Result<Value> {
    ensure!(value.depth() <= MAX_NESTING, "lists are nested more than {MAX_NESTING} deep");
    Ok(value)
}
