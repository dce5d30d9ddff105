//! The ideals of ZZ itself, which are decomposed by factoring their generator, and the primes of other ideals over ZZ.

use super::{Component, in_order};
use crate::compact::TryVec;
use crate::factor::factor_integer;
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::{Result, Watch};

impl Ideal {
    /// The generator that is not negative, if this is an ideal of ZZ.
    pub fn integer_generator(&self) -> Option<Integer> {
        let is_integers = *self.ring().domain() == Domain::Integers && self.ring().variables() == 0;
        let numbers = self.generators().iter().filter_map(|f| f.leading_coefficient().as_integer().cloned());
        is_integers.then(|| numbers.fold(Integer::ZERO, |gcd, n| gcd.gcd(&n)))
    }

    /// The primary decomposition, if this is an ideal of ZZ.
    pub(super) fn integer_components(&self, watch: &Watch) -> Result<Option<Vec<Component>>> {
        let (ring, Some(generator)) = (self.ring(), self.integer_generator()) else { return Ok(None) };
        let primes = if generator.is_zero() { vec![(generator, 1)] } else { factor_integer(&generator, watch)? };
        let principal = |n: Integer| Self::new(ring, vec![ring.integer(n)]);
        let component = |(p, e): (Integer, u64)| Component { primary: principal(p.pow(e as u32)), prime: principal(p) };
        Ok(Some(primes.into_iter().map(component).collect()))
    }

    /// The minimal primes over QQ, and those modulo a prime that hold none of them.
    pub(super) fn primes_over_integers(&self, watch: &Watch) -> Result<Vec<Self>> {
        let mut primes: Vec<Self> = Vec::new();
        for fibre in self.fibres(watch)? {
            let earlier = primes.len();
            for prime in fibre.minimal_primes(watch)? {
                let prime = prime.over_integers(self.ring(), watch)?.by_basis(watch)?;
                if !primes[..earlier].iter().map(|other| other.is_subset(&prime, watch)).try_vec()?.contains(&true) {
                    primes.push(prime);
                }
            }
        }
        in_order(primes, |prime| prime, watch)
    }

    pub(super) fn radical_over_integers(&self, watch: &Watch) -> Result<Self> {
        let radical = |fibre: &Self| fibre.radical(watch)?.over_integers(self.ring(), watch);
        self.meet(&self.fibres(watch)?.iter().map(radical).try_vec()?, watch)
    }
}

impl Component {
    /// For a component of an ideal of ZZ, whether it is its own radical.
    pub(super) fn is_reduced(&self) -> bool {
        self.primary.generators() == self.prime.generators()
    }
}
