//! Discs in the complex plane with exact binary centres. Every operation returns a disc that holds the true result.

use std::cmp::Ordering;

use crate::number::{Integer, Rational};

/// Most questions are settled at one word of accuracy, so each is asked there first.
pub(super) const FIRST_ACCURACY: i64 = 64;
/// A result is computed to so many more bits than are wanted, for its own rounding.
pub(super) const GUARD_BITS: i64 = 8;
/// An evaluation is first allowed to lose so many bits to cancellation. What it did lose is remembered.
pub(super) const FIRST_LOSS: i64 = 32;

/// The centre and the radius count units of 2^−precision.
#[derive(Clone, Debug)]
pub(super) struct Ball {
    pub re: Integer,
    pub im: Integer,
    pub radius: Integer,
    pub precision: i64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Axis {
    Real,
    Imaginary,
}

/// `value · 2^bits`, rounded down.
pub(super) fn shifted(value: &Integer, bits: i64) -> Integer {
    match bits {
        0 => value.clone(),
        1.. => value << bits as usize,
        _ => value >> bits.unsigned_abs() as usize,
    }
}

/// The precisions at which to try a question that some precision settles.
pub(super) fn precisions() -> impl Iterator<Item = i64> {
    (FIRST_ACCURACY.ilog2()..62).map(|power| 1 << power)
}

impl Ball {
    pub fn integer(value: Integer) -> Self {
        Self { re: value, im: Integer::ZERO, radius: Integer::ZERO, precision: 0 }
    }

    pub fn rational(value: &Rational, precision: i64) -> Self {
        let re = shifted(value.numerator(), precision).div_rem_euclid(value.denominator()).0;
        Self { re, im: Integer::ZERO, radius: Integer::ONE, precision }
    }

    pub fn center(&self) -> Self {
        Self { radius: Integer::ZERO, ..self.clone() }
    }

    pub fn conjugate(&self) -> Self {
        Self { im: -&self.im, ..self.clone() }
    }

    pub fn at(&self, precision: i64) -> Self {
        let bits = precision - self.precision;
        let radius = shifted(&self.radius, bits) + Integer::from(if bits < 0 { 3 } else { 0 });
        Self { re: shifted(&self.re, bits), im: shifted(&self.im, bits), radius, precision }
    }

    /// The radius is below 2^−accuracy.
    pub fn accuracy(&self) -> i64 {
        self.precision - self.radius.bits() as i64
    }

    /// At least the absolute value of anything in the disc, in units.
    pub fn reach(&self) -> Integer {
        self.re.abs() + self.im.abs() + &self.radius
    }

    pub fn sub(&self, other: &Self) -> Self {
        let precision = self.precision.max(other.precision);
        let (a, b) = (self.at(precision), other.at(precision));
        Self { re: a.re - b.re, im: a.im - b.im, radius: a.radius + b.radius, precision }
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
            radius: &self.radius * other.reach() + &other.radius * self.reach(),
            precision: self.precision + other.precision,
        }
    }

    /// Keeps about `bits` significant bits.
    pub fn pow(&self, exponent: u32, bits: i64) -> Self {
        let shortened = |ball: Self| ball.at(ball.precision - (ball.reach().bits() as i64 - bits).max(0));
        (0..32 - exponent.leading_zeros()).rev().fold(Self::integer(Integer::ONE), |power, bit| {
            let square = shortened(power.mul(&power));
            if exponent >> bit & 1 == 1 { shortened(square.mul(self)) } else { square }
        })
    }

    /// `None` unless the divisor is well clear of zero.
    pub fn div(&self, divisor: &Self, precision: i64) -> Option<Self> {
        let least = divisor.re.abs().max(divisor.im.abs()) - &divisor.radius;
        if least <= divisor.radius {
            return None;
        }
        let scale = precision - self.precision + divisor.precision;
        let divide = |top: &Integer, bottom: &Integer| shifted(top, scale).div_rem_euclid(bottom).0;
        let (product, norm) = (self.center().mul(&divisor.center().conjugate()), divisor.re.pow(2) + divisor.im.pow(2));
        let spread = &self.radius * divisor.reach() + &divisor.radius * self.reach();
        let radius = divide(&spread, &least.pow(2)) + Integer::from(3);
        Some(Self { re: divide(&product.re, &norm), im: divide(&product.im, &norm), radius, precision })
    }

    pub fn part(&self, axis: Axis) -> &Integer {
        if axis == Axis::Real { &self.re } else { &self.im }
    }

    /// The sign of the real or imaginary part, if the whole disc agrees.
    pub fn sign(&self, axis: Axis) -> Option<Ordering> {
        (self.part(axis).abs() > self.radius).then(|| self.part(axis).signum().cmp(&0))
    }

    pub fn excludes_zero(&self) -> bool {
        self.sign(Axis::Real).or(self.sign(Axis::Imaginary)).is_some()
    }

    /// True only if all of `other` lies in this disc.
    pub fn surrounds(&self, other: &Self) -> bool {
        let gap = other.sub(&self.center());
        gap.reach() <= self.at(gap.precision).radius
    }

    /// The ends of the range of the real or imaginary part.
    pub fn range(&self, axis: Axis) -> [Rational; 2] {
        let ball = self.at(self.precision.max(0));
        let end = |units| Rational::new(units, shifted(&Integer::ONE, ball.precision)).expect("a power of two");
        [end(ball.part(axis) - &ball.radius), end(ball.part(axis) + &ball.radius)]
    }

    /// The value of a polynomial, with rounding errors about 2^−`span` times its largest term.
    ///
    /// It divides by the real quadratic that vanishes at the centre, which takes half the products of Horner's rule.
    /// Each rounding then amounts to a change of a few units in one coefficient.
    pub fn evaluate(&self, f: &[Integer], span: i64) -> Self {
        let Some((constant, rest)) = f.split_first() else { return Self::integer(Integer::ZERO) };
        let point = self.at(self.precision.max(0));
        let (degree, digits) = (rest.len() as f64, point.precision);
        let size = point.log_size();
        let terms = f.iter().enumerate().filter(|(_, a)| !a.is_zero());
        let term_size = |(k, a): (usize, &Integer)| a.bits() as f64 + k as f64 * size;
        let largest = |sizes: &mut dyn Iterator<Item = f64>| sizes.fold(-1e15, f64::max);
        let rounding = degree * size.max(0.0) + (4.0 * degree + 8.0).log2() + 1.0;
        let exact = rest.len() as i64 * digits;
        let precision = exact.min(span + (rounding - largest(&mut terms.clone().map(term_size))) as i64);

        let is_real = point.im.is_zero();
        let (trace, norm) = (shifted(&point.re, i64::from(!is_real)), point.re.pow(2) + point.im.pow(2));
        let step = |coefficient: &Integer, factor: &Integer, last: &Integer, before: &Integer| {
            let mut sum = if is_real { Integer::ZERO } else { -shifted(&(&norm * before), -digits) };
            sum.add_mul(factor, last);
            shifted(&sum, -digits) + shifted(coefficient, precision)
        };
        let (mut last, mut before) = (Integer::ZERO, Integer::ZERO);
        for coefficient in rest.iter().rev() {
            (last, before) = (step(coefficient, &trace, &last, &before), last);
        }

        let mut radius =
            if precision == exact { Integer::ZERO } else { shifted(&Integer::ONE, rounding.ceil() as i64) };
        if !point.radius.is_zero() && !rest.is_empty() {
            let slope = largest(&mut terms.filter(|(k, _)| *k > 0).map(term_size)) - size + 2.0 * degree.log2() + 1.0;
            radius += shifted(&point.radius, slope.ceil() as i64 + precision - digits) + Integer::ONE;
        }
        Self {
            re: step(constant, &point.re, &last, &before),
            im: shifted(&(&point.im * &last), -digits),
            radius,
            precision,
        }
    }

    /// At least the logarithm of the absolute value of anything in the disc.
    fn log_size(&self) -> f64 {
        let dropped = self.reach().bits().saturating_sub(50) as i64;
        let [re, im, radius] = [&self.re, &self.im, &self.radius].map(|part| shifted(part, -dropped).to_f64());
        (re.hypot(im) + radius + 3.0).log2() + (dropped - self.precision) as f64 + 1e-6
    }
}
