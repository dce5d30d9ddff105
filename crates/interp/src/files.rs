//! All access to the file system.

use std::fs::{File, OpenOptions};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::error::{Error, ErrorKind, Result};
use crate::limits::longest_string;

pub(crate) struct Files {
    /// What `load` and `needs` have read.
    pub loaded: Vec<PathBuf>,
    sandbox: Option<PathBuf>,
}

impl Files {
    pub(crate) fn new(sandbox: Option<PathBuf>) -> Files {
        Files { loaded: Vec::new(), sandbox }
    }

    pub(crate) fn read(&self, path: &Path) -> Result<String> {
        let refusal = || file_error("read", path, &"there is no such file in the sandbox's folder");
        let real = self.readable(path).ok_or_else(refusal)?;
        let bytes = read_bytes(&real, longest_string()).map_err(|error| file_error("read", path, &error))?;
        gbs_syntax::decode(&bytes).map_err(|reason| file_error("read", path, &format!("it {reason}")))
    }

    pub(crate) fn create(&self, path: &Path, append: bool) -> Result<File> {
        if self.sandbox.is_some() {
            return Err(file_error("write", path, &"the sandbox lets no file be written"));
        }
        let opened = OpenOptions::new().create(true).write(true).append(append).truncate(!append).open(path);
        opened.map_err(|error| file_error("write", path, &error))
    }

    pub(crate) fn exists(&self, path: &Path) -> bool {
        self.readable(path).is_some_and(|path| path.exists())
    }

    /// In a sandbox, paths start at its folder, and neither `..` nor a link may lead out of it.
    fn readable(&self, path: &Path) -> Option<PathBuf> {
        let Some(folder) = &self.sandbox else { return Some(path.into()) };
        let mut reached = folder.clone();
        for step in path.strip_prefix(folder).unwrap_or(path).components() {
            reached = reached.join(step).canonicalize().ok().filter(|real| real.starts_with(folder))?;
        }
        reached.is_file().then_some(reached)
    }
}

/// A device has no size and may never end, so the reading is limited too.
fn read_bytes(path: &Path, most: usize) -> io::Result<Vec<u8>> {
    let (file, mut bytes) = (File::open(path)?, Vec::new());
    if file.metadata()?.len() > most as u64 || file.take(most as u64 + 1).read_to_end(&mut bytes)? > most {
        return Err(io::Error::other("it is longer than a string may be"));
    }
    Ok(bytes)
}

pub(crate) fn file_error(verb: &str, path: &Path, reason: &dyn std::fmt::Display) -> Error {
    let reason = reason.to_string();
    Error::new(format!("cannot {verb} {}: {}", path.display(), reason.split(" (os error").next().unwrap_or_default()))
}

/// A reader that has gone away ends the program quietly.
pub(crate) fn output_error(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Error::of_kind(ErrorKind::Exit(0), "the output was closed"),
        _ => file_error("write", Path::new("the output"), &error),
    }
}
