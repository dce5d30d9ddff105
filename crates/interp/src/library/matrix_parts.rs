//! Taking matrices apart and putting them together.

use gbs_kernel::poly;

use super::leading::leading_row;
use super::lists::{position, spliced};
use super::matrix_arithmetic::{build, scalar};
use super::modules::Module;
use crate::declare::Parameter;
use crate::prelude::*;

/// Some rows or columns by number; null means all, or for `submatrix'` none.
pub(super) struct Selection(Option<Vec<i64>>);

impl Parameter<'_> for Selection {
    fn describe() -> String {
        "List".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let numbers = || spliced(value.as_items()?, true).ok()?.iter().map(Value::as_i64).collect::<Option<_>>();
        if value.is_null() { Some(Selection(None)) } else { numbers().map(|numbers| Selection(Some(numbers))) }
    }
}

impl Selection {
    pub(super) const ALL: Self = Self(None);

    fn among(&self, count: usize) -> Result<Vec<usize>> {
        self.0
            .as_ref()
            .map_or_else(|| Ok((0..count).collect()), |numbers| numbers.iter().map(|&i| position(i, count)).collect())
    }

    fn others(&self, count: usize) -> Vec<usize> {
        (0..count).filter(|&index| self.0.as_ref().is_none_or(|numbers| !numbers.contains(&(index as i64)))).collect()
    }
}

impl Matrix {
    pub(super) fn entry(&self, (row, column): (i64, i64)) -> Result<Element> {
        let place = (position(row, self.rows())?, position(column, self.columns())?);
        Ok(Element { ring: self.ring().clone(), polynomial: self.kernel()[place].clone() })
    }

    pub(super) fn select(&self, rows: &Selection, columns: &Selection) -> Result<Matrix> {
        let (rows, columns) = (rows.among(self.rows())?, columns.among(self.columns())?);
        build(self.ring(), rows.len(), columns.len(), |row, column| self.kernel()[(rows[row], columns[column])].clone())
    }

    pub(super) fn with_columns(&self, columns: &[usize]) -> Matrix {
        self.with_kernel(self.kernel().submatrix(&Vec::from_iter(0..self.rows()), columns))
    }

    /// This matrix with another on its right.
    pub(super) fn join(&self, other: &Matrix) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        if a.rows() != b.rows() {
            bail!("matrices side by side need the same number of rows, but these are {} and {}", a.shape(), b.shape());
        }
        check_length(a.entries().len() + b.entries().len())?;
        Ok(a.with_kernel(a.kernel().beside(b.kernel())))
    }

    fn stack(&self, other: &Matrix) -> Result<Matrix> {
        if self.columns() != other.columns() {
            bail!(
                "stacked matrices need the same number of columns, but these are {} and {}",
                self.shape(),
                other.shape()
            );
        }
        Ok(self.transpose().join(&other.transpose())?.transpose())
    }

    /// The columns in ascending order of leading term.
    fn sorted_columns(&self) -> Vec<usize> {
        let lead = |column: usize| leading_row(self, column).map(|row| (&self.kernel()[(row, column)], row));
        let mut columns = Vec::from_iter(0..self.columns());
        columns.sort_by(|&a, &b| match lead(a).zip(lead(b)) {
            Some(((f, i), (g, j))) => self.ring().compare(f, g).then(i.cmp(&j)),
            None => std::cmp::Ordering::Equal,
        });
        columns
    }
}

/// `M_(i,j)` is an entry, whereas `M_{i,j}` is two columns.
pub(super) struct Place(pub (i64, i64));

impl Parameter<'_> for Place {
    fn describe() -> String {
        "(ZZ, ZZ)".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        matches!(value, Value::Sequence(_)).then(|| Parameter::accept(value).map(Place))?
    }
}

builtin! {
    fn "_"(_, M: &Matrix, place: Place) -> Element { M.entry(place.0)? }
    fn "_"(_, M: &Matrix, columns: Selection) -> Matrix { M.select(&Selection::ALL, &columns)? }
    fn "^"(_, M: &Matrix, rows: Selection) -> Matrix { M.select(&rows, &Selection::ALL)? }
    fn "|"(_, A: &Matrix, B: &Matrix) -> Matrix { A.join(B)? }
    fn "|"(_, A: &Matrix, c: Element) -> Matrix { A.join(&scalar(&c, A.rows())?)? }
    fn "|"(_, c: Element, A: &Matrix) -> Matrix { scalar(&c, A.rows())?.join(A)? }
    fn "|"(_, f: &Element, g: Element) -> Matrix { scalar(f, 1)?.join(&scalar(&g, 1)?)? }
    fn "||"(_, A: &Matrix, B: &Matrix) -> Matrix { A.stack(B)? }
    fn "||"(_, A: &Matrix, c: Element) -> Matrix { A.stack(&scalar(&c, A.columns())?)? }
    fn "||"(_, c: Element, A: &Matrix) -> Matrix { scalar(&c, A.columns())?.stack(A)? }
    fn "||"(_, f: &Element, g: Element) -> Matrix { scalar(f, 1)?.stack(&scalar(&g, 1)?)? }
    fn flatten(_, M: &Matrix) -> Matrix { Matrix::row(M.ring(), M.kernel().transpose().entries().to_vec()) }
    fn sort(_, M: &Matrix) -> Matrix { M.with_columns(&M.sorted_columns()) }
    fn rsort(_, M: &Matrix) -> Matrix { M.with_columns(&Vec::from_iter(M.sorted_columns().into_iter().rev())) }

    /// The numbers of the columns, in the order that `sort` puts them in.
    ///
    /// > R = QQ[x,y]; sortColumns matrix {{x^2, y, x}}
    fn sortColumns(_, M: &Matrix) -> Vec<usize> { M.sorted_columns() }

    /// The matrix of the given rows and columns, numbered from 0. An omitted list means all.
    ///
    /// > submatrix(matrix {{1, 2, 3}, {4, 5, 6}}, {1}, {0, 2})
    fn submatrix(_, M: &Matrix, rows: Selection, columns: Selection) -> Matrix { M.select(&rows, &columns)? }
    fn submatrix(_, M: &Matrix, columns: Selection) -> Matrix { M.select(&Selection::ALL, &columns)? }

    /// The matrix without the given rows and columns.
    ///
    /// > submatrix'(matrix {{1, 2, 3}, {4, 5, 6}}, {1}, {0})
    fn "submatrix'"(_, M: &Matrix, rows: Selection, columns: Selection) -> Matrix {
        M.with_kernel(M.kernel().submatrix(&rows.others(M.rows()), &columns.others(M.columns())))
    }
    fn "submatrix'"(_, M: &Matrix, columns: Selection) -> Matrix { M.with_columns(&columns.others(M.columns())) }

    /// The matrix without its zero columns.
    ///
    /// > compress matrix {{1, 0, 2}}
    fn compress(_, M: &Matrix) -> Matrix {
        M.with_columns(&Vec::from_iter(
            (0..M.columns()).filter(|&column| !M.kernel().column(column).iter().all(Polynomial::is_zero)),
        ))
    }

    /// The same entries, taken column by column, in a matrix with the given target and source.
    ///
    /// > reshape(ZZ^2, ZZ^2, matrix {{1, 2, 3, 4}})
    fn reshape(_, target: &Module, source: &Module, M: &Matrix) -> Matrix {
        let (rows, columns) = (target.free_rank()?, source.free_rank()?);
        if rows * columns != M.entries().len() {
            bail!(
                "the {} entries of a {} matrix do not fill a {rows} by {columns} matrix",
                M.entries().len(),
                M.shape()
            );
        }
        M.with_kernel(poly::Matrix::new(columns, rows, M.kernel().transpose().entries().to_vec()).transpose())
    }
}
