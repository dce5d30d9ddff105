//! Products. Short ones are merged, the densest become one product of long integers by Kronecker substitution, and the
//! rest are a [`Convolution`].

use std::ops::Range;

use super::convolve::{Convolution, Sums};
use super::polynomial::Coefficients;
use super::{Polynomial, Ring, Terms, monomial};
use crate::field::{Arithmetic, Domain, PrimeField, Scalar, WordPrime, kronecker};
use crate::number::{Integer, Rational};
use crate::{Error, Result, Watch};

/// Below this many products of terms, merging is quicker than setting up indices.
const MERGE_LIMIT: usize = 48;
/// From so many terms on, a product keeps its coefficients as double words, since it is then seldom read many times.
const DOUBLE_WORD_TERMS: usize = 1 << 17;
/// A product of integers cannot be interrupted, and at this length it takes about half a second.
const LONGEST_INTEGER_WORDS: f64 = 3e6;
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
        self.domain().checked(match short.len() > 2 && short.len() * long.len() > MERGE_LIMIT {
            true => self.mul_long(short, long, watch)?,
            false => self.mul_by_merging(short, 0..short.len(), long, watch)?,
        })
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

    fn mul_long(&self, short: &Polynomial, long: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let bounds = monomial::product(&self.exponent_bounds(short), &self.exponent_bounds(long))?;
        let [(left, f), (right, g)] = [short, long].map(|f| match self.domain() {
            Domain::Rationals => self.clear_denominators(f),
            _ => (Integer::ONE, f.clone()),
        });
        let integers = IntegerSums { domain: self.domain(), denominator: left * right };
        let bits = |f: &Polynomial| f.coefficients().try_fold(0, |most, c| Some(c.as_integer()?.bits().max(most)));
        let bits = bits(&f).zip(bits(&g));
        if let Some((grid, (a, b))) = Grid::new(&bounds).zip(bits)
            && grid.suits_integers(f.len() * g.len(), a, b)
        {
            let product = kronecker::integer_product(&grid.spread(&f), &grid.spread(&g));
            let (mut terms, mut monomial) = (Terms::with_capacity(self.variables(), 0), vec![0; self.variables()]);
            for (index, sum) in product.into_iter().enumerate().rev().filter(|(_, sum)| !sum.is_zero()) {
                watch.check()?;
                terms.push(grid.monomial(index as u64, &mut monomial), integers.finish(sum));
            }
            return Ok(self.collect(terms));
        }
        let Some(convolution) = Convolution::new(self, [&f, &g], watch) else {
            return self.mul_by_merging(short, 0..short.len(), long, watch);
        };
        if let Domain::LargePrime(prime) = self.domain()
            && let Some(field) = WordPrime::new(prime)
        {
            return convolution.product(&FieldSums(&field));
        }
        let (a, b) = match (bits, self.domain().words()) {
            (Some(bits), _) => bits,
            (None, Some(field)) => return convolution.product(&FieldSums(field)),
            (None, None) => return convolution.product(&FieldSums(self.domain())),
        };
        if a.max(b) >= 64 || a + b + u64::from(f.len().ilog2()) >= 126 {
            return convolution.product(&integers);
        }
        if let Domain::Prime(field) = self.domain() {
            return convolution.product(&WordSums(Some(*field)));
        }
        let product = convolution.product(&WordSums(None))?;
        if integers.denominator.is_one() && self.domain().characteristic().is_zero() {
            return Ok(product);
        }
        let mut terms = Terms::with_capacity(self.variables(), product.len());
        for (monomial, sum) in product.terms() {
            watch.check()?;
            terms.push(monomial, integers.finish(integers.factor(sum)));
        }
        Ok(terms.finish())
    }
}

/// For coefficients in the prime field, whose denominators were cleared. A sum is reduced only once.
struct IntegerSums<'a> {
    domain: &'a Domain,
    denominator: Integer,
}

/// For ZZ or a small prime field, where two words hold every sum.
struct WordSums(Option<PrimeField>);

impl Sums for IntegerSums<'_> {
    type Factor = Integer;
    type Sum = Integer;
    type Total = Scalar;

    fn factor(&self, coefficient: Scalar) -> Integer {
        coefficient.as_integer().cloned().unwrap_or_default()
    }

    #[inline]
    fn add_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    #[inline]
    fn finish(&self, sum: Integer) -> Scalar {
        match self.domain {
            Domain::Integers | Domain::Rationals if self.denominator.is_one() => sum.into(),
            Domain::Rationals => Rational::new(sum, self.denominator.clone()).expect("a denominator").into(),
            domain => domain.integer(sum),
        }
    }

    fn store(&self, totals: Vec<Scalar>) -> Coefficients {
        Coefficients::Scalars(totals)
    }
}

impl Sums for WordSums {
    type Factor = i64;
    type Sum = i128;
    type Total = i128;

    fn factor(&self, coefficient: Scalar) -> i64 {
        coefficient.as_integer().and_then(Integer::to_i64).unwrap_or_default()
    }

    #[inline]
    fn add_mul(&self, sum: &mut i128, a: &i64, b: &i64) {
        *sum += i128::from(*a) * i128::from(*b);
    }

    #[inline]
    fn finish(&self, sum: i128) -> i128 {
        match self.0 {
            // Residues are not negative, and there are fewer than 2^32 products of 62 bits.
            Some(field) => {
                field.reduce(u64::from(field.reduce((sum >> 32) as u64)) << 32 | u64::from(sum as u32)).into()
            }
            _ => sum,
        }
    }

    fn store(&self, totals: Vec<i128>) -> Coefficients {
        match self.0 {
            Some(_) => Coefficients::Residues(totals.iter().map(|&residue| residue as u32).collect()),
            _ if totals.len() >= DOUBLE_WORD_TERMS => Coefficients::DoubleWords(totals),
            _ => Coefficients::Scalars(totals.into_iter().map(|total| Integer::from(total).into()).collect()),
        }
    }
}

/// For any other coefficients, in the form in which their field works on them.
struct FieldSums<'a, A>(&'a A);

impl<A: Arithmetic<Sum: PartialEq>> Sums for FieldSums<'_, A> {
    type Factor = A::Element;
    type Sum = A::Sum;
    type Total = Scalar;

    fn factor(&self, coefficient: Scalar) -> A::Element {
        self.0.element(&coefficient)
    }

    #[inline]
    fn add_mul(&self, sum: &mut A::Sum, a: &A::Element, b: &A::Element) {
        self.0.add_mul(sum, a, b);
    }

    fn finish(&self, sum: A::Sum) -> Scalar {
        self.0.scalar(&self.0.reduce(&sum))
    }

    fn store(&self, totals: Vec<Scalar>) -> Coefficients {
        Coefficients::Scalars(totals)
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

    fn monomial<'a>(&self, mut index: u64, exponents: &'a mut [u32]) -> &'a [u32] {
        for (exponent, stride) in exponents.iter_mut().zip(&self.strides) {
            (*exponent, index) = ((index / stride) as u32, index % stride);
        }
        exponents
    }

    /// The integer coefficients of `f` in every cell up to its last.
    fn spread(&self, f: &Polynomial) -> Vec<Integer> {
        let index = |m: &[u32]| m.iter().zip(&self.strides).map(|(&e, s)| u64::from(e) * s).sum::<u64>() as usize;
        let mut cells = vec![Integer::ZERO; f.monomials().map(index).max().map_or(0, |last| last + 1)];
        f.terms().for_each(|(monomial, c)| cells[index(monomial)] = c.as_integer().cloned().unwrap_or_default());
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
}
