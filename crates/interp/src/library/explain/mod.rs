//! `explain EXPRESSION`. A function is explained by an overload named `"explain NAME"`, which takes the same
//! arguments once the value is known, and adds steps to a [`Working`].

/// Like `builtin!`, with the working as the second parameter. It is shown afterwards, unless nothing was said.
macro_rules! explanations {
    ($(fn $($name:literal)|+ ($cx:tt, $working:ident $($parameters:tt)*) $body:block)+) => {
        builtin! {$(
            fn $($name)|+ (interpreter $($parameters)*) -> () {
                Working::show(interpreter, |$cx, $working| { $body; Ok(()) })?
            }
        )+}
    };
}

mod back_substitution;
mod buchberger;
mod counting;
mod division;
mod divisors;
mod elimination;
mod graphs;
mod homogenization;
mod intersection;
mod membership;
mod notation;
mod programs;
mod radical;
mod solving;
mod syzygies;
mod working;

// The files of this chapter take these, and the prelude, by `use super::*`.
use gbs_kernel::groebner::textbook::*;
use gbs_kernel::ideal::textbook::*;
use notation::*;
use working::{MOST_ROWS, Working, steps};

use crate::eval::{Explainer, Explanation};
use crate::prelude::*;
use crate::resolve::{Node, NodeKind};

chapter!(
    "Working",
    division,
    buchberger,
    membership,
    radical,
    elimination,
    intersection,
    divisors,
    counting,
    homogenization,
    syzygies,
    solving,
    graphs,
    programs
);

pub(crate) const EXPLAINER: Explainer = Explainer {
    expression: Interpreter::explain,
    in_latex: Interpreter::explain_in_latex,
    call: Interpreter::explain_call,
};

const HOW_TO_ASK: &str = "Put it before the call itself, as in explain gb I. For long working in full, add an option: \
                          explain(gb I, Verbose => true).";
const PREFIX: &str = "explain ";
/// These read integer coefficients as rational ones.
const SOLVERS: [&str; 3] = ["solve", "realSolutions", "rationalSolutions"];

impl Interpreter {
    /// Evaluates the operand of `explain`, and shows the working of each library call that stands directly in it.
    pub(crate) fn explain(&mut self, operand: &Node) -> Result<Value> {
        let (expression, is_verbose) = match &operand.kind {
            NodeKind::Sequence(parts) if parts.len() == 2 && is_option(&parts[1]) => {
                (&parts[0], self.verbosity(&parts[1])?)
            }
            _ => (operand, false),
        };
        let outer = std::mem::replace(&mut self.explanation, Explanation { is_verbose, ..Default::default() });
        let result = self.guarded(|cx| {
            cx.explaining = true;
            cx.eval(expression)
        });
        if !std::mem::replace(&mut self.explanation, outer).has_shown && result.is_ok() {
            let known = format!("There is no working to show here. explain knows {}.", explainable().join(", "));
            self.show_working(&steps(vec![known.into(), HOW_TO_ASK.into()]))?;
        }
        result
    }

    fn verbosity(&mut self, option: &Node) -> Result<bool> {
        match self.eval(option)?.as_option() {
            Some((key, Value::Boolean(is_verbose))) if key.text() == "Verbose" => Ok(*is_verbose),
            _ => Err(Error::new("the only option of explain is Verbose => true").at(option.span)),
        }
    }

    /// Shows how a library function or operator came to its value, if it has an explanation for these arguments.
    pub(crate) fn explain_call(&mut self, name: &str, arguments: &[Value], value: &Value) -> Result<()> {
        let Some(explainer) = self.globals.functions.get(&*format!("{PREFIX}{name}")).cloned() else { return Ok(()) };
        let Some(generic) = explainer.as_generic() else { return Ok(()) };
        if let Some(reason) = obstacle(name, arguments) {
            return self.show_working(&steps(vec![reason.into()]));
        }
        let is_wanted = |argument: &&Value| {
            argument.as_option().is_none_or(|(key, _)| generic.option_names().any(|name| name == key.text()))
        };
        let arguments: Vec<Value> = arguments.iter().filter(is_wanted).cloned().collect();
        self.explanation.value = value.clone();
        let explain = |cx: &mut Interpreter| {
            cx.explaining = false;
            cx.dispatch_call(generic, &arguments).unwrap_or(Ok(Value::Null))
        };
        self.guarded(explain).map(drop)
    }

    /// `tex explain ...`, whose value is the working.
    pub(crate) fn explain_in_latex(&mut self, explanation: &Node) -> Result<Value> {
        let outer = self.collected_latex.replace(String::new());
        let result = self.eval(explanation);
        let collected = std::mem::replace(&mut self.collected_latex, outer).unwrap_or_default();
        result.map(|_| collected.trim_end().into())
    }
}

/// Why the textbook's method would not arrive at the value of this call.
fn obstacle(name: &str, arguments: &[Value]) -> Option<String> {
    let reason = if !SOLVERS.contains(&name) && are_over_integers(arguments) {
        "need coefficients in a field, so over ZZ".to_owned()
    } else if arguments.iter().filter_map(Value::as_object::<GroebnerBasis>).any(|basis| basis.partial.is_some()) {
        "compute a whole basis, so for this one".to_owned()
    } else {
        let options = arguments.iter().filter_map(Value::as_option).filter(|(_, setting)| setting.as_i64().is_some());
        let limit = options.map(|(key, _)| key.text()).find(|key| ["DegreeLimit", "SubringLimit"].contains(&&**key))?;
        format!("run to the end, so with {limit}")
    };
    Some(format!("The textbook's methods {reason} there is no working to show."))
}

/// Whether there are ideals, rings or polynomials among these, and none has its coefficients in a field.
fn are_over_integers(arguments: &[Value]) -> bool {
    let ideal = |value: &Value| Generated::accept(value).map(|given| given.0);
    let ring = |value: &Value| match value {
        Value::Ring(ring) => Some(ring.clone()),
        Value::Element(f) => Some(f.ring.clone()),
        // A matrix of integers may be an integer program's.
        _ if value.as_object::<Matrix>().is_some_and(|matrix| matrix.ring().is_numbers()) => None,
        _ => <&RingMap>::accept(value).map(|map| map.source.clone()).or_else(|| Some(ideal(value)?.ring().clone())),
    };
    let values = arguments.iter().flat_map(|argument| argument.as_list());
    let mut rings = values.filter_map(ring).peekable();
    rings.peek().is_some() && rings.all(|ring| !ring.domain().is_field())
}

fn is_option(node: &Node) -> bool {
    matches!(&node.kind, NodeKind::Chain(_, links) if links.iter().any(|link| link.operator == Operator::Option))
}

/// The names that have an explanation, in the library's order.
fn explainable() -> Vec<&'static str> {
    let overloads = CHAPTER.files.iter().flat_map(|file| *file);
    let names = overloads.flat_map(|overload| overload.names()).filter_map(|name| name.strip_prefix(PREFIX));
    names.collect::<IndexSet<_>>().into_iter().collect()
}
