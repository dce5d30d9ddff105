//! Bases over a field of rational functions. One point learns the trace, and a survey finds the degrees. The
//! coefficients are then interpolated modulo the field's own prime, or modulo as many as a lift to QQ needs.

use super::family::{Family, Point, Witness, assemble};
use super::survey::Survey;
use super::zippel::interpolate;
use super::{ATTEMPTS, WITNESSES, persist};
use crate::factor::fields::FractionField;
use crate::field::{Domain, PrimeField};
use crate::groebner::ChainTrace;
use crate::groebner::lift::{Direct, lift_once, random_primes};
use crate::number::Random;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// A wrong basis is assumed to be right only on a hypersurface of at most this many times its own degree.
const DEGREE_MARGIN: f64 = 16.0;
/// It then passes all the witnesses with a chance below 2 to minus this power, which leaves room for every try.
const CONFIDENCE_BITS: f64 = 48.0;
/// A witness that is worth less than this is not worth having.
const LEAST_WITNESS_BITS: f64 = 1.0;
/// One point in so many is put aside if the trace fails there, since modulo a small prime some do.
const WITNESSES_PER_EXCUSE: usize = 5;

struct Interpolation<'a> {
    family: &'a Family,
    parameters: usize,
    attempt: u64,
    trace: ChainTrace,
    survey: Survey,
    witnesses: Vec<Witness>,
}

pub(super) fn basis(family: &Family, field: &FractionField, watch: &Watch) -> Result<Option<Vec<Polynomial>>> {
    let own = if let Domain::Prime(own) = field.ring().domain() { Some(*own) } else { None };
    let primes = &mut random_primes(&family.flat).map(|drawn| own.unwrap_or(drawn));
    let mut attempt = 0;
    for _ in 0..ATTEMPTS {
        let start = || {
            attempt += 1;
            Interpolation::new(family, field.ring().variables(), attempt, primes, watch)
        };
        let Some(problem) = persist(start)? else { break };
        let bundles = match own {
            Some(own) => Some(problem.modulo(own, watch)?).filter(|bundles| problem.is_borne_out(bundles)),
            None => lift_once(&problem, primes, watch)?,
        };
        if let Some(bundles) = bundles {
            let quotient = |numerator, denominator: &Polynomial| field.coprime_quotient(numerator, denominator);
            return assemble(&problem.trace.shape, &bundles, field.ring(), &quotient).map(Some);
        }
    }
    Ok(None)
}

impl<'a> Interpolation<'a> {
    /// `None` if the first points are unlucky, or the prime is too small for the degrees.
    fn new(
        family: &'a Family,
        parameters: usize,
        attempt: u64,
        primes: &mut dyn Iterator<Item = PrimeField>,
        watch: &Watch,
    ) -> Result<Option<Self>> {
        let field = primes.next().expect("the primes do not end");
        let random = &mut family.random(field, 2 * attempt);
        let point = |field, random: &mut Random| Point { field, coordinates: random_units(field, parameters, random) };
        let Some(trace) = family.learn(&point(field, random), watch)? else { return Ok(None) };
        let mut witness = |random: &mut Random| {
            family.witness(&trace, point(primes.next().expect("the primes do not end"), random), watch)
        };
        // A wrong trace gives values that are no rational functions, and its survey would not end soon.
        let Some(first) = witness(random)? else { return Ok(None) };
        let units = random_units(field, parameters + 2, random);
        let Some(survey) = Survey::new(&family.modulo(field), &trace, &units, watch)? else { return Ok(None) };

        let bits = (f64::from(field.prime() - 1) / (DEGREE_MARGIN * (survey.degree() + 1) as f64)).log2();
        if bits < LEAST_WITNESS_BITS {
            return Ok(None);
        }
        let (count, mut excuses) = witnesses_needed(bits);
        let mut witnesses = vec![first];
        while witnesses.len() < count {
            match (witness(random)?, excuses) {
                (Some(found), _) => witnesses.push(found),
                (None, 0) => return Ok(None),
                (None, _) => excuses -= 1,
            }
        }
        Ok(Some(Self { family, parameters, attempt, trace, survey, witnesses }))
    }

    fn is_borne_out(&self, bundles: &[Polynomial]) -> bool {
        self.witnesses.iter().all(|witness| witness.bears_out(bundles))
    }
}

impl Direct for Interpolation<'_> {
    fn inputs(&self) -> &[Polynomial] {
        &self.family.flat
    }

    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let (family, random) = (self.family.modulo(field), &mut self.family.random(field, 2 * self.attempt + 1));
        Ok(interpolate(&family, &self.trace, &self.survey, self.parameters, random, watch)?.unwrap_or_default())
    }

    fn accepts(&self, lifted: &[Polynomial], _: &Watch) -> Result<bool> {
        Ok(self.is_borne_out(lifted))
    }
}

/// How many witnesses must agree, each of which is worth so many bits, and how many more may be put aside.
/// A wrong result has a chance for each way to choose those.
fn witnesses_needed(bits: f64) -> (usize, usize) {
    let with_excuses = |count: usize| (count, count / WITNESSES_PER_EXCUSE);
    let suffices = |&(count, excuses): &(usize, usize)| {
        let ways: f64 = (1..=excuses).map(|k| ((count + k) as f64 / k as f64).log2()).sum();
        count as f64 * bits - ways >= CONFIDENCE_BITS
    };
    (WITNESSES..).map(with_excuses).find(suffices).expect("a witness is worth more than its share of the ways")
}

pub(super) fn random_units(field: PrimeField, count: usize, random: &mut Random) -> Vec<u32> {
    let units = (0..count).map(|_| 1 + random.below(u64::from(field.prime() - 1)) as u32).collect();
    #[cfg(test)]
    let units = super::tests::rigged(units);
    units
}
