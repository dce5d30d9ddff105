//! The values of the language. All are cheap to clone.

mod betti;
mod characters;
mod class;
mod contents;
mod element;
mod expression;
mod function;
mod identity;
mod list;
mod monoid;
mod object;
mod range;
mod ring;
mod show;
mod show_ring;
mod symbol;
mod table;
mod variable;

use std::rc::Rc;

use gbs_kernel::number::{Integer, Rational};
use gbs_syntax::Name;

pub(crate) use betti::betti_tally;
pub(crate) use characters::LongStrings;
pub(crate) use class::{Instance, UserType, class_names};
pub(crate) use element::Element;
pub(crate) use expression::{Expression, Operation};
pub(crate) use function::Function;
pub(crate) use identity::dictionary_order;
pub(crate) use list::{Items, List, joined, listed, members, position, spliced};
pub(crate) use monoid::Monoid;
pub(crate) use object::{Infinity, Object, Shared};
pub(crate) use range::cartesian_product;
pub(crate) use ring::{Construction, Ring};
pub(crate) use show::Style;
pub(crate) use symbol::Symbol;
pub(crate) use table::{Entries, MutableList, MutableTable, Table, TableKind, entries_of, tally};
pub(crate) use variable::{LETTERS, Variable, VariableTable};

/// What an expression evaluates to. `==` on values is the language's `===`.
#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Null,
    Boolean(bool),
    Integer(Integer),
    Rational(Rc<Rational>),
    String(Rc<String>),
    Symbol(Symbol),
    List(Items),
    Sequence(Items),
    Array(Items),
    /// `key => value`
    Option(Items),
    Function(Function),
    /// A built-in type.
    Class(Name),
    Ring(Ring),
    /// An element of a ring other than ZZ and QQ.
    Element(Rc<Element>),
    Object(Shared),
}

impl Value {
    pub fn is_null(&self) -> bool {
        matches!(self, Value::Null)
    }

    /// Whether it is a number or a polynomial.
    pub(crate) fn is_ring_element(&self) -> bool {
        matches!(self, Value::Integer(_) | Value::Rational(_) | Value::Element(_))
    }

    /// Whether it is the generator of a ring that has this name.
    pub(crate) fn is_variable_named(&self, name: &str) -> bool {
        matches!(self, Value::Element(element) if element.is_variable_named(name))
    }

    pub(crate) fn sequence(items: Vec<Value>) -> Value {
        Value::Sequence(items.into())
    }

    pub(crate) fn option(key: impl Into<Value>, value: impl Into<Value>) -> Value {
        Value::Option(vec![key.into(), value.into()].into())
    }

    /// The arguments of a call as the one value that they are in the language.
    pub(crate) fn from_arguments(arguments: &[Value]) -> Value {
        match arguments {
            [only] => only.clone(),
            _ => Value::sequence(arguments.to_vec()),
        }
    }

    /// The arguments that a function gets when it is applied to this value.
    pub(crate) fn as_arguments(&self) -> &[Value] {
        if let Value::Sequence(items) = self { items } else { std::slice::from_ref(self) }
    }

    /// The entries of a list, sequence or array.
    pub(crate) fn as_items(&self) -> Option<&[Value]> {
        match self {
            Value::List(items) | Value::Sequence(items) | Value::Array(items) => Some(items),
            _ => None,
        }
    }

    /// The same, or else the value alone.
    pub(crate) fn as_list(&self) -> &[Value] {
        self.as_items().unwrap_or(std::slice::from_ref(self))
    }

    /// The entries of any kind of list, as they now stand.
    pub(crate) fn entries(&self) -> Option<Items> {
        match self {
            Value::List(items) | Value::Sequence(items) | Value::Array(items) | Value::Option(items) => {
                Some(items.clone())
            }
            Value::Object(object) if self.as_object::<Table>().is_none() => object.erased().members().map(Items::from),
            _ => None,
        }
    }

    /// The entries of both, if they are immutable lists of one kind.
    pub(crate) fn both_lists<'a>(&'a self, other: &'a Value) -> Option<(&'a [Value], &'a [Value])> {
        match (self, other) {
            (Value::List(a), Value::List(b))
            | (Value::Sequence(a), Value::Sequence(b))
            | (Value::Array(a), Value::Array(b))
            | (Value::Option(a), Value::Option(b)) => Some((a, b)),
            _ => None,
        }
    }

    /// Other entries in the same kind of list.
    pub(crate) fn with_items(&self, items: Vec<Value>) -> Value {
        if let Some(Instance { class, content }) = self.as_object() {
            return Instance { class: class.clone(), content: content.with_items(items) }.into();
        }
        match self {
            Value::Object(_) if self.as_object::<MutableList>().is_some() => MutableList(items.into()).into(),
            Value::Sequence(_) => Value::Sequence(items.into()),
            Value::Array(_) => Value::Array(items.into()),
            _ => Value::List(items.into()),
        }
    }

    pub(crate) fn as_option(&self) -> Option<(&Value, &Value)> {
        if let Value::Option(pair) = self { Some((&pair[0], &pair[1])) } else { None }
    }

    /// Whether it is `Name => value`, with a symbol for its name.
    pub(crate) fn is_named_option(&self) -> bool {
        self.as_option().is_some_and(|(key, _)| key.symbol_name().is_some())
    }

    pub(crate) fn as_object<T: Object>(&self) -> Option<&T> {
        if let Value::Object(object) = self { object.downcast() } else { None }
    }

    #[inline]
    pub(crate) fn as_i64(&self) -> Option<i64> {
        if let Value::Integer(n) = self { n.to_i64() } else { None }
    }

    pub(crate) fn symbol_name(&self) -> Option<&'static str> {
        if let Value::Symbol(symbol) = self { Some(symbol.name()) } else { None }
    }

    /// `(a, b)`, `{a, b}` or `a => b`.
    pub(crate) fn as_pair(&self) -> Option<(&Value, &Value)> {
        match self.as_items() {
            Some([a, b]) => Some((a, b)),
            _ => self.as_option(),
        }
    }

    /// How many immutable containers are nested here.
    pub(crate) fn depth(&self) -> u32 {
        match self {
            Value::List(items) | Value::Sequence(items) | Value::Array(items) | Value::Option(items) => items.depth(),
            Value::Object(object) => object.erased().depth(),
            _ => 0,
        }
    }
}

macro_rules! conversions {
    ($($source:ty: $value:pat => $converted:expr;)+) => {$(
        impl From<$source> for Value {
            #[inline]
            fn from($value: $source) -> Value {
                $converted
            }
        }
    )+};
}

conversions! {
    (): () => Value::Null;
    bool: truth => Value::Boolean(truth);
    i32: n => i64::from(n).into();
    u32: n => i64::from(n).into();
    i64: n => Value::Integer(n.into());
    u64: n => Value::Integer(n.into());
    usize: n => (n as u64).into();
    Integer: n => Value::Integer(n);
    Rational: q => Value::Rational(Rc::new(q));
    String: text => Value::String(Rc::new(text));
    &str: text => text.to_owned().into();
    Symbol: symbol => Value::Symbol(symbol);
    Function: function => Value::Function(function);
    Ring: ring => Value::Ring(ring);
    std::cmp::Ordering: ordering => (ordering as i64).into();
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Value {
        Value::List(Vec::from_iter(items.into_iter().map(T::into)).into())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Null, T::into)
    }
}

impl<A: Into<Value>, B: Into<Value>> From<(A, B)> for Value {
    fn from((a, b): (A, B)) -> Value {
        Value::sequence(vec![a.into(), b.into()])
    }
}

impl<A: Into<Value>, B: Into<Value>, C: Into<Value>> From<(A, B, C)> for Value {
    fn from((a, b, c): (A, B, C)) -> Value {
        Value::sequence(vec![a.into(), b.into(), c.into()])
    }
}
