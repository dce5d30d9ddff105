//! The words that take an unevaluated expression: `explain`, `time`, `throw` and their like.

use gbs_kernel::number::Rational;
use gbs_syntax::Command;

use super::{Interpreter, Jump};
use crate::base::Result;
use crate::resolve::Node;
use crate::value::Value;

impl Interpreter {
    pub(super) fn command(&mut self, command: Command, operand: &Node) -> Result<Value> {
        let start = self.host.uptime();
        let result = match command {
            Command::Explain => (self.explainer.expression)(self, operand),
            _ => self.eval(operand),
        };
        let elapsed = self.host.uptime() - start;
        match command {
            Command::Explain | Command::Shield => result,
            Command::Time | Command::ElapsedTime => {
                let value = result?;
                self.print(&format!(" -- {:.6}s elapsed", elapsed.as_secs_f64()))?;
                Ok(value)
            }
            Command::Timing | Command::ElapsedTiming => super::shallow(
                vec![Rational::new(elapsed.as_micros().into(), 1_000_000.into())?.into(), result?].into(),
            ),
            Command::Throw => Err(Jump::Throw(result?).into()),
            Command::Catch => result.or_else(|error| match error.jump() {
                Some(Jump::Throw(value)) => Ok(value.clone()),
                _ => Err(error),
            }),
        }
    }
}
