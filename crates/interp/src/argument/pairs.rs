//! What may stand for a table.

use std::borrow::Cow;

use crate::declare::Parameter;
use crate::value::{Entries, Instance, MutableTable, Table, TableKind, Value};

/// Any table, as it now stands.
pub(crate) struct Pairs<'a> {
    pub kind: TableKind,
    pub entries: Cow<'a, Entries>,
    /// A user's type, which results keep.
    pub class: Option<&'a Value>,
    pub is_mutable: bool,
}

impl<'a> Parameter<'a> for Pairs<'a> {
    const NAME: &'static str = "HashTable";
    const BREADTH: f32 = 3.0;

    fn accept(value: &'a Value) -> Option<Self> {
        if let Some(Instance { class, content }) = value.as_object() {
            return Some(Pairs { class: Some(class), ..Pairs::accept(content)? });
        }
        if let Some(Table { kind, entries, .. }) = value.as_object() {
            return Some(Pairs { kind: *kind, entries: Cow::Borrowed(entries), class: None, is_mutable: false });
        }
        let snapshot = Table::new(TableKind::Hash, value.as_object::<MutableTable>()?.0.borrow().clone());
        Some(Pairs { kind: snapshot.kind, entries: Cow::Owned(snapshot.entries), class: None, is_mutable: true })
    }
}
