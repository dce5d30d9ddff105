//! The Smith normal form, by Euclid's algorithm on rows and columns, always with the least entry as the pivot.

use super::GradedMatrix;
use crate::number::Integer;
use crate::poly::{Matrix, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// A matrix on its way to D = P·A·Q. A change of basis that nobody wants has no entries, and so costs nothing.
pub(super) struct Smith<'a> {
    ring: &'a Ring,
    watch: &'a Watch,
    pub matrix: Matrix,
    left: Matrix,
    pub left_inverse: Matrix,
    right: Matrix,
}

impl GradedMatrix {
    /// Whether the ring is ZZ, a field, or the polynomials in one variable over a field.
    pub(super) fn is_over_euclidean_ring(&self) -> bool {
        let ring = self.ring.polynomials();
        self.ring.relations().is_zero() && ring.variables() <= usize::from(ring.domain().is_field())
    }

    /// D, P and Q with D = P·self·Q, where P and Q are invertible, D is diagonal, and each entry on its diagonal
    /// divides the next. The ring is ZZ, a field, or the polynomials in one variable over a field.
    pub fn smith_form(&self, watch: &Watch) -> Result<[Self; 3]> {
        if !self.is_over_euclidean_ring() {
            return Err(Error::invalid("a Smith form needs ZZ, a field, or a ring of one variable over a field"));
        }
        let ring = self.ring.polynomials();
        ring.require_well_order()?;
        let mut smith = Smith::new(ring, self.plain(), watch);
        (smith.left, smith.right) = (smith.identity(self.rows())?, smith.identity(self.columns())?);
        smith.diagonalize(&Vec::from_iter(0..self.rows()), &Vec::from_iter(0..self.columns()))?;
        Ok([smith.matrix, smith.left, smith.right].map(|entries| self.with(entries)))
    }
}

impl<'a> Smith<'a> {
    fn new(ring: &'a Ring, matrix: &Matrix, watch: &'a Watch) -> Self {
        let empty = |rows, columns| Matrix::new(rows, columns, Vec::new());
        let (left, left_inverse, right) =
            (empty(matrix.rows(), 0), empty(0, matrix.rows()), empty(0, matrix.columns()));
        Self { ring, watch, matrix: matrix.clone(), left, left_inverse, right }
    }

    /// One that keeps the inverse of P, whose columns are the new generators of the cokernel.
    pub fn of_relations(ring: &'a Ring, matrix: &Matrix, watch: &'a Watch) -> Result<Self> {
        let smith = Self::new(ring, matrix, watch);
        Ok(Self { left_inverse: smith.identity(matrix.rows())?, ..smith })
    }

    fn identity(&self, size: usize) -> Result<Matrix> {
        Matrix::afford(size, size, self.watch)?;
        Ok(Matrix::scalar(size, &self.ring.one()))
    }

    /// Brings the block of these rows and columns to its Smith form, by operations on the whole of each.
    pub fn diagonalize(&mut self, rows: &[usize], columns: &[usize]) -> Result<()> {
        for done in 0..rows.len().min(columns.len()) {
            let (rows, columns) = (&rows[done..], &columns[done..]);
            loop {
                let Some((row, column)) = self.least_entry(rows, columns) else { return self.ring.domain().check() };
                self.swap((rows[0], columns[0]), (row, column));
                self.normalize_row(rows[0], columns[0])?;
                if self.clear_cross(rows, columns)? {
                    let Some(row) = self.row_not_divisible(rows, columns)? else { break };
                    self.add_row(rows[0], row, &self.ring.one())?;
                    self.clear_cross(rows, columns)?;
                }
            }
        }
        self.ring.domain().check()
    }

    fn least_entry(&self, rows: &[usize], columns: &[usize]) -> Option<(usize, usize)> {
        let places = || rows.iter().flat_map(|&row| columns.iter().map(move |&column| (row, column)));
        let size = |&place: &(usize, usize)| {
            let entry: &Polynomial = &self.matrix[place];
            let magnitude = entry.leading_coefficient().as_integer().map(Integer::abs);
            (entry.total_degree(), magnitude.filter(|_| !self.ring.domain().is_field()), entry.len())
        };
        let unit = places().find(|&place| self.ring.is_unit(&self.matrix[place]));
        unit.or_else(|| places().filter(|&place| !self.matrix[place].is_zero()).min_by_key(size))
    }

    fn quotient(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        if self.ring.domain().is_field() {
            return Ok(self.ring.divide(f, std::slice::from_ref(g), self.watch)?.0.swap_remove(0));
        }
        self.ring.div_rem_integral(f, g, self.watch).map(|[quotient, _]| quotient)
    }

    /// Leaves remainders in the row and the column of the pivot, and tells whether all are zero.
    fn clear_cross(&mut self, rows: &[usize], columns: &[usize]) -> Result<bool> {
        let (top, left) = (rows[0], columns[0]);
        let pivot = self.ring.neg(&self.matrix[(top, left)]);
        for &row in &rows[1..] {
            if !self.matrix[(row, left)].is_zero() {
                self.add_row(row, top, &self.quotient(&self.matrix[(row, left)], &pivot)?)?;
            }
        }
        for &column in &columns[1..] {
            if !self.matrix[(top, column)].is_zero() {
                let factor = self.quotient(&self.matrix[(top, column)], &pivot)?;
                for matrix in [&mut self.matrix, &mut self.right] {
                    let places = (0..matrix.rows()).map(|row| ((row, column), (row, left)));
                    add_multiples(self.ring, matrix, places, &factor, self.watch)?;
                }
            }
        }
        Ok(rows[1..].iter().all(|&row| self.matrix[(row, left)].is_zero())
            && columns[1..].iter().all(|&column| self.matrix[(top, column)].is_zero()))
    }

    fn row_not_divisible(&self, rows: &[usize], columns: &[usize]) -> Result<Option<usize>> {
        let pivot = &self.matrix[(rows[0], columns[0])];
        for &row in rows[1..].iter().filter(|_| !self.ring.is_unit(pivot)) {
            for &column in &columns[1..] {
                if self.ring.exact_div(&self.matrix[(row, column)], pivot, self.watch)?.is_none() {
                    return Ok(Some(row));
                }
            }
        }
        Ok(None)
    }

    fn add_row(&mut self, to: usize, from: usize, factor: &Polynomial) -> Result<()> {
        for matrix in [&mut self.matrix, &mut self.left] {
            let places = (0..matrix.columns()).map(|column| ((to, column), (from, column)));
            add_multiples(self.ring, matrix, places, factor, self.watch)?;
        }
        let places = (0..self.left_inverse.rows()).map(|row| ((row, from), (row, to)));
        add_multiples(self.ring, &mut self.left_inverse, places, &self.ring.neg(factor), self.watch)
    }

    /// Scales a row by the unit that makes one of its entries canonical.
    fn normalize_row(&mut self, row: usize, column: usize) -> Result<()> {
        let (ring, entry) = (self.ring, &self.matrix[(row, column)]);
        let unit = match ring.associate(entry)? {
            canonical if canonical == *entry => return Ok(()),
            canonical => self.quotient(entry, &canonical)?.leading_coefficient(),
        };
        let inverse = ring.domain().inverse(&unit)?;
        for matrix in [&mut self.matrix, &mut self.left] {
            (0..matrix.columns()).for_each(|j| matrix[(row, j)] = ring.scale(&matrix[(row, j)], &inverse));
        }
        let generators = &mut self.left_inverse;
        (0..generators.rows()).for_each(|i| generators[(i, row)] = ring.scale(&generators[(i, row)], &unit));
        Ok(())
    }

    /// Swaps the rows and the columns of two places.
    fn swap(&mut self, (top, left): Place, (row, column): Place) {
        for matrix in [&mut self.matrix, &mut self.left] {
            (0..matrix.columns()).for_each(|j| exchange(matrix, (top, j), (row, j)));
        }
        (0..self.left_inverse.rows()).for_each(|i| exchange(&mut self.left_inverse, (i, top), (i, row)));
        for matrix in [&mut self.matrix, &mut self.right] {
            (0..matrix.rows()).for_each(|i| exchange(matrix, (i, left), (i, column)));
        }
    }
}

type Place = (usize, usize);

fn exchange(matrix: &mut Matrix, first: Place, second: Place) {
    let entry = matrix[first].clone();
    matrix[first] = std::mem::replace(&mut matrix[second], entry);
}

/// Adds to the first place of each pair a multiple of the second.
fn add_multiples(
    ring: &Ring,
    matrix: &mut Matrix,
    places: impl Iterator<Item = (Place, Place)>,
    factor: &Polynomial,
    watch: &Watch,
) -> Result<()> {
    for (to, from) in places {
        if !matrix[from].is_zero() {
            matrix[to] = ring.add(&matrix[to], &ring.mul(factor, &matrix[from], watch)?);
        }
    }
    watch.check()
}
