//! Minimal polynomials and inverses in a number field, found modulo primes and lifted.

use std::sync::Arc;

use super::dense::{dense, sparse};
use super::formula::Formula;
use super::modular::{beheaded, headed, lift_dense, written};
use super::roots::Roots;
use crate::factor::dense::{Modulus, Univariate, residues, trimmed};
use crate::field::{PrimeField, Signed, minimal_polynomial};
use crate::groebner::lift::{Direct, random_primes};
use crate::number::{Integer, Rational};
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// Up to this product of the element's and the field's degrees, a minimal polynomial is proved by substitution.
const PROVED_SIZE: usize = 1000;

impl Formula {
    /// Primitive, with a positive leading coefficient.
    pub fn minimal_polynomial(&self, watch: &Watch) -> Result<&[Integer]> {
        if let Some(known) = self.minimal.get() {
            return Ok(known);
        }
        let minimal = lift_dense(&Minimal { element: self, inputs: self.inputs() }, watch)?.remove(0);
        Ok(self.minimal.get_or_init(|| minimal))
    }

    /// The minimal polynomial if its degree is at most `most`. One prime is usually enough to show that it is more.
    pub fn low_minimal_polynomial(&self, most: usize, watch: &Watch) -> Result<Option<&[Integer]>> {
        if self.minimal.get().is_none() && self.field.roots.count() > most {
            let mut relations =
                random_primes(&self.inputs()).filter_map(|prime| self.first_relation(prime, most, watch).transpose());
            if relations.next().transpose()? == Some(None) {
                return Ok(None);
            }
        }
        Ok(Some(self.minimal_polynomial(watch)?).filter(|minimal| minimal.len() <= most + 1))
    }

    /// The roots of the minimal polynomial of an irrational element.
    pub fn conjugates(&self, watch: &Watch) -> Result<&Arc<Roots>> {
        if let Some(known) = self.conjugates.get() {
            return Ok(known);
        }
        let minimal = self.minimal_polynomial(watch)?;
        let is_generator = minimal == self.field.modulus();
        let roots =
            if is_generator { self.field.roots.clone() } else { Arc::new(Roots::new(minimal.to_vec(), watch)?) };
        Ok(self.conjugates.get_or_init(|| roots))
    }

    /// Of an element that is not zero.
    pub fn inverse(&self, watch: &Watch) -> Result<Self> {
        let lifted = lift_dense(&Inverse { element: self, inputs: self.inputs() }, watch)?.remove(0);
        Ok(self.beheaded(lifted))
    }

    fn beheaded(&self, lifted: Vec<Integer>) -> Self {
        let (numerator, denominator) = beheaded(lifted);
        self.field.formula(numerator, denominator, 0)
    }

    /// What the primes are drawn from.
    fn inputs(&self) -> [Polynomial; 2] {
        [self.field.modulus(), &self.numerator].map(|f| sparse(f).1)
    }

    /// The field's polynomial and the element modulo a prime, unless the prime divides something that it must not.
    fn residue(&self, line: Univariate<PrimeField>) -> Result<Option<(Vec<u32>, Vec<u32>)>> {
        let prime = line.base;
        let read = |g: &[Integer]| residues(g, prime);
        let f = read(self.field.modulus());
        if f.len() < self.field.modulus().len() {
            return Ok(None);
        }
        let modulus = Modulus::new(line, &f)?;
        let divisor = modulus.pow(&modulus.reduce(&read(&self.field.divisor))?, &self.power.into())?;
        let below = line.scale(&divisor, &prime.residue(&self.denominator));
        let Some(inverse) = line.inverse_mod(&below, &f)? else { return Ok(None) };
        let residue = modulus.mul(&modulus.reduce(&read(&self.numerator))?, &inverse)?;
        Ok(Some((f, residue)))
    }

    /// Unless the prime is unfit: the first linear relation modulo it among the powers up to `most`, if there is one.
    fn first_relation(&self, prime: PrimeField, most: usize, watch: &Watch) -> Result<Option<Option<Vec<u32>>>> {
        let line = Univariate::new(&prime, watch);
        let Some((f, residue)) = self.residue(line)? else { return Ok(None) };
        let (modulus, signed) = (Modulus::new(line, &f)?, Signed::new(prime, watch));
        let times_element = |power: &[i32]| {
            let product = modulus.mul(&trimmed(signed.unsigned(power)), &residue)?;
            Ok(product.into_iter().map(|c| prime.signed(c)).collect())
        };
        let minimal = minimal_polynomial(&signed, f.len() - 1, most, &times_element, watch)?;
        Ok(Some(minimal.map(|minimal| signed.unsigned(&minimal))))
    }
}

/// The minimal polynomial of an element, to be lifted.
struct Minimal<'a> {
    element: &'a Formula,
    inputs: [Polynomial; 2],
}

impl Direct for Minimal<'_> {
    fn inputs(&self) -> &[Polynomial] {
        &self.inputs
    }

    fn modulo(&self, prime: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        Ok(written(self.element.first_relation(prime, usize::MAX, watch)?.flatten()))
    }

    fn accepts(&self, lifted: &[Polynomial], watch: &Watch) -> Result<bool> {
        let [minimal] = lifted else { return Ok(false) };
        let (minimal, field) = (dense(minimal, 0, watch)?, &self.element.field);
        if !watch.certifies() && minimal.len() * field.modulus().len() > PROVED_SIZE {
            return Ok(true);
        }
        let mut value = field.constant(&Rational::ZERO);
        for coefficient in minimal.into_iter().rev() {
            value = value.mul(self.element, watch)?.add(&field.constant(&coefficient.into()), watch)?;
        }
        value.is_zero(watch)
    }
}

/// The inverse of an element, to be lifted [`headed`].
struct Inverse<'a> {
    element: &'a Formula,
    inputs: [Polynomial; 2],
}

impl Direct for Inverse<'_> {
    fn inputs(&self) -> &[Polynomial] {
        &self.inputs
    }

    fn modulo(&self, prime: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let line = Univariate::new(&prime, watch);
        let Some((modulus, residue)) = self.element.residue(line)? else { return Ok(Vec::new()) };
        Ok(written(line.inverse_mod(&residue, &modulus)?.map(|inverse| headed(inverse, modulus.len() - 1))))
    }

    fn accepts(&self, lifted: &[Polynomial], watch: &Watch) -> Result<bool> {
        let [inverse] = lifted else { return Ok(false) };
        let product = self.element.beheaded(dense(inverse, 0, watch)?).mul(self.element, watch)?;
        product.add(&self.element.field.constant(&Rational::from(-1)), watch)?.is_zero(watch)
    }
}
