//! Determinants, minors, rank, inverses and linear systems.

use gbs_kernel::field::Domain;
use gbs_kernel::ideal::ColumnSpan;
use gbs_kernel::poly;

use super::mutable::AnyMatrix;
use crate::algebra::Grading;
use crate::declare::Parameter;
use crate::library::collections::combinatorics::combinations;
use crate::prelude::*;

/// A solution X of A·X = B, for matrices of constants over a field.
fn solve(cx: &Interpreter, ring: &poly::Ring, a: &poly::Matrix, b: &poly::Matrix) -> Result<Option<poly::Matrix>> {
    check_length(a.columns().saturating_mul(b.columns()))?;
    let (reduced, pivots) = ring.reduced_row_echelon_form(&a.beside(b), cx.watch())?;
    let entry = |unknown: usize, column: usize| {
        pivots.binary_search(&unknown).map_or(Polynomial::ZERO, |row| reduced[(row, a.columns() + column)].clone())
    };
    Ok(pivots.iter().all(|&pivot| pivot < a.columns()).then(|| poly::Matrix::from_fn(a.columns(), b.columns(), entry)))
}

/// The inverse; for a matrix that is not square, a right inverse.
pub(super) fn inverse(cx: &Interpreter, matrix: &Matrix) -> Result<Matrix> {
    let (ring, is_integral) = (matrix.ring(), !matrix.ring().domain().is_field());
    let kernel = if is_integral { &ring.kernel().with_domain(Domain::Rationals) } else { ring.kernel() };
    check_length(matrix.rows().saturating_pow(2))?;
    let identity = poly::Matrix::scalar(matrix.rows(), &kernel.one());
    let determinant = || Ok::<_, Error>(ring.element(ring.kernel().determinant(matrix.kernel(), cx.watch())?));
    let is_square = matrix.rows() == matrix.columns();
    let found = if matrix.entries().iter().all(Polynomial::is_constant) {
        solve(cx, kernel, matrix.kernel(), &identity)?
    } else if is_square && ring.relations().is_none() && !determinant()?.polynomial.is_constant() {
        None
    } else {
        let relations = &ring.relation_ideal().reordered(kernel);
        let (quotient, remainder) = ColumnSpan { matrix: matrix.kernel(), relations }.divide(&identity, cx.watch())?;
        remainder.is_zero().then_some(quotient)
    };
    let fits = |inverse: &poly::Matrix| {
        inverse.entries().iter().flat_map(Polynomial::coefficients).all(|c| c.as_integer().is_some())
    };
    if let Some(inverse) = found.filter(|inverse| !is_integral || fits(inverse)) {
        let Grading { target, source, degree } = matrix.grading().clone();
        return Ok(matrix.with_kernel(inverse).graded(Grading { target: source, source: target, degree: -&degree }));
    }
    matrix.square("an inverse")?;
    let determinant = determinant()?;
    let error = Error::new(format!(
        "the matrix has no inverse over {}: its determinant is {}",
        ring.shown(),
        Value::from(determinant.clone()).brief()
    ));
    Err(match ring {
        _ if determinant.is_zero() || ring.relations().is_some() => error,
        _ if ring.is_numbers() => error.hint("`inverse sub(M, QQ)` allows fractions"),
        _ => error.hint("`inverse sub(M, frac ring M)` allows fractions"),
    })
}

fn exterior_power(cx: &Interpreter, size: i64, matrix: &Matrix) -> Result<poly::Matrix> {
    Ok(matrix.ring().kernel().exterior_power(matrix.kernel(), size.max(0) as usize, cx.watch())?)
}

/// The degrees of an exterior power of a free module.
fn exterior_degrees(cx: &Interpreter, size: usize, ring: &Ring, degrees: &[Multidegree]) -> Result<Vec<Multidegree>> {
    let sum = |chosen: Vec<usize>| chosen.iter().fold(Multidegree::zero(ring), |sum, &i| &sum + &degrees[i]);
    Ok(combinations(cx, degrees.len(), size)?.map(sum).collect())
}

pub(super) fn solve_system(cx: &Interpreter, a: &Matrix, b: &Matrix) -> Result<Option<Matrix>> {
    let (a, b) = a.beside(b)?;
    if a.rows() != b.rows() {
        bail!("the matrix has {} rows, but the right-hand side has {}", a.rows(), b.rows());
    }
    let ring = if a.ring().is_numbers() { Ring::rationals() } else { a.ring().clone() };
    Ok(solve(cx, ring.kernel(), a.kernel(), b.kernel())?.map(|solution| Matrix::new(&ring, solution)))
}

builtin! {
    /// The determinant of a square matrix.
    ///
    /// > R = QQ[a..d]; det matrix {{a, b}, {c, d}}
    #[ignores(Strategy)]
    fn determinant | det(cx, M: AnyMatrix) -> Element {
        M.0.square("a determinant")?;
        M.0.ring().element(M.0.ring().kernel().determinant(M.0.kernel(), cx.watch())?)
    }

    /// The rank of a matrix over the field of fractions of its ring, or the rank of a module.
    ///
    /// > R = QQ[x,y]; rank matrix {{x, y}, {x^2, x*y}}
    fn rank(cx, M: AnyMatrix) -> usize { M.0.on_span(|span| span.rank(cx.watch()))? }

    /// The inverse of a matrix over its own ring. `M^-1` is the same.
    ///
    /// > inverse matrix(QQ, {{1, 2}, {3, 4}})
    fn inverse(cx, M: &Matrix) -> Matrix { inverse(cx, M)? }

    /// The ideal of the determinants of all square submatrices of one size.
    ///
    /// > R = QQ[a..f]; minors(2, genericMatrix(R, a, 2, 3))
    #[ignores(Strategy)]
    fn minors(cx, size: i64, M: &Matrix; Limit: Option<&Value> = None) -> Ideal {
        let minors = M.with_kernel(exterior_power(cx, size, M)?.transpose());
        let nonzero = minors.entries().iter().filter(|minor| !minor.is_zero()).cloned();
        Ideal::new(M.ring(), nonzero.take(Limit.and_then(usize::accept).unwrap_or(usize::MAX)).collect())
    }

    /// The matrix of all minors of one size.
    ///
    /// > exteriorPower(2, matrix {{1, 2, 3}, {4, 5, 6}})
    #[ignores(Strategy)]
    fn exteriorPower(cx, size: usize, M: &Matrix) -> Matrix {
        let Grading { target, source, degree } = M.grading();
        let [target, source] = [target, source].map(|degrees| exterior_degrees(cx, size, M.ring(), degrees));
        let degree = Multidegree(degree.0.iter().map(|entry| entry * Integer::from(size)).collect());
        M.with_kernel(exterior_power(cx, size as i64, M)?).graded(Grading { target: target?, source: source?, degree })
    }
    fn exteriorPower(cx, size: usize, F: &Module) -> Module {
        Module::free(F.ring(), exterior_degrees(cx, size, F.ring(), F.free_degrees()?)?)
    }

    /// The reduced row echelon form of a matrix over a field.
    ///
    /// > reducedRowEchelonForm matrix(QQ, {{1, 2, 3}, {2, 4, 7}})
    fn reducedRowEchelonForm(cx, M: &Matrix) -> Matrix {
        if *M.ring() == Ring::integers() {
            return Err(Error::new("row reduction needs a field, and ZZ is none")
                .hint("use `sub(M, QQ)`, or write `matrix(QQ, ...)`"));
        }
        M.with_kernel(M.ring().kernel().reduced_row_echelon_form(M.kernel(), cx.watch())?.0)
    }

    fn solve(cx, A: &Matrix, B: &Matrix) -> Option<Matrix> { solve_system(cx, A, B)? }
}
