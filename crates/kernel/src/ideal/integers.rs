//! An ideal over ZZ, through its images over QQ and over ZZ/p for the few primes p at which it has more.

use super::Ideal;
use crate::compact::TryVec;
use crate::factor::factor_integer;
use crate::field::Domain;
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// A number of this length is factored sooner than a quotient of ideals would shorten it.
const EASY_BITS: u64 = 80;

impl Ideal {
    /// The images of an ideal over ZZ: over QQ, and then modulo each prime that may divide zero in the quotient ring.
    /// Every associated prime comes from one of them.
    pub(super) fn fibres(&self, watch: &Watch) -> Result<Vec<Self>> {
        let primes = factor_integer(&self.in_quickest_order().torsion(watch)?, watch)?;
        let fields = primes.iter().map(|(prime, _)| Domain::modulo(prime)).try_vec()?;
        let image = |field: Domain| {
            let residue =
                |f: &Polynomial| f.map_coefficients(|_, c| field.integer(c.as_integer().cloned().unwrap_or_default()));
            Self::new(&self.ring().with_domain(field.clone()), self.generators().iter().map(residue).collect())
        };
        Ok([Domain::Rationals].into_iter().chain(fields).map(image).collect())
    }

    /// A number that every prime divides which divides zero in the quotient ring.
    fn torsion(&self, watch: &Watch) -> Result<Integer> {
        let leads = common_lead(self.basis(watch)?);
        if leads.bits() <= EASY_BITS {
            return Ok(leads);
        }
        let flat = self.saturate_by(&self.ring().integer(leads), watch)?;
        Ok(common_lead(&self.quotient(&flat, watch)?.basis(watch)?[..1]))
    }

    /// The polynomials over ZZ whose images lie in this ideal over QQ or ZZ/p. The rings are otherwise alike.
    pub(super) fn over_integers(&self, ring: &Ring, watch: &Watch) -> Result<Self> {
        // A basis over QQ is primitive. Once its leading coefficients are inverted, the quotient ring has no torsion.
        let basis = self.in_quickest_order().basis(watch)?;
        let ideal = Self::new(ring, basis.iter().map(|f| ring.reorder(f)).collect());
        match self.ring().domain().characteristic() {
            zero if zero.is_zero() => ideal.saturate_by(&ring.integer(common_lead(basis)), watch),
            prime => Ok(ideal.with([ring.integer(prime)])),
        }
    }
}

/// The lcm of the leading coefficients.
fn common_lead(basis: &[Polynomial]) -> Integer {
    basis.iter().filter_map(|f| f.leading_coefficient().as_integer().cloned()).fold(Integer::ONE, |lcm, c| lcm.lcm(&c))
}
