//! Resultants over a field of fractions, whose parameters become variables, so that no gcd is taken on the way.

use super::fields::free_fractions;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

impl Ring {
    /// The determinant of the Sylvester matrix; zero if either polynomial is.
    pub fn resultant(&self, f: &Polynomial, g: &Polynomial, variable: usize, watch: &Watch) -> Result<Polynomial> {
        let Some(field) = free_fractions(self).filter(|_| !f.is_zero() && !g.is_zero()) else {
            return self.direct_resultant(f, g, variable, watch);
        };
        let (flat, domain) = (field.flattened(self), self.domain());
        let (flat_f, flat_g) = (field.flatten(&flat, f)?, field.flatten(&flat, g)?);
        // Clearing one polynomial's denominators scales as many rows as the other's degree.
        let correction = |own: &Polynomial, flat: &Polynomial, other: &Polynomial| {
            let ratio = domain.div(&own.leading_coefficient(), &field.unflatten(self, flat).leading_coefficient())?;
            domain.pow(&ratio, other.degree_in(variable).into())
        };
        let scale = domain.mul(&correction(f, &flat_f, g)?, &correction(g, &flat_g, f)?);
        let resultant = field.unflatten(self, &flat.resultant(&flat_f, &flat_g, variable, watch)?);
        domain.checked(self.scale(&resultant, &scale))
    }
}
