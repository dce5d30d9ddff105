//! Determinants, minors, rank, inverses and linear systems.

use super::mutable::AnyMatrix;
use crate::library::polynomials::warnings::announced;
use crate::prelude::*;

/// The inverse; for a matrix that is not square, a right inverse.
pub(super) fn inverse(cx: &Interpreter, matrix: &Matrix) -> Result<Matrix> {
    check_length(matrix.rows().saturating_pow(2))?;
    if let Some(inverse) = matrix.require_free_target()?.inverse(cx.watch())? {
        return Ok(matrix.with(inverse));
    }
    matrix.square("an inverse")?;
    let (ring, determinant) = (matrix.ring(), matrix.determinant(cx.watch())?);
    let shown = ring.element(determinant.clone()).brief();
    let error = error!("the matrix has no inverse over {}: its determinant is {shown}", ring.shown());
    Err(match ring {
        _ if determinant.is_zero() || ring.relations().is_some() => error,
        _ if ring.is_numbers() => error.hint("`inverse sub(M, QQ)` allows fractions"),
        _ => error.hint("`inverse sub(M, frac ring M)` allows fractions"),
    })
}

pub(crate) fn inverse_of_map(cx: &Interpreter, map: &Map) -> Result<Map> {
    let inverse = map.inverse(cx.watch())?.map(|inverse| map.with(inverse));
    inverse.ok_or_else(|| error!("this map has no inverse"; hint: "it has one if `ker f` and `coker f` are both 0"))
}

pub(super) fn solve_system(cx: &Interpreter, a: &Matrix, b: &Matrix) -> Result<Option<Matrix>> {
    let (a, b) = a.require_free_target()?.beside(b)?;
    let ring = if a.ring().is_numbers() { &Ring::rationals() } else { a.ring() };
    check_length(a.columns().saturating_mul(b.columns()))?;
    Ok(a.promote(ring)?.solve(&*b.promote(ring)?, cx.watch())?.map(|solution| ring.naming(solution)))
}

pub(crate) fn rank_value(rank: Rational) -> Value {
    if rank.is_integer() { rank.numerator().clone().into() } else { rank.into() }
}

builtin! {
    /// The determinant of a square matrix.
    ///
    /// > R = QQ[a..d]; det matrix {{a, b}, {c, d}}
    #[ignores(Strategy)]
    fn determinant | det(cx, M: AnyMatrix) -> Element {
        M.0.ring().element(M.0.require_own_entries()?.determinant(cx.watch())?)
    }

    /// The rank of a matrix or a module over the field of fractions of its ring. If the ring has zero divisors, it is
    /// the average over the ring's largest components, weighted by their degrees, and may be a fraction.
    ///
    /// > R = QQ[x,y]; rank matrix {{x, y}, {x^2, x*y}}
    fn rank(cx, M: AnyMatrix) -> Value { rank_value(M.0.rank(cx.watch())?) }

    /// The inverse of a matrix over its own ring. `M^-1` is the same.
    ///
    /// > inverse matrix(QQ, {{1, 2}, {3, 4}})
    fn inverse(cx, M: &Matrix) -> Map {
        if M.has_free_target() { inverse(cx, M)?.into() } else { inverse_of_map(cx, &M.clone().into())? }
    }

    /// The ideal of the determinants of all square submatrices of one size. `Limit => n` keeps the first n.
    ///
    /// > R = QQ[a..f]; minors(2, genericMatrix(R, a, 2, 3))
    #[ignores(Strategy)]
    fn minors(cx, size: i64, M: &Matrix; Limit: Limit = Limit::NONE) -> Ideal {
        let mut minors = M.minors(size.max(0) as usize, cx.watch())?;
        minors.truncate(Limit.most);
        announced(cx, Ideal::new(M.ring(), minors))
    }

    /// An exterior power of a module or a map. For a matrix, it holds all minors of one size.
    ///
    /// > exteriorPower(2, matrix {{1, 2, 3}, {4, 5, 6}})
    #[ignores(Strategy)]
    fn exteriorPower(cx, size: usize, M: Map) -> Map { M.with(M.exterior_power(size, cx.watch())?) }

    /// The reduced row echelon form of a matrix over a field.
    ///
    /// > reducedRowEchelonForm matrix(QQ, {{1, 2, 3}, {2, 4, 7}})
    fn reducedRowEchelonForm(cx, M: &Matrix) -> Matrix {
        ensure!(*M.ring() != Ring::integers(), "row reduction needs a field, and ZZ is none";
            hint: "use `sub(M, QQ)`, or write `matrix(QQ, ...)`");
        Matrix::new(M.ring(), M.ring().kernel().reduced_row_echelon_form(M.plain(), cx.watch())?.0)
    }

    fn solve(cx, A: &Matrix, B: &Matrix) -> Option<Matrix> { solve_system(cx, A, B)? }
}
