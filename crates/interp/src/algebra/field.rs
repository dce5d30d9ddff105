//! Fraction fields and algebraic extensions, whose elements the kernel holds as opaque scalars.

use std::cmp::Ordering;

use gbs_kernel::field::Scalar;

use crate::prelude::*;

impl Ring {
    /// The field of fractions.
    pub(crate) fn fractions(base: &Ring) -> Result<Ring> {
        match base {
            _ if base.is_field() => Ok(base.clone()),
            _ if base.is_numbers() => Ok(Ring::rationals()),
            _ => bail!("{} has no field of fractions", base.described()),
        }
    }

    /// In a field made from a ring, the element that a polynomial of that ring is.
    pub(crate) fn embed(&self, f: &Polynomial) -> Element {
        self.constant(f.leading_coefficient())
    }

    /// In a field made from a ring, the numerator and denominator of a scalar, as elements of that ring.
    pub(crate) fn split(&self, scalar: &Scalar) -> Option<(Element, Element)> {
        let base = self.base()?;
        Some((base.constant(scalar.clone()), base.constant(Scalar::ONE)))
    }

    pub(super) fn compare_in_extension(&self, a: &Scalar, b: &Scalar) -> Ordering {
        let Some(((a, b), (c, d))) = self.split(a).zip(self.split(b)) else { return Ordering::Equal };
        a.ring.compare(&a.polynomial, &c.polynomial).then_with(|| a.ring.compare(&d.polynomial, &b.polynomial))
    }
}
