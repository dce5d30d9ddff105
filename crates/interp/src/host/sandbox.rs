//! The host for code that is not trusted, such as homework.

use std::any::Any;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use gbs_kernel::Watch;

use super::{Host, Job, Native};

/// The native host, but it writes no file, and reads none outside one folder.
pub struct Sandbox {
    native: Native,
    folder: PathBuf,
}

impl Sandbox {
    /// The folder must be a canonical path.
    pub fn new(native: Native, folder: PathBuf) -> Sandbox {
        Sandbox { native, folder }
    }

    /// Paths start at the folder, and neither `..` nor a link may lead out of it.
    fn readable(&self, path: &Path) -> Option<PathBuf> {
        let mut reached = self.folder.clone();
        for step in path.strip_prefix(&self.folder).unwrap_or(path).components() {
            reached = reached.join(step).canonicalize().ok().filter(|real| real.starts_with(&self.folder))?;
        }
        reached.is_file().then_some(reached)
    }
}

impl Host for Sandbox {
    fn read(&self, path: &Path, most: usize) -> io::Result<Vec<u8>> {
        let refusal = || io::Error::other("there is no such file in the sandbox's folder");
        self.native.read(&self.readable(path).ok_or_else(refusal)?, most)
    }

    fn exists(&self, path: &Path) -> bool {
        self.readable(path).is_some()
    }

    fn create(&self, _: &Path, _: bool) -> io::Result<Box<dyn Write>> {
        Err(io::Error::other("the sandbox lets no file be written"))
    }

    fn date(&self) -> Duration {
        self.native.date()
    }

    fn uptime(&self) -> Duration {
        self.native.uptime()
    }

    fn set_alarm(&self, delay: Duration, watch: &Watch) -> io::Result<Box<dyn Any>> {
        self.native.set_alarm(delay, watch)
    }

    fn run_abandonable(&self, step: Job, watch: &Watch) -> io::Result<()> {
        self.native.run_abandonable(step, watch)
    }

    fn contain(&self, work: &mut dyn FnMut()) -> Option<String> {
        self.native.contain(work)
    }

    fn confines_exit(&self) -> bool {
        true
    }

    fn threads(&self) -> Option<usize> {
        self.native.threads()
    }

    fn stack_bytes(&self) -> usize {
        self.native.stack_bytes()
    }
}
