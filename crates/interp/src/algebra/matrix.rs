//! Matrices as values.

use std::cell::OnceCell;
use std::rc::Rc;

use gbs_kernel::poly::Polynomial;
use gbs_kernel::{Watch, poly};

use super::{Grading, Module, Multidegree};
use crate::base::{Result, bail};
use crate::host::check_length;
use crate::value::{Element, Ring, Value};

#[derive(Clone)]
pub(crate) struct Matrix {
    ring: Ring,
    kernel: Rc<poly::Matrix>,
    /// Unless it is given, the target has degree 0 and the source is worked out from the entries when it is needed.
    grading: Rc<OnceCell<Grading>>,
    /// A target that is not free, as `basis` gives: the columns are coefficients of its generators.
    target: Option<Rc<Module>>,
}

/// A matrix of one column.
pub(crate) struct Vector(pub Matrix);

impl Matrix {
    /// In a quotient ring the entries are reduced.
    pub(crate) fn new(ring: &Ring, kernel: poly::Matrix) -> Matrix {
        let kernel = if ring.relations().is_some() { kernel.map(|f| ring.reduce(f.clone())) } else { kernel };
        Matrix { ring: ring.clone(), kernel: Rc::new(kernel), grading: Rc::default(), target: None }
    }

    /// A matrix of a size that the user chose.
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

    /// The identity of the free module with these degrees.
    pub(crate) fn identity(ring: &Ring, degrees: &[Multidegree]) -> Result<Matrix> {
        Ok(Matrix::scalar(&ring.one(), degrees.len())?.graded(Grading::new(ring, degrees.to_vec(), degrees.to_vec())))
    }

    pub(crate) fn from_rows(ring: &Ring, rows: Vec<Vec<Polynomial>>) -> Result<Matrix> {
        let columns = rows.first().map_or(0, Vec::len);
        if let Some(other) = rows.iter().find(|row| row.len() != columns) {
            bail!(
                "the rows of a matrix must have the same length, but these have {columns} and {} entries",
                other.len()
            );
        }
        Ok(Matrix::new(ring, poly::Matrix::new(rows.len(), columns, rows.concat())))
    }

    pub(crate) fn row(ring: &Ring, entries: Vec<Polynomial>) -> Matrix {
        Matrix::new(ring, poly::Matrix::from_row(entries))
    }

    pub(crate) fn ring(&self) -> &Ring {
        &self.ring
    }

    pub(crate) fn rows(&self) -> usize {
        self.kernel.rows()
    }

    pub(crate) fn columns(&self) -> usize {
        self.kernel.columns()
    }

    /// Row after row.
    pub(crate) fn entries(&self) -> &[Polynomial] {
        self.kernel.entries()
    }

    pub(crate) fn kernel(&self) -> &poly::Matrix {
        &self.kernel
    }

    pub(crate) fn shape(&self) -> String {
        format!("{} by {}", self.rows(), self.columns())
    }

    /// The size of a square matrix, or an error that says what needs one.
    pub(crate) fn square(&self, purpose: &str) -> Result<usize> {
        if self.rows() != self.columns() {
            bail!("{purpose} needs a square matrix, and this one is {}", self.shape());
        }
        Ok(self.rows())
    }

    /// Another matrix over the same ring.
    pub(crate) fn with_kernel(&self, kernel: poly::Matrix) -> Matrix {
        Matrix::new(self.ring(), kernel)
    }

    /// The matrix of the same shape and degrees with other entries.
    pub(crate) fn with_entries(&self, ring: &Ring, entries: Vec<Polynomial>) -> Matrix {
        let matrix = Matrix::new(ring, poly::Matrix::new(self.rows(), self.columns(), entries));
        match self.grading().moved(&self.ring, ring) {
            Some(grading) => matrix.graded(grading).with_target_of(self),
            None => matrix,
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

    /// Changes one entry to a normal form, in place if no other value shares the entries. Degrees are forgotten.
    pub(crate) fn set(&mut self, place: (usize, usize), entry: Polynomial) {
        Rc::make_mut(&mut self.kernel)[place] = entry;
        self.grading = Rc::default();
    }

    pub(crate) fn grading(&self) -> &Grading {
        self.grading.get_or_init(|| self.grading_onto(vec![Multidegree::zero(&self.ring); self.rows()]))
    }

    pub(crate) fn graded(self, grading: Grading) -> Matrix {
        Matrix { grading: Rc::new(grading.into()), target: None, ..self }
    }

    /// The map of degree 0 with these entries to the free module with these degrees.
    pub(crate) fn onto(self, target: &[Multidegree]) -> Matrix {
        let grading = self.grading_onto(target.to_vec());
        self.graded(grading)
    }

    fn grading_onto(&self, target: Vec<Multidegree>) -> Grading {
        let top = |column| self.column_degrees(&target, column).max().unwrap_or_else(|| Multidegree::zero(&self.ring));
        let source = (0..self.columns()).map(top).collect();
        Grading::new(&self.ring, target, source)
    }

    /// The degree of each nonzero entry of a column, with that of its row added.
    fn column_degrees(&self, target: &[Multidegree], column: usize) -> impl Iterator<Item = Multidegree> {
        let degree = move |(row, shift)| Some(&Multidegree::of(&self.ring, &self.kernel[(row, column)])? + shift);
        target.iter().enumerate().filter_map(degree)
    }

    pub(crate) fn is_homogeneous(&self) -> bool {
        let Grading { target, source, degree } = self.grading();
        let is_level = |(column, own)| self.column_degrees(target, column).all(|found| found == own + degree);
        self.entries().iter().all(|f| self.ring.is_homogeneous(f)) && source.iter().enumerate().all(is_level)
    }

    /// The same columns as coefficients of the generators of a module.
    pub(crate) fn into_module(self, target: &Module) -> Matrix {
        Matrix { target: (!target.is_free()).then(|| Rc::new(target.clone())), ..self.onto(&target.degrees()) }
    }

    /// Keeps a target that is not free, for columns that are combinations of those of `other`.
    pub(crate) fn with_target_of(self, other: &Matrix) -> Matrix {
        Matrix { target: other.target.clone().filter(|target| *target.ring() == self.ring), ..self }
    }

    /// The columns as normal forms in a target that is not free.
    pub(crate) fn in_normal_form(self, watch: &Watch) -> Result<Matrix> {
        match &self.target {
            Some(target) => Ok(target.presentation(watch)?.remainders(&self, watch)?.with_target_of(&self)),
            None => Ok(self),
        }
    }

    pub(crate) fn has_free_target(&self) -> bool {
        self.target.is_none()
    }

    pub(crate) fn target(&self) -> Module {
        self.target.as_deref().cloned().unwrap_or_else(|| Module::free(&self.ring, self.grading().target.clone()))
    }

    pub(crate) fn source(&self) -> Module {
        Module::free(&self.ring, self.grading().source.clone())
    }

    /// The entries as values, in a list for each row.
    pub(crate) fn table(&self) -> Vec<Vec<Value>> {
        let value = |f: &Polynomial| Element { ring: self.ring.clone(), polynomial: f.clone() }.into();
        (0..self.rows())
            .map(|row| (0..self.columns()).map(|column| value(&self.kernel[(row, column)])).collect())
            .collect()
    }
}

/// The row of a column's leading term: the largest monomial wins, and then the lowest row.
pub(crate) fn leading_row(matrix: &Matrix, column: usize) -> Option<usize> {
    let entry = |row: usize| &matrix.kernel()[(row, column)];
    (0..matrix.rows()).max_by(|&a, &b| matrix.ring().kernel().compare_leads(entry(a), entry(b)))
}

impl Vector {
    pub(crate) fn entries(&self) -> Vec<Element> {
        self.0.ring().elements(self.0.entries())
    }
}
