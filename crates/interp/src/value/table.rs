//! Hash tables, sets and tallies, and the two mutable containers.

use std::cell::RefCell;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Object, Value};
use crate::display::Text;

pub(crate) type Entries = IndexMap<Value, Value, FxBuildHasher>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TableKind {
    Hash,
    Options,
    /// Each value is a count.
    Tally,
    /// Each value is 1.
    Set,
}

pub(crate) struct Table {
    pub kind: TableKind,
    pub entries: Entries,
    depth: u32,
}

impl Table {
    /// Keys that are all integers or all strings are kept in order; others stay in the order given.
    pub(crate) fn new(kind: TableKind, mut entries: Entries) -> Table {
        if entries.keys().all(|key| key.as_i64().is_some()) {
            entries.sort_by_cached_key(|key, _| key.as_i64());
        } else if entries.keys().all(|key| matches!(key, Value::String(_))) {
            entries.sort_by_cached_key(|key, _| key.text());
        }
        let depth = 1 + entries.keys().chain(entries.values()).map(Value::depth).max().unwrap_or(0);
        Table { kind, entries, depth }
    }

    pub(crate) fn set(members: impl IntoIterator<Item = Value>) -> Table {
        Table::new(TableKind::Set, members.into_iter().map(|member| (member, 1.into())).collect())
    }

    fn opening_and_items(&self) -> (String, Vec<Value>) {
        if self.kind == TableKind::Set {
            return ("set {".to_owned(), self.entries.keys().cloned().collect());
        }
        let pairs = self.entries.iter().map(|(key, value)| Value::option(key.clone(), value.clone()));
        (format!("new {} from {{", self.class()), pairs.collect())
    }
}

impl Object for Table {
    const CLASS: &'static str = "HashTable";

    fn class(&self) -> &'static str {
        match self.kind {
            TableKind::Hash => "HashTable",
            TableKind::Options => "OptionTable",
            TableKind::Tally => "Tally",
            TableKind::Set => "Set",
        }
    }

    fn write(&self, out: &mut Text) {
        let (opening, items) = self.opening_and_items();
        out.push(&opening).values(&items, ", ").push("}");
    }

    fn layout(&self, fits: bool, width: usize) -> Option<String> {
        let (opening, items) = self.opening_and_items();
        (!fits).then(|| crate::display::one_to_a_line(&opening, &items, "}", width))
    }

    fn members(&self) -> Option<Vec<Value>> {
        (self.kind == TableKind::Set).then(|| self.entries.keys().cloned().collect())
    }

    fn same(&self, other: &Table) -> bool {
        self.kind == other.kind && self.entries == other.entries
    }

    fn fingerprint(&self) -> u64 {
        self.entries.keys().map(Value::fingerprint).fold(0, |sum, hash| sum.wrapping_add(hash.wrapping_mul(hash | 1)))
    }

    fn depth(&self) -> u32 {
        self.depth
    }
}

#[derive(Default)]
pub(crate) struct MutableTable(pub RefCell<Entries>);

#[derive(Default)]
pub(crate) struct MutableList(pub RefCell<Vec<Value>>);

/// The contents are left out because a mutable container may hold itself.
fn write_size(out: &mut Text, class: &str, size: usize) {
    out.push(&format!("{class}{{...{size}...}}"));
}

impl Object for MutableTable {
    const CLASS: &'static str = "MutableHashTable";

    fn write(&self, out: &mut Text) {
        write_size(out, Self::CLASS, self.0.borrow().len());
    }
}

impl Object for MutableList {
    const CLASS: &'static str = "MutableList";

    fn members(&self) -> Option<Vec<Value>> {
        Some(self.0.borrow().clone())
    }

    fn write(&self, out: &mut Text) {
        write_size(out, Self::CLASS, self.0.borrow().len());
    }
}
