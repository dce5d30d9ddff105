//! Complex machine floats whose exponent cannot overflow. They steer the search for roots.

use std::ops::{Add, Mul, Sub};

use super::ball::{Ball, shifted};
use crate::number::Integer;

/// A step of the exponent, in bits. Products of a few numbers within one step stay in the range of an `f64`.
const STEP: i64 = 256;
const STEP_UP: f64 = f64::from_bits((1023 + STEP as u64) << 52);
const STEP_DOWN: f64 = 1.0 / STEP_UP;

/// (re + i·im)·2^(256·steps). Numbers of ordinary size have no steps, and cost little more than plain floats.
#[derive(Clone, Copy, Debug)]
pub(super) struct Float {
    re: f64,
    im: f64,
    steps: i64,
}

impl Float {
    pub const ZERO: Self = Self { re: 0.0, im: 0.0, steps: i64::MIN / 8 };
    pub const ONE: Self = Self::real(1.0);

    /// For a value of ordinary size.
    pub const fn real(re: f64) -> Self {
        Self { re, im: 0.0, steps: 0 }
    }

    pub fn polar(log_radius: f64, angle: f64) -> Self {
        let radius = log_radius.rem_euclid(1.0).exp2();
        Self::with_exponent(radius * angle.cos(), radius * angle.sin(), log_radius.floor() as i64)
    }

    fn with_exponent(re: f64, im: f64, exponent: i64) -> Self {
        let steps = (exponent + STEP / 2).div_euclid(STEP);
        let scale = 2f64.powi((exponent - steps * STEP) as i32);
        Self::new(re * scale, im * scale, steps)
    }

    #[inline(always)]
    fn new(re: f64, im: f64, steps: i64) -> Self {
        let number = Self { re, im, steps };
        if (STEP_DOWN..STEP_UP).contains(&(re.abs() + im.abs())) { number } else { number.rescaled() }
    }

    #[cold]
    fn rescaled(self) -> Self {
        let size = self.re.abs() + self.im.abs();
        if size == 0.0 || !size.is_finite() {
            return Self::ZERO;
        }
        let (scale, step) = if size < 1.0 { (STEP_UP, -1) } else { (STEP_DOWN, 1) };
        Self::new(self.re * scale, self.im * scale, self.steps + step)
    }

    pub fn center_of(ball: &Ball) -> Self {
        let dropped = ball.re.bits().max(ball.im.bits()).saturating_sub(62) as i64;
        let [re, im] = [&ball.re, &ball.im].map(|part| shifted(part, -dropped).to_f64());
        Self::with_exponent(re, im, dropped - ball.precision)
    }

    /// A point with 52 significant bits.
    pub fn to_ball(self) -> Ball {
        if self.is_zero() {
            return Ball::integer(Integer::ZERO);
        }
        let precision = 52 - self.log2().floor() as i64;
        let scale = 2f64.powi((precision + self.steps * STEP) as i32);
        let [re, im] = [self.re, self.im].map(|part| Integer::from((part * scale) as i64));
        Ball { re, im, radius: Integer::ZERO, precision }
    }

    pub fn is_zero(self) -> bool {
        self.re == 0.0 && self.im == 0.0
    }

    /// Of the absolute value.
    pub fn log2(self) -> f64 {
        if self.is_zero() { f64::NEG_INFINITY } else { self.re.hypot(self.im).log2() + (self.steps * STEP) as f64 }
    }

    /// |re| + |im|.
    #[inline(always)]
    pub fn size(self) -> Self {
        Self { re: self.re.abs() + self.im.abs(), im: 0.0, steps: self.steps }
    }

    /// Whether the size is below `factor` times the other's.
    #[inline(always)]
    pub fn is_below(self, factor: f64, other: Self) -> bool {
        let (a, b) = (self.size(), other.size());
        if a.steps == b.steps { a.re < factor * b.re } else { (a - Self::real(factor) * b).re < 0.0 }
    }

    /// Zero gives zero.
    #[inline(always)]
    pub fn inverse(self) -> Self {
        let scale = 1.0 / (self.re * self.re + self.im * self.im);
        Self::new(self.re * scale, -self.im * scale, -self.steps)
    }

    fn add_unlike(self, other: Self) -> Self {
        let (high, low) = if self.steps > other.steps { (self, other) } else { (other, self) };
        let scale = [1.0, STEP_DOWN, STEP_DOWN * STEP_DOWN, 0.0][(high.steps - low.steps).min(3) as usize];
        Self::new(high.re + low.re * scale, high.im + low.im * scale, high.steps)
    }
}

impl Add for Float {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        if self.steps == other.steps {
            Self::new(self.re + other.re, self.im + other.im, self.steps)
        } else {
            self.add_unlike(other)
        }
    }
}

impl Sub for Float {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + Self { re: -other.re, im: -other.im, ..other }
    }
}

impl Mul for Float {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let (re, im) = (self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re);
        Self::new(re, im, self.steps + other.steps)
    }
}
