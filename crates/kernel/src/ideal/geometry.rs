//! Constructions with a geometric meaning: closures in projective space, partial solutions and singular points.

use super::Ideal;
use crate::compact::TryVec;
use crate::field::{Domain, Scalar};
use crate::poly::{MonomialOrder, Ring, monomial};
use crate::{Result, Watch};

impl Ideal {
    /// The ideal of the projective curve (1 : tᵃ : tᵇ : …), in the first variables of a ring that has enough.
    pub fn of_monomial_curve(ring: &Ring, exponents: &[u32], watch: &Watch) -> Result<Self> {
        let (count, top) = (exponents.len() + 1, exponents.iter().copied().max().unwrap_or(0));
        let top = monomial::exponent(top.into())?;
        let [line, space] = [2, count].map(|count| Ring::new(ring.domain().clone(), MonomialOrder::grevlex(count)));
        let images = [0].iter().chain(exponents).map(|&power| line.term(&[top - power, power], Scalar::ONE));
        let curve = Self::zero(&line).preimage(&space, &Vec::from_iter(images), watch)?;
        let places: Vec<_> = (0..count).map(Some).collect();
        Ok(Self::new(ring, curve.generators().iter().map(|f| ring.rename(f, &places)).collect()))
    }

    /// The ideal of the homogenised elements of the basis.
    pub fn homogenize(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        let homogenized = self.basis(watch)?.iter().map(|f| ring.homogenize(f, variable, ring.degrees()));
        Ok(Self::new(ring, homogenized.try_vec()?))
    }

    /// The ideal of all homogenised elements. A basis in a graded order is enough to give it.
    pub fn projective_closure(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        if ring.degrees().iter().all(|&degree| degree == 1) && !self.involves(variable) {
            return Ok(self.in_grevlex().homogenize(variable, watch)?.reordered(ring));
        }
        self.homogenize(variable, watch)?.saturate_by(&ring.variable(variable), watch)
    }

    pub fn involves(&self, variable: usize) -> bool {
        self.generators().iter().any(|f| f.degree_in(variable) > 0)
    }

    /// The ideal of the same generators over QQ, if its coefficients are in ZZ.
    pub fn over_rationals(&self) -> Self {
        match self.ring().domain() {
            Domain::Integers => Self::new(&self.ring().with_domain(Domain::Rationals), self.generators().to_vec()),
            _ => self.clone(),
        }
    }

    /// The partial solutions at which the leading coefficients of all generators in the variable vanish.
    pub fn extension_locus(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let coefficients = self.generators().iter().map(|f| self.ring().leading_coefficient_in(f, variable));
        Ok(self.eliminate(&[variable], watch)?.with(coefficients))
    }

    /// The ideal with the minors of its Jacobian matrix whose size is its codimension.
    pub fn singular_locus(&self, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        let Some(dimension) = self.dimension(watch)? else { return Ok(self.clone()) };
        let jacobian = ring.jacobian(self.generators(), ring.variables());
        let minors = ring.exterior_power(&jacobian, ring.variables() - dimension, watch)?;
        Ok(self.with(minors.transpose().entries().iter().filter(|minor| !minor.is_zero()).cloned()))
    }
}
