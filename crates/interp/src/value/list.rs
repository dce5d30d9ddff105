//! Making and reading lists. Every list that is collected grows in `List::from_iter`, which keeps to the limits.

use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

use super::Value;
use crate::base::{Result, error};
use crate::host::{check_length, give_up, longest_list, must_stop};

/// The shared entries of an immutable list.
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

/// A list in the making, and what a library function returns for one.
pub(crate) struct List<T>(Vec<T>);

impl<T> FromIterator<T> for List<T> {
    /// At a limit it gives up, and the next check of the watch reports why.
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> List<T> {
        let (items, most) = (items.into_iter(), longest_list());
        let (expected, _) = items.size_hint();
        let mut list = Vec::with_capacity(if expected <= most { expected } else { 0 });
        for item in items {
            if expected.max(list.len() + 1) > most {
                return List(give_up(gbs_kernel::Error::TooLarge("this list".into())));
            } else if must_stop() {
                break;
            }
            list.push(item);
        }
        List(list)
    }
}

impl<T> From<Vec<T>> for List<T> {
    fn from(items: Vec<T>) -> List<T> {
        List(items)
    }
}

impl<T> From<List<T>> for Vec<T> {
    fn from(list: List<T>) -> Vec<T> {
        list.0
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: Into<Value>> From<List<T>> for Value {
    fn from(list: List<T>) -> Value {
        list.0.into_iter().map(T::into).collect()
    }
}

impl FromIterator<Value> for Value {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Value {
        Value::List(List::from_iter(items).0.into())
    }
}

/// The position that an index means; negative ones count from the end.
pub(crate) fn position(index: i64, length: usize) -> Result<usize> {
    let from_start = if index < 0 { index + length as i64 } else { index };
    usize::try_from(from_start).ok().filter(|&position| position < length).ok_or_else(|| {
        let error = error!("there is no entry {index} among {length}");
        if length == 0 { error } else { error.hint(format!("the entries are numbered from 0 to {}", length - 1)) }
    })
}

/// The entries, with each sequence among them replaced by its own.
pub(crate) fn spliced(items: &[Value], deeply: bool) -> Result<Vec<Value>> {
    let mut flat = Vec::new();
    for item in items {
        match item {
            Value::Sequence(inner) if deeply => flat.extend(spliced(inner, true)?),
            _ => flat.extend_from_slice(item.as_arguments()),
        }
        check_length(flat.len())?;
    }
    Ok(flat)
}

pub(crate) fn joined(parts: &[&[Value]]) -> Result<Vec<Value>> {
    check_length(parts.iter().map(|part| part.len()).sum())?;
    Ok(parts.concat())
}

/// What a loop over this value visits.
pub(crate) fn members(collection: &Value) -> Result<Items> {
    listed(collection)
        .ok_or_else(|| error!("expected a list, but {} is {}", collection.brief(), collection.described()))
}

pub(crate) fn listed(collection: &Value) -> Option<Items> {
    match collection {
        Value::String(text) => text.chars().map(|c| c.to_string().into()).collect::<Value>().entries(),
        Value::Object(object) => object.erased().members().map(Items::from),
        _ => collection.entries(),
    }
}
