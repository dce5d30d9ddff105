//! Laurent polynomials, each kept as a polynomial over a monomial in lowest terms.

use super::{Polynomial, Ring, monomial};
use crate::field::Scalar;
use crate::{Result, Watch};

/// A polynomial in the variables of a ring and their inverses. As with a [`Polynomial`], the ring is given apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Laurent {
    numerator: Polynomial,
    denominator: Vec<u32>,
}

fn size(exponent: i128) -> Result<u32> {
    monomial::exponent(exponent.unsigned_abs().try_into().unwrap_or(u64::MAX))
}

impl Laurent {
    /// A polynomial of the ring.
    pub fn new(ring: &Ring, f: Polynomial) -> Self {
        Self { numerator: f, denominator: vec![0; ring.variables()] }
    }

    fn in_lowest_terms(ring: &Ring, numerator: Polynomial, denominator: Vec<u32>) -> Self {
        let common = numerator.monomials().fold(denominator.clone(), |common, term| monomial::gcd(&common, term));
        if monomial::degree(&common) == 0 {
            return Self { numerator, denominator };
        }
        let terms = numerator.terms().map(|(term, coefficient)| (monomial::quotient(term, &common), coefficient));
        Self { numerator: ring.from_terms(terms), denominator: monomial::quotient(&denominator, &common) }
    }

    /// The sum of terms whose exponents have either sign.
    pub(crate) fn from_terms(ring: &Ring, terms: Vec<(Vec<i128>, Scalar)>) -> Result<Self> {
        let lowest = |variable: usize| terms.iter().map(|(exponents, _)| exponents[variable]).fold(0, i128::min);
        let lowest: Vec<i128> = (0..ring.variables()).map(lowest).collect();
        let mut raised = Vec::with_capacity(terms.len());
        for (exponents, coefficient) in terms {
            let exponents = exponents.iter().zip(&lowest).map(|(exponent, lowest)| size(exponent - lowest));
            raised.push((exponents.collect::<Result<Vec<u32>>>()?, coefficient));
        }
        let denominator = lowest.into_iter().map(size).collect::<Result<_>>()?;
        Ok(Self::in_lowest_terms(ring, ring.from_terms(raised), denominator))
    }

    /// Its product with the [`denominator`](Self::denominator).
    pub fn numerator(&self) -> &Polynomial {
        &self.numerator
    }

    /// The least monomial that clears the negative powers.
    pub fn denominator(&self) -> &[u32] {
        &self.denominator
    }

    /// The polynomial that it is, if it has no negative power.
    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        (monomial::degree(&self.denominator) == 0).then_some(&self.numerator)
    }

    /// The exponents and the coefficient of a term, counted in the ring's order.
    pub fn term(&self, index: usize) -> (Vec<i64>, Scalar) {
        let pairs = self.numerator.monomial(index).iter().zip(&self.denominator);
        (pairs.map(|(&above, &below)| i64::from(above) - i64::from(below)).collect(), self.numerator.coefficient(index))
    }

    /// The terms whose weight is less than `bound`.
    pub(crate) fn below(&self, ring: &Ring, weights: &[i64], bound: i128) -> Self {
        let bound = bound + monomial::weight(&self.denominator, weights);
        let kept = self.numerator.filter(|term| monomial::weight(term, weights) < bound);
        Self::in_lowest_terms(ring, kept, self.denominator.clone())
    }

    /// The negative.
    pub fn negated(&self, ring: &Ring) -> Self {
        Self { numerator: ring.neg(&self.numerator), denominator: self.denominator.clone() }
    }

    /// The sum.
    pub fn plus(&self, other: &Self, ring: &Ring) -> Result<Self> {
        let common = monomial::lcm(&self.denominator, &other.denominator);
        let raised = |f: &Self| ring.mul_term(&f.numerator, &monomial::quotient(&common, &f.denominator), &Scalar::ONE);
        Ok(Self::in_lowest_terms(ring, ring.add(&raised(self)?, &raised(other)?), common))
    }

    /// The product.
    pub fn times(&self, other: &Self, ring: &Ring, watch: &Watch) -> Result<Self> {
        let denominator = monomial::product(&self.denominator, &other.denominator)?;
        Ok(Self::in_lowest_terms(ring, ring.mul(&self.numerator, &other.numerator, watch)?, denominator))
    }

    /// The power.
    pub fn power(&self, exponent: u64, ring: &Ring, watch: &Watch) -> Result<Self> {
        let scaled = |&below: &u32| monomial::exponent(exponent.saturating_mul(below.into()));
        let denominator = self.denominator.iter().map(scaled).collect::<Result<_>>()?;
        Ok(Self::in_lowest_terms(ring, ring.pow(&self.numerator, exponent, watch)?, denominator))
    }

    /// The inverse of a monomial or of its negative, which over ZZ are the only units.
    pub fn inverse(&self, ring: &Ring) -> Option<Self> {
        let sign = self.numerator.leading_coefficient();
        let is_unit = self.numerator.len() == 1 && sign.as_integer().is_some_and(|n| n.abs().is_one());
        is_unit.then(|| Self {
            numerator: ring.term(&self.denominator, sign),
            denominator: self.numerator.monomial(0).to_vec(),
        })
    }
}
