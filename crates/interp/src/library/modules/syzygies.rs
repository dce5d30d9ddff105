//! Relations among the columns of a matrix, and writing other columns in terms of them.

use crate::algebra::{Grading, GroebnerBasis};
use crate::argument::Generated;
use crate::declare::Parameter;
use crate::prelude::*;

/// Columns, given as a matrix, as the image of one, or as the generators that a Gröbner basis was computed from.
struct Columns(Matrix);

impl Parameter<'_> for Columns {
    const BREADTH: f32 = 3.0;

    fn describe() -> String {
        "Matrix".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        match (value.as_object::<GroebnerBasis>(), value.as_object::<Module>()) {
            (Some(basis), _) => Some(basis.ideal.row()),
            (_, Some(module)) => module.generators().ok().filter(|_| !module.has_relations()),
            _ => value.as_object().cloned(),
        }
        .map(Columns)
    }
}

fn basis(cx: &Interpreter, matrix: &Matrix) -> Result<Matrix> {
    matrix.require_usual_row_order()?;
    Ok(matrix.with_kernel(matrix.on_span(|span| span.basis(cx.watch()))?).onto(&matrix.grading().target))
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

fn divide(cx: &Interpreter, dividend: &Matrix, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
    let (dividend, divisor) = same_height(dividend, divisor)?;
    let (quotient, remainder) = divisor.on_span(|span| span.divide(dividend.kernel(), cx.watch()))?;
    let (above, below) = (dividend.grading().clone(), divisor.grading());
    let grading =
        Grading { target: below.source.clone(), source: above.source.clone(), degree: &above.degree - &below.degree };
    Ok((divisor.with_kernel(quotient).graded(grading), divisor.with_kernel(remainder).graded(above)))
}

builtin! {
    fn "//"(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn "//"(cx, f: Element, B: Columns) -> Matrix { divide(cx, &Matrix::scalar(&f, B.0.rows())?, &B.0)?.0 }
    fn "//"(_, _f: &Value, _I: &Ideal) -> () {
        let error = Error::new("`//` divides by a matrix, not by an ideal");
        Err(error.hint("`f // gens I` gives the cofactors of the generators"))?
    }
    fn "%"(cx, A: &Matrix, B: Except<Columns, Generated>) -> Matrix {
        let (dividend, divisor) = same_height(A, &B.0)?;
        divisor.require_usual_row_order()?;
        divisor.remainders(&dividend, cx.watch())?
    }
    fn quotient(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn quotientRemainder(cx, A: &Matrix, B: Columns) -> (Matrix, Matrix) { divide(cx, A, &B.0)? }
    fn gb(cx, M: Except<Columns, Generated>) -> Module {
        M.0.target().ambient().generated_by(basis(cx, &M.0)?)
    }
    fn groebnerBasis(cx, M: Except<Columns, Generated>) -> Matrix { basis(cx, &M.0)? }

    /// A matrix whose columns generate all relations among the columns of `M`; as few as possible
    /// if `M` is homogeneous.
    ///
    /// > R = QQ[x,y,z]; syz matrix {{x*y, y*z, x*z}}
    fn syz(cx, M: Columns) -> Matrix { M.0.syzygies(cx.watch())? }

    /// The matrix that takes the generators of an ideal to its Gröbner basis.
    ///
    /// > R = QQ[x,y]; I = ideal(x^2 - y, x*y - 1); gens I * getChangeMatrix gb(I, ChangeMatrix => true) == gens gb I
    fn getChangeMatrix(cx, G: &GroebnerBasis) -> Matrix {
        let (ring, ideal) = (G.ideal.ring(), &G.ideal);
        divide(cx, &Matrix::row(ring, ideal.basis(cx.watch())?), &ideal.row())?.0
    }
}
