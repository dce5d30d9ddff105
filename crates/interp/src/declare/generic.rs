//! Functions that choose what to run by the types of their arguments, and the options of a call.

use std::cell::RefCell;
use std::slice::from_ref;

use super::{Overload, Parameter};
use crate::base::{Result, bail};
use crate::value::{Function, Table, TableKind, Value, entries_of};

/// A function that chooses by the types of its arguments: one of the library, an operator, or a `method()`.
#[derive(Default)]
pub(crate) struct Generic {
    /// Narrowest first.
    pub overloads: Vec<&'static Overload>,
    /// What users have installed, which comes first.
    pub methods: RefCell<Vec<Method>>,
    /// The options of a `method(Options => ...)`.
    pub defaults: Option<Value>,
    /// It takes any number of arguments, two at a time.
    pub is_binary: bool,
    pub takes_equations: bool,
}

pub(crate) struct Method {
    pub types: Vec<Value>,
    pub function: Function,
}

impl Generic {
    pub(crate) fn option_names(&self) -> impl Iterator<Item = &'static str> {
        self.overloads.iter().flat_map(|overload| overload.options).copied()
    }

    /// The installed method whose types are nearest to those of the arguments.
    pub(crate) fn method_for(&self, arguments: &[Value]) -> Option<Function> {
        let methods = self.methods.borrow();
        let distances = |types: &[Value]| -> Option<Vec<usize>> {
            let distance =
                |(argument, wanted): (&Value, &Value)| argument.class().ancestors().position(|c| c == *wanted);
            (types.len() == arguments.len()).then(|| arguments.iter().zip(types).map(distance).collect())?
        };
        let fitting = methods.iter().filter_map(|method| Some((distances(&method.types)?, &method.function)));
        fitting.min_by(|a, b| a.0.cmp(&b.0)).map(|(_, function)| function.clone())
    }
}

impl From<Generic> for Function {
    fn from(generic: Generic) -> Function {
        Function::new("MethodFunction", generic)
    }
}

impl Function {
    pub(crate) fn as_generic(&self) -> Option<&Generic> {
        self.body()
    }

    /// Its name, unless it is a closure.
    pub(crate) fn library_name(&self) -> Option<&'static str> {
        self.as_generic().and(self.name())
    }
}

/// The `Name => value` arguments of a call.
#[derive(Default)]
pub(crate) struct Options<'a>(Vec<(&'static str, &'a Value)>);

impl<'a> Options<'a> {
    pub(crate) fn get<T: Parameter<'a>>(&self, name: &str) -> Result<Option<T>> {
        let Some((_, value)) = self.0.iter().rfind(|(given, _)| *given == name) else { return Ok(None) };
        match T::accept(value) {
            None if matches!(value, Value::Integer(_)) && T::describe() == "ZZ" => {
                bail!("{} is out of range for the option {name}", value.brief())
            }
            None => bail!("the option {name} takes a value of type {}, not {}", T::describe(), value.brief()),
            accepted => Ok(accepted),
        }
    }

    /// The options among these arguments that the function declares, and the other arguments.
    pub(crate) fn among(arguments: &'a [Value], function: &Generic) -> (Options<'a>, Vec<Value>) {
        let declared =
            |argument| as_named_option(argument).filter(|(name, _)| function.option_names().any(|n| n == *name));
        let positional = arguments.iter().filter(|argument| declared(argument).is_none()).cloned().collect();
        (Options(arguments.iter().filter_map(declared).collect()), positional)
    }

    pub(crate) fn suit(&self, overload: &Overload) -> bool {
        self.0.iter().all(|(name, _)| overload.options.contains(name))
    }
}

fn as_named_option(value: &Value) -> Option<(&'static str, &Value)> {
    let (key, value) = value.as_option()?;
    match key {
        // An option may share its name with a function or type.
        Value::Function(function) => Some((function.name()?, value)),
        Value::Class(name) => Some((name.as_str(), value)),
        _ => Some((key.symbol_name()?, value)),
    }
}

/// The table of options that these arguments make of the defaults, and the other arguments.
pub(crate) fn split_options(defaults: &Value, arguments: &[Value]) -> Result<(Value, Vec<Value>)> {
    let mut options = defaults.as_object::<Table>().map(|table| table.entries.clone()).unwrap_or_default();
    let takes_any = matches!(defaults, Value::Boolean(true));
    let mut positional = Vec::new();
    for argument in arguments {
        let given = match argument.as_object::<Table>().filter(|table| table.kind == TableKind::Options) {
            Some(table) => table.entries.clone(),
            None if matches!(argument, Value::Option(_)) => entries_of(from_ref(argument))?,
            None => {
                positional.push(argument.clone());
                continue;
            }
        };
        if let Some(key) = given.keys().find(|key| !takes_any && !options.contains_key(*key)) {
            let known: Vec<String> = options.keys().map(Value::text).collect();
            bail!("there is no option {}", key.brief(); hint: "the options are {}", known.join(", "));
        }
        options.extend(given);
    }
    Ok((Table::new(TableKind::Options, options).into(), positional))
}
