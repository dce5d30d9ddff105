//! `for` and `while`.

use gbs_kernel::number::Integer;

use super::{Interpreter, Jump};
use crate::base::Result;
use crate::host::check_length;
use crate::resolve::{Counter, Loop, Node};
use crate::value::{Value, members};

impl Interpreter {
    pub(super) fn repeat(&mut self, repeat: &Loop) -> Result<Value> {
        match &repeat.counter {
            Counter::None => self.iterate(repeat, std::iter::repeat(Value::Null)),
            Counter::In(node) => {
                let collection = self.eval(node)?;
                let items = members(&collection).map_err(|error| error.at(node.span))?;
                self.iterate(repeat, items.iter().cloned())
            }
            Counter::Count { from, to } => {
                let (from, to) = (self.bound(from)?.unwrap_or_default(), self.bound(to)?);
                if let Some((from, to)) = from.to_i64().zip(to.as_ref().and_then(Integer::to_i64)) {
                    return self.iterate(repeat, (from..=to).map(Value::from));
                }
                let counts = std::iter::successors(Some(from), |count| Some(count + &Integer::ONE));
                let within = |count: &Integer| to.as_ref().is_none_or(|to| count <= to);
                self.iterate(repeat, counts.take_while(within).map(Value::Integer))
            }
        }
    }

    fn bound(&mut self, node: &Option<Node>) -> Result<Option<Integer>> {
        let Some(node) = node else { return Ok(None) };
        match self.eval(node)? {
            Value::Integer(bound) => Ok(Some(bound)),
            other => Err(self.wrong_type("an integer", &other).at(node.span)),
        }
    }

    fn iterate(&mut self, repeat: &Loop, counts: impl Iterator<Item = Value>) -> Result<Value> {
        repeat.slots.iter().for_each(|&slot| self.stack.renew(slot));
        let mut collected = Vec::new();
        for count in counts {
            self.watch().check()?;
            if let Some(&counter) = repeat.slots.first() {
                self.stack.set(counter, count);
            }
            match self.turn(repeat, &mut collected) {
                Ok(true) => {}
                Ok(false) => break,
                Err(error) => match error.jump() {
                    Some(Jump::Break(Some(value))) => return Ok(value.clone()),
                    Some(Jump::Break(None)) => break,
                    Some(Jump::Continue(value)) => collected.extend(value.clone().filter(|_| repeat.collect.is_some())),
                    _ => return Err(error),
                },
            }
        }
        super::shallow(repeat.collect.is_some().then_some(collected).into())
    }

    /// One turn of a loop; false if its condition ends it.
    #[inline(always)]
    fn turn(&mut self, repeat: &Loop, collected: &mut Vec<Value>) -> Result<bool> {
        if let Some(condition) = &repeat.condition
            && !self.condition(condition)?
        {
            return Ok(false);
        }
        if let Some(collect) = &repeat.collect {
            check_length(collected.len() + 1)?;
            collected.push(self.eval(collect)?);
        }
        if let Some(body) = &repeat.body {
            self.eval(body)?;
        }
        Ok(true)
    }
}
