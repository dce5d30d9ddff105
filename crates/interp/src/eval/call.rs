//! Making and calling functions.

use std::rc::Rc;

use super::{Interpreter, Jump, shallow};
use crate::base::{Error, Result, bail};
use crate::resolve::Lambda;
use crate::value::{Function, Symbol, Value};

struct Closure {
    lambda: Rc<Lambda>,
    captured: Box<[Symbol]>,
}

/// The body of a function that is made from others, as by `@@`.
pub(crate) struct Native {
    pub run: Box<NativeRun>,
    /// The options of one that was made with `>>`.
    pub defaults: Option<Value>,
}

type NativeRun = dyn Fn(&mut Interpreter, &Value) -> Result<Value>;

impl From<Native> for Function {
    fn from(native: Native) -> Function {
        Function::new("FunctionClosure", native)
    }
}

impl Function {
    pub(crate) fn native(run: impl Fn(&mut Interpreter, &Value) -> Result<Value> + 'static) -> Function {
        Native { run: Box::new(run), defaults: None }.into()
    }
}

impl Interpreter {
    pub(super) fn close_over(&mut self, lambda: &Rc<Lambda>) -> Function {
        let captured = lambda.captures.iter().map(|capture| self.stack.share(capture.outer)).collect();
        Function::new("FunctionClosure", Closure { lambda: lambda.clone(), captured })
    }

    /// `f x`, where a sequence is several arguments.
    #[inline(always)]
    pub(crate) fn apply(&mut self, function: &Function, argument: &Value) -> Result<Value> {
        self.call(function, std::slice::from_ref(argument))
    }

    /// `f(a, b, ...)`
    pub(crate) fn call(&mut self, function: &Function, arguments: &[Value]) -> Result<Value> {
        self.watch().check()?;
        self.stack.check_depth()?;
        let Some(Closure { lambda, captured }) = function.body() else { return self.call_library(function, arguments) };
        let whole;
        let arguments = match (lambda.arity, arguments) {
            (None, [_]) => arguments,
            (None, _) => {
                whole = [shallow(Value::from_arguments(arguments))?];
                &whole
            }
            (Some(arity), _) if spread(arguments).len() == arity => spread(arguments),
            (Some(arity), _) => return Err(wrong_count(function, arity, spread(arguments).len())),
        };
        match self.run_frame(lambda, captured, arguments) {
            Err(error) => match error.jump() {
                Some(Jump::Return(value)) => Ok(value.clone()),
                _ => Err(error.leaving(&lambda.source)),
            },
            value => value,
        }
    }

    fn call_library(&mut self, function: &Function, arguments: &[Value]) -> Result<Value> {
        let Some(generic) = function.as_generic() else {
            let Native { run, .. } = function.body().expect("a function is a closure, a generic or a native one");
            return run(self, &Value::from_arguments(arguments));
        };
        // A sequence of one entry is first tried as the list that it is.
        let arguments = if spread(arguments).len() == 1 { arguments } else { spread(arguments) };
        let result = self.dispatch_call(generic, arguments);
        let value = shallow(result.unwrap_or_else(|| Err(self.globals.no_overload(function, arguments)))?)?;
        if self.explaining {
            (self.explainer.call)(self, function.name().unwrap_or_default(), arguments, &value)?;
        }
        Ok(value)
    }

    /// Calls what should be a function, such as the result of another.
    pub(crate) fn call_value(&mut self, function: &Value, arguments: &[Value]) -> Result<Value> {
        match function {
            Value::Function(function) => self.call(function, arguments),
            _ => self.juxtapose(function, &Value::from_arguments(arguments)),
        }
    }

    /// Calls a library function by its name, whatever the user has assigned to that name.
    pub(crate) fn call_named(&mut self, name: &str, arguments: &[Value]) -> Result<Value> {
        let Some(function) = self.globals.functions.get(name).cloned() else { bail!("gbs has no function {name}") };
        self.call(&function, arguments)
    }

    /// Calls a function that should answer true or false.
    pub(crate) fn test(&mut self, function: &Function, arguments: &[Value]) -> Result<bool> {
        match self.call(function, arguments)? {
            Value::Boolean(truth) => Ok(truth),
            other => Err(self.globals.not_a_truth_value(&other)),
        }
    }

    #[inline(always)]
    pub(crate) fn run_frame(&mut self, lambda: &Lambda, captured: &[Symbol], arguments: &[Value]) -> Result<Value> {
        self.stack.check_depth()?;
        let (mark, explaining) = (self.stack.mark(), std::mem::take(&mut self.explaining));
        self.stack.push_frame(lambda, captured, arguments);
        let result = self.eval(&lambda.body);
        self.stack.restore(mark);
        self.explaining = explaining;
        result
    }
}

#[inline(always)]
fn spread(arguments: &[Value]) -> &[Value] {
    match arguments {
        [only] => only.as_arguments(),
        _ => arguments,
    }
}

#[cold]
fn wrong_count(function: &Function, expected: usize, given: usize) -> Error {
    let (name, plural) = (function.name().unwrap_or("this function"), if expected == 1 { "" } else { "s" });
    Error::new(format!("{name} takes {expected} argument{plural}, but was given {given}"))
}
