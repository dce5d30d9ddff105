//! Taking matrices apart and putting them together.

use std::cmp::Ordering;

use gbs_kernel::poly;

use crate::algebra::{Grading, between, leading_row};
use crate::argument::{Place, Selection};
use crate::declare::{Bracketed, Parameter};
use crate::prelude::*;
use crate::value::position;

#[derive(Clone, Copy)]
enum Direction {
    Ascending,
    Descending,
}

impl Parameter<'_> for Direction {
    fn describe() -> String {
        "Ascending or Descending".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        match value.symbol_name()? {
            "Ascending" => Some(Direction::Ascending),
            "Descending" => Some(Direction::Descending),
            _ => None,
        }
    }
}

impl Direction {
    fn apply(self, ordering: Ordering) -> Ordering {
        match self {
            Direction::Ascending => ordering,
            Direction::Descending => ordering.reverse(),
        }
    }
}

/// `c` on the target of `matrix`, to stand beside it.
fn scalar_beside(cx: &Interpreter, matrix: &Matrix, c: &Element) -> Result<Matrix> {
    let matrix = matrix.promote(&Ring::common(matrix.ring(), &c.ring)?)?;
    Ok(Matrix::identity(matrix.ring(), &matrix.grading().target)?.scaled(c, cx.watch())?.onto(&matrix.grading().target))
}

/// `c` on the source of `matrix`, to stand above or below it.
fn scalar_below(cx: &Interpreter, matrix: &Matrix, c: &Element) -> Result<Matrix> {
    Ok(scalar_beside(cx, &matrix.transpose(), c)?.transpose())
}

impl Matrix {
    pub(super) fn entry(&self, (row, column): (i64, i64)) -> Result<Element> {
        let place = (position(row, self.rows())?, position(column, self.columns())?);
        Ok(Element { ring: self.ring().clone(), polynomial: self.kernel()[place].clone() })
    }

    pub(crate) fn select(&self, rows: &Selection, columns: &Selection) -> Result<Matrix> {
        self.submatrix(&rows.among(self.rows())?, &columns.among(self.columns())?)
    }

    /// The columns by leading term, after first going by degree if there is an order for that.
    fn sorted_columns(&self, by_degree: Option<Direction>, by_term: Direction) -> Vec<usize> {
        let lead = |column: usize| leading_row(self, column).map(|row| (&self.kernel()[(row, column)], row));
        let by_lead = |a: usize, b: usize| match lead(a).zip(lead(b)) {
            Some(((f, i), (g, j))) => self.ring().compare(f, g).then(i.cmp(&j)),
            None => Ordering::Equal,
        };
        let degree = |column: usize| &self.grading().source[column];
        let mut columns = Vec::from_iter(0..self.columns());
        columns.sort_by(|&a, &b| {
            let first = by_degree.map_or(Ordering::Equal, |direction| direction.apply(degree(a).cmp(degree(b))));
            first.then_with(|| by_term.apply(by_lead(a, b)))
        });
        columns
    }
}

/// A matrix or a module, of which Macaulay2 would remember the summands.
struct DirectSum;

impl Parameter<'_> for DirectSum {
    const BREADTH: f32 = 3.0;

    fn describe() -> String {
        "Matrix or Module".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        matches!(value.class_name(), "Matrix" | "Module" | "Ideal").then_some(DirectSum)
    }
}

fn no_summands() -> Error {
    Error::new("gbs does not keep the summands of a direct sum")
        .hint("choose columns with M_{0, 1} and rows with M^{0, 1}")
}

builtin! {
    fn "^"(_, _M: DirectSum, _summands: Bracketed) -> () { return Err(no_summands()) }
    fn "_"(_, _M: DirectSum, _summands: Bracketed) -> () { return Err(no_summands()) }
    fn "_"(_, M: &Matrix, place: Place) -> Element { M.entry(place.0)? }
    fn "_"(_, M: &Matrix, columns: Except<Selection, Bracketed>) -> Matrix {
        M.select(&Selection::ALL, &columns)?
    }
    fn "^"(_, M: &Matrix, rows: Except<Selection, Bracketed>) -> Matrix {
        M.select(&rows, &Selection::ALL)?
    }
    fn "|"(_, A: &Matrix, B: &Matrix) -> Matrix { A.join(B)? }
    fn "|"(cx, A: &Matrix, c: Element) -> Matrix { A.join(&scalar_beside(cx, A, &c)?)? }
    fn "|"(cx, c: Element, A: &Matrix) -> Matrix { scalar_beside(cx, A, &c)?.join(A)? }
    fn "|"(_, f: &Element, g: Element) -> Matrix { Matrix::scalar(f, 1)?.join(&Matrix::scalar(&g, 1)?)? }
    fn "||"(_, A: &Matrix, B: &Matrix) -> Matrix { A.stack(B)? }
    fn "||"(cx, A: &Matrix, c: Element) -> Matrix { A.stack(&scalar_below(cx, A, &c)?)? }
    fn "||"(cx, c: Element, A: &Matrix) -> Matrix { scalar_below(cx, A, &c)?.stack(A)? }
    fn "||"(_, f: &Element, g: Element) -> Matrix { Matrix::scalar(f, 1)?.stack(&Matrix::scalar(&g, 1)?)? }
    fn "++"(_, f: &Element, g: Element) -> Matrix { Matrix::scalar(f, 1)?.direct_sum(&Matrix::scalar(&g, 1)?)? }
    fn flatten(_, M: &Matrix) -> Matrix {
        let Grading { target, source, degree } = M.grading();
        let source = source.iter().flat_map(|column| target.iter().map(move |row| column - row)).collect();
        let grading = Grading { target: vec![Multidegree::zero(M.ring())], source, degree: degree.clone() };
        Matrix::row(M.ring(), M.kernel().transpose().entries().to_vec()).graded(grading)
    }
    fn sort(
        _, M: &Matrix; DegreeOrder: Option<Direction> = None, MonomialOrder: Direction = Direction::Ascending
    ) -> Matrix {
        M.with_columns(M.sorted_columns(DegreeOrder, MonomialOrder))?
    }
    fn rsort(
        _, M: &Matrix; DegreeOrder: Option<Direction> = None, MonomialOrder: Direction = Direction::Ascending
    ) -> Matrix {
        M.with_columns(M.sorted_columns(DegreeOrder, MonomialOrder).into_iter().rev())?
    }

    /// The numbers of the columns, in the order that `sort` puts them in.
    ///
    /// > R = QQ[x,y]; sortColumns matrix {{x^2, y, x}}
    fn sortColumns(
        _, M: &Matrix; DegreeOrder: Option<Direction> = None, MonomialOrder: Direction = Direction::Ascending
    ) -> List<usize> {
        M.sorted_columns(DegreeOrder, MonomialOrder).into()
    }

    /// The matrix of the given rows and columns, numbered from 0. An omitted list means all.
    ///
    /// > submatrix(matrix {{1, 2, 3}, {4, 5, 6}}, {1}, {0, 2})
    fn submatrix(_, M: &Matrix, rows: Selection, columns: Selection) -> Matrix { M.select(&rows, &columns)? }
    fn submatrix(_, M: &Matrix, columns: Selection) -> Matrix { M.select(&Selection::ALL, &columns)? }

    /// The matrix without the given rows and columns.
    ///
    /// > submatrix'(matrix {{1, 2, 3}, {4, 5, 6}}, {1}, {0})
    fn "submatrix'"(_, M: &Matrix, rows: Selection, columns: Selection) -> Matrix {
        M.submatrix(&rows.others(M.rows()), &columns.others(M.columns()))?
    }
    fn "submatrix'"(_, M: &Matrix, columns: Selection) -> Matrix { M.with_columns(columns.others(M.columns()))? }

    /// The matrix without its zero columns.
    ///
    /// > compress matrix {{1, 0, 2}}
    fn compress(_, M: &Matrix) -> Matrix { M.without_zero_columns()? }

    /// The same entries, taken column by column, in a matrix with the given target and source.
    ///
    /// > reshape(ZZ^2, ZZ^2, matrix {{1, 2, 3, 4}})
    fn reshape(_, target: &Module, source: &Module, M: &Matrix) -> Matrix {
        let (rows, columns) = (target.free_degrees()?.len(), source.free_degrees()?.len());
        if rows * columns != M.entries().len() {
            bail!(
                "the {} entries of a {} matrix do not fill a {rows} by {columns} matrix",
                M.entries().len(),
                M.shape()
            );
        }
        let entries = poly::Matrix::new(columns, rows, M.kernel().transpose().entries().to_vec()).transpose();
        between(M.with_kernel(entries), target, source)?
    }
}
