//! ZZ/p for p below 2^31, with Barrett reduction.

use crate::number::{Integer, Random, Rational};

/// Random primes come from this far below 2^31: all but as large as any, and some twelve million to choose from.
const DRAWN_RANGE: u64 = 1 << 28;

/// Its elements are the `u32`s in `0..p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PrimeField {
    prime: u32,
    /// ⌊(2^64 − 1)/p⌋.
    reciprocal: u64,
}

impl PrimeField {
    /// The field of `prime` elements, if that is a prime below 2^31.
    pub fn new(prime: u32) -> Option<Self> {
        if !(2..1 << 31).contains(&prime) {
            return None;
        }
        let field = Self { prime, reciprocal: u64::MAX / u64::from(prime) };
        // These three bases decide primality below 2^32.
        [2, 7, 61].into_iter().all(|base| field.passes_miller_rabin(base)).then_some(field)
    }

    /// The fields of the primes below `bound`, largest first.
    pub fn below(bound: u32) -> impl Iterator<Item = Self> {
        (2..bound).rev().filter(|n| n % 2 == 1 || *n == 2).filter_map(Self::new)
    }

    /// The field of a random prime of 31 bits.
    pub(crate) fn drawn(random: &mut Random) -> Self {
        Self::below((1 << 31) - random.below(DRAWN_RANGE) as u32).next().expect("there are primes of 31 bits")
    }

    fn passes_miller_rabin(&self, base: u32) -> bool {
        let (minus_one, base) = (self.prime - 1, base % self.prime);
        let twos = minus_one.trailing_zeros();
        let start = self.pow(base, (minus_one >> twos).into());
        let mut squares = std::iter::successors(Some(start), |&x| Some(self.mul(x, x))).take(twos as usize);
        base == 0 || start == 1 || squares.any(|x| x == minus_one)
    }

    #[inline]
    pub fn prime(&self) -> u32 {
        self.prime
    }

    #[inline]
    pub fn reduce(&self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = (value - quotient * u64::from(self.prime)) as u32;
        rest.min(rest.wrapping_sub(self.prime))
    }

    #[inline]
    pub fn add(&self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    pub fn sub(&self, a: u32, b: u32) -> u32 {
        self.add(a, self.prime - b)
    }

    #[inline]
    pub fn neg(&self, a: u32) -> u32 {
        self.sub(0, a)
    }

    #[inline]
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub fn pow(&self, base: u32, exponent: u64) -> u32 {
        (0..64 - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    /// The inverse of a nonzero element; zero gives zero.
    pub fn inverse(&self, a: u32) -> u32 {
        let (mut above, mut below, mut previous, mut cofactor) = (self.prime, a, 0i64, 1i64);
        while below != 0 {
            (above, below, previous, cofactor) =
                (below, above % below, cofactor, previous - i64::from(above / below) * cofactor);
        }
        (if previous < 0 { previous + i64::from(self.prime) } else { previous }) as u32
    }

    /// The representative of least absolute value.
    #[inline]
    pub fn symmetric(&self, a: u32) -> i64 {
        i64::from(a) - if a > self.prime / 2 { i64::from(self.prime) } else { 0 }
    }

    #[inline]
    pub fn residue(&self, integer: &Integer) -> u32 {
        integer.rem_u32(self.prime)
    }

    /// `None` if p divides the denominator.
    pub fn rational_residue(&self, rational: &Rational) -> Option<u32> {
        let denominator = self.residue(rational.denominator());
        (denominator != 0).then(|| self.mul(self.residue(rational.numerator()), self.inverse(denominator)))
    }
}
