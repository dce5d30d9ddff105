//! Restriction to a random line, on which irreducible factors stay irreducible. Factoring the resulting polynomial in
//! x and t shows which factors of an image belong together, by Lecerf's linear algebra on logarithmic derivatives,
//! and how the leading coefficient is shared among them, as in Kaltofen's method.

use super::bivariate::Bivariate;
use super::zippel::Zippel;
use crate::Result;
use crate::compact::TryVec;
use crate::factor::dense::{Dense, Univariate, trimmed};
use crate::factor::univariate::partition;
use crate::field::Field;
use crate::number::Random;
use crate::poly::{Polynomial, monomial};

/// Every variable after the first is `origin + t·direction`.
pub(super) struct Line<'a, E> {
    pub origin: &'a [E],
    pub direction: Vec<E>,
}

impl<F: Field> Zippel<'_, F> {
    /// `f` on the line, with t as the second variable.
    pub(super) fn restrict(&mut self, f: &Polynomial, line: &Line<F::Element>) -> Result<Bivariate<F>> {
        let (ring, field, sparse) = (self.ring, self.ring.base, self.read(f));
        let degree = f.monomials().map(|monomial| monomial::degree(&monomial[1..])).max().unwrap_or(0);
        let (nodes, basis) = self.interpolation_nodes(degree as usize + 1)?;
        let mut values = Vec::new();
        for t in &nodes {
            let coordinates = line.origin.iter().zip(&line.direction).skip(1);
            let point: Vec<F::Element> = coordinates.map(|(a, b)| field.add(a, &field.mul(t, b))).collect();
            values.push(self.collect(&sparse, &self.monomial_values(&sparse, 1, &point)?, 0));
        }
        Ok(trimmed(basis.iter().map(|weights| ring.combine(weights, &values)).collect()))
    }
}

impl<F: Field> Univariate<'_, F> {
    /// The irreducible factors of `f` that involve x, given the monic ones of its separable image at t = 0.
    /// Unless they may be `grouped`, each seed must come from a factor of its own.
    pub(super) fn bivariate_factors(
        &self,
        f: &[Dense<F>],
        seeds: &[Dense<F>],
        grouped: bool,
    ) -> Result<Option<Vec<Bivariate<F>>>> {
        let (count, lead) = (seeds.len(), self.column(f, f[0].len() - 1));
        let in_t = |series: Dense<F>| self.transposed(&[series]);
        let unit = |index| (0..count).map(|column| self.base.integer(u64::from(column == index))).collect();
        let mut null_space: Vec<Vec<F::Element>> = (0..count).map(unit).collect();
        let mut precision = f.len() + if grouped { 2 } else { 0 };
        loop {
            let monic = self.mul_series(f, &in_t(self.series_inverse(&lead, precision)?), precision)?;
            let leads = vec![self.one(); count];
            let Some(series_factors) = self.hensel_factors(&monic, seeds, &leads, precision, false)? else {
                return Ok(None);
            };
            if grouped {
                self.narrow(&mut null_space, f, &series_factors, precision)?;
            }
            let found = match partition(&null_space, count, Clone::clone) {
                Some(groups) => self.true_factors(f, &lead, &series_factors, &groups)?,
                None => None,
            };
            if found.is_some() || !grouped {
                return Ok(found);
            }
            precision += precision / 2;
        }
    }

    /// For a true factor g, f·g′/g has no more powers of t than f, so its higher coefficients give linear
    /// conditions. They are taken at random values of x.
    fn narrow(
        &self,
        null_space: &mut Vec<Vec<F::Element>>,
        f: &[Dense<F>],
        series_factors: &[Bivariate<F>],
        precision: usize,
    ) -> Result<()> {
        let (mut random, powers) = (Random::new(precision as u64), f.len()..precision);
        let derivatives: Vec<Bivariate<F>> =
            series_factors.iter().map(|g| g.iter().map(|layer| self.derivative(layer)).collect()).collect();
        let mut conditions: Vec<Dense<F>> = vec![Vec::new(); series_factors.len()];
        for x in self.base.random_units(null_space.len() + 2, &mut random, 0) {
            let at = |g: &[Dense<F>]| trimmed(g.iter().map(|layer| self.evaluate(layer, &x)).collect());
            let whole = at(f);
            if whole.first().is_none_or(|constant| self.base.is_zero(constant)) {
                continue;
            }
            for ((g, derivative), conditions) in series_factors.iter().zip(&derivatives).zip(&mut conditions) {
                let ratio = self.mul_truncated(&at(derivative), &self.series_inverse(&at(g), precision)?, precision);
                let part = self.mul_truncated(&whole, &ratio, precision);
                conditions.extend(powers.clone().map(|power| part.get(power).cloned().unwrap_or_default()));
            }
        }
        let mut pending: Vec<_> =
            null_space.drain(..).map(|vector| (self.combine(&vector, &conditions), vector)).collect();
        while let Some((image, vector)) = pending.pop() {
            let Some(pivot) = image.last() else {
                null_space.push(vector);
                continue;
            };
            let inverse = self.base.inverse(pivot)?;
            for (other_image, other) in pending.iter_mut().filter(|(other, _)| other.len() >= image.len()) {
                let multiple = self.base.mul(&other_image[image.len() - 1], &inverse);
                *other_image = self.sub(other_image, &self.scale(&image, &multiple));
                other.iter_mut().zip(&vector).for_each(|(a, b)| *a = self.base.sub(a, &self.base.mul(b, &multiple)));
            }
        }
        Ok(())
    }

    /// The polynomials that the groups give, if they multiply to `f` apart from its content.
    fn true_factors(
        &self,
        f: &[Dense<F>],
        lead: &[F::Element],
        series_factors: &[Bivariate<F>],
        groups: &[Vec<usize>],
    ) -> Result<Option<Vec<Bivariate<F>>>> {
        let (mut content, mut degree, mut factors) = (lead.to_vec(), 0, Vec::new());
        for group in groups {
            let start = self.transposed(&[lead.to_vec()]);
            let multiple =
                group.iter().try_fold(start, |product, &i| self.mul_series(&product, &series_factors[i], f.len()))?;
            let columns = self.transposed(&multiple);
            let common = columns.iter().try_fold(Vec::new(), |common, column| self.gcd(column, &common))?;
            let columns = columns.iter().map(|column| self.div(column, &common)).try_vec()?;
            let (quotient, remainder) = self.div_rem(&content, &columns[columns.len() - 1])?;
            if !remainder.is_empty() {
                return Ok(None);
            }
            let factor = self.transposed(&columns);
            (content, degree) = (quotient, degree + factor.len() - 1);
            factors.push(factor);
        }
        // The product agrees with `f` as a series, so it is `f` if its degree is no higher.
        Ok((degree + content.len() <= f.len()).then_some(factors))
    }
}
