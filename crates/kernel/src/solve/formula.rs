//! Elements of a number field QQ[T]/(f), each standing for one number at every root of f.
//!
//! An element is a polynomial over a power of the field's divisor. With f′ as divisor, the coordinates of a solution
//! have coefficients no longer than those of f; as plain polynomials they would be deg f times as long.

use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::ball::{Ball, FIRST_LOSS, GUARD_BITS};
use super::dense::integer_polynomials;
use super::roots::Roots;
use crate::factor::univariate::exact_quotient;
use crate::number::{Integer, Rational, content};
use crate::{Error, Result, Watch};

/// Up to this degree, remainders modulo f are cheap enough to take after every product.
const SMALL_DEGREE: usize = 24;
/// The factors of a product stay below this, so that the one long integer that multiplies them can be held.
const MOST_BITS: u64 = Integer::MAX_BITS / 16;

#[derive(Clone, Debug)]
pub(super) struct NumberField {
    pub roots: Arc<Roots>,
    pub divisor: Arc<[Integer]>,
}

/// numerator / (denominator · divisor^power), with a positive denominator.
#[derive(Debug)]
pub(super) struct Formula {
    pub field: NumberField,
    pub numerator: Vec<Integer>,
    pub denominator: Integer,
    pub power: u32,
    pub minimal: OnceLock<Vec<Integer>>,
    pub conjugates: OnceLock<Arc<Roots>>,
    /// The bits that evaluation lost to cancellation last time.
    loss: AtomicI64,
}

impl NumberField {
    pub fn modulus(&self) -> &[Integer] {
        &self.roots.polynomial
    }

    pub fn formula(&self, numerator: Vec<Integer>, denominator: Integer, power: u32) -> Formula {
        let content = content(std::iter::once(&denominator).chain(&numerator));
        Formula {
            field: self.clone(),
            numerator: numerator.iter().map(|coefficient| coefficient.div_exact(&content)).collect(),
            denominator: denominator.div_exact(&content),
            power,
            minimal: OnceLock::new(),
            conjugates: OnceLock::new(),
            loss: AtomicI64::new(FIRST_LOSS),
        }
    }

    pub fn constant(&self, value: &Rational) -> Formula {
        let numerator = if value.is_zero() { Vec::new() } else { vec![value.numerator().clone()] };
        self.formula(numerator, value.denominator().clone(), 0)
    }

    /// T itself, in the field of these roots.
    pub fn generator(roots: Roots) -> Formula {
        let field = Self { roots: Arc::new(roots), divisor: [Integer::ONE].into() };
        let mut generator = field.formula(vec![Integer::ZERO, Integer::ONE], Integer::ONE, 0);
        generator.minimal = field.modulus().to_vec().into();
        generator.conjugates = field.roots.clone().into();
        generator
    }
}

/// `(r, s)` such that g ≡ r/s modulo f, with s positive and r of lower degree than f.
pub(super) fn remainder(g: &[Integer], f: &[Integer], watch: &Watch) -> Result<(Vec<Integer>, Integer)> {
    let (lead, tail) = f.split_last().expect("a nonzero modulus");
    let (low, high) = g.split_at(g.len().saturating_sub(tail.len()));
    let (mut rest, mut scale) = (high.to_vec(), Integer::ONE);
    for coefficient in low.iter().rev() {
        watch.check()?;
        rest.insert(0, coefficient * &scale);
        let top = rest.pop().unwrap_or_default();
        let common = top.gcd(lead);
        let (times, stretch) = (top.div_exact(&common), lead.div_exact(&common));
        for (entry, subtracted) in rest.iter_mut().zip(tail) {
            *entry *= &stretch;
            entry.sub_mul(&times, subtracted);
        }
        scale *= stretch;
    }
    Ok((crate::factor::dense::trimmed(rest), scale))
}

impl Formula {
    pub fn shares_field(&self, other: &Self) -> bool {
        self.field.modulus() == other.field.modulus() && self.field.divisor == other.field.divisor
    }

    pub fn add(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if self.power < other.power {
            return other.add(self, watch);
        }
        if self.power > other.power {
            let one = self.field.formula(self.field.divisor.to_vec(), Integer::ONE, 1);
            return self.add(&other.mul(&one.pow(self.power - other.power, watch)?, watch)?, watch);
        }
        let (line, denominator) = (integer_polynomials(watch), self.denominator.lcm(&other.denominator));
        let [a, b] = [self, other].map(|term| line.scale(&term.numerator, &denominator.div_exact(&term.denominator)));
        Ok(self.field.formula(line.add(&a, &b), denominator, self.power))
    }

    pub fn scale(&self, factor: &Rational) -> Self {
        let numerator = self.numerator.iter().map(|coefficient| coefficient * factor.numerator()).collect();
        self.field.formula(
            crate::factor::dense::trimmed(numerator),
            &self.denominator * factor.denominator(),
            self.power,
        )
    }

    pub fn mul(&self, other: &Self, watch: &Watch) -> Result<Self> {
        watch.check()?;
        let bits = |g: &Self| g.numerator.iter().chain([&g.denominator]).map(Integer::bits).sum::<u64>();
        let power = self.power.checked_add(other.power).filter(|_| bits(self) + bits(other) < MOST_BITS);
        let power = power.ok_or_else(|| Error::TooLarge("this algebraic number".into()))?;
        let product = integer_polynomials(watch).mul(&self.numerator, &other.numerator);
        let modulus = self.field.modulus();
        let is_due = modulus.len() <= SMALL_DEGREE || product.len() > modulus.len().pow(2);
        let (numerator, scale) = if is_due { remainder(&product, modulus, watch)? } else { (product, Integer::ONE) };
        Ok(self.field.formula(numerator, scale * &self.denominator * &other.denominator, power))
    }

    pub fn pow(&self, exponent: u32, watch: &Watch) -> Result<Self> {
        (0..32 - exponent.leading_zeros()).rev().try_fold(self.field.constant(&Rational::ONE), |power, bit| {
            let square = power.mul(&power, watch)?;
            if exponent >> bit & 1 == 1 { square.mul(self, watch) } else { Ok(square) }
        })
    }

    pub fn is_zero(&self, watch: &Watch) -> Result<bool> {
        let Some(lowest) = self.numerator.iter().position(|coefficient| !coefficient.is_zero()) else {
            return Ok(true);
        };
        let (rest, modulus) = (&self.numerator[lowest..], self.field.modulus());
        Ok(rest.len() >= modulus.len() && exact_quotient(rest, modulus, watch)?.is_some())
    }

    /// A disc of radius below 2^−accuracy about the value at a root.
    pub fn enclosure(&self, root: usize, accuracy: i64, watch: &Watch) -> Result<Ball> {
        loop {
            watch.check()?;
            let loss = self.loss.load(Relaxed);
            let span = accuracy + loss;
            let point = self.field.roots.enclosure(root, span, watch)?;
            let divisor = point.evaluate(&self.field.divisor, span).pow(self.power, span);
            let below = divisor.mul(&Ball::integer(self.denominator.clone()));
            let shortfall = match point.evaluate(&self.numerator, span).div(&below, accuracy + GUARD_BITS) {
                Some(value) if value.accuracy() >= accuracy => return Ok(value),
                Some(value) => accuracy - value.accuracy() + FIRST_LOSS,
                None => span,
            };
            self.loss.store(loss + shortfall, Relaxed);
        }
    }
}
