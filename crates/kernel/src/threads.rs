//! How many threads large work may use. The pool starts only when such work arrives, so small jobs start fast.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use rayon::ThreadPool;
use rayon::prelude::*;

static COUNT: AtomicUsize = AtomicUsize::new(0);
static POOL: Mutex<Option<Arc<ThreadPool>>> = Mutex::new(None);

/// Sets the number of threads for all later work; 0, the default, means one for each core. Results never depend on it.
pub fn set_threads(count: usize) {
    COUNT.store(count, Relaxed);
}

/// The threads worth splitting work for: one, inside work that is already split.
pub(crate) fn available() -> usize {
    if rayon::current_thread_index().is_some() {
        return 1;
    }
    if COUNT.load(Relaxed) == 0 {
        set_threads(std::thread::available_parallelism().map_or(1, usize::from));
    }
    COUNT.load(Relaxed).clamp(1, 1024)
}

/// Applies `work` to each item, on several threads if there are any, and keeps the order.
pub(crate) fn map<T: Send, U: Send>(items: Vec<T>, work: impl Fn(T) -> U + Sync) -> Vec<U> {
    match (items.len() > 1).then(pool).flatten() {
        Some(pool) => pool.install(|| items.into_par_iter().map(&work).collect()),
        None => items.into_iter().map(work).collect(),
    }
}

fn pool() -> Option<Arc<ThreadPool>> {
    let count = Some(available()).filter(|&count| count > 1)?;
    let mut pool = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    if pool.as_ref().is_none_or(|pool| pool.current_num_threads() != count) {
        // If the system refuses the threads, the caller's own does the work.
        *pool = rayon::ThreadPoolBuilder::new().num_threads(count).build().ok().map(Arc::new);
    }
    pool.clone()
}
