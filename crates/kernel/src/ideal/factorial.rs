//! Factors and gcds in a quotient ring that factors uniquely, and prime elements in any.

use super::Ideal;
use super::over_field::OverField;
use crate::compact::TryVec;
use crate::field::Domain;
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch, factor};

/// A polynomial ring, or a quotient of one that is a polynomial ring over a field. Results need not be normal forms.
pub struct FactorialRing {
    /// Where the work is done.
    ring: Ring,
    /// For a quotient ring, the way there and back.
    over_field: Option<OverField>,
}

impl FactorialRing {
    /// The quotient by `relations`; `None` if it is of neither kind, and so may lack unique factorisation.
    pub fn new(relations: &Ideal, watch: &Watch) -> Result<Option<Self>> {
        if relations.is_zero() {
            return Ok(Some(Self { ring: relations.ring().clone(), over_field: None }));
        }
        Ok(relations.over_field(watch)?.map(|field| Self { ring: field.ring().clone(), over_field: Some(field) }))
    }

    fn read(&self, f: &Polynomial) -> Result<Polynomial> {
        self.over_field.as_ref().map_or_else(|| Ok(f.clone()), |field| field.read(f))
    }

    fn write(&self, f: Polynomial) -> Polynomial {
        self.over_field.as_ref().map(|field| field.write(&f)).unwrap_or(f)
    }

    /// The irreducible factors with their exponents, and last a constant unless it is 1.
    pub fn factors(&self, f: &Polynomial, watch: &Watch) -> Result<Vec<(Polynomial, u32)>> {
        let found = factor::factor(&self.ring, &self.read(f)?, watch)?;
        let constant = (!found.constant.is_one()).then(|| (self.ring.constant(found.constant), 1));
        Ok(found.factors.into_iter().chain(constant).map(|(g, exponent)| (self.write(g), exponent)).collect())
    }

    /// The greatest common divisor. That of one polynomial is itself, and that of none is 0.
    pub fn gcd(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Polynomial> {
        Ok(self.write(self.fold(polynomials, factor::gcd, watch)?.unwrap_or_default()))
    }

    /// The least common multiple. That of one polynomial is itself, and that of none is 1.
    pub fn lcm(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Polynomial> {
        Ok(self.write(self.fold(polynomials, factor::lcm, watch)?.unwrap_or_else(|| self.ring.one())))
    }

    fn fold(
        &self,
        polynomials: &[Polynomial],
        combine: fn(&Ring, &Polynomial, &Polynomial, &Watch) -> Result<Polynomial>,
        watch: &Watch,
    ) -> Result<Option<Polynomial>> {
        let mut all = polynomials.iter().map(|f| self.read(f)).try_vec()?.into_iter();
        let Some(mut common) = all.next() else { return Ok(None) };
        for f in all {
            watch.check()?;
            common = combine(&self.ring, &common, &f, watch)?;
        }
        Ok(Some(common))
    }

    /// `[d, r, s]`, where d = r·f + s·g is a gcd of two polynomials in one variable.
    pub fn extended_gcd(&self, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<[Polynomial; 3]> {
        let parts = match (self.read(f)?, self.read(g)?) {
            (f, g) if f.is_zero() => [g, Polynomial::ZERO, self.ring.one()],
            (f, g) if g.is_zero() => [f, self.ring.one(), Polynomial::ZERO],
            (f, g) => factor::extended_gcd(&self.ring, &f, &g, watch)?,
        };
        Ok(parts.map(|part| self.write(part)))
    }
}

impl Ideal {
    /// Whether `f` generates a prime ideal of the quotient ring, as zero does in a domain.
    pub fn is_prime_element(&self, f: &Polynomial, watch: &Watch) -> Result<bool> {
        let ring = self.ring();
        if !self.is_zero() || !ring.order().is_well_order() {
            let generators = std::iter::once(f).chain(self.best_generators()).cloned();
            return Self::new(ring, generators.collect()).is_prime(watch);
        }
        let found = factor::factor(ring, f, watch)?;
        let content = found.constant.as_integer().filter(|_| *ring.domain() == Domain::Integers).map(Integer::abs);
        Ok(match found.factors[..] {
            [] => f.is_zero() || content.map_or(Ok(false), |content| content.test_primality(watch))?,
            [(_, 1)] => content.is_none_or(|content| content.is_one()),
            _ => false,
        })
    }
}
