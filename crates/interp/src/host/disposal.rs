//! Freeing chains of any length.
//!
//! Mutable lists, tables and closures can be linked millions deep, and freeing one link frees the next. So a link that
//! is met while another is being freed waits its turn, and the stack stays shallow.

use std::any::Any;
use std::cell::RefCell;

thread_local! {
    /// `None` unless something is being freed.
    static WAITING: RefCell<Option<Vec<Box<dyn Any>>>> = const { RefCell::new(None) };
}

pub(crate) fn dispose(link: Box<dyn Any>) {
    let first = WAITING.try_with(|waiting| match &mut *waiting.borrow_mut() {
        Some(others) => {
            others.push(link);
            None
        }
        idle => {
            *idle = Some(Vec::new());
            Some(link)
        }
    });
    let Ok(Some(first)) = first else { return };
    drop(first);
    while let Some(next) = WAITING.with_borrow_mut(|waiting| waiting.as_mut()?.pop()) {
        drop(next);
    }
    WAITING.set(None);
}
