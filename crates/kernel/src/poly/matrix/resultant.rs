//! Resultants, by the subresultant remainder sequence, or with many other variables by Sylvester's determinant.

use super::Matrix;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch, bytes};

/// The determinant is taken only where expansion finds it, whose cost doubles with each row.
const LARGEST_SYLVESTER_MATRIX: u32 = 16;
/// With more variables than this, the exact divisions of the remainder sequence meet very long polynomials.
const MOST_VARIABLES_FOR_REMAINDERS: usize = 3;

impl Ring {
    /// The coefficients of the powers of one variable, highest first; none for zero.
    pub fn descending_coefficients(&self, f: &Polynomial, variable: usize, watch: &Watch) -> Result<Vec<Polynomial>> {
        let count = if f.is_zero() { 0 } else { f.degree_in(variable) as usize + 1 };
        watch.afford(count as f64 * bytes::LIST, "the list of coefficients")?;
        let mut groups = vec![Vec::new(); count];
        for (monomial, coefficient) in f.terms() {
            let mut rest = monomial.to_vec();
            let power = std::mem::take(&mut rest[variable]);
            groups[count - 1 - power as usize].push((rest, coefficient));
        }
        Ok(groups.into_iter().map(|terms| self.from_terms(terms)).collect())
    }

    /// The resultant of `f` and its derivative, which is not divided by the leading coefficient.
    pub fn discriminant(&self, f: &Polynomial, variable: usize, watch: &Watch) -> Result<Polynomial> {
        self.resultant(f, &self.derivative(f, variable), variable, watch)
    }

    /// The shifts of the coefficients of `f`, above those of `g`.
    pub fn sylvester_matrix(&self, f: &Polynomial, g: &Polynomial, variable: usize, watch: &Watch) -> Result<Matrix> {
        let shifts = g.degree_in(variable) as usize;
        let size = shifts + f.degree_in(variable) as usize;
        watch.afford((size as f64).powi(2) * bytes::WORD, "the Sylvester matrix")?;
        let f = self.descending_coefficients(f, variable, watch)?;
        let g = self.descending_coefficients(g, variable, watch)?;
        Ok(Matrix::from_fn(size, size, |row, column| {
            let (coefficients, shift) = if row < shifts { (&f, row) } else { (&g, row - shifts) };
            column.checked_sub(shift).and_then(|index| coefficients.get(index)).cloned().unwrap_or_default()
        }))
    }

    /// The [resultant](Self::resultant), by arithmetic in the ring's own coefficients.
    pub(crate) fn direct_resultant(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        variable: usize,
        watch: &Watch,
    ) -> Result<Polynomial> {
        if f.is_zero() || g.is_zero() {
            return Ok(Polynomial::ZERO);
        }
        let (m, n) = (f.degree_in(variable), g.degree_in(variable));
        let variables = self.joint_support(&[f.clone(), g.clone()]).len();
        if m + n <= LARGEST_SYLVESTER_MATRIX && variables > MOST_VARIABLES_FOR_REMAINDERS {
            return self.determinant(&self.sylvester_matrix(f, g, variable, watch)?, watch);
        }
        let mut a = self.descending_coefficients(if m >= n { f } else { g }, variable, watch)?;
        let mut b = self.descending_coefficients(if m >= n { g } else { f }, variable, watch)?;
        let mut is_odd = m < n && m % 2 == 1 && n % 2 == 1;
        let (mut lead, mut minor) = (self.one(), self.one());
        let power = |base: &Polynomial, exponent: usize| self.pow(base, exponent as u64, watch);
        let exact = |f: &Polynomial, g: &Polynomial| -> Result<Polynomial> {
            Ok(self.exact_div(f, g, watch)?.expect("subresultants are polynomials"))
        };
        loop {
            let gap = a.len() - b.len();
            let divisor = self.mul(&lead, &power(&minor, gap)?, watch)?;
            if gap > 0 {
                minor = exact(&power(&b[0], gap)?, &power(&minor, gap - 1)?)?;
            }
            if b.len() == 1 {
                return Ok(if is_odd { self.neg(&minor) } else { minor });
            }
            is_odd ^= a.len().is_multiple_of(2) && b.len().is_multiple_of(2);
            let remainder = self.pseudo_remainder(a, &b, watch)?;
            let remainder = remainder.iter().skip_while(|c| c.is_zero()).map(|c| exact(c, &divisor));
            lead = b[0].clone();
            a = std::mem::replace(&mut b, remainder.collect::<Result<_>>()?);
            if b.is_empty() {
                return Ok(Polynomial::ZERO);
            }
        }
    }

    /// The remainder of lead(b)^(deg a − deg b + 1)·a by b, on descending coefficients.
    fn pseudo_remainder(&self, mut a: Vec<Polynomial>, b: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        let steps = a.len() + 1 - b.len();
        // A coefficient receives the multipliers of all earlier steps at once, when the divisor first reaches it.
        let mut owed = self.one();
        for step in 0..steps {
            watch.check()?;
            a[step + b.len() - 1] = self.mul(&a[step + b.len() - 1], &owed, watch)?;
            for (offset, coefficient) in b.iter().enumerate().skip(1) {
                let kept = self.mul(&a[step + offset], &b[0], watch)?;
                a[step + offset] = self.sub(&kept, &self.mul(&a[step], coefficient, watch)?);
            }
            owed = self.mul(&owed, &b[0], watch)?;
        }
        Ok(a.split_off(steps))
    }
}
