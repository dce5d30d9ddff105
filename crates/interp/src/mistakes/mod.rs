//! The wording of type errors, and guesses at what was meant.

mod doubts;
mod habits;

use std::slice::from_ref;

use gbs_syntax::as_product;

use crate::algebra::{HeldMap, Ideal};
use crate::base::prose::{listed, slips};
use crate::base::{Error, error};
use crate::declare::Overload;
use crate::resolve::Globals;
use crate::value::{Function, Symbol, Value, Variable};
pub(crate) use doubts::doubt;

fn all_described(values: &[Value]) -> String {
    match values.len() {
        0..=5 => listed(&values.iter().map(Value::described).collect::<Vec<_>>(), "and"),
        count => format!("these {count} arguments"),
    }
}

/// How far into a list to look for a name without a value.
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

/// Whether these are not all modules where those are wanted, but would be if ideals and rings were.
fn fits_as_modules(kinds: &[String], arguments: &[Value]) -> bool {
    let stands_in = |value: &Value| matches!(value, Value::Ring(_)) || value.as_object::<Ideal>().is_some();
    let wanted = || kinds.iter().zip(arguments).filter(|(kind, _)| *kind == "Module").map(|(_, value)| value);
    kinds.len() == arguments.len()
        && wanted().any(stands_in)
        && wanted().all(|value| stands_in(value) || value.class_name() == "Module")
}

/// For a map that is a Matrix to the user, but not to a function that works on entries.
fn for_held_map(values: &[Value]) -> Option<&'static str> {
    let HeldMap(map) = values.iter().flat_map(Value::as_list).find_map(Value::as_object)?;
    Some(match map.is_vast() {
        true => "this matrix has too many entries for whatever must list them",
        false => {
            "what works on entries needs a matrix whose source is a free module; `matrix f` keeps only the entries"
        }
    })
}

impl Globals {
    pub(crate) fn wrong_type(&self, expected: &str, found: &Value) -> Error {
        let undefined = found.symbol_name().and_then(|_| self.undefined_among(from_ref(found)));
        let general = || error!("expected {expected}, but {} is {}", found.brief(), found.described());
        let advice = habits::for_value(expected, found).or_else(|| for_held_map(from_ref(found)));
        undefined.unwrap_or_else(|| general().hint_if_any(advice))
    }

    #[cold]
    pub(crate) fn not_a_truth_value(&self, found: &Value) -> Error {
        let error = self.wrong_type("true or false", found);
        if found.is_ring_element() { error.hint("to compare, write `==` or `!=`") } else { error }
    }

    pub(crate) fn no_operator(&self, operator: &str, operands: &[Value]) -> Error {
        if let Some(error) = self.undefined_among(operands) {
            return error;
        }
        let error = Error::new(format!("`{operator}` does not apply to {}", all_described(operands)));
        let classes: Vec<&str> = operands.iter().map(Value::class_name).collect();
        match (operator, &classes[..]) {
            ("+" | "-" | "*" | "/", ["RingElement", "AlgebraicNumber"] | ["AlgebraicNumber", "RingElement"]) => {
                not_a_coefficient()
            }
            ("/" | "//" | "%", _) if for_held_map(operands).is_some() => error.hint_if_any(for_held_map(operands)),
            _ => error.hint_if_any(habits::for_operator(operator, &classes)),
        }
    }

    pub(crate) fn not_a_function(&self, left: &Value, right: &Value) -> Error {
        if let Some(error) = self.undefined_among(from_ref(left)) {
            return error;
        }
        let error = error!("{} is {}, and cannot be applied to {}", left.brief(), left.described(), right.described());
        match (habits::for_adjacent(left, right), right) {
            (Some(advice), _) => error.hint(advice),
            (_, Value::Symbol(_)) => self.undefined_among(from_ref(right)).unwrap_or(error),
            _ => error.hint("an operator or a comma may be missing"),
        }
    }

    pub(crate) fn no_overload(&self, function: &Function, arguments: &[Value]) -> Error {
        let name = function.name().unwrap_or("this method");
        let Some(generic) = function.as_generic() else { return Error::new(format!("{name} failed")) };
        let (options, positional): (Vec<_>, Vec<_>) = arguments.iter().cloned().partition(Value::is_named_option);
        let mut known: Vec<String> = generic.option_names().map(str::to_owned).collect();
        known.sort();
        known.dedup();
        let mut keys = options.iter().filter_map(|option| Some(option.as_option()?.0.text()));
        if let Some(key) = keys.find(|key| !known.contains(key)) {
            let error = Error::new(format!("{name} has no option {key}"));
            return if known.is_empty() { error } else { error.hint(format!("it takes {}", listed(&known, "and"))) };
        }
        if let Some(error) = self.undefined_among(&positional) {
            return error;
        }
        let installed = generic.methods.borrow();
        let installed = installed.iter().map(|method| method.types.iter().map(Value::text).collect());
        // In the order of the manual, which is not that of dispatch.
        let is_own = |overload: &&Overload| generic.overloads.iter().any(|own| std::ptr::eq(*own, *overload));
        let declared = self.vocabulary.overloads().filter(is_own).map(Overload::parameter_types);
        let mut signatures: Vec<Vec<String>> = declared.chain(installed).collect();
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
        let others = if signatures.len() > 8 { ", among others" } else { "" };
        let takes_matrix = signatures.iter().flatten().any(|kind| kind.contains("Matrix") || kind == "Ideal");
        let on_entries = for_held_map(&positional).filter(|_| takes_matrix).map(str::to_owned);
        let as_module = signatures.iter().any(|kinds| fits_as_modules(kinds, &positional));
        let advice = on_entries.or_else(|| habits::for_call(name, &positional, takes_ideal));
        let advice = advice.or_else(|| as_module.then(|| habits::AS_MODULE.to_owned()));
        error.hint(advice.unwrap_or_else(|| format!("it is called as {}{others}", listed(&usages, "or"))))
    }

    /// The error for a name that should have had a value, if one of these is such a name.
    fn undefined_among(&self, values: &[Value]) -> Option<Error> {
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

pub(crate) fn not_a_coefficient() -> Error {
    Error::new("a polynomial here cannot have an irrational coefficient")
        .hint("add a variable and its equation, such as a^2 - 2, or work over a field such as toField(QQ[a]/(a^2 - 2))")
}
