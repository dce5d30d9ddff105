//! Making a polynomial homogeneous with one of its ring's own variables.

use super::{Polynomial, Ring, monomial};
use crate::compact::TryVec;
use crate::{Error, Result};

impl Ring {
    /// Multiplies terms by powers of a variable until all have the same weight.
    pub fn homogenize(&self, f: &Polynomial, variable: usize, weights: &[i64]) -> Result<Polynomial> {
        let step = i128::from(weights[variable]);
        let weight = |term: &[u32]| monomial::weight(term, weights);
        if step == 0 {
            return Err(Error::invalid("a variable of weight 0 cannot make a polynomial homogeneous"));
        }
        let top = f.monomials().map(|monomial| weight(monomial) * step.signum()).max().unwrap_or(0);
        let terms = f.terms().map(|(monomial, coefficient)| {
            let gap = top - weight(monomial) * step.signum();
            if gap % step != 0 {
                return Err(Error::invalid(format!("a variable of weight {step} cannot fill a gap of {gap}")));
            }
            let power = u64::try_from(gap / step.abs() + i128::from(monomial[variable])).unwrap_or(u64::MAX);
            let mut padded = monomial.to_vec();
            padded[variable] = monomial::exponent(power)?;
            Ok((padded, coefficient))
        });
        self.domain().checked(self.from_terms(terms.try_vec()?))
    }
}
