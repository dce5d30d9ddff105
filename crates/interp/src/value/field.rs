//! Fraction fields and algebraic extensions, whose elements the kernel holds as opaque scalars.

use std::cmp::Ordering;

use gbs_kernel::Watch;
use gbs_kernel::factor::{AlgebraicField, FractionField};
use gbs_kernel::field::Scalar;
use gbs_kernel::poly::Polynomial;

use super::{Construction, Element, Ring};
use crate::base::{Error, Result, bail};
use crate::host::give_up;

impl Element {
    /// The numerator and the denominator, if this is in a field of fractions.
    pub(crate) fn as_fraction(&self) -> Option<(Element, Element)> {
        self.ring.is_fractions().then(|| self.ring.split(&self.polynomial.leading_coefficient()))?
    }

    /// For questions about terms.
    pub(crate) fn as_polynomial(&self) -> Result<&Element> {
        self.ring.require_terms().map(|()| self)
    }
}

impl Ring {
    /// The field of fractions.
    pub(crate) fn fractions(base: &Ring, watch: &Watch) -> Result<Ring> {
        match base {
            _ if base.is_field() => Ok(base.clone()),
            _ if base.is_numbers() => Ok(Ring::rationals()),
            _ => base.derive(Ring::is_fractions, || {
                let domain = match base.relations() {
                    Some(relations) if !relations.is_prime(watch)? => {
                        return Err(Error::new("this ring has zero divisors, so it has no field of fractions")
                            .hint("`//` divides with remainder, and `decompose` gives the primes over its ideal"));
                    }
                    Some(relations) => FractionField::of_quotient(base.kernel(), relations.basis(watch)?, watch)?,
                    None => FractionField::domain(base.kernel(), watch),
                };
                Ok(Ring::of_constants(Construction::Fractions { base: base.clone() }, domain))
            }),
        }
    }

    pub(crate) fn is_fractions(&self) -> bool {
        matches!(self.construction(), Construction::Fractions { .. })
    }

    /// The ring of the numerators, if this is a field of fractions.
    pub(crate) fn numerators(&self) -> Option<&Ring> {
        self.base().filter(|_| self.is_fractions())
    }

    /// The ring of the numerators, or else this one.
    pub(crate) fn without_fractions(&self) -> &Ring {
        self.numerators().unwrap_or(self)
    }

    /// Refuses a field of fractions, each element of which would pass for one constant term.
    pub(crate) fn require_terms(&self) -> Result<()> {
        let Some(ring) = self.numerators().map(Ring::shown) else { return Ok(()) };
        Err(Error::new(format!("this is a fraction in {}, and a fraction has no terms", self.shown())).hint(format!(
            "`/` leaves {ring} even if it divides exactly; `//` does not, and `lift(f, {ring})` goes back"
        )))
    }

    /// A quotient ring as the field that it is.
    pub(crate) fn algebraic(base: &Ring, is_galois: bool, watch: &Watch) -> Result<Ring> {
        let Some(relations) = base.relations() else {
            bail!("{} is not a quotient ring, so it is not an algebraic extension", base.described());
        };
        let domain = AlgebraicField::domain(base.kernel(), relations.basis(watch)?, watch)?;
        if !relations.is_prime(watch)? {
            return Err(Error::new("this ring is not a field: its ideal is not prime")
                .hint("`decompose` gives the maximal ideals that contain it"));
        }
        Ok(Ring::of_constants(Construction::Algebraic { base: base.clone(), is_galois }, domain))
    }

    /// In a field made from a ring, the scalar that a polynomial of that ring is.
    pub(crate) fn scalar(&self, f: &Polynomial) -> Scalar {
        match (self.domain().downcast::<FractionField>(), self.domain().downcast::<AlgebraicField>()) {
            (Some(fractions), _) => fractions.element(f),
            (_, Some(algebraic)) => algebraic.element(f).unwrap_or_else(give_up),
            _ => f.leading_coefficient(),
        }
    }

    /// In a field made from a ring, the numerator and denominator of a scalar, as elements of that ring.
    pub(crate) fn split(&self, scalar: &Scalar) -> Option<(Element, Element)> {
        let base = self.base()?;
        let (numerator, denominator) = match self.domain().downcast::<FractionField>() {
            Some(fractions) => fractions.parts(scalar),
            None => (self.domain().downcast::<AlgebraicField>()?.polynomial(scalar), base.kernel().one()),
        };
        Some((base.element(numerator), base.element(denominator)))
    }

    pub(super) fn compare_in_extension(&self, a: &Scalar, b: &Scalar) -> Ordering {
        let Some(((a, b), (c, d))) = self.split(a).zip(self.split(b)) else { return Ordering::Equal };
        a.ring.compare(&a.polynomial, &c.polynomial).then_with(|| a.ring.compare(&d.polynomial, &b.polynomial))
    }
}
