//! The wording of type errors, and guesses at what was meant.

mod habits;
mod names;

pub(crate) use habits::check_equals_signs;

use crate::prelude::*;
use crate::prose::{listed, with_article};

/// Rings that have no common ring.
pub(crate) fn different_rings(a: &Ring, b: &Ring) -> Error {
    let error = Error::new(format!("these are in different rings: {} and {}", a.described(), b.described()));
    let over_integers = |ring: &Ring, other: &Ring| ring.is_numbers() && !other.domain().is_field();
    if over_integers(a, b) || over_integers(b, a) {
        return error.hint("fractions need a ring over QQ");
    }
    let name = |ring: &Ring| ring.name().unwrap_or("ring f");
    let shares_names = a.variables().iter().any(|x| b.variables().iter().any(|y| x.name() == y.name()));
    let is_current = |ring: &Ring| ring.variables().iter().all(|x| Ring::of(&x.value()).as_ref() == Some(ring));
    let (older, newer) = if is_current(a) && !is_current(b) { (b, a) } else { (a, b) };
    let error = match shares_names {
        true => error
            .hint(format!("a later ring has taken over the variables' names; `use {}` gives them back", name(older))),
        false => error,
    };
    error.hint(format!("`sub(f, {})` moves f into that ring", newer.name().unwrap_or("R")))
}

impl Value {
    /// Its kind in words, such as "an ideal".
    pub(crate) fn described(&self) -> String {
        with_article(self.class_name())
    }
}

fn all_described(values: &[Value]) -> String {
    match values.len() {
        0..=5 => listed(&values.iter().map(Value::described).collect::<Vec<_>>(), "and"),
        count => format!("these {count} arguments"),
    }
}

impl Session {
    pub(crate) fn wrong_type(&self, expected: &str, found: &Value) -> Error {
        let message = || format!("expected {expected}, but {} is {}", found.brief(), found.described());
        let general = || Error::new(message()).hint_if_any(habits::for_value(expected, found));
        matches!(found, Value::Symbol(_))
            .then(|| self.undefined_among(std::slice::from_ref(found)))
            .flatten()
            .unwrap_or_else(general)
    }

    #[cold]
    pub(crate) fn not_a_truth_value(&self, found: &Value) -> Error {
        let error = self.wrong_type("true or false", found);
        if Ring::of(found).is_some() { error.hint("to compare, write `==` or `!=`") } else { error }
    }

    pub(crate) fn no_operator(&self, operator: &str, operands: &[Value]) -> Error {
        if let Some(error) = self.undefined_among(operands) {
            return error;
        }
        let error = Error::new(format!("`{operator}` does not apply to {}", all_described(operands)));
        let classes: Vec<&str> = operands.iter().map(Value::class_name).collect();
        error.hint_if_any(habits::for_operator(operator, &classes))
    }

    pub(crate) fn not_a_function(&self, left: &Value, right: &Value) -> Error {
        if let Some(error) = self.undefined_among(std::slice::from_ref(left)) {
            return error;
        }
        let error = Error::new(format!(
            "{} is {}, and cannot be applied to {}",
            left.brief(),
            left.described(),
            right.described()
        ));
        match (habits::for_adjacent(left), right) {
            (Some(advice), _) => error.hint(advice),
            (_, Value::Symbol(_)) => self.undefined_among(std::slice::from_ref(right)).unwrap_or(error),
            _ => error.hint("an operator or a comma may be missing"),
        }
    }

    pub(crate) fn no_overload(&self, function: &Function, arguments: &[Value]) -> Error {
        let name = function.name().unwrap_or("this method");
        let Some(generic) = function.as_generic() else { return Error::new(format!("{name} failed")) };
        let (options, positional): (Vec<Value>, Vec<Value>) = arguments
            .iter()
            .cloned()
            .partition(|argument| argument.as_option().is_some_and(|(key, _)| key.symbol_name().is_some()));
        let mut known: Vec<String> = generic.option_names().map(str::to_owned).collect();
        known.sort();
        known.dedup();
        if let Some(key) =
            options.iter().filter_map(|option| Some(option.as_option()?.0.text())).find(|key| !known.contains(key))
        {
            let error = Error::new(format!("{name} has no option {key}"));
            return if known.is_empty() { error } else { error.hint(format!("it takes {}", listed(&known, "and"))) };
        }
        if let Some(error) = self.undefined_among(&positional) {
            return error;
        }
        let installed = generic.methods.borrow();
        let installed = installed.iter().map(|method| method.types.iter().map(Value::text).collect());
        let mut signatures: Vec<Vec<String>> =
            generic.overloads.iter().map(|it| it.parameter_types()).chain(installed).collect();
        signatures.dedup();
        let fits = |(kind, argument): (&String, &Value)| kind == argument.class_name() || kind == "Thing";
        let seems_to_fit =
            signatures.iter().any(|kinds| kinds.len() == positional.len() && kinds.iter().zip(&positional).all(fits));
        let is_awkward = |value: &&Value| matches!(value, Value::Integer(n) if n.is_negative() || n.bits() > 31);
        if let Some(number) = positional.iter().find(is_awkward).filter(|_| seems_to_fit) {
            return Error::new(format!("{} is out of range for {name}", number.brief()));
        }
        let usages: Vec<String> =
            signatures.iter().take(8).map(|kinds| format!("{name}({})", kinds.join(", "))).collect();
        let error = Error::new(format!("{name} does not apply to {}", all_described(&positional)));
        let takes_ideal = signatures.iter().any(|kinds| matches!(&kinds[..], [only] if only.contains("Ideal")));
        if let Some(advice) = habits::for_call(name, &positional, takes_ideal) {
            return error.hint(advice);
        }
        error.hint(format!(
            "it is called as {}{}",
            listed(&usages, "or"),
            if signatures.len() > 8 { ", among others" } else { "" }
        ))
    }
}
