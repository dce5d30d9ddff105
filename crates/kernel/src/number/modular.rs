//! Integers modulo another: powers, inverses, and primality by Miller-Rabin.

use super::{Integer, Random, backend};
use crate::{Result, Watch};

/// No composite below 2^81 is a strong pseudoprime to all of these bases.
const BASES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
/// A composite survives each random base with probability at most 1/4.
const RANDOM_BASES: usize = 24;
/// A power modulo a number up to this length takes a fraction of a second, and is done in one step.
const UNWATCHED_BITS: u64 = 1 << 13;

impl Integer {
    /// The power in `0..modulus`, for a non-negative exponent and a positive modulus.
    pub fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        Self::from_big(modulus.with_big(|m| self.with_bigs(exponent, |a, e| backend::pow_mod(a, e, m))))
    }

    /// The inverse in `0..modulus`, if there is one.
    pub fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        let (gcd, inverse, _) = self.extended_gcd(modulus);
        gcd.is_one().then(|| inverse.rem_euclid(modulus))
    }

    /// The residue of least absolute value; half of an even modulus stays positive.
    pub fn symmetric_rem(&self, modulus: &Self) -> Self {
        let residue = self.rem_euclid(modulus);
        if residue > modulus >> 1 { residue - modulus } else { residue }
    }

    /// Exact below 2^81; beyond, a composite passes with probability below 2^-48.
    pub fn is_prime(&self) -> bool {
        self.test_primality(&Watch::default()).expect("nothing stops this watch")
    }

    /// [`is_prime`](Self::is_prime), for a number so long that the test may have to be stopped.
    pub fn test_primality(&self, watch: &Watch) -> Result<bool> {
        if *self < Self::from(2) {
            return Ok(false);
        }
        if let Some(&divisor) = BASES.iter().find(|&&base| self.rem_u32(base) == 0) {
            return Ok(*self == Self::from(divisor));
        }
        // The first five bases already settle everything below 2^40.
        let fixed = if self.bits() <= 40 { &BASES[..5] } else { &BASES[..] };
        let mut random = Random::new(self.rem_u32(u32::MAX).into());
        let count = if self.bits() <= 81 { 0 } else { RANDOM_BASES };
        let drawn = (0..count).map(|_| random.integer_below(&(self - Self::ONE)) + Self::ONE);
        for base in fixed.iter().map(|&base| base.into()).chain(drawn) {
            if !self.is_strong_probable_prime(&base, watch)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The least prime that is not below the integer.
    pub fn next_prime(&self, watch: &Watch) -> Result<Self> {
        let mut candidate = self.clone().max(2.into());
        while !candidate.test_primality(watch)? {
            watch.check()?;
            candidate += Self::ONE;
        }
        Ok(candidate)
    }

    fn is_strong_probable_prime(&self, base: &Self, watch: &Watch) -> Result<bool> {
        let minus_one = self - Self::ONE;
        let twos = minus_one.trailing_zeros() as usize;
        let mut power = base.watched_pow_mod(&(&minus_one >> twos), self, watch)?;
        if power.is_one() {
            return Ok(true);
        }
        for _ in 0..twos {
            watch.check()?;
            if power == minus_one {
                return Ok(true);
            }
            power = (&power * &power).rem_euclid(self);
        }
        Ok(false)
    }

    fn watched_pow_mod(&self, exponent: &Self, modulus: &Self, watch: &Watch) -> Result<Self> {
        if modulus.bits() <= UNWATCHED_BITS {
            return Ok(self.pow_mod(exponent, modulus));
        }
        let mut bits =
            exponent.to_words().into_iter().rev().flat_map(|word| (0..64).rev().map(move |bit| word >> bit & 1));
        bits.try_fold(Self::ONE, |power, bit| {
            watch.check()?;
            let square = (&power * &power).rem_euclid(modulus);
            Ok(if bit == 1 { (square * self).rem_euclid(modulus) } else { square })
        })
    }
}
