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
}

thread_local! {
    static CURRENT: RefCell<Option<Current>> = const { RefCell::new(None) };
}

/// Holds what was current before, and puts it back when dropped.
#[must_use]
pub(crate) struct Entered(Option<Current>);

pub(crate) fn enter(host: &Rc<dyn Host>, watch: &Watch) -> Entered {
    Entered(CURRENT.replace(Some(Current { host: host.clone(), watch: watch.clone() })))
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
    with_current(|current| current.watch.check().is_err()).unwrap_or(false)
}

/// Records why work that has no `Result` gave up, for the next check of the watch, and gives a stand-in result.
pub(crate) fn give_up<T: Default>(error: gbs_kernel::Error) -> T {
    with_current(|current| current.watch.fail(error));
    T::default()
}
