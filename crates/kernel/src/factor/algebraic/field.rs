//! Algebraic extensions k[a, …]/M, whose elements are normal forms modulo a Gröbner basis of the maximal ideal M.

use std::any::Any;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::nested::{self, BOXED_COST};
use crate::compact::TryVec;
use crate::factor::dense::Univariate;
use crate::field::unfinished::{attempt, unfinished};
use crate::field::{Arithmetic, Domain, Extension, Field, Galois, Scalar, Span};
use crate::number::{Integer, Random};
use crate::poly::{Polynomial, Ring, Staircase, monomial};
use crate::{Error, Result, Watch, bytes};

/// A finite extension of a field.
#[derive(Debug)]
pub struct AlgebraicField {
    ring: Ring,
    relations: Vec<Polynomial>,
    /// A basis over the base field, starting with 1.
    monomials: Vec<Vec<u32>>,
    traces: OnceLock<Polynomial>,
    /// The quicker representation of a small finite field, which then holds every element.
    words: Option<Galois>,
    prime_field: Domain,
    watch: Watch,
}

/// An element outside the prime field.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Residue(pub Polynomial);

/// Runs generic code on the quickest representation of a domain.
macro_rules! with_field {
    ($domain:expr, |$field:ident| $body:expr) => {{
        let domain: &$crate::field::Domain = $domain;
        match (domain, domain.words()) {
            ($crate::field::Domain::Prime($field), _) => $body,
            (_, Some($field)) => $body,
            ($field, None) => $body,
        }
    }};
}
pub(crate) use with_field;

/// The bits of the coefficients of a random element of an infinite field, which are to be easy to read.
const RANDOM_BITS: u32 = 3;

impl AlgebraicField {
    /// The quotient by a reduced Gröbner basis. If its ideal is not maximal, inverting a zero divisor is an error.
    pub fn domain(ring: &Ring, basis: &[Polynomial], watch: &Watch) -> Result<Domain> {
        let relations = basis.iter().map(|f| ring.monic(f)).try_vec()?;
        let monomials = standard_monomials(ring, &relations, watch)?;
        let words = match (ring.domain(), ring.variables()) {
            (Domain::Prime(prime), 1) => {
                let line = Univariate::new(prime, watch);
                let modulus = line.read(&relations[0], 0)?;
                if modulus.len() < 64 && line.is_irreducible(&modulus)? { Galois::new(*prime, &modulus) } else { None }
            }
            _ => None,
        };
        let (prime_field, traces, watch) = (nested::prime_field(ring.domain()), OnceLock::new(), watch.clone());
        Ok(Domain::Extension(Arc::new(Self {
            ring: ring.clone(),
            relations,
            monomials,
            traces,
            words,
            prime_field,
            watch,
        })))
    }

    /// The polynomial ring of which this is a quotient.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The monic Gröbner basis of the maximal ideal.
    pub fn relations(&self) -> &[Polynomial] {
        &self.relations
    }

    /// The dimension over the coefficients of [`ring`](Self::ring).
    pub fn degree(&self) -> usize {
        self.monomials.len()
    }

    /// A basis over those coefficients, starting with 1.
    pub(crate) fn monomials(&self) -> &[Vec<u32>] {
        &self.monomials
    }

    /// The number of elements, if finite.
    pub fn order(&self) -> Option<Integer> {
        Some(self.ring.domain().order()?.pow(self.degree() as u32))
    }

    /// The class of a polynomial.
    pub fn element(&self, f: &Polynomial) -> Result<Scalar> {
        let is_reducible = |m: &[u32]| self.relations.iter().any(|g| monomial::divides(g.monomial(0), m));
        self.ring.domain().checked(self.scalar(match f.monomials().any(is_reducible) {
            true => self.ring.divide(f, &self.relations, &self.watch)?.1,
            false => f.clone(),
        }))
    }

    /// The normal form that represents an element.
    pub fn polynomial(&self, element: &Scalar) -> Polynomial {
        match (&self.words, element.downcast::<Residue>()) {
            (Some(words), _) => {
                let digits = (0..).zip(words.digits(words.element(element)));
                self.ring.from_terms(digits.map(|(power, digit)| ([power], Scalar::from_residue(digit))))
            }
            (None, Some(residue)) => residue.0.clone(),
            (None, None) => match element.require_finished() {
                Ok(()) => self.ring.constant(element.clone()),
                Err(error) => {
                    unfinished(&self.watch, error);
                    self.ring.one()
                }
            },
        }
    }

    fn scalar(&self, normal_form: Polynomial) -> Scalar {
        match (&self.words, normal_form.as_constant()) {
            (_, Some(constant @ (Scalar::Integer(_) | Scalar::Fraction(_)))) => constant,
            (Some(words), _) => {
                let mut digits = vec![0; self.degree()];
                normal_form.terms().for_each(|(monomial, c)| digits[monomial[0] as usize] = c.residue());
                words.scalar(&words.word(&digits))
            }
            (None, _) => Scalar::other(Residue(normal_form)),
        }
    }

    /// The image of an element of the base field.
    pub(crate) fn constant(&self, constant: Scalar) -> Scalar {
        if matches!(constant, Scalar::Other(_)) { self.scalar(self.ring.constant(constant)) } else { constant }
    }

    /// For a ring over this field, the ring in its variables and then ours, with the product order.
    pub(crate) fn flattened(&self, ring: &Ring) -> Ring {
        Ring::new(self.ring.domain().clone(), ring.order().then(self.ring.order()))
    }

    /// `f` in the [`flattened`](Self::flattened) ring.
    pub(crate) fn flatten(&self, flat: &Ring, f: &Polynomial) -> Polynomial {
        nested::join(flat, f.terms().map(|(monomial, c)| (monomial, self.polynomial(&c))))
    }

    /// A polynomial of the [`flattened`](Self::flattened) ring, read in `ring`.
    pub(crate) fn unflatten(&self, ring: &Ring, f: &Polynomial) -> Result<Polynomial> {
        let terms = nested::separate(f, ring, &self.ring).map(|(monomial, c)| Ok((monomial, self.element(&c)?)));
        ring.domain().checked(ring.from_terms(terms.try_vec()?))
    }

    /// A uniformly random element of a finite field; in an infinite one, an element with small coefficients.
    pub fn random(&self, random: &mut Random) -> Scalar {
        self.scalar(
            self.ring.from_terms(self.monomials.iter().map(|m| (m, self.ring.domain().random(random, RANDOM_BITS)))),
        )
    }

    /// The trace down to the base field.
    pub(crate) fn trace(&self, element: &Scalar) -> Result<Scalar> {
        let (ring, base) = (&self.ring, self.ring.domain());
        let coefficient = |f: &Polynomial, m: &[u32]| f.terms().find(|term| term.0 == m).unwrap_or_default().1;
        if self.traces.get().is_none() {
            let mut diagonal = Vec::new();
            for (a, b) in self.monomials.iter().flat_map(|a| self.monomials.iter().map(move |b| (a, b))) {
                let product = self.element(&ring.term(&monomial::product(a, b)?, Scalar::ONE))?;
                diagonal.push((a, coefficient(&self.polynomial(&product), b)));
            }
            let traces = base.checked(ring.from_terms(diagonal))?;
            self.traces.get_or_init(|| traces);
        }
        let (traces, mut trace) = (self.traces.get().expect("set above"), Scalar::ZERO);
        self.polynomial(element).terms().for_each(|(m, c)| base.add_mul(&mut trace, &c, &coefficient(traces, m)));
        Extension::check(self).map(|()| trace)
    }

    /// `None` for a zero divisor.
    fn inverse_of(&self, a: &Polynomial) -> Result<Option<Polynomial>> {
        let line = Univariate::new(self.ring.domain(), &self.watch);
        match (a.as_constant(), self.ring.variables()) {
            (Some(constant), _) => Ok(Some(self.ring.constant(line.base.inverse(&constant)?))),
            (None, 1) => {
                let inverse = line.inverse_mod(&line.read(a, 0)?, &line.read(&self.relations[0], 0)?)?;
                Ok(inverse.map(|inverse| line.write(&inverse, &self.ring, 0)))
            }
            (None, _) => self.inverse_by_linear_algebra(a),
        }
    }

    /// Writes 1 as a combination of the products of `a` with the basis.
    fn inverse_by_linear_algebra(&self, a: &Polynomial) -> Result<Option<Polynomial>> {
        let coordinates = |f: &Polynomial| {
            let terms: FxHashMap<&[u32], Scalar> = f.terms().collect();
            Vec::from_iter(self.monomials.iter().map(|m| terms.get(&m[..]).cloned().unwrap_or_default()))
        };
        let mut span = Span::new(self.ring.domain(), self.degree());
        for monomial in &self.monomials {
            self.watch.check()?;
            let product = self.polynomial(&self.element(&self.ring.mul_term(a, monomial, &Scalar::ONE)?)?);
            if span.express_or_keep(&coordinates(&product))?.is_some() {
                return Ok(None);
            }
        }
        let combination = span.express_or_keep(&coordinates(&self.ring.one()))?;
        Ok(combination.map(|coefficients| self.ring.from_terms(self.monomials.iter().zip(coefficients))))
    }
}

fn standard_monomials(ring: &Ring, basis: &[Polynomial], watch: &Watch) -> Result<Vec<Vec<u32>>> {
    let staircase = Staircase::of_leads(ring, basis, watch)?;
    if !staircase.is_finite() {
        return Err(Error::invalid("this ring is not a field: its ideal has positive dimension"));
    }
    let degree = staircase.degree(watch)?;
    if degree.is_zero() {
        return Err(Error::invalid("the zero ring is not a field"));
    }
    watch.afford(2.0 * bytes::TERM * degree.to_f64().powi(2), "an extension of this degree")?;
    staircase.standard_monomials(watch)
}

impl Extension for AlgebraicField {
    fn prime_field(&self) -> &Domain {
        &self.prime_field
    }

    fn equals(&self, other: &dyn Extension) -> bool {
        let other = (other as &dyn Any).downcast_ref::<Self>();
        other.is_some_and(|other| self.ring == other.ring && self.relations == other.relations)
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match &self.words {
            Some(words) => words.scalar(&words.add(&words.element(a), &words.element(b))),
            None => {
                attempt(self, &[a, b], &|| Ok(self.scalar(self.ring.add(&self.polynomial(a), &self.polynomial(b)))))
                    .unwrap_or_else(|error| unfinished(&self.watch, error))
            }
        }
    }

    fn neg(&self, a: &Scalar) -> Scalar {
        match &self.words {
            Some(words) => words.scalar(&words.neg(&words.element(a))),
            None if a.require_finished().is_err() => a.clone(),
            None => self.scalar(self.ring.neg(&self.polynomial(a))),
        }
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        if let Some(words) = &self.words {
            return words.scalar(&words.mul(&words.element(a), &words.element(b)));
        }
        let product = || self.element(&self.ring.mul(&self.polynomial(a), &self.polynomial(b), &self.watch)?);
        attempt(self, &[a, b], &product).unwrap_or_else(|error| unfinished(&self.watch, error))
    }

    fn cost(&self, a: &Scalar) -> u64 {
        a.downcast::<Residue>().map_or(BOXED_COST / 2, |residue| nested::cost(&residue.0) * self.degree() as u64)
    }

    fn inverse(&self, a: &Scalar) -> Result<Scalar> {
        match &self.words {
            Some(words) => Ok(words.scalar(&words.inverse(&words.element(a))?)),
            None => attempt(self, &[a], &|| {
                let inverse = self.inverse_of(&self.polynomial(a))?;
                Ok(self
                    .scalar(inverse.ok_or_else(|| Error::invalid("this ring is not a field: it has a zero divisor"))?))
            }),
        }
    }

    fn check(&self) -> Result<()> {
        if self.words.is_some() { Ok(()) } else { self.watch.check().and_then(|()| self.ring.domain().check()) }
    }

    fn order(&self) -> Option<Integer> {
        self.order()
    }

    fn words(&self) -> Option<&Galois> {
        self.words.as_ref()
    }

    fn random(&self, random: &mut Random) -> Scalar {
        self.random(random)
    }
}
