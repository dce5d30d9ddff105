//! A polynomial that is read term by term, as in `3*x^2*y - z/2 + 1`, with no polynomial made for any factor.

use super::monomial::MAX_EXPONENT;
use super::{Polynomial, Ring};
use crate::field::Scalar;
use crate::number::Integer;

/// Room for this many exponents spares a short polynomial all growing. A long one may yet be given up.
const FIRST_EXPONENTS: usize = 256;

/// The terms read so far; the last is still being multiplied out. The ring need not be known until the end.
#[derive(Debug)]
pub struct TermReader {
    exponents: Vec<u32>,
    /// Numerators and denominators.
    coefficients: Vec<(Integer, Integer)>,
}

impl TermReader {
    /// With room for so many terms.
    pub fn with_capacity(terms: usize) -> Self {
        Self { exponents: Vec::new(), coefficients: Vec::with_capacity(terms) }
    }

    /// Adds the term 1 or −1.
    pub fn start_term(&mut self, is_negative: bool) {
        self.coefficients.push((if is_negative { -1 } else { 1 }.into(), Integer::ONE));
    }

    /// Multiplies the last term by a number, or divides it. `None` if there is no term.
    pub fn scale(&mut self, n: &Integer, divides: bool) -> Option<()> {
        let (numerator, denominator) = self.coefficients.last_mut()?;
        *if divides { denominator } else { numerator } *= n;
        Some(())
    }

    /// Multiplies the last term by a power of `f`. `None` unless that is a monomial whose exponents fit.
    /// All these factors must be in the ring that is given to [`finish`](Self::finish).
    pub fn multiply(&mut self, f: &Polynomial, power: u32) -> Option<()> {
        let monomial = (f.len() == 1 && f.coefficient(0).is_one()).then(|| f.monomial(0))?;
        if self.exponents.capacity() == 0 {
            self.exponents.reserve((self.coefficients.capacity() * monomial.len()).min(FIRST_EXPONENTS));
        }
        self.exponents.resize(self.coefficients.len() * monomial.len(), 0);
        let start = self.exponents.len().checked_sub(monomial.len())?;
        for (total, &exponent) in self.exponents[start..].iter_mut().zip(monomial) {
            *total = exponent.checked_mul(power)?.checked_add(*total).filter(|&sum| sum <= MAX_EXPONENT)?;
        }
        Some(())
    }

    /// The sum; `None` if it has a denominator that is zero in the ring, or any at all over ZZ.
    pub fn finish(mut self, ring: &Ring) -> Option<Polynomial> {
        let (width, domain) = (ring.variables(), ring.domain());
        self.exponents.resize(self.coefficients.len() * width, 0);
        let scalar = |(numerator, denominator): (Integer, Integer)| match denominator.is_one() {
            true => Some(domain.integer(numerator)),
            false if domain.is_field() => domain.div(&domain.integer(numerator), &domain.integer(denominator)).ok(),
            false => None,
        };
        let coefficients: Vec<Scalar> = self.coefficients.into_iter().map(scalar).collect::<Option<_>>()?;
        let terms = coefficients.into_iter().enumerate().map(|(i, c)| (&self.exponents[i * width..][..width], c));
        Some(ring.from_terms(terms))
    }
}
