//! Bases over QQ from their images modulo primes.
//!
//! One prime learns a trace, which the others replay until the coefficients can be reconstructed. Witnesses at further
//! primes are computed from nothing and take no part in the reconstruction. They must agree with the learnt shape
//! before any replay, and with the lifted basis afterwards; any disagreement starts the lift again with new primes.

mod fraction;
mod lifter;
mod primes;
mod remainder_tree;
#[cfg(test)]
pub(crate) mod rigged;

pub(crate) use lifter::Lifter;
pub(crate) use primes::random_primes;

use crate::field::{Arithmetic, PrimeField, Scalar};
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// Long coefficients mean more unlucky primes, so input or output this long gets one more witness each.
const TALL_INPUT_BITS: u64 = 48;
const TALL_OUTPUT_PRIMES: usize = 48;
const MOST_WITNESSES: usize = 3;

/// The coefficients after the leading 1 of each polynomial.
pub(crate) type Residues = Vec<Vec<u32>>;

/// A computation of monic polynomials that commutes with reduction modulo all but finitely many primes.
pub(crate) trait Modular: Sync {
    type Trace: Send + Sync;

    /// With integer coefficients. No prime that divides a leading one is offered.
    fn inputs(&self) -> &[Polynomial];
    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>>;
    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)>;
    /// `None` if this prime does not follow the trace. Each call is a job of its own, which shares nothing mutable.
    fn replay(&self, trace: &Self::Trace, field: PrimeField, watch: &Watch) -> Result<Option<Residues>>;
}

/// A computation that learns nothing but the shape of its result, and starts afresh at each prime.
pub(crate) struct Untraced<'a> {
    pub inputs: &'a [Polynomial],
    pub image: &'a (dyn Fn(PrimeField) -> Result<Vec<Polynomial>> + Sync),
}

impl Modular for Untraced<'_> {
    type Trace = Vec<Polynomial>;

    fn inputs(&self) -> &[Polynomial] {
        self.inputs
    }

    fn solve(&self, field: PrimeField, _: &Watch) -> Result<Vec<Polynomial>> {
        (self.image)(field)
    }

    fn learn(&self, field: PrimeField, _: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)> {
        (self.image)(field).map(|image| (image.clone(), image))
    }

    fn replay(&self, shape: &Self::Trace, field: PrimeField, _: &Watch) -> Result<Option<Residues>> {
        Ok(align(shape, &(self.image)(field)?))
    }
}

pub(crate) fn lift(problem: &impl Modular, watch: &Watch) -> Result<Vec<Polynomial>> {
    let keeps_leads =
        |field: &PrimeField| problem.inputs().iter().all(|f| f.is_zero() || field.element(&f.coefficient(0)) != 0);
    let mut primes = random_primes(problem.inputs()).filter(keeps_leads);
    let is_tall = problem.inputs().iter().any(|f| f.height() > TALL_INPUT_BITS);
    let mut witnesses = 1 + usize::from(is_tall);
    loop {
        if let Some(basis) = attempt(problem, &mut primes, witnesses, watch)? {
            return Ok(basis);
        }
        // Bad luck once suggests that unlucky primes are not rare.
        witnesses = (witnesses + 1).min(MOST_WITNESSES);
    }
}

fn attempt<M: Modular>(
    problem: &M,
    primes: &mut dyn Iterator<Item = PrimeField>,
    witnesses: usize,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    let first: Vec<PrimeField> = primes.take(1 + witnesses).collect();
    let runs = watch.threads().map(first.iter().enumerate().collect(), |(index, &field)| match index {
        0 => problem.learn(field, watch).map(|(image, trace)| (image, Some(trace))),
        _ => problem.solve(field, watch).map(|image| (image, None)),
    });
    let (images, traces): (Vec<Vec<Polynomial>>, Vec<Option<M::Trace>>) = runs.into_iter().collect::<Result<_>>()?;
    let (shape, trace) = (&images[0], traces.into_iter().flatten().next().expect("the first prime learns"));
    let mut witnesses = Vec::new();
    for (&field, image) in first.iter().zip(&images).skip(1) {
        let Some(residues) = align(shape, image) else { return Ok(None) };
        witnesses.push((field, residues));
    }
    let mut lifter = Lifter::default();
    lifter.add(first[0], shape.iter().map(|f| f.coefficients().skip(1).map(|c| c.residue()).collect()).collect());
    let (mut rejected, mut is_trusted) = (0, false);
    let vectors = loop {
        if let Some(vectors) = lifter.finish(watch)? {
            break vectors;
        }
        let batch: Vec<PrimeField> =
            primes.take((lifter.primes() / 16).max(1).next_multiple_of(watch.threads().available())).collect();
        for outcome in
            watch.threads().map(batch, |field| Ok(problem.replay(&trace, field, watch)?.map(|found| (field, found))))
        {
            match outcome? {
                Some((field, residues)) => lifter.add(field, residues),
                None => rejected += 1,
            }
        }
        watch.report(format!("{} primes used", lifter.primes()));
        // A wrong trace is either rejected again and again, or gives residues that never settle.
        if rejected > 2 + lifter.primes() {
            return Ok(None);
        }
        if lifter.primes() > TALL_OUTPUT_PRIMES && !std::mem::replace(&mut is_trusted, true) {
            let field = primes.next().expect("the primes do not end");
            match align(shape, &problem.solve(field, watch)?) {
                Some(residues) if problem.replay(&trace, field, watch)?.as_ref() == Some(&residues) => {
                    witnesses.push((field, residues))
                }
                _ => return Ok(None),
            }
        }
    };
    drop(trace);
    let lifted =
        |(f, vector): (&Polynomial, Vec<_>)| f.with_coefficients(vector.into_iter().map(Scalar::Integer).collect());
    let is_confirmed = witnesses.iter().all(|(field, residues)| {
        vectors.iter().zip(residues).all(|(vector, residues)| {
            let lead = field.residue(&vector[0]);
            lead != 0 && vector[1..].iter().zip(residues).all(|(c, &image)| field.residue(c) == field.mul(image, lead))
        })
    });
    Ok(is_confirmed.then(|| shape.iter().zip(vectors).map(lifted).collect()))
}

/// The residues of `image` on the monomials of `shape`; `None` if it has other leads, or other monomials.
fn align(shape: &[Polynomial], image: &[Polynomial]) -> Option<Residues> {
    let align_one = |(shape, image): (&Polynomial, &Polynomial)| {
        let mut terms = image.terms().skip(1).peekable();
        let find = |monomial: &[u32]| terms.next_if(|(found, _)| *found == monomial).map_or(0, |(_, c)| c.residue());
        let residues = shape.monomials().skip(1).map(find).collect();
        (shape.leading_monomial() == image.leading_monomial() && terms.next().is_none()).then_some(residues)
    };
    if shape.len() == image.len() { shape.iter().zip(image).map(align_one).collect() } else { None }
}
