//! The ideals of ZZ itself, which are decomposed by factoring their generator.

use super::Component;
use crate::factor::factor_integer;
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::{Result, Watch};

impl Ideal {
    /// The primary decomposition, if this is an ideal of ZZ.
    pub(super) fn integer_components(&self, watch: &Watch) -> Result<Option<Vec<Component>>> {
        let ring = self.ring();
        if *ring.domain() != Domain::Integers || ring.variables() > 0 {
            return Ok(None);
        }
        let numbers = self.generators().iter().filter_map(|f| f.leading_coefficient().as_integer().cloned());
        let generator = numbers.fold(Integer::ZERO, |gcd, n| gcd.gcd(&n));
        let primes = if generator.is_zero() { vec![(generator, 1)] } else { factor_integer(&generator, watch)? };
        let principal = |n: Integer| Self::new(ring, vec![ring.integer(n)]);
        let component = |(p, e): (Integer, u64)| Component { primary: principal(p.pow(e as u32)), prime: principal(p) };
        Ok(Some(primes.into_iter().map(component).collect()))
    }
}

impl Component {
    /// For a component of an ideal of ZZ, whether it is its own radical.
    pub(super) fn is_reduced(&self) -> bool {
        self.primary.generators() == self.prime.generators()
    }
}
