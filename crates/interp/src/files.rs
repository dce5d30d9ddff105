//! All access to the file system.

use std::fs::{File, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

use crate::error::{Error, ErrorKind, Result};

#[derive(Default)]
pub(crate) struct Files {
    /// What `load` and `needs` have read.
    pub loaded: Vec<PathBuf>,
}

impl Files {
    pub(crate) fn read(&self, path: &Path) -> Result<String> {
        let bytes = std::fs::read(path).map_err(|error| file_error("read", path, &error))?;
        gbs_syntax::decode(&bytes).map_err(|reason| file_error("read", path, &reason))
    }

    pub(crate) fn create(&self, path: &Path, append: bool) -> Result<File> {
        let opened = OpenOptions::new().create(true).write(true).append(append).truncate(!append).open(path);
        opened.map_err(|error| file_error("write", path, &error))
    }

    pub(crate) fn exists(&self, path: &Path) -> bool {
        path.exists()
    }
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
