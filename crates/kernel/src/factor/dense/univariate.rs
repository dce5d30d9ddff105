//! The ring operations on dense polynomials, and the passage between them and sparse ones.

use crate::field::{Arithmetic, PrimeField};
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch, bytes};

pub(crate) type Dense<R> = Vec<<R as Arithmetic>::Element>;

/// The ring of polynomials in one variable over `base`.
pub(crate) struct Univariate<'a, R> {
    pub base: &'a R,
    pub watch: &'a Watch,
}

impl<R> Clone for Univariate<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Univariate<'_, R> {}

/// Drops the zeros at the end.
pub(crate) fn trimmed<E: Default + PartialEq>(mut f: Vec<E>) -> Vec<E> {
    let zero = E::default();
    f.truncate(f.iter().rposition(|coefficient| *coefficient != zero).map_or(0, |degree| degree + 1));
    f
}

/// The image of a polynomial over ZZ.
pub(crate) fn residues(f: &[Integer], field: &PrimeField) -> Vec<u32> {
    trimmed(f.iter().map(|coefficient| field.residue(coefficient)).collect())
}

impl<'a, R: Arithmetic> Univariate<'a, R> {
    pub fn new(base: &'a R, watch: &'a Watch) -> Self {
        Self { base, watch }
    }

    pub fn one(&self) -> Dense<R> {
        vec![self.base.one()]
    }

    pub fn variable(&self) -> Dense<R> {
        vec![R::Element::default(), self.base.one()]
    }

    /// Room for the coefficients up to `degree`, unless that is beyond the memory limit.
    pub fn zeros(&self, degree: usize) -> Result<Dense<R>> {
        self.watch.afford(bytes::WORKING_NUMBER * degree as f64, "a dense polynomial of this degree")?;
        Ok(vec![R::Element::default(); degree + 1])
    }

    /// The dense form of a polynomial in which only `variable` occurs.
    pub fn read(&self, f: &Polynomial, variable: usize) -> Result<Dense<R>> {
        let mut dense = self.zeros(f.degree_in(variable) as usize)?;
        f.terms().for_each(|(monomial, c)| dense[monomial[variable] as usize] = self.base.element(&c));
        Ok(trimmed(dense))
    }

    pub fn write(&self, f: &[R::Element], ring: &Ring, variable: usize) -> Polynomial {
        ring.univariate(variable, f.iter().map(|coefficient| self.base.scalar(coefficient)).collect())
    }

    pub fn add(&self, f: &[R::Element], g: &[R::Element]) -> Dense<R> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        let common = short.iter().zip(long).map(|(a, b)| self.base.add(a, b));
        trimmed(common.chain(long[short.len()..].iter().cloned()).collect())
    }

    pub fn sub(&self, f: &[R::Element], g: &[R::Element]) -> Dense<R> {
        let mut difference = f.to_vec();
        difference.resize(f.len().max(g.len()), R::Element::default());
        difference.iter_mut().zip(g).for_each(|(a, b)| *a = self.base.sub(a, b));
        trimmed(difference)
    }

    pub fn scale(&self, f: &[R::Element], factor: &R::Element) -> Dense<R> {
        trimmed(f.iter().map(|coefficient| self.base.mul(coefficient, factor)).collect())
    }

    /// Zero stays zero.
    pub fn monic(&self, f: &[R::Element]) -> Result<Dense<R>> {
        f.last().map_or(Ok(Vec::new()), |lead| {
            let monic = self.scale(f, &self.base.inverse(lead)?);
            self.base.check().map(|()| monic)
        })
    }

    pub fn mul(&self, f: &[R::Element], g: &[R::Element]) -> Dense<R> {
        self.base.fast_product(f, g).map_or_else(|| self.sum_of_products([(f, g)]), trimmed)
    }

    /// The product modulo x^`length`.
    pub fn mul_truncated(&self, f: &[R::Element], g: &[R::Element], length: usize) -> Dense<R> {
        let mut product = self.mul(&f[..length.min(f.len())], &g[..length.min(g.len())]);
        product.truncate(length);
        trimmed(product)
    }

    /// Multiplies by halves, so that the operands have like sizes.
    pub fn product(&self, factors: &[Dense<R>]) -> Dense<R> {
        match factors {
            [] => self.one(),
            [only] => only.clone(),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                self.mul(&self.product(left), &self.product(right))
            }
        }
    }

    /// Σ f·g, with one reduction for each coefficient of the result.
    pub fn sum_of_products<'p>(&self, pairs: impl IntoIterator<Item = (&'p [R::Element], &'p [R::Element])>) -> Dense<R>
    where
        R::Element: 'p,
    {
        let mut sums = Vec::new();
        for (f, g) in pairs.into_iter().filter(|(f, g)| !f.is_empty() && !g.is_empty()) {
            let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
            sums.resize(sums.len().max(f.len() + g.len() - 1), R::Sum::default());
            short.iter().enumerate().for_each(|(shift, factor)| self.accumulate(&mut sums[shift..], factor, long));
        }
        self.reduce_all(&sums)
    }

    /// Σ scalar·polynomial.
    pub fn combine(&self, scalars: &[R::Element], polynomials: &[Dense<R>]) -> Dense<R> {
        self.sum_of_products(scalars.chunks(1).zip(polynomials.iter().map(Vec::as_slice)))
    }

    /// `sums += factor·f`.
    #[inline]
    pub fn accumulate(&self, sums: &mut [R::Sum], factor: &R::Element, f: &[R::Element]) {
        if !self.base.is_zero(factor) {
            sums.iter_mut().zip(f).for_each(|(sum, coefficient)| self.base.add_mul(sum, factor, coefficient));
        }
    }

    pub fn reduce_all(&self, sums: &[R::Sum]) -> Dense<R> {
        trimmed(sums.iter().map(|sum| self.base.reduce(sum)).collect())
    }

    pub fn derivative(&self, f: &[R::Element]) -> Dense<R> {
        trimmed((1..f.len()).map(|power| self.base.mul(&f[power], &self.base.integer(power as u64))).collect())
    }

    pub fn evaluate(&self, f: &[R::Element], point: &R::Element) -> R::Element {
        f.iter().rev().fold(R::Element::default(), |value, c| self.base.add(&self.base.mul(&value, point), c))
    }

    /// The first `count` powers of a scalar, from the zeroth.
    pub fn powers(&self, base: &R::Element, count: usize) -> Dense<R> {
        std::iter::successors(Some(self.base.one()), |power| Some(self.base.mul(power, base))).take(count).collect()
    }

    /// The monic polynomial with these roots.
    pub fn with_roots(&self, roots: &[R::Element]) -> Dense<R> {
        self.product(&roots.iter().map(|root| vec![self.base.neg(root), self.base.one()]).collect::<Vec<_>>())
    }

    /// The Lagrange polynomial that is 1 at `root` and 0 at the other roots of `vanishing`.
    pub fn lagrange(&self, vanishing: &[R::Element], root: &R::Element) -> Result<Dense<R>> {
        let mut others = vanishing[1..].to_vec();
        for index in (1..others.len()).rev() {
            others[index - 1] = self.base.add(&others[index - 1], &self.base.mul(&others[index], root));
        }
        Ok(self.scale(&others, &self.base.inverse(&self.evaluate(&others, root))?))
    }
}
