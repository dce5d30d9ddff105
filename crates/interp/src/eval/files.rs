//! Files as scripts see them: text in any encoding, and errors that name the file.

use std::io::{self, Write};
use std::path::Path;

use super::Interpreter;
use crate::base::{Error, ErrorKind, Result};
use crate::host::longest_string;

impl Interpreter {
    pub(crate) fn read_file(&self, path: &Path) -> Result<String> {
        let bytes = self.host.read(path, longest_string()).map_err(|error| file_error("read", path, &error))?;
        gbs_syntax::decode(&bytes).map_err(|reason| file_error("read", path, &format!("it {reason}")))
    }

    pub(crate) fn create_file(&self, path: &Path, append: bool) -> Result<Box<dyn Write>> {
        self.watch().check()?;
        self.host.create(path, append).map_err(|error| file_error("write", path, &error))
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
