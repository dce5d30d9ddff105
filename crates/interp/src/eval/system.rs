//! What a script asks of the host: an alarm, and files of text in any encoding, with errors that name the file.

use std::any::Any;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use super::Interpreter;
use crate::base::{Error, ErrorKind, Result};
use crate::host::longest_string;

/// The time limit that a script has set for itself. Dropping it calls it off.
pub(crate) struct Alarm {
    deadline: Duration,
    _cord: Box<dyn Any>,
}

impl Interpreter {
    /// Replaces any earlier alarm, and gives the time that it had left. A delay of zero sets none.
    pub(crate) fn set_alarm(&mut self, delay: Duration) -> Result<Duration> {
        let now = self.host.uptime();
        let left = self.alarm.take().map_or(Duration::ZERO, |alarm| alarm.deadline.saturating_sub(now));
        if !delay.is_zero() {
            let refusal = |error| Error::new(format!("cannot set an alarm: {error}"));
            let cord = self.host.set_alarm(delay, self.watch()).map_err(refusal)?;
            self.alarm = Some(Alarm { deadline: now + delay, _cord: cord });
        }
        Ok(left)
    }

    /// Turns the interruption that an alarm caused into an error that `try` can catch.
    pub(crate) fn answer_alarm(&mut self, error: Error) -> Error {
        let has_rung =
            |alarm: &mut Alarm| error.kind() == ErrorKind::Interrupted && alarm.deadline <= self.host.uptime();
        if self.alarm.take_if(has_rung).is_none() {
            return error;
        }
        self.watch().reset();
        error.into_failure("the alarm rang")
    }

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
