//! Minimal polynomials and inverses in a number field, found modulo primes and lifted.

use std::sync::Arc;

use super::dense::sparse;
use super::formula::Formula;
use super::modular::{beheaded, headed, lift_monic};
use super::roots::Roots;
use crate::factor::dense::{Modulus, Univariate, residues, trimmed};
use crate::field::{PrimeField, Signed, minimal_polynomial};
use crate::groebner::lift::random_primes;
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
        let image = |prime| Ok(Vec::from_iter(self.first_relation(prime, usize::MAX, watch)?.flatten()));
        let minimal = lift_monic(&self.inputs(), watch, &image)?.remove(0);
        if watch.certifies() || minimal.len() * self.field.modulus().len() <= PROVED_SIZE {
            let mut value = self.field.constant(&Rational::ZERO);
            for coefficient in minimal.iter().rev() {
                value = value.mul(self, watch)?.add(&self.field.constant(&coefficient.clone().into()), watch)?;
            }
            assert!(value.is_zero(watch)?, "a number is a root of its minimal polynomial");
        }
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
        let image = |prime: PrimeField| {
            let line = Univariate::new(&prime, watch);
            let Some((modulus, residue)) = self.residue(line)? else { return Ok(Vec::new()) };
            Ok(Vec::from_iter(line.inverse_mod(&residue, &modulus)?.map(|inverse| headed(inverse, modulus.len() - 1))))
        };
        let (numerator, denominator) = beheaded(lift_monic(&self.inputs(), watch, &image)?.remove(0));
        let inverse = self.field.formula(numerator, denominator, 0);
        let excess = inverse.mul(self, watch)?.add(&self.field.constant(&Rational::from(-1)), watch)?;
        assert!(excess.is_zero(watch)?, "a number times its inverse is 1");
        Ok(inverse)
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
