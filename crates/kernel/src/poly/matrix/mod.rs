//! Matrices of polynomials. A matrix of numbers is one whose entries are constants.

mod determinant;
mod echelon;
mod resultant;
#[cfg(test)]
mod tests;

use std::ops::{Index, IndexMut};

pub(crate) use determinant::subsets;

use super::{Polynomial, Ring};
use crate::{Result, Watch};

/// A matrix is usually held twice at some time, as when it is transposed or reduced.
const COPIES: f64 = 2.0;

/// Entries of some [`Ring`], stored row by row and indexed by `(row, column)`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    entries: Vec<Polynomial>,
}

impl Matrix {
    /// The entries come row by row.
    pub fn new(rows: usize, columns: usize, entries: Vec<Polynomial>) -> Self {
        assert_eq!(entries.len(), rows * columns, "the entries fill the matrix");
        Self { rows, columns, entries }
    }

    pub fn from_fn(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> Polynomial) -> Self {
        Self::new(rows, columns, (0..rows * columns).map(|index| entry(index / columns, index % columns)).collect())
    }

    pub fn from_row(entries: Vec<Polynomial>) -> Self {
        Self::new(1, entries.len(), entries)
    }

    pub fn from_columns(rows: usize, columns: &[Vec<Polynomial>]) -> Self {
        Self::from_fn(rows, columns.len(), |row, column| columns[column][row].clone())
    }

    /// The square matrix with one entry all along its diagonal.
    pub fn scalar(size: usize, entry: &Polynomial) -> Self {
        Self::from_fn(size, size, |row, column| if row == column { entry.clone() } else { Polynomial::ZERO })
    }

    /// Refuses a matrix that may be far larger than those it comes from.
    pub(crate) fn afford(rows: usize, columns: usize, watch: &Watch) -> Result<()> {
        watch.afford(COPIES * rows as f64 * columns as f64 * size_of::<Polynomial>() as f64, "the matrix")
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// All entries, row by row.
    pub fn entries(&self) -> &[Polynomial] {
        &self.entries
    }

    pub fn row(&self, row: usize) -> &[Polynomial] {
        &self.entries[row * self.columns..][..self.columns]
    }

    pub fn column(&self, column: usize) -> Vec<Polynomial> {
        (0..self.rows).map(|row| self[(row, column)].clone()).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.entries.iter().all(Polynomial::is_zero)
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.columns, self.rows, |row, column| self[(column, row)].clone())
    }

    pub fn submatrix(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self::from_fn(rows.len(), columns.len(), |row, column| self[(rows[row], columns[column])].clone())
    }

    /// This matrix with another of the same height on its right.
    pub fn beside(&self, other: &Self) -> Self {
        let entries = (0..self.rows).flat_map(|row| self.row(row).iter().chain(other.row(row)).cloned());
        Self::new(self.rows, self.columns + other.columns, entries.collect())
    }

    pub fn map(&self, entry: impl FnMut(&Polynomial) -> Polynomial) -> Self {
        Self::new(self.rows, self.columns, self.entries.iter().map(entry).collect())
    }

    pub fn try_map<E>(
        &self,
        entry: impl FnMut(&Polynomial) -> std::result::Result<Polynomial, E>,
    ) -> std::result::Result<Self, E> {
        Ok(Self::new(self.rows, self.columns, self.entries.iter().map(entry).collect::<std::result::Result<_, E>>()?))
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Polynomial;

    fn index(&self, (row, column): (usize, usize)) -> &Polynomial {
        &self.row(row)[column]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Polynomial {
        &mut self.entries[row * self.columns..][..self.columns][column]
    }
}

impl Ring {
    /// `a` has as many columns as `b` has rows.
    pub fn matrix_product(&self, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Matrix> {
        Matrix::afford(a.rows, b.columns, watch)?;
        let numbers = a.constants().zip(b.transpose().constants());
        let mut entries = Vec::with_capacity(a.rows * b.columns);
        for (row, column) in (0..a.rows).flat_map(|row| (0..b.columns).map(move |column| (row, column))) {
            watch.check()?;
            entries.push(if let Some((rows, columns)) = &numbers {
                let mut sum = Default::default();
                rows[row].iter().zip(&columns[column]).for_each(|(x, y)| self.domain().add_mul(&mut sum, x, y));
                self.constant(sum)
            } else {
                let products = (0..a.columns).map(|k| self.mul(&a[(row, k)], &b[(k, column)], watch));
                self.sum(products.collect::<Result<Vec<_>>>()?)
            });
        }
        self.domain().checked(Matrix::new(a.rows, b.columns, entries))
    }

    /// One row for each of the first `variables` variables, and one column for each polynomial.
    pub fn jacobian(&self, polynomials: &[Polynomial], variables: usize) -> Matrix {
        Matrix::from_fn(variables, polynomials.len(), |variable, column| {
            self.derivative(&polynomials[column], variable)
        })
    }
}
