//! Released items that the kernel itself no longer needs.
#![allow(deprecated)]

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::field::unfinished::ESCAPE;
use crate::module::HilbertSeries;
use crate::poly::{Laurent, Polynomial};
use crate::{Error, Result, Watch};

impl Error {
    /// Leaves an operation that has no `Result` for the nearest [`catch_errors`].
    /// [`Watch::fail`](crate::Watch::fail) does that job without unwinding.
    #[deprecated(note = "nothing unwinds now: work that cannot finish fails its watch")]
    pub fn unwind(self) -> ! {
        resume_unwind(Box::new(self))
    }
}

/// Runs `work`, and returns the error if arithmetic in an extension field was interrupted or overflowed.
/// Only within this call does such arithmetic unwind; elsewhere it [fails its watch](crate::Watch::fail).
#[deprecated(note = "nothing unwinds now: work that cannot finish fails its watch")]
pub fn catch_errors<T>(work: impl FnOnce() -> T) -> Result<T> {
    let outer = ESCAPE.replace(cfg!(panic = "unwind").then_some(Error::unwind));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    ESCAPE.set(outer);
    outcome.map_err(|payload| match payload.downcast::<Error>() {
        Ok(error) => *error,
        Err(panic) => resume_unwind(panic),
    })
}

fn without_negative_powers(f: Laurent) -> Result<Polynomial> {
    f.as_polynomial().cloned().ok_or_else(|| Error::invalid("this Hilbert series has negative powers of T"))
}

impl HilbertSeries {
    /// The numerator, which must have no negative power.
    #[deprecated(note = "use `laurent_numerator`")]
    pub fn numerator(&self) -> Result<Polynomial> {
        without_negative_powers(self.laurent_numerator()?)
    }

    /// The distinct factors, each with its power. They must have no negative power.
    #[deprecated(note = "use `laurent_denominator`")]
    pub fn denominator(&self) -> Result<Vec<(Polynomial, u64)>> {
        self.laurent_denominator()?.into_iter().map(|(f, power)| Ok((without_negative_powers(f)?, power))).collect()
    }

    /// The terms of the power series whose weight is below `order`. They must have no negative power.
    #[deprecated(note = "use `laurent_expansion`")]
    pub fn expanded(&self, order: i64, watch: &Watch) -> Result<Polynomial> {
        without_negative_powers(self.laurent_expansion(order, watch)?)
    }
}
