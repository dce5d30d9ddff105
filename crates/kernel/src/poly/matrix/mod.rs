//! Matrices of polynomials. A matrix of numbers is one whose entries are constants.

mod determinant;
mod echelon;
mod product;
mod resultant;
#[cfg(test)]
mod tests;

use std::hash::{Hash, Hasher};
use std::ops::{Index, IndexMut};
use std::sync::{Arc, OnceLock};

pub(crate) use determinant::subsets;
pub(crate) use echelon::Echelon;

use super::{Polynomial, Ring};
use crate::{Result, Watch};

/// A matrix is usually held twice at some time, as when it is transposed or reduced.
const COPIES: f64 = 2.0;

static ZERO: Polynomial = Polynomial::ZERO;

/// The entries of a column that are not zero, by ascending row.
pub(crate) type Column = Vec<(usize, Polynomial)>;

/// Entries of some [`Ring`], indexed by `(row, column)`.
#[derive(Clone, Debug, Default)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    /// Row by row. A matrix that was made from sparse columns fills this only if it is asked to.
    dense: OnceLock<Vec<Polynomial>>,
    sparse: Option<Arc<[Column]>>,
}

impl Matrix {
    /// The entries come row by row.
    pub fn new(rows: usize, columns: usize, entries: Vec<Polynomial>) -> Self {
        assert_eq!(entries.len(), rows * columns, "the entries fill the matrix");
        Self { rows, columns, dense: entries.into(), sparse: None }
    }

    /// Zeros are dropped.
    pub(crate) fn from_sparse(rows: usize, mut columns: Vec<Column>) -> Self {
        columns.iter_mut().for_each(|column| column.retain(|(_, entry)| !entry.is_zero()));
        debug_assert!(columns.iter().all(|column| column.is_sorted_by(|a, b| a.0 < b.0 && b.0 < rows)));
        Self { rows, columns: columns.len(), dense: OnceLock::new(), sparse: Some(columns.into()) }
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
        Self::from_sparse(size, (0..size).map(|row| vec![(row, entry.clone())]).collect())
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
        self.dense.get_or_init(|| {
            let mut entries = vec![Polynomial::ZERO; self.rows * self.columns];
            for (column, sparse) in self.sparse.iter().flat_map(|columns| columns.iter().enumerate()) {
                sparse.iter().for_each(|(row, entry)| entries[row * self.columns + column] = entry.clone());
            }
            entries
        })
    }

    pub fn row(&self, row: usize) -> &[Polynomial] {
        &self.entries()[row * self.columns..][..self.columns]
    }

    pub fn column(&self, column: usize) -> Vec<Polynomial> {
        (0..self.rows).map(|row| self[(row, column)].clone()).collect()
    }

    /// The entries of a column that are not zero, each after its row.
    pub(crate) fn nonzero_in(&self, column: usize) -> impl DoubleEndedIterator<Item = (usize, &Polynomial)> {
        let (listed, rows) = self.sparse.as_ref().map_or((&[][..], self.rows), |columns| (&columns[column], 0));
        let searched = (0..rows).map(move |row| (row, &self[(row, column)])).filter(|(_, entry)| !entry.is_zero());
        listed.iter().map(|(row, entry)| (*row, entry)).chain(searched)
    }

    /// Column by column.
    pub(crate) fn nonzero(&self) -> impl Iterator<Item = &Polynomial> {
        (0..self.columns).flat_map(|column| self.nonzero_in(column)).map(|(_, entry)| entry)
    }

    pub(crate) fn sparse_column(&self, column: usize) -> Column {
        self.nonzero_in(column).map(|(row, entry)| (row, entry.clone())).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.nonzero().next().is_none()
    }

    pub fn transpose(&self) -> Self {
        if self.sparse.is_none() {
            return Self::from_fn(self.columns, self.rows, |row, column| self[(column, row)].clone());
        }
        let mut rows = vec![Column::new(); self.rows];
        for column in 0..self.columns {
            self.nonzero_in(column).for_each(|(row, entry)| rows[row].push((column, entry.clone())));
        }
        Self::from_sparse(self.columns, rows)
    }

    pub fn submatrix(&self, rows: &[usize], columns: &[usize]) -> Self {
        if self.sparse.is_none() || !rows.is_sorted_by(|a, b| a < b) {
            return Self::from_fn(rows.len(), columns.len(), |row, column| self[(rows[row], columns[column])].clone());
        }
        let moved = |(row, entry): (usize, &Polynomial)| Some((rows.binary_search(&row).ok()?, entry.clone()));
        let chosen = |&column: &usize| self.nonzero_in(column).filter_map(moved).collect();
        Self::from_sparse(rows.len(), columns.iter().map(chosen).collect())
    }

    /// This matrix with another of the same height on its right.
    pub fn beside(&self, other: &Self) -> Self {
        if self.sparse.is_some() || other.sparse.is_some() {
            let columns = |matrix: &Self| (0..matrix.columns).map(|column| matrix.sparse_column(column)).collect();
            return Self::from_sparse(self.rows, [self, other].into_iter().flat_map::<Vec<_>, _>(columns).collect());
        }
        let entries = (0..self.rows).flat_map(|row| self.row(row).iter().chain(other.row(row)).cloned());
        Self::new(self.rows, self.columns + other.columns, entries.collect())
    }

    pub fn map(&self, entry: impl FnMut(&Polynomial) -> Polynomial) -> Self {
        Self::new(self.rows, self.columns, self.entries().iter().map(entry).collect())
    }

    pub fn try_map<E>(
        &self,
        entry: impl FnMut(&Polynomial) -> std::result::Result<Polynomial, E>,
    ) -> std::result::Result<Self, E> {
        Ok(Self::new(self.rows, self.columns, self.entries().iter().map(entry).collect::<std::result::Result<_, E>>()?))
    }

    /// The matrix with these in the places of its [nonzero](Self::nonzero) entries.
    pub(crate) fn with_nonzero(&self, entries: Vec<Polynomial>) -> Self {
        let mut entries = entries.into_iter();
        let column = |column: usize| self.nonzero_in(column).map(|(row, _)| row).zip(&mut entries).collect();
        Self::from_sparse(self.rows, (0..self.columns).map(column).collect())
    }
}

impl PartialEq for Matrix {
    fn eq(&self, other: &Self) -> bool {
        (self.rows, self.columns) == (other.rows, other.columns)
            && (0..self.columns).all(|column| self.nonzero_in(column).eq(other.nonzero_in(column)))
    }
}

impl Eq for Matrix {}

impl Hash for Matrix {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.rows, self.columns).hash(state);
        (0..self.columns).for_each(|column| self.nonzero_in(column).for_each(|entry| (column, entry).hash(state)));
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Polynomial;

    fn index(&self, (row, column): (usize, usize)) -> &Polynomial {
        let Some(columns) = self.sparse.as_ref().filter(|_| self.dense.get().is_none()) else {
            return &self.row(row)[column];
        };
        assert!(row < self.rows, "the row is one of the matrix");
        let sparse = &columns[column];
        sparse.binary_search_by_key(&row, |(row, _)| *row).map_or(&ZERO, |place| &sparse[place].1)
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Polynomial {
        self.entries();
        self.sparse = None;
        &mut self.dense.get_mut().expect("it was just filled")[row * self.columns..][..self.columns][column]
    }
}

impl Ring {
    /// One row for each of the first `variables` variables, and one column for each polynomial.
    pub fn jacobian(&self, polynomials: &[Polynomial], variables: usize) -> Matrix {
        Matrix::from_fn(variables, polynomials.len(), |variable, column| {
            self.derivative(&polynomials[column], variable)
        })
    }
}
