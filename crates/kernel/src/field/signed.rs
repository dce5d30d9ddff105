//! ZZ/p with residues of least absolute value, the form in which dot products use the vector instructions.

use super::lanes::Dots;
use super::simd::{LANES, dispatch};
use super::{Arithmetic, PrimeField, Scalar};
use crate::instructions::Supported;
use crate::{Result, Watch};

/// Up to this length a dot product is over before the vector constants would be set up.
const SHORT_DOT: usize = 16 * LANES;

#[derive(Clone, Copy)]
pub(crate) struct Signed {
    pub field: PrimeField,
    pub simd: Supported,
}

impl Signed {
    pub fn new(field: PrimeField, watch: &Watch) -> Self {
        Self { field, simd: watch.simd() }
    }

    /// Rows of residues in `0..p`.
    pub fn image(&self, rows: Vec<Vec<i32>>) -> Vec<Vec<u32>> {
        rows.into_iter().map(|row| row.into_iter().map(|residue| self.field.unsigned(residue)).collect()).collect()
    }

    pub fn unsigned(&self, residues: &[i32]) -> Vec<u32> {
        residues.iter().map(|&residue| self.field.unsigned(residue)).collect()
    }
}

impl Arithmetic for Signed {
    type Element = i32;
    /// Kept within ±p².
    type Sum = i64;

    fn element(&self, scalar: &Scalar) -> i32 {
        self.field.signed(self.field.element(scalar))
    }

    fn scalar(&self, &element: &i32) -> Scalar {
        Scalar::from_residue(self.field.unsigned(element))
    }

    fn integer(&self, value: u64) -> i32 {
        self.field.signed(self.field.reduce(value))
    }

    #[inline]
    fn add(&self, &a: &i32, &b: &i32) -> i32 {
        self.field.signed(self.field.add(self.field.unsigned(a), self.field.unsigned(b)))
    }

    #[inline]
    fn sub(&self, &a: &i32, &b: &i32) -> i32 {
        self.field.signed(self.field.sub(self.field.unsigned(a), self.field.unsigned(b)))
    }

    #[inline]
    fn neg(&self, &a: &i32) -> i32 {
        if self.field.prime() == 2 { a } else { -a }
    }

    #[inline]
    fn mul(&self, &a: &i32, &b: &i32) -> i32 {
        self.field.signed(self.field.mul(self.field.unsigned(a), self.field.unsigned(b)))
    }

    fn inverse(&self, &a: &i32) -> Result<i32> {
        Ok(self.field.signed(Arithmetic::inverse(&self.field, &self.field.unsigned(a))?))
    }

    fn widen(&self, &a: &i32) -> i64 {
        a.into()
    }

    #[inline]
    fn add_mul(&self, sum: &mut i64, &a: &i32, &b: &i32) {
        let square = i64::from(self.field.prime()).pow(2);
        let total = *sum + i64::from(a) * i64::from(b);
        *sum = total + (((total >> 63) & (2 * square)) - square);
    }

    #[inline]
    fn reduce(&self, &sum: &i64) -> i32 {
        // Adding p² spares a branch on the sign, which no processor could predict.
        self.field.signed(self.field.reduce((sum + i64::from(self.field.prime()).pow(2)) as u64))
    }

    #[inline]
    fn add_mul_reduced(&self, sum: &mut i32, &a: &i32, &b: &i32) {
        *sum = self.reduce(&(i64::from(*sum) + i64::from(a) * i64::from(b)));
    }

    fn dot(&self, a: &[i32], b: &[i32]) -> i32 {
        if a.len() > SHORT_DOT {
            return self.dots(std::iter::once(a), b)[0];
        }
        let sum: i128 = a.iter().zip(b).map(|(&a, &b)| i128::from(i64::from(a) * i64::from(b))).sum();
        let high = u64::from(self.field.reduce_signed((sum >> 32) as i64));
        self.integer(high << 32 | u64::from(sum as u32))
    }

    fn dots<'a>(&self, rows: impl Iterator<Item = &'a [i32]>, vector: &[i32]) -> Vec<i32> {
        dispatch(self.simd, Dots { field: self.field, rows, vector })
    }
}
