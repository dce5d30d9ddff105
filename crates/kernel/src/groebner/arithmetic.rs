//! The coefficient arithmetic of exact reduction: machine words for ZZ/p, integers without fractions for QQ,
//! and plain scalars for every other field.

use crate::Result;
use crate::field::{Domain, PrimeField, Scalar};
use crate::number::{Integer, content};

pub(super) trait Arithmetic: Send + Sync + 'static {
    /// The default is zero.
    type Element: Clone + Default + PartialEq + Send + Sync;

    /// Over QQ the scalar is an integer.
    fn import(&self, scalar: Scalar) -> Self::Element;
    fn export(&self, element: Self::Element) -> Scalar;
    fn add_mul(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element);
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `(s, m)` with `s·term + m·lead = 0`, for a normalised `lead`. `None` stands for `s = 1`.
    fn cancel(&self, term: Self::Element, lead: &Self::Element) -> (Option<Self::Element>, Self::Element);
    /// Turns the coefficients of a nonzero polynomial into those of its canonical associate.
    fn normalize(&self, coefficients: &mut [Self::Element]) -> Result<()>;
    /// The cost of a product with this element, where 1 is a machine multiplication.
    fn cost(&self, _: &Self::Element) -> u64 {
        1
    }
}

/// Evaluates `$body` with `$arithmetic` bound to the arithmetic of a domain.
macro_rules! with_arithmetic {
    ($domain:expr, |$arithmetic:ident| $body:expr) => {
        match $domain {
            $crate::field::Domain::Rationals => {
                let $arithmetic = $crate::groebner::arithmetic::FractionFree;
                $body
            }
            $crate::field::Domain::Prime(field) => {
                let $arithmetic = *field;
                $body
            }
            domain => {
                let $arithmetic = domain.clone();
                $body
            }
        }
    };
}
pub(super) use with_arithmetic;

impl Arithmetic for PrimeField {
    type Element = u32;

    fn import(&self, scalar: Scalar) -> u32 {
        scalar.residue()
    }

    fn export(&self, element: u32) -> Scalar {
        Scalar::from_residue(element)
    }

    #[inline]
    fn add_mul(&self, sum: &mut u32, a: &u32, b: &u32) {
        *sum = self.reduce(u64::from(*sum) + u64::from(*a) * u64::from(*b));
    }

    fn mul(&self, a: &u32, b: &u32) -> u32 {
        PrimeField::mul(self, *a, *b)
    }

    fn cancel(&self, term: u32, _: &u32) -> (Option<u32>, u32) {
        (None, self.neg(term))
    }

    fn normalize(&self, coefficients: &mut [u32]) -> Result<()> {
        let inverse = self.inverse(coefficients[0]);
        coefficients.iter_mut().for_each(|c| *c = PrimeField::mul(self, *c, inverse));
        Ok(())
    }
}

pub(super) struct FractionFree;

impl Arithmetic for FractionFree {
    type Element = Integer;

    fn import(&self, scalar: Scalar) -> Integer {
        let Scalar::Integer(integer) = scalar else { unreachable!("denominators are cleared first") };
        integer
    }

    fn export(&self, element: Integer) -> Scalar {
        element.into()
    }

    #[inline]
    fn add_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        a * b
    }

    fn cancel(&self, term: Integer, lead: &Integer) -> (Option<Integer>, Integer) {
        if lead.is_one() {
            return (None, -term);
        }
        let common = term.gcd(lead);
        (Some(lead.div_exact(&common)).filter(|scale| !scale.is_one()), -term.div_exact(&common))
    }

    fn normalize(&self, coefficients: &mut [Integer]) -> Result<()> {
        let content = content(&*coefficients) * Integer::from(coefficients[0].signum());
        if !content.is_one() {
            coefficients.iter_mut().for_each(|c| *c = c.div_exact(&content));
        }
        Ok(())
    }

    fn cost(&self, element: &Integer) -> u64 {
        let words = element.bits() / 64;
        if element.bits() < 32 { 1 } else { 3 + words + words * words / 16 }
    }
}

impl Arithmetic for Domain {
    type Element = Scalar;

    fn import(&self, scalar: Scalar) -> Scalar {
        scalar
    }

    fn export(&self, element: Scalar) -> Scalar {
        element
    }

    fn add_mul(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar) {
        Domain::add_mul(self, sum, a, b);
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Domain::mul(self, a, b)
    }

    fn cancel(&self, term: Scalar, _: &Scalar) -> (Option<Scalar>, Scalar) {
        (None, self.neg(&term))
    }

    fn normalize(&self, coefficients: &mut [Scalar]) -> Result<()> {
        let inverse = self.inverse(&coefficients[0])?;
        coefficients.iter_mut().for_each(|c| *c = Domain::mul(self, c, &inverse));
        Ok(())
    }

    fn cost(&self, element: &Scalar) -> u64 {
        if let Domain::Extension(extension) = self { extension.cost(element) } else { 1 }
    }
}
