//! Equality and order of algebraic numbers. Discs tell numbers apart; only algebra says that two are the same.

use std::cmp::Ordering;
use std::sync::Arc;

use super::algebraic::{Algebraic, Repr};
use super::ball::{Axis, Ball, FIRST_ACCURACY};
use super::roots::settle;
use crate::number::{Integer, Rational};
use crate::{Error, Result, Watch};

/// Parts that agree to this many bits are suspected of being equal.
const SUSPICION: i64 = 256;
/// Up to this degree the equality is proved, by a polynomial of about its square.
const PROVED_DEGREE: usize = 8;
/// Above it, agreeing to this many bits is enough.
const LEVEL_BITS: i64 = 2048;

impl Algebraic {
    pub fn equals(&self, other: &Self, watch: &Watch) -> Result<bool> {
        let (Repr::Irrational(a), Repr::Irrational(b)) = (&self.0, &other.0) else {
            return Ok(self.as_rational() == other.as_rational());
        };
        if a.root == b.root && Arc::ptr_eq(&a.formula, &b.formula) {
            return Ok(true);
        }
        if self.gap(other, FIRST_ACCURACY, watch)?.excludes_zero() {
            return Ok(false);
        }
        if a.shares_field(b) {
            return a.formula.add(&b.formula.scale(&Rational::from(-1)), watch)?.is_zero(watch);
        }
        Ok(a.formula.minimal_polynomial(watch)? == b.formula.minimal_polynomial(watch)?
            && a.place(watch)? == b.place(watch)?)
    }

    /// By real part, then by imaginary part. Only equal numbers compare equal, and the order of real ones is proved.
    pub fn compare(&self, other: &Self, watch: &Watch) -> Result<Ordering> {
        if let (Some(a), Some(b)) = (self.as_rational(), other.as_rational()) {
            return Ok(a.cmp(b));
        }
        if let Some(order) = self.gap(other, FIRST_ACCURACY, watch)?.sign(Axis::Real) {
            return Ok(order);
        }
        if self.equals(other, watch)? {
            return Ok(Ordering::Equal);
        }
        let is_level = self.equals(&other.conjugate(), watch)? || self.is_level_with(other, watch)?;
        settle(|accuracy| {
            let gap = self.gap(other, accuracy, watch)?;
            Ok(gap.sign(Axis::Real).or(gap.sign(Axis::Imaginary).filter(|_| is_level)))
        })
    }

    /// Whether the real parts are equal. Past a low degree, where proving it would take a polynomial of that degree
    /// squared, it is enough that they agree to thousands of bits, and to more for long coefficients.
    fn is_level_with(&self, other: &Self, watch: &Watch) -> Result<bool> {
        if self.gap(other, SUSPICION, watch)?.sign(Axis::Real).is_some() {
            return Ok(false);
        }
        let minimal = [self.minimal_polynomial(watch)?, other.minimal_polynomial(watch)?];
        let degree = minimal[0].len().max(minimal[1].len()) - 1;
        if degree <= PROVED_DEGREE {
            return self.real_part(watch)?.equals(&other.real_part(watch)?, watch);
        }
        let height = minimal.iter().flatten().map(Integer::bits).max().unwrap_or(0);
        let accuracy = LEVEL_BITS + 2 * height as i64;
        Ok(self.gap(other, accuracy, watch)?.sign(Axis::Real).is_none())
    }

    pub(super) fn gap(&self, other: &Self, accuracy: i64, watch: &Watch) -> Result<Ball> {
        Ok(self.enclosure(accuracy, watch)?.sub(&other.enclosure(accuracy, watch)?))
    }

    pub fn real_part(&self, watch: &Watch) -> Result<Self> {
        let Repr::Irrational(number) = &self.0 else { return Ok(self.clone()) };
        if let Some(known) = number.real_part.get() {
            return Ok(known.clone());
        }
        if self.is_real(watch)? {
            return Ok(self.clone());
        }
        let part = match self.rational_real_part(watch)? {
            Some(rational) => rational.into(),
            None => self.add(&self.conjugate(), watch)?.scale(&Rational::from(2).inverse()?),
        };
        Ok(number.real_part.get_or_init(|| part).clone())
    }

    pub fn imaginary_part(&self, watch: &Watch) -> Result<Self> {
        if self.is_real(watch)? { Ok(Rational::ZERO.into()) } else { self.turned(watch)?.real_part(watch) }
    }

    /// The number divided by i, whose real part is our imaginary part.
    pub(super) fn turned(&self, watch: &Watch) -> Result<Self> {
        self.mul(&Self::imaginary_unit(watch)?.conjugate(), watch)
    }

    /// If the real part r is rational, then x ↦ 2r − x permutes the conjugates, and so r is their mean.
    pub(super) fn rational_real_part(&self, watch: &Watch) -> Result<Option<Rational>> {
        let Repr::Irrational(number) = &self.0 else { return Ok(self.as_rational().cloned()) };
        let minimal = number.formula.minimal_polynomial(watch)?;
        let degree = minimal.len() - 1;
        let mean = Rational::new(-&minimal[degree - 1], &minimal[degree] * Integer::from(degree))?;
        let reflected = Self::from(&mean + &mean).sub(self, watch)?;
        Ok(reflected.equals(&self.conjugate(), watch)?.then_some(mean))
    }

    /// An error unless the number is real.
    pub fn floor(&self, watch: &Watch) -> Result<Integer> {
        if let Some(rational) = self.as_rational() {
            return Ok(rational.floor());
        }
        if !self.is_real(watch)? {
            return Err(Error::invalid("only a real number can be rounded"));
        }
        settle(|accuracy| {
            let [low, high] = self.enclosure(accuracy, watch)?.range(Axis::Real).map(|end| end.floor());
            Ok((low == high).then_some(low))
        })
    }

    /// The nearest integer to a real number. Halves go up.
    pub fn round(&self, watch: &Watch) -> Result<Integer> {
        Ok(&(self.scale(&2.into()).floor(watch)? + Integer::ONE) >> 1)
    }
}
