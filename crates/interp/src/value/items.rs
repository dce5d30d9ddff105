//! The shared entries of an immutable list.

use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

use super::Value;

#[derive(Clone)]
pub struct Items(Rc<Contents>);

struct Contents {
    values: Vec<Value>,
    /// Kept so that the evaluator can refuse nesting that would overflow the stack when printed or compared.
    depth: u32,
    /// It came from a function that gives a basis, so it is easily taken for the ideal.
    is_basis: Cell<bool>,
}

impl Items {
    pub(crate) fn is_basis(&self) -> &Cell<bool> {
        &self.0.is_basis
    }

    pub(super) fn depth(&self) -> u32 {
        self.0.depth
    }
}

impl From<Vec<Value>> for Items {
    fn from(values: Vec<Value>) -> Items {
        let depth = 1 + values.iter().map(Value::depth).max().unwrap_or(0);
        Items(Rc::new(Contents { values, depth, is_basis: false.into() }))
    }
}

impl Deref for Items {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.0.values
    }
}
