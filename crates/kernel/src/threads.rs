//! How many threads large work may use. A pool starts only when such work arrives, so small jobs start fast.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use rayon::ThreadPool;

/// More threads than this would only exhaust the system.
const MOST_THREADS: usize = 1024;
const UNCHOSEN: usize = 0;
/// The cores are counted only if work needs them.
const EVERY_CORE: usize = usize::MAX;

/// For the watches that chose nothing.
static DEFAULT: Threads = Threads::unchosen();
static CORES: LazyLock<usize> = LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));

/// Sets the number of threads for later work, unless its watch [chose one](crate::Watch::set_threads).
/// 0, the default, means one for each core. Results never depend on it.
pub fn set_threads(count: usize) {
    DEFAULT.set(count);
}

#[derive(Debug)]
pub(crate) struct Threads {
    count: AtomicUsize,
    pool: Mutex<Option<Arc<ThreadPool>>>,
}

impl Threads {
    pub const fn unchosen() -> Self {
        Self { count: AtomicUsize::new(UNCHOSEN), pool: Mutex::new(None) }
    }

    pub fn set(&self, count: usize) {
        self.count.store(if count == 0 { EVERY_CORE } else { count.min(MOST_THREADS) }, Relaxed);
    }

    pub fn or_default(&self) -> &Self {
        if self.count.load(Relaxed) == UNCHOSEN { &DEFAULT } else { self }
    }

    /// The threads worth splitting work for: one, inside work that is already split.
    pub fn available(&self) -> usize {
        match self.count.load(Relaxed) {
            _ if rayon::current_thread_index().is_some() => 1,
            UNCHOSEN | EVERY_CORE => CORES.min(MOST_THREADS),
            count => count,
        }
    }

    /// Applies `work` to each item, on several threads if there are any, and keeps the order.
    pub fn map<T: Send, U: Send>(&self, items: Vec<T>, work: impl Fn(T) -> U + Sync) -> Vec<U> {
        let mut slots: Vec<(Option<T>, Option<U>)> = items.into_iter().map(|item| (Some(item), None)).collect();
        let (count, unclaimed) = (slots.len(), Mutex::new(slots.iter_mut()));
        self.run(count, &|| {
            let claim = || unclaimed.lock().unwrap_or_else(PoisonError::into_inner).next();
            while let Some((item, result)) = claim() {
                *result = item.take().map(&work);
            }
        });
        slots.into_iter().filter_map(|(_, result)| result).collect()
    }

    /// Runs `worker` on up to `most` threads at once. It is not generic, so that rayon is compiled only once.
    fn run(&self, most: usize, worker: &(dyn Fn() + Sync)) {
        let Some(pool) = (most > 1).then(|| self.pool()).flatten() else { return worker() };
        pool.scope(|scope| {
            (1..most.min(pool.current_num_threads())).for_each(|_| scope.spawn(|_| worker()));
            worker();
        });
    }

    fn pool(&self) -> Option<Arc<ThreadPool>> {
        let count = Some(self.available()).filter(|&count| count > 1)?;
        let mut pool = self.pool.lock().unwrap_or_else(PoisonError::into_inner);
        if pool.as_ref().is_none_or(|pool| pool.current_num_threads() != count) {
            // If the system refuses the threads, the caller's own does the work.
            *pool = rayon::ThreadPoolBuilder::new().num_threads(count).build().ok().map(Arc::new);
        }
        pool.clone()
    }
}
