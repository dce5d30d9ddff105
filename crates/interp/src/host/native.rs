//! The host of a program on an ordinary machine.

use std::any::Any;
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant, UNIX_EPOCH};

use gbs_kernel::Watch;

use super::{Host, Job};

/// How often the watch is looked at while another thread works.
const TICK: Duration = Duration::from_millis(10);
/// Steps that were given up still hold their memory, so no more than this many run at once.
const MOST_STEPS: usize = 2;

/// The machine's own files, clock and threads.
pub struct Native {
    start: Instant,
    threads: Option<usize>,
    stack_bytes: usize,
    /// Each step that is running holds a copy.
    steps: Arc<()>,
}

impl Default for Native {
    /// With every core, and the stack that Rust gives a new thread.
    fn default() -> Native {
        Native { start: Instant::now(), threads: None, stack_bytes: 2 << 20, steps: Arc::default() }
    }
}

impl Native {
    /// The same host with so many threads for large work.
    pub fn with_threads(self, count: usize) -> Native {
        Native { threads: Some(count), ..self }
    }

    /// The same host, for a session on a thread with a stack of this size.
    pub fn with_stack(self, stack_bytes: usize) -> Native {
        Native { stack_bytes, ..self }
    }
}

impl Host for Native {
    /// A device has no size and may never end, so the reading is limited too.
    fn read(&self, path: &Path, most: usize) -> io::Result<Vec<u8>> {
        let (file, mut bytes) = (File::open(path)?, Vec::new());
        if file.metadata()?.len() > most as u64 || file.take(most as u64 + 1).read_to_end(&mut bytes)? > most {
            return Err(io::Error::other("it is longer than a string may be"));
        }
        Ok(bytes)
    }

    fn exists(&self, path: &Path) -> bool {
        path.exists()
    }

    fn create(&self, path: &Path, append: bool) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(OpenOptions::new().create(true).write(true).append(append).truncate(!append).open(path)?))
    }

    fn date(&self) -> Duration {
        UNIX_EPOCH.elapsed().unwrap_or_default()
    }

    fn uptime(&self) -> Duration {
        self.start.elapsed()
    }

    fn set_alarm(&self, delay: Duration, watch: &Watch) -> io::Result<Box<dyn Any>> {
        let ((cord, pulled), watch) = (mpsc::channel::<()>(), watch.clone());
        thread::Builder::new().spawn(move || {
            if pulled.recv_timeout(delay) == Err(RecvTimeoutError::Timeout) {
                watch.stop();
            }
        })?;
        Ok(Box::new(cord))
    }

    /// If the watch stops, the thread is left to finish unheeded.
    fn run_abandonable(&self, step: Job, watch: &Watch) -> io::Result<()> {
        while Arc::strong_count(&self.steps) > MOST_STEPS {
            watch.check().map_err(io::Error::other)?;
            thread::sleep(TICK);
        }
        let ((working, ended), counted) = (mpsc::channel::<()>(), self.steps.clone());
        thread::Builder::new().spawn(move || {
            step();
            drop((counted, working));
        })?;
        while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) && watch.check().is_ok() {}
        Ok(())
    }

    fn contain(&self, work: &mut dyn FnMut()) -> Option<String> {
        let panic = catch_unwind(AssertUnwindSafe(work)).err()?;
        let detail = panic.downcast_ref::<String>().map(String::as_str).or_else(|| panic.downcast_ref().copied());
        Some(detail.unwrap_or("no detail").into())
    }

    fn threads(&self) -> Option<usize> {
        self.threads
    }

    fn stack_bytes(&self) -> usize {
        self.stack_bytes
    }
}
