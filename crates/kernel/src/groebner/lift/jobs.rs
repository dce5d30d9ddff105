//! The one place where images are asked for. A job and its outcome are plain data, and jobs share nothing mutable, so
//! it does not matter who does them, or when.

use super::modular::{Image, Modular};
use crate::compact::TryVec;
use crate::field::PrimeField;
use crate::poly::Polynomial;
use crate::{Result, Watch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Job {
    Learn(PrimeField),
    Solve(PrimeField),
    Replay(PrimeField),
}

pub(super) enum Outcome<Trace> {
    Learnt(Vec<Polynomial>, Trace),
    Solved(Vec<Polynomial>),
    Replayed(Image),
    /// The prime does not follow the trace.
    Rejected,
}

/// The outcomes, in the order of the jobs. Only a replay needs the trace.
pub(super) fn gather<M: Modular>(
    problem: &M,
    trace: Option<&M::Trace>,
    jobs: Vec<Job>,
    watch: &Watch,
) -> Result<Vec<Outcome<M::Trace>>> {
    let work = |job| match (job, trace) {
        (Job::Learn(field), _) => problem.learn(field, watch).map(|(shape, trace)| Outcome::Learnt(shape, trace)),
        (Job::Solve(field), _) => problem.solve(field, watch).map(Outcome::Solved),
        (Job::Replay(field), Some(trace)) => {
            Ok(problem.replay(trace, field, watch)?.map_or(Outcome::Rejected, Outcome::Replayed))
        }
        (Job::Replay(_), None) => Ok(Outcome::Rejected),
    };
    watch.threads().map(jobs, work).into_iter().try_vec()
}
