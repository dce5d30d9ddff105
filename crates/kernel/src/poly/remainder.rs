//! Division by one polynomial over ZZ, where a coefficient too may leave a remainder.

use super::{Polynomial, Ring, monomial};
use crate::field::Scalar;
use crate::{Error, Result, Watch};

impl Ring {
    /// The quotient and remainder by a polynomial that is not zero. Each coefficient is brought as near to zero as it
    /// can be. Where the one variable is less than 1, as in a Hilbert series, division would never end, and so it
    /// stops before it passes the degree of `f`.
    pub(crate) fn div_rem_integral(&self, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<[Polynomial; 2]> {
        if let Some(quotient) = self.exact_div(f, g, watch)? {
            return Ok([quotient, Polynomial::ZERO]);
        }
        let is_ascending = self.require_well_order().is_err();
        if is_ascending && (self.variables() > 1 || g.monomial(0) != [0]) {
            let reason =
                "this division is not exact, and in an order where a variable is less than 1 it has no remainder";
            return Err(Error::invalid(reason));
        }
        let degrees = is_ascending.then(|| (f.total_degree(), g.total_degree()));
        let has_room = |exponents: &[u32]| degrees.is_none_or(|(top, step)| u64::from(exponents[0]) + step <= top);
        let integer = |scalar: Scalar| scalar.as_integer().cloned().unwrap_or_default();
        let (lead, mut rest, mut quotient, mut settled) = (integer(g.leading_coefficient()), f.clone(), Vec::new(), 0);
        while settled < rest.len() {
            watch.check()?;
            let (exponents, coefficient) = (rest.monomial(settled).to_vec(), integer(rest.coefficient(settled)));
            let multiple = (&coefficient - coefficient.symmetric_rem(&lead.abs())).div_exact(&lead);
            if multiple.is_zero() || !monomial::divides(g.monomial(0), &exponents) || !has_room(&exponents) {
                settled += 1;
                continue;
            }
            let term = (monomial::quotient(&exponents, g.monomial(0)), Scalar::from(multiple));
            rest = self.sub(&rest, &self.mul_term(g, &term.0, &term.1)?);
            quotient.push(term);
        }
        Ok([self.from_terms(quotient), rest])
    }
}
