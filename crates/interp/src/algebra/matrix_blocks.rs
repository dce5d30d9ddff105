//! Submatrices, and matrices made of blocks.

use gbs_kernel::poly::Polynomial;

use super::{Grading, Matrix, Multidegree};
use crate::base::{Result, bail};
use crate::host::check_length;

impl Matrix {
    pub(crate) fn submatrix(&self, rows: &[usize], columns: &[usize]) -> Result<Matrix> {
        let entry = |row: usize, column: usize| self.kernel()[(rows[row], columns[column])].clone();
        let Grading { target, source, degree } = self.grading();
        let chosen = |degrees: &[Multidegree], places: &[usize]| places.iter().map(|&i| degrees[i].clone()).collect();
        let grading = Grading { target: chosen(target, rows), source: chosen(source, columns), degree: degree.clone() };
        let part = Matrix::from_fn(self.ring(), rows.len(), columns.len(), entry)?.graded(grading);
        Ok(if rows.iter().copied().eq(0..self.rows()) { part.with_target_of(self) } else { part })
    }

    pub(crate) fn with_columns(&self, columns: impl IntoIterator<Item = usize>) -> Result<Matrix> {
        self.submatrix(&Vec::from_iter(0..self.rows()), &Vec::from_iter(columns))
    }

    pub(crate) fn without_zero_columns(&self) -> Result<Matrix> {
        self.with_columns((0..self.columns()).filter(|&j| (0..self.rows()).any(|i| !self.kernel()[(i, j)].is_zero())))
    }

    /// This matrix with another on its right.
    pub(crate) fn join(&self, other: &Matrix) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        if a.rows() != b.rows() {
            bail!("matrices side by side need the same number of rows, but these are {} and {}", a.shape(), b.shape());
        }
        check_length(a.entries().len() + b.entries().len())?;
        let source = [&a.grading().source[..], &b.grading().source].concat();
        let grading = Grading::new(a.ring(), a.grading().target.clone(), source);
        Ok(a.with_kernel(a.kernel().beside(b.kernel())).graded(grading).with_target_of(&a))
    }

    /// This matrix with another below it.
    pub(crate) fn stack(&self, other: &Matrix) -> Result<Matrix> {
        if self.columns() != other.columns() {
            let (a, b) = (self.shape(), other.shape());
            bail!("stacked matrices need the same number of columns, but these are {a} and {b}");
        }
        Ok(self.transpose().join(&other.transpose())?.transpose())
    }

    pub(crate) fn direct_sum(&self, other: &Matrix) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        let entry = |i: usize, j: usize| match (i.checked_sub(a.rows()), j.checked_sub(a.columns())) {
            (None, None) => a.kernel()[(i, j)].clone(),
            (Some(i), Some(j)) => b.kernel()[(i, j)].clone(),
            _ => Polynomial::ZERO,
        };
        let sum = Matrix::from_fn(a.ring(), a.rows() + b.rows(), a.columns() + b.columns(), entry)?;
        let (a, b) = (a.grading(), b.grading());
        let grading =
            Grading::new(sum.ring(), [&a.target[..], &b.target].concat(), [&a.source[..], &b.source].concat());
        Ok(sum.graded(grading))
    }
}
