//! Sums: two polynomials by merging, and any number of terms by one sort.

use std::borrow::Borrow;
use std::cmp::Ordering;

use super::{Packing, Polynomial, Ring, Terms, with_packing};
use crate::field::Scalar;

/// A long sum is collected once so many terms wait, which bounds the memory when most terms are alike.
const BATCH: usize = 1 << 18;
/// Up to this many terms, packing the monomials costs more than it saves in comparisons.
const UNPACKED_TERMS: usize = 16;

impl Ring {
    pub fn add(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        match (f.is_zero(), g.is_zero()) {
            (true, _) => g.clone(),
            (_, true) => f.clone(),
            _ => self.merge(f, g, |coefficient| coefficient),
        }
    }

    pub fn sub(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        if g.is_zero() { f.clone() } else { self.merge(f, g, |coefficient| self.domain().neg(&coefficient)) }
    }

    fn merge(&self, f: &Polynomial, g: &Polynomial, signed: impl Fn(Scalar) -> Scalar) -> Polynomial {
        let (left, right) = (f.len(), g.len());
        let mut sum = Terms::with_capacity(self.variables(), left + right);
        let (mut i, mut j) = (0, 0);
        while i < left && j < right {
            let (a, b) = (f.monomial(i), g.monomial(j));
            let ordering = self.order().compare(a, b);
            match ordering {
                Ordering::Greater => sum.push(a, f.coefficient(i)),
                Ordering::Less => sum.push(b, signed(g.coefficient(j))),
                Ordering::Equal => sum.push(a, self.domain().add(&f.coefficient(i), &signed(g.coefficient(j)))),
            }
            i += usize::from(ordering.is_ge());
            j += usize::from(ordering.is_le());
        }
        (i..left).for_each(|i| sum.push(f.monomial(i), f.coefficient(i)));
        (j..right).for_each(|j| sum.push(g.monomial(j), signed(g.coefficient(j))));
        sum.finish()
    }

    /// The sum of many polynomials, in time n log n in their terms.
    pub fn sum<P: Borrow<Polynomial>>(&self, summands: impl IntoIterator<Item = P>) -> Polynomial {
        let mut total = Polynomial::ZERO;
        let mut pending = Terms::with_capacity(self.variables(), 8);
        for summand in summands {
            summand.borrow().terms().for_each(|(monomial, coefficient)| pending.push(monomial, coefficient));
            if pending.coefficients.len() > BATCH.max(total.len()) {
                let full = std::mem::replace(&mut pending, Terms::with_capacity(self.variables(), 0));
                total = self.add(&total, &self.collect(full));
            }
        }
        self.add(&total, &self.collect(pending))
    }

    /// The sum of terms that may come in any order, repeat a monomial, or be zero.
    pub fn from_terms<M: AsRef<[u32]>>(&self, terms: impl IntoIterator<Item = (M, Scalar)>) -> Polynomial {
        let terms = terms.into_iter();
        let mut pending = Terms::with_capacity(self.variables(), terms.size_hint().0);
        terms.for_each(|(monomial, coefficient)| pending.push(monomial.as_ref(), coefficient));
        self.collect(pending)
    }

    /// The polynomial in one variable with these coefficients, from the constant term.
    pub(crate) fn univariate(&self, variable: usize, coefficients: Vec<Scalar>) -> Polynomial {
        let (mut terms, mut monomial) = (Terms::with_capacity(self.variables(), 0), vec![0; self.variables()]);
        for (power, coefficient) in coefficients.into_iter().enumerate().rev() {
            monomial[variable] = power as u32;
            terms.push(&monomial, coefficient);
        }
        self.collect(terms)
    }

    /// A polynomial written out as coefficients and exponents.
    pub fn from_integer_terms(&self, terms: &[(i64, &[u32])]) -> Polynomial {
        self.from_terms(terms.iter().map(|&(coefficient, monomial)| (monomial, self.domain().integer(coefficient))))
    }

    /// Sorts terms and adds those that are alike.
    pub(crate) fn collect(&self, mut terms: Terms) -> Polynomial {
        let count = terms.coefficients.len();
        let compare = |i: usize, j: usize| self.order().compare(terms.monomial(j), terms.monomial(i));
        if (1..count).all(|index| compare(index - 1, index).is_lt()) {
            return terms.finish();
        }
        let mut descending: Vec<usize> = (0..count).collect();
        // Packing once makes most comparisons one of two numbers.
        let ranks = |packing: &Packing| {
            let packed = packing.pack_all((0..count).map(|index| terms.monomial(index)))?;
            Ok(packed.chunks(packing.words()).map(|monomial| !packing.long_rank(monomial)).zip(0..).collect())
        };
        match (count > UNPACKED_TERMS).then(|| with_packing::<Vec<(u128, usize)>>(self, ranks)) {
            Some(Ok(mut ranked)) => {
                ranked.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| compare(a.1, b.1)));
                descending.iter_mut().zip(ranked).for_each(|(place, (_, index))| *place = index);
            }
            _ => descending.sort_by(|&i, &j| compare(i, j)),
        }
        let mut coefficients = std::mem::take(&mut terms.coefficients);
        let mut sum = Terms::with_capacity(self.variables(), count);
        for alike in descending.chunk_by(|&i, &j| terms.monomial(i) == terms.monomial(j)) {
            let first = std::mem::take(&mut coefficients[alike[0]]);
            let total = alike[1..].iter().fold(first, |total, &index| self.domain().add(&total, &coefficients[index]));
            sum.push(terms.monomial(alike[0]), total);
        }
        sum.finish()
    }
}
