//! Matrices whose entries can be changed, and the elementary operations on them.

use gbs_kernel::module::Line;

use crate::prelude::*;

pub(super) struct Mutable(RefCell<Matrix>);

/// The degrees are forgotten.
impl From<Matrix> for Mutable {
    fn from(matrix: Matrix) -> Self {
        Self(RefCell::new(Matrix::new(matrix.ring(), matrix.plain().clone())))
    }
}

impl Mutable {
    fn get(&self) -> Matrix {
        self.0.borrow().clone()
    }
}

impl Object for Mutable {
    const CLASS: &'static str = "MutableMatrix";

    fn show(&self, style: Style) -> Markup {
        Markup::keyword("mutableMatrix").applied(self.get().show_rows(style), !self.get().entries().is_empty())
    }
}

/// A matrix, mutable or not.
pub(super) struct AnyMatrix(pub Matrix);

parameter!(AnyMatrix, "Matrix", breadth = 2.0, |value| {
    value.as_object::<Matrix>().cloned().or_else(|| value.as_object().map(Mutable::get)).map(AnyMatrix)
});

/// A mutable matrix, with the value that it is, which the elementary operations give back.
struct Changed<'a> {
    matrix: &'a RefCell<Matrix>,
    value: &'a Value,
}

parameter!(Changed<'a>, Mutable::CLASS, breadth = 1.0, |value| {
    value.as_object().map(|Mutable(matrix)| Changed { matrix, value })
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
fn through(cx: &mut Interpreter, function: &str, arguments: &[Value]) -> Result<Option<Mutable>> {
    Ok(cx.call_named(function, arguments)?.as_object::<Matrix>().cloned().map(Mutable::from))
}

builtin! {
    /// A matrix whose entries can be set, as in `M_(0,1) = x`: a copy of a matrix, one with given rows, or a zero one.
    ///
    /// > M = mutableMatrix(QQ, 2, 2); M_(0,1) = 5; matrix M
    fn mutableMatrix(_, M: AnyMatrix) -> Mutable { M.0.into() }
    fn mutableMatrix(_, R: &Ring, rows: usize, columns: usize) -> Mutable { Matrix::zero(R, rows, columns)?.into() }
    fn mutableMatrix(cx, R: &Ring, rows: &[Value]) -> Option<Mutable> {
        through(cx, "matrix", &[R.clone().into(), rows.to_vec().into()])?
    }
    fn mutableMatrix(cx, rows: &[Value]) -> Option<Mutable> { through(cx, "matrix", &[rows.to_vec().into()])? }

    /// The identity matrix, as a mutable matrix.
    ///
    /// > mutableIdentity(QQ, 2)
    fn mutableIdentity(_, R: &Ring, n: usize) -> Mutable { Matrix::scalar(&R.one(), n)?.into() }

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

    fn "_"(_, M: &Mutable, place: Place) -> Element { M.get().entry(place)? }
    fn "_"(cx, M: &Mutable, columns: Selection) -> Mutable { M.get().select(cx, &Selection::ALL, &columns)?.into() }
    fn "^"(cx, M: &Mutable, rows: Selection) -> Mutable { M.get().select(cx, &rows, &Selection::ALL)?.into() }
    fn "_="(_, M: &Mutable, place: Place, entry: Element) -> () {
        let entry = M.get().ring().promote_or_lift(&entry)?;
        M.0.borrow_mut().set_entry(place, entry)?
    }
    fn "+"(cx, A: &Mutable, B: &Mutable) -> Mutable { A.get().by(GradedMatrix::plus, &B.get(), cx.watch())?.into() }
    fn "-"(cx, A: &Mutable, B: &Mutable) -> Mutable { A.get().by(GradedMatrix::minus, &B.get(), cx.watch())?.into() }
    fn "-"(cx, A: &Mutable) -> Mutable { A.get().with(A.get().negated(cx.watch())?).into() }
    fn "*"(cx, A: &Mutable, B: &Mutable) -> Mutable { A.get().times(&B.get(), cx.watch())?.into() }
    fn "*"(cx, c: Element, A: &Mutable) -> Mutable { A.get().scaled(&c, cx.watch())?.into() }
    fn "*"(cx, A: &Mutable, c: Element) -> Mutable { A.get().scaled(&c, cx.watch())?.into() }
    fn "=="(cx, A: &Mutable, B: &Value) -> bool {
        match AnyMatrix::accept(B) {
            Some(B) => A.get().beside(&B.0).map(|(A, B)| A.plain() == B.plain())?,
            None => cx.equal(&A.get().into(), B)?,
        }
    }
    fn matrix(_, M: &Mutable) -> Matrix { M.get() }
    fn entries(_, M: &Mutable) -> List<Vec<Value>> { M.get().table().into() }
    fn numRows(_, M: &Mutable) -> usize { M.get().rows() }
    fn numColumns(_, M: &Mutable) -> usize { M.get().columns() }
    fn ring(_, M: &Mutable) -> Ring { M.get().ring().clone() }
    fn transpose(_, M: &Mutable) -> Mutable { M.get().with(M.get().transpose()).into() }
    fn submatrix(cx, M: &Mutable, rows: Selection, columns: Selection) -> Mutable {
        M.get().select(cx, &rows, &columns)?.into()
    }
    fn inverse(cx, M: &Mutable) -> Option<Mutable> { through(cx, "inverse", &[M.get().into()])? }
    fn reducedRowEchelonForm(cx, M: &Mutable) -> Option<Mutable> {
        through(cx, "reducedRowEchelonForm", &[M.get().into()])?
    }
}
