//! Functions that choose what to run by the types of their arguments.

use std::cell::RefCell;

use super::Overload;
use crate::value::{Function, Value};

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
}
