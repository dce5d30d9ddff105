//! Names without values, and guesses at what was meant by them.

use super::habits;
use crate::base::Error;
use crate::base::prose::slips;
use crate::resolve::Globals;
use crate::value::{Symbol, Value, Variable};

/// How far into a list to look for such a name.
const MOST_LOOKED_AT: usize = 10_000;

/// The name without a value that this is, or holds as a list.
fn undefined_name(globals: &Globals, value: &Value, patience: &mut usize) -> Option<String> {
    *patience = patience.checked_sub(1)?;
    match value {
        Value::Symbol(symbol) if !symbol.has_value() && !globals.vocabulary.is_keyword(symbol.name()) => {
            Some(value.text())
        }
        Value::Object(_) => value.as_object::<Variable>().map(|variable| variable.name().to_owned()),
        _ => value.as_items()?.iter().take(*patience).find_map(|item| undefined_name(globals, item, patience)),
    }
}

impl Globals {
    /// The error for a name that should have had a value, if one of these is such a name.
    pub(super) fn undefined_among(&self, values: &[Value]) -> Option<Error> {
        let mut patience = MOST_LOOKED_AT;
        let name = values.iter().find_map(|value| undefined_name(self, value, &mut patience))?;
        let general = || Error::new(format!("{name} has no value")).hint(self.advice_on(&name));
        Some((self.vocabulary.missing)(&name).unwrap_or_else(general))
    }

    fn advice_on(&self, name: &str) -> String {
        let polynomials = || self.assigned().filter(|symbol| matches!(symbol.value(), Value::Element(_)));
        let stem = name.split('_').next().unwrap_or_default().trim_end_matches(char::is_numeric);
        if let Some(product) = as_product(name, &polynomials().map(Symbol::name).collect::<Vec<_>>()) {
            format!("to multiply, write {product}")
        } else if let Some(advice) = habits::for_name(name) {
            advice.into()
        } else if let Some(near) = self.near_name(name) {
            format!("did you mean {near}?")
        } else if name.len() == 1 && name.starts_with(char::is_uppercase) {
            format!("give it one first, as in `{name} = ...`")
        } else if stem.chars().count() == 1 {
            let others = polynomials().filter(|symbol| symbol.value().is_variable_named(symbol.name())).take(5);
            let all: Vec<&str> = others.map(|symbol| symbol.name() as &str).chain([name]).collect();
            format!("a variable must first be put in a ring, as in R = QQ[{}]", all.join(","))
        } else {
            "check its spelling; `apropos \"word\"` searches the library".into()
        }
    }

    fn near_name(&self, name: &str) -> Option<&'static str> {
        let (lower, most) = (name.to_lowercase(), (name.chars().count() + 1) / 4);
        let with_distance = |other: &'static str| Some((slips(&lower, &other.to_lowercase(), most)?, other));
        let candidates = self.assigned().map(Symbol::name).chain(self.vocabulary.words());
        Some(candidates.filter(|other| *other != name).filter_map(with_distance).min()?.1)
    }
}

/// `x*y^2` for `xy2`, if x and y are variables.
fn as_product(mut name: &str, variables: &[&str]) -> Option<String> {
    let mut factors = Vec::new();
    while !name.is_empty() {
        let beginnings = variables.iter().filter(|variable| !variable.is_empty() && name.starts_with(**variable));
        let variable = beginnings.max_by_key(|variable| variable.len())?;
        let rest = &name[variable.len()..];
        name = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let exponent = &rest[..rest.len() - name.len()];
        factors.push(if exponent.is_empty() { (*variable).to_owned() } else { format!("{variable}^{exponent}") });
    }
    Some(factors.join("*"))
}
