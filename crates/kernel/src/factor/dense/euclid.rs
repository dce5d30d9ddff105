//! Long division, Newton's iteration for series inverses, and Euclid's algorithm.

use super::{Dense, Modulus, Univariate, trimmed};
use crate::field::Arithmetic;
use crate::{Error, Result};

impl<R: Arithmetic> Univariate<'_, R> {
    /// The divisor's leading coefficient is a unit.
    pub fn div_rem(&self, f: &[R::Element], divisor: &[R::Element]) -> Result<(Dense<R>, Dense<R>)> {
        let quotient_length = (f.len() + 1).saturating_sub(divisor.len());
        if quotient_length.min(divisor.len()) / 2 >= self.base.newton_threshold() {
            return Modulus::new(*self, divisor)?.div_rem(f);
        }
        self.long_division(f, divisor)
    }

    pub fn rem(&self, f: &[R::Element], divisor: &[R::Element]) -> Result<Dense<R>> {
        Ok(self.div_rem(f, divisor)?.1)
    }

    pub fn div(&self, f: &[R::Element], divisor: &[R::Element]) -> Result<Dense<R>> {
        Ok(self.div_rem(f, divisor)?.0)
    }

    pub(super) fn long_division(&self, f: &[R::Element], divisor: &[R::Element]) -> Result<(Dense<R>, Dense<R>)> {
        let (lead, tail) = divisor.split_last().ok_or(Error::DivisionByZero)?;
        if f.len() < divisor.len() {
            return Ok((Vec::new(), f.to_vec()));
        }
        let inverse = self.base.inverse(lead)?;
        let mut rest: Vec<R::Sum> = f.iter().map(|coefficient| self.base.widen(coefficient)).collect();
        let mut quotient = vec![R::Element::default(); f.len() - tail.len()];
        for (shift, coefficient) in quotient.iter_mut().enumerate().rev() {
            self.watch.check()?;
            self.base.check()?;
            *coefficient = self.base.mul(&self.base.reduce(&rest[shift + tail.len()]), &inverse);
            self.accumulate(&mut rest[shift..], &self.base.neg(coefficient), tail);
        }
        self.base.check()?;
        Ok((trimmed(quotient), self.reduce_all(&rest[..tail.len()])))
    }

    /// The inverse modulo x^`length` of a polynomial whose constant term is a unit.
    pub fn series_inverse(&self, f: &[R::Element], length: usize) -> Result<Dense<R>> {
        if length <= 1 {
            return Ok(vec![self.base.inverse(f.first().ok_or(Error::DivisionByZero)?)?]);
        }
        let rough = self.series_inverse(f, length.div_ceil(2))?;
        self.watch.check()?;
        let error = self.sub(&self.mul_truncated(f, &rough, length), &self.one());
        Ok(self.sub(&rough, &self.mul_truncated(&rough, &error, length)))
    }

    /// The monic gcd over a field.
    pub fn gcd(&self, f: &[R::Element], g: &[R::Element]) -> Result<Dense<R>> {
        let (mut above, mut below) = (f.to_vec(), g.to_vec());
        while !below.is_empty() {
            if R::SWELLS {
                below = self.monic(&below)?;
            }
            let remainder = self.rem(&above, &below)?;
            (above, below) = (below, remainder);
        }
        self.monic(&above)
    }

    /// The monic gcd over a field, and the `s` of least degree with gcd ≡ s·f modulo `g`.
    pub fn half_extended_gcd(&self, f: &[R::Element], g: &[R::Element]) -> Result<(Dense<R>, Dense<R>)> {
        let (mut above, mut below) = ((f.to_vec(), self.one()), (g.to_vec(), Vec::new()));
        let normalise = |(remainder, cofactor): (Dense<R>, Dense<R>)| {
            let inverse = remainder.last().map_or(Ok(self.base.one()), |lead| self.base.inverse(lead))?;
            Ok((self.scale(&remainder, &inverse), self.scale(&cofactor, &inverse)))
        };
        while !below.0.is_empty() {
            if R::SWELLS {
                below = normalise(below)?;
            }
            let (quotient, remainder) = self.div_rem(&above.0, &below.0)?;
            let cofactor = self.sub(&above.1, &self.mul(&quotient, &below.1));
            (above, below) = (below, (remainder, cofactor));
        }
        normalise(above)
    }

    /// The inverse of `f` modulo `modulus` over a field, if they are coprime.
    pub fn inverse_mod(&self, f: &[R::Element], modulus: &[R::Element]) -> Result<Option<Dense<R>>> {
        let (gcd, inverse) = self.half_extended_gcd(f, modulus)?;
        Ok((gcd.len() == 1).then_some(inverse))
    }

    /// Whether `f`, over a field, has no repeated root.
    pub fn is_separable(&self, f: &[R::Element]) -> Result<bool> {
        Ok(self.gcd(f, &self.derivative(f))?.len() == 1)
    }
}
