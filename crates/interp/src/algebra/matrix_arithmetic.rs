//! Sums, products and powers of matrices. Each carries the degrees along as Macaulay2 does.

use gbs_kernel::Watch;
use gbs_kernel::number::Integer;
use gbs_kernel::poly::Polynomial;

use super::{Grading, Matrix, Multidegree};
use crate::base::{Error, Result, bail};
use crate::value::{Element, Ring};

const LONG_ENTRY_BITS: u64 = 1 << 16;

impl Matrix {
    pub(crate) fn transpose(&self) -> Matrix {
        self.with_kernel(self.kernel().transpose()).graded(self.grading().transposed())
    }

    pub(crate) fn negated(&self) -> Matrix {
        self.with_entries(self.ring(), self.entries().iter().map(|f| self.ring().kernel().neg(f)).collect())
    }

    pub(crate) fn plus(&self, other: &Matrix) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        if (a.rows(), a.columns()) != (b.rows(), b.columns()) {
            bail!("matrices of different shapes, {} and {}, cannot be added or subtracted", a.shape(), b.shape());
        }
        let sums = a.entries().iter().zip(b.entries()).map(|(f, g)| a.ring().kernel().add(f, g));
        Ok(a.with_entries(a.ring(), sums.collect()))
    }

    pub(crate) fn plus_scalar(&self, c: &Element) -> Result<Matrix> {
        if c.is_zero() { Ok(self.clone()) } else { self.plus(&Matrix::scalar(c, self.square("adding a scalar")?)?) }
    }

    pub(crate) fn times(&self, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        if a.columns() != b.rows() {
            let error = Error::new(format!("a {} matrix cannot be multiplied by a {} matrix", a.shape(), b.shape()));
            return Err(error.hint("the first needs as many columns as the second has rows"));
        }
        let product = a.ring().kernel().matrix_product(a.kernel(), b.kernel(), watch)?;
        a.with_kernel(product).graded(a.grading().composed(b.grading())).with_target_of(&a).in_normal_form(watch)
    }

    pub(crate) fn scaled(&self, c: &Element, watch: &Watch) -> Result<Matrix> {
        let ring = Ring::common(self.ring(), &c.ring)?;
        let (matrix, c) = (self.promote(&ring)?, ring.promote(c)?);
        let product = matrix.with_kernel(matrix.kernel().try_map(|f| ring.kernel().mul(f, &c, watch))?);
        let degree = &matrix.grading().degree + &Multidegree::of(&ring, &c).unwrap_or_else(|| Multidegree::zero(&ring));
        product.graded(Grading { degree, ..matrix.grading().clone() }).with_target_of(&matrix).in_normal_form(watch)
    }

    /// The power by the absolute value of the exponent.
    pub(crate) fn power(&self, exponent: &Integer, watch: &Watch) -> Result<Matrix> {
        self.square("a power")?;
        let (mut power, words) = (Matrix::identity(self.ring(), &self.grading().target)?, exponent.to_words());
        for bit in (0..exponent.bits() as usize).rev() {
            // Entries that are long already grow exponentially, and double in length with each squaring.
            let numbers = power.entries().iter().flat_map(Polynomial::coefficients).filter_map(|c| c.to_rational());
            let longest = numbers.map(|c| c.numerator().bits().max(c.denominator().bits())).max().unwrap_or(0);
            if longest > LONG_ENTRY_BITS {
                watch.afford(longest as f64 * (bit as f64).exp2() * power.entries().len() as f64, "the power")?;
            }
            power = power.times(&power, watch)?;
            if words[bit / 64] >> (bit % 64) & 1 == 1 {
                power = power.times(self, watch)?;
            }
        }
        Ok(power)
    }

    pub(crate) fn tensor(&self, other: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (a, b) = self.beside(other)?;
        let product = a.blockwise(&b, |f, g| Ok(a.ring().kernel().mul(f, g, watch)?))?;
        let product = product.graded(a.grading().tensor(b.grading()));
        match (a.rows(), b.rows()) {
            (1, _) if a.has_free_target() => product.with_target_of(&b).in_normal_form(watch),
            (_, 1) if b.has_free_target() => product.with_target_of(&a).in_normal_form(watch),
            _ => Ok(product),
        }
    }

    /// A block of the shape of `other` for each entry of this matrix, which is over the same ring.
    pub(crate) fn blockwise(
        &self,
        other: &Matrix,
        entry: impl Fn(&Polynomial, &Polynomial) -> Result<Polynomial>,
    ) -> Result<Matrix> {
        let (rows, columns) = (other.rows(), other.columns());
        let mut result = Matrix::zero(self.ring(), self.rows() * rows, self.columns() * columns)?.kernel().clone();
        for (i, j) in (0..self.rows() * rows).flat_map(|i| (0..self.columns() * columns).map(move |j| (i, j))) {
            result[(i, j)] = entry(&self.kernel()[(i / rows, j / columns)], &other.kernel()[(i % rows, j % columns)])?;
        }
        Ok(self.with_kernel(result))
    }
}
