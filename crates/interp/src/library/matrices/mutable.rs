//! Matrices whose entries can be changed, and the elementary operations on them.

use std::cell::RefCell;

use gbs_kernel::module::Line;

use crate::prelude::*;

pub(super) struct MutableMatrix(RefCell<Matrix>);

impl MutableMatrix {
    fn new(matrix: Matrix) -> Self {
        Self(RefCell::new(Matrix::new(matrix.ring(), matrix.plain().clone())))
    }

    fn get(&self) -> Matrix {
        self.0.borrow().clone()
    }
}

impl Object for MutableMatrix {
    const CLASS: &'static str = "MutableMatrix";

    fn show(&self, style: Style) -> Markup {
        Markup::keyword("mutableMatrix").applied(self.get().show_rows(style), !self.get().entries().is_empty())
    }
}

/// A matrix, mutable or not.
pub(super) struct AnyMatrix(pub Matrix);

parameter!(AnyMatrix, "Matrix", breadth = 2.0, |value| {
    value.as_object::<Matrix>().cloned().or_else(|| value.as_object().map(MutableMatrix::get)).map(AnyMatrix)
});

/// A mutable matrix, with the value that it is, which the elementary operations give back.
struct Changed<'a> {
    matrix: &'a RefCell<Matrix>,
    value: &'a Value,
}

parameter!(Changed<'a>, MutableMatrix::CLASS, breadth = 1.0, |value| {
    value.as_object().map(|MutableMatrix(matrix)| Changed { matrix, value })
});

impl Changed<'_> {
    fn position(&self, line: Line, index: i64) -> Result<usize> {
        position(index, self.matrix.borrow().count(line))
    }

    fn swap(self, line: Line, first: i64, second: i64) -> Result<Value> {
        let (first, second) = (self.position(line, first)?, self.position(line, second)?);
        self.matrix.borrow_mut().swap(line, first, second);
        Ok(self.value.clone())
    }

    /// Adds `factor` times the line `source` to the line `target`, or without a source multiplies that.
    fn combine(self, cx: &Interpreter, line: Line, target: i64, factor: Element, source: Option<i64>) -> Result<Value> {
        let (target, factor) = (self.position(line, target)?, self.matrix.borrow().ring().promote(&factor)?);
        let source = source.map(|source| self.position(line, source)).transpose()?;
        self.matrix.borrow_mut().combine(line, target, &factor, source, cx.watch())?;
        Ok(self.value.clone())
    }
}

/// A mutable copy of what a function of matrices gives.
fn through(cx: &mut Interpreter, function: &str, arguments: &[Value]) -> Result<Option<MutableMatrix>> {
    Ok(cx.call_named(function, arguments)?.as_object().cloned().map(MutableMatrix::new))
}

builtin! {
    /// A matrix whose entries can be set, as in `M_(0,1) = x`: a copy of a matrix, one with given rows, or a zero one.
    ///
    /// > M = mutableMatrix(QQ, 2, 2); M_(0,1) = 5; matrix M
    fn mutableMatrix(_, M: AnyMatrix) -> MutableMatrix { MutableMatrix::new(M.0) }
    fn mutableMatrix(_, R: &Ring, rows: usize, columns: usize) -> MutableMatrix {
        MutableMatrix::new(Matrix::zero(R, rows, columns)?)
    }
    fn mutableMatrix(cx, R: &Ring, rows: &[Value]) -> Option<MutableMatrix> {
        through(cx, "matrix", &[R.clone().into(), rows.to_vec().into()])?
    }
    fn mutableMatrix(cx, rows: &[Value]) -> Option<MutableMatrix> { through(cx, "matrix", &[rows.to_vec().into()])? }

    /// The identity matrix, as a mutable matrix.
    ///
    /// > mutableIdentity(QQ, 2)
    fn mutableIdentity(_, R: &Ring, n: usize) -> MutableMatrix { MutableMatrix::new(Matrix::scalar(&R.one(), n)?) }

    /// Exchanges two rows of a mutable matrix.
    ///
    /// > rowSwap(mutableMatrix {{1, 2}, {3, 4}}, 0, 1)
    fn rowSwap(_, M: Changed, i: i64, j: i64) -> Value { M.swap(Line::Row, i, j)? }

    /// Adds `c` times row `j` to row `i` of a mutable matrix.
    ///
    /// > rowAdd(mutableMatrix {{1, 2}, {3, 4}}, 1, -3, 0)
    fn rowAdd(cx, M: Changed, i: i64, c: Element, j: i64) -> Value { M.combine(cx, Line::Row, i, c, Some(j))? }

    /// Multiplies a row of a mutable matrix by `c`.
    ///
    /// > rowMult(mutableMatrix {{1, 2}, {3, 4}}, 0, 10)
    fn rowMult(cx, M: Changed, i: i64, c: Element) -> Value { M.combine(cx, Line::Row, i, c, None)? }

    /// Exchanges two columns of a mutable matrix.
    ///
    /// > columnSwap(mutableMatrix {{1, 2}, {3, 4}}, 0, 1)
    fn columnSwap(_, M: Changed, i: i64, j: i64) -> Value { M.swap(Line::Column, i, j)? }

    /// Adds `c` times column `j` to column `i` of a mutable matrix.
    ///
    /// > columnAdd(mutableMatrix {{1, 2}, {3, 4}}, 1, -2, 0)
    fn columnAdd(cx, M: Changed, i: i64, c: Element, j: i64) -> Value { M.combine(cx, Line::Column, i, c, Some(j))? }

    /// Multiplies a column of a mutable matrix by `c`.
    ///
    /// > columnMult(mutableMatrix {{1, 2}, {3, 4}}, 0, 10)
    fn columnMult(cx, M: Changed, i: i64, c: Element) -> Value { M.combine(cx, Line::Column, i, c, None)? }

    fn "_"(_, M: &MutableMatrix, place: Place) -> Element { M.get().entry(place.0)? }
    fn "_"(cx, M: &MutableMatrix, columns: Selection) -> MutableMatrix {
        MutableMatrix::new(M.get().select(cx, &Selection::ALL, &columns)?)
    }
    fn "^"(cx, M: &MutableMatrix, rows: Selection) -> MutableMatrix {
        MutableMatrix::new(M.get().select(cx, &rows, &Selection::ALL)?)
    }
    fn "_="(_, M: &MutableMatrix, place: Place, entry: Element) -> () {
        let (ring, rows, columns) = (M.get().ring().clone(), M.get().rows(), M.get().columns());
        let entry = ring.promote_or_lift(&entry)?;
        M.0.borrow_mut().set((position(place.0.0, rows)?, position(place.0.1, columns)?), entry)
    }
    fn "+"(cx, A: &MutableMatrix, B: &MutableMatrix) -> MutableMatrix {
        MutableMatrix::new(A.get().by(GradedMatrix::plus, &B.get(), cx.watch())?)
    }
    fn "-"(cx, A: &MutableMatrix, B: &MutableMatrix) -> MutableMatrix {
        MutableMatrix::new(A.get().by(GradedMatrix::minus, &B.get(), cx.watch())?)
    }
    fn "-"(cx, A: &MutableMatrix) -> MutableMatrix { MutableMatrix::new(A.get().with(A.get().negated(cx.watch())?)) }
    fn "*"(cx, A: &MutableMatrix, B: &MutableMatrix) -> MutableMatrix {
        MutableMatrix::new(A.get().times(&B.get(), cx.watch())?)
    }
    fn "*"(cx, c: Element, A: &MutableMatrix) -> MutableMatrix { MutableMatrix::new(A.get().scaled(&c, cx.watch())?) }
    fn "*"(cx, A: &MutableMatrix, c: Element) -> MutableMatrix { MutableMatrix::new(A.get().scaled(&c, cx.watch())?) }
    fn "=="(cx, A: &MutableMatrix, B: &Value) -> bool {
        match AnyMatrix::accept(B) {
            Some(B) => A.get().beside(&B.0).map(|(A, B)| A.plain() == B.plain())?,
            None => cx.equal(&A.get().into(), B)?,
        }
    }
    fn matrix(_, M: &MutableMatrix) -> Matrix { M.get() }
    fn entries(_, M: &MutableMatrix) -> List<Vec<Value>> { M.get().table().into() }
    fn numRows(_, M: &MutableMatrix) -> usize { M.get().rows() }
    fn numColumns(_, M: &MutableMatrix) -> usize { M.get().columns() }
    fn ring(_, M: &MutableMatrix) -> Ring { M.get().ring().clone() }
    fn transpose(_, M: &MutableMatrix) -> MutableMatrix { MutableMatrix::new(M.get().with(M.get().transpose())) }
    fn submatrix(cx, M: &MutableMatrix, rows: Selection, columns: Selection) -> MutableMatrix {
        MutableMatrix::new(M.get().select(cx, &rows, &columns)?)
    }
    fn inverse(cx, M: &MutableMatrix) -> Option<MutableMatrix> { through(cx, "inverse", &[M.get().into()])? }
    fn reducedRowEchelonForm(cx, M: &MutableMatrix) -> Option<MutableMatrix> {
        through(cx, "reducedRowEchelonForm", &[M.get().into()])?
    }
}
