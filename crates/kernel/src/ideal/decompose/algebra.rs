//! The quotient by a zero-dimensional ideal, with multiplication by one element. Its minimal polynomial is the
//! first dependency among its powers, which over QQ is found modulo primes.

use rustc_hash::FxHashMap;

use super::Ideal;
use crate::factor::dense::{Dense, Field, Univariate, trimmed, with_field};
use crate::factor::univariate::{DegreeSums, factor_degrees};
use crate::factor::{factor, squarefree_part};
use crate::field::{Domain, PrimeField, Scalar};
use crate::number::{Integer, Random, Rational};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// Up to this dimension a minimal polynomial over QQ is confirmed exactly, and above it by two more primes.
const EXACT_LIMIT: usize = 48;
const IRREDUCIBILITY_TRIALS: usize = 12;

pub(super) struct Algebra<'a> {
    ring: &'a Ring,
    /// The ring of the minimal polynomial.
    pub line: Ring,
    positions: FxHashMap<Vec<u32>, usize>,
    /// The element times each standard monomial, as a common denominator and the rest.
    products: Vec<(Integer, Polynomial)>,
    watch: &'a Watch,
}

impl<'a> Algebra<'a> {
    pub fn new(ideal: &'a Ideal, element: &Polynomial, watch: &'a Watch) -> Result<Self> {
        let (ring, monomials) = (ideal.ring(), ideal.standard_monomials(watch)?);
        watch.afford(16.0 * (monomials.len() as f64).powi(2), "linear algebra on this many solutions")?;
        let products =
            monomials.iter().map(|monomial| ring.mul(monomial, element, watch)).collect::<Result<Vec<_>>>()?;
        let products = ideal.normal_forms(&products, watch)?.iter().map(|f| ring.clear_denominators(f)).collect();
        let positions = monomials.iter().map(|monomial| monomial.monomial(0).to_vec()).zip(0..).collect();
        Ok(Self { ring, line: Ring::new(ring.domain().clone(), MonomialOrder::lex(1)), positions, products, watch })
    }

    pub fn dimension(&self) -> usize {
        self.products.len()
    }

    /// The normal form of a polynomial in the element, up to a constant.
    pub fn evaluate(&self, f: &Polynomial) -> Result<Polynomial> {
        let (ring, domain) = (self.ring, self.ring.domain());
        let common = self.products.iter().fold(Integer::ONE, |common, (denominator, _)| common.lcm(denominator));
        // The value so far is `value / scale`.
        let (mut value, mut scale) = (Polynomial::ZERO, Scalar::ONE);
        for coefficient in Univariate::new(domain, self.watch).read(f, 0)?.iter().rev() {
            self.watch.check()?;
            let mut sums: FxHashMap<&[u32], Scalar> = FxHashMap::default();
            for (monomial, weight) in value.terms() {
                let (denominator, product) = &self.products[self.positions[monomial]];
                let weight = domain.mul(&weight, &common.div_exact(denominator).into());
                product.terms().for_each(|(term, c)| domain.add_mul(sums.entry(term).or_default(), &weight, &c));
            }
            scale = domain.mul(&scale, &common.clone().into());
            let sum = ring.add(&ring.from_terms(sums), &ring.constant(domain.mul(coefficient, &scale)));
            let (content, primitive) = ring.content_and_primitive(&sum)?;
            (value, scale) = (primitive, domain.div(&scale, &content).unwrap_or(Scalar::ONE));
        }
        Ok(value)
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
    pub fn minimal_polynomial(
        &self,
        suffices: &mut dyn FnMut(Univariate<PrimeField>, &[u32]) -> Result<bool>,
    ) -> Result<Option<Polynomial>> {
        if *self.ring.domain() != Domain::Rationals {
            return with_field!(self.ring.domain(), |field| {
                let line = Univariate::new(field, self.watch);
                Ok(self.dependency(line)?.map(|minimal| line.write(&minimal, &self.line, 0)))
            });
        }
        let (mut random, mut residues, mut modulus) = (Random::new(0), Vec::new(), Integer::ONE);
        let (mut candidate, mut confirmations, mut next_try) = (None::<Vec<Rational>>, 0, 0);
        loop {
            let field = PrimeField::drawn(&mut random);
            let (line, inverse) = (Univariate::new(&field, self.watch), field.inverse(field.residue(&modulus)));
            // A prime can only lower the degree.
            let Some(image) = self.dependency(line)?.filter(|image| inverse != 0 && image.len() >= residues.len())
            else {
                continue;
            };
            if suffices(line, &image)? {
                return Ok(None);
            }
            let agrees =
                |f: &Vec<Rational>| f.iter().map(|c| field.rational_residue(c)).eq(image.iter().map(|&c| Some(c)));
            candidate = candidate.filter(agrees);
            confirmations = if candidate.is_some() { confirmations + 1 } else { 0 };
            if let Some(found) = &candidate {
                let found = self
                    .line
                    .primitive(&self.line.from_terms((0..).zip(found).map(|(e, c)| ([e], c.clone().into()))))?;
                let is_exact = self.dimension() <= EXACT_LIMIT || self.watch.certifies();
                if if is_exact { self.evaluate(&found)?.is_zero() } else { confirmations >= 2 } {
                    return Ok(Some(found));
                }
            }
            if image.len() > residues.len() {
                (residues, modulus, next_try) = (image.iter().map(|&c| c.into()).collect(), field.prime().into(), 0);
            } else {
                for (known, &c) in residues.iter_mut().zip(&image) {
                    let digit = field.mul(field.sub(c, field.residue(known)), inverse);
                    known.add_mul(&modulus, &digit.into());
                }
                modulus *= Integer::from(field.prime());
            }
            if candidate.is_none() && modulus.bits() >= next_try {
                candidate = residues.iter().map(|residue| Rational::reconstruct(residue, &modulus)).collect();
                next_try = modulus.bits() + modulus.bits() / 8;
            }
        }
    }

    /// The monic minimal polynomial over a finite field; `None` if a denominator vanishes there.
    fn dependency<F: Field>(&self, line: Univariate<F>) -> Result<Option<Dense<F>>> {
        let (field, size) = (line.base, self.dimension());
        let mut matrix = Vec::with_capacity(size);
        for (denominator, product) in &self.products {
            let Ok(inverse) = field.inverse(&field.element(&denominator.clone().into())) else { return Ok(None) };
            let entry = |(monomial, c)| (self.positions[monomial], field.mul(&field.element(&c), &inverse));
            matrix.push(product.terms().map(entry).collect::<Vec<_>>());
        }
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
            value.resize(size, F::Sum::default());
            for (weight, entries) in row[size + 1..].iter().zip(&matrix).filter(|(weight, _)| !field.is_zero(weight)) {
                entries.iter().for_each(|(place, entry)| field.add_mul(&mut value[*place], weight, entry));
            }
            let place = row.len() - size - 2;
            pivots[place] = Some(row);
        }
    }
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
