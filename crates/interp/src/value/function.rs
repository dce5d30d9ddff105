//! Functions as values.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use crate::host::dispose;

#[derive(Clone)]
pub struct Function(Rc<Named>);

struct Named {
    /// A user's function takes the name of the first global variable that holds it.
    name: Cell<Option<&'static str>>,
    class: &'static str,
    /// What runs when it is called, whose types the layers above define.
    body: Box<dyn Any>,
}

impl Drop for Named {
    fn drop(&mut self) {
        dispose(std::mem::replace(&mut self.body, Box::new(())));
    }
}

impl Function {
    pub(crate) fn new(class: &'static str, body: impl Any) -> Function {
        Function(Rc::new(Named { name: Cell::new(None), class, body: Box::new(body) }))
    }

    #[inline]
    pub(crate) fn body<T: Any>(&self) -> Option<&T> {
        self.0.body.downcast_ref()
    }

    pub(super) fn class(&self) -> &'static str {
        self.0.class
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
