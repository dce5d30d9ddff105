//! Generic, diagonal and Jacobian matrices.

use gbs_kernel::module::Pattern::{self, General, Skew, Symmetric};

use crate::library::rings::quotients::defining_ideal;
use crate::prelude::*;

/// A matrix of consecutive variables, from `first` or else from the ring's first.
fn generic(cx: &Interpreter, ring: &Ring, first: Option<&Element>, rows: usize, pattern: Pattern) -> Result<Matrix> {
    let first = first.map_or(Ok(0), |first| ring.index_of(first))?;
    Ok(ring.naming(GradedMatrix::generic(ring.graded(), first, check_length(rows)?, pattern, cx.watch())?))
}

fn diagonal(ring: Option<&Ring>, shape: Option<(usize, usize)>, entries: &[Element]) -> Result<Matrix> {
    let ring = ring.cloned().map_or_else(|| Ring::integers().holding(entries), Ok)?;
    let (entries, (rows, columns)) = (ring.promote_all(entries)?, shape.unwrap_or((entries.len(), entries.len())));
    let given = counted(entries.len(), "entry does", "entries do");
    ensure!(entries.len() <= rows.min(columns), "{given} not fit on the diagonal of a {rows} by {columns} matrix");
    Matrix::from_fn(&ring, rows, columns, |i, j| entries.get(i).filter(|_| i == j).cloned().unwrap_or_default())
}

fn jacobian(cx: &Interpreter, row: &Matrix) -> Result<Matrix> {
    Ok(row.with(row.jacobian(cx.watch())?))
}

builtin! {
    /// A matrix filled, column by column, with the ring's variables from `x` on.
    ///
    /// > R = QQ[a..f]; genericMatrix(R, a, 2, 3)
    fn genericMatrix(cx, R: &Ring, x: &Element, rows: usize, columns: usize) -> Matrix {
        generic(cx, R, Some(x), rows, General(columns))?
    }
    fn genericMatrix(cx, R: &Ring, rows: usize, columns: usize) -> Matrix {
        generic(cx, R, None, rows, General(columns))?
    }

    /// A symmetric matrix of the ring's variables from `x` on.
    ///
    /// > R = QQ[a..f]; genericSymmetricMatrix(R, a, 3)
    fn genericSymmetricMatrix(cx, R: &Ring, x: &Element, n: usize) -> Matrix { generic(cx, R, Some(x), n, Symmetric)? }
    fn genericSymmetricMatrix(cx, R: &Ring, n: usize) -> Matrix { generic(cx, R, None, n, Symmetric)? }

    /// A skew-symmetric matrix of the ring's variables from `x` on.
    ///
    /// > R = QQ[a..c]; genericSkewMatrix(R, a, 3)
    fn genericSkewMatrix(cx, R: &Ring, x: &Element, n: usize) -> Matrix { generic(cx, R, Some(x), n, Skew)? }
    fn genericSkewMatrix(cx, R: &Ring, n: usize) -> Matrix { generic(cx, R, None, n, Skew)? }

    /// The matrix with the given entries on its diagonal. A ring, and numbers of rows and columns, may come first.
    ///
    /// > diagonalMatrix {1, 2, 3}
    fn diagonalMatrix(_, L: Vec<Element>) -> Matrix { diagonal(None, None, &L)? }
    fn diagonalMatrix(_, R: &Ring, L: Vec<Element>) -> Matrix { diagonal(Some(R), None, &L)? }
    fn diagonalMatrix(_, rows: usize, columns: usize, L: Vec<Element>) -> Matrix {
        diagonal(None, Some((rows, columns)), &L)?
    }
    fn diagonalMatrix(_, R: &Ring, rows: usize, columns: usize, L: Vec<Element>) -> Matrix {
        diagonal(Some(R), Some((rows, columns)), &L)?
    }
    fn diagonalMatrix(_, M: &Matrix) -> Matrix {
        diagonal(Some(M.ring()), None, &M.ring().elements(M.plain().transpose().entries()))?
    }

    /// The matrix of partial derivatives, with a row for each variable and a column for each polynomial.
    ///
    /// > R = QQ[x,y]; jacobian ideal(x^2*y, x + y)
    fn jacobian(cx, I: Except<Generated, &Matrix>) -> Matrix { jacobian(cx, &I.0.row())? }
    fn jacobian(cx, f: &Element) -> Matrix { jacobian(cx, &f.lowered()?.into())? }
    fn jacobian(cx, R: &Ring) -> Matrix { jacobian(cx, &defining_ideal(R).row())?.promote(R)? }
    fn jacobian(cx, M: &Matrix) -> Value {
        let variables = M.with(Ideal::of_variables(M.ring()).row().transpose());
        cx.call_named("diff", &[variables.into(), M.clone().into()])?
    }
}
