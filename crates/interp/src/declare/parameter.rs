//! The Rust types that a library function may take, and the values that each accepts.

use std::ops::Deref;

use crate::prelude::*;
use crate::value::Items;

pub(crate) trait Parameter<'a>: Sized {
    /// The type as a user knows it.
    fn describe() -> String;

    fn accept(value: &'a Value) -> Option<Self>;
}

macro_rules! parameters {
    ($($kind:ty, $name:literal: $pattern:pat => $accepted:expr;)+) => {$(
        impl<'a> Parameter<'a> for $kind {
            fn describe() -> String {
                $name.to_owned()
            }

            #[inline]
            #[allow(unreachable_patterns)]
            fn accept(value: &'a Value) -> Option<Self> {
                match value {
                    $pattern => $accepted,
                    _ => None,
                }
            }
        }
    )+};
}

parameters! {
    &'a Value, "Thing": value => Some(value);
    bool, "Boolean": Value::Boolean(truth) => Some(*truth);
    &'a Integer, "ZZ": Value::Integer(n) => Some(n);
    Integer, "ZZ": Value::Integer(n) => Some(n.clone());
    i64, "ZZ": Value::Integer(n) => n.to_i64();
    u32, "ZZ": Value::Integer(n) => n.to_i64()?.try_into().ok();
    u64, "ZZ": Value::Integer(n) => n.to_i64()?.try_into().ok();
    usize, "ZZ": Value::Integer(n) => n.to_i64()?.try_into().ok();
    &'a Rational, "QQ": Value::Rational(q) => Some(q);
    Rational, "QQ": value => match value {
        Value::Integer(n) => Some(n.clone().into()),
        _ => <&Rational>::accept(value).cloned(),
    };
    &'a str, "String": Value::String(text) => Some(text);
    &'a Symbol, "Symbol": Value::Symbol(symbol) => Some(symbol);
    &'a Function, "Function": Value::Function(function) => Some(function);
    &'a Ring, "Ring": Value::Ring(ring) => Some(ring);
    &'a Element, "RingElement": Value::Element(element) => Some(element);
    Element, "RingElement": value => Element::from_value(value);
    &'a [Value], "List": value => value.as_items();
    Listed<'a>, "List": Value::List(items) => Some(Listed(items));
    Bracketed<'a>, "Array": Value::Array(items) => Some(Bracketed(items));
    Visible<'a>, "List": value => value.entries().map(|items| Visible { value, items });
}

/// A list in braces, and not several arguments.
pub(crate) struct Listed<'a>(pub &'a [Value]);

/// A list in square brackets.
pub(crate) struct Bracketed<'a>(pub &'a [Value]);

/// A list of any kind, which remembers its kind.
pub(crate) struct Visible<'a> {
    value: &'a Value,
    items: Items,
}

impl Visible<'_> {
    /// Other entries in the same kind of brackets.
    pub(crate) fn like(&self, items: impl IntoIterator<Item = Value>) -> Value {
        self.value.with_items(Vec::from_iter(items))
    }
}

impl Deref for Visible<'_> {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.items
    }
}

impl<'a, T: Object> Parameter<'a> for &'a T {
    fn describe() -> String {
        T::CLASS.to_owned()
    }

    fn accept(value: &'a Value) -> Option<Self> {
        value.as_object()
    }
}

impl<'a, T: Parameter<'a>> Parameter<'a> for Vec<T> {
    fn describe() -> String {
        format!("List of {}", T::describe())
    }

    fn accept(value: &'a Value) -> Option<Self> {
        crate::limits::polled(value.as_items()?).map(T::accept).collect()
    }
}

/// Null, or a `T`.
impl<'a, T: Parameter<'a>> Parameter<'a> for Option<T> {
    fn describe() -> String {
        T::describe()
    }

    fn accept(value: &'a Value) -> Option<Self> {
        if value.is_null() { Some(None) } else { T::accept(value).map(Some) }
    }
}

/// `(a, b)`, `{a, b}` or `a => b`.
impl<'a, A: Parameter<'a>, B: Parameter<'a>> Parameter<'a> for (A, B) {
    fn describe() -> String {
        format!("({}, {})", A::describe(), B::describe())
    }

    fn accept(value: &'a Value) -> Option<Self> {
        let (a, b) = match value.as_items() {
            Some([a, b]) => (a, b),
            _ => value.as_option()?,
        };
        Some((A::accept(a)?, B::accept(b)?))
    }
}
