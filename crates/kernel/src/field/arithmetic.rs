//! Coefficient arithmetic on unboxed elements, for the inner loops of division, linear algebra, gcd and factoring.
//! Code is written once against [`Arithmetic`], and compiled for each representation of the coefficients.

use std::fmt::Debug;
use std::hash::Hash;

use super::Scalar;
use crate::Result;
use crate::number::{Integer, Random};

/// A commutative ring whose zero is the default element.
pub(crate) trait Arithmetic: Send + Sync {
    type Element: Clone + Debug + Default + Eq + Hash + Send + Sync;
    /// A sum of products that has not been reduced yet.
    type Sum: Clone + Default;
    /// Whether elements can grow long, so that Euclid's algorithm should keep its remainders monic.
    const SWELLS: bool = false;

    fn element(&self, scalar: &Scalar) -> Self::Element;
    fn scalar(&self, element: &Self::Element) -> Scalar;
    fn integer(&self, value: u64) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn inverse(&self, a: &Self::Element) -> Result<Self::Element>;
    fn widen(&self, a: &Self::Element) -> Self::Sum;
    fn add_mul(&self, sum: &mut Self::Sum, a: &Self::Element, b: &Self::Element);
    fn reduce(&self, sum: &Self::Sum) -> Self::Element;

    /// As [`Domain::check`](super::Domain::check).
    #[inline]
    fn check(&self) -> Result<()> {
        Ok(())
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

    /// `sum += a·b`, reduced at once.
    fn add_mul_reduced(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        *sum = self.add(sum, &self.mul(a, b));
    }

    fn pow(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        let Some(top) = exponent.checked_ilog2() else { return self.one() };
        (0..top).rev().fold(base.clone(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, base) } else { square }
        })
    }

    /// Turns the coefficients of a nonzero polynomial into those of its canonical associate: over a field, monic.
    fn normalize(&self, coefficients: &mut [Self::Element]) -> Result<()> {
        let inverse = self.inverse(&coefficients[0])?;
        coefficients.iter_mut().for_each(|c| *c = self.mul(c, &inverse));
        self.check()
    }

    /// `(s, m)` with `s·term + m·lead = 0`, for a normalised `lead`. `None` stands for `s = 1`.
    fn cancel(&self, term: Self::Element, _lead: &Self::Element) -> (Option<Self::Element>, Self::Element) {
        (None, self.neg(&term))
    }

    /// The cost of a product with this element, where 1 is a machine multiplication.
    fn cost(&self, _: &Self::Element) -> u64 {
        1
    }

    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let mut sum = Self::Sum::default();
        a.iter()
            .zip(b)
            .filter(|(a, b)| !self.is_zero(a) && !self.is_zero(b))
            .for_each(|(a, b)| self.add_mul(&mut sum, a, b));
        self.reduce(&sum)
    }

    /// The dot product of each row with `vector`. A row may be shorter than the vector.
    fn dots<'a>(&self, rows: impl Iterator<Item = &'a [Self::Element]>, vector: &[Self::Element]) -> Vec<Self::Element>
    where
        Self::Element: 'a,
    {
        rows.map(|row| self.dot(row, vector)).collect()
    }

    /// The product of two polynomials, where the ring has a quicker way than term by term.
    fn fast_product(&self, _f: &[Self::Element], _g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        None
    }

    /// The length from which dividing by Newton's iteration beats long division.
    fn newton_threshold(&self) -> usize {
        usize::MAX
    }
}

/// A field in which points are chosen at random.
pub(crate) trait Field: Arithmetic {
    /// The number of elements, if finite.
    fn order(&self) -> Option<Integer>;
    /// Uniform in a finite field; in an infinite one, an integer of at most `bits` bits.
    fn random(&self, random: &mut Random, bits: u32) -> Self::Element;

    fn random_units(&self, count: usize, random: &mut Random, bits: u32) -> Vec<Self::Element> {
        std::iter::repeat_with(|| self.random(random, bits)).filter(|a| !self.is_zero(a)).take(count).collect()
    }
}
