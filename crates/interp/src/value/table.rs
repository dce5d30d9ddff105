//! Hash tables, sets and tallies, and the two mutable containers.

use std::cell::RefCell;
use std::cmp::Ordering;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::betti::{betti_tally, show_betti};
use super::contents::Contents;
use super::{List, Object, Style, Value, dictionary_order};
use crate::base::{Result, bail};
use crate::host::{must_stop, polled};
use crate::markup::Markup;

pub(crate) type Entries = IndexMap<Value, Value, FxBuildHasher>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TableKind {
    Hash,
    Options,
    /// Each value is a count.
    Tally,
    /// Each value is 1.
    Set,
    /// Each value is a count of generators, which may be negative or a fraction.
    Betti,
}

pub(crate) struct Table {
    pub kind: TableKind,
    pub entries: Contents,
    depth: u32,
}

impl Table {
    pub(crate) fn new(kind: TableKind, entries: Entries) -> Table {
        let depth = 1 + entries.keys().chain(entries.values()).map(Value::depth).max().unwrap_or(0);
        Table { kind, entries: Contents::new(entries), depth }
    }

    /// The union of a long set and a shorter one, in a time that goes by the shorter.
    pub(crate) fn quick_union(&self, other: &Table) -> Option<Table> {
        const LONG: usize = 64;
        let (long, short) = if self.entries.len() >= other.entries.len() { (self, other) } else { (other, self) };
        // No deeper, the short one holds no set that shares the long one's members, which would then hold itself.
        let is_quick = long.entries.len() >= LONG.max(2 * short.entries.len()) && short.depth <= long.depth;
        (is_quick && long.kind == TableKind::Set && short.kind == TableKind::Set)
            .then(|| Table { entries: long.entries.extended(&short.entries), ..*long })
    }

    pub(crate) fn set(members: impl IntoIterator<Item = Value>) -> Table {
        let members = members.into_iter().take_while(|_| !must_stop());
        Table::new(TableKind::Set, members.map(|member| (member, 1.into())).collect())
    }

    pub(crate) fn keys(&self) -> Vec<Value> {
        self.entries.keys().cloned().collect()
    }

    /// Whether it is a set or a tally.
    pub(crate) fn has_counts(&self) -> bool {
        matches!(self.kind, TableKind::Set | TableKind::Tally)
    }

    pub(crate) fn count(&self, key: &Value) -> i64 {
        self.entries.get(key).and_then(Value::as_i64).unwrap_or(0)
    }

    /// The order of sets and tallies by containment.
    pub(crate) fn inclusion(&self, other: &Table) -> Option<Ordering> {
        let within = |a: &Table, b: &Table| a.entries.keys().all(|key| a.count(key) <= b.count(key));
        let (below, above) = (within(self, other), within(other, self));
        (below || above).then(|| above.cmp(&below))
    }

    /// The entries as `key => value`. For display, integers and strings are `sorted`.
    pub(super) fn options(&self, sorted: bool) -> Vec<Value> {
        let mut pairs: Vec<(&Value, &Value)> = self.entries.iter().collect();
        if sorted {
            pairs.sort_by_cached_key(|(key, _)| (key.as_i64(), matches!(key, Value::String(_)).then(|| key.text())));
        }
        let shown = |(key, value): (&Value, &Value)| match self.kind {
            TableKind::Set => key.clone(),
            _ => Value::option(key.clone(), value.clone()),
        };
        pairs.into_iter().map(shown).collect()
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
            TableKind::Betti => "BettiTally",
        }
    }

    fn show(&self, style: Style) -> Markup {
        if let Some(tally) = (self.kind == TableKind::Betti && style.is_spaced()).then(|| betti_tally(self)).flatten() {
            return show_betti(&tally);
        }
        let mut items = self.options(style.is_spaced());
        if self.kind == TableKind::Tally && !style.is_spaced()
            || self.kind == TableKind::Betti && style == Style::Compact
        {
            // Macaulay2 sorts the keys as text, in which -1 comes before -2.
            let mut texts: Vec<(String, Value)> = self.entries.keys().map(Value::text).zip(items).collect();
            texts.sort_by(|a, b| dictionary_order(&a.0, &b.0));
            items = texts.into_iter().map(|(_, item)| item).collect();
        }
        let entries = Markup::list(style.entries(items));
        match self.kind {
            TableKind::Set => Markup::keyword("set").applied(entries, true),
            _ => Markup::new_from(Markup::keyword(self.class()), entries, true),
        }
    }

    fn members(&self) -> Option<Vec<Value>> {
        let count = |value: &Value| value.as_i64().unwrap_or(0).max(0) as usize;
        let mut repeated = self.entries.iter().flat_map(|(key, value)| std::iter::repeat_n(key.clone(), count(value)));
        // Counting first lets too long a list be refused before any of it is made.
        let total = self.entries.values().map(count).fold(0, usize::saturating_add);
        self.has_counts().then(|| (0..total).map(|_| repeated.next().into()).collect::<List<Value>>().into())
    }

    fn same(&self, other: &Table) -> bool {
        self.kind == other.kind && *self.entries == *other.entries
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
pub(super) fn show_size(class: &str, size: usize) -> Markup {
    Markup::verbatim(format!("{class}{{...{size}...}}"))
}

impl Object for MutableTable {
    const CLASS: &'static str = "MutableHashTable";

    fn show(&self, _: Style) -> Markup {
        show_size(Self::CLASS, self.0.borrow().len())
    }
}

impl Object for MutableList {
    const CLASS: &'static str = "MutableList";

    fn members(&self) -> Option<Vec<Value>> {
        Some(self.0.borrow().clone())
    }

    fn show(&self, _: Style) -> Markup {
        show_size(Self::CLASS, self.0.borrow().len())
    }
}

/// The pairs of a list of `key => value`, `(key, value)` or `{key, value}`. Nulls are left out.
pub(crate) fn entries_of(pairs: &[Value]) -> Result<Entries> {
    let entry = |pair: &Value| match pair.as_pair() {
        Some((key, value)) => Ok((key.clone(), value.clone())),
        None => bail!("expected key => value, but {} is {}", pair.brief(), pair.described()),
    };
    polled(pairs).filter(|pair| !pair.is_null()).map(entry).collect()
}

pub(crate) fn tally(items: &[Value]) -> Table {
    let mut counts = Entries::default();
    for item in polled(items) {
        let count = counts.entry(item.clone()).or_default();
        *count = (count.as_i64().unwrap_or(0) + 1).into();
    }
    Table::new(TableKind::Tally, counts)
}
