//! The quotient by a zero-dimensional ideal, with multiplication by one element. Its minimal polynomial is the
//! first dependency among its powers, which over QQ is found modulo primes.

use rustc_hash::FxHashMap;

use super::Ideal;
use crate::factor::dense::{Dense, Field, Univariate, trimmed, with_field};
use crate::factor::univariate::{DegreeSums, factor_degrees};
use crate::factor::{factor, squarefree_part};
use crate::field::{Domain, PrimeField, Scalar};
use crate::groebner::{Lifter, random_primes};
use crate::number::{Integer, content};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// Up to this dimension a minimal polynomial over QQ is confirmed exactly, and above it by two more primes.
const EXACT_LIMIT: usize = 48;
const IRREDUCIBILITY_TRIALS: usize = 12;

/// For each row, its nonzero entries with their columns.
type Matrix<E> = Vec<Vec<(usize, E)>>;

type ImageTest<'a> = dyn FnMut(Univariate<PrimeField>, &[u32]) -> Result<bool> + 'a;

pub(super) struct Algebra<'a> {
    ring: &'a Ring,
    basis: &'a [Polynomial],
    /// The ring of the minimal polynomial.
    pub line: Ring,
    monomials: Vec<Polynomial>,
    /// The element times each standard monomial, times the `denominator`.
    products: Matrix<Scalar>,
    denominator: Integer,
    watch: &'a Watch,
}

impl<'a> Algebra<'a> {
    pub fn new(ideal: &'a Ideal, element: &Polynomial, watch: &'a Watch) -> Result<Self> {
        let (ring, monomials) = (ideal.ring(), ideal.standard_monomials(watch)?);
        watch.afford(16.0 * (monomials.len() as f64).powi(2), "linear algebra on this many solutions")?;
        let products =
            monomials.iter().map(|monomial| ring.mul(monomial, element, watch)).collect::<Result<Vec<_>>>()?;
        let products: Vec<_> =
            ideal.normal_forms(&products, watch)?.iter().map(|f| ring.clear_denominators(f)).collect();
        let denominator = products.iter().fold(Integer::ONE, |common, (denominator, _)| common.lcm(denominator));
        let places: FxHashMap<&[u32], usize> = monomials.iter().map(|monomial| monomial.monomial(0)).zip(0..).collect();
        let row = |(own, f): &(Integer, Polynomial)| {
            ring.scale(f, &denominator.div_exact(own).into())
                .terms()
                .map(|(monomial, c)| (places[monomial], c))
                .collect()
        };
        let (products, line) =
            (products.iter().map(row).collect(), Ring::new(ring.domain().clone(), MonomialOrder::lex(1)));
        Ok(Self { ring, basis: ideal.basis(watch)?, line, monomials, products, denominator, watch })
    }

    pub fn dimension(&self) -> usize {
        self.products.len()
    }

    /// The normal form of a primitive polynomial in the element, up to a constant.
    pub fn evaluate(&self, f: &Polynomial) -> Result<Polynomial> {
        let domain = self.ring.domain();
        let coordinates: Vec<Scalar> = with_field!(domain, |field| {
            let (line, matrix) = (Univariate::new(field, self.watch), self.matrix(field));
            // The value so far is `value / scale`, which keeps fractions out of the vector.
            let (mut value, mut scale) = (Vec::new(), Scalar::ONE);
            for coefficient in Univariate::new(domain, self.watch).read(f, 0)?.iter().rev() {
                self.watch.check()?;
                scale = domain.mul(&scale, &self.denominator.clone().into());
                let constant = field.element(&domain.mul(coefficient, &scale));
                value = line.add(&line.reduce_all(&multiply(field, &value, &matrix)), &[constant]);
                if *domain == Domain::Rationals {
                    let integers = value.iter().map(|c| field.scalar(c)).chain([scale.clone()]);
                    let integer = |c: Scalar| c.as_integer().cloned().unwrap_or(Integer::ONE);
                    let content = content(integers.map(integer));
                    let divided = |c: Scalar| Scalar::from(integer(c).div_exact(&content));
                    value = value.iter().map(|c| field.element(&divided(field.scalar(c)))).collect();
                    scale = divided(scale);
                }
            }
            value.iter().map(|c| field.scalar(c)).collect()
        });
        self.ring.primitive(&self.ring.from_terms(self.monomials.iter().map(|m| m.monomial(0)).zip(coordinates).rev()))
    }

    fn matrix<F: Field>(&self, field: &F) -> Matrix<F::Element> {
        self.products.iter().map(|row| row.iter().map(|(place, c)| (*place, field.element(c))).collect()).collect()
    }

    /// The irreducible factors of the minimal polynomial; `None` if the element is seen to generate a field.
    pub fn factors(&self) -> Result<Option<Vec<(Polynomial, u32)>>> {
        let (mut sums, mut trials) = (DegreeSums::new(self.dimension()), 0..IRREDUCIBILITY_TRIALS);
        let minimal = self.minimal_polynomial(&mut |line, image| {
            if image.len() > self.dimension() && trials.next().is_some() && line.is_separable(image)? {
                sums.restrict(factor_degrees(&line.distinct_degrees(image)?));
            }
            Ok(sums.proves_irreducible())
        })?;
        minimal.map(|minimal| Ok(factor(&self.line, &minimal, self.watch)?.factors)).transpose()
    }

    /// Over QQ, `None` as soon as an image modulo a prime `suffices`.
    pub fn minimal_polynomial(&self, suffices: &mut ImageTest) -> Result<Option<Polynomial>> {
        if *self.ring.domain() != Domain::Rationals {
            return with_field!(self.ring.domain(), |field| {
                let line = Univariate::new(field, self.watch);
                Ok(self.dependency(line)?.map(|minimal| line.write(&minimal, &self.line, 0)))
            });
        }
        let (mut lifter, mut length, mut next_try) = (Lifter::default(), 0, 1);
        let (mut candidate, mut confirmations) = (None::<Polynomial>, 0);
        let is_exact = self.dimension() <= EXACT_LIMIT || self.watch.certifies();
        for field in random_primes(self.basis) {
            let line = Univariate::new(&field, self.watch);
            // A prime can only lower the degree.
            let Some(image) = self.dependency(line)?.filter(|image| image.len() >= length) else { continue };
            if suffices(line, &image)? {
                return Ok(None);
            }
            if let Some(found) = &candidate {
                confirmations += 1;
                if line.monic(&line.read(found, 0)?)? != image {
                    (lifter, candidate, next_try) = (Lifter::default(), None, 2 * next_try);
                } else if confirmations == 2 {
                    return Ok(candidate);
                } else {
                    continue;
                }
            }
            if image.len() > length {
                (lifter, length) = (Lifter::default(), image.len());
            }
            lifter.add(field, vec![image.into_iter().rev().skip(1).collect()]);
            if lifter.primes() < next_try {
                continue;
            }
            next_try += next_try.div_ceil(4);
            let Some(mut lifted) = lifter.finish(self.watch)? else { continue };
            let found =
                self.line.from_terms(lifted.swap_remove(0).into_iter().rev().zip(0..).map(|(c, e)| ([e], c.into())));
            if !is_exact {
                (candidate, confirmations) = (Some(found), 0);
            } else if self.evaluate(&found)?.is_zero() {
                return Ok(Some(found));
            } else {
                lifter = Lifter::default();
            }
        }
        unreachable!("the primes have no end")
    }

    /// The monic minimal polynomial over a finite field; `None` if a denominator vanishes there.
    fn dependency<F: Field>(&self, line: Univariate<F>) -> Result<Option<Dense<F>>> {
        let (field, size) = (line.base, self.dimension());
        let Ok(inverse) = field.inverse(&field.element(&self.denominator.clone().into())) else { return Ok(None) };
        let matrix = self.matrix(field);
        // A row holds a polynomial in the element and then its value, and is filed under the value's last entry.
        let mut pivots: Vec<Option<Dense<F>>> = vec![None; size];
        let (mut polynomial, mut value) = (line.one(), vec![field.widen(&field.one())]);
        loop {
            self.watch.check()?;
            let mut row: Vec<F::Sum> = polynomial.iter().map(|c| field.widen(c)).collect();
            row.resize(size + 1, F::Sum::default());
            row.append(&mut value);
            for place in (size + 1..row.len()).rev() {
                let entry = field.reduce(&row[place]);
                match &pivots[place - size - 1] {
                    Some(pivot) => line.accumulate(&mut row, &field.neg(&entry), pivot),
                    None if field.is_zero(&entry) => {}
                    None => break,
                }
            }
            let row = line.monic(&line.reduce_all(&row))?;
            if row.len() <= size + 1 {
                return Ok(Some(row));
            }
            polynomial = line.mul(&trimmed(row[..=size].to_vec()), &line.variable());
            value = multiply(field, &line.scale(&row[size + 1..], &inverse), &matrix);
            let place = row.len() - size - 2;
            pivots[place] = Some(row);
        }
    }
}

fn multiply<F: Field>(field: &F, vector: &[F::Element], matrix: &Matrix<F::Element>) -> Vec<F::Sum> {
    let mut sums = vec![F::Sum::default(); matrix.len()];
    for (weight, entries) in vector.iter().zip(matrix).filter(|(weight, _)| !field.is_zero(weight)) {
        entries.iter().for_each(|(place, entry)| field.add_mul(&mut sums[*place], weight, entry));
    }
    sums
}

/// Seidenberg's lemma: an ideal with a square-free polynomial in each variable is radical.
pub(super) fn radical(ideal: &Ideal, watch: &Watch) -> Result<Ideal> {
    let (ring, mut current) = (ideal.ring(), ideal.clone());
    for variable in (0..ring.variables()).rev() {
        let is_univariate = |f: &&Polynomial| ring.support(f) == [variable];
        let missing = match current.basis(watch)?.iter().chain(ideal.generators()).find(is_univariate) {
            Some(f) => current.normal_form(&squarefree_part(ring, f, watch)?, watch)?,
            None => {
                let algebra = Algebra::new(&current, &ring.variable(variable), watch)?;
                let is_full = |length: usize| length > algebra.dimension();
                let minimal =
                    algebra.minimal_polynomial(&mut |line, f| Ok(is_full(f.len()) && line.is_separable(f)?))?;
                let Some(minimal) = minimal else { return Ok(current) };
                let part = squarefree_part(&algebra.line, &minimal, watch)?;
                match part.total_degree() {
                    degree if is_full(degree as usize + 1) => return Ok(current),
                    degree if degree == minimal.total_degree() => Polynomial::ZERO,
                    _ => algebra.evaluate(&part)?,
                }
            }
        };
        if !missing.is_zero() {
            current = current.by_basis(watch)?.with([missing]);
        }
    }
    Ok(current)
}
