//! Intersections by elimination, with short cuts for monomial and principal ideals, and for adding a point to a variety.

use super::Ideal;
use super::eliminate::Adjoined;
use crate::compact::TryVec;
use crate::poly::{Polynomial, monomial};
use crate::{Result, Watch, factor};

impl Ideal {
    /// I ∩ J = (tI + (1 − t)J) ∩ k[x].
    pub fn intersect(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.ring().require_well_order()?;
        if self.is_zero() || other.is_zero() {
            return Ok(Self::zero(self.ring()));
        }
        if let (Some(ours), Some(theirs)) = (self.as_staircase(watch)?, other.as_staircase(watch)?) {
            return Ok(Self::from_staircase(self.ring(), &ours.intersect(&theirs, watch)?));
        }
        if let ([f], [g]) = (self.generators(), other.generators())
            && factor::has_gcds(self.ring())
        {
            let multiple = self.ring().primitive(&factor::lcm(self.ring(), f, g, watch)?)?;
            return Ok(Self::from_reduced_basis(self.ring(), vec![multiple]));
        }
        for (ideal, simple) in [(self, other), (other, self)] {
            if self.ring().domain().is_field() && simple.best_generators().all(|f| f.total_degree() <= 1) {
                if simple.is_unit(watch)? {
                    return Ok(ideal.clone());
                }
                if simple.basis(watch)?.len() == self.ring().variables() {
                    return ideal.with_point(simple, watch);
                }
            }
        }
        let extended = Adjoined::new(self.ring(), &[0]);
        let ring = &extended.ring;
        let (t, rest) = (ring.variable(0), ring.sub(&ring.one(), &ring.variable(0)));
        let ours = self.best_generators().map(|f| ring.mul(&extended.embed(f), &t, watch));
        let theirs = other.best_generators().map(|f| ring.mul(&extended.embed(f), &rest, watch));
        extended.contract(ours.chain(theirs).try_vec()?, watch)
    }

    /// One step of the Buchberger-Möller algorithm. The least basis element g that misses the point corrects all
    /// later ones, and gives way to its products with the point's linear forms.
    fn with_point(&self, point: &Self, watch: &Watch) -> Result<Self> {
        let (ring, basis) = (self.ring(), self.basis(watch)?);
        let variables: Vec<_> = (0..ring.variables()).map(|variable| ring.variable(variable)).collect();
        let coordinates = point.normal_forms(&variables, watch)?;
        let value = |f: &Polynomial| Ok(ring.substitute(f, &coordinates, watch)?.leading_coefficient());
        let values = basis.iter().map(value).try_vec()?;
        let Some(least) = values.iter().position(|value| !value.is_zero()) else { return Ok(self.clone()) };
        let mut corrected = Vec::new();
        for (f, value) in basis.iter().zip(&values).filter(|(f, _)| **f != basis[least]) {
            let difference = ring.sub(&ring.scale(f, &values[least]), &ring.scale(&basis[least], value));
            corrected.push(ring.primitive(&difference)?);
        }
        for linear in point.basis(watch)? {
            let product = ring.mul(&basis[least], linear, watch)?;
            if !corrected.iter().any(|f| monomial::divides(f.monomial(0), product.monomial(0))) {
                let reduced = Self::from_reduced_basis(ring, corrected.clone()).normal_form(&product, watch)?;
                let place = corrected.partition_point(|f| ring.compare_leads(f, &reduced).is_lt());
                corrected.insert(place, ring.primitive(&reduced)?);
            }
        }
        Ok(Self::from_reduced_basis(ring, corrected))
    }
}
