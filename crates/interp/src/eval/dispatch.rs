//! Choosing among the methods and overloads of a function by the types of its arguments.

use std::any::Any;

use super::Interpreter;
use crate::base::{Error, Result};
use crate::declare::{Generic, Options, split_options};
use crate::value::{Expression, Instance, Value};

/// What an overload runs. It gives `None` if the arguments are not of the types declared.
pub(crate) struct Body(pub fn(&mut Interpreter, &[Value], &Options) -> Option<Result<Value>>);

impl Interpreter {
    /// Calls a generic function on separate arguments, as an operator does. `None` means that nothing fits them.
    pub(crate) fn dispatch(&mut self, generic: &Generic, arguments: &[Value]) -> Option<Result<Value>> {
        self.run_method(generic, arguments)
            .or_else(|| self.run_overload(generic, arguments, &Options::default()))
            .or_else(|| self.dispatch(generic, &contents(arguments)?))
    }

    /// Calls a generic function as `f(a, b, Name => c)` does. A function of one list takes `a, b` as that list.
    pub(crate) fn dispatch_call(&mut self, generic: &Generic, arguments: &[Value]) -> Option<Result<Value>> {
        if let Some(defaults) = &generic.defaults {
            let (options, positional) = match split_options(defaults, arguments) {
                Ok(split) => split,
                Err(error) => return Some(Err(error)),
            };
            let method = generic.method_for(&positional)?;
            return Some(self.apply(&method, &options).and_then(|inner| self.call_value(&inner, &positional)));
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
        let has_options = arguments.iter().any(|argument| matches!(argument, Value::Option(_)));
        let (options, positional) = if has_options { Options::among(arguments, generic) } else { Default::default() };
        let arguments = if has_options { &positional } else { arguments };
        // An option that a function with options does not know must not pass for an entry of its list.
        let has_stray = has_options && arguments.len() > 1 && arguments.iter().any(Value::is_named_option);
        if has_stray && generic.option_names().next().is_some() {
            return self.run_overload(generic, arguments, &options);
        }
        self.run_any_way(generic, arguments, &options)
            .or_else(|| self.run_any_way(generic, &contents(arguments)?, &options))
    }

    /// The arguments as they are, then spread out or gathered into one.
    fn run_any_way(&mut self, generic: &Generic, arguments: &[Value], options: &Options) -> Option<Result<Value>> {
        let result = self.run_overload(generic, arguments, options);
        match arguments {
            _ if result.is_some() => result,
            [Value::Sequence(items)] => self.run_overload(generic, items, options),
            [_] => None,
            _ => self.run_overload(generic, &[Value::from_arguments(arguments)], options),
        }
    }

    fn run_overload(&mut self, generic: &Generic, arguments: &[Value], options: &Options) -> Option<Result<Value>> {
        for overload in &generic.overloads {
            if overload.parameters.len() == arguments.len()
                && options.suit(overload)
                && let Some(Body(run)) = (overload.body as &dyn Any).downcast_ref()
                && let Some(result) = run(self, arguments, options)
            {
                // Work that had no `Result` may have given up, and then neither a value nor a refusal can be trusted.
                let stands = |error: &Error| !error.is_catchable() || error.location().is_some();
                return Some(match self.watch().check() {
                    Err(stop) if !result.as_ref().is_err_and(stands) => Err(stop.into()),
                    _ => result,
                });
            }
        }
        self.watch().check().err().map(|stop| Err(stop.into()))
    }

    #[inline(always)]
    fn run_method(&mut self, generic: &Generic, arguments: &[Value]) -> Option<Result<Value>> {
        let find = || generic.method_for(arguments).or_else(|| generic.method_for(&[Value::from_arguments(arguments)]));
        let method = if generic.methods.borrow().is_empty() { None } else { find() }?;
        Some(self.call(&method, arguments))
    }
}

/// The arguments with each instance of a user's type, and each expression, replaced by its content, if there is one.
fn contents(arguments: &[Value]) -> Option<Vec<Value>> {
    let content = |argument: &Value| match argument.as_object::<Instance>() {
        Some(instance) => Some(instance.content.clone()),
        None => argument.as_object::<Expression>().map(|it| it.parts().to_vec().into()),
    };
    let any = arguments.iter().any(|argument| content(argument).is_some());
    any.then(|| arguments.iter().map(|argument| content(argument).unwrap_or_else(|| argument.clone())).collect())
}
