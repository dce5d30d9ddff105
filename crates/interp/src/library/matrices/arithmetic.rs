//! The operators on matrices.

use super::linear_algebra::{inverse, inverse_of_map};
use crate::prelude::*;

/// Applies an operator to each entry and a scalar.
fn entrywise(cx: &mut Interpreter, operator: Operator, matrix: &Matrix, c: Element) -> Result<Matrix> {
    let c = Value::from(c);
    let matrix = if operator == Operator::Divide { matrix } else { matrix.require_own_entries()? };
    let values = watched(matrix.table().iter().flatten().map(|entry| cx.binary(operator, entry, &c)))?;
    let entries: Vec<Element> = values.iter().filter_map(Element::from_value).collect();
    let ring = matrix.ring().holding(&entries)?;
    Ok(matrix.with_entries(&ring, ring.promote_all(&entries)?))
}

fn plus_scalar(cx: &Interpreter, matrix: &Matrix, c: &Element) -> Result<Matrix> {
    if c.is_zero() {
        return Ok(matrix.clone());
    }
    matrix.by(GradedMatrix::plus, &Matrix::scalar(c, matrix.square("adding a scalar")?)?, cx.watch())
}

builtin! {
    fn "+"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.columnwise(GradedMatrix::plus, B, cx.watch())? }
    fn "+"(cx, A: &Matrix, c: Element) -> Matrix { plus_scalar(cx, A, &c)? }
    fn "+"(cx, c: Element, A: &Matrix) -> Matrix { plus_scalar(cx, A, &c)? }
    fn "+"(_, A: &Matrix) -> Matrix { A.clone() }
    fn "-"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.columnwise(GradedMatrix::minus, B, cx.watch())? }
    fn "-"(cx, A: &Matrix, c: Element) -> Matrix { plus_scalar(cx, A, &c.negated())? }
    fn "-"(cx, c: Element, A: &Matrix) -> Matrix { plus_scalar(cx, &A.with(A.negated(cx.watch())?), &c)? }
    fn "-"(cx, A: &Matrix) -> Matrix { A.with(A.negated(cx.watch())?) }
    fn "*"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.times(B, cx.watch())? }
    fn "*"(cx, A: &Matrix, c: Element) -> Matrix { A.scaled(&c, cx.watch())? }
    fn "*"(cx, c: Element, A: &Matrix) -> Matrix { A.scaled(&c, cx.watch())? }
    fn "/"(cx, A: &Matrix, c: Element) -> Matrix { entrywise(cx, Operator::Divide, A, c)? }
    fn "//"(cx, A: &Matrix, c: Element) -> Matrix {
        let c = c.against(A.ring())?;
        let quotient = entrywise(cx, Operator::Quotient, A, c.clone())?;
        let ring = quotient.ring();
        let lost = ring.graded().degree(&ring.promote(&c)?).unwrap_or_else(|| ring.graded().zero_degree());
        quotient.with(quotient.with_degree(quotient.degree() - &lost))
    }
    fn "%"(cx, A: &Matrix, c: Element) -> Matrix { entrywise(cx, Operator::Remainder, A, c.against(A.ring())?)? }
    fn "^"(cx, A: &Matrix, n: &Integer) -> Map {
        if !A.has_free_target() {
            let base = if n.is_negative() { inverse_of_map(cx, &A.clone().into())? } else { A.clone().into() };
            return Ok(base.with(base.power(n, cx.watch())?).into());
        }
        A.square("a power")?;
        let base = if n.is_negative() { inverse(cx, A)? } else { A.clone() };
        A.with(base.power(n, cx.watch())?).into()
    }
    fn "**"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.by(GradedMatrix::tensor, B, cx.watch())? }
    fn "**"(cx, A: &Matrix, c: Element) -> Matrix { A.by(GradedMatrix::tensor, &c.into(), cx.watch())? }
    fn "**"(cx, c: Element, A: &Matrix) -> Matrix { Matrix::from(c).by(GradedMatrix::tensor, A, cx.watch())? }
    fn transpose(_, A: &Matrix) -> Matrix { A.with(A.require_own_entries()?.transpose()) }
    fn isHomogeneous(_, A: Map) -> bool { A.is_homogeneous() }
    fn degree(_, A: &Matrix) -> Multidegree { A.degree().clone() }
    fn degrees(_, A: &Matrix) -> Value { vec![A.target_degrees().to_vec(), A.source_degrees().to_vec()].into() }

    /// The sum of the diagonal entries of a square matrix.
    ///
    /// > trace matrix {{1, 2}, {3, 4}}
    fn trace(cx, A: &Matrix) -> Element { A.ring().element(A.require_own_entries()?.trace(cx.watch())?) }
}
