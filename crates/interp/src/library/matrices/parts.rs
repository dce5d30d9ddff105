//! Taking matrices apart and putting them together.

use gbs_kernel::module::Direction::{self, Ascending, Descending};

use crate::prelude::*;

parameter!(Direction, "Ascending or Descending", breadth = 1.0, |value| {
    let name = value.symbol_name()?;
    (name == "Ascending").then_some(Ascending).or((name == "Descending").then_some(Descending))
});

fn of_scalars(cx: &Interpreter, operation: crate::algebra::Operation, f: &Element, g: Element) -> Result<Matrix> {
    Matrix::scalar(f, 1)?.by(operation, &g.into(), cx.watch())
}

/// `c` on the target of `matrix`, to stand beside it.
fn scalar_beside(cx: &Interpreter, matrix: &Matrix, c: &Element) -> Result<Matrix> {
    let scalar = matrix.with(matrix.target().identity(cx.watch())?).scaled(c, cx.watch())?;
    Ok(scalar.with(scalar.onto(scalar.target_degrees())))
}

/// `c` on the source of `matrix`, to stand above or below it.
fn scalar_below(cx: &Interpreter, matrix: &Matrix, c: &Element) -> Result<Matrix> {
    let beside = scalar_beside(cx, &matrix.with(matrix.transpose()), c)?;
    Ok(beside.with(beside.transpose()))
}

fn sorted_columns(matrix: &Matrix, by_degree: Option<Direction>, by_entries: Direction) -> Vec<usize> {
    matrix.sorted_columns(by_degree, by_entries, &|f, g| matrix.ring().compare_entries(f, g))
}

impl Matrix {
    fn position(&self, Place((row, column)): Place) -> Result<(usize, usize)> {
        Ok((position(row, self.rows())?, position(column, self.columns())?))
    }

    pub(crate) fn entry(&self, place: Place) -> Result<Element> {
        Ok(Element { ring: self.ring().clone(), polynomial: self.plain()[self.position(place)?].clone() })
    }

    pub(crate) fn set_entry(&mut self, place: Place, entry: Polynomial) -> Result<()> {
        self.position(place).map(|place| self.set(place, entry))
    }

    pub(crate) fn select(&self, cx: &Interpreter, rows: &Selection, columns: &Selection) -> Result<Matrix> {
        Ok(self.with(self.submatrix(&rows.among(self.rows())?, &columns.among(self.columns())?, cx.watch())?))
    }
}

builtin! {
    fn "_"(_, M: &Matrix, place: Place) -> Element { M.entry(place)? }
    fn "_"(cx, M: &Matrix, columns: Except<Selection, Bracketed>) -> Matrix { M.select(cx, &Selection::ALL, &columns)? }
    fn "^"(cx, M: &Matrix, rows: Except<Selection, Bracketed>) -> Matrix { M.select(cx, &rows, &Selection::ALL)? }
    fn "|"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.columnwise(GradedMatrix::join, B, cx.watch())? }
    fn "|"(cx, A: &Matrix, c: Element) -> Matrix { A.by(GradedMatrix::join, &scalar_beside(cx, A, &c)?, cx.watch())? }
    fn "|"(cx, c: Element, A: &Matrix) -> Matrix { scalar_beside(cx, A, &c)?.by(GradedMatrix::join, A, cx.watch())? }
    fn "|"(cx, f: &Element, g: Element) -> Matrix { of_scalars(cx, GradedMatrix::join, f, g)? }
    fn "||"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.above(B, cx.watch())? }
    fn "||"(cx, A: &Matrix, c: Element) -> Matrix { A.by(GradedMatrix::stack, &scalar_below(cx, A, &c)?, cx.watch())? }
    fn "||"(cx, c: Element, A: &Matrix) -> Matrix { scalar_below(cx, A, &c)?.by(GradedMatrix::stack, A, cx.watch())? }
    fn "||"(cx, f: &Element, g: Element) -> Matrix { of_scalars(cx, GradedMatrix::stack, f, g)? }
    fn flatten(_, M: &Matrix) -> Matrix { M.with(M.flattened()) }
    fn sort(cx, M: &Matrix; DegreeOrder: Option<Direction> = None, MonomialOrder: Direction = Ascending) -> Matrix {
        M.with(M.with_columns(sorted_columns(M, DegreeOrder, MonomialOrder), cx.watch())?)
    }
    fn rsort(cx, M: &Matrix; DegreeOrder: Option<Direction> = None, MonomialOrder: Direction = Ascending) -> Matrix {
        M.with(M.with_columns(sorted_columns(M, DegreeOrder, MonomialOrder).into_iter().rev(), cx.watch())?)
    }

    /// The numbers of the columns, in the order that `sort` puts them in: by their entries, from the last row up.
    ///
    /// > R = QQ[x,y]; sortColumns matrix {{x^2, y, x}}
    fn sortColumns(
        _, M: &Matrix; DegreeOrder: Option<Direction> = None, MonomialOrder: Direction = Ascending
    ) -> List<usize> {
        sorted_columns(M, DegreeOrder, MonomialOrder).into()
    }

    /// The matrix of the given rows and columns, numbered from 0. An omitted list means all.
    ///
    /// > submatrix(matrix {{1, 2, 3}, {4, 5, 6}}, {1}, {0, 2})
    fn submatrix(cx, M: &Matrix, rows: Selection, columns: Selection) -> Matrix { M.select(cx, &rows, &columns)? }
    fn submatrix(cx, M: &Matrix, columns: Selection) -> Matrix { M.select(cx, &Selection::ALL, &columns)? }

    /// The matrix without the given rows and columns.
    ///
    /// > submatrix'(matrix {{1, 2, 3}, {4, 5, 6}}, {1}, {0})
    fn "submatrix'"(cx, M: &Matrix, rows: Selection, columns: Selection) -> Matrix {
        M.with(M.submatrix(&rows.others(M.rows()), &columns.others(M.columns()), cx.watch())?)
    }
    fn "submatrix'"(cx, M: &Matrix, columns: Selection) -> Matrix {
        M.with(M.with_columns(columns.others(M.columns()), cx.watch())?)
    }

    /// The matrix without its zero columns.
    ///
    /// > compress matrix {{1, 0, 2}}
    fn compress(cx, M: &Matrix) -> Matrix {
        M.with(M.with_columns((0..M.columns()).filter(|&column| M.leading_row(column).is_some()), cx.watch())?)
    }

    /// The same entries, taken column by column, in a matrix with the given target and source.
    ///
    /// > reshape(ZZ^2, ZZ^2, matrix {{1, 2, 3, 4}})
    fn reshape(_, target: &Module, source: &Module, M: &Matrix) -> Matrix {
        let reshaped = M.reshaped(target.free_degrees()?.len(), source.free_degrees()?.len())?;
        between(M.with(reshaped), target, source)?
    }
}
