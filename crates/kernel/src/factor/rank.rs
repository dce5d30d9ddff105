//! The rank of a matrix, from its values at random points of a finite field.
//!
//! A value never has a greater rank, so a full one is a proof. It has a lesser one only where a nonzero minor vanishes:
//! by Schwartz and Zippel's lemma at a share of the points that is at most the minor's degree over the field's order,
//! and over QQ also modulo the few primes that divide the minor. Points are drawn until that chance is negligible.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::algebraic::{AlgebraicField, Enlargement, with_field};
use super::fields::free_fractions;
use crate::compact::TryVec;
use crate::field::{Domain, Field, Scalar};
use crate::groebner::lift::random_primes;
use crate::number::Random;
use crate::poly::{Echelon, Matrix, MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch, bytes};

/// A rank that is not full is wrong with a chance below 2 to minus this.
const CERTAIN_BITS: f64 = 41.0;
/// A point must be unlucky with a chance below 2 to minus this, or so many would be needed that a larger field is better.
const LEAST_BITS_PER_POINT: u32 = 2;
/// There are more than so many primes to draw, each with more than so many elements.
const PRIMES: f64 = 2.8e7;
const PRIME_BITS: f64 = 30.0;
/// A matrix this small is eliminated exactly in no time: at most so many rows or columns, and terms.
const SMALL_RANK: usize = 4;
const SMALL_TERMS: usize = 100;

impl Ring {
    /// The rank over the field of fractions. If it is not full, the matrix is not small and the watch does not certify,
    /// it may be too low, with a chance below 2^-40.
    pub fn rank(&self, matrix: &Matrix, watch: &Watch) -> Result<usize> {
        let columns = (0..matrix.columns()).filter(|&column| matrix.nonzero_in(column).next().is_some());
        let full = matrix.rows().min(columns.count());
        let is_small = full <= SMALL_RANK && matrix.nonzero().map(Polynomial::len).sum::<usize>() <= SMALL_TERMS;
        let is_constant = matrix.nonzero().all(Polynomial::is_constant);
        if full == 0 || is_constant && (is_small || self.domain().order().is_some()) {
            return self.exact_rank(matrix, watch);
        }
        match Columns::of(self, matrix, full).estimate(watch)? {
            Some(Estimate { rank, is_likely }) if rank == full || is_likely && !is_small && !watch.certifies() => {
                Ok(rank)
            }
            _ => self.exact_rank(matrix, watch),
        }
    }
}

/// A lower bound, and whether it is all but sure to be the rank.
struct Estimate {
    rank: usize,
    is_likely: bool,
}

/// A matrix whose columns are polynomials. Their first exponent is the row.
struct Columns {
    ring: Ring,
    columns: Vec<Polynomial>,
    rows: usize,
    /// The rank is at most this.
    full: usize,
}

impl Columns {
    fn of(ring: &Ring, matrix: &Matrix, full: usize) -> Self {
        let ring = Ring::new(ring.domain().clone(), MonomialOrder::lex(1).then(ring.order()));
        let column = |column: usize| {
            let terms = matrix.nonzero_in(column).rev().flat_map(|(row, f)| f.terms().map(move |term| (row, term)));
            ring.from_terms(terms.map(|(row, (monomial, c))| ([&[row as u32], monomial].concat(), c)))
        };
        Self { columns: (0..matrix.columns()).map(column).collect(), ring, rows: matrix.rows(), full }
    }

    /// `None` over a field that has no way down to a finite one.
    fn estimate(&self, watch: &Watch) -> Result<Option<Estimate>> {
        let domain = self.ring.domain();
        let bits = self.degree().max(1.0).log2().ceil() as u32 + LEAST_BITS_PER_POINT;
        let is_ample = domain.words().and(domain.order()).is_some_and(|q| q.bits() > u64::from(bits));
        if let Some(field) = free_fractions(&self.ring) {
            let ring = field.flattened(&self.ring);
            let columns = self.columns.iter().map(|f| field.flatten(&ring, f)).try_vec()?;
            return Self { ring, columns, ..*self }.estimate(watch);
        }
        if let Some(field) = domain.downcast::<AlgebraicField>().filter(|_| !is_ample) {
            let below = self.restricted(field, watch)?.estimate(watch)?;
            return Ok(below.map(|found| Estimate { rank: found.rank.div_ceil(field.degree()), ..found }));
        }
        match domain {
            Domain::Integers | Domain::Rationals => self.modulo_primes(watch).map(Some),
            _ if domain.order().is_none() => Ok(None),
            // The elements of a prime field are written alike in its extensions.
            _ => self.in_finite_field(Enlargement::new(domain, bits, watch)?.domain(), watch).map(Some),
        }
    }

    /// The same map of vector spaces over the field below, where each dimension is so many times greater.
    fn restricted(&self, field: &AlgebraicField, watch: &Watch) -> Result<Self> {
        let (ring, degree) = (self.ring.with_domain(field.ring().domain().clone()), field.degree());
        let terms = self.columns.iter().map(Polynomial::len).sum::<usize>() as f64 * (degree as f64).powi(2);
        watch.afford(terms * (bytes::SCALAR + bytes::EXPONENT * ring.variables() as f64), "the matrix")?;
        let mut columns = Vec::new();
        for element in field.monomials() {
            let element = field.element(&field.ring().term(element, Scalar::ONE))?;
            for column in &self.columns {
                watch.check()?;
                let mut terms = Vec::new();
                for (monomial, coefficient) in self.ring.scale(column, &element).terms() {
                    for (part, c) in field.polynomial(&coefficient).terms() {
                        let place = field.monomials().iter().position(|m| m == part).expect("a normal form");
                        terms.push(([&[monomial[0] * degree as u32 + place as u32], &monomial[1..]].concat(), c));
                    }
                }
                columns.push(ring.from_terms(terms));
            }
        }
        self.ring.domain().checked(Self { ring, columns, rows: self.rows * degree, full: self.full * degree })
    }

    /// A bound on the degree of every minor.
    fn degree(&self) -> f64 {
        let degree = |f: &Polynomial| f.monomials().map(|m| crate::poly::monomial::degree(&m[1..])).max().unwrap_or(0);
        self.over_a_minor(self.columns.iter().map(|f| degree(f) as f64).collect())
    }

    /// The most that some measures of the columns add up to in one minor.
    fn over_a_minor(&self, mut measures: Vec<f64>) -> f64 {
        measures.sort_by(|a, b| b.total_cmp(a));
        measures.iter().take(self.full).sum()
    }

    fn random(&self) -> Random {
        Random::new(FxBuildHasher.hash_one(&self.columns))
    }

    fn in_finite_field(&self, domain: &Domain, watch: &Watch) -> Result<Estimate> {
        let (mut random, order) = (self.random(), domain.order().expect("a finite field"));
        let bits = order.log2() - self.degree().log2();
        self.greatest(bits, &mut || with_field!(domain, |field| self.at_a_point(field, &mut random, watch)))
    }

    fn modulo_primes(&self, watch: &Watch) -> Result<Estimate> {
        let columns = self.columns.iter().map(|f| self.ring.primitive(f)).try_vec()?;
        let integral = Self { ring: self.ring.clone(), columns, ..*self };
        // No coefficient of a minor exceeds the product of its columns' sums of absolute values.
        let bits_of_sum = |f: &Polynomial| f.height() as f64 + (f.len().max(1) as f64).log2();
        let height = integral.over_a_minor(integral.columns.iter().map(bits_of_sum).collect());
        let chance = height / PRIME_BITS / PRIMES + self.degree() / PRIME_BITS.exp2();
        let (mut random, mut primes) = (self.random(), random_primes(&integral.columns));
        integral.greatest(-chance.log2(), &mut || {
            integral.at_a_point(&primes.next().expect("the primes do not end"), &mut random, watch)
        })
    }

    /// The greatest of enough ranks, each of which is too low with a chance of at most 2^-`bits`.
    fn greatest(&self, bits: f64, rank_at_a_point: &mut dyn FnMut() -> Result<usize>) -> Result<Estimate> {
        let (mut rank, is_likely) = (rank_at_a_point()?, bits >= 1.0);
        let points = if is_likely { (CERTAIN_BITS / bits).ceil() as usize } else { 1 };
        for _ in 1..points {
            if rank < self.full {
                rank = rank.max(rank_at_a_point()?);
            }
        }
        Ok(Estimate { rank, is_likely })
    }

    fn at_a_point<F: Field>(&self, field: &F, random: &mut Random, watch: &Watch) -> Result<usize> {
        let point = Vec::from_iter((1..self.ring.variables()).map(|_| field.random(random, 0)));
        let mut echelon = Echelon::new(field, self.rows, watch);
        for column in &self.columns {
            watch.check()?;
            let mut values: Vec<(usize, F::Element)> = Vec::new();
            for (monomial, coefficient) in column.terms().rev() {
                let powers = point.iter().zip(&monomial[1..]).filter(|(_, exponent)| **exponent > 0);
                let value =
                    powers.fold(field.element(&coefficient), |c, (x, &e)| field.mul(&c, &field.pow(x, e.into())));
                match values.last_mut().filter(|(row, _)| *row == monomial[0] as usize) {
                    Some((_, sum)) => *sum = field.add(sum, &value),
                    None => values.push((monomial[0] as usize, value)),
                }
            }
            echelon.insert(&values)?;
        }
        Ok(echelon.rank())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::factor::tests::{domains, prime, random_polynomial};
    use crate::groebner::lift::rigged::with_primes_at;

    #[test]
    fn points_find_the_rank_that_elimination_does() -> Result<()> {
        let (watch, mut random) = (&Watch::default(), Random::new(0));
        for (domain, _) in domains() {
            let ring = Ring::new(domain, MonomialOrder::grevlex(2));
            for inner in 1..=3 {
                let mut entry = |_, _| random_polynomial(&ring, 2, 1, &mut random);
                let (a, b) = (Matrix::from_fn(3, inner, &mut entry), Matrix::from_fn(inner, 4, &mut entry));
                let product = ring.matrix_product(&a, &b, watch)?;
                let found = Columns::of(&ring, &product, 3).estimate(watch)?.expect("a way down to a finite field");
                assert!(found.is_likely);
                assert_eq!(found.rank, ring.exact_rank(&product, watch)?, "{product:?}");
            }
        }
        Ok(())
    }

    #[test]
    fn an_unlucky_point_is_outvoted() -> Result<()> {
        let (watch, ring) = (&Watch::default(), Ring::new(prime(67), MonomialOrder::grevlex(1)));
        let (Domain::Prime(field), mut unlucky) = (ring.domain(), 0) else { unreachable!() };
        for first in 0..50 {
            let root = |i: usize| ring.sub(&ring.variable(0), &ring.integer(first + i));
            let diagonal = Matrix::from_sparse(16, (0..16).map(|i| vec![(i, root(i))]).collect());
            let columns = Columns::of(&ring, &diagonal, 17);
            unlucky += usize::from(columns.at_a_point(field, &mut columns.random(), watch)? < 16);
            assert_eq!(columns.estimate(watch)?.map(|found| found.rank), Some(16));
        }
        assert!(unlucky > 0);
        Ok(())
    }

    #[test]
    fn an_unlucky_prime_is_outvoted_and_certifying_outlasts_any_number() {
        let (watch, ring) = (Watch::default(), Ring::new(Domain::Rationals, MonomialOrder::grevlex(1)));
        for (places, watch) in [(&[0][..], &watch), (&[0, 1, 2, 3, 4, 5, 6, 7], &watch.certifying())] {
            with_primes_at(places, |multiple| {
                // The rows differ only by the multiple, and the last two not at all.
                let step = |i: usize, j: usize| if i == j && i < 6 { multiple.clone() } else { 0.into() };
                let matrix = Matrix::from_fn(8, 8, |i, j| ring.add(&ring.variable(0), &ring.integer(step(i, j))));
                assert_eq!(ring.rank(&matrix, watch), Ok(7));
            });
        }
    }
}
