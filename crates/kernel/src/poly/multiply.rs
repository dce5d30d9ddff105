//! Products by Kronecker substitution: a monomial becomes an index, so that multiplying monomials adds indices.
//! The densest products become one product of long integers. Others fill one cache-sized slice of the result at a time,
//! and sparse ones collect in a hash table.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Polynomial, Ring, Terms, monomial};
use crate::field::{Domain, Scalar, kronecker};
use crate::number::{Integer, Rational};
use crate::{Error, Result, Watch};

/// Below this many products of terms, merging is quicker than setting up indices.
const MERGE_LIMIT: usize = 48;
/// The most cells in a slice, so that its sums stay in the processor's cache.
const SLICE_LIMIT: u64 = 1 << 17;
/// A product of integers cannot be interrupted, and at this length it takes about half a second.
const LONGEST_INTEGER_WORDS: f64 = 3e6;
/// With more cells than this for each product of terms, scanning them costs more than hashing the products.
const SPARSE_CELLS: u64 = 8;
/// A model of cost, in products of machine words. A product of long coefficients pays for a call, and then grows
/// somewhat slower than the product of their lengths, as Karatsuba's method does.
const CALL_COST: f64 = 16.0;
const LENGTH_EXPONENT: f64 = 0.8;
/// One long product pays this for each word and each cell, packing and unpacking included.
const PACKED_COST: f64 = 150.0;
/// What a cell of it is taken to need for the carries of its sum.
const CARRY_BITS: u64 = 16;

impl Ring {
    pub fn mul(&self, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        let height = short.height();
        if height + long.height() > Integer::MAX_BITS {
            return Err(Error::TooLarge("this product".into()));
        }
        // The longest coefficient of one factor enters a term for each term of the other, with no check between them.
        watch.afford((height / 8) as f64 * long.len() as f64, "this product")?;
        if short.len() > 2
            && short.len() * long.len() > MERGE_LIMIT
            && let Some(grid) = Grid::new(&monomial::product(&self.exponent_bounds(f), &self.exponent_bounds(g))?)
        {
            return self.domain().checked(self.mul_on_grid(short, long, &grid, watch)?);
        }
        self.domain().checked(self.mul_by_merging(short, 0..short.len(), long, watch)?)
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
            (Some(a), Some(b)) if grid.suits_integers(f.len() * g.len(), a, b) => {
                let product = kronecker::integer_product(&grid.spread(&f), &grid.spread(&g));
                let (mut terms, mut monomial) = (Terms::with_capacity(self.variables(), 0), vec![0; self.variables()]);
                for (index, sum) in product.into_iter().enumerate().rev().filter(|(_, sum)| !sum.is_zero()) {
                    terms.push(grid.monomial(index as u64, &mut monomial), domain.integer(sum));
                }
                terms
            }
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
        self.indices(f).into_iter().map(|(index, term)| (index, convert(f.coefficient(term)))).collect()
    }

    /// The index and the number of each term, by ascending index.
    fn indices(&self, f: &Polynomial) -> Vec<(u64, usize)> {
        let index = |monomial: &[u32]| monomial.iter().zip(&self.strides).map(|(&e, s)| u64::from(e) * s).sum();
        let mut indices: Vec<(u64, usize)> = f.monomials().map(index).zip(0..).collect();
        indices.sort_unstable();
        indices
    }

    fn monomial<'a>(&self, mut index: u64, exponents: &'a mut [u32]) -> &'a [u32] {
        for (exponent, stride) in exponents.iter_mut().zip(&self.strides) {
            (*exponent, index) = ((index / stride) as u32, index % stride);
        }
        exponents
    }

    /// The integer coefficients of `f` in every cell up to its last.
    fn spread(&self, f: &Polynomial) -> Vec<Integer> {
        let terms = self.place(f, |c| c.as_integer().cloned().unwrap_or_default());
        let mut cells = vec![Integer::ZERO; terms.last().map_or(0, |(index, _)| *index as usize + 1)];
        terms.into_iter().for_each(|(index, coefficient)| cells[index as usize] = coefficient);
        cells
    }

    /// Whether one product of two long integers is quicker than all the products of coefficients of these lengths.
    fn suits_integers(&self, products: usize, left_bits: u64, right_bits: u64) -> bool {
        let (left, right) = ((left_bits / 64 + 1) as f64, (right_bits / 64 + 1) as f64);
        let per_product =
            if left_bits.max(right_bits) < 64 { 1.0 } else { CALL_COST + (left * right).powf(LENGTH_EXPONENT) };
        let words = self.cells as f64 * (left_bits + right_bits + CARRY_BITS) as f64 / 64.0;
        words < LONGEST_INTEGER_WORDS && PACKED_COST * (words + self.cells as f64) < products as f64 * per_product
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
        let mut emit = |index: u64, sum: Sum| terms.push(self.monomial(index, &mut monomial), finish(sum));
        if self.cells / SPARSE_CELLS > f.len() as u64 * g.len() as u64 {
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
