//! The division algorithm, one leading term at a time.

use crate::poly::{Polynomial, Ring, monomial};
use crate::{Result, Watch};

pub struct Division<'a> {
    ring: &'a Ring,
    divisors: &'a [Polynomial],
    dividend: Polynomial,
    quotients: Vec<Vec<Polynomial>>,
    remainder: Vec<Polynomial>,
}

pub struct DivisionStep {
    pub dividend: Polynomial,
    pub leading_term: Polynomial,
    /// The divisor and the term that it is multiplied by; `None` if the leading term goes to the remainder.
    pub subtracted: Option<(usize, Polynomial)>,
}

impl<'a> Division<'a> {
    pub fn new(ring: &'a Ring, f: &Polynomial, divisors: &'a [Polynomial]) -> Result<Self> {
        require_division(ring)?;
        let quotients = vec![Vec::new(); divisors.len()];
        Ok(Self { ring, divisors, dividend: f.clone(), quotients, remainder: Vec::new() })
    }

    /// Deals with the leading term by the first divisor that fits; `None` once nothing is left.
    pub fn step(&mut self, watch: &Watch) -> Result<Option<DivisionStep>> {
        watch.check()?;
        let (ring, dividend) = (self.ring, self.dividend.clone());
        let Some((lead, coefficient)) = dividend.terms().next() else { return Ok(None) };
        let leading_term = ring.term(lead, coefficient.clone());
        let fits = |g: &Polynomial| g.leading_monomial().is_some_and(|divisor| monomial::divides(divisor, lead));
        let subtracted = if let Some(index) = self.divisors.iter().position(fits) {
            let divisor = &self.divisors[index];
            let scale = ring.domain().div(&coefficient, &divisor.leading_coefficient())?;
            let factor = ring.term(&monomial::quotient(lead, divisor.monomial(0)), scale);
            self.dividend = ring.sub(&dividend, &ring.mul(&factor, divisor, watch)?);
            self.quotients[index].push(factor.clone());
            Some((index, factor))
        } else {
            self.dividend = ring.sub(&dividend, &leading_term);
            self.remainder.push(leading_term.clone());
            None
        };
        ring.domain().checked(Some(DivisionStep { dividend, leading_term, subtracted }))
    }

    /// The quotients and the remainder so far.
    pub fn result(&self) -> (Vec<Polynomial>, Polynomial) {
        (self.quotients.iter().map(|terms| self.ring.sum(terms)).collect(), self.ring.sum(&self.remainder))
    }
}

/// Division needs to invert coefficients, and to come to an end.
pub fn require_division(ring: &Ring) -> Result<()> {
    ring.require_field()?;
    ring.require_well_order()
}
