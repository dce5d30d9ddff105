//! The time limit that a script has set for itself.

use std::any::Any;
use std::time::Duration;

use super::Interpreter;
use crate::base::{Error, ErrorKind, Result};

/// Dropping it calls it off.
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
}
