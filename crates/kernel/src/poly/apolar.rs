//! Polynomials acting on polynomials, with each variable as its partial derivative.

use super::{Polynomial, Ring, monomial};
use crate::field::Scalar;
use crate::{Result, Watch};

impl Ring {
    /// Lets each monomial of `operator` act on `f` as the derivative of that order.
    pub fn differentiate(&self, operator: &Polynomial, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        self.act(operator, f, watch, &|top, count| self.falling_factorial(top, count, watch))
    }

    /// Lets each monomial of `operator` divide the terms of `f` that it can, and drop the others.
    pub fn contract(&self, operator: &Polynomial, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        self.act(operator, f, watch, &|_, _| Ok(Scalar::ONE))
    }

    /// `factor` is what lowering an exponent by so much brings down.
    fn act(
        &self,
        operator: &Polynomial,
        f: &Polynomial,
        watch: &Watch,
        factor: &dyn Fn(u32, u32) -> Result<Scalar>,
    ) -> Result<Polynomial> {
        let (domain, mut terms) = (self.domain(), Vec::new());
        for (order, scale) in operator.terms() {
            watch.check()?;
            for (exponents, coefficient) in f.terms().filter(|(exponents, _)| monomial::divides(order, exponents)) {
                let mut coefficient = domain.mul(&coefficient, &scale);
                for (&exponent, &times) in exponents.iter().zip(order).filter(|(_, times)| **times > 0) {
                    coefficient = domain.mul(&coefficient, &factor(exponent, times)?);
                }
                terms.push((monomial::quotient(exponents, order), coefficient));
            }
        }
        domain.checked(self.from_terms(terms))
    }

    /// top·(top − 1)···(top − count + 1), by halves so that the products are balanced.
    fn falling_factorial(&self, top: u32, count: u32, watch: &Watch) -> Result<Scalar> {
        if count == 1 {
            return Ok(self.domain().integer(top));
        }
        watch.check()?;
        if self.domain().characteristic().is_zero() {
            watch.afford(f64::from(count) * f64::from(top).log2(), "this number")?;
        }
        let half = count / 2;
        let upper = self.falling_factorial(top, half, watch)?;
        Ok(self.domain().mul(&upper, &self.falling_factorial(top - half, count - half, watch)?))
    }
}
