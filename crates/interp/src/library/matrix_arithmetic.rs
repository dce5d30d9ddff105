//! Sums, products and powers of matrices.

use gbs_kernel::poly;

use crate::prelude::*;

const LONG_ENTRY_BITS: u64 = 1 << 16;

/// A matrix of a size that the user chose.
pub(super) fn build(
    ring: &Ring,
    rows: usize,
    columns: usize,
    entry: impl FnMut(usize, usize) -> Polynomial,
) -> Result<Matrix> {
    check_length(rows.max(1).saturating_mul(columns.max(1)))?;
    Ok(Matrix::new(ring, poly::Matrix::from_fn(rows, columns, entry)))
}

/// The matrix with `c` along its diagonal.
pub(super) fn scalar(c: &Element, size: usize) -> Result<Matrix> {
    build(&c.ring, size, size, |row, column| if row == column { c.polynomial.clone() } else { Polynomial::ZERO })
}

impl Matrix {
    pub(super) fn shape(&self) -> String {
        format!("{} by {}", self.rows(), self.columns())
    }

    /// The size of a square matrix, or an error that says what needs one.
    pub(super) fn square(&self, purpose: &str) -> Result<usize> {
        if self.rows() != self.columns() {
            bail!("{purpose} needs a square matrix, and this one is {}", self.shape());
        }
        Ok(self.rows())
    }

    pub(super) fn promote(&self, ring: &Ring) -> Result<Matrix> {
        Ok(if self.ring() == ring {
            self.clone()
        } else {
            self.with_entries(ring, ring.promote_from(self.ring(), self.entries())?)
        })
    }

    /// The two matrices over their common ring.
    pub(super) fn beside(&self, other: &Matrix) -> Result<(Matrix, Matrix)> {
        let ring = Ring::common(self.ring(), other.ring())?;
        Ok((self.promote(&ring)?, other.promote(&ring)?))
    }

    pub(super) fn with_kernel(&self, kernel: poly::Matrix) -> Matrix {
        Matrix::new(self.ring(), kernel)
    }

    pub(super) fn transpose(&self) -> Matrix {
        self.with_kernel(self.kernel().transpose())
    }

    /// The transpose, graded so that it is homogeneous if this matrix is.
    fn dual(&self) -> Matrix {
        self.transpose().with_row_degrees(self.column_degrees().iter().map(|degree| -degree).collect())
    }

    pub(super) fn is_homogeneous(&self) -> bool {
        let is_level = |(column, top): (usize, i128)| self.term_degrees(column).all(|degree| degree == top);
        self.entries().iter().all(|f| self.ring().is_homogeneous(f))
            && self.column_degrees().into_iter().enumerate().all(is_level)
    }

    pub(super) fn negated(&self) -> Matrix {
        self.with_kernel(self.kernel().map(|f| self.ring().kernel().neg(f)))
    }

    pub(super) fn plus(&self, other: &Matrix) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        if (a.rows(), a.columns()) != (b.rows(), b.columns()) {
            bail!("matrices of different shapes, {} and {}, cannot be added or subtracted", a.shape(), b.shape());
        }
        Ok(a.with_entries(
            a.ring(),
            a.entries().iter().zip(b.entries()).map(|(f, g)| a.ring().kernel().add(f, g)).collect(),
        ))
    }

    pub(super) fn times(&self, other: &Matrix, cx: &Session) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        if a.columns() != b.rows() {
            let error = Error::new(format!("a {} matrix cannot be multiplied by a {} matrix", a.shape(), b.shape()));
            return Err(error.hint("the first needs as many columns as the second has rows"));
        }
        Ok(a.with_kernel(a.ring().kernel().matrix_product(a.kernel(), b.kernel(), cx.watch())?))
    }

    pub(super) fn scaled(&self, c: &Element, cx: &Session) -> Result<Matrix> {
        let ring = Ring::common(self.ring(), &c.ring)?;
        let (matrix, c) = (self.promote(&ring)?, ring.promote(c)?);
        Ok(matrix.with_kernel(matrix.kernel().try_map(|f| ring.kernel().mul(f, &c, cx.watch()))?))
    }

    fn plus_scalar(&self, c: &Element) -> Result<Matrix> {
        if c.is_zero() { Ok(self.clone()) } else { self.plus(&scalar(c, self.square("adding a scalar")?)?) }
    }

    /// Applies an operator to each entry and a scalar.
    fn entrywise(&self, operator: Operator, c: Element, cx: &mut Session) -> Result<Matrix> {
        let (c, mut entries) = (Value::from(c), Vec::new());
        for entry in self.ring().elements(self.entries()) {
            entries.extend(Element::from_value(&cx.binary(operator, &entry.into(), &c)?));
        }
        let ring = entries.iter().try_fold(self.ring().clone(), |ring, entry| Ring::common(&ring, &entry.ring))?;
        Ok(self.with_entries(&ring, ring.promote_all(&entries)?))
    }

    fn power(&self, exponent: &Integer, cx: &Session) -> Result<Matrix> {
        let size = self.square("a power")?;
        let base = if exponent.is_negative() { super::linear_algebra::inverse(cx, self)? } else { self.clone() };
        let (mut power, words) = (scalar(&self.ring().one(), size)?, exponent.to_words());
        for bit in (0..exponent.bits() as usize).rev() {
            // Entries that are long already grow exponentially, and double in length with each squaring.
            let numbers = power.entries().iter().flat_map(Polynomial::coefficients).filter_map(|c| c.to_rational());
            let longest = numbers.map(|c| c.numerator().bits().max(c.denominator().bits())).max().unwrap_or(0);
            if longest > LONG_ENTRY_BITS {
                cx.watch().afford(longest as f64 * (bit as f64).exp2() * power.entries().len() as f64, "the power")?;
            }
            power = power.times(&power, cx)?;
            if words[bit / 64] >> (bit % 64) & 1 == 1 {
                power = power.times(&base, cx)?;
            }
        }
        Ok(power)
    }

    fn direct_sum(&self, other: &Matrix) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        build(a.ring(), a.rows() + b.rows(), a.columns() + b.columns(), |row, column| {
            match (row.checked_sub(a.rows()), column.checked_sub(a.columns())) {
                (None, None) => a.kernel()[(row, column)].clone(),
                (Some(row), Some(column)) => b.kernel()[(row, column)].clone(),
                _ => Polynomial::ZERO,
            }
        })
    }
}

fn negative(c: &Element) -> Element {
    c.ring.element(c.ring.kernel().neg(&c.polynomial))
}

builtin! {
    fn "+"(_, A: &Matrix, B: &Matrix) -> Matrix { A.plus(B)? }
    fn "+"(_, A: &Matrix, c: Element) -> Matrix { A.plus_scalar(&c)? }
    fn "+"(_, c: Element, A: &Matrix) -> Matrix { A.plus_scalar(&c)? }
    fn "+"(_, A: &Matrix) -> Matrix { A.clone() }
    fn "-"(_, A: &Matrix, B: &Matrix) -> Matrix { A.plus(&B.negated())? }
    fn "-"(_, A: &Matrix, c: Element) -> Matrix { A.plus_scalar(&negative(&c))? }
    fn "-"(_, c: Element, A: &Matrix) -> Matrix { A.negated().plus_scalar(&c)? }
    fn "-"(_, A: &Matrix) -> Matrix { A.negated() }
    fn "*"(cx, A: &Matrix, B: &Matrix) -> Matrix { A.times(B, cx)? }
    fn "*"(cx, A: &Matrix, c: Element) -> Matrix { A.scaled(&c, cx)? }
    fn "*"(cx, c: Element, A: &Matrix) -> Matrix { A.scaled(&c, cx)? }
    fn "/"(cx, A: &Matrix, c: Element) -> Matrix { A.entrywise(Operator::Divide, c, cx)? }
    fn "//"(cx, A: &Matrix, c: Element) -> Matrix { A.entrywise(Operator::Quotient, c, cx)? }
    fn "%"(cx, A: &Matrix, c: Element) -> Matrix { A.entrywise(Operator::Remainder, c, cx)? }
    fn "^"(cx, A: &Matrix, n: &Integer) -> Matrix { A.power(n, cx)? }
    fn "++"(_, A: &Matrix, B: &Matrix) -> Matrix { A.direct_sum(B)? }
    fn "++"(_, A: &Matrix, c: Element) -> Matrix { A.direct_sum(&scalar(&c, 1)?)? }
    fn "++"(_, c: Element, A: &Matrix) -> Matrix { scalar(&c, 1)?.direct_sum(A)? }
    fn "**"(_, A: &Matrix, R: &Ring) -> Matrix { A.promote(R)? }
    fn "**"(_, R: &Ring, A: &Matrix) -> Matrix { A.promote(R)? }
    fn "**"(cx, A: &Matrix, B: &Matrix) -> Matrix {
        let (a, b) = A.beside(B)?;
        let (rows, columns) = (a.rows() * b.rows(), a.columns() * b.columns());
        let left =
            build(a.ring(), rows, columns, |row, column| a.kernel()[(row / b.rows(), column / b.columns())].clone())?;
        let right = |index: usize| &b.kernel()[(index / columns % b.rows(), index % b.columns())];
        let products =
            left.entries().iter().enumerate().map(|(index, f)| a.ring().kernel().mul(f, right(index), cx.watch()));
        left.with_entries(a.ring(), products.collect::<gbs_kernel::Result<_>>()?)
    }
    fn transpose(_, A: &Matrix) -> Matrix { A.dual() }
    fn dual(_, A: &Matrix) -> Matrix { A.dual() }
    fn isHomogeneous(_, A: &Matrix) -> bool { A.is_homogeneous() }
    fn "**"(cx, A: &Matrix, c: Element) -> Matrix { A.scaled(&c, cx)? }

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
