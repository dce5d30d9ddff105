//! The handle through which long work reports progress and learns that it must stop.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use crate::{Error, Result};

const DEFAULT_MEMORY_LIMIT: u64 = 4 << 30;

/// Clones share their state, so another thread can stop the work or read its progress.
#[derive(Clone, Debug, Default)]
pub struct Watch {
    shared: Arc<Shared>,
    certify: bool,
}

#[derive(Debug)]
struct Shared {
    stopped: AtomicBool,
    memory_limit: AtomicU64,
    progress: Mutex<String>,
}

impl Default for Shared {
    fn default() -> Self {
        Self { stopped: false.into(), memory_limit: DEFAULT_MEMORY_LIMIT.into(), progress: Mutex::default() }
    }
}

impl Watch {
    /// Fails once [`stop`](Self::stop) has been called. Cheap enough for inner loops.
    #[inline]
    pub fn check(&self) -> Result<()> {
        if self.shared.stopped.load(Relaxed) { Err(Error::Interrupted) } else { Ok(()) }
    }

    /// Asks all work under this watch to stop. Safe in a signal handler or an allocator.
    pub fn stop(&self) {
        self.shared.stopped.store(true, Relaxed);
    }

    /// Lets work run again, and forgets the last progress.
    pub fn reset(&self) {
        self.shared.stopped.store(false, Relaxed);
        self.report(String::new());
    }

    pub fn report(&self, progress: String) {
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
