//! Coefficient arithmetic on unboxed elements, for the inner loops of gcd and factoring.

use std::fmt::Debug;
use std::hash::Hash;

use crate::field::kronecker;
use crate::field::{Domain, PrimeField, Scalar};
use crate::number::Integer;
use crate::{Error, Result};

/// A commutative ring whose zero is the default element.
pub(crate) trait Arithmetic {
    type Element: Clone + Debug + Default + Eq + Hash;
    /// A sum of products that has not been reduced yet.
    type Sum: Clone + Default;
    /// Whether elements can grow long, so that Euclid's algorithm should keep its remainders monic.
    const SWELLS: bool = false;

    fn integer(&self, value: u64) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn inverse(&self, a: &Self::Element) -> Result<Self::Element>;
    fn widen(&self, a: &Self::Element) -> Self::Sum;
    fn add_mul(&self, sum: &mut Self::Sum, a: &Self::Element, b: &Self::Element);
    fn reduce(&self, sum: &Self::Sum) -> Self::Element;

    /// The product of two polynomials, where the ring has a quicker way than term by term.
    fn fast_product(&self, _f: &[Self::Element], _g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        None
    }

    /// The length from which dividing by Newton's iteration beats long division.
    fn newton_threshold(&self) -> usize {
        usize::MAX
    }

    fn one(&self) -> Self::Element {
        self.integer(1)
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        *a == Self::Element::default()
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn pow(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        let Some(top) = exponent.checked_ilog2() else { return self.one() };
        (0..top).rev().fold(base.clone(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, base) } else { square }
        })
    }
}

impl Arithmetic for PrimeField {
    type Element = u32;
    /// Kept in `0..p²`.
    type Sum = i64;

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

    fn fast_product(&self, f: &[u32], g: &[u32]) -> Option<Vec<u32>> {
        (f.len().min(g.len()) >= self.newton_threshold() / 4).then(|| kronecker::residue_product(self, f, g))
    }

    fn newton_threshold(&self) -> usize {
        64 + 8 * self.prime().ilog2() as usize
    }
}

/// ZZ/m, with elements in `0..m`. The modulus 0 gives ZZ itself.
#[derive(Clone, Debug)]
pub(crate) struct Residues(pub Integer);

pub(crate) static INTEGERS: Residues = Residues(Integer::ZERO);

impl Arithmetic for Residues {
    type Element = Integer;
    type Sum = Integer;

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
        match a.bits() {
            1 => Ok(a.clone()),
            _ if self.0.is_zero() => Err(Error::DivisionByZero),
            _ => a.inverse_mod(&self.0).ok_or(Error::DivisionByZero),
        }
    }

    fn widen(&self, a: &Integer) -> Integer {
        a.clone()
    }

    fn add_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    fn reduce(&self, sum: &Integer) -> Integer {
        if self.0.is_zero() { sum.clone() } else { sum.rem_euclid(&self.0) }
    }

    fn fast_product(&self, f: &[Integer], g: &[Integer]) -> Option<Vec<Integer>> {
        (f.len().min(g.len()) >= 10).then(|| kronecker::integer_product(f, g).iter().map(|c| self.reduce(c)).collect())
    }

    fn newton_threshold(&self) -> usize {
        // Over ZZ the coefficients of a series inverse grow with its length.
        if self.0.is_zero() { usize::MAX } else { 48 }
    }
}

impl Arithmetic for Domain {
    type Element = Scalar;
    type Sum = Scalar;
    const SWELLS: bool = true;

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
}
