//! Matrices and vectors as values. An operation on two of them first brings them to their common ring.

use gbs_kernel::module::GradedMatrix;
use gbs_kernel::poly::Polynomial;
use gbs_kernel::{Watch, poly};

use super::Named;
use crate::base::{Error, Result, bail};
use crate::host::check_length;
use crate::value::{Element, Ring, Value};

pub(crate) type Matrix = Named<GradedMatrix>;

/// A matrix of one column.
pub(crate) struct Vector(pub Matrix);

/// A method of the kernel's matrices, such as `GradedMatrix::plus`.
type Operation = fn(&GradedMatrix, &GradedMatrix, &Watch) -> gbs_kernel::Result<GradedMatrix>;

impl Matrix {
    /// In a quotient ring the entries are reduced.
    pub(crate) fn new(ring: &Ring, entries: poly::Matrix) -> Matrix {
        let entries = if ring.relations().is_some() { entries.map(|f| ring.reduce(f.clone())) } else { entries };
        ring.naming(GradedMatrix::new(ring.graded(), entries))
    }

    /// A matrix of a size that the user chose, with entries that cost little to make.
    pub(crate) fn from_fn(
        ring: &Ring,
        rows: usize,
        columns: usize,
        entry: impl FnMut(usize, usize) -> Polynomial,
    ) -> Result<Matrix> {
        check_length(rows.max(1).saturating_mul(columns.max(1)))?;
        Ok(Matrix::new(ring, poly::Matrix::from_fn(rows, columns, entry)))
    }

    pub(crate) fn zero(ring: &Ring, rows: usize, columns: usize) -> Result<Matrix> {
        Matrix::from_fn(ring, rows, columns, |_, _| Polynomial::ZERO)
    }

    /// The matrix with `c` along its diagonal.
    pub(crate) fn scalar(c: &Element, size: usize) -> Result<Matrix> {
        Matrix::from_fn(&c.ring, size, size, |i, j| if i == j { c.polynomial.clone() } else { Polynomial::ZERO })
    }

    pub(crate) fn row(ring: &Ring, entries: Vec<Polynomial>) -> Matrix {
        Matrix::new(ring, poly::Matrix::from_row(entries))
    }

    /// Row after row.
    pub(crate) fn entries(&self) -> &[Polynomial] {
        self.plain().entries()
    }

    /// The entries as values, in a list for each row.
    pub(crate) fn table(&self) -> Vec<Vec<Value>> {
        let value = |f: &Polynomial| Element { ring: self.ring.clone(), polynomial: f.clone() }.into();
        (0..self.rows()).map(|row| self.plain().row(row).iter().map(value).collect()).collect()
    }

    /// The matrix of the same shape with other entries, and with the same degrees if they mean something in `ring`.
    pub(crate) fn with_entries(&self, ring: &Ring, entries: Vec<Polynomial>) -> Matrix {
        let matrix = Matrix::new(ring, poly::Matrix::new(self.rows(), self.columns(), entries));
        if *ring == self.ring {
            ring.naming(matrix.graded_like(self).with_target_of(self))
        } else if ring.degree_length() == self.ring.degree_length() || ring.contains(&self.ring) {
            ring.naming(matrix.graded_like(self))
        } else {
            matrix
        }
    }

    pub(crate) fn promote(&self, ring: &Ring) -> Result<Matrix> {
        if self.ring == *ring {
            return Ok(self.clone());
        }
        Ok(self.with_entries(ring, ring.promote_from(&self.ring, self.entries())?))
    }

    /// The two matrices over their common ring.
    pub(crate) fn beside(&self, other: &Matrix) -> Result<(Matrix, Matrix)> {
        let ring = Ring::common(self.ring(), other.ring())?;
        Ok((self.promote(&ring)?, other.promote(&ring)?))
    }

    pub(crate) fn by(&self, operation: Operation, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        Ok(a.with(operation(&a, &b, watch)?))
    }

    pub(crate) fn times(&self, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        let hint = (self.columns() != other.rows()).then_some("the first needs as many columns as the second has rows");
        self.by(GradedMatrix::times, other, watch).map_err(|error| error.hint_if_any(hint))
    }

    pub(crate) fn scaled(&self, c: &Element, watch: &Watch) -> Result<Matrix> {
        let ring = Ring::common(self.ring(), &c.ring)?;
        Ok(ring.naming(self.promote(&ring)?.value.scaled(&ring.promote(c)?, watch)?))
    }

    /// For results that depend on how the terms of a column are ordered.
    pub(crate) fn require_usual_row_order(&self) -> Result<()> {
        if self.rows() > 1 && self.ring().presentation().is_some_and(|(_, monoid)| monoid.reorders_rows) {
            let error =
                Error::new("gbs compares the terms of a vector by monomial and then by row, and in no other way");
            return Err(error.hint("make the ring without `Position`"));
        }
        Ok(())
    }

    /// For results that take the entries at face value.
    pub(crate) fn require_own_entries(&self) -> Result<&Matrix> {
        if !self.target().is_whole() {
            let error = Error::new("the entries of this matrix are only coefficients of the generators of its target");
            return Err(error.hint("`super` multiplies them out, as in `super basis(d, I)`"));
        }
        Ok(self)
    }

    pub(crate) fn require_free_target(&self) -> Result<&Matrix> {
        if !self.require_own_entries()?.target().is_free() {
            bail!("this needs a matrix whose target is a free module");
        }
        Ok(self)
    }
}

impl From<Element> for Matrix {
    fn from(entry: Element) -> Matrix {
        Matrix::row(&entry.ring, vec![entry.polynomial])
    }
}

impl Vector {
    pub(crate) fn entries(&self) -> Vec<Element> {
        self.0.ring().elements(self.0.entries())
    }
}
