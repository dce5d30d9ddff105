//! `return`, `break`, `continue` and `throw`, which travel as errors do.

use crate::base::Error;
use crate::value::Value;

/// A transfer of control, which the construct that it belongs to catches.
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
