//! Products term by term, whose terms come out in the ring's order, so that nothing long is ever sorted.
//!
//! It goes by the [`Keys`] of the monomials. The product is made a piece at a time, which stays in the processor's cache:
//! in an array if the terms cluster in *slices* that share their first digits, and otherwise in a hash table.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::keys::Keys;
use super::marks::Marks;
use super::polynomial::Coefficients;
use super::{Polynomial, Ring};
use crate::field::Scalar;
use crate::{Result, Watch, bytes};

/// The most cells in a slice. Few of them are used, so that they fit the cache.
const SLICE_LIMIT: u128 = 1 << 17;
/// One digit with at most so many values still makes a slice, as in one variable.
const LONGEST_DIGIT: u128 = 1 << 22;
/// Finding the next pair of slices costs about as much as hashing this many products.
const PRODUCTS_PER_PAIR: usize = 6;
/// With so many products for each possible key, looking at every cell is quicker than noting those that are used.
const DENSE_PRODUCTS: u128 = 16;
/// About so many products go into one hash table.
const WINDOW: usize = 1 << 13;

/// Two terms whose monomials multiply to a wanted one, which is quicker than decoding its key. Terms are numbered through the
/// first factor and on through the second.
type Origin = [u32; 2];

/// Two nonzero factors with the keys of their terms.
pub(super) struct Convolution<'a> {
    factors: [&'a Polynomial; 2],
    keys: Keys,
    watch: &'a Watch,
}

/// How coefficients are held while they are multiplied and added.
pub(super) trait Sums {
    type Factor;
    type Sum: Clone + Default + PartialEq;
    /// A coefficient of the product. The default is zero.
    type Total: Default + PartialEq;

    fn factor(&self, coefficient: Scalar) -> Self::Factor;
    fn add_mul(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor);
    fn finish(&self, sum: Self::Sum) -> Self::Total;
    fn store(&self, totals: Vec<Self::Total>) -> Coefficients;
}

/// The terms of the product so far.
struct Product<T> {
    variables: usize,
    /// The monomials of both factors.
    sources: Vec<u32>,
    exponents: Vec<u32>,
    totals: Vec<T>,
}

impl<T: Default + PartialEq> Product<T> {
    #[inline(always)]
    fn push(&mut self, origin: Origin, total: T) {
        if total != T::default() {
            let [a, b] = origin.map(|term| &self.sources[term as usize * self.variables..][..self.variables]);
            self.exponents.extend(a.iter().zip(b).map(|(a, b)| a + b));
            self.totals.push(total);
        }
    }

    fn check(&self, watch: &Watch) -> Result<()> {
        watch.afford((size_of_val(&self.exponents[..]) + size_of_val(&self.totals[..])) as f64, "this product")?;
        watch.check()
    }
}

/// The terms of a factor that share their first digits.
struct Slice<C> {
    digits: u128,
    /// Each term's last digits in the low half of a word and its number in the high half, and its coefficient.
    terms: Vec<(u64, C)>,
}

impl<'a> Convolution<'a> {
    /// `None` if the keys do not fit in two words. The shorter factor comes first.
    pub fn new(ring: &Ring, factors: [&'a Polynomial; 2], watch: &'a Watch) -> Option<Self> {
        i32::try_from(factors[1].len()).ok()?;
        Some(Self { factors, keys: Keys::new(ring.order(), factors)?, watch })
    }

    fn products(&self) -> usize {
        self.factors[0].len().saturating_mul(self.factors[1].len())
    }

    pub fn product<S: Sums>(&self, sums: &S) -> Result<Polynomial> {
        let products = self.products();
        let size = self.slice_size(products as u128);
        let slices = [0, 1].map(|side| self.slices(side, size, sums));
        let (variables, mut sources) = (self.factors[0].monomial(0).len(), Vec::new());
        self.factors.iter().flat_map(|f| f.monomials()).for_each(|monomial| sources.extend_from_slice(monomial));
        let mut product = Product { variables, sources, exponents: Vec::new(), totals: Vec::new() };
        if slices[0].len().saturating_mul(slices[1].len()) <= products / PRODUCTS_PER_PAIR {
            self.by_slices(&slices, size as usize, sums, &mut product)?;
        } else {
            drop(slices);
            self.by_windows(sums, &mut product)?;
        }
        Ok(Polynomial::from_parts(variables, product.exponents, sums.store(product.totals)))
    }

    /// The number of values of as many last digits as an array has room for.
    fn slice_size(&self, products: u128) -> u128 {
        let mut size = 1;
        for radix in self.keys.radices().rev() {
            let room = if size == 1 { products.min(LONGEST_DIGIT) } else { SLICE_LIMIT.min(2 * products) };
            if size * radix > room {
                break;
            }
            size *= radix;
        }
        size
    }

    fn slices<S: Sums>(&self, side: usize, size: u128, sums: &S) -> Vec<Slice<S::Factor>> {
        let (mut slices, numbers) = (Vec::<Slice<S::Factor>>::new(), (side * self.keys.of_terms[0].len()) as u64..);
        for ((key, coefficient), number) in
            self.keys.of_terms[side].iter().zip(self.factors[side].coefficients()).zip(numbers)
        {
            if slices.last().is_none_or(|slice| key - slice.digits >= size) {
                slices.push(Slice { digits: key - key % size, terms: Vec::new() });
            }
            let last = slices.len() - 1;
            let cell = (key - slices[last].digits) as u64;
            slices[last].terms.push((number << 32 | cell, sums.factor(coefficient)));
        }
        slices
    }

    /// A heap gives the pairs of slices by the slice of their product.
    fn by_slices<S: Sums>(
        &self,
        slices: &[Vec<Slice<S::Factor>>; 2],
        size: usize,
        sums: &S,
        product: &mut Product<S::Total>,
    ) -> Result<()> {
        self.watch.afford(size as f64 * bytes::NUMBER, "this product")?;
        let (mut cells, mut origins, mut used) = (vec![S::Sum::default(); size], vec![[0; 2]; size], Marks::new(size));
        let ([left, right], mut fresh) = (slices, Vec::new());
        let is_dense = self.keys.count <= self.products() as u128 / DENSE_PRODUCTS;
        let mut pairs =
            BinaryHeap::from_iter((0..left.len()).map(|i| Reverse((left[i].digits + right[0].digits, i, 0))));
        while let Some(Reverse((digits, i, j))) = pairs.pop() {
            pairs.extend(right.get(j + 1).map(|next| Reverse((left[i].digits + next.digits, i, j + 1))));
            let (a, b) = (&left[i].terms, &right[j].terms);
            let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
            for rows in short.chunks(WINDOW.div_ceil(long.len())) {
                self.watch.check()?;
                if is_dense {
                    accumulate::<S, false>(sums, rows, long, &mut cells, &mut []);
                    continue;
                }
                fresh.resize(fresh.len().max(rows.len() * long.len()), [0; 2]);
                let count = accumulate::<S, true>(sums, rows, long, &mut cells, &mut fresh);
                for &[a, b] in &fresh[..count] {
                    let cell = (a as u32 + b as u32) as usize;
                    origins[cell] = [(a >> 32) as u32, (b >> 32) as u32];
                    used.mark(cell);
                }
            }
            if pairs.peek().is_none_or(|Reverse(next)| next.0 != digits) {
                if is_dense {
                    self.take_all(digits, &mut cells, sums, product)?;
                }
                used.drain(
                    |cell| product.push(origins[cell], sums.finish(std::mem::take(&mut cells[cell]))),
                    self.watch,
                )?;
                product.check(self.watch)?;
            }
        }
        Ok(())
    }

    /// Empties the cells of a slice into the product.
    fn take_all<S: Sums>(
        &self,
        digits: u128,
        cells: &mut [S::Sum],
        sums: &S,
        product: &mut Product<S::Total>,
    ) -> Result<()> {
        let mut monomial = vec![0; product.variables];
        for (key, sum) in (digits as u64..).zip(cells).filter(|(_, sum)| **sum != S::Sum::default()) {
            self.watch.check()?;
            let total = sums.finish(std::mem::take(sum));
            if total != S::Total::default() {
                self.keys.decode(key, &mut monomial);
                product.exponents.extend_from_slice(&monomial);
                product.totals.push(total);
            }
        }
        Ok(())
    }

    /// Each term of the first factor goes through the second, up to a key at which none has had more than `step` more.
    fn by_windows<S: Sums>(&self, sums: &S, product: &mut Product<S::Total>) -> Result<()> {
        let [left, right] = &self.keys.of_terms;
        let [f, g] = self.factors.map(|f| Vec::from_iter(f.coefficients().map(|c| sums.factor(c))));
        let (mut reached, mut step, wanted) = (vec![0; left.len()], 1, WINDOW.max(2 * left.len()));
        let (mut places, mut found) = (FxHashMap::<u128, usize>::default(), Vec::<(Origin, S::Sum)>::new());
        loop {
            let end = left.iter().zip(&reached).filter_map(|(key, j)| Some(key + right.get(j + step)?)).min();
            let mut products = 0;
            for (i, j) in reached.iter_mut().enumerate() {
                self.watch.check()?;
                while let Some(key) =
                    right.get(*j).map(|key| key + left[i]).filter(|&key| key < end.unwrap_or(u128::MAX))
                {
                    let place = *places.entry(key).or_insert(found.len());
                    if place == found.len() {
                        found.push(([i as u32, (left.len() + *j) as u32], S::Sum::default()));
                    }
                    sums.add_mul(&mut found[place].1, &f[i], &g[*j]);
                    (*j, products) = (*j + 1, products + 1);
                }
            }
            for (_, place) in ascending(&mut places) {
                self.watch.check()?;
                product.push(found[place].0, sums.finish(std::mem::take(&mut found[place].1)));
            }
            found.clear();
            product.check(self.watch)?;
            if end.is_none() {
                return Ok(());
            }
            step = if products < wanted { 2 * step } else { step.div_ceil(2) };
        }
    }
}

/// Adds each product of two terms to its cell. If it `LISTS`, it counts the pairs that found their cell empty, and puts
/// them in `fresh`, without a branch, which the processor could not predict.
#[inline(never)]
fn accumulate<S: Sums, const LISTS: bool>(
    sums: &S,
    rows: &[(u64, S::Factor)],
    terms: &[(u64, S::Factor)],
    cells: &mut [S::Sum],
    fresh: &mut [[u64; 2]],
) -> usize {
    let mut count = 0;
    for &(first, ref a) in rows {
        let cells = &mut cells[first as u32 as usize..];
        for &(second, ref b) in terms {
            let sum = &mut cells[second as u32 as usize];
            if LISTS {
                fresh[count] = [first, second];
                count += usize::from(*sum == S::Sum::default());
            }
            sums.add_mul(sum, a, b);
        }
    }
    count
}

fn ascending(places: &mut FxHashMap<u128, usize>) -> Vec<(u128, usize)> {
    let mut sorted = Vec::from_iter(places.drain());
    sorted.sort_unstable_by_key(|&(key, _)| key);
    sorted
}
