//! Gathers images until the coefficients can be recovered, and finds out the primes that are *unlucky*: those modulo
//! which the result is not the image of the one over QQ.
//!
//! A *witness* is the result modulo a further prime, solved from nothing. It takes no part in the recovery. An attempt
//! goes as follows, and any disagreement starts another with new primes.
//!
//! 1. One prime learns, and the witnesses must have the shape that it found.
//! 2. Further primes replay the trace, until the [`Lifter`] recovers every coefficient.
//! 3. The lifted polynomials must reduce to each witness, and pass the computation's own check.

use super::jobs::{Job, Outcome, gather};
use super::lifter::Lifter;
use super::modular::{Image, Modular, align, image_of};
use super::primes::fit_primes;
use crate::field::simd::LANES;
use crate::field::{PrimeField, Scalar};
use crate::number::{Integer, Rational};
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

/// Long coefficients mean more unlucky primes, so input or output this long gets one more witness each.
const TALL_INPUT_BITS: u64 = 48;
const TALL_OUTPUT_PRIMES: usize = 48;
/// No attempt starts with more. Each witness is one more prime that can spoil a good attempt by being unlucky.
const MOST_FIRST_WITNESSES: usize = 3;
/// A batch of replays adds one part in so many to the primes, which bounds both the primes wasted and the tries.
const BATCH_SHARE: usize = 16;
/// A trace is given up once the primes that reject it outnumber the others by more than this.
const SPARE_REJECTIONS: usize = 2;

/// Sees each image with its shape, lucky or not, and says whether it makes the lift needless.
pub(crate) type Suffices<'a> = &'a mut dyn FnMut(PrimeField, &[Polynomial], &Image) -> Result<bool>;

pub(crate) fn lift(problem: &impl Modular, watch: &Watch) -> Result<Vec<Polynomial>> {
    Ok(lift_unless(problem, &mut |_, _, _| Ok(false), watch)?.unwrap_or_default())
}

/// `None` as soon as an image suffices.
pub(crate) fn lift_unless(
    problem: &impl Modular,
    suffices: Suffices,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    let primes = &mut fit_primes(problem.inputs());
    let is_tall = problem.inputs().iter().any(|f| f.height() > TALL_INPUT_BITS);
    let mut witnesses = 1 + usize::from(is_tall);
    loop {
        let lifter = Lifter::default();
        match (Attempt { problem, primes, suffices, witnesses: Vec::new(), lifter, stage: Lifter::default(), watch })
            .run(witnesses)
        {
            Ok(lifted) => return Ok(Some(lifted)),
            Err(Halt::Needless) => return Ok(None),
            Err(Halt::Failed(error)) => return Err(error),
            // Bad luck once suggests that unlucky primes are not rare.
            Err(Halt::Unlucky) => witnesses = (witnesses + 1).min(MOST_FIRST_WITNESSES),
        }
    }
}

/// One attempt, for a computation whose own check is worth as much as witnesses, and far cheaper than an image.
/// `None` if it is unlucky, or the primes run out.
pub(crate) fn lift_once(
    problem: &impl Modular,
    primes: &mut dyn Iterator<Item = PrimeField>,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    let (suffices, lifter): (Suffices, _) = (&mut |_, _, _| Ok(false), Lifter::default());
    match (Attempt { problem, primes, suffices, witnesses: Vec::new(), lifter, stage: Lifter::default(), watch }).run(0)
    {
        Err(Halt::Failed(error)) => Err(error),
        other => Ok(other.ok()),
    }
}

/// Why an attempt ends without a result.
enum Halt {
    Unlucky,
    Needless,
    Failed(Error),
}

type Step<T> = std::result::Result<T, Halt>;

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

struct Attempt<'a, M: Modular> {
    problem: &'a M,
    primes: &'a mut dyn Iterator<Item = PrimeField>,
    suffices: Suffices<'a>,
    witnesses: Vec<(PrimeField, Image)>,
    lifter: Lifter,
    stage: Lifter,
    watch: &'a Watch,
}

impl<M: Modular> Attempt<'_, M> {
    fn run(mut self, witness_count: usize) -> Step<Vec<Polynomial>> {
        let (shape, trace) = self.learn(witness_count)?;
        if witness_count == 0
            && let Some(guess) = self.lifter.guess()
            && let Some(lifted) = self.checked(&shape, guess)?
        {
            return Ok(lifted);
        }
        let vectors = self.recover(&shape, trace)?;
        self.checked(&shape, vectors)?.ok_or(Halt::Unlucky)
    }

    fn checked(&self, shape: &[Polynomial], vectors: Vec<Vec<Integer>>) -> Result<Option<Vec<Polynomial>>> {
        if !self.witnesses.iter().all(|(field, image)| image_of(&vectors, *field).as_ref() == Some(image)) {
            return Ok(None);
        }
        let lifted = shape.iter().zip(vectors).map(|(f, vector)| f.with_coefficients(scalars(vector, M::IS_MONIC)));
        let lifted: Vec<Polynomial> = lifted.collect();
        Ok(self.problem.accepts(&lifted, self.watch)?.then_some(lifted))
    }

    fn draw(&mut self, count: usize) -> Step<Vec<PrimeField>> {
        Some(Vec::from_iter(self.primes.take(count))).filter(|fields| fields.len() == count).ok_or(Halt::Unlucky)
    }

    /// The result modulo the first prime, and its trace.
    fn learn(&mut self, witness_count: usize) -> Step<(Vec<Polynomial>, M::Trace)> {
        let fields = self.draw(1 + witness_count)?;
        let jobs = [Job::Learn(fields[0])].into_iter().chain(fields[1..].iter().copied().map(Job::Solve));
        let mut outcomes = gather(self.problem, None, jobs.collect(), self.watch)?.into_iter();
        let Some(Outcome::Learnt(shape, trace)) = outcomes.next() else { return Err(Halt::Unlucky) };
        debug_assert!(!M::IS_MONIC || shape.iter().all(|f| f.leading_coefficient().is_one()));

        let residues = |f: &Polynomial| f.coefficients().skip(M::IS_MONIC.into()).map(|c| c.residue()).collect();
        self.add_image(fields[0], &shape, shape.iter().map(residues).collect())?;
        for (&field, outcome) in fields[1..].iter().zip(outcomes) {
            self.add_witness(field, &shape, &outcome)?;
        }
        Ok((shape, trace))
    }

    /// The coefficients of each polynomial. A wrong trace is either rejected again and again, or gives residues that
    /// never settle, until the witness for a tall output exposes it.
    fn recover(&mut self, shape: &[Polynomial], mut trace: M::Trace) -> Step<Vec<Vec<Integer>>> {
        let (mut rejections, mut is_tall) = (0, false);
        loop {
            if let Some(vectors) = self.lifter.finish(self.watch)? {
                return Ok(vectors);
            }
            rejections += self.replay_batch(shape, &mut trace)?;
            self.watch.report(format!("{} primes used", self.lifter.primes()));
            if rejections > SPARE_REJECTIONS + self.lifter.primes() {
                return Err(Halt::Unlucky);
            }
            if !is_tall && !self.witnesses.is_empty() && self.lifter.primes() > TALL_OUTPUT_PRIMES {
                is_tall = true;
                self.test_trace(shape, &trace)?;
            }
        }
    }

    /// Hands the lifter more images, and returns how many primes did not follow the trace.
    fn replay_batch(&mut self, shape: &[Polynomial], trace: &mut M::Trace) -> Step<usize> {
        let (primes, threads) = (self.lifter.primes(), self.watch.threads().available());
        let goes_abreast = primes >= LANES && self.problem.goes_abreast(trace);
        let width = if goes_abreast { LANES } else { 1 };
        let fields = self.draw((primes / BATCH_SHARE).max(1).next_multiple_of(width * threads))?;
        let jobs = match goes_abreast {
            true => fields.as_chunks().0.iter().copied().map(Job::ReplayAbreast).collect(),
            false => fields.iter().copied().map(Job::Replay).collect(),
        };
        let outcomes = gather(self.problem, Some(trace), jobs, self.watch)?;
        let (mut rejections, mut stages) = (0, Vec::new());
        for (field, outcome) in fields.into_iter().zip(outcomes) {
            let Outcome::Replayed(mut image) = outcome else {
                rejections += 1;
                continue;
            };
            stages.extend(Some((field, image.split_off(shape.len()))).filter(|(_, stage)| !stage.is_empty()));
            self.add_image(field, shape, image)?;
        }
        self.lift_stage(stages, trace)?;
        Ok(rejections)
    }

    /// The stage is recovered from the earlier batches, and must match the first image of this one.
    fn lift_stage(&mut self, images: Vec<(PrimeField, Image)>, trace: &mut M::Trace) -> Result<()> {
        if let Some((field, image)) = images.first().filter(|_| self.stage.primes() > 0)
            && let Some(vectors) = self.stage.finish(self.watch)?
        {
            self.stage = Lifter::default();
            if image_of(&vectors, *field).as_ref() == Some(image) {
                self.problem.shorten(trace, vectors);
                return Ok(());
            }
        }
        images.into_iter().for_each(|(field, image)| self.stage.add(field, image));
        Ok(())
    }

    /// Solving modulo one more prime, which becomes a witness, must agree with replaying the trace there.
    fn test_trace(&mut self, shape: &[Polynomial], trace: &M::Trace) -> Step<()> {
        let field = self.draw(1)?[0];
        let outcomes = gather(self.problem, Some(trace), vec![Job::Solve(field), Job::Replay(field)], self.watch)?;
        self.add_witness(field, shape, &outcomes[0])?;
        match (&outcomes[1], self.witnesses.last()) {
            (Outcome::Replayed(replayed), Some((_, solved))) if replayed.starts_with(solved) => Ok(()),
            _ => Err(Halt::Unlucky),
        }
    }

    fn add_image(&mut self, field: PrimeField, shape: &[Polynomial], image: Image) -> Step<()> {
        self.show(field, shape, &image)?;
        self.lifter.add(field, image);
        Ok(())
    }

    fn add_witness(&mut self, field: PrimeField, shape: &[Polynomial], outcome: &Outcome<M::Trace>) -> Step<()> {
        let Outcome::Solved(solved) = outcome else { return Err(Halt::Unlucky) };
        let image = align(shape, solved, M::IS_MONIC).ok_or(Halt::Unlucky)?;
        self.show(field, shape, &image)?;
        self.witnesses.push((field, image));
        Ok(())
    }

    fn show(&mut self, field: PrimeField, shape: &[Polynomial], image: &Image) -> Step<()> {
        if (self.suffices)(field, shape, image)? { Err(Halt::Needless) } else { Ok(()) }
    }
}

/// The coefficients of a polynomial, from a denominator and its numerators.
fn scalars(mut vector: Vec<Integer>, is_monic: bool) -> Vec<Scalar> {
    if is_monic {
        return vector.into_iter().map(Scalar::Integer).collect();
    }
    let denominator = vector.remove(0);
    vector
        .into_iter()
        .map(|c| Rational::new(c, denominator.clone()).expect("a denominator is positive").into())
        .collect()
}
