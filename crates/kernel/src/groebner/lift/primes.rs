//! The primes of a lift. They are drawn with a seed that the input gives, so a run can be repeated, but no fixed
//! input is unlucky for all runs of its kind.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::field::{Arithmetic, PrimeField};
use crate::number::Random;
use crate::poly::Polynomial;

/// Above this, two vanishing combinations settle a matrix. There are 29 million primes from here to 2^31.
const LOWEST: u64 = 1_520_000_000;

/// Distinct primes, without end.
pub(crate) fn random_primes(inputs: &[Polynomial]) -> impl Iterator<Item = PrimeField> + use<> {
    let mut random = Random::new(FxBuildHasher.hash_one(inputs));
    let mut drawn = FxHashSet::default();
    let odd = std::iter::repeat_with(move || (LOWEST + random.below((1 << 31) - LOWEST)) as u32 | 1);
    let sieved = odd.filter(|number| [3, 5, 7, 11, 13, 17].iter().all(|small| number % small != 0));
    let primes = sieved.filter_map(PrimeField::new);
    #[cfg(test)]
    let primes = super::rigged::first_primes().chain(primes);
    primes.filter(move |field| drawn.insert(field.prime()))
}

/// Those that divide no leading coefficient of the inputs.
pub(crate) fn fit_primes(inputs: &[Polynomial]) -> impl Iterator<Item = PrimeField> {
    random_primes(inputs).filter(|field| inputs.iter().all(|f| f.is_zero() || field.element(&f.coefficient(0)) != 0))
}
