//! Relations among the columns of a matrix, and writing other columns in terms of them.

use gbs_kernel::discrete::integer_kernel;
use gbs_kernel::ideal::ColumnSpan;

use super::matrix_arithmetic::scalar;
use super::modules::Module;
use crate::algebra::GroebnerBasis;
use crate::declare::Parameter;
use crate::prelude::*;

/// Columns, given as a matrix, as the image of one, or as the generators that a Gröbner basis was computed from.
struct Columns(Matrix);

impl Parameter<'_> for Columns {
    fn describe() -> String {
        "Matrix".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        match (value.as_object::<GroebnerBasis>(), value.as_object::<Module>()) {
            (Some(basis), _) => Some(Matrix::row(basis.ideal.ring(), basis.ideal.generators().to_vec())),
            (_, Some(Module::Image(matrix))) => Some(matrix.clone()),
            _ => value.as_object().cloned(),
        }
        .map(Columns)
    }
}

/// Does some work on the span of the columns, over the matrix's ring with its relations.
fn on_span<T>(matrix: &Matrix, work: impl FnOnce(ColumnSpan) -> gbs_kernel::Result<T>) -> Result<T> {
    Ok(work(ColumnSpan { matrix: matrix.kernel(), relations: &matrix.ring().relation_ideal() })?)
}

pub(super) fn syzygies(cx: &Session, matrix: &Matrix) -> Result<Matrix> {
    if *matrix.ring() == Ring::integers() {
        return Ok(matrix.with_kernel(integer_kernel(matrix.ring().kernel(), matrix.kernel(), cx.watch())?));
    }
    Ok(matrix.with_kernel(on_span(matrix, |span| span.syzygies(cx.watch()))?).with_row_degrees(matrix.column_degrees()))
}

pub(super) fn fewest_columns(cx: &Session, matrix: &Matrix) -> Result<Matrix> {
    Ok(matrix.with_kernel(on_span(matrix, |span| span.minimal_generators(cx.watch()))?))
}

fn basis(cx: &Session, matrix: &Matrix) -> Result<Matrix> {
    Ok(matrix.with_kernel(on_span(matrix, |span| span.basis(cx.watch()))?))
}

fn same_height(dividend: &Matrix, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
    if dividend.rows() != divisor.rows() {
        bail!(
            "a {} matrix cannot be divided by a {} matrix: they need the same number of rows",
            dividend.shape(),
            divisor.shape()
        );
    }
    dividend.beside(divisor)
}

fn divide(cx: &Session, dividend: &Matrix, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
    let (dividend, divisor) = same_height(dividend, divisor)?;
    let (quotient, remainder) = on_span(&divisor, |span| span.divide(dividend.kernel(), cx.watch()))?;
    Ok((divisor.with_kernel(quotient), divisor.with_kernel(remainder)))
}

builtin! {
    fn "//"(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn "//"(cx, f: Element, B: Columns) -> Matrix { divide(cx, &scalar(&f, B.0.rows())?, &B.0)?.0 }
    fn "//"(_, _f: &Value, _I: &Ideal) -> () {
        let error = Error::new("`//` divides by a matrix, not by an ideal");
        Err(error.hint("`f // gens I` gives the cofactors of the generators"))?
    }
    fn "%"(cx, A: &Matrix, B: Columns) -> Matrix {
        let (dividend, divisor) = same_height(A, &B.0)?;
        divisor.with_kernel(on_span(&divisor, |span| span.remainders(dividend.kernel(), cx.watch()))?)
    }
    fn quotient(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn quotientRemainder(cx, A: &Matrix, B: Columns) -> (Matrix, Matrix) { divide(cx, A, &B.0)? }
    fn kernel(cx, M: &Matrix) -> Module { Module::Image(syzygies(cx, M)?) }
    fn isInjective(cx, M: &Matrix) -> bool { syzygies(cx, M)?.columns() == 0 }
    fn gb(cx, M: Columns) -> Module { Module::Image(basis(cx, &M.0)?) }
    fn groebnerBasis(cx, M: Columns) -> Matrix { basis(cx, &M.0)? }

    /// A matrix whose columns generate all relations among the columns of `M`; as few as possible
    /// if `M` is homogeneous.
    ///
    /// > R = QQ[x,y,z]; syz matrix {{x*y, y*z, x*z}}
    fn syz(cx, M: Columns) -> Matrix { syzygies(cx, &M.0)? }

    /// The matrix that takes the generators of an ideal to its Gröbner basis.
    ///
    /// > R = QQ[x,y]; I = ideal(x^2 - y, x*y - 1); gens I * getChangeMatrix gb(I, ChangeMatrix => true) == gens gb I
    fn getChangeMatrix(cx, G: &GroebnerBasis) -> Matrix {
        let (ring, ideal) = (G.ideal.ring(), &G.ideal);
        divide(cx, &Matrix::row(ring, ideal.basis(cx.watch())?), &Matrix::row(ring, ideal.generators().to_vec()))?.0
    }
}
