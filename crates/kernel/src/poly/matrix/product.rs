//! Products of matrices, column by column. Zeros cost nothing.

use super::{Column, Matrix};
use crate::compact::TryVec;
use crate::field::Scalar;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

impl Ring {
    /// `a` has as many columns as `b` has rows.
    pub fn matrix_product(&self, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Matrix> {
        Matrix::afford(a.rows, b.columns, watch)?;
        let are_numbers = a.nonzero().chain(b.nonzero()).all(Polynomial::is_constant);
        let columns = if are_numbers { self.numeric_columns(a, b, watch)? } else { self.general_columns(a, b, watch)? };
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

    fn general_columns(&self, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Vec<Column>> {
        let left: Vec<Column> = (0..a.columns).map(|column| a.sparse_column(column)).collect();
        let combination = |column: usize| {
            let mut factors: Vec<(usize, &Polynomial, &Polynomial)> = Vec::new();
            for (inner, g) in b.nonzero_in(column) {
                factors.extend(left[inner].iter().map(|(row, f)| (*row, f, g)));
            }
            factors.sort_by_key(|&(row, ..)| row);
            let entry = |alike: &[(usize, &Polynomial, &Polynomial)]| {
                watch.check()?;
                Ok((alike[0].0, self.sum(alike.iter().map(|(_, f, g)| self.mul(f, g, watch)).try_vec()?)))
            };
            factors.chunk_by(|x, y| x.0 == y.0).map(entry).try_vec()
        };
        (0..b.columns).map(combination).try_vec()
    }
}
