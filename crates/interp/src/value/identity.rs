//! Strict equality, `===`, and the hash that goes with it.
//!
//! Lists can share their entries, so a small value may take for ever to walk. Both walks give up when work must
//! stop, so nothing is stored on their word without a check of the watch.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};
use std::ptr;

use rustc_hash::FxBuildHasher;

use super::Value;
use crate::host::{must_stop, polled};

impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Null, Value::Null) => true,
            (Value::Boolean(a), Value::Boolean(b)) => a == b,
            (Value::Integer(a), Value::Integer(b)) => a == b,
            (Value::Rational(a), Value::Rational(b)) => a == b,
            (Value::String(a), Value::String(b)) => a == b,
            (Value::Symbol(a), Value::Symbol(b)) => a == b,
            (Value::Function(a), Value::Function(b)) => a == b,
            (Value::Class(a), Value::Class(b)) => a == b,
            (Value::Ring(a), Value::Ring(b)) => a == b,
            (Value::Element(a), Value::Element(b)) => a == b,
            (Value::Object(a), Value::Object(b)) => !must_stop() && a == b,
            _ => self.both_lists(other).is_some_and(|(a, b)| ptr::eq(a, b) || (a.len() == b.len() && polled(a).eq(b))),
        }
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Value::Null | Value::Function(_) | Value::Ring(_) => {}
            Value::Boolean(truth) => truth.hash(state),
            Value::Integer(n) => n.hash(state),
            Value::Rational(q) => q.hash(state),
            Value::String(text) => text.hash(state),
            Value::Symbol(symbol) => symbol.name().hash(state),
            Value::List(items) | Value::Sequence(items) | Value::Array(items) | Value::Option(items) => {
                items.len().hash(state);
                polled(items).for_each(|item| item.hash(state));
            }
            Value::Class(name) => name.hash(state),
            Value::Element(element) => element.polynomial.hash(state),
            Value::Object(_) if must_stop() => {}
            Value::Object(object) => object.erased().fingerprint().hash(state),
        }
    }
}

impl Value {
    pub(crate) fn fingerprint(&self) -> u64 {
        FxBuildHasher.hash_one(self)
    }
}

/// Punctuation comes first, case only breaks ties, and runs of digits compare as numbers.
pub(crate) fn dictionary_order(a: &str, b: &str) -> Ordering {
    fn pieces(text: &str) -> impl Iterator<Item = (bool, u8, usize, &[u8])> {
        text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()).map(|piece| {
            let digits = &piece[piece.iter().take_while(|&&digit| digit == b'0').count()..];
            if piece[0].is_ascii_digit() {
                (true, b'0', digits.len(), digits)
            } else {
                (!piece[0].is_ascii() || piece[0].is_ascii_alphabetic(), piece[0].to_ascii_uppercase(), 0, &[][..])
            }
        })
    }
    if a == b {
        return Ordering::Equal;
    }
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}
