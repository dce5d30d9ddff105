//! A session's only way to the system: its files, its clock and its threads.

mod disposal;
mod limits;
mod native;
mod sandbox;

use std::any::Any;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::Duration;

use gbs_kernel::Watch;

pub(crate) use disposal::dispose;
pub(crate) use limits::*;
pub use native::Native;
pub use sandbox::Sandbox;

/// Work that a host may run on another thread.
pub type Job = Box<dyn FnOnce() + Send>;

/// What a session may do outside itself. Each method has a default that needs no system, so an empty `impl` is a
/// host without files, clock or threads.
pub trait Host {
    /// The bytes of a file. One that has more than `most` is an error.
    fn read(&self, _path: &Path, _most: usize) -> io::Result<Vec<u8>> {
        Err(io::Error::new(ErrorKind::NotFound, "there are no files here"))
    }

    /// Whether there is a file to read.
    fn exists(&self, _path: &Path) -> bool {
        false
    }

    /// A file to write, emptied unless it is to be appended to.
    fn create(&self, _path: &Path, _append: bool) -> io::Result<Box<dyn Write>> {
        Err(io::Error::new(ErrorKind::Unsupported, "there are no files here"))
    }

    /// The time since the start of 1970.
    fn date(&self) -> Duration {
        Duration::ZERO
    }

    /// The time since any fixed moment. It never goes back.
    fn uptime(&self) -> Duration {
        Duration::ZERO
    }

    /// Stops the watch after a delay, unless what it gives is dropped before.
    fn set_alarm(&self, _delay: Duration, _watch: &Watch) -> io::Result<Box<dyn Any>> {
        Err(io::Error::new(ErrorKind::Unsupported, "there is no clock here"))
    }

    /// Runs a step that cannot look at the watch. A host with threads returns as soon as the watch stops.
    fn run_abandonable(&self, step: Job, _watch: &Watch) -> io::Result<()> {
        step();
        Ok(())
    }

    /// Runs `work`. If that panics, which is a bug of ours, a host that can survive it gives what the panic said.
    fn contain(&self, work: &mut dyn FnMut()) -> Option<String> {
        work();
        None
    }

    /// Whether `exit` may end only the file that it is written in, so that no file can skip another's checks.
    fn confines_exit(&self) -> bool {
        false
    }

    /// How many threads large work may use; `None` leaves that to the watch.
    fn threads(&self) -> Option<usize> {
        Some(1)
    }

    /// The size of the stack of the thread that runs the session, which limits recursion.
    fn stack_bytes(&self) -> usize {
        1 << 20
    }
}
