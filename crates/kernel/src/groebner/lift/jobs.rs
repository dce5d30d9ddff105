//! The one place where images are asked for. A job and its outcome are plain data, and jobs share nothing mutable, so
//! it does not matter who does them, or when.

use super::modular::{Image, Modular};
use crate::compact::TryVec;
use crate::field::simd::LANES;
use crate::field::{Abreast, PrimeField};
use crate::poly::Polynomial;
use crate::{Result, Watch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Job {
    Learn(PrimeField),
    Solve(PrimeField),
    Replay(PrimeField),
    /// Has an outcome for each prime.
    ReplayAbreast([PrimeField; LANES]),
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
    let outcomes = watch.threads().map(jobs, |job| work(problem, trace, job, watch));
    Ok(outcomes.into_iter().try_vec()?.into_iter().flatten().collect())
}

fn work<M: Modular>(problem: &M, trace: Option<&M::Trace>, job: Job, watch: &Watch) -> Result<Vec<Outcome<M::Trace>>> {
    let replay = |field| {
        let image = trace.map(|trace| problem.replay(trace, field, watch)).transpose()?;
        Ok(image.flatten().map_or(Outcome::Rejected, Outcome::Replayed))
    };
    match job {
        Job::Learn(field) => problem.learn(field, watch).map(|(shape, trace)| vec![Outcome::Learnt(shape, trace)]),
        Job::Solve(field) => problem.solve(field, watch).map(|solved| vec![Outcome::Solved(solved)]),
        Job::Replay(field) => replay(field).map(|outcome| vec![outcome]),
        Job::ReplayAbreast(fields) => {
            let ring = Abreast::new(fields, watch);
            let Some(rows) = trace.map(|trace| problem.replay_abreast(trace, &ring, watch)).transpose()?.flatten()
            else {
                return fields.into_iter().map(replay).try_vec();
            };
            Ok((0..LANES)
                .map(|lane| Outcome::Replayed(rows.iter().map(|row| ring.lane(lane, row)).collect()))
                .collect())
        }
    }
}
