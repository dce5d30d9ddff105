//! The sizes of one list and one string, and steps that cannot look at the watch.
//!
//! The sizes shrink with the memory limit, so that no single step can pass it by far.

use std::sync::mpsc;

use super::current::{Current, must_stop, with_current};
use crate::base::{Error, Result};

const MAX_LENGTH: usize = 50_000_000;
const MAX_BYTES: usize = 1 << 30;
/// Even a gcd of numbers of this many bits takes only a moment.
const QUICK_BITS: u64 = 1 << 20;

fn memory() -> usize {
    with_current(|current| current.watch.memory_limit().try_into().ok()).flatten().unwrap_or(usize::MAX)
}

fn check_watch() -> gbs_kernel::Result<()> {
    with_current(|current| current.watch.check()).unwrap_or(Ok(()))
}

/// The items, for as long as work may go on.
pub(crate) fn polled<T>(items: &[T]) -> impl Iterator<Item = &T> {
    items.iter().take_while(|_| !must_stop())
}

/// One step of arithmetic on numbers of about this many bits. GMP cannot be stopped, so a long one goes to the host.
#[inline]
pub(crate) fn abandonable<N: Clone + Send + 'static, T: Send + 'static, const COUNT: usize>(
    bits: u64,
    numbers: [&N; COUNT],
    step: impl FnOnce([&N; COUNT]) -> T + Send + 'static,
) -> gbs_kernel::Result<T> {
    let Some(current) = (bits > QUICK_BITS).then(|| with_current(Current::clone)).flatten() else {
        return Ok(step(numbers));
    };
    current.watch.check()?;
    let (numbers, (sender, receiver)) = (numbers.map(N::clone), mpsc::channel());
    let job = Box::new(move || drop(sender.send(step(numbers.each_ref()))));
    let has_run = current.host.run_abandonable(job, &current.watch);
    current.watch.check()?;
    has_run.ok().and_then(|()| receiver.try_recv().ok()).ok_or(gbs_kernel::Error::TooLarge("this number".into()))
}

/// An entry takes 16 bytes, and is copied a few times on its way.
pub(crate) fn longest_list() -> usize {
    MAX_LENGTH.min(memory() / 64)
}

/// Refuses a list that could not be held, before any of it is made.
pub(crate) fn check_length(length: usize) -> Result<usize> {
    check_watch()?;
    let most = longest_list();
    if length <= most {
        return Ok(length);
    }
    let error = Error::new(format!("this would have more than {most} entries, which is the most that gbs allows"));
    Err(error.hint_if_any((most < MAX_LENGTH).then_some("that number follows from the memory limit")))
}

pub(crate) fn longest_string() -> usize {
    MAX_BYTES.min(memory() / 4)
}

pub(crate) fn check_bytes(length: usize) -> Result<usize> {
    check_watch()?;
    if length > longest_string() {
        return Err(gbs_kernel::Error::TooLarge("this string".into()).into());
    }
    Ok(length)
}
