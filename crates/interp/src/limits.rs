//! Limits for code that is not handed the watch: when to stop, and the sizes of one list and one string.
//!
//! The sizes shrink with the memory limit, so that no single step can pass it by far.

use std::cell::RefCell;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use gbs_kernel::Watch;

use crate::error::{Error, Result};

const MAX_LENGTH: usize = 50_000_000;
const MAX_BYTES: usize = 1 << 30;
/// Even a gcd of numbers of this many bits takes only a moment.
const QUICK_BITS: u64 = 1 << 20;

thread_local! {
    /// A session stays on one thread, and lists and texts are made in too many places to hand its watch to each.
    static WATCH: RefCell<Watch> = RefCell::default();
}

pub(crate) fn follow(watch: &Watch) {
    WATCH.set(watch.clone());
}

fn memory() -> usize {
    usize::try_from(WATCH.with_borrow(Watch::memory_limit)).unwrap_or(usize::MAX)
}

/// Leaves work that has no `Result`, such as writing out a value, if it must stop.
pub(crate) fn unwind_if_stopped() {
    if must_stop() {
        gbs_kernel::Error::Interrupted.unwind();
    }
}

pub(crate) fn must_stop() -> bool {
    WATCH.with_borrow(Watch::check).is_err()
}

/// The items, with [`unwind_if_stopped`] before each.
pub(crate) fn polled<T>(items: &[T]) -> impl Iterator<Item = &T> {
    items.iter().inspect(|_| unwind_if_stopped())
}

/// One step of arithmetic on numbers of about this many bits.
#[inline]
pub(crate) fn abandonable<N: Clone + Send + 'static, T: Send + 'static, const COUNT: usize>(
    bits: u64,
    numbers: [&N; COUNT],
    step: impl FnOnce([&N; COUNT]) -> T + Send + 'static,
) -> T {
    if bits <= QUICK_BITS {
        return step(numbers);
    }
    let numbers = numbers.map(N::clone);
    on_own_thread(move || step(numbers.each_ref()))
}

/// GMP cannot be stopped. So if work must stop, this unwinds and leaves the thread to finish unheeded.
#[cold]
fn on_own_thread<T: Send + 'static>(step: impl FnOnce() -> T + Send + 'static) -> T {
    unwind_if_stopped();
    let (sender, receiver) = mpsc::channel();
    if std::thread::Builder::new().spawn(move || drop(sender.send(step()))).is_err() {
        gbs_kernel::Error::TooLarge("this number".into()).unwind();
    }
    loop {
        match receiver.recv_timeout(Duration::from_millis(10)) {
            Ok(result) => return result,
            Err(RecvTimeoutError::Timeout) => unwind_if_stopped(),
            Err(RecvTimeoutError::Disconnected) => panic!("a step of arithmetic failed"),
        }
    }
}

/// Refuses a list that could not be held, before any of it is made.
pub(crate) fn check_length(length: usize) -> Result<usize> {
    WATCH.with_borrow(Watch::check)?;
    // An entry takes 16 bytes, and is copied a few times on its way.
    let most = MAX_LENGTH.min(memory() / 64);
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
    WATCH.with_borrow(Watch::check)?;
    if length > longest_string() {
        return Err(gbs_kernel::Error::TooLarge("this string".into()).into());
    }
    Ok(length)
}

#[inline]
pub(crate) fn machine_stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
}
