//! Factoring over ZZ: a prime with few factors, whose degrees often prove irreducibility, and then recombination.

use super::primitive::primitive;
use super::{cyclotomic, knapsack};
use crate::factor::dense::{Univariate, residues};
use crate::field::PrimeField;
use crate::number::Integer;
use crate::{Result, Watch};

/// Each prime costs a factorisation, and may save much recombination by giving fewer factors.
const PRIMES_COMPARED: usize = 4;
/// So few factors recombine at once, and end the search: at the first prime, or below the short length, where another
/// is cheap and may prove irreducibility, at the second.
const FEW_FACTORS: usize = 6;
const SHORT_LENGTH: usize = 64;
/// The primes start at the degree, within these bounds. Small ones make powering cheap, but below the degree they
/// seldom keep the roots apart.
const LOWEST_START: usize = 11;
const HIGHEST_START: usize = 250;

/// The irreducible factors, primitive and leading with a positive coefficient, of a square-free polynomial.
pub(crate) fn integer_factors(f: &[Integer], watch: &Watch) -> Result<Vec<Vec<Integer>>> {
    let (mut rest, mut factors) = (primitive(f), Vec::new());
    if rest.first().is_some_and(Integer::is_zero) {
        factors.push(vec![rest.remove(0), Integer::ONE]);
    }
    factors.extend(cyclotomic::remove(&mut rest, watch)?);
    match rest.len() {
        0 | 1 => {}
        2 => factors.push(rest),
        _ => factors.extend(modular_factors(&rest, watch)?),
    }
    Ok(factors.iter().map(|factor| primitive(factor)).collect())
}

fn modular_factors(f: &[Integer], watch: &Watch) -> Result<Vec<Vec<Integer>>> {
    let mut sums = DegreeSums::new(f.len() - 1);
    let mut images = Vec::new();
    for field in (f.len().clamp(LOWEST_START, HIGHEST_START) as u32..).filter_map(PrimeField::new) {
        let (ring, image) = (Univariate::new(&field, watch), residues(f, &field));
        if image.len() < f.len() || image[0] == 0 || !ring.is_separable(&image)? {
            continue;
        }
        let groups = ring.distinct_degrees(&image)?;
        let count = factor_degrees(&groups).count();
        sums.restrict(factor_degrees(&groups));
        if sums.proves_irreducible() {
            return Ok(vec![f.to_vec()]);
        }
        images.push((count, field, groups));
        if images.len() == PRIMES_COMPARED || count <= FEW_FACTORS && images.len() > usize::from(f.len() < SHORT_LENGTH)
        {
            break;
        }
    }
    let (_, field, groups) = images.into_iter().min_by_key(|image| image.0).expect("some prime keeps the roots apart");
    knapsack::recombine(f, &Univariate::new(&field, watch).split_equal_degrees(groups)?, &field, watch)
}

/// The degrees that a factor could have, given how images of the polynomial split.
pub(crate) struct DegreeSums(Vec<bool>);

impl DegreeSums {
    pub fn new(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    /// Takes account of the degrees of an image's factors.
    pub fn restrict(&mut self, degrees: impl Iterator<Item = usize>) {
        let mut reachable = vec![false; self.0.len()];
        reachable[0] = true;
        for degree in degrees {
            (degree..reachable.len()).rev().for_each(|sum| reachable[sum] |= reachable[sum - degree]);
        }
        self.0.iter_mut().zip(reachable).for_each(|(possible, reachable)| *possible &= reachable);
    }

    pub fn proves_irreducible(&self) -> bool {
        self.0.iter().filter(|&&possible| possible).count() <= 2
    }
}

/// The degree of each factor in a distinct-degree factorisation.
pub(crate) fn factor_degrees<E>(groups: &[(Vec<E>, usize)]) -> impl Iterator<Item = usize> {
    groups.iter().flat_map(|(group, degree)| std::iter::repeat_n(*degree, (group.len() - 1) / degree))
}
