//! The limits of the session that is running on this thread, for code that Rust calls with no context: `collect`, `==`,
//! `hash`. It is set for the length of one call into a session and then put back, so no session meets another's.
//!
//! The sizes of one list and one string shrink with the memory limit, so that no single step can pass it by far.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::mpsc;

use gbs_kernel::Watch;

use super::Host;
use crate::base::{Error, Result};

const MAX_LENGTH: usize = 50_000_000;
const MAX_BYTES: usize = 1 << 30;
/// Even a gcd of numbers of this many bits takes only a moment.
const QUICK_BITS: u64 = 1 << 20;

#[derive(Clone)]
struct Current {
    host: Rc<dyn Host>,
    watch: Watch,
    on_progress: Rc<dyn Fn(&str)>,
}

thread_local! {
    static CURRENT: RefCell<Option<Current>> = const { RefCell::new(None) };
    static BETWEEN_CALLS: RefCell<Option<Box<dyn Fn()>>> = const { RefCell::new(None) };
}

/// Holds what was current before, and puts it back when dropped.
#[must_use]
pub(crate) struct Entered(Option<Current>);

pub(crate) fn enter(host: &Rc<dyn Host>, watch: &Watch, on_progress: impl Fn(&str) + 'static) -> Entered {
    // A report that a worker thread makes finds no session there, and is left for the watch to hold.
    watch.listen(|progress| with_current(Current::clone).into_iter().for_each(|own| (own.on_progress)(progress)));
    BETWEEN_CALLS.set(None);
    let current = Current { host: host.clone(), watch: watch.clone(), on_progress: Rc::new(on_progress) };
    Entered(CURRENT.replace(Some(current)))
}

/// Has `poll` called wherever work looks for a reason to stop, until the next call into a session.
pub(crate) fn between_calls(poll: impl Fn() + 'static) {
    BETWEEN_CALLS.set(Some(Box::new(poll)));
}

impl Drop for Entered {
    fn drop(&mut self) {
        CURRENT.set(self.0.take());
    }
}

/// `None` between calls, as when a program shows a value that it has kept. Nothing then stops or limits the work.
#[inline]
fn with_current<T>(look: impl FnOnce(&Current) -> T) -> Option<T> {
    CURRENT.with_borrow(|current| current.as_ref().map(look))
}

/// Whether work that has no `Result` should give up. What it leaves is thrown away at the next check of the watch.
#[inline]
pub(crate) fn must_stop() -> bool {
    with_current(|current| current.watch.check().is_err()).unwrap_or_else(|| {
        BETWEEN_CALLS.with_borrow(|poll| poll.iter().for_each(|poll| poll()));
        false
    })
}

/// Records why work that has no `Result` gave up, for the next check of the watch, and gives a stand-in result.
pub(crate) fn give_up<T: Default>(error: gbs_kernel::Error) -> T {
    with_current(|current| current.watch.fail(error));
    T::default()
}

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

/// Collects entries or generators as they are computed. Every such loop outside the kernel is this one, so that each
/// obeys the limits.
pub(crate) fn watched<T>(items: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    items.into_iter().zip(1..).map(|(item, count)| check_length(count).and(item)).collect()
}
