//! The operators on matrices.

use crate::algebra::Grading;
use crate::library::rings::towers::is_graded;
use crate::prelude::*;

/// Applies an operator to each entry and a scalar.
fn entrywise(cx: &mut Interpreter, operator: Operator, matrix: &Matrix, c: Element) -> Result<Matrix> {
    let (c, mut entries) = (Value::from(c), Vec::new());
    for entry in matrix.ring().elements(matrix.entries()) {
        entries.extend(Element::from_value(&cx.binary(operator, &entry.into(), &c)?));
    }
    let ring = entries.iter().try_fold(matrix.ring().clone(), |ring, entry| Ring::common(&ring, &entry.ring))?;
    Ok(matrix.with_entries(&ring, ring.promote_all(&entries)?))
}

builtin! {
    fn "+"(_, A: &Matrix, B: &Matrix) -> Matrix { A.plus(B)? }
    fn "+"(_, A: &Matrix, c: Element) -> Matrix { A.plus_scalar(&c)? }
    fn "+"(_, c: Element, A: &Matrix) -> Matrix { A.plus_scalar(&c)? }
    fn "+"(_, A: &Matrix) -> Matrix { A.clone() }
    fn "-"(_, A: &Matrix, B: &Matrix) -> Matrix { A.plus(&B.negated())? }
    fn "-"(_, A: &Matrix, c: Element) -> Matrix { A.plus_scalar(&c.negated())? }
    fn "-"(_, c: Element, A: &Matrix) -> Matrix { A.negated().plus_scalar(&c)? }
    fn "-"(_, A: &Matrix) -> Matrix { A.negated() }
    fn "*"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.times(B, cx.watch())? }
    fn "*"(cx, A: &Matrix, c: Element) -> Matrix { A.scaled(&c, cx.watch())? }
    fn "*"(cx, c: Element, A: &Matrix) -> Matrix { A.scaled(&c, cx.watch())? }
    fn "/"(cx, A: &Matrix, c: Element) -> Matrix { entrywise(cx, Operator::Divide, A, c)? }
    fn "//"(cx, A: &Matrix, c: Element) -> Matrix {
        let quotient = entrywise(cx, Operator::Quotient, A, c.clone())?;
        let (ring, grading) = (quotient.ring(), quotient.grading().clone());
        let lost = Multidegree::of(ring, &ring.promote(&c)?).unwrap_or_else(|| Multidegree::zero(ring));
        quotient.graded(Grading { degree: &grading.degree - &lost, ..grading })
    }
    fn "%"(cx, A: &Matrix, c: Element) -> Matrix { entrywise(cx, Operator::Remainder, A, c)? }
    fn "^"(cx, A: &Matrix, n: &Integer) -> Matrix {
        A.square("a power")?;
        if n.is_negative() { super::linear_algebra::inverse(cx, A)? } else { A.clone() }.power(n, cx.watch())?
    }
    fn "++"(_, A: &Matrix, B: &Matrix) -> Matrix { A.direct_sum(B)? }
    fn "++"(_, A: &Matrix, c: Element) -> Matrix { A.direct_sum(&Matrix::scalar(&c, 1)?)? }
    fn "++"(_, c: Element, A: &Matrix) -> Matrix { Matrix::scalar(&c, 1)?.direct_sum(A)? }
    fn "**"(_, A: &Matrix, R: &Ring) -> Matrix { A.promote(R)? }
    fn "**"(_, R: &Ring, A: &Matrix) -> Matrix { A.promote(R)? }
    fn "**"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.tensor(B, cx.watch())? }
    fn "**"(cx, A: &Matrix, c: Element) -> Matrix { A.tensor(&Matrix::scalar(&c, 1)?, cx.watch())? }
    fn "**"(cx, c: Element, A: &Matrix) -> Matrix { Matrix::scalar(&c, 1)?.tensor(A, cx.watch())? }
    fn transpose(_, A: &Matrix) -> Matrix { A.transpose() }
    fn dual(_, A: &Matrix) -> Matrix { A.transpose() }
    fn isHomogeneous(_, A: &Matrix) -> bool { is_graded(A.ring()) && A.is_homogeneous() }
    fn degree(_, A: &Matrix) -> Multidegree { A.grading().degree.clone() }
    fn degrees(_, A: &Matrix) -> List<Vec<Multidegree>> { vec![A.grading().target.clone(), A.grading().source.clone()].into() }

    /// The matrix with the given ones as blocks along its diagonal, as `++` gives for two.
    ///
    /// > directSum(matrix {{1, 2}}, matrix {{3}})
    fn directSum(_, blocks: Vec<&Matrix>) -> Matrix {
        blocks.iter().try_fold(Matrix::new(&Ring::integers(), Default::default()), |sum, block| sum.direct_sum(block))?
    }

    /// The sum of the diagonal entries of a square matrix.
    ///
    /// > trace matrix {{1, 2}, {3, 4}}
    fn trace(_, A: &Matrix) -> Element {
        A.ring().element(A.ring().kernel().sum((0..A.square("a trace")?).map(|i| &A.kernel()[(i, i)])))
    }
}
