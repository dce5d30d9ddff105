//! Random scalars, forms and elements of ideals.

use std::ops::Deref;

use super::Level;
use crate::factor::AlgebraicField;
use crate::field::Scalar;
use crate::module::Multidegree;
use crate::number::{Integer, Random, Rational};
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

/// A source of random elements of the rings of towers.
pub struct Dice<'a> {
    random: &'a mut Random,
    height: u64,
    watch: &'a Watch,
}

impl<'a> Dice<'a> {
    /// Integers are below `height`, and the numerators and denominators of rational numbers are at most that.
    pub fn new(random: &'a mut Random, height: u32, watch: &'a Watch) -> Self {
        Self { random, height: height.max(1).into(), watch }
    }

    /// An element of a ring's ground field, or of ZZ.
    pub fn scalar<R: Deref<Target = Level<R>>>(&mut self, ring: &Level<R>) -> Result<Scalar> {
        let Some(base) = ring.ground().base() else { return self.number(ring) };
        // Forms of low degree reach every element only of a simple extension.
        if let Some(field) = ring.domain().downcast::<AlgebraicField>().filter(|_| base.degrees() != [[1]]) {
            return Ok(field.random(self.random));
        }
        let mut parts = Vec::new();
        for degree in 0..base.relation_basis().first().map_or(2, Polynomial::total_degree) {
            parts.push(self.form(base, &vec![degree.into()].into())?);
        }
        Ok(ring.ground().scalar(&base.reduce(base.flat().sum(parts))))
    }

    fn number<R: Deref<Target = Level<R>>>(&mut self, ring: &Level<R>) -> Result<Scalar> {
        let characteristic = ring.domain().characteristic();
        if !characteristic.is_zero() {
            return Ok(self.random.integer_below(&characteristic).into());
        }
        let mut draw = |least: u64| Integer::from(least + self.random.below(self.height));
        Ok(if ring.domain().is_field() { Rational::new(draw(1), draw(1))?.into() } else { draw(0).into() })
    }

    /// A homogeneous polynomial with a random coefficient on every monomial. Entries that the degree lacks are 0.
    pub fn form<R: Deref<Target = Level<R>>>(&mut self, ring: &Level<R>, degree: &Multidegree) -> Result<Polynomial> {
        self.watch.check()?;
        if ring.degrees().is_empty() {
            return Ok(ring.of_scalar(if degree.is_zero() { self.scalar(ring)? } else { Scalar::ZERO }));
        }
        ring.heft().ok_or_else(|| Error::invalid("a random form needs variables of positive degree"))?;
        let degree = degree.resized(ring.degree_length()).ok_or_else(|| Error::invalid("this degree is too long"))?;
        let mut monomials = ring.graded().monomials_of_degree(degree, self.watch)?;
        // The order decides which coefficient a seed gives to each monomial.
        monomials.sort_unstable();
        let terms = monomials.into_iter().map(|monomial| Ok((monomial, self.scalar(ring)?)));
        Ok(ring.reduce(ring.flat().from_terms(terms.collect::<Result<Vec<_>>>()?)))
    }

    /// A combination of some generators, each given with the degree of the form that multiplies it.
    pub fn combination<'f, R: Deref<Target = Level<R>>>(
        &mut self,
        ring: &Level<R>,
        generators: impl IntoIterator<Item = (&'f Polynomial, Multidegree)>,
    ) -> Result<Polynomial> {
        let mut multiples = Vec::new();
        for (f, degree) in generators {
            multiples.push(ring.flat().mul(f, &self.form(ring, &degree)?, self.watch)?);
        }
        Ok(ring.reduce(ring.flat().sum(multiples)))
    }
}
