//! Products of matrices, column by column. Zeros cost nothing.

use super::{Column, Matrix};
use crate::compact::{Reorder, TryVec};
use crate::field::Scalar;
use crate::poly::{Accumulator, Packing, Polynomial, Ring, Terms, with_packing};
use crate::{Result, Watch};

/// Two factors that both have more terms than this are multiplied on their own, by a method that suits them.
const SHORT_TERMS: usize = 24;
/// So are factors with coefficients this long, whose product may be too large to hold.
const LONG_BITS: u64 = 1 << 16;

/// An entry in its row, with its monomials packed.
struct Factor<'a> {
    row: usize,
    entry: &'a Polynomial,
    monomials: Vec<u64>,
}

fn factors<'a>(packing: &Packing, matrix: &'a Matrix, column: usize) -> Result<Vec<Factor<'a>>> {
    let factor = |(row, entry): (usize, &'a Polynomial)| {
        Ok(Factor { row, entry, monomials: packing.pack_all(entry.monomials())? })
    };
    matrix.nonzero_in(column).map(factor).try_vec()
}

impl Ring {
    /// `a` has as many columns as `b` has rows.
    pub fn matrix_product(&self, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Matrix> {
        Matrix::afford(a.rows, b.columns, watch)?;
        let are_numbers = a.nonzero().chain(b.nonzero()).all(Polynomial::is_constant);
        let columns = if are_numbers {
            self.numeric_columns(a, b, watch)?
        } else {
            with_packing(self, |packing| self.general_columns(packing, a, b, watch))?
        };
        self.domain().checked(Matrix::from_sparse(a.rows, columns))
    }

    fn numeric_columns(&self, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Vec<Column>> {
        let numbers = |column| a.nonzero_in(column).map(|(row, entry)| (row, entry.coefficient(0))).collect();
        let left: Vec<Vec<(usize, Scalar)>> = (0..a.columns).map(numbers).collect();
        let combination = |column: usize| {
            let mut sums = vec![Scalar::ZERO; a.rows];
            for (inner, factor) in b.nonzero_in(column) {
                watch.check()?;
                let factor = factor.coefficient(0);
                left[inner].iter().for_each(|(row, entry)| self.domain().add_mul(&mut sums[*row], entry, &factor));
            }
            let nonzero = sums.into_iter().enumerate().filter(|(_, sum)| !sum.is_zero());
            Ok(nonzero.map(|(row, sum)| (row, self.constant(sum))).collect())
        };
        (0..b.columns).map(combination).try_vec()
    }

    fn general_columns(&self, packing: &Packing, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Vec<Column>> {
        let left = (0..a.columns).map(|column| factors(packing, a, column)).try_vec()?;
        let mut sum = Accumulator::new(packing);
        let combination = |column: usize| {
            let right = factors(packing, b, column)?;
            let mut pairs: Vec<_> = right.iter().flat_map(|g| left[g.row].iter().map(move |f| (f, g))).collect();
            pairs.order_by_key(|(f, _)| f.row);
            let entry = |alike: &[(&Factor, &Factor)]| Ok((alike[0].0.row, self.dot(packing, &mut sum, alike, watch)?));
            pairs.chunk_by(|x, y| x.0.row == y.0.row).map(entry).try_vec()
        };
        (0..b.columns).map(combination).try_vec()
    }

    /// The sum of the products, whose terms are sorted only once.
    fn dot(
        &self,
        packing: &Packing,
        sum: &mut Accumulator<Scalar>,
        pairs: &[(&Factor, &Factor)],
        watch: &Watch,
    ) -> Result<Polynomial> {
        let (words, mut long_products) = (packing.words(), Vec::new());
        let mut product = vec![0; words];
        sum.clear();
        for &(f, g) in pairs {
            let (short, long) = if f.entry.len() <= g.entry.len() { (f, g) } else { (g, f) };
            if short.entry.len() > SHORT_TERMS || pairs.len() == 1 || short.entry.height() > LONG_BITS {
                long_products.push(self.mul(f.entry, g.entry, watch)?);
                continue;
            }
            for (shift, factor) in short.monomials.chunks(words).zip(short.entry.coefficients()) {
                watch.check()?;
                for (monomial, coefficient) in long.monomials.chunks(words).zip(long.entry.coefficients()) {
                    packing.multiply(shift, monomial, &mut product)?;
                    self.domain().add_mul(sum.entry(&product), &factor, &coefficient);
                }
            }
        }
        let mut terms = Terms::with_capacity(self.variables(), 0);
        while let Some(coefficient) = sum.pop(&mut product) {
            if !coefficient.is_zero() {
                terms.exponents.extend(packing.unpack(&product));
                terms.coefficients.push(coefficient);
            }
        }
        watch.check()?;
        let long =
            if long_products.len() > 1 { self.sum(long_products) } else { long_products.pop().unwrap_or_default() };
        Ok(self.add(&terms.finish(), &long))
    }
}
