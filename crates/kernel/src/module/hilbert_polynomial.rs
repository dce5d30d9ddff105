//! Hilbert polynomials, and the genus.

use super::LeadingTerms;
use crate::ideal::Ideal;
use crate::number::{Integer, Rational};
use crate::poly::{Polynomial, Ring};
use crate::{Error, Result, Watch};

/// An integer combination of the P_k = binomial(i + k, k), the Hilbert polynomials of the projective spaces.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct HilbertPolynomial(Vec<Integer>);

impl HilbertPolynomial {
    /// What the Hilbert function becomes in high degrees. Every variable must have degree 1.
    pub fn of(leading: &LeadingTerms, watch: &Watch) -> Result<Self> {
        let degrees = leading.ring.degrees();
        if degrees.iter().any(|degree| *degree != [1]) {
            return Err(Error::invalid("a Hilbert polynomial needs every variable to have degree 1"));
        }
        Ok(Self(leading.numerator(&[1], watch)?.hilbert_polynomial(degrees.len())))
    }

    /// The one that counts the polynomials of at most a high degree modulo any ideal.
    pub fn affine(ideal: &Ideal, watch: &Watch) -> Result<Self> {
        Ok(Self(ideal.affine_hilbert_numerator(watch)?.hilbert_polynomial(ideal.ring().variables() + 1)))
    }

    /// P_k itself.
    pub fn projective_space(k: usize) -> Self {
        Self((0..=k).map(|other| u32::from(other == k).into()).collect())
    }

    /// The coefficient of each P_k. The last is not zero.
    pub fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    /// The value at an integer.
    pub fn at(&self, point: &Integer, watch: &Watch) -> Result<Integer> {
        let (mut sum, mut projective) = (Integer::ZERO, Integer::ONE);
        for (k, coefficient) in self.0.iter().enumerate() {
            watch.check()?;
            sum.add_mul(coefficient, &projective);
            projective = (projective * (point + Integer::from(k + 1))).div_exact(&(k + 1).into());
        }
        Ok(sum)
    }

    /// The sum with `factor` times another.
    pub fn plus_multiple(&self, factor: &Integer, other: &Self) -> Self {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), Integer::ZERO);
        sum.iter_mut().zip(&other.0).for_each(|(total, coefficient)| total.add_mul(factor, coefficient));
        while sum.pop_if(|last| last.is_zero()).is_some() {}
        Self(sum)
    }

    /// Its multiple by `factor`.
    pub fn times(&self, factor: &Integer) -> Self {
        Self::default().plus_multiple(factor, self)
    }

    /// Whether it is the constant `n`.
    pub fn is_constant(&self, n: &Integer) -> bool {
        *self == Self::projective_space(0).times(n)
    }

    /// The polynomial of so many general hyperplane sections.
    pub fn section(&self, count: usize) -> Self {
        Self(self.0.iter().skip(count).cloned().collect())
    }

    /// The arithmetic genus: P(0) − 1, with the sign changed in odd dimension.
    pub fn genus(&self) -> Integer {
        let excess = self.0.iter().cloned().sum::<Integer>() - Integer::ONE;
        if self.0.len().is_multiple_of(2) { -excess } else { excess }
    }

    /// The genus, and then that of each further hyperplane section.
    pub fn genera(&self) -> Vec<Integer> {
        (0..self.0.len()).map(|count| self.section(count).genus()).collect()
    }

    /// As a polynomial in the first variable of a ring over QQ.
    pub fn expanded(&self, ring: &Ring, watch: &Watch) -> Result<Polynomial> {
        // Horner's rule, since P_k = P_(k−1)·(i + k)/k.
        self.0.iter().enumerate().try_rfold(Polynomial::ZERO, |sum, (k, coefficient)| {
            let step = ring.scale(&ring.variable(0), &Rational::new(Integer::ONE, (k + 1).into())?.into());
            Ok(ring.add(&ring.mul(&sum, &ring.add(&step, &ring.one()), watch)?, &ring.integer(coefficient.clone())))
        })
    }
}
