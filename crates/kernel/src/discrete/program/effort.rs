//! A budget of work, so that two exact methods can take turns until one finishes.

use crate::{Error, Result, Watch};

/// About fifty milliseconds.
const FIRST_BUDGET: u64 = 20_000_000;
/// The budget grows by this factor, so that all the turns before the last cost half as much as it.
const GROWTH: u64 = 3;
/// The rough work, in machine operations, of handling one coordinate of a vector, one pair, and one bound of a branch.
pub(super) const COORDINATE_WORK: usize = 8;
pub(super) const PAIR_WORK: usize = 40;
pub(super) const BOUND_WORK: usize = 100;

pub(super) struct Effort<'a> {
    left: u64,
    pub watch: &'a Watch,
}

pub(super) enum Stop {
    OutOfBudget,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub(super) type Attempt<T> = std::result::Result<T, Stop>;

type Method<'a, T> = &'a dyn Fn(&mut Effort) -> Attempt<T>;

impl Effort<'_> {
    pub fn spend(&mut self, work: usize) -> Attempt<()> {
        self.watch.check()?;
        self.left = self.left.checked_sub(work as u64).ok_or(Stop::OutOfBudget)?;
        Ok(())
    }
}

pub(super) fn unlimited<T>(watch: &Watch, method: impl FnOnce(&mut Effort) -> Attempt<T>) -> Result<T> {
    method(&mut Effort { left: u64::MAX, watch }).map_err(|stop| match stop {
        Stop::OutOfBudget => Error::TooLarge("this computation".into()),
        Stop::Failed(error) => error,
    })
}

/// Gives each method the same budget, and triples it until one of them has the answer.
pub(super) fn take_turns<T>(watch: &Watch, methods: [Method<T>; 2]) -> Result<T> {
    let mut budget = FIRST_BUDGET;
    loop {
        for method in methods {
            match method(&mut Effort { left: budget, watch }) {
                Ok(answer) => return Ok(answer),
                Err(Stop::OutOfBudget | Stop::Failed(Error::ExponentOverflow)) => {}
                Err(Stop::Failed(error)) => return Err(error),
            }
        }
        budget = budget.saturating_mul(GROWTH);
    }
}
