//! Submatrices, and matrices made of blocks. These share their entries with the matrices that they come from.

use super::matrix::{Grading, afford};
use super::{GradedMatrix, Multidegree};
use crate::poly::Matrix;
use crate::{Error, Result, Watch};

impl GradedMatrix {
    /// These rows and columns, in this order and with any repeats.
    pub fn submatrix(&self, rows: &[usize], columns: &[usize], watch: &Watch) -> Result<Self> {
        afford(rows.len(), columns.len(), watch)?;
        let Grading { target, source, degree } = self.grading();
        let chosen = |degrees: &[Multidegree], places: &[usize]| places.iter().map(|&i| degrees[i].clone()).collect();
        let grading = Grading { target: chosen(target, rows), source: chosen(source, columns), degree: degree.clone() };
        let part = self.with(self.plain().submatrix(rows, columns)).graded(grading);
        Ok(if rows.iter().copied().eq(0..self.rows()) { part.with_target_of(self) } else { part })
    }

    /// These columns, with all rows.
    pub fn with_columns(&self, columns: impl IntoIterator<Item = usize>, watch: &Watch) -> Result<Self> {
        self.submatrix(&Vec::from_iter(0..self.rows()), &Vec::from_iter(columns), watch)
    }

    pub(super) fn first_rows(&self, count: usize, watch: &Watch) -> Result<Self> {
        self.submatrix(&Vec::from_iter(0..count), &Vec::from_iter(0..self.columns()), watch)
    }

    /// This matrix with another on its right.
    pub fn join(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if self.rows() != other.rows() {
            return Err(self.misfit(other, "matrices side by side need the same number of rows"));
        }
        afford(self.rows(), self.columns() + other.columns(), watch)?;
        let source = [self.source_degrees(), other.source_degrees()].concat();
        let joined = self.with(self.plain().beside(other.plain()));
        Ok(joined.between(self.target_degrees().to_vec(), source).with_target_of(self))
    }

    /// This matrix with another below it.
    pub fn stack(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if self.columns() != other.columns() {
            return Err(self.misfit(other, "stacked matrices need the same number of columns"));
        }
        Ok(self.transpose().join(&other.transpose(), watch)?.transpose())
    }

    fn misfit(&self, other: &Self, rule: &str) -> Error {
        Error::invalid(format!("{rule}, but these are {} and {}", self.shape(), other.shape()))
    }

    /// The matrix with the two along its diagonal.
    pub fn direct_sum(&self, other: &Self, watch: &Watch) -> Result<Self> {
        super::sums::diagonal(&self.ring, &[self.clone(), other.clone()], watch)
    }

    /// The same entries, column after column, in a matrix of another shape. Degrees are forgotten.
    pub fn reshaped(&self, rows: usize, columns: usize) -> Result<Self> {
        let (count, shape) = (self.plain().entries().len(), self.shape());
        if rows.checked_mul(columns) != Some(count) {
            let problem = format!("the {count} entries of a {shape} matrix do not fill a {rows} by {columns} matrix");
            return Err(Error::invalid(problem));
        }
        Ok(self.with(Matrix::new(columns, rows, self.plain().transpose().entries().to_vec()).transpose()))
    }

    /// One row with all the entries, column after column.
    pub fn flattened(&self) -> Self {
        let Grading { target, source, degree } = self.grading();
        let source = source.iter().flat_map(|column| target.iter().map(move |row| column - row)).collect();
        let grading = Grading { target: vec![self.ring.zero_degree()], source, degree: degree.clone() };
        self.with(Matrix::from_row(self.plain().transpose().entries().to_vec())).graded(grading)
    }
}
