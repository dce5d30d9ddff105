//! Exact algebraic numbers. An irrational one is an element of a number field and a choice of root for its generator.
//!
//! Its own minimal polynomial and isolating disc are found only when needed, since most questions need neither.

use std::hash::BuildHasher;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::FxBuildHasher;

use super::ball::{Axis, Ball, FIRST_ACCURACY, GUARD_BITS};
use super::dense::irreducible_factors;
use super::formula::{Formula, NumberField};
use super::roots::Roots;
use crate::number::{Integer, Rational};
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// A complex number that is a root of a polynomial over QQ. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Algebraic(pub(super) Repr);

#[derive(Clone, Debug)]
pub(super) enum Repr {
    Rational(Rational),
    Irrational(Arc<Irrational>),
}

#[derive(Debug)]
pub(super) struct Irrational {
    pub formula: Arc<Formula>,
    pub root: usize,
    enclosure: Mutex<Option<Ball>>,
    place: OnceLock<usize>,
    pub real_part: OnceLock<Algebraic>,
}

impl From<Rational> for Algebraic {
    fn from(rational: Rational) -> Self {
        Self(Repr::Rational(rational))
    }
}

impl Algebraic {
    /// The values of a formula at some roots of its field.
    pub(super) fn values(formula: Formula, roots: &[usize], watch: &Watch) -> Result<Vec<Self>> {
        if let Some(linear) = formula.low_minimal_polynomial(1, watch)? {
            return Ok(vec![Self::root_of_linear(linear)?; roots.len()]);
        }
        let formula = Arc::new(formula);
        Ok(roots.iter().map(|&root| Self::irrational(formula.clone(), root)).collect())
    }

    pub(super) fn value(formula: Formula, root: usize, watch: &Watch) -> Result<Self> {
        Ok(Self::values(formula, &[root], watch)?.swap_remove(0))
    }

    pub(super) fn irrational(formula: Arc<Formula>, root: usize) -> Self {
        let (enclosure, place, real_part) = Default::default();
        Self(Repr::Irrational(Arc::new(Irrational { formula, root, enclosure, place, real_part })))
    }

    pub(super) fn root_of_linear(f: &[Integer]) -> Result<Self> {
        Ok(Rational::new(-&f[0], f[1].clone())?.into())
    }

    /// The distinct complex roots of a nonzero polynomial, whose coefficients are listed from the constant term.
    pub fn roots_of(f: &[Integer], watch: &Watch) -> Result<Vec<Self>> {
        let mut found = Vec::new();
        for factor in irreducible_factors(f, watch)? {
            if factor.len() == 2 {
                found.push(Self::root_of_linear(&factor)?);
            } else {
                let generator = Arc::new(NumberField::generator(Roots::new(factor, watch)?));
                found.extend((0..generator.field.roots.count()).map(|root| Self::irrational(generator.clone(), root)));
            }
        }
        Ok(found)
    }

    pub fn imaginary_unit(watch: &Watch) -> Result<Self> {
        Self::from(Rational::from(-1)).sqrt(watch)
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        if let Repr::Rational(rational) = &self.0 { Some(rational) } else { None }
    }

    /// From the constant term; primitive, with a positive leading coefficient.
    pub fn minimal_polynomial(&self, watch: &Watch) -> Result<Vec<Integer>> {
        match &self.0 {
            Repr::Rational(rational) => Ok(vec![-rational.numerator(), rational.denominator().clone()]),
            Repr::Irrational(number) => Ok(number.formula.minimal_polynomial(watch)?.to_vec()),
        }
    }

    /// The [minimal polynomial](Self::minimal_polynomial) in a variable of a ring.
    pub fn minimal_polynomial_in(&self, ring: &Ring, variable: usize, watch: &Watch) -> Result<Polynomial> {
        let coefficients = self.minimal_polynomial(watch)?.into_iter().map(|c| ring.domain().integer(c));
        Ok(ring.univariate(variable, coefficients.collect()))
    }

    pub fn conjugate(&self) -> Self {
        match &self.0 {
            Repr::Irrational(number) if !number.formula.field.roots.is_real(number.root) => {
                Self::irrational(number.formula.clone(), number.formula.field.roots.conjugate(number.root))
            }
            _ => self.clone(),
        }
    }

    pub fn is_real(&self, watch: &Watch) -> Result<bool> {
        let Repr::Irrational(number) = &self.0 else { return Ok(true) };
        if number.formula.field.roots.is_real(number.root) {
            return Ok(true);
        }
        if self.enclosure(FIRST_ACCURACY, watch)?.sign(Axis::Imaginary).is_some() {
            return Ok(false);
        }
        Ok(number.formula.conjugates(watch)?.is_real(number.place(watch)?))
    }

    /// A hash on which equal numbers agree.
    pub fn fingerprint(&self, watch: &Watch) -> Result<u64> {
        Ok(FxBuildHasher.hash_one(self.minimal_polynomial(watch)?))
    }

    /// A disc of radius below 2^−accuracy about the number.
    pub(super) fn enclosure(&self, accuracy: i64, watch: &Watch) -> Result<Ball> {
        match &self.0 {
            Repr::Rational(rational) => Ok(Ball::rational(rational, accuracy + GUARD_BITS)),
            Repr::Irrational(number) => number.enclosure(accuracy, watch),
        }
    }
}

impl Irrational {
    fn enclosure(&self, accuracy: i64, watch: &Watch) -> Result<Ball> {
        watch.check()?;
        let best = || self.enclosure.lock().unwrap_or_else(PoisonError::into_inner);
        let known = best().clone().filter(|ball| ball.accuracy() >= accuracy);
        if let Some(ball) = known {
            return Ok(ball);
        }
        let ball = self.formula.enclosure(self.root, accuracy, watch)?;
        *best() = Some(ball.clone());
        Ok(ball)
    }

    /// Which root of its minimal polynomial the number is.
    pub fn place(&self, watch: &Watch) -> Result<usize> {
        if let Some(&known) = self.place.get() {
            return Ok(known);
        }
        let place = self.formula.conjugates(watch)?.locate(|accuracy| self.enclosure(accuracy, watch))?;
        Ok(*self.place.get_or_init(|| place))
    }

    /// Whether arithmetic on the two formulas is arithmetic on the two numbers.
    pub fn shares_field(&self, other: &Self) -> bool {
        self.root == other.root && self.formula.shares_field(&other.formula)
    }
}
