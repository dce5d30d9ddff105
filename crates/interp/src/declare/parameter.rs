//! The Rust types that a library function may take, and the values that each accepts.

use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;

use gbs_kernel::number::{Integer, Rational};

use crate::value::{Element, Function, Items, Object, Ring, Symbol, Value};

pub(crate) trait Parameter<'a>: Sized {
    /// The type as a user knows it. A name that is put together from others comes from `describe` instead.
    const NAME: &'static str = "Thing";

    /// About how many classes of value it accepts. A type that accepts only part of what another does must have less,
    /// so that its overload comes first. The test of dispatch checks that on specimens of every class.
    const BREADTH: f32 = 1.0;

    /// Whether `==` makes an equation in the calls of a function with such a parameter.
    const IS_EQUATIONS: bool = false;

    fn describe() -> String {
        Self::NAME.to_owned()
    }

    fn accept(value: &'a Value) -> Option<Self>;
}

macro_rules! parameters {
    ($($kind:ty, $name:literal, $breadth:literal: $pattern:pat => $accepted:expr;)+) => {$(
        parameter!($kind, $name, breadth = $breadth, |value| {
            #[allow(irrefutable_let_patterns)]
            let $pattern = value else { return None };
            $accepted
        });
    )+};
}

parameters! {
    &'a Value, "Thing", 1000.0: value => Some(value);
    bool, "Boolean", 1.0: Value::Boolean(truth) => Some(*truth);
    &'a Integer, "ZZ", 1.0: Value::Integer(n) => Some(n);
    Integer, "ZZ", 1.0: Value::Integer(n) => Some(n.clone());
    i64, "ZZ", 0.9: Value::Integer(n) => n.to_i64();
    u32, "ZZ", 0.7: Value::Integer(n) => n.to_i64()?.try_into().ok();
    u64, "ZZ", 0.8: Value::Integer(n) => n.to_i64()?.try_into().ok();
    usize, "ZZ", 0.8: Value::Integer(n) => n.to_i64()?.try_into().ok();
    &'a Rational, "QQ", 1.0: Value::Rational(q) => Some(q);
    Rational, "QQ", 2.0: value => <&Rational>::accept(value).cloned().or_else(|| Some(Integer::accept(value)?.into()));
    &'a str, "String", 1.0: Value::String(text) => Some(text);
    &'a Rc<String>, "String", 1.0: Value::String(text) => Some(text);
    &'a Symbol, "Symbol", 1.0: Value::Symbol(symbol) => Some(symbol);
    &'a Function, "Function", 1.0: Value::Function(function) => Some(function);
    &'a Ring, "Ring", 1.0: Value::Ring(ring) => Some(ring);
    &'a Element, "RingElement", 1.0: Value::Element(element) => Some(element);
    Element, "RingElement", 3.0: value => Element::from_value(value);
    &'a [Value], "List", 300.0: value => value.as_items();
    Listed<'a>, "List", 100.0: Value::List(items) => Some(Listed(items));
    Bracketed<'a>, "Array", 100.0: Value::Array(items) => Some(Bracketed(items));
    Visible<'a>, "List", 400.0: value => value.entries().map(|items| Visible { value, items });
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
    const NAME: &'static str = T::CLASS;

    fn accept(value: &'a Value) -> Option<Self> {
        value.as_object()
    }
}

impl<'a, T: Parameter<'a>> Parameter<'a> for Vec<T> {
    const BREADTH: f32 = T::BREADTH / 2.0;

    fn describe() -> String {
        format!("List of {}", T::describe())
    }

    fn accept(value: &'a Value) -> Option<Self> {
        value.as_items()?.iter().map(|item| if crate::host::must_stop() { None } else { T::accept(item) }).collect()
    }
}

/// Null, or a `T`.
impl<'a, T: Parameter<'a>> Parameter<'a> for Option<T> {
    const BREADTH: f32 = T::BREADTH + 1.0;

    fn describe() -> String {
        T::describe()
    }

    fn accept(value: &'a Value) -> Option<Self> {
        if value.is_null() { Some(None) } else { T::accept(value).map(Some) }
    }
}

/// `(a, b)`, `{a, b}` or `a => b`.
impl<'a, A: Parameter<'a>, B: Parameter<'a>> Parameter<'a> for (A, B) {
    const BREADTH: f32 = (A::BREADTH + B::BREADTH) / 8.0;

    fn describe() -> String {
        format!("({}, {})", A::describe(), B::describe())
    }

    fn accept(value: &'a Value) -> Option<Self> {
        let (a, b) = value.as_pair()?;
        Some((A::accept(a)?, B::accept(b)?))
    }
}

/// An `A` that is not also a `B`, for an overload that would otherwise share calls with another.
pub(crate) struct Except<A, B> {
    pub value: A,
    left_out: PhantomData<B>,
}

impl<'a, A: Parameter<'a>, B: Parameter<'a>> Parameter<'a> for Except<A, B> {
    const BREADTH: f32 = A::BREADTH;

    fn describe() -> String {
        A::describe()
    }

    fn accept(value: &'a Value) -> Option<Self> {
        Some(Except { value: A::accept(value).filter(|_| B::accept(value).is_none())?, left_out: PhantomData })
    }
}

impl<A, B> Deref for Except<A, B> {
    type Target = A;

    fn deref(&self) -> &A {
        &self.value
    }
}
