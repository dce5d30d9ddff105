//! The handle through which long work reports progress and learns that it must stop.

use std::sync::atomic::{AtomicU8, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use crate::instructions::{Choice, Simd, Supported};
use crate::threads::Threads;
use crate::{Error, Result};

/// Leaves an ordinary laptop room for its other programs.
const DEFAULT_MEMORY_LIMIT: u64 = 4 << 30;

/// The reasons to halt share a byte, so that one load tests for both.
const STOPPED: u8 = 1;
const FAILED: u8 = 2;

/// Clones share their state, so another thread can stop the work or read its progress.
#[derive(Clone, Debug, Default)]
pub struct Watch {
    shared: Arc<Shared>,
    certify: bool,
}

#[derive(Debug)]
struct Shared {
    halt: AtomicU8,
    /// [`FAILED`] changes only under this lock, and is set just when there is an error here.
    failure: Mutex<Option<Error>>,
    memory_limit: AtomicU64,
    progress: Mutex<String>,
    listener: OnceLock<fn(&str)>,
    threads: Threads,
    simd: Choice,
    /// Counts down with each check, and stops the watch at 1.
    #[cfg(test)]
    fuse: AtomicU64,
}

impl Default for Shared {
    fn default() -> Self {
        Self {
            halt: 0.into(),
            failure: Mutex::default(),
            memory_limit: DEFAULT_MEMORY_LIMIT.into(),
            progress: Mutex::default(),
            listener: OnceLock::new(),
            threads: Threads::unchosen(),
            simd: Choice::none(),
            #[cfg(test)]
            fuse: 0.into(),
        }
    }
}

impl Watch {
    /// Fails once [`stop`](Self::stop) or [`fail`](Self::fail) has been called. Cheap enough for inner loops.
    #[inline]
    pub fn check(&self) -> Result<()> {
        #[cfg(test)]
        self.burn();
        if self.shared.halt.load(Relaxed) == 0 { Ok(()) } else { Err(self.reason_to_halt()) }
    }

    #[cold]
    fn reason_to_halt(&self) -> Error {
        self.failure().clone().unwrap_or(Error::Interrupted)
    }

    fn failure(&self) -> MutexGuard<'_, Option<Error>> {
        self.shared.failure.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Asks all work under this watch to stop. Safe in a signal handler or an allocator.
    pub fn stop(&self) {
        self.shared.halt.fetch_or(STOPPED, Relaxed);
    }

    /// Records the failure of code that cannot return a `Result`, and whose value is therefore not to be used.
    /// Every [`check`](Self::check) then returns the first such error, until it is [taken](Self::take_failure).
    ///
    /// ```
    /// use gbs_kernel::{Error, Watch};
    ///
    /// let watch = Watch::default();
    /// watch.fail(Error::ExponentOverflow);
    /// watch.fail(Error::DivisionByZero);
    /// watch.stop();
    /// assert_eq!(watch.check(), Err(Error::ExponentOverflow));
    /// assert_eq!(watch.take_failure(), Some(Error::ExponentOverflow));
    /// assert_eq!(watch.check(), Err(Error::Interrupted));
    /// ```
    pub fn fail(&self, error: Error) {
        let mut failure = self.failure();
        failure.get_or_insert(error);
        self.shared.halt.fetch_or(FAILED, Relaxed);
    }

    /// Clears the recorded failure and returns it. A [`stop`](Self::stop) stays in force.
    #[inline]
    pub fn take_failure(&self) -> Option<Error> {
        if self.shared.halt.load(Relaxed) & FAILED == 0 {
            return None;
        }
        let mut failure = self.failure();
        self.shared.halt.fetch_and(!FAILED, Relaxed);
        failure.take()
    }

    /// Lets work run again, and forgets any failure and the last progress.
    pub fn reset(&self) {
        self.take_failure();
        self.shared.halt.fetch_and(!STOPPED, Relaxed);
        self.report(String::new());
    }

    /// Sets the number of threads for work under this watch; 0 means one for each core. Results never depend on it.
    pub fn set_threads(&self, count: usize) {
        self.shared.threads.set(count);
    }

    pub(crate) fn threads(&self) -> &Threads {
        self.shared.threads.or_default()
    }

    /// Makes work under this watch use these instructions; an error if the processor lacks them.
    pub fn set_simd(&self, simd: Simd) -> Result<()> {
        self.shared.simd.set(simd)
    }

    pub(crate) fn simd(&self) -> Supported {
        self.shared.simd.get()
    }

    /// Has `listener` called with each report, on the thread that makes it. A watch keeps the first that it is given.
    pub fn listen(&self, listener: fn(&str)) {
        self.shared.listener.get_or_init(|| listener);
    }

    pub fn report(&self, progress: String) {
        if let Some(listener) = self.shared.listener.get().filter(|_| !progress.is_empty()) {
            listener(&progress);
        }
        *self.shared.progress.lock().unwrap_or_else(PoisonError::into_inner) = progress;
    }

    /// The latest report, such as `degree 7, 1200 pairs left`; empty before the first.
    pub fn progress(&self) -> String {
        self.shared.progress.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub fn set_memory_limit(&self, bytes: u64) {
        self.shared.memory_limit.store(bytes, Relaxed);
    }

    pub fn memory_limit(&self) -> u64 {
        self.shared.memory_limit.load(Relaxed)
    }

    /// Refuses in advance to build `what` if it needs more bytes than the memory limit.
    pub fn afford(&self, bytes: f64, what: &str) -> Result<()> {
        if bytes <= self.memory_limit() as f64 { Ok(()) } else { Err(Error::TooLarge(what.into())) }
    }

    /// The same watch, under which every basis is proved rather than checked at random.
    pub fn certifying(&self) -> Self {
        Self { shared: self.shared.clone(), certify: true }
    }

    pub fn certifies(&self) -> bool {
        self.certify
    }
}

#[cfg(test)]
impl Watch {
    fn burn(&self) {
        if self.shared.fuse.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1)) == Ok(1) {
            self.stop();
        }
    }

    /// Runs `work`, and stops it once so many checks have passed.
    pub(crate) fn stopping_after<T>(&self, checks: u64, work: impl FnOnce() -> T) -> T {
        self.shared.fuse.store(checks + 1, Relaxed);
        let result = work();
        self.shared.fuse.store(0, Relaxed);
        result
    }

    pub(crate) fn counting_checks<T>(&self, work: impl FnOnce() -> T) -> (T, u64) {
        self.stopping_after(u64::MAX - 1, || (work(), u64::MAX - self.shared.fuse.load(Relaxed)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_choices_of_one_watch_do_not_reach_another() {
        let [ours, theirs, plain] = [(); 3].map(|()| Watch::default());
        ours.set_threads(3);
        theirs.set_threads(1);
        ours.set_simd(Simd::Portable).unwrap();
        assert_eq!([ours.certifying().threads().available(), theirs.threads().available()], [3, 1]);
        assert_eq!([ours.simd().set(), plain.simd().set()], [Simd::Portable, Simd::supported().last().unwrap()]);
        assert_eq!(ours.threads().map((0..100).collect(), |n| n * n), Vec::from_iter((0..100).map(|n| n * n)));
    }
}
