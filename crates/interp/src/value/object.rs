//! Types of value that a library file defines for itself.

use std::any::Any;
use std::cell::OnceCell;
use std::rc::Rc;

use super::{MutableTable, Style, Value};
use crate::markup::Markup;

/// A type of value. Its operators and functions are declared with `builtin!`, where `&Self` is then a parameter
/// and `Self` a result. List its class in `CLASSES` so that users can name it.
pub(crate) trait Object: Any + Sized {
    const CLASS: &'static str;

    /// The value as a tree, from which its text and its LaTeX are drawn.
    fn show(&self, style: Style) -> Markup;

    /// The class of this very value, where a type stands for several.
    fn class(&self) -> &'static str {
        Self::CLASS
    }

    /// What the prompt says of the value's type.
    fn class_line(&self) -> String {
        self.class().to_owned()
    }

    /// What `toList`, `apply` and `for` see in it, if it is a kind of list.
    fn members(&self) -> Option<Vec<Value>> {
        None
    }

    /// `===`, for two values that are not one and the same.
    fn same(&self, _other: &Self) -> bool {
        false
    }

    /// A hash on which values that are the `same` agree.
    fn fingerprint(&self) -> u64 {
        0
    }

    /// One more than the greatest `depth` of the values inside, for an immutable container.
    fn depth(&self) -> u32 {
        0
    }
}

/// `Object` without its static type.
pub(crate) trait Erased: Any {
    fn show(&self, style: Style) -> Markup;
    fn class(&self) -> &'static str;
    fn class_line(&self) -> String;
    fn members(&self) -> Option<Vec<Value>>;
    fn same(&self, other: &Shared) -> bool;
    fn fingerprint(&self) -> u64;
    fn depth(&self) -> u32;
}

impl<T: Object> Erased for T {
    fn show(&self, style: Style) -> Markup {
        Object::show(self, style)
    }

    fn class(&self) -> &'static str {
        Object::class(self)
    }

    fn class_line(&self) -> String {
        Object::class_line(self)
    }

    fn members(&self) -> Option<Vec<Value>> {
        Object::members(self)
    }

    fn same(&self, other: &Shared) -> bool {
        other.downcast().is_some_and(|other| Object::same(self, other))
    }

    fn fingerprint(&self) -> u64 {
        Object::fingerprint(self)
    }

    fn depth(&self) -> u32 {
        Object::depth(self)
    }
}

#[derive(Clone)]
pub struct Shared(Rc<Held>);

struct Held {
    /// The second box keeps the pointer to this thin, and so a `Value` two words long.
    object: Box<dyn Erased>,
    cache: OnceCell<Value>,
}

impl Value {
    /// The mutable table that goes with this very object.
    pub(crate) fn cache(&self) -> Option<&Value> {
        let Value::Object(Shared(held)) = self else { return None };
        Some(held.cache.get_or_init(|| MutableTable(Default::default()).into()))
    }
}

impl Shared {
    pub(crate) fn erased(&self) -> &dyn Erased {
        &*self.0.object
    }

    pub(super) fn downcast<T: Object>(&self) -> Option<&T> {
        (self.erased() as &dyn Any).downcast_ref()
    }
}

impl Drop for Shared {
    /// `Infinity` stands in for what is taken out, since it holds nothing.
    #[inline]
    fn drop(&mut self) {
        if let Some(last) = Rc::get_mut(&mut self.0) {
            let object: Box<dyn Erased> = std::mem::replace(&mut last.object, Box::new(Infinity::Positive));
            crate::host::dispose(object);
        }
    }
}

impl PartialEq for Shared {
    fn eq(&self, other: &Shared) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.erased().same(other)
    }
}

impl<T: Object> From<T> for Value {
    fn from(object: T) -> Value {
        Value::Object(Shared(Rc::new(Held { object: Box::new(object), cache: OnceCell::new() })))
    }
}

/// `infinity` and `-infinity`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Infinity {
    Negative,
    Positive,
}

impl Object for Infinity {
    const CLASS: &'static str = "InfiniteNumber";

    fn show(&self, _: Style) -> Markup {
        Markup::keyword("infinity").negated_if(*self != Infinity::Positive)
    }

    fn same(&self, other: &Infinity) -> bool {
        self == other
    }
}
