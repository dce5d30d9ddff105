//! The wording of type errors, and guesses at what was meant.

mod habits;

pub(crate) use habits::check_equals_signs;

use crate::prelude::*;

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

fn with_article(class: &str) -> String {
    let noun = match class {
        "ZZ" => "integer",
        "QQ" => "rational number",
        "RingElement" => "polynomial",
        "Boolean" => "truth value",
        "MethodFunction" | "FunctionClosure" => "function",
        "PolynomialRing" | "QuotientRing" | "FractionField" | "GaloisField" => "ring",
        "GroebnerBasis" => "Gröbner basis",
        "Nothing" => return "null".to_owned(),
        _ => &class
            .chars()
            .flat_map(|c| c.is_uppercase().then_some(' ').into_iter().chain(c.to_lowercase()))
            .collect::<String>(),
    };
    let noun = noun.trim_start();
    format!("{} {noun}", if noun.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" })
}

fn listed(parts: &[String], conjunction: &str) -> String {
    match parts {
        [] => "nothing".to_owned(),
        [only] => only.clone(),
        [before @ .., last] => format!("{} {conjunction} {last}", before.join(", ")),
    }
}

impl Value {
    /// Its kind in words, such as "an ideal".
    pub(crate) fn described(&self) -> String {
        with_article(self.class_name())
    }

    /// The name without a value that this is, or holds near its start as a list.
    fn undefined_name(&self) -> Option<String> {
        const MOST_LOOKED_AT: usize = 10_000;
        let mut walks = vec![std::slice::from_ref(self).iter()];
        let parts = std::iter::from_fn(|| {
            let part = loop {
                match walks.last_mut()?.next() {
                    Some(part) => break part,
                    None => drop(walks.pop()),
                }
            };
            walks.extend(part.as_items().map(<[Value]>::iter));
            Some(part)
        });
        parts.take(MOST_LOOKED_AT).find_map(Value::as_undefined_name)
    }

    fn as_undefined_name(&self) -> Option<String> {
        match self {
            Value::Symbol(symbol) if !symbol.has_value() && !crate::library::is_keyword(symbol.name()) => {
                Some(self.text())
            }
            Value::Object(_) => self.as_object::<Variable>().map(|variable| variable.name().to_owned()),
            _ => None,
        }
    }
}

fn all_described(values: &[Value]) -> String {
    match values.len() {
        0..=5 => listed(&values.iter().map(Value::described).collect::<Vec<_>>(), "and"),
        count => format!("these {count} arguments"),
    }
}

impl Session {
    /// The error for a name that should have had a value, if one of these is such a name.
    fn undefined_among(&self, values: &[Value]) -> Option<Error> {
        let name = values.iter().find_map(Value::undefined_name)?;
        if let Some(error) = crate::library::missing(&name) {
            return Some(error);
        }
        let error = Error::new(format!("{name} has no value"));
        let variables: Vec<&str> =
            self.globals.assigned().filter(|s| matches!(s.value(), Value::Element(_))).map(Symbol::name).collect();
        Some(if let Some(product) = as_product(&name, &variables) {
            error.hint(format!("to multiply, write {product}"))
        } else if let Some(advice) = habits::for_name(&name) {
            error.hint(advice)
        } else if let Some(near) = self.near_name(&name) {
            error.hint(format!("did you mean {near}?"))
        } else if name.len() == 1 && name.starts_with(char::is_uppercase) {
            error.hint(format!("give it one first, as in `{name} = ...`"))
        } else if name
            .split('_')
            .next()
            .is_some_and(|stem| stem.trim_end_matches(char::is_numeric).chars().count() == 1)
        {
            let is_variable = |symbol: &&Symbol| matches!(symbol.value(), Value::Element(f) if f.as_variable().is_some_and(|x| x.name() == symbol.name()));
            let others = self.globals.assigned().filter(is_variable).take(5).map(|symbol| symbol.name() as &str);
            let all: Vec<&str> = others.chain([name.as_str()]).collect();
            error.hint(format!("a variable must first be put in a ring, as in R = QQ[{}]", all.join(",")))
        } else {
            error.hint("check its spelling; `apropos \"word\"` searches the library")
        })
    }

    fn near_name(&self, name: &str) -> Option<&'static str> {
        let lower = name.to_lowercase();
        let distance = |other: &str| strsim::osa_distance(&lower, &other.to_lowercase());
        let candidates = self.user_names().into_iter().chain(crate::library::names());
        let (distance, nearest) =
            candidates.filter(|other| *other != name).map(|other| (distance(other), other)).min()?;
        (distance <= (name.chars().count() + 1) / 4).then_some(nearest)
    }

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

/// `x*y^2` for `xy2`, if x and y are variables.
fn as_product(mut name: &str, variables: &[&str]) -> Option<String> {
    let mut factors = Vec::new();
    while !name.is_empty() {
        let variable =
            variables.iter().filter(|variable| name.starts_with(**variable)).max_by_key(|variable| variable.len())?;
        let rest = &name[variable.len()..];
        name = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let exponent = &rest[..rest.len() - name.len()];
        factors.push(if exponent.is_empty() { (*variable).to_owned() } else { format!("{variable}^{exponent}") });
    }
    Some(factors.join("*"))
}
