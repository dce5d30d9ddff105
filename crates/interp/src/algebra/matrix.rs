//! Matrices and vectors as values. An operation on two of them first brings them to their common ring.

use gbs_kernel::module::GradedMatrix;
use gbs_kernel::poly::Polynomial;
use gbs_kernel::{Watch, poly};

use super::Named;
use crate::base::{Result, bail, ensure};
use crate::host::check_length;
use crate::markup::{Bracket, Markup};
use crate::value::{Element, Object, Ring, Style, Value};

pub(crate) type Matrix = Named<GradedMatrix>;

/// A matrix of one column.
pub(crate) struct Vector(pub Matrix);

/// A method of the kernel's matrices, such as `GradedMatrix::plus`.
pub(crate) type Operation = fn(&GradedMatrix, &GradedMatrix, &Watch) -> gbs_kernel::Result<GradedMatrix>;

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
        let value = |f: &Polynomial| self.ring.normal(f.clone()).into();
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
            bail!("gbs compares the terms of a vector by monomial and then by row, and in no other way";
                hint: "make the ring without `Position`");
        }
        Ok(())
    }

    /// For results that take the entries at face value.
    pub(crate) fn require_own_entries(&self) -> Result<&Matrix> {
        ensure!(self.target().is_whole(),
            "the entries of this matrix are only coefficients of the generators of its target";
            hint: "`super` multiplies them out, as in `super basis(d, I)`");
        Ok(self)
    }

    pub(crate) fn require_free_target(&self) -> Result<&Matrix> {
        let is_free = self.require_own_entries()?.target().is_free();
        ensure!(is_free, "this needs a matrix whose target is a free module");
        Ok(self)
    }

    pub(crate) fn show_rows(&self, style: Style) -> Markup {
        let rows: Vec<Value> = self.table().into_iter().map(Value::from).collect();
        let bracket = if self.entries().is_empty() { Bracket::Curly } else { Bracket::Rows };
        Markup::group(bracket, style.entries(rows), style != Style::External)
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

impl Object for Matrix {
    const CLASS: &'static str = "Matrix";

    fn class_line(&self) -> String {
        let module = |rank| self.ring().show_power(rank, Style::Display).one_line();
        format!("Matrix {} <-- {}", module(self.rows()), module(self.columns()))
    }

    fn show(&self, style: Style) -> Markup {
        if style != Style::External || !self.ring().can_be_read_back() {
            if self.entries().is_empty() || (!style.is_spaced() && self.entries().iter().all(Polynomial::is_zero)) {
                let [target, source] = [self.rows(), self.columns()].map(|rank| self.ring().show_power(rank, style));
                return Markup::call("map", Markup::tuple([target, source, Markup::number(0)]));
            }
            return Markup::keyword("matrix").applied(self.show_rows(style), true);
        }
        let entries = if self.plain().is_zero() { Markup::number(0) } else { self.show_rows(Style::Compact) };
        let degree = (!self.degree().is_zero()).then(|| Value::from(self.degree().clone()).show(Style::Compact));
        let degree = degree.map(|degree| Markup::option("Degree", degree));
        let parts = [self.target(), self.source()].map(|module| self.with(module).show(style));
        let parts = parts.into_iter().chain([entries]).chain(degree);
        Markup::call("map", Markup::group(Bracket::Round, parts, false))
    }

    fn same(&self, other: &Matrix) -> bool {
        self == other
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.table()).fingerprint()
    }
}

impl Object for Vector {
    const CLASS: &'static str = "Vector";

    fn class_line(&self) -> String {
        self.0.ring().show_power(self.0.rows(), Style::Display).one_line()
    }

    fn show(&self, style: Style) -> Markup {
        let entries = Value::from(self.entries());
        if style != Style::External || !self.0.ring().can_be_read_back() {
            return Markup::call("vector", entries.show(style));
        }
        let parts = [self.0.with(self.0.target()).show(style), entries.show(Style::Compact)];
        Markup::call("vector", Markup::group(Bracket::Round, parts, false))
    }

    fn same(&self, other: &Vector) -> bool {
        self.0.ring() == other.0.ring() && self.0.plain() == other.0.plain() && self.0.target() == other.0.target()
    }

    fn fingerprint(&self) -> u64 {
        self.0.fingerprint()
    }
}

/// Combines matrices or modules in a balanced tree, so that no entry is copied often; `None` if there are none.
pub(crate) fn in_halves<T: Clone>(parts: &[T], combine: &dyn Fn(&T, &T) -> Result<T>) -> Option<Result<T>> {
    if parts.len() < 2 {
        return parts.first().cloned().map(Ok);
    }
    let (left, right) = parts.split_at(parts.len() / 2);
    let (left, right) = (in_halves(left, combine)?, in_halves(right, combine)?);
    Some(left.and_then(|left| combine(&left, &right?)))
}
