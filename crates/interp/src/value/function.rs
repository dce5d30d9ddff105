//! Functions as values.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Symbol, Value};
use crate::declare::Overload;
use crate::error::Result;
use crate::resolve::Lambda;
use crate::session::Session;

#[derive(Clone)]
pub struct Function(Rc<Named>);

struct Named {
    /// A user's function takes the name of the first global variable that holds it.
    name: Cell<Option<&'static str>>,
    callable: Callable,
}

type Native = dyn Fn(&mut Session, &Value) -> Result<Value>;

pub(crate) enum Callable {
    Closure {
        lambda: Rc<Lambda>,
        captured: Box<[Symbol]>,
    },
    Generic(Generic),
    /// Made from other functions, as by `@@`.
    Native(Box<Native>),
}

/// A function that chooses by the types of its arguments: one of the library, an operator, or a `method()`.
#[derive(Default)]
pub(crate) struct Generic {
    pub overloads: Vec<&'static Overload>,
    /// What users have installed, which comes first.
    pub methods: RefCell<Vec<Method>>,
    /// The options of a `method(Options => ...)`.
    pub defaults: Option<Value>,
    /// It takes any number of arguments, two at a time.
    pub is_binary: bool,
}

pub(crate) struct Method {
    pub types: Vec<Value>,
    pub function: Function,
}

impl Drop for Function {
    #[inline]
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 {
            super::disposal::set_aside_if_deep(|| self.clone().into());
        }
    }
}

impl Function {
    pub(crate) fn new(callable: Callable) -> Function {
        Function(Rc::new(Named { name: Cell::new(None), callable }))
    }

    pub(crate) fn native(run: impl Fn(&mut Session, &Value) -> Result<Value> + 'static) -> Function {
        Function::new(Callable::Native(Box::new(run)))
    }

    #[inline]
    pub(crate) fn callable(&self) -> &Callable {
        &self.0.callable
    }

    pub(crate) fn as_generic(&self) -> Option<&Generic> {
        match self.callable() {
            Callable::Generic(generic) => Some(generic),
            _ => None,
        }
    }

    pub(crate) fn name(&self) -> Option<&'static str> {
        self.0.name.get()
    }

    pub(crate) fn suggest_name(&self, name: &'static str) {
        self.0.name.set(self.name().or(Some(name)));
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Function) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
