//! Choosing among the methods and overloads of a function by the types of its arguments.

use super::{Overload, Parameter};
use crate::prelude::*;
use crate::value::{Generic, Instance};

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

    fn suit(&self, overload: &Overload) -> bool {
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

impl Session {
    /// Calls a generic function on separate arguments, as an operator does. `None` means that nothing fits them.
    pub(crate) fn dispatch(&mut self, generic: &Generic, arguments: &[Value]) -> Option<Result<Value>> {
        self.run_method(generic, arguments)
            .or_else(|| self.run_overload(generic, arguments, &Options::default()))
            .or_else(|| self.dispatch(generic, &contents(arguments)?))
    }

    /// Calls a generic function as `f(a, b, Name => c)` does. A function of one list takes `a, b` as that list.
    pub(crate) fn dispatch_call(&mut self, generic: &Generic, arguments: &[Value]) -> Option<Result<Value>> {
        if let Some(defaults) = &generic.defaults {
            return self.run_method_with_options(generic, defaults, arguments);
        }
        if let Some(result) = self.run_method(generic, arguments) {
            return Some(result);
        }
        if let ([first, second, rest @ ..], true) = (arguments, generic.is_binary && arguments.len() > 2) {
            let start = self.run_method(generic, &[first.clone(), second.clone()])?;
            return rest.iter().try_fold(start, |all, next| {
                all.map_or_else(|error| Some(Err(error)), |all| self.run_method(generic, &[all, next.clone()]))
            });
        }
        let mut options = Options::default();
        let positional: Vec<Value>;
        let mut arguments = arguments;
        if arguments.iter().any(|argument| matches!(argument, Value::Option(_))) {
            let declared =
                |argument| as_named_option(argument).filter(|(name, _)| generic.option_names().any(|n| n == *name));
            options.0.extend(arguments.iter().filter_map(declared));
            positional = arguments.iter().filter(|argument| declared(argument).is_none()).cloned().collect();
            arguments = &positional;
        }
        // An option that a function with options does not know must not pass for an entry of its list.
        let is_stray = |argument: &Value| argument.as_option().is_some_and(|(key, _)| key.symbol_name().is_some());
        if arguments.len() > 1 && arguments.iter().any(is_stray) && generic.option_names().next().is_some() {
            return self.run_overload(generic, arguments, &options);
        }
        self.run_spread_or_whole(generic, arguments, &options)
            .or_else(|| self.run_spread_or_whole(generic, &contents(arguments)?, &options))
    }

    fn run_spread_or_whole(
        &mut self,
        generic: &Generic,
        arguments: &[Value],
        options: &Options,
    ) -> Option<Result<Value>> {
        let result = self.run_overload(generic, arguments, options);
        match arguments {
            _ if result.is_some() => result,
            [Value::Sequence(items)] => self.run_overload(generic, items, options),
            [_] => None,
            _ => self.run_overload(generic, &[Value::from_arguments(arguments)], options),
        }
    }

    fn run_overload(&mut self, generic: &Generic, arguments: &[Value], options: &Options) -> Option<Result<Value>> {
        let fits = |overload: &&&Overload| overload.parameters.len() == arguments.len() && options.suit(overload);
        generic.overloads.iter().filter(fits).find_map(|overload| (overload.run)(self, arguments, options))
    }

    fn run_method(&mut self, generic: &Generic, arguments: &[Value]) -> Option<Result<Value>> {
        if generic.methods.borrow().is_empty() {
            return None;
        }
        let method =
            generic.method_for(arguments).or_else(|| generic.method_for(&[Value::from_arguments(arguments)]))?;
        Some(self.call(&method, arguments))
    }

    fn run_method_with_options(
        &mut self,
        generic: &Generic,
        defaults: &Value,
        arguments: &[Value],
    ) -> Option<Result<Value>> {
        let (options, positional) = match crate::library::split_options(defaults, arguments) {
            Ok(split) => split,
            Err(error) => return Some(Err(error)),
        };
        let method = generic.method_for(&positional)?;
        Some(self.apply(&method, &options).and_then(|inner| self.call_value(&inner, &positional)))
    }
}

/// The arguments with each instance of a user's type, and each expression, replaced by its content, if there is one.
fn contents(arguments: &[Value]) -> Option<Vec<Value>> {
    let content = |argument: &Value| match argument.as_object::<Instance>() {
        Some(instance) => Some(instance.content.clone()),
        None => argument.as_object::<crate::library::Expression>().map(|it| it.parts().to_vec().into()),
    };
    let any = arguments.iter().any(|argument| content(argument).is_some());
    any.then(|| arguments.iter().map(|argument| content(argument).unwrap_or_else(|| argument.clone())).collect())
}
