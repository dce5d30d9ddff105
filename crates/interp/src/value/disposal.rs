//! Freeing chains of any length.
//!
//! Mutable lists, tables and closures can be linked millions deep, and freeing one link frees the next. Where that has
//! used most of the stack, the rest of the chain is set aside until the statement ends.

use std::cell::{Cell, RefCell};

use super::Value;
use crate::limits::machine_stack_position;

thread_local! {
    /// An address near the start of the stack, and how far from it freeing may go.
    static ROOM: Cell<Option<(usize, usize)>> = const { Cell::new(None) };
    static SET_ASIDE: RefCell<Vec<Value>> = const { RefCell::new(Vec::new()) };
}

pub(crate) fn mark_stack(bytes: usize) {
    ROOM.set(Some((machine_stack_position(), bytes / 8 * 7)));
}

/// Called as the last reference to a link goes; `keep` makes another.
#[inline]
pub(super) fn set_aside_if_deep(keep: impl FnOnce() -> Value) {
    if ROOM.get().is_some_and(|(origin, room)| origin.abs_diff(machine_stack_position()) > room) {
        SET_ASIDE.with_borrow_mut(|values| values.push(keep()));
    }
}

pub(crate) fn free_the_rest() {
    while let Some(value) = SET_ASIDE.with_borrow_mut(Vec::pop) {
        drop(value);
    }
}
