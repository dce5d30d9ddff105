//! Rational functions in lowest terms, with Henrici's arithmetic, which takes gcds of the smallest operands.

use std::any::Any;
use std::sync::Arc;

use super::variety::Variety;
use crate::factor::{gcd, lcm};
use crate::field::{Domain, Extension, Scalar};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// The field of fractions of a polynomial ring, or of its quotient by a prime ideal.
#[derive(Debug)]
pub struct FractionField {
    ring: Ring,
    /// The ring of the numerators: the same, but over ZZ in place of QQ.
    integral: Ring,
    variety: Option<Variety>,
    prime_field: Domain,
    watch: Watch,
}

/// Coprime, and the denominator is monic, or over ZZ leads with a positive coefficient.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Fraction {
    pub numerator: Polynomial,
    denominator: Polynomial,
}

impl FractionField {
    /// The field as a domain, whose arithmetic stops when `watch` says so.
    pub fn domain(ring: &Ring, watch: &Watch) -> Domain {
        Self::with_variety(ring, None, watch)
    }

    /// The fractions of the quotient by a prime ideal, which is given by its reduced basis.
    pub fn of_quotient(ring: &Ring, basis: &[Polynomial], watch: &Watch) -> Result<Domain> {
        Ok(Self::with_variety(ring, (!basis.is_empty()).then(|| Variety::new(ring, basis, watch)).transpose()?, watch))
    }

    fn with_variety(ring: &Ring, variety: Option<Variety>, watch: &Watch) -> Domain {
        let integral =
            if *ring.domain() == Domain::Rationals { ring.with_domain(Domain::Integers) } else { ring.clone() };
        let prime_field = super::prime_field(ring.domain());
        Domain::Extension(Arc::new(Self { ring: ring.clone(), integral, variety, prime_field, watch: watch.clone() }))
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    pub(crate) fn relations(&self) -> &[Polynomial] {
        self.variety.as_ref().map_or(&[], |variety| &variety.relations)
    }

    pub fn element(&self, f: &Polynomial) -> Scalar {
        let (denominator, numerator) = self.ring.clear_denominators(f);
        self.normalised(numerator, self.integral.integer(denominator)).unwrap_or_else(|error| error.unwind())
    }

    /// The quotient of two polynomials, in lowest terms.
    pub fn fraction(&self, numerator: &Polynomial, denominator: &Polynomial) -> Result<Scalar> {
        let denominator = Some(self.element(denominator)).filter(|element| !element.is_zero());
        self.product(&self.element(numerator), &self.inverse(&denominator.ok_or(Error::DivisionByZero)?)?)
    }

    /// The numerator and the denominator. Over QQ their coefficients are integers.
    pub fn parts(&self, element: &Scalar) -> (Polynomial, Polynomial) {
        match (element.downcast::<Fraction>(), element) {
            (Some(fraction), _) => (fraction.numerator.clone(), fraction.denominator.clone()),
            (None, Scalar::Fraction(number)) if !self.integral.domain().is_field() => {
                (self.integral.integer(number.numerator().clone()), self.integral.integer(number.denominator().clone()))
            }
            (None, _) => (self.integral.constant(element.clone()), self.integral.one()),
        }
    }

    /// The element with these coprime parts.
    fn normalised(&self, numerator: Polynomial, denominator: Polynomial) -> Result<Scalar> {
        let [numerator, denominator] = match &self.variety {
            Some(variety) => variety.normal_form(&self.ring, &numerator, &denominator)?,
            None => [numerator, denominator],
        };
        let unit = match (self.integral.domain(), denominator.leading_coefficient()) {
            (Domain::Integers, Scalar::Integer(lead)) => Domain::Integers.integer(lead.signum()),
            (field, lead) => field.inverse(&lead)?,
        };
        Ok(self.scalar(self.integral.scale(&numerator, &unit), self.integral.scale(&denominator, &unit)))
    }

    /// The element with these parts, which are in normal form already.
    fn scalar(&self, numerator: Polynomial, denominator: Polynomial) -> Scalar {
        match (numerator.as_constant(), denominator.as_constant()) {
            (Some(Scalar::Other(_)), _) | (None, _) => Scalar::other(Fraction { numerator, denominator }),
            (Some(a), _) if a.is_zero() => a,
            (Some(a), Some(b)) => self.prime_field.div(&a, &b).unwrap_or_else(|error| error.unwind()),
            (Some(_), None) => Scalar::other(Fraction { numerator, denominator }),
        }
    }

    /// The gcd, and what is left of each.
    fn cancel(&self, f: &Polynomial, g: &Polynomial) -> Result<[Polynomial; 3]> {
        let common =
            if f.is_one() || g.is_one() { self.integral.one() } else { gcd(&self.integral, f, g, &self.watch)? };
        let rest = |f| Ok(self.integral.exact_div(f, &common, &self.watch)?.expect("the gcd divides"));
        Ok([rest(f)?, rest(g)?, common])
    }

    fn sum(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        let ((a, b), (c, d)) = (self.parts(a), self.parts(b));
        let mul = |f: &Polynomial, g: &Polynomial| self.integral.mul(f, g, &self.watch);
        let [b, d, shared] = self.cancel(&b, &d)?;
        let [numerator, shared, _] = self.cancel(&self.integral.add(&mul(&a, &d)?, &mul(&b, &c)?), &shared)?;
        Ok(self.scalar(numerator, mul(&mul(&b, &d)?, &shared)?))
    }

    fn product(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        let ((a, b), (c, d)) = (self.parts(a), self.parts(b));
        let ([a, d, _], [c, b, _]) = (self.cancel(&a, &d)?, self.cancel(&c, &b)?);
        self.normalised(self.integral.mul(&a, &c, &self.watch)?, self.integral.mul(&b, &d, &self.watch)?)
    }

    /// For a ring over this field, the ring in its variables and then ours, with the product order. It is over a
    /// field: QQ stands in for ZZ.
    pub(crate) fn flattened(&self, ring: &Ring) -> Ring {
        let field = if self.ring.domain().is_field() { self.ring.domain().clone() } else { Domain::Rationals };
        Ring::new(field, ring.order().then(&MonomialOrder::grevlex(self.ring.variables())))
    }

    pub(super) fn common_denominator(&self, f: &Polynomial) -> Result<Polynomial> {
        let (ring, watch) = (&self.integral, &self.watch);
        f.coefficients().try_fold(ring.one(), |common, c| lcm(ring, &common, &self.parts(&c).1, watch))
    }

    /// `f` times its common denominator, in the [`flattened`](Self::flattened) ring.
    pub(crate) fn flatten(&self, flat: &Ring, f: &Polynomial) -> Result<Polynomial> {
        let (ring, watch) = (&self.integral, &self.watch);
        let common = self.common_denominator(f)?;
        let mut terms = Vec::new();
        for (monomial, coefficient) in f.terms() {
            let (numerator, denominator) = self.parts(&coefficient);
            let cofactor = ring.exact_div(&common, &denominator, watch)?.expect("a common denominator");
            terms.push((monomial, ring.mul(&numerator, &cofactor, watch)?));
        }
        Ok(super::join(flat, terms))
    }

    /// A polynomial of the [`flattened`](Self::flattened) ring, read in `ring`.
    pub(crate) fn unflatten(&self, ring: &Ring, f: &Polynomial) -> Polynomial {
        ring.from_terms(super::separate(f, ring, &self.ring).map(|(monomial, c)| (monomial, self.element(&c))))
    }
}

impl Extension for FractionField {
    fn prime_field(&self) -> &Domain {
        &self.prime_field
    }

    fn equals(&self, other: &dyn Extension) -> bool {
        (other as &dyn Any)
            .downcast_ref::<Self>()
            .is_some_and(|other| self.ring == other.ring && self.relations() == other.relations())
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        self.sum(a, b).unwrap_or_else(|error| error.unwind())
    }

    fn neg(&self, a: &Scalar) -> Scalar {
        let (numerator, denominator) = self.parts(a);
        self.scalar(self.integral.neg(&numerator), denominator)
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        self.product(a, b).unwrap_or_else(|error| error.unwind())
    }

    fn inverse(&self, a: &Scalar) -> Result<Scalar> {
        let (numerator, denominator) = self.parts(a);
        self.normalised(denominator, numerator)
    }

    fn cost(&self, a: &Scalar) -> u64 {
        a.downcast::<Fraction>().map_or(20, |a| super::cost(&a.numerator) * (2 + a.denominator.len() as u64))
    }
}
