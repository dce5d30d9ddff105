//! Time limits that a script sets for itself.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use crate::error::ErrorKind;
use crate::prelude::*;

/// Dropping it calls it off.
pub(crate) struct Alarm {
    deadline: Instant,
    _cord: Sender<()>,
}

impl Session {
    /// Turns the interruption that an alarm caused into an error that `try` can catch.
    pub fn answer_alarm(&mut self, error: Error) -> Error {
        let has_rung = |alarm: &mut Alarm| error.kind() == ErrorKind::Interrupted && alarm.deadline <= Instant::now();
        if self.alarm.take_if(has_rung).is_none() {
            return error;
        }
        self.watch().reset();
        error.into_failure("the alarm rang")
    }

    /// An alarm does not outlast the input that set it at the prompt.
    pub fn cancel_alarm(&mut self) {
        self.alarm = None;
    }
}

builtin! {
    /// Raises an error after this many seconds, which `try` can catch. `alarm 0` calls it off. The value is the
    /// number of seconds that an earlier alarm had left.
    ///
    /// > try (alarm 0.01; while true do 1) else "too slow"
    fn alarm(cx, seconds: Rational) -> u64 {
        let delay = Duration::try_from_secs_f64(seconds.to_f64()).ok().filter(|delay| delay.as_secs() < 1 << 31);
        let Some(delay) = delay else { bail!("an alarm takes from 0 to 2^31 seconds") };
        let left = cx.alarm.take().map(|alarm| alarm.deadline.saturating_duration_since(Instant::now()));
        if !delay.is_zero() {
            let ((cord, pulled), watch) = (mpsc::channel(), cx.watch().clone());
            cx.alarm = Some(Alarm { deadline: Instant::now() + delay, _cord: cord });
            let ring = move || {
                if pulled.recv_timeout(delay) == Err(RecvTimeoutError::Timeout) {
                    watch.stop();
                }
            };
            std::thread::Builder::new().spawn(ring).map_err(|error| Error::new(format!("cannot set an alarm: {error}")))?;
        }
        left.map_or(0, |left| left.as_secs_f64().ceil() as u64)
    }
}
