//! The evaluator's part in `explain`. What the working is, only the library knows.

use super::{Event, Interpreter};
use crate::base::Result;
use crate::markup::Markup;
use crate::resolve::Node;
use crate::value::Value;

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
