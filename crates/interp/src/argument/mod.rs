//! The kinds of argument that functions of several chapters accept.

mod choice;
mod ideal;

use std::borrow::Cow;

pub(crate) use choice::{Degree, Limit, Place, Selection, Variables};
pub(crate) use ideal::{AsModule, Cyclic, Divisor, Generated, Graded};

use crate::markup::Markup;
use crate::value::{Element, Entries, Instance, MutableTable, Object, Style, Table, TableKind, Value};

/// Any table, as it now stands.
pub(crate) struct Pairs<'a> {
    pub kind: TableKind,
    pub entries: Cow<'a, Entries>,
    /// A user's type, which results keep.
    pub class: Option<&'a Value>,
    pub is_mutable: bool,
}

parameter!(Pairs<'a>, "HashTable", breadth = 3.0, |value| {
    if let Some(Instance { class, content }) = value.as_object() {
        return Some(Pairs { class: Some(class), ..Pairs::accept(content)? });
    }
    if let Some(Table { kind, entries, .. }) = value.as_object() {
        return Some(Pairs { kind: *kind, entries: Cow::Borrowed(entries), class: None, is_mutable: false });
    }
    let snapshot = Table::new(TableKind::Hash, value.as_object::<MutableTable>()?.0.borrow().clone());
    Some(Pairs {
        kind: snapshot.kind,
        entries: Cow::Owned(snapshot.entries.into_listed()),
        class: None,
        is_mutable: true,
    })
});

/// An argument of a solving function, as it was written: `f == g`, or an
/// expression with denominators, which its value alone may no longer show.
pub(crate) struct Equation {
    /// What must vanish.
    pub value: Value,
    /// What must not.
    pub denominators: Vec<Element>,
    /// It was written with `==`.
    pub has_sign: bool,
}

impl Object for Equation {
    const CLASS: &'static str = "Equation";

    fn show(&self, style: Style) -> Markup {
        self.value.show(style)
    }
}
