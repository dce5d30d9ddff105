//! Generic, diagonal and Jacobian matrices.

use crate::argument::Generated;
use crate::library::rings::quotients::defining_ideal;
use crate::prelude::*;

#[derive(Clone, Copy)]
enum Pattern {
    /// With so many columns.
    General(usize),
    Symmetric,
    Skew,
}

/// A matrix of consecutive variables, from `first` or else from the ring's first.
fn generic(ring: &Ring, first: Option<&Element>, rows: usize, pattern: Pattern) -> Result<Matrix> {
    let start = first.map_or(Ok(0), |first| ring.index_of(first))?;
    let above = check_length(rows)? * rows.saturating_sub(1) / 2;
    let (columns, needed) = match pattern {
        Pattern::General(columns) => (columns, rows.saturating_mul(columns)),
        Pattern::Symmetric => (rows, above + rows),
        Pattern::Skew => (rows, above),
    };
    let available = ring.variable_count().saturating_sub(start);
    if needed > available {
        bail!("this matrix needs {needed} variables, but only {available} are there to use");
    }
    let variable = |index: usize| ring.kernel().variable(start + index);
    Matrix::from_fn(ring, rows, columns, |row, column| {
        let (i, j) = (row.min(column), row.max(column));
        match pattern {
            Pattern::General(_) => variable(column * rows + row),
            Pattern::Symmetric => variable(i * rows + j - i * (i + 1) / 2),
            Pattern::Skew if i == j => Polynomial::ZERO,
            Pattern::Skew => {
                let entry = variable(i * rows + j - (i + 1) * (i + 2) / 2);
                if row < column { entry } else { ring.kernel().neg(&entry) }
            }
        }
    })
}

fn diagonal(ring: Option<&Ring>, shape: Option<(usize, usize)>, entries: &[Element]) -> Result<Matrix> {
    let ring = ring.cloned().map_or_else(|| unify(entries).map(|(ring, _)| ring), Ok)?;
    let (entries, (rows, columns)) = (ring.promote_all(entries)?, shape.unwrap_or((entries.len(), entries.len())));
    if entries.len() > rows.min(columns) {
        bail!("{} entries do not fit on the diagonal of a {rows} by {columns} matrix", entries.len());
    }
    Matrix::from_fn(&ring, rows, columns, |row, column| {
        entries.get(row).filter(|_| row == column).cloned().unwrap_or_default()
    })
}

fn jacobian(cx: &Interpreter, row: &Matrix) -> Result<Matrix> {
    Ok(row.with(row.jacobian(cx.watch())?))
}

builtin! {
    /// A matrix filled, column by column, with the ring's variables from `x` on.
    ///
    /// > R = QQ[a..f]; genericMatrix(R, a, 2, 3)
    fn genericMatrix(_, R: &Ring, x: &Element, rows: usize, columns: usize) -> Matrix {
        generic(R, Some(x), rows, Pattern::General(columns))?
    }
    fn genericMatrix(_, R: &Ring, rows: usize, columns: usize) -> Matrix {
        generic(R, None, rows, Pattern::General(columns))?
    }

    /// A symmetric matrix of the ring's variables from `x` on.
    ///
    /// > R = QQ[a..f]; genericSymmetricMatrix(R, a, 3)
    fn genericSymmetricMatrix(_, R: &Ring, x: &Element, n: usize) -> Matrix {
        generic(R, Some(x), n, Pattern::Symmetric)?
    }
    fn genericSymmetricMatrix(_, R: &Ring, n: usize) -> Matrix { generic(R, None, n, Pattern::Symmetric)? }

    /// A skew-symmetric matrix of the ring's variables from `x` on.
    ///
    /// > R = QQ[a..c]; genericSkewMatrix(R, a, 3)
    fn genericSkewMatrix(_, R: &Ring, x: &Element, n: usize) -> Matrix { generic(R, Some(x), n, Pattern::Skew)? }
    fn genericSkewMatrix(_, R: &Ring, n: usize) -> Matrix { generic(R, None, n, Pattern::Skew)? }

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
