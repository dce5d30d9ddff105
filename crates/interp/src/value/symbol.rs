//! Symbols: named places that hold a value.

use std::cell::RefCell;
use std::rc::Rc;

use gbs_syntax::Name;

use super::Value;

/// A global name, or a local one that a closure or `symbol x` has taken hold of.
#[derive(Clone)]
pub struct Symbol(Rc<Place>);

struct Place {
    name: Name,
    /// `None` while the symbol stands for itself.
    value: RefCell<Option<Value>>,
}

impl Drop for Place {
    fn drop(&mut self) {
        if let Some(link) = self.value.get_mut().take_if(|held| matches!(held, Value::Symbol(_)) || held.depth() > 0) {
            crate::host::dispose(Box::new(link));
        }
    }
}

impl Symbol {
    /// A symbol different from every other, whatever its name.
    pub(crate) fn new(name: Name, value: Option<Value>) -> Symbol {
        Symbol(Rc::new(Place { name, value: RefCell::new(value) }))
    }

    pub(crate) fn name(&self) -> &'static str {
        self.0.name.as_str()
    }

    #[inline(always)]
    pub(crate) fn value(&self) -> Value {
        match &*self.0.value.borrow() {
            Some(value) => value.clone(),
            None => Value::Symbol(self.clone()),
        }
    }

    /// The value, if it is a machine integer.
    #[inline(always)]
    pub(crate) fn small(&self) -> Option<i64> {
        self.0.value.borrow().as_ref()?.as_i64()
    }

    pub(crate) fn has_value(&self) -> bool {
        self.0.value.borrow().is_some()
    }

    #[inline(always)]
    pub(crate) fn set(&self, value: Value) {
        let is_itself = matches!(&value, Value::Symbol(symbol) if symbol == self);
        self.0.value.replace((!is_itself).then_some(value));
    }

    pub(crate) fn reset(&self, value: Option<Value>) {
        self.0.value.replace(value);
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
