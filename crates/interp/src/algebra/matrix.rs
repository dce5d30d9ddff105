//! Matrices as values.

use std::rc::Rc;

use gbs_kernel::poly;

use crate::prelude::*;

#[derive(Clone)]
pub(crate) struct Matrix {
    ring: Ring,
    kernel: Rc<poly::Matrix>,
    /// For a basis of an ideal, the generators whose coefficients the columns are.
    spanning: Option<Rc<poly::Matrix>>,
    /// The degrees of the target's basis, where a transpose or a matrix of syzygies has made them other than 0.
    row_degrees: Option<Rc<[i128]>>,
}

impl Matrix {
    /// In a quotient ring the entries are reduced.
    pub(crate) fn new(ring: &Ring, kernel: poly::Matrix) -> Matrix {
        let kernel = if ring.relations().is_some() { kernel.map(|f| ring.reduce(f.clone())) } else { kernel };
        Matrix { ring: ring.clone(), kernel: Rc::new(kernel), spanning: None, row_degrees: None }
    }

    /// The same matrix, with its columns read as coefficients of these generators.
    pub(crate) fn into_span_of(self, generators: poly::Matrix) -> Matrix {
        Matrix { spanning: Some(Rc::new(generators)), ..self }
    }

    pub(crate) fn with_row_degrees(self, degrees: Vec<i128>) -> Matrix {
        Matrix { row_degrees: degrees.iter().any(|&degree| degree != 0).then(|| degrees.into()), ..self }
    }

    pub(crate) fn row_degree(&self, row: usize) -> i128 {
        self.row_degrees.as_ref().map_or(0, |degrees| degrees[row])
    }

    /// The degree of each term of a column, with that of its row added.
    pub(crate) fn term_degrees(&self, column: usize) -> impl Iterator<Item = i128> {
        (0..self.rows()).flat_map(move |row| {
            let monomials = self.kernel[(row, column)].monomials();
            monomials.map(move |monomial| self.ring.kernel().monomial_degree(monomial) + self.row_degree(row))
        })
    }

    pub(crate) fn column_degrees(&self) -> Vec<i128> {
        (0..self.columns()).map(|column| self.term_degrees(column).max().unwrap_or(0)).collect()
    }

    /// The combinations of generators that the columns stand for; for most matrices, the columns themselves.
    pub(crate) fn multiplied_out(&self, watch: &gbs_kernel::Watch) -> Result<Matrix> {
        let Some(generators) = &self.spanning else { return Ok(self.clone()) };
        Ok(Matrix::new(&self.ring, self.ring.kernel().matrix_product(generators, &self.kernel, watch)?))
    }

    /// Changes one entry to a normal form, in place if no other value shares the entries.
    pub(crate) fn set(&mut self, place: (usize, usize), entry: Polynomial) {
        Rc::make_mut(&mut self.kernel)[place] = entry;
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

    /// The matrix of the same shape with other entries.
    pub(crate) fn with_entries(&self, ring: &Ring, entries: Vec<Polynomial>) -> Matrix {
        Matrix::new(ring, poly::Matrix::new(self.rows(), self.columns(), entries))
    }

    /// The entries as values, in a list for each row.
    pub(crate) fn table(&self) -> Vec<Vec<Value>> {
        let value = |f: &Polynomial| Element { ring: self.ring.clone(), polynomial: f.clone() }.into();
        (0..self.rows())
            .map(|row| (0..self.columns()).map(|column| value(&self.kernel[(row, column)])).collect())
            .collect()
    }
}

impl Object for Matrix {
    const CLASS: &'static str = "Matrix";

    fn class_line(&self) -> String {
        let ring = self.ring.shown_as_operand();
        format!("Matrix {ring}^{} <-- {ring}^{}", self.rows(), self.columns())
    }

    fn write(&self, out: &mut Text) {
        if self.entries().is_empty() || (!out.is_spaced() && self.entries().iter().all(Polynomial::is_zero)) {
            let ring = Value::from(self.ring.clone());
            out.push("map(").operand(&ring).push(&format!("^{}, ", self.rows()));
            out.operand(&ring).push(&format!("^{}, 0)", self.columns()));
        } else {
            out.push("matrix ").value(&self.table().into());
        }
    }

    fn layout(&self, fits: bool, width: usize) -> Option<String> {
        let is_plain = self.entries().is_empty() || (fits && self.rows() == 1);
        (!is_plain).then(|| {
            crate::display::beside("matrix ", &crate::display::aligned(&self.table(), width.saturating_sub(7)))
        })
    }

    fn same(&self, other: &Matrix) -> bool {
        self.ring == other.ring && self.kernel == other.kernel
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.table()).fingerprint()
    }
}
