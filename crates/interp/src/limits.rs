//! The sizes of one list and one string. They shrink with the memory limit, so that no single step can pass it by far.

use std::cell::Cell;

use crate::error::{Error, Result};

const MAX_LENGTH: usize = 50_000_000;
const MAX_BYTES: usize = 1 << 30;

thread_local! {
    /// A session stays on one thread, and lists are made in too many places to hand this to each.
    static MEMORY: Cell<usize> = const { Cell::new(usize::MAX) };
}

pub(crate) fn fit_to_memory(bytes: u64) {
    MEMORY.set(usize::try_from(bytes).unwrap_or(usize::MAX));
}

/// Refuses a list that could not be held, before any of it is made.
pub(crate) fn check_length(length: usize) -> Result<usize> {
    // An entry takes 16 bytes, and is copied a few times on its way.
    let most = MAX_LENGTH.min(MEMORY.get() / 64);
    if length <= most {
        return Ok(length);
    }
    let error = Error::new(format!("this would have more than {most} entries, which is the most that gbs allows"));
    Err(error.hint_if_any((most < MAX_LENGTH).then_some("that number follows from the memory limit")))
}

pub(crate) fn check_bytes(length: usize) -> Result<usize> {
    if length > MAX_BYTES.min(MEMORY.get() / 4) {
        return Err(gbs_kernel::Error::TooLarge("this string".into()).into());
    }
    Ok(length)
}
