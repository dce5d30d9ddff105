//! The fields in which images are computed, and the passage between sparse and dense polynomials.

use super::{Arithmetic, Dense, Univariate, trimmed};
use crate::Result;
use crate::factor::AlgebraicField;
use crate::field::{Domain, PrimeField, Scalar};
use crate::number::{Integer, Random};
use crate::poly::{Polynomial, Ring};

pub(crate) trait Field: Arithmetic {
    fn element(&self, scalar: &Scalar) -> Self::Element;
    fn scalar(&self, element: &Self::Element) -> Scalar;
    /// The number of elements, if finite.
    fn order(&self) -> Option<Integer>;
    /// Uniform in a finite field; in an infinite one, an integer of at most `bits` bits.
    fn random(&self, random: &mut Random, bits: u32) -> Self::Element;

    fn random_units(&self, count: usize, random: &mut Random, bits: u32) -> Vec<Self::Element> {
        std::iter::repeat_with(|| self.random(random, bits)).filter(|a| !self.is_zero(a)).take(count).collect()
    }
}

/// Runs generic code on the quickest representation of a domain.
macro_rules! with_field {
    ($domain:expr, |$field:ident| $body:expr) => {{
        let domain: &$crate::field::Domain = $domain;
        match (domain, $crate::factor::AlgebraicField::words_of(domain)) {
            ($crate::field::Domain::Prime($field), _) => $body,
            (_, Some($field)) => $body,
            ($field, None) => $body,
        }
    }};
}
pub(crate) use with_field;

impl Field for PrimeField {
    /// Takes any integer, so that polynomials over ZZ are reduced as they are read.
    fn element(&self, scalar: &Scalar) -> u32 {
        self.residue(scalar.as_integer().expect("an integer or a residue"))
    }

    fn scalar(&self, element: &u32) -> Scalar {
        Scalar::from_residue(*element)
    }

    fn order(&self) -> Option<Integer> {
        Some(self.prime().into())
    }

    fn random(&self, random: &mut Random, _: u32) -> u32 {
        random.below(self.prime().into()) as u32
    }
}

impl Field for Domain {
    fn element(&self, scalar: &Scalar) -> Scalar {
        scalar.clone()
    }

    fn scalar(&self, element: &Scalar) -> Scalar {
        element.clone()
    }

    fn order(&self) -> Option<Integer> {
        match self {
            Self::Prime(_) | Self::LargePrime(_) => Some(self.characteristic()),
            _ => self.downcast::<AlgebraicField>()?.order(),
        }
    }

    fn random(&self, random: &mut Random, bits: u32) -> Scalar {
        match (self.order(), self.downcast::<AlgebraicField>()) {
            (Some(_), Some(field)) => field.random(random),
            (Some(prime), None) => random.integer_below(&prime).into(),
            (None, _) => {
                let half = &Integer::ONE << bits as usize;
                Domain::integer(self, random.integer_below(&(&half << 1)) - half)
            }
        }
    }
}

impl<F: Field> Univariate<'_, F> {
    /// The dense form of a polynomial in which only `variable` occurs.
    pub fn read(&self, f: &Polynomial, variable: usize) -> Result<Dense<F>> {
        let mut dense = self.zeros(f.degree_in(variable) as usize)?;
        f.terms().for_each(|(monomial, c)| dense[monomial[variable] as usize] = self.base.element(&c));
        Ok(trimmed(dense))
    }

    pub fn write(&self, f: &[F::Element], ring: &Ring, variable: usize) -> Polynomial {
        let terms = f.iter().enumerate().rev().filter(|(_, coefficient)| !self.base.is_zero(coefficient));
        ring.from_terms(terms.map(|(power, coefficient)| {
            let mut monomial = vec![0; ring.variables()];
            monomial[variable] = power as u32;
            (monomial, self.base.scalar(coefficient))
        }))
    }
}
