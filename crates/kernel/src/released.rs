//! Released items that the kernel itself no longer needs.
#![allow(deprecated)]

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::field::unfinished::ESCAPE;
use crate::{Error, Result};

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
