//! Gathers images until the coefficients can be recovered, and finds out the primes that are *unlucky*: those modulo
//! which the result is not the image of the one over QQ.
//!
//! A *witness* is the result modulo a further prime, solved from nothing. It takes no part in the recovery. An attempt
//! goes as follows, and any disagreement starts another with new primes.
//!
//! 1. One prime learns, and the witnesses must have the shape that it found.
//! 2. Further primes replay the trace, until the [`Lifter`] recovers every coefficient.
//! 3. The lifted polynomials must reduce to each witness.

use super::lifter::Lifter;
use super::modular::{Image, Modular, align};
use super::primes::random_primes;
use crate::compact::TryVec;
use crate::field::{Arithmetic, PrimeField, Scalar};
use crate::number::Integer;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// Long coefficients mean more unlucky primes, so input or output this long gets one more witness each.
const TALL_INPUT_BITS: u64 = 48;
const TALL_OUTPUT_PRIMES: usize = 48;
/// No attempt starts with more. Each witness is one more prime that can spoil a good attempt by being unlucky.
const MOST_FIRST_WITNESSES: usize = 3;
/// A batch of replays adds one part in so many to the primes, which bounds both the primes wasted and the tries.
const BATCH_SHARE: usize = 16;
/// A trace is given up once the primes that reject it outnumber the others by more than this.
const SPARE_REJECTIONS: usize = 2;

type Primes<'a> = &'a mut dyn Iterator<Item = PrimeField>;

pub(crate) fn lift(problem: &impl Modular, watch: &Watch) -> Result<Vec<Polynomial>> {
    let keeps_leads =
        |field: &PrimeField| problem.inputs().iter().all(|f| f.is_zero() || field.element(&f.coefficient(0)) != 0);
    let mut primes = random_primes(problem.inputs()).filter(keeps_leads);
    let is_tall = problem.inputs().iter().any(|f| f.height() > TALL_INPUT_BITS);
    let mut witnesses = 1 + usize::from(is_tall);
    loop {
        if let Some(attempt) = Attempt::start(problem, &mut primes, witnesses, watch)?
            && let Some(lifted) = attempt.finish(&mut primes)?
        {
            return Ok(lifted);
        }
        // Bad luck once suggests that unlucky primes are not rare.
        witnesses = (witnesses + 1).min(MOST_FIRST_WITNESSES);
    }
}

struct Attempt<'a, M: Modular> {
    problem: &'a M,
    /// The result modulo the prime that learnt.
    shape: Vec<Polynomial>,
    trace: M::Trace,
    witnesses: Vec<(PrimeField, Image)>,
    lifter: Lifter,
    watch: &'a Watch,
}

impl<'a, M: Modular> Attempt<'a, M> {
    /// `None` if the witnesses disagree with the shape.
    fn start(problem: &'a M, primes: Primes, witness_count: usize, watch: &'a Watch) -> Result<Option<Self>> {
        let fields: Vec<PrimeField> = primes.take(1 + witness_count).collect();
        let learn_or_solve = |field: PrimeField| match field == fields[0] {
            true => problem.learn(field, watch).map(|(solved, trace)| (solved, Some(trace))),
            false => problem.solve(field, watch).map(|solved| (solved, None)),
        };
        let mut results = watch.threads().map(fields.clone(), learn_or_solve).into_iter().try_vec()?;
        let (shape, trace) = results.remove(0);
        debug_assert!(shape.iter().all(|f| f.leading_coefficient().is_one()));

        let mut witnesses = Vec::new();
        for (&field, (solved, _)) in fields[1..].iter().zip(&results) {
            let Some(image) = align(&shape, solved) else { return Ok(None) };
            witnesses.push((field, image));
        }
        let mut lifter = Lifter::default();
        lifter.add(fields[0], shape.iter().map(|f| f.coefficients().skip(1).map(|c| c.residue()).collect()).collect());
        Ok(Some(Self { problem, shape, trace: trace.expect("the first prime learns"), witnesses, lifter, watch }))
    }

    fn finish(mut self, primes: Primes) -> Result<Option<Vec<Polynomial>>> {
        let Some(vectors) = self.recover(primes)? else { return Ok(None) };
        drop(self.trace);
        if !self.witnesses.iter().all(|(field, image)| reduces_to(&vectors, *field, image)) {
            return Ok(None);
        }
        let scalars = |vector: Vec<Integer>| vector.into_iter().map(Scalar::Integer).collect();
        Ok(Some(self.shape.iter().zip(vectors).map(|(f, vector)| f.with_coefficients(scalars(vector))).collect()))
    }

    /// The coefficients of each polynomial. A wrong trace is either rejected again and again, or gives residues that
    /// never settle, until the witness for a tall output exposes it.
    fn recover(&mut self, primes: Primes) -> Result<Option<Vec<Vec<Integer>>>> {
        let (mut rejections, mut is_tall) = (0, false);
        loop {
            if let Some(vectors) = self.lifter.finish(self.watch)? {
                return Ok(Some(vectors));
            }
            rejections += self.replay_batch(primes)?;
            self.watch.report(format!("{} primes used", self.lifter.primes()));
            if rejections > SPARE_REJECTIONS + self.lifter.primes() {
                return Ok(None);
            }
            if !is_tall && self.lifter.primes() > TALL_OUTPUT_PRIMES {
                is_tall = true;
                if !self.add_witness(primes.next().expect("the primes do not end"))? {
                    return Ok(None);
                }
            }
        }
    }

    /// Hands the lifter more images, and returns how many primes did not follow the trace.
    fn replay_batch(&mut self, primes: Primes) -> Result<usize> {
        let threads = self.watch.threads();
        let count = (self.lifter.primes() / BATCH_SHARE).max(1).next_multiple_of(threads.available());
        let fields: Vec<PrimeField> = primes.take(count).collect();
        let images = threads.map(fields.clone(), |field| self.problem.replay(&self.trace, field, self.watch));
        let mut rejections = 0;
        for (field, image) in fields.into_iter().zip(images) {
            match image? {
                Some(image) => self.lifter.add(field, image),
                None => rejections += 1,
            }
        }
        Ok(rejections)
    }

    /// False if solving modulo this prime and replaying the trace disagree.
    fn add_witness(&mut self, field: PrimeField) -> Result<bool> {
        let Some(image) = align(&self.shape, &self.problem.solve(field, self.watch)?) else { return Ok(false) };
        let agrees = self.problem.replay(&self.trace, field, self.watch)?.as_ref() == Some(&image);
        self.witnesses.push((field, image));
        Ok(agrees)
    }
}

/// Whether the polynomials with these coefficients, made monic modulo a prime, have this image.
fn reduces_to(vectors: &[Vec<Integer>], field: PrimeField, image: &Image) -> bool {
    debug_assert_eq!(vectors.len(), image.len());
    vectors.iter().zip(image).all(|(vector, residues)| {
        let lead = field.residue(&vector[0]);
        lead != 0 && vector[1..].iter().zip(residues).all(|(c, &residue)| field.residue(c) == field.mul(residue, lead))
    })
}
