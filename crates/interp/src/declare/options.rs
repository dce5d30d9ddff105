//! The `Name => value` arguments of a call.

use std::slice::from_ref;

use super::{Generic, Overload, Parameter};
use crate::base::{Error, Result, bail};
use crate::value::{Table, TableKind, Value, entries_of};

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
            return Err(Error::new(format!("there is no option {}", key.brief()))
                .hint(format!("the options are {}", known.join(", "))));
        }
        options.extend(given);
    }
    Ok((Table::new(TableKind::Options, options).into(), positional))
}
