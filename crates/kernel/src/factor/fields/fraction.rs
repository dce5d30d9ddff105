//! Rational functions in lowest terms, with Henrici's arithmetic, which takes gcds of the smallest operands.
//! A gcd over such a field is in turn one of numerators, by Gauss's lemma, so each is defined by the other.

use std::any::Any;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::factor::algebraic::nested::{self, BOXED_COST};
use crate::factor::multivariate::Workspace;
use crate::field::unfinished::{attempt, unfinished};
use crate::field::{Arithmetic, Domain, Extension, Field, Integers, Scalar};
use crate::number::{Integer, content};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// The field of fractions of a polynomial ring, or of its quotient by a prime ideal.
#[derive(Debug)]
pub struct FractionField {
    ring: Ring,
    /// The ring of the numerators: the same, but over ZZ in place of QQ.
    integral: Ring,
    quotient: Option<Box<dyn Quotient>>,
    prime_field: Domain,
    watch: Watch,
}

/// A prime ideal, modulo which a fraction has many forms.
pub(super) trait Quotient: Debug + Send + Sync {
    /// The reduced basis of the ideal.
    fn relations(&self) -> &[Polynomial];
    /// The numerator and denominator of the one form of a quotient, coprime, as polynomials of `ring`.
    fn normal_form(&self, ring: &Ring, numerator: &Polynomial, denominator: &Polynomial) -> Result<[Polynomial; 2]>;
}

/// Coprime, and the denominator is monic, or over ZZ leads with a positive coefficient.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub numerator: Polynomial,
    denominator: Polynomial,
    /// Modulo a prime ideal, the normal form, if it is another. It is kept only to compare by, since its denominator
    /// may vanish where the function has no pole: on the unit circle that of 1/(x + 1) is (1 − x)/y².
    normal_form: Option<Box<[Polynomial; 2]>>,
}

impl Fraction {
    fn key(&self) -> [&Polynomial; 2] {
        self.normal_form.as_ref().map_or([&self.numerator, &self.denominator], |parts| parts.each_ref())
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Fraction {}

impl Hash for Fraction {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl FractionField {
    /// The field as a domain, whose arithmetic stops when `watch` says so.
    pub fn domain(ring: &Ring, watch: &Watch) -> Domain {
        Self::modulo(ring, None, watch)
    }

    pub(super) fn modulo(ring: &Ring, quotient: Option<Box<dyn Quotient>>, watch: &Watch) -> Domain {
        let integral =
            if *ring.domain() == Domain::Rationals { ring.with_domain(Domain::Integers) } else { ring.clone() };
        let prime_field = nested::prime_field(ring.domain());
        Domain::Extension(Arc::new(Self { ring: ring.clone(), integral, quotient, prime_field, watch: watch.clone() }))
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    pub(crate) fn relations(&self) -> &[Polynomial] {
        self.quotient.as_ref().map_or(&[], |quotient| quotient.relations())
    }

    /// The class of a polynomial. Like a sum, it may be [left unfinished](Extension).
    pub fn element(&self, f: &Polynomial) -> Scalar {
        self.class(f).unwrap_or_else(|error| unfinished(&self.watch, error))
    }

    fn class(&self, f: &Polynomial) -> Result<Scalar> {
        let (denominator, numerator) = self.ring.clear_denominators(f);
        self.normalised(numerator, self.integral.integer(denominator))
    }

    /// The quotient of two polynomials, in lowest terms.
    pub fn fraction(&self, numerator: &Polynomial, denominator: &Polynomial) -> Result<Scalar> {
        let denominator = Some(self.class(denominator)?).filter(|element| !element.is_zero());
        self.product(&self.class(numerator)?, &self.inverse(&denominator.ok_or(Error::DivisionByZero)?)?)
    }

    /// The quotient of polynomials with integer coefficients, whose only common factor is a number.
    pub(super) fn coprime_quotient(&self, numerator: Polynomial, denominator: &Polynomial) -> Result<Scalar> {
        let integers =
            denominator.coefficients().chain(numerator.coefficients()).filter_map(|c| c.as_integer().cloned());
        let common = if self.integral.domain().is_field() { Integer::ONE } else { content(integers) };
        let divided = |f: Polynomial| match common.is_one() {
            true => f,
            false => f.map_coefficients(|_, c| Integers.element(&c).div_exact(&common).into()),
        };
        self.normalised(divided(numerator.clone()), divided(denominator.clone()))
    }

    /// The numerator and the denominator. Over QQ their coefficients are integers.
    pub fn parts(&self, element: &Scalar) -> (Polynomial, Polynomial) {
        match (element.downcast::<Fraction>(), element) {
            (Some(fraction), _) => (fraction.numerator.clone(), fraction.denominator.clone()),
            (None, Scalar::Fraction(number)) if !self.integral.domain().is_field() => {
                (self.integral.integer(number.numerator().clone()), self.integral.integer(number.denominator().clone()))
            }
            (None, _) => match element.require_finished() {
                Ok(()) => (self.integral.constant(element.clone()), self.integral.one()),
                Err(error) => {
                    unfinished(&self.watch, error);
                    (self.integral.one(), self.integral.one())
                }
            },
        }
    }

    /// The element with these coprime parts.
    fn normalised(&self, numerator: Polynomial, denominator: Polynomial) -> Result<Scalar> {
        let Some(quotient) = &self.quotient else {
            return self.with_unit_lead([numerator, denominator]).map(|[above, below]| self.scalar(above, below));
        };
        let normal_form = self.with_unit_lead(quotient.normal_form(&self.ring, &numerator, &denominator)?)?;
        let written = self.reduced([numerator, denominator])?;
        if normal_form[1].is_constant() || normal_form[1].total_degree() < written[1].total_degree() {
            let [numerator, denominator] = normal_form;
            return Ok(self.scalar(numerator, denominator));
        }
        let [numerator, denominator] = written;
        Ok(Scalar::other(Fraction { numerator, denominator, normal_form: Some(normal_form.into()) }))
    }

    /// The same fraction, with its parts reduced by the relations and then cancelled.
    fn reduced(&self, parts: [Polynomial; 2]) -> Result<[Polynomial; 2]> {
        let [above, below] = parts.map(|f| self.ring.divide(&f, self.relations(), &self.watch));
        let [(a, above), (b, below)] = [above?.1, below?.1].map(|f| self.ring.clear_denominators(&f));
        let times = |f: &Polynomial, n| self.integral.scale(f, &self.integral.domain().integer(n));
        let [numerator, denominator, _] = self.cancel(&times(&above, b), &times(&below, a))?;
        self.with_unit_lead([numerator, denominator])
    }

    fn with_unit_lead(&self, [numerator, denominator]: [Polynomial; 2]) -> Result<[Polynomial; 2]> {
        let unit = match (self.integral.domain(), denominator.leading_coefficient()) {
            (Domain::Integers, Scalar::Integer(lead)) => Domain::Integers.integer(lead.signum()),
            (field, lead) => field.inverse(&lead)?,
        };
        self.integral.domain().checked([numerator, denominator].map(|f| self.integral.scale(&f, &unit)))
    }

    /// The element with these parts, which are in normal form already.
    fn scalar(&self, numerator: Polynomial, denominator: Polynomial) -> Scalar {
        match (numerator.as_constant(), denominator.as_constant()) {
            (Some(Scalar::Other(_)), _) | (None, _) => {
                Scalar::other(Fraction { numerator, denominator, normal_form: None })
            }
            (Some(a), _) if a.is_zero() => a,
            (Some(a), Some(b)) => self.prime_field.div(&a, &b).expect("a denominator is not zero"),
            (Some(_), None) => Scalar::other(Fraction { numerator, denominator, normal_form: None }),
        }
    }

    /// The gcd, and what is left of each.
    fn cancel(&self, f: &Polynomial, g: &Polynomial) -> Result<[Polynomial; 3]> {
        let common =
            if f.is_one() || g.is_one() { self.integral.one() } else { gcd(&self.integral, f, g, &self.watch)? };
        let rest = |f| Ok(self.integral.exact_div(f, &common, &self.watch)?.expect("the gcd divides"));
        Ok([rest(f)?, rest(g)?, common])
    }

    fn sum(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        let ((a, b), (c, d)) = (self.parts(a), self.parts(b));
        let mul = |f: &Polynomial, g: &Polynomial| self.integral.mul(f, g, &self.watch);
        let [b, d, shared] = self.cancel(&b, &d)?;
        let [numerator, shared, _] = self.cancel(&self.integral.add(&mul(&a, &d)?, &mul(&b, &c)?), &shared)?;
        let denominator = mul(&mul(&b, &d)?, &shared)?;
        if self.quotient.is_some() {
            self.normalised(numerator, denominator)
        } else {
            Ok(self.scalar(numerator, denominator))
        }
    }

    fn product(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        let ((a, b), (c, d)) = (self.parts(a), self.parts(b));
        let ([a, d, _], [c, b, _]) = (self.cancel(&a, &d)?, self.cancel(&c, &b)?);
        self.normalised(self.integral.mul(&a, &c, &self.watch)?, self.integral.mul(&b, &d, &self.watch)?)
    }

    /// For a ring over this field, the ring in its variables and then ours, with the product order. It is over a
    /// field: QQ stands in for ZZ.
    pub(crate) fn flattened(&self, ring: &Ring) -> Ring {
        let field = if self.ring.domain().is_field() { self.ring.domain().clone() } else { Domain::Rationals };
        Ring::new(field, ring.order().then(&MonomialOrder::grevlex(self.ring.variables())))
    }

    pub(super) fn common_denominator(&self, f: &Polynomial) -> Result<Polynomial> {
        let (ring, watch) = (&self.integral, &self.watch);
        f.coefficients().try_fold(ring.one(), |common, c| lcm(ring, &common, &self.parts(&c).1, watch))
    }

    /// `f` times its common denominator, in the [`flattened`](Self::flattened) ring.
    pub(crate) fn flatten(&self, flat: &Ring, f: &Polynomial) -> Result<Polynomial> {
        let (ring, watch) = (&self.integral, &self.watch);
        let common = self.common_denominator(f)?;
        let mut terms = Vec::new();
        for (monomial, coefficient) in f.terms() {
            let (numerator, denominator) = self.parts(&coefficient);
            let cofactor = ring.exact_div(&common, &denominator, watch)?.expect("a common denominator");
            terms.push((monomial, ring.mul(&numerator, &cofactor, watch)?));
        }
        self.check().map(|()| nested::join(flat, terms))
    }

    /// A polynomial of the [`flattened`](Self::flattened) ring, read in `ring`.
    pub(crate) fn unflatten(&self, ring: &Ring, f: &Polynomial) -> Polynomial {
        ring.from_terms(nested::separate(f, ring, &self.ring).map(|(monomial, c)| (monomial, self.element(&c))))
    }
}

impl Extension for FractionField {
    fn prime_field(&self) -> &Domain {
        &self.prime_field
    }

    fn equals(&self, other: &dyn Extension) -> bool {
        (other as &dyn Any)
            .downcast_ref::<Self>()
            .is_some_and(|other| self.ring == other.ring && self.relations() == other.relations())
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        attempt(self, &[a, b], &|| self.sum(a, b)).unwrap_or_else(|error| unfinished(&self.watch, error))
    }

    fn neg(&self, a: &Scalar) -> Scalar {
        if a.require_finished().is_err() {
            return a.clone();
        }
        let (numerator, denominator) = self.parts(a);
        let numerator = self.integral.neg(&numerator);
        let Some([above, below]) = a.downcast::<Fraction>().and_then(|a| a.normal_form.as_deref()) else {
            return self.scalar(numerator, denominator);
        };
        let normal_form = Some([self.integral.neg(above), below.clone()].into());
        Scalar::other(Fraction { numerator, denominator, normal_form })
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        attempt(self, &[a, b], &|| self.product(a, b)).unwrap_or_else(|error| unfinished(&self.watch, error))
    }

    fn inverse(&self, a: &Scalar) -> Result<Scalar> {
        attempt(self, &[a], &|| {
            let (numerator, denominator) = self.parts(a);
            self.normalised(denominator, numerator)
        })
    }

    fn check(&self) -> Result<()> {
        self.watch.check().and_then(|()| self.ring.domain().check())
    }

    fn cost(&self, a: &Scalar) -> u64 {
        a.downcast::<Fraction>().map_or(BOXED_COST, |a| nested::cost(&a.numerator) * (2 + a.denominator.len() as u64))
    }
}

/// Over a field the gcd is [`Ring::primitive`]; over ZZ it leads with a positive coefficient.
pub fn gcd(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
    if let Some(field) = free_fractions(ring) {
        let flat = field.flattened(ring);
        let common = gcd(&flat, &field.flatten(&flat, f)?, &field.flatten(&flat, g)?, watch)?;
        return ring.monic(&field.unflatten(ring, &common));
    }
    Workspace { ring, watch }.gcd_with_content(f, g)
}

/// `f·g / gcd(f, g)`.
pub fn lcm(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
    ring.mul(f, &ring.exact_div(g, &gcd(ring, f, g, watch)?, watch)?.unwrap_or_default(), watch)
}

/// Whether the coefficients are a field in which [`gcd`] finds enough points to evaluate at.
pub(crate) fn has_gcds(ring: &Ring) -> bool {
    let domain = ring.domain();
    match free_fractions(ring) {
        Some(field) => has_gcds(&field.flattened(ring)),
        None => domain.is_field() && (domain.characteristic().is_zero() || domain.order().is_some()),
    }
}

/// The coefficient field, if it is the fractions of a polynomial ring, so that Gauss's lemma applies.
pub fn free_fractions(ring: &Ring) -> Option<&FractionField> {
    ring.domain().downcast::<FractionField>().filter(|field| field.relations().is_empty())
}
