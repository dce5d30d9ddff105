//! Fractions in lowest terms. Sums and products cancel early, as in Knuth 4.5.1, to keep the gcds short.

use std::cmp::Ordering;
use std::fmt;

use super::{Integer, backend};
use crate::{Error, Result};

/// The denominator is positive and prime to the numerator.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

impl Rational {
    pub const ZERO: Self = Self { numerator: Integer::ZERO, denominator: Integer::ONE };
    pub const ONE: Self = Self { numerator: Integer::ONE, denominator: Integer::ONE };

    pub fn new(numerator: Integer, denominator: Integer) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if numerator.to_i64().is_some() || denominator.to_i64().is_some() {
            let gcd = numerator.gcd(&denominator) * Integer::from(denominator.signum());
            return Ok(Self::from_coprime(numerator.div_exact(&gcd), denominator.div_exact(&gcd)));
        }
        let (top, bottom) = numerator.with_bigs(&denominator, |a, b| backend::lowest_terms(a.clone(), b.clone()));
        Ok(Self::from_coprime(Integer::from_big(top), Integer::from_big(bottom)))
    }

    pub(crate) fn from_coprime(numerator: Integer, denominator: Integer) -> Self {
        Self { numerator, denominator }
    }

    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The length of the numerator or of the denominator, whichever is longer.
    pub fn bits(&self) -> u64 {
        self.numerator().bits().max(self.denominator().bits())
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    pub fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    pub fn abs(&self) -> Self {
        Self::from_coprime(self.numerator.abs(), self.denominator.clone())
    }

    pub fn floor(&self) -> Integer {
        self.numerator.div_rem_euclid(&self.denominator).0
    }

    pub fn ceiling(&self) -> Integer {
        -(-self).floor()
    }

    /// A nearby float, even when numerator and denominator are both beyond the range of floats.
    pub fn to_f64(&self) -> f64 {
        let dropped = |part: &Integer| part.bits().saturating_sub(128) as usize;
        let (top, bottom) = (dropped(&self.numerator), dropped(&self.denominator));
        (&self.numerator >> top).to_f64() / (&self.denominator >> bottom).to_f64() * (top as f64 - bottom as f64).exp2()
    }

    pub fn inverse(&self) -> Result<Self> {
        match self.numerator.signum() {
            0 => Err(Error::DivisionByZero),
            1 => Ok(Self::from_coprime(self.denominator.clone(), self.numerator.clone())),
            _ => Ok(Self::from_coprime(-&self.denominator, -&self.numerator)),
        }
    }

    pub fn div(&self, divisor: &Self) -> Result<Self> {
        Ok(self * divisor.inverse()?)
    }

    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.inverse()? } else { self.clone() };
        let power = |part: &Integer| part.checked_pow(exponent.unsigned_abs());
        Ok(Self::from_coprime(power(&base.numerator)?, power(&base.denominator)?))
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let common = self.denominator.gcd(&other.denominator);
        let (left, right) = (self.denominator.div_exact(&common), other.denominator.div_exact(&common));
        let mut numerator = &self.numerator * &right;
        numerator.add_mul(&other.numerator, &left);
        let cancelled = numerator.gcd(&common);
        Self::from_coprime(numerator.div_exact(&cancelled), left * other.denominator.div_exact(&cancelled))
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let (down, up) = (self.numerator.gcd(&other.denominator), other.numerator.gcd(&self.denominator));
        Self::from_coprime(
            self.numerator.div_exact(&down) * other.numerator.div_exact(&up),
            self.denominator.div_exact(&up) * other.denominator.div_exact(&down),
        )
    }
}

impl<T: Into<Integer>> From<T> for Rational {
    fn from(integer: T) -> Self {
        Self::from_coprime(integer.into(), Integer::ONE)
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.numerator)?;
        if self.is_integer() { Ok(()) } else { write!(formatter, "/{}", self.denominator) }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// The numerators over the least common denominator, and that denominator.
pub fn clear_denominators(fractions: &[Rational]) -> (Vec<Integer>, Integer) {
    let common = fractions.iter().fold(Integer::ONE, |lcm, fraction| lcm.lcm(fraction.denominator()));
    (fractions.iter().map(|c| c.numerator() * common.div_exact(c.denominator())).collect(), common)
}
