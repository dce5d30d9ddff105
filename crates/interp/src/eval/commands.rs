//! The words that take an unevaluated expression: `explain`, `time`, `throw`, `return` and their like.

use gbs_kernel::number::Rational;
use gbs_syntax::Command;

use super::{Event, Interpreter, shallow};
use crate::base::{Error, Result};
use crate::markup::Markup;
use crate::resolve::Node;
use crate::value::Value;

/// A transfer of control, which travels as an error does until the construct that it belongs to catches it.
pub(crate) enum Jump {
    Return(Value),
    Break(Option<Value>),
    Continue(Option<Value>),
    Throw(Value),
}

impl From<Jump> for Error {
    fn from(jump: Jump) -> Error {
        let if_uncaught = match jump {
            Jump::Return(_) => "`return` is outside a function",
            Jump::Break(_) => "`break` is outside a loop",
            Jump::Continue(_) => "`continue` is outside a loop",
            Jump::Throw(_) => "`throw` has no `catch` around it",
        };
        Error::carrying(jump, if_uncaught)
    }
}

impl Error {
    pub(crate) fn jump(&self) -> Option<&Jump> {
        self.cargo()
    }
}

/// What the working of `explain` is, only the library knows.
pub(crate) struct Explainer {
    /// Evaluates the operand of `explain`.
    pub expression: fn(&mut Interpreter, &Node) -> Result<Value>,
    /// Evaluates `explain ...` after `tex`.
    pub in_latex: fn(&mut Interpreter, &Node) -> Result<Value>,
    /// Shows how the function or operator of this name came from its arguments to its value.
    pub call: fn(&mut Interpreter, &str, &[Value], &Value) -> Result<()>,
}

/// The state of the `explain` that is under way.
#[derive(Default)]
pub(crate) struct Explanation {
    pub is_verbose: bool,
    /// The value of the call that is being explained.
    pub value: Value,
    pub has_shown: bool,
}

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
            Command::Timing | Command::ElapsedTiming => {
                shallow(vec![Rational::new(elapsed.as_micros().into(), 1_000_000.into())?.into(), result?].into())
            }
            Command::Throw => Err(Jump::Throw(result?).into()),
            Command::Catch => result.or_else(|error| match error.jump() {
                Some(Jump::Throw(value)) => Ok(value.clone()),
                _ => Err(error),
            }),
        }
    }

    /// All finished working passes here.
    pub(crate) fn show_working(&mut self, working: &Markup) -> Result<()> {
        self.explanation.has_shown = true;
        match &mut self.collected_latex {
            Some(collected) => *collected += &(working.latex() + "\n\n"),
            None => self.emit(Event::Working(working))?,
        }
        Ok(self.watch().check()?)
    }
}
