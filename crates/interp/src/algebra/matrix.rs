//! Matrices as values. An operation on two of them first brings them to their common ring.

use gbs_kernel::module::{GradedMatrix, ModuleMap};
use gbs_kernel::poly::Polynomial;
use gbs_kernel::{Watch, poly};

use super::{Map, Module, Named};
use crate::base::{Result, ensure};
use crate::host::check_length;
use crate::markup::{Bracket, Markup};
use crate::value::{Element, Object, Ring, Style, Value};

pub(crate) type Matrix = Named<GradedMatrix>;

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
        let promoted = self.with_entries(ring, ring.promote_from(&self.ring, self.entries())?);
        if self.has_free_target() {
            return Ok(promoted);
        }
        let in_target = promoted.in_module(&*self.with(self.target()).promote(ring)?);
        Ok(promoted.with(promoted.value.clone().with_target_of(&in_target)))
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

    /// An operation that combines the columns of two matrices. Entries in a quotient of a free module may stand beside
    /// those in the free module; otherwise the targets must be one.
    pub(crate) fn columnwise(&self, operation: Operation, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        let result = operation(&a, &b, watch)?;
        if a.has_free_target() && b.has_free_target() {
            return Ok(a.with(result));
        }
        let targets = [a.target(), b.target()];
        let are_plain = targets.iter().all(|it| it.is_whole()) && targets.iter().any(|it| it.is_free());
        ensure!(are_plain || targets[0].has_generators_of(&targets[1], watch)?, "these matrices have different targets";
            hint: "`super` multiplies out the generators of a submodule, and `matrix f` keeps only the entries");
        Ok(a.with(result.in_normal_form(watch)?))
    }

    /// This matrix with another below it.
    pub(crate) fn above(&self, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        if self.has_free_target() && other.has_free_target() {
            return self.by(GradedMatrix::stack, other, watch);
        }
        let stacked = Map::from(self.clone()).by(ModuleMap::stack, &other.clone().into(), watch)?;
        Ok(stacked.with(stacked.matrix().clone()))
    }

    pub(crate) fn times(&self, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        let hint = (self.columns() != other.rows()).then_some("the first needs as many columns as the second has rows");
        self.by(GradedMatrix::times, other, watch).map_err(|error| error.hint_if_any(hint))
    }

    pub(crate) fn scaled(&self, c: &Element, watch: &Watch) -> Result<Matrix> {
        let ring = Ring::common(self.ring(), &c.ring)?;
        Ok(ring.naming(self.promote(&ring)?.value.scaled(&ring.promote(c)?, watch)?))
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
        ensure!(is_free, "this needs a matrix whose target is a free module";
            hint: "`matrix f` keeps only the entries");
        Ok(self)
    }

    pub(crate) fn show_rows(&self, style: Style) -> Markup {
        let rows: Vec<Value> = self.table().into_iter().map(Value::from).collect();
        let bracket = if self.entries().is_empty() { Bracket::Curly } else { Bracket::Rows };
        Markup::group(bracket, style.entries(rows), style != Style::External)
    }

    pub(super) fn class_line_from(&self, source: &Module) -> String {
        format!("Matrix {} <-- {}", self.with(self.target()).in_brief(), source.in_brief())
    }

    /// As the map from a module whose generators go to the columns.
    pub(super) fn show_from(&self, source: &Module, style: Style) -> Markup {
        let ends = |style| [self.with(self.target()).show(style), source.show(style)];
        if style != Style::External || !self.ring().can_be_read_back() {
            if self.entries().is_empty() || (!style.is_spaced() && self.plain().is_zero()) {
                let ends = ends(if style == Style::External { Style::Compact } else { style });
                return Markup::call("map", Markup::tuple(ends.into_iter().chain([Markup::number(0)])));
            }
            return Markup::keyword("matrix").applied(self.show_rows(style), true);
        }
        let entries = if self.plain().is_zero() { Markup::number(0) } else { self.show_rows(Style::Compact) };
        let degree = (!self.degree().is_zero()).then(|| Value::from(self.degree().clone()).show(Style::Compact));
        let parts =
            ends(style).into_iter().chain([entries]).chain(degree.map(|degree| Markup::option("Degree", degree)));
        Markup::call("map", Markup::group(Bracket::Round, parts, false))
    }
}

impl From<Element> for Matrix {
    fn from(entry: Element) -> Matrix {
        Matrix::row(&entry.ring, vec![entry.polynomial])
    }
}

impl Object for Matrix {
    const CLASS: &'static str = "Matrix";

    fn class_line(&self) -> String {
        self.class_line_from(&self.with(self.source()))
    }

    fn show(&self, style: Style) -> Markup {
        self.show_from(&self.with(self.source()), style)
    }

    fn same(&self, other: &Matrix) -> bool {
        self == other
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.table()).fingerprint()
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
