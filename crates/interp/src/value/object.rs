//! Types of value that a library file defines for itself.

use std::any::Any;
use std::rc::Rc;

use super::{Infinity, Style, Value};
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

struct Wrapper<T>(T);

impl<T: Object> Erased for Wrapper<T> {
    fn show(&self, style: Style) -> Markup {
        self.0.show(style)
    }

    fn class(&self) -> &'static str {
        self.0.class()
    }

    fn class_line(&self) -> String {
        self.0.class_line()
    }

    fn members(&self) -> Option<Vec<Value>> {
        self.0.members()
    }

    fn same(&self, other: &Shared) -> bool {
        other.downcast().is_some_and(|other| self.0.same(other))
    }

    fn fingerprint(&self) -> u64 {
        self.0.fingerprint()
    }

    fn depth(&self) -> u32 {
        self.0.depth()
    }
}

/// The second box keeps this pointer thin, and so a `Value` two words long.
#[derive(Clone)]
pub struct Shared(Rc<Box<dyn Erased>>);

impl Shared {
    pub(crate) fn erased(&self) -> &dyn Erased {
        &**self.0
    }

    pub(super) fn downcast<T: Object>(&self) -> Option<&T> {
        (self.erased() as &dyn Any).downcast_ref::<Wrapper<T>>().map(|wrapper| &wrapper.0)
    }

    pub(super) fn depth(&self) -> u32 {
        self.0.depth()
    }
}

impl Drop for Shared {
    /// `Infinity` stands in for what is taken out, since it holds nothing.
    #[inline]
    fn drop(&mut self) {
        if let Some(last) = Rc::get_mut(&mut self.0) {
            let object: Box<dyn Erased> = std::mem::replace(last, Box::new(Wrapper(Infinity::Positive)));
            crate::host::dispose(object);
        }
    }
}

impl PartialEq for Shared {
    fn eq(&self, other: &Shared) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.same(other)
    }
}

impl<T: Object> From<T> for Value {
    fn from(object: T) -> Value {
        Value::Object(Shared(Rc::new(Box::new(Wrapper(object)))))
    }
}
