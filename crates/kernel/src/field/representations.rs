//! The [`Arithmetic`] of machine words for ZZ/p, of integers for ZZ and ZZ/m, and of plain scalars for any domain.

use super::{Arithmetic, Domain, Field, PrimeField, Scalar, kronecker};
use crate::number::{Integer, Random, content};
use crate::{Error, Result};

/// From this length on, polynomials over ZZ are multiplied as one long integer; packing shorter ones costs more.
const KRONECKER_LENGTH: usize = 10;
/// Newton's iteration takes several products, so modulo a long number it pays only at a few times that length.
const NEWTON_LENGTH: usize = 48;
/// Likewise modulo a small prime, one fast product pays at this fraction of the length that division needs.
const PRODUCTS_PER_DIVISION: usize = 4;

impl Arithmetic for PrimeField {
    type Element = u32;
    /// Kept in `0..p²`.
    type Sum = i64;

    /// Takes any integer, so that polynomials over ZZ are reduced as they are read.
    #[inline]
    fn element(&self, scalar: &Scalar) -> u32 {
        self.residue(scalar.as_integer().expect("an integer or a residue"))
    }

    #[inline]
    fn scalar(&self, element: &u32) -> Scalar {
        Scalar::from_residue(*element)
    }

    fn integer(&self, value: u64) -> u32 {
        PrimeField::reduce(self, value)
    }

    #[inline]
    fn add(&self, a: &u32, b: &u32) -> u32 {
        PrimeField::add(self, *a, *b)
    }

    #[inline]
    fn neg(&self, a: &u32) -> u32 {
        PrimeField::neg(self, *a)
    }

    #[inline]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        PrimeField::mul(self, *a, *b)
    }

    fn inverse(&self, a: &u32) -> Result<u32> {
        if *a == 0 { Err(Error::DivisionByZero) } else { Ok(PrimeField::inverse(self, *a)) }
    }

    #[inline]
    fn widen(&self, a: &u32) -> i64 {
        (*a).into()
    }

    #[inline]
    fn add_mul(&self, sum: &mut i64, a: &u32, b: &u32) {
        let square = i64::from(self.prime()) * i64::from(self.prime());
        let excess = *sum - square + (u64::from(*a) * u64::from(*b)) as i64;
        *sum = excess + ((excess >> 63) & square);
    }

    #[inline]
    fn reduce(&self, sum: &i64) -> u32 {
        PrimeField::reduce(self, *sum as u64)
    }

    #[inline]
    fn add_mul_reduced(&self, sum: &mut u32, a: &u32, b: &u32) {
        *sum = PrimeField::reduce(self, u64::from(*sum) + u64::from(*a) * u64::from(*b));
    }

    fn fast_product(&self, f: &[u32], g: &[u32]) -> Option<Vec<u32>> {
        (f.len().min(g.len()) >= self.newton_threshold() / PRODUCTS_PER_DIVISION)
            .then(|| kronecker::residue_product(self, f, g))
    }

    /// A longer prime makes the packed integers longer, while long division costs the same.
    fn newton_threshold(&self) -> usize {
        const SHORTEST: usize = 64;
        const PER_BIT: usize = 8;
        SHORTEST + PER_BIT * self.prime().ilog2() as usize
    }
}

impl Field for PrimeField {
    fn order(&self) -> Option<Integer> {
        Some(self.prime().into())
    }

    fn random(&self, random: &mut Random, _: u32) -> u32 {
        random.below(self.prime().into()) as u32
    }
}

/// ZZ. It serves for QQ too, without fractions, where results matter only up to a constant.
pub(crate) struct Integers;

impl Arithmetic for Integers {
    type Element = Integer;
    type Sum = Integer;

    fn element(&self, scalar: &Scalar) -> Integer {
        scalar.as_integer().expect("denominators are cleared first").clone()
    }

    fn scalar(&self, element: &Integer) -> Scalar {
        element.clone().into()
    }

    fn integer(&self, value: u64) -> Integer {
        value.into()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        a + b
    }

    fn neg(&self, a: &Integer) -> Integer {
        -a
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        a * b
    }

    fn inverse(&self, a: &Integer) -> Result<Integer> {
        if a.bits() == 1 { Ok(a.clone()) } else { Err(Error::DivisionByZero) }
    }

    fn widen(&self, a: &Integer) -> Integer {
        a.clone()
    }

    #[inline(always)]
    fn add_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    fn reduce(&self, sum: &Integer) -> Integer {
        sum.clone()
    }

    #[inline(always)]
    fn add_mul_reduced(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    /// Coprime, and leading with a positive one.
    fn normalize(&self, coefficients: &mut [Integer]) -> Result<()> {
        let content = content(&*coefficients) * Integer::from(coefficients[0].signum());
        if !content.is_one() {
            coefficients.iter_mut().for_each(|c| *c = c.div_exact(&content));
        }
        Ok(())
    }

    fn cancel(&self, term: Integer, lead: &Integer) -> (Option<Integer>, Integer) {
        if lead.is_one() {
            return (None, -term);
        }
        let common = term.gcd(lead);
        (Some(lead.div_exact(&common)).filter(|scale| !scale.is_one()), -term.div_exact(&common))
    }

    /// Half a word multiplies in place. A longer number pays for a call, a pass over its words, and their products.
    fn cost(&self, element: &Integer) -> u64 {
        const CALL: u64 = 3;
        const WORD_PRODUCTS_PER_UNIT: u64 = 16;
        let words = element.bits() / 64;
        if element.bits() < 32 { 1 } else { CALL + words + words * words / WORD_PRODUCTS_PER_UNIT }
    }

    fn fast_product(&self, f: &[Integer], g: &[Integer]) -> Option<Vec<Integer>> {
        (f.len().min(g.len()) >= KRONECKER_LENGTH).then(|| kronecker::integer_product(f, g))
    }
}

/// ZZ/m for a positive m, with elements in `0..m`.
#[derive(Clone, Debug)]
pub(crate) struct Residues(pub Integer);

impl Arithmetic for Residues {
    type Element = Integer;
    type Sum = Integer;

    fn element(&self, scalar: &Scalar) -> Integer {
        self.reduce(&Integers.element(scalar))
    }

    fn scalar(&self, element: &Integer) -> Scalar {
        element.clone().into()
    }

    fn integer(&self, value: u64) -> Integer {
        self.reduce(&value.into())
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduce(&(a + b))
    }

    fn neg(&self, a: &Integer) -> Integer {
        if a.is_zero() { Integer::ZERO } else { &self.0 - a }
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduce(&(a * b))
    }

    fn inverse(&self, a: &Integer) -> Result<Integer> {
        if a.is_one() { Ok(Integer::ONE) } else { a.inverse_mod(&self.0).ok_or(Error::DivisionByZero) }
    }

    fn widen(&self, a: &Integer) -> Integer {
        a.clone()
    }

    fn add_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    fn reduce(&self, sum: &Integer) -> Integer {
        sum.rem_euclid(&self.0)
    }

    fn fast_product(&self, f: &[Integer], g: &[Integer]) -> Option<Vec<Integer>> {
        Some(Integers.fast_product(f, g)?.iter().map(|c| self.reduce(c)).collect())
    }

    fn newton_threshold(&self) -> usize {
        NEWTON_LENGTH
    }
}

impl Arithmetic for Domain {
    type Element = Scalar;
    type Sum = Scalar;
    const SWELLS: bool = true;

    fn element(&self, scalar: &Scalar) -> Scalar {
        scalar.clone()
    }

    fn scalar(&self, element: &Scalar) -> Scalar {
        element.clone()
    }

    fn integer(&self, value: u64) -> Scalar {
        Domain::integer(self, value)
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Domain::add(self, a, b)
    }

    fn neg(&self, a: &Scalar) -> Scalar {
        Domain::neg(self, a)
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Domain::mul(self, a, b)
    }

    fn inverse(&self, a: &Scalar) -> Result<Scalar> {
        Domain::inverse(self, a)
    }

    fn widen(&self, a: &Scalar) -> Scalar {
        a.clone()
    }

    fn add_mul(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar) {
        if !b.is_zero() {
            Domain::add_mul(self, sum, a, b);
        }
    }

    fn reduce(&self, sum: &Scalar) -> Scalar {
        sum.clone()
    }

    fn add_mul_reduced(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar) {
        Domain::add_mul(self, sum, a, b);
    }

    fn check(&self) -> Result<()> {
        Domain::check(self)
    }

    fn cost(&self, element: &Scalar) -> u64 {
        if let Self::Extension(extension) = self { extension.cost(element) } else { 1 }
    }
}

impl Field for Domain {
    fn order(&self) -> Option<Integer> {
        match self {
            Self::Integers | Self::Rationals => None,
            Self::Prime(_) | Self::LargePrime(_) => Some(self.characteristic()),
            Self::Extension(extension) => extension.order(),
        }
    }

    fn random(&self, random: &mut Random, bits: u32) -> Scalar {
        match (self.order(), self) {
            (Some(_), Self::Extension(extension)) => extension.random(random),
            (Some(prime), _) => random.integer_below(&prime).into(),
            (None, _) => {
                let half = &Integer::ONE << bits as usize;
                Domain::integer(self, random.integer_below(&(&half << 1)) - half)
            }
        }
    }
}
