//! The session that is running on this thread, for code that Rust calls with no context: `collect`, `==`, `hash`.
//!
//! It is set for the length of one call into a session and then put back, so no session meets another's.

use std::cell::RefCell;
use std::rc::Rc;

use gbs_kernel::Watch;

use super::Host;

#[derive(Clone)]
pub(super) struct Current {
    pub host: Rc<dyn Host>,
    pub watch: Watch,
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
pub(super) fn with_current<T>(look: impl FnOnce(&Current) -> T) -> Option<T> {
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
