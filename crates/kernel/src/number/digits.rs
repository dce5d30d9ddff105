//! Integers digit by digit, in binary or another base.

use super::Integer;
use crate::{Error, Result, Watch};

impl Integer {
    /// An operation on two's complements, given by what it does to their words.
    ///
    /// ```
    /// use gbs_kernel::number::Integer;
    ///
    /// assert_eq!(Integer::from(-4).bitwise(&7.into(), |a, b| a ^ b), Integer::from(-4 ^ 7));
    /// ```
    pub fn bitwise(&self, other: &Self, operation: fn(u64, u64) -> u64) -> Self {
        let length = self.bits().max(other.bits()) as usize / 64 + 1;
        let modulus = &Self::ONE << (64 * length);
        let [a, b] = [self, other].map(|n| n.rem_euclid(&modulus).to_words());
        let word = |words: &[u64], i: usize| words.get(i).copied().unwrap_or(0);
        let words: Vec<u64> = (0..length).map(|i| operation(word(&a, i), word(&b, i))).collect();
        Self::from_words(&words) - if words[length - 1] >> 63 == 1 { modulus } else { Self::ZERO }
    }

    /// The integer times 2^`places`, rounded towards zero.
    pub fn shifted(&self, places: i64) -> Result<Self> {
        let distance = places.unsigned_abs();
        if places < 0 {
            return Ok((&self.abs() >> distance.min(self.bits()) as usize) * Self::from(self.signum()));
        }
        Ok(self * Self::from(2).checked_pow(distance)?)
    }

    /// The integer with this sign and these digits in a base from 2 to 36.
    /// `None` if they are no such digits, or if `must_stop` said so on the way.
    pub fn from_digits(text: &str, radix: u32, must_stop: &dyn Fn() -> bool) -> Option<Self> {
        if radix == 10 {
            return text.parse().ok();
        }
        let (digits, mut number) = (text.strip_prefix('-').unwrap_or(text), Self::ZERO);
        if digits.is_empty() || !(2..=36).contains(&radix) {
            return None;
        }
        for digit in digits.chars() {
            if must_stop() {
                return None;
            }
            number = number * Self::from(radix) + Self::from(digit.to_digit(radix)?);
        }
        Some(if text.starts_with('-') { -number } else { number })
    }

    /// Its sign and digits in a base from 2 to 36.
    pub fn to_digits(&self, radix: u32, watch: &Watch) -> Result<String> {
        if !(2..=36).contains(&radix) {
            return Err(Error::invalid("the base must be from 2 to 36"));
        }
        let (mut rest, mut digits) = (self.abs(), Vec::new());
        while !rest.is_zero() || digits.is_empty() {
            watch.check()?;
            digits.extend(char::from_digit(rest.rem_u32(radix), radix));
            rest = rest.div_rem_euclid(&radix.into()).0;
        }
        Ok(self.is_negative().then_some('-').into_iter().chain(digits.into_iter().rev()).collect())
    }
}
