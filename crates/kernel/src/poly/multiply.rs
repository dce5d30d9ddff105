//! Products by Kronecker substitution: a monomial becomes an index, so that multiplying monomials adds indices.
//! Dense products fill one cache-sized slice of the result at a time; sparse ones collect in a hash table.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Polynomial, Ring, Terms, monomial};
use crate::field::{Domain, Scalar};
use crate::number::{Integer, Rational};
use crate::{Result, Watch};

/// Below this many products of terms, merging is quicker than setting up indices.
const MERGE_LIMIT: usize = 48;
const SLICE_LIMIT: u64 = 1 << 17;

impl Ring {
    pub fn mul(&self, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        if short.len() > 2
            && short.len() * long.len() > MERGE_LIMIT
            && let Some(grid) = Grid::new(&monomial::product(&self.exponent_bounds(f), &self.exponent_bounds(g))?)
        {
            return self.mul_on_grid(short, long, &grid, watch);
        }
        self.mul_by_merging(short, 0..short.len(), long, watch)
    }

    pub fn product<'a>(&self, factors: impl IntoIterator<Item = &'a Polynomial>, watch: &Watch) -> Result<Polynomial> {
        factors.into_iter().try_fold(self.one(), |product, factor| self.mul(&product, factor, watch))
    }

    fn mul_by_merging(&self, f: &Polynomial, part: Range<usize>, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        match part.len() {
            0 => Ok(Polynomial::ZERO),
            1 => self.mul_term(g, f.monomial(part.start), &f.coefficient(part.start)),
            _ => {
                watch.check()?;
                let middle = part.start.midpoint(part.end);
                let high = self.mul_by_merging(f, part.start..middle, g, watch)?;
                Ok(self.add(&high, &self.mul_by_merging(f, middle..part.end, g, watch)?))
            }
        }
    }

    fn mul_on_grid(&self, f: &Polynomial, g: &Polynomial, grid: &Grid, watch: &Watch) -> Result<Polynomial> {
        let domain = self.domain();
        let (mut denominator, mut f, mut g) = (Integer::ONE, f.clone(), g.clone());
        if *domain == Domain::Rationals {
            for factor in [&mut f, &mut g] {
                let (common, integral) = self.clear_denominators(factor);
                (denominator, *factor) = (denominator * common, integral);
            }
        }
        let bits = |f: &Polynomial| f.coefficients().try_fold(0, |most, c| Some(c.as_integer()?.bits().max(most)));
        let terms = match (bits(&f), bits(&g)) {
            (Some(a), Some(b)) if a.max(b) < 64 && a + b + u64::from(f.len().ilog2()) < 126 => {
                let word = |c: Scalar| c.as_integer().and_then(Integer::to_i64).unwrap_or_default();
                let add_mul = |sum: &mut i128, a: &i64, b: &i64| *sum += i128::from(*a) * i128::from(*b);
                grid.convolve(&grid.place(&f, word), &grid.place(&g, word), add_mul, |sum| domain.integer(sum), watch)?
            }
            (Some(_), Some(_)) => {
                let integer = |c: Scalar| c.as_integer().cloned().unwrap_or_default();
                let (f, g) = (grid.place(&f, integer), grid.place(&g, integer));
                grid.convolve(&f, &g, Integer::add_mul, |sum| domain.integer(sum), watch)?
            }
            _ => {
                let add_mul = |sum: &mut Scalar, a: &Scalar, b: &Scalar| domain.add_mul(sum, a, b);
                grid.convolve(&grid.place(&f, |c| c), &grid.place(&g, |c| c), add_mul, |sum| sum, watch)?
            }
        };
        Ok(self.scale(&self.collect(terms), &Rational::from(denominator).inverse()?.into()))
    }
}

/// The box of all monomials of a product, numbered in lexicographic order.
struct Grid {
    strides: Vec<u64>,
    cells: u64,
}

impl Grid {
    fn new(bounds: &[u32]) -> Option<Self> {
        let (mut strides, mut cells) = (vec![0; bounds.len()], 1u64);
        for (stride, &bound) in strides.iter_mut().zip(bounds).rev() {
            *stride = cells;
            cells = cells.checked_mul(u64::from(bound) + 1)?;
        }
        Some(Self { strides, cells })
    }

    /// The terms of `f` by ascending index.
    fn place<C>(&self, f: &Polynomial, convert: impl Fn(Scalar) -> C) -> Vec<(u64, C)> {
        let index = |monomial: &[u32]| monomial.iter().zip(&self.strides).map(|(&e, s)| u64::from(e) * s).sum();
        let mut terms: Vec<(u64, C)> = f.terms().map(|(monomial, c)| (index(monomial), convert(c))).collect();
        terms.sort_unstable_by_key(|term| term.0);
        terms
    }

    fn convolve<C, Sum: Clone + Default + PartialEq>(
        &self,
        f: &[(u64, C)],
        g: &[(u64, C)],
        add_mul: impl Fn(&mut Sum, &C, &C),
        finish: impl Fn(Sum) -> Scalar,
        watch: &Watch,
    ) -> Result<Terms> {
        let mut terms = Terms::with_capacity(self.strides.len(), g.len());
        let mut monomial = vec![0; self.strides.len()];
        let mut emit = |mut index: u64, sum: Sum| {
            for (exponent, stride) in monomial.iter_mut().zip(&self.strides) {
                (*exponent, index) = ((index / stride) as u32, index % stride);
            }
            terms.push(&monomial, finish(sum));
        };
        if self.cells / 8 > f.len() as u64 * g.len() as u64 {
            let mut sums: FxHashMap<u64, Sum> = FxHashMap::default();
            for (i, a) in f {
                watch.check()?;
                g.iter().for_each(|(j, b)| add_mul(sums.entry(i + j).or_default(), a, b));
            }
            sums.into_iter().for_each(|(index, sum)| emit(index, sum));
            return Ok(terms);
        }
        // A slice fixes the first few exponents, so the product of two slices lies within one.
        let sizes = || std::iter::once(self.cells).chain(self.strides.iter().copied());
        let size = sizes().find(|&size| size <= SLICE_LIMIT).filter(|&size| size > 1);
        let size = size.or(sizes().rfind(|&size| size > 1)).unwrap_or(1);
        watch.afford(size as f64 * size_of::<Sum>() as f64, "this product")?;
        let left: Vec<&[(u64, C)]> = f.chunk_by(|a, b| a.0 / size == b.0 / size).collect();
        let right: FxHashMap<u64, &[(u64, C)]> =
            g.chunk_by(|a, b| a.0 / size == b.0 / size).map(|slice| (slice[0].0 / size, slice)).collect();
        let mut sums = vec![Sum::default(); size as usize];
        for slice in 0..self.cells / size {
            let (start, mut reach) = (slice * size, 0);
            for low in &left {
                let Some(high) = slice.checked_sub(low[0].0 / size).and_then(|rest| right.get(&rest)) else { continue };
                for (i, a) in *low {
                    watch.check()?;
                    let shift = i.wrapping_sub(start);
                    high.iter().for_each(|(j, b)| add_mul(&mut sums[shift.wrapping_add(*j) as usize], a, b));
                }
                reach = reach.max(low[low.len() - 1].0 + high[high.len() - 1].0 - start + 1);
            }
            for (index, sum) in (start..start + reach).zip(&mut sums).filter(|(_, sum)| **sum != Sum::default()) {
                emit(index, std::mem::take(sum));
            }
        }
        Ok(terms)
    }
}
