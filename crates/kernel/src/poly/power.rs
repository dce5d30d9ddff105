//! Powers, with an estimate of their size first, and the Frobenius map in characteristic p.

use super::{Polynomial, Ring, monomial};
use crate::field::{Domain, Scalar};
use crate::{Error, Result, Watch};

impl Ring {
    pub fn pow(&self, f: &Polynomial, exponent: u64, watch: &Watch) -> Result<Polynomial> {
        match (exponent, f.len()) {
            (0, _) => return Ok(self.one()),
            (1, _) | (_, 0) => return self.domain().checked(f.clone()),
            (_, 1) => {
                return Ok(
                    self.own_term(scaled(f.monomial(0), exponent)?, self.domain().pow(&f.coefficient(0), exponent)?)
                );
            }
            _ => {}
        }
        let bounds = scaled(&self.exponent_bounds(f), exponent)?;
        if let Domain::Prime(field) = self.domain()
            && let prime = u64::from(field.prime())
            && exponent >= prime
        {
            let root = self.pow(f, exponent / prime, watch)?;
            let terms: Result<Vec<_>> = root.terms().map(|(monomial, c)| Ok((scaled(monomial, prime)?, c))).collect();
            return self.mul(&self.from_terms(terms?), &self.pow(f, exponent % prime, watch)?, watch);
        }
        watch.afford(self.bytes_of_power(f, exponent, &bounds), "this power")?;
        if f.len() == 2 && matches!(self.domain(), Domain::Integers | Domain::Rationals | Domain::Prime(_)) {
            return self.binomial_power(f, exponent, watch);
        }
        // Squaring pays only while powers grow slowly, as in one variable.
        if bounds.iter().filter(|&&bound| bound > 0).count() == 1 {
            let half = self.pow(f, exponent / 2, watch)?;
            return self.mul(&self.mul(&half, &half, watch)?, &self.pow(f, exponent % 2, watch)?, watch);
        }
        (1..exponent).try_fold(f.clone(), |power, _| self.mul(&power, f, watch))
    }

    /// The binomial theorem. The exponent is below the characteristic, if that is positive.
    fn binomial_power(&self, f: &Polynomial, exponent: u64, watch: &Watch) -> Result<Polynomial> {
        let domain = self.domain();
        let (a, b) = (f.coefficient(0), f.coefficient(1));
        let mut coefficient = domain.pow(&a, exponent)?;
        let mut terms = Vec::new();
        for k in 0..=exponent {
            watch.check()?;
            let monomial = monomial::product(&scaled(f.monomial(0), exponent - k)?, &scaled(f.monomial(1), k)?)?;
            terms.push((monomial, coefficient.clone()));
            if k < exponent {
                let raised = domain.mul(&coefficient, &domain.mul(&b, &domain.integer(exponent - k)));
                coefficient = domain.div(&raised, &domain.mul(&a, &domain.integer(k + 1)))?;
            }
        }
        Ok(self.from_terms(terms))
    }

    /// The least of three bounds on the number of terms, times the size of a term.
    fn bytes_of_power(&self, f: &Polynomial, exponent: u64, bounds: &[u32]) -> f64 {
        let multisets = |size: f64, kinds: usize| (1..kinds).map(|k| (size + k as f64) / k as f64).product::<f64>();
        let used = bounds.iter().filter(|&&bound| bound > 0).count();
        let is_form = f.monomials().all(|monomial| monomial::degree(monomial) == monomial::degree(f.monomial(0)));
        let terms = multisets(exponent as f64, f.len())
            .min(multisets(exponent as f64 * f.total_degree() as f64, used + usize::from(!is_form)))
            .min(bounds.iter().map(|&bound| f64::from(bound) + 1.0).product());
        let height = |c: Scalar| c.to_rational().map_or(1.0, |c| c.numerator().log2() + c.denominator().log2());
        let growth = f.coefficients().map(height).fold(0.0, f64::max) + (f.len() as f64).log2();
        let digits = if self.domain().characteristic().is_zero() { exponent as f64 * growth / 8.0 } else { 0.0 };
        terms * (digits + (size_of::<Scalar>() + size_of_val(bounds)) as f64)
    }
}

fn scaled(monomial: &[u32], factor: u64) -> Result<Vec<u32>> {
    let times = |&power: &u32| monomial::exponent(factor.checked_mul(power.into()).ok_or(Error::ExponentOverflow)?);
    monomial.iter().map(times).collect()
}
