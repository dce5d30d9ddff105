//! Algebraic numbers as people write them: with a square root, or by their first digits.

use super::algebraic::{Algebraic, Repr};
use super::ball::{Axis, FIRST_ACCURACY};
use super::roots::settle;
use crate::number::{Integer, Rational};
use crate::{Result, Watch};

/// Square factors of a radicand are looked for by dividing up to here, and then by one square root.
const TRIAL_DIVISORS: u32 = 10_000;
/// The first try goes this far beyond the digits, so that it nearly always settles them.
const SPARE_BITS: i64 = 30;
/// At this accuracy, digits that are still unsettled are suspected of ending exactly.
const SUSPICION: i64 = 4 * FIRST_ACCURACY;

/// rational + multiple·√radicand, where the radicand may be negative.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Surd {
    pub rational: Rational,
    pub multiple: Rational,
    pub radicand: Integer,
}

/// The real or the imaginary part of a number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Exact(Rational),
    /// digits·10^exponent, cut off towards zero and not rounded, so that every digit is the number's own.
    Truncated {
        digits: Integer,
        exponent: i64,
    },
}

impl Algebraic {
    /// The formula of a number of degree 2.
    pub fn as_surd(&self, watch: &Watch) -> Result<Option<Surd>> {
        let Repr::Irrational(number) = &self.0 else { return Ok(None) };
        let Some([c, b, a]) = number.formula.low_minimal_polynomial(2, watch)? else { return Ok(None) };
        let (discriminant, twice) = (b * b - a * c * Integer::from(4), a + a);
        let rational = Rational::new(-b, twice.clone())?;
        let square = Rational::new(discriminant, &twice * &twice)?;
        let ((top, above), (bottom, below)) = (split_square(square.numerator()), split_square(square.denominator()));
        let multiple = Rational::new(top, bottom * &below)?;
        let (center, axis) =
            (Self::from(rational.clone()), if above.is_negative() { Axis::Imaginary } else { Axis::Real });
        let is_greater = settle(|accuracy| Ok(self.gap(&center, accuracy, watch)?.sign(axis)))?.is_gt();
        Ok(Some(Surd { rational, multiple: if is_greater { multiple } else { -multiple }, radicand: above * below }))
    }

    /// The real and imaginary parts, with `count` significant digits each.
    pub fn decimals(&self, count: u32, watch: &Watch) -> Result<[Part; 2]> {
        let real = self.decimal(Axis::Real, count, watch)?;
        let is_real = self.is_real(watch)?;
        Ok([real, if is_real { Part::Exact(Rational::ZERO) } else { self.decimal(Axis::Imaginary, count, watch)? }])
    }

    fn decimal(&self, axis: Axis, count: u32, watch: &Watch) -> Result<Part> {
        // A digit is less than 10/3 bits.
        let needed = i64::from(count) * 10 / 3 + SPARE_BITS;
        settle(|extra| {
            let [low, high] = self.enclosure(needed + extra - FIRST_ACCURACY, watch)?.range(axis);
            let (low, high) = (truncate(&low, count)?, truncate(&high, count)?);
            if low == high {
                return Ok(Some(low));
            }
            // No precision settles the digits of a part that ends exactly there, so that is asked once.
            if extra != SUSPICION || self.is_real(watch)? && self.as_rational().is_none() {
                return Ok(None);
            }
            let number = if axis == Axis::Real { self.clone() } else { self.turned(watch)? };
            Ok(number.rational_real_part(watch)?.map(Part::Exact))
        })
    }
}

fn truncate(value: &Rational, count: u32) -> Result<Part> {
    if value.is_zero() {
        return Ok(Part::Exact(Rational::ZERO));
    }
    let size = (value.numerator().log2() - value.denominator().log2()) * std::f64::consts::LOG10_2;
    let mut exponent = size.floor() as i64 - i64::from(count) - 1;
    let mut digits = (value.abs() * Rational::from(10).pow(-exponent)?).floor();
    let (ten, limit) = (Integer::from(10), Integer::from(10).pow(count));
    while digits >= limit {
        (digits, exponent) = (digits.div_rem_euclid(&ten).0, exponent + 1);
    }
    Ok(Part::Truncated { digits: if value.is_negative() { -digits } else { digits }, exponent })
}

/// `(r, s)` with n = r²·s.
fn split_square(n: &Integer) -> (Integer, Integer) {
    let (mut root, mut free, mut rest) = (Integer::ONE, Integer::from(n.signum()), n.abs());
    for divisor in 2..TRIAL_DIVISORS {
        let mut power = 0;
        while rest.rem_u32(divisor) == 0 {
            (rest, power) = (rest.div_exact(&divisor.into()), power + 1);
        }
        root *= Integer::from(divisor).pow(power / 2);
        free *= Integer::from(divisor).pow(power % 2);
        if rest.is_one() {
            break;
        }
    }
    let last = rest.root(2);
    if last.pow(2) == rest { (root * last, free) } else { (root, free * rest) }
}
