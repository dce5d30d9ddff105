//! Clocks, and time limits that a script sets for itself.

use std::time::Duration;

use crate::prelude::*;

builtin! {
    /// Raises an error after this many seconds, which `try` can catch. `alarm 0` calls it off. The value is the
    /// number of seconds that an earlier alarm had left.
    ///
    /// > try (alarm 0.01; while true do 1) else "too slow"
    fn alarm(cx, seconds: Rational) -> u64 {
        let delay = Duration::try_from_secs_f64(seconds.to_f64()).ok().filter(|delay| delay.as_secs() < 1 << 31);
        let Some(delay) = delay else { bail!("an alarm takes from 0 to 2^31 seconds") };
        cx.set_alarm(delay)?.as_secs_f64().ceil() as u64
    }

    /// The seconds since the start of 1970.
    ///
    /// > currentTime() > 0
    fn currentTime(cx) -> u64 { cx.host.date().as_secs() }

    /// The seconds since gbs started, for timing by differences.
    ///
    /// > start = cpuTime(); cpuTime() - start < 60
    fn cpuTime(cx) -> Rational { Rational::new(cx.host.uptime().as_micros().into(), 1_000_000.into())? }
}
