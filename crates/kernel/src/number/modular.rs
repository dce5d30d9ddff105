//! Integers modulo another: powers, inverses, and primality by Miller-Rabin.

use super::{Integer, Random, backend};

/// No composite below 2^81 is a strong pseudoprime to all of these bases.
const BASES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
/// A composite survives each random base with probability at most 1/4.
const RANDOM_BASES: usize = 24;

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
        if *self < Self::from(2) {
            return false;
        }
        if let Some(&divisor) = BASES.iter().find(|&&base| self.rem_u32(base) == 0) {
            return *self == Self::from(divisor);
        }
        // The first five bases already settle everything below 2^40.
        let fixed = if self.bits() <= 40 { &BASES[..5] } else { &BASES[..] };
        let mut random = Random::new(self.rem_u32(u32::MAX).into());
        let count = if self.bits() <= 81 { 0 } else { RANDOM_BASES };
        let drawn = (0..count).map(|_| random.integer_below(&(self - Self::ONE)) + Self::ONE);
        fixed.iter().map(|&base| base.into()).chain(drawn).all(|base| self.is_strong_probable_prime(&base))
    }

    fn is_strong_probable_prime(&self, base: &Self) -> bool {
        let minus_one = self - Self::ONE;
        let twos = minus_one.trailing_zeros() as usize;
        let start = base.pow_mod(&(&minus_one >> twos), self);
        start.is_one()
            || std::iter::successors(Some(start), |x| Some((x * x).rem_euclid(self))).take(twos).any(|x| x == minus_one)
    }
}
