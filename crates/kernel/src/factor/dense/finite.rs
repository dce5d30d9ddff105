//! Cantor-Zassenhaus over a finite field, with Shoup's baby and giant steps for the distinct degrees.

use super::{Dense, Modulus, Univariate, trimmed};
use crate::Result;
use crate::field::Field;
use crate::number::{Integer, Random};

/// A q-th power takes about log q products, and a composition the root of this fraction of the degree.
const COMPOSITION_SAVING: u64 = 8;

impl<F: Field> Univariate<'_, F> {
    /// The monic irreducible factors of a square-free polynomial.
    pub fn finite_factors(&self, f: &[F::Element]) -> Result<Vec<Dense<F>>> {
        self.split_equal_degrees(self.distinct_degrees(f)?)
    }

    pub fn is_irreducible(&self, f: &[F::Element]) -> Result<bool> {
        Ok(self.is_separable(f)? && matches!(self.distinct_degrees(f)?[..], [(_, degree)] if degree + 1 == f.len()))
    }

    fn field_order(&self) -> Integer {
        self.base.order().expect("a finite field")
    }

    /// For each degree that occurs, the monic product of the factors of that degree.
    pub fn distinct_degrees(&self, f: &[F::Element]) -> Result<Vec<(Dense<F>, usize)>> {
        let (order, mut rest, mut groups) = (self.field_order(), self.monic(f)?, Vec::new());
        let modulus = Modulus::new(*self, &rest)?;
        let stride = (f.len() / 2).isqrt().max(1);
        let mut babies = vec![modulus.reduce(&self.variable())?];
        let mut giant = modulus.pow(&babies[0], &order)?;
        let is_powering_quicker = order.bits().pow(2) < f.len() as u64 / COMPOSITION_SAVING;
        let frobenius = (!is_powering_quicker).then(|| modulus.composition(&giant, stride)).transpose()?;
        for _ in 1..stride {
            let next = frobenius.as_ref().map_or_else(|| modulus.pow(&giant, &order), |map| map.apply(&giant))?;
            babies.push(std::mem::replace(&mut giant, next));
        }
        let leap = modulus.composition(&giant, stride)?;
        // Here `giant` is x^(q^reach), and no factor is left whose degree is at most `reach - stride`.
        let mut reach = stride;
        while 2 * (reach - stride + 1) < rest.len() {
            let differences: Vec<Dense<F>> = babies.iter().map(|baby| self.sub(&giant, baby)).collect();
            let interval = differences.iter().try_fold(self.one(), |product, next| modulus.mul(&product, next))?;
            let mut found = self.gcd(&rest, &interval)?;
            rest = self.div(&rest, &found)?;
            for (back, difference) in differences.iter().enumerate().rev() {
                let group = self.gcd(difference, &found)?;
                if group.len() > 1 {
                    found = self.div(&found, &group)?;
                    groups.push((group, reach - back));
                }
            }
            (giant, reach) = (leap.apply(&giant)?, reach + stride);
        }
        if let degree @ 1.. = rest.len() - 1 {
            groups.push((rest, degree));
        }
        Ok(groups)
    }

    /// Separates the products from [`distinct_degrees`](Self::distinct_degrees) by the traces of random residues.
    pub fn split_equal_degrees(&self, groups: Vec<(Dense<F>, usize)>) -> Result<Vec<Dense<F>>> {
        let (mut random, mut factors) = (Random::new(0), Vec::new());
        for (group, degree) in groups {
            let mut pending = vec![(group, None::<Dense<F>>)];
            while let Some((f, frobenius)) = pending.pop() {
                if f.len() == degree + 1 {
                    factors.push(f);
                    continue;
                }
                let modulus = Modulus::new(*self, &f)?;
                let frobenius = match frobenius {
                    Some(known) => modulus.reduce(&known)?,
                    None => modulus.pow(&self.variable(), &self.field_order())?,
                };
                let residue = trimmed((1..f.len()).map(|_| self.base.random(&mut random, 0)).collect());
                let trace = self.trace(&modulus, &residue, &frobenius, degree)?;
                let part = self.gcd(&f, &self.vanishing_on_half(&modulus, trace)?)?;
                let parts = [self.div(&f, &part)?, part].into_iter().filter(|part| part.len() > 1);
                pending.extend(parts.map(|part| (part, Some(frobenius.clone()))));
            }
        }
        Ok(factors)
    }

    /// a + a^q + … + a^(q^(degree − 1)), by doubling the number of terms.
    fn trace(
        &self,
        modulus: &Modulus<F>,
        a: &[F::Element],
        frobenius: &[F::Element],
        degree: usize,
    ) -> Result<Dense<F>> {
        if degree == 1 {
            return Ok(a.to_vec());
        }
        let step = modulus.composition(frobenius, 2)?;
        let (mut sum, mut power) = (a.to_vec(), frobenius.to_vec());
        for bit in (0..degree.ilog2()).rev() {
            let leap = modulus.composition(&power, 2)?;
            (sum, power) = (self.add(&sum, &leap.apply(&sum)?), leap.apply(&power)?);
            if degree >> bit & 1 == 1 {
                (sum, power) = (self.add(a, &step.apply(&sum)?), step.apply(&power)?);
            }
        }
        Ok(sum)
    }

    /// A polynomial in `a` that vanishes on about half of the coefficient field.
    fn vanishing_on_half(&self, modulus: &Modulus<F>, mut a: Dense<F>) -> Result<Dense<F>> {
        let order = self.field_order();
        if order.trailing_zeros() == 0 {
            return Ok(self.sub(&modulus.pow(&a, &(&order >> 1))?, &self.one()));
        }
        let mut sum = a.clone();
        for _ in 1..order.trailing_zeros() {
            a = modulus.mul(&a, &a)?;
            sum = self.add(&sum, &a);
        }
        Ok(sum)
    }
}
