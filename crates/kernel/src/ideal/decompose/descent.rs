//! Descent to the prime field. The generators of an algebraic extension become variables bound by their relations,
//! and the parameters of a fraction field become free variables, whose own components are dropped afterwards.

use super::component::{Component, in_order};
use crate::compact::TryVec;
use crate::factor::fields::{flatten, unflatten};
use crate::ideal::Ideal;
use crate::poly::Ring;
use crate::{Result, Watch};

pub(super) struct Descent {
    /// Over QQ or ZZ/p, in GRevLex.
    pub ideal: Ideal,
    /// The rings above it, the original first.
    rings: Vec<Ring>,
}

impl Descent {
    pub fn new(ideal: &Ideal) -> Result<Self> {
        ideal.ring().require_field()?;
        ideal.ring().require_well_order()?;
        let (mut ideal, mut rings) = (ideal.clone(), Vec::new());
        loop {
            rings.push(ideal.ring().clone());
            match flatten(ideal.ring(), ideal.generators())? {
                Some((flat, generators)) => ideal = Ideal::new(&flat, generators),
                None => return Ok(Self { ideal: ideal.in_grevlex().clone(), rings }),
            }
        }
    }

    /// The extension to the original ring.
    pub fn ascend(&self, ideal: &Ideal, watch: &Watch) -> Result<Ideal> {
        self.rings.iter().rev().try_fold(ideal.clone(), |ideal, ring| {
            watch.check()?;
            if ring == ideal.ring() {
                return Ok(ideal);
            }
            Ok(Ideal::new(ring, ideal.best_generators().map(|f| unflatten(ring, f)).try_vec()?))
        })
    }

    fn survives(&self, prime: &Ideal, watch: &Watch) -> Result<bool> {
        Ok(self.rings.len() == 1 || !self.ascend(prime, watch)?.in_quickest_order().is_unit(watch)?)
    }

    /// The primes that do not extend to the whole ring.
    pub fn surviving(&self, primes: Vec<Ideal>, watch: &Watch) -> Result<Vec<Ideal>> {
        primes
            .into_iter()
            .filter_map(|prime| self.survives(&prime, watch).map(|kept| kept.then_some(prime)).transpose())
            .collect()
    }

    /// The surviving components in the original ring, by their bases and in order.
    pub fn present(&self, components: Vec<Component>, watch: &Watch) -> Result<Vec<Component>> {
        let mut presented = Vec::new();
        for component in components {
            let prime = self.ascend(&component.prime, watch)?.by_basis(watch)?;
            if prime.is_unit(watch)? {
                continue;
            }
            let is_prime = component.primary.equals(&component.prime, watch)?;
            let primary =
                if is_prime { prime.clone() } else { self.ascend(&component.primary, watch)?.by_basis(watch)? };
            presented.push(Component { primary, prime });
        }
        in_order(presented, |component| &component.prime, watch)
    }
}
