//! The evaluator's part in `explain`. What the working is, only the library knows.

use super::Interpreter;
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
        if self.collected_latex.is_none() && self.typesetter.is_none() {
            return self.print(&(working.text(usize::MAX) + "\n"));
        }
        let latex = working.latex() + "\n";
        self.watch().check()?;
        match (&mut self.collected_latex, &mut self.typesetter) {
            (Some(collected), _) => *collected += &(latex + "\n"),
            (None, typesetter) => typesetter.iter_mut().for_each(|typeset| typeset(&latex)),
        }
        Ok(())
    }
}
