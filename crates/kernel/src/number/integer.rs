//! Integers that stay out of the heap while they fit a machine word.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::backend::{self, Big};
use crate::{Error, Result};

/// An integer of any size. Cloning is cheap.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(pub(super) Repr);

/// A value that fits `Small` is never `Big`, so equal integers have equal representations.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Repr {
    Small(i64),
    Big(Arc<Big>),
}

impl Integer {
    pub const ZERO: Self = Self(Repr::Small(0));
    pub const ONE: Self = Self(Repr::Small(1));
    /// The longest number that [`checked_pow`](Self::checked_pow) builds: 323 million digits.
    pub const MAX_BITS: u64 = 1 << 30;

    pub(super) fn from_big(big: Big) -> Self {
        Self(backend::to_i64(&big).map_or_else(|| Repr::Big(Arc::new(big)), Repr::Small))
    }

    pub(super) fn with_big<T>(&self, work: impl FnOnce(&Big) -> T) -> T {
        match &self.0 {
            Repr::Small(small) => backend::with_small(*small, work),
            Repr::Big(big) => work(big),
        }
    }

    pub(super) fn with_bigs<T>(&self, other: &Self, work: impl FnOnce(&Big, &Big) -> T) -> T {
        self.with_big(|a| other.with_big(|b| work(a, b)))
    }

    /// Tries the machine operation, and falls back on the big one.
    #[inline]
    pub(super) fn combine(&self, other: &Self, small: fn(i64, i64) -> Option<i64>, big: fn(&Big, &Big) -> Big) -> Self {
        if let (Repr::Small(a), Repr::Small(b)) = (&self.0, &other.0)
            && let Some(result) = small(*a, *b)
        {
            return Self(Repr::Small(result));
        }
        self.combine_big(other, big)
    }

    fn combine_big(&self, other: &Self, operation: fn(&Big, &Big) -> Big) -> Self {
        Self::from_big(self.with_bigs(other, operation))
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(small) => Some(small),
            Repr::Big(_) => None,
        }
    }

    /// A nearby float, infinite if the integer is too large.
    pub fn to_f64(&self) -> f64 {
        self.with_big(backend::to_f64)
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0))
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Repr::Small(1))
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Small(small) => *small < 0,
            Repr::Big(big) => backend::is_negative(big),
        }
    }

    pub fn signum(&self) -> i32 {
        if self.is_negative() { -1 } else { i32::from(!self.is_zero()) }
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The length of the absolute value in binary; 0 for zero.
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(small) => u64::from(64 - small.unsigned_abs().leading_zeros()),
            Repr::Big(big) => backend::bits(big),
        }
    }

    /// The exponent of 2 in the integer; 0 for zero.
    pub fn trailing_zeros(&self) -> u64 {
        self.with_big(backend::trailing_zeros)
    }

    /// The absolute value in base 2^64, lowest word first.
    pub fn to_words(&self) -> Vec<u64> {
        self.with_big(backend::to_words)
    }

    pub fn from_words(words: &[u64]) -> Self {
        Self::from_big(backend::from_words(words))
    }

    /// The quotient and the remainder in `0..|divisor|`. The divisor is not zero.
    pub fn div_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
        if let (Some(a), Some(b)) = (self.to_i64(), divisor.to_i64())
            && let Some(quotient) = a.checked_div_euclid(b)
        {
            return (quotient.into(), a.rem_euclid(b).into());
        }
        let (quotient, remainder) = self.with_bigs(divisor, backend::div_rem_euclid);
        (Self::from_big(quotient), Self::from_big(remainder))
    }

    /// The remainder in `0..|divisor|`. The divisor is not zero.
    pub fn rem_euclid(&self, divisor: &Self) -> Self {
        self.combine(divisor, i64::checked_rem_euclid, backend::rem_euclid)
    }

    /// The quotient and the remainder of least absolute value, for a positive divisor. Half of it stays positive.
    pub(crate) fn div_rem_nearest(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.div_rem_euclid(divisor);
        if remainder > divisor >> 1 { (quotient + Self::ONE, remainder - divisor) } else { (quotient, remainder) }
    }

    /// For a divisor that is not zero.
    pub(crate) fn divides(&self, multiple: &Self) -> bool {
        multiple.rem_euclid(self).is_zero()
    }

    /// The quotient by a known divisor.
    pub fn div_exact(&self, divisor: &Self) -> Self {
        if divisor.is_one() { self.clone() } else { self.combine(divisor, i64::checked_div, backend::div_exact) }
    }

    /// The remainder in `0..modulus`.
    #[inline]
    pub fn rem_u32(&self, modulus: u32) -> u32 {
        match &self.0 {
            Repr::Small(small) if (0..i64::from(modulus)).contains(small) => *small as u32,
            Repr::Small(small) => small.rem_euclid(modulus.into()) as u32,
            Repr::Big(big) => backend::rem_u32(big, modulus),
        }
    }

    /// Never negative.
    pub fn gcd(&self, other: &Self) -> Self {
        let small = |a: i64, b: i64| {
            let (long, short) = (a.unsigned_abs().max(b.unsigned_abs()), a.unsigned_abs().min(b.unsigned_abs()));
            let gcd = if short <= 1 { long.pow(1 - short as u32) } else { num_integer::gcd(long % short, short) };
            i64::try_from(gcd).ok()
        };
        self.combine(other, small, backend::gcd)
    }

    /// Never negative.
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() { Self::ZERO } else { (self * other.div_exact(&self.gcd(other))).abs() }
    }

    /// `(g, s, t)` with `g = gcd = s·self + t·other`.
    pub fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        let (gcd, s, t) = self.with_bigs(other, backend::extended_gcd);
        (Self::from_big(gcd), Self::from_big(s), Self::from_big(t))
    }

    pub fn pow(&self, exponent: u32) -> Self {
        match self.to_i64().and_then(|small| small.checked_pow(exponent)) {
            Some(power) => power.into(),
            None => Self::from_big(self.with_big(|base| backend::pow(base, exponent))),
        }
    }

    /// A power, refused if it would be longer than [`MAX_BITS`](Self::MAX_BITS).
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        if self.bits() <= 1 {
            return Ok(self.pow(exponent.min(2 - exponent % 2) as u32));
        }
        if self.log2() * exponent as f64 > Self::MAX_BITS as f64 {
            return Err(Error::TooLarge("this power".into()));
        }
        Ok(self.pow(exponent as u32))
    }

    /// The logarithm of the absolute value, roughly.
    pub fn log2(&self) -> f64 {
        let dropped = self.bits().saturating_sub(62);
        (self >> dropped as usize).to_f64().abs().log2() + dropped as f64
    }

    /// The `index`-th root of a non-negative integer, rounded down.
    pub fn root(&self, index: u32) -> Self {
        Self::from_big(self.with_big(|big| backend::root(big, index)))
    }

    /// `self += a·b`, in place where possible.
    #[inline]
    pub fn add_mul(&mut self, a: &Self, b: &Self) {
        self.accumulate(a, b, i64::checked_add, backend::add_mul);
    }

    /// `self -= a·b`, in place where possible.
    #[inline]
    pub fn sub_mul(&mut self, a: &Self, b: &Self) {
        self.accumulate(a, b, i64::checked_sub, backend::sub_mul);
    }

    #[inline]
    fn accumulate(&mut self, a: &Self, b: &Self, small: fn(i64, i64) -> Option<i64>, big: fn(&mut Big, &Big, &Big)) {
        if let (Repr::Small(sum), Repr::Small(a), Repr::Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(result) = a.checked_mul(*b).and_then(|product| small(*sum, product))
        {
            *sum = result;
        } else {
            self.update(|sum| a.with_bigs(b, |a, b| big(sum, a, b)));
        }
    }

    pub(super) fn update(&mut self, change: impl FnOnce(&mut Big)) {
        match &mut self.0 {
            Repr::Small(small) => {
                let mut big = Big::from(*small);
                change(&mut big);
                *self = Self::from_big(big);
            }
            Repr::Big(shared) => {
                let big = Arc::make_mut(shared);
                change(big);
                if let Some(small) = backend::to_i64(big) {
                    self.0 = Repr::Small(small);
                }
            }
        }
    }
}

/// The gcd of all the integers; zero for none.
pub(crate) fn content<N: Borrow<Integer>>(integers: impl IntoIterator<Item = N>) -> Integer {
    let mut gcd = Integer::ZERO;
    for integer in integers {
        gcd = gcd.gcd(integer.borrow());
        if gcd.is_one() {
            break;
        }
    }
    gcd
}

impl Default for Integer {
    fn default() -> Self {
        Self::ZERO
    }
}

macro_rules! from_machine_integers {
    ($($machine:ty),*) => {$(
        impl From<$machine> for Integer {
            #[inline]
            fn from(value: $machine) -> Self {
                i64::try_from(value).map_or_else(|_| Self::from_big(value.into()), |small| Self(Repr::Small(small)))
            }
        }
    )*};
}
from_machine_integers!(i32, u32, i64, u64, usize, i128, u128);

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.cmp(b),
            _ => self.with_bigs(other, Big::cmp),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Small(small) => fmt::Display::fmt(small, formatter),
            Repr::Big(big) => fmt::Display::fmt(big, formatter),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Reads decimal digits with an optional minus sign.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Ok(small) = text.parse::<i64>() {
            return Ok(small.into());
        }
        let is_decimal = text.strip_prefix('-').unwrap_or(text).bytes().all(|byte| byte.is_ascii_digit());
        let big = text.parse().ok().filter(|_| is_decimal);
        big.map(Self::from_big).ok_or_else(|| Error::invalid(format!("{text} is not an integer")))
    }
}
