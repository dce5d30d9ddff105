//! An `=` that the text alone shows to be a slip.

use gbs_syntax::{Assignment, Expr, ExprKind};

use super::Resolver;
use crate::base::{Error, Result};
use crate::declare::Vocabulary;
use crate::value::Value;

/// The name and value of `name = value`.
fn plain_assignment(expr: &Expr) -> Option<(&'static str, &Expr)> {
    let ExprKind::Assign { kind: Assignment::Plain, target, value } = &expr.kind else { return None };
    if let ExprKind::Name(name) = target.kind { Some((name.as_str(), value)) } else { None }
}

/// Refuses an `=` that can only be a slip for `==` or `=>`, before it overwrites a variable.
pub(super) fn check_equals_signs(expr: &Expr, vocabulary: &Vocabulary) -> Result<()> {
    let is_number = |value: &Expr| matches!(value.kind, ExprKind::Integer(_));
    let slip = |at: &Expr, name: &str, fix: String| {
        Err(Error::new(format!("this `=` would give {name} a new value")).hint(fix).at(at.span))
    };
    match &expr.kind {
        ExprKind::If { condition, .. } => match plain_assignment(condition) {
            Some((name, value)) if is_number(value) => slip(condition, name, "to compare, write `==`".into()),
            _ => Ok(()),
        },
        ExprKind::Adjacent { left, right } => {
            let (ExprKind::Array(items) | ExprKind::Sequence(items)) = &right.kind else { return Ok(()) };
            let substitutes =
                matches!(left.kind, ExprKind::Name(name) if matches!(name.as_str(), "sub" | "substitute"));
            items.iter().skip(1).try_for_each(|item| match plain_assignment(item) {
                Some((name, value)) if substitutes && is_number(value) => {
                    slip(item, name, format!("a substitution is written with `=>`, as in `sub(f, {name} => 1)`"))
                }
                Some((name, _)) if vocabulary.is_keyword(name) => {
                    slip(item, name, format!("an option is written with `=>`, as in `{name} => ...`"))
                }
                _ => Ok(()),
            })
        }
        _ => Ok(()),
    }
}

pub(crate) fn is_generator_named(value: &Value, name: &str) -> bool {
    let Value::Element(held) = value else { return false };
    held.ring.all_generators().iter().any(|(x, generator)| x.name() == name && *generator == **held)
}

/// The error for an assignment to the ring's variable `x`, where an equation or a substitution belongs.
pub(crate) fn overwriting(sign: &str, x: &str) -> Error {
    Error::new(format!("this `{sign}` would give {x} a new value, and {x} is a variable of the ring"))
        .hint(format!("for an equation, write `{x} == ...` in solve, and `{x} - (...)` in an ideal"))
        .hint(format!("to substitute, write `{x} => ...`, as in `sub(f, {x} => 1)`"))
}

impl Resolver<'_> {
    /// Outside functions and loops, `:=` takes the name as soon as it is resolved, so this cannot wait until it runs.
    pub(super) fn check_declarations(&mut self, entries: &[Expr]) -> Result<()> {
        for entry in entries {
            if let ExprKind::Assign { kind: Assignment::Local, target, .. } = &entry.kind
                && let ExprKind::Name(name) = target.kind
                && self.is_at_top_level()
                && is_generator_named(&self.globals.visible(name).value(), name.as_str())
            {
                return Err(overwriting(":=", name.as_str()).at(entry.span));
            }
        }
        Ok(())
    }
}
