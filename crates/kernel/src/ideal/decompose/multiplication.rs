//! The matrix of multiplication by an element. Most of its products with standard monomials are standard again, or
//! short, and the rest are nearly full. Those rows are kept apart, and applied by dot products.

use crate::field::{Arithmetic, Scalar};

/// A row with more than one entry in so many takes little more room when full, and is then quicker.
const DENSE_SPACING: usize = 4;

/// The nonzero entries, with their columns.
pub(super) type SparseRow<E> = Vec<(usize, E)>;

/// It is square.
pub(super) struct Matrix<'a, A: Arithmetic> {
    ring: &'a A,
    /// Every row, but empty if it is dense.
    sparse: Vec<SparseRow<A::Element>>,
    /// The numbers of the dense rows, and their entries column by column.
    dense_rows: Vec<usize>,
    dense: Vec<A::Element>,
}

impl<'a, A: Arithmetic> Matrix<'a, A> {
    pub fn new(ring: &'a A, rows: &[SparseRow<Scalar>]) -> Self {
        let is_dense = |row: &SparseRow<Scalar>| DENSE_SPACING * row.len() > rows.len();
        let height = rows.iter().filter(|row| is_dense(row)).count();
        let (mut sparse, mut dense_rows) = (vec![Vec::new(); rows.len()], Vec::new());
        let mut dense = vec![A::Element::default(); height * rows.len()];
        for (number, row) in rows.iter().enumerate() {
            let entries = row.iter().map(|(column, c)| (*column, ring.element(c)));
            if is_dense(row) {
                entries.for_each(|(column, entry)| dense[column * height + dense_rows.len()] = entry);
                dense_rows.push(number);
            } else {
                sparse[number].extend(entries);
            }
        }
        Self { ring, sparse, dense_rows, dense }
    }

    pub fn scaled(mut self, factor: &A::Element) -> Self {
        let entries = self.sparse.iter_mut().flatten().map(|(_, entry)| entry).chain(&mut self.dense);
        entries.for_each(|entry| *entry = self.ring.mul(entry, factor));
        self
    }

    /// The combination of the rows with these weights.
    pub fn applied_to(&self, weights: &[A::Element]) -> Vec<A::Element> {
        debug_assert_eq!(weights.len(), self.sparse.len());
        let ring = self.ring;
        let dense_weights: Vec<A::Element> = self.dense_rows.iter().map(|&row| weights[row].clone()).collect();
        let mut result = match dense_weights.iter().all(|weight| ring.is_zero(weight)) {
            true => vec![A::Element::default(); weights.len()],
            false => ring.dots(self.dense.chunks(dense_weights.len()), &dense_weights),
        };
        for (weight, row) in weights.iter().zip(&self.sparse).filter(|(weight, _)| !ring.is_zero(weight)) {
            row.iter().for_each(|(column, entry)| ring.add_mul_reduced(&mut result[*column], weight, entry));
        }
        result
    }
}
