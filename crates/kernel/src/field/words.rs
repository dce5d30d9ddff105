//! The [`Arithmetic`] of ZZ/2 in bytes, and of a prime that fills a machine word.

use super::{Arithmetic, Scalar};
use crate::number::Integer;
use crate::{Error, Result};

pub(crate) struct Bits;

impl Arithmetic for Bits {
    type Element = u8;
    type Sum = u8;

    fn element(&self, scalar: &Scalar) -> u8 {
        scalar.residue() as u8
    }

    fn scalar(&self, &bit: &u8) -> Scalar {
        Scalar::from_residue(bit.into())
    }

    fn integer(&self, value: u64) -> u8 {
        value as u8 & 1
    }

    fn add(&self, a: &u8, b: &u8) -> u8 {
        a ^ b
    }

    fn neg(&self, a: &u8) -> u8 {
        *a
    }

    fn mul(&self, a: &u8, b: &u8) -> u8 {
        a & b
    }

    fn inverse(&self, &a: &u8) -> Result<u8> {
        if a == 0 { Err(Error::DivisionByZero) } else { Ok(a) }
    }

    fn widen(&self, a: &u8) -> u8 {
        *a
    }

    fn add_mul(&self, sum: &mut u8, a: &u8, b: &u8) {
        *sum ^= a & b;
    }

    fn reduce(&self, sum: &u8) -> u8 {
        *sum
    }
}

/// ZZ/p for a prime below 2^64.
pub(crate) struct WordPrime(pub u64);

impl WordPrime {
    pub fn new(prime: &Integer) -> Option<Self> {
        (prime.bits() <= 64).then(|| Self(word(prime)))
    }

    /// The residue of a number of two words.
    #[inline]
    fn of(&self, wide: u128) -> u64 {
        (wide % u128::from(self.0)) as u64
    }
}

fn word(integer: &Integer) -> u64 {
    integer.to_i64().map_or_else(|| integer.to_words()[0], |small| small as u64)
}

impl Arithmetic for WordPrime {
    type Element = u64;
    /// Three words, the lowest first.
    type Sum = [u64; 3];

    fn element(&self, scalar: &Scalar) -> u64 {
        word(scalar.as_integer().expect("a residue"))
    }

    fn scalar(&self, &residue: &u64) -> Scalar {
        Integer::from(residue).into()
    }

    fn integer(&self, value: u64) -> u64 {
        value % self.0
    }

    #[inline]
    fn add(&self, &a: &u64, &b: &u64) -> u64 {
        if a >= self.0 - b { a - (self.0 - b) } else { a + b }
    }

    #[inline]
    fn neg(&self, &a: &u64) -> u64 {
        if a == 0 { 0 } else { self.0 - a }
    }

    #[inline]
    fn mul(&self, &a: &u64, &b: &u64) -> u64 {
        self.of(u128::from(a) * u128::from(b))
    }

    fn inverse(&self, a: &u64) -> Result<u64> {
        if *a == 0 { Err(Error::DivisionByZero) } else { Ok(self.pow(a, self.0 - 2)) }
    }

    fn widen(&self, &a: &u64) -> [u64; 3] {
        [a, 0, 0]
    }

    #[inline]
    fn add_mul(&self, sum: &mut [u64; 3], &a: &u64, &b: &u64) {
        let (low, carry) =
            (u128::from(sum[1]) << 64 | u128::from(sum[0])).overflowing_add(u128::from(a) * u128::from(b));
        *sum = [low as u64, (low >> 64) as u64, sum[2] + u64::from(carry)];
    }

    #[inline]
    fn reduce(&self, &[low, middle, high]: &[u64; 3]) -> u64 {
        let upper = self.of(u128::from(high) << 64 | u128::from(middle));
        self.of(u128::from(upper) << 64 | u128::from(low))
    }
}
