//! The words that take an unevaluated expression: `explain`, `time`, `throw` and their like.

use std::time::Instant;

use gbs_syntax::Command;

use crate::error::Jump;
use crate::prelude::*;
use crate::resolve::Node;

impl Session {
    pub(super) fn command(&mut self, command: Command, operand: &Node) -> Result<Value> {
        let start = Instant::now();
        let result = match command {
            Command::Explain => self.explain(operand),
            _ => self.eval(operand),
        };
        let elapsed = start.elapsed();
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
