//! Extends the factors of an image to all variables over one field. Every image in two variables comes from
//! Hensel's lemma with the leading coefficients imposed, as in the method of Chen and Monagan.

use super::Workspace;
use super::bivariate::Bivariate;
use super::leading::Line;
use super::zippel::Zippel;
use crate::Result;
use crate::compact::TryVec;
use crate::factor::dense::Dense;
use crate::factor::univariate::Factorize;
use crate::field::{Field, Scalar};
use crate::poly::{Polynomial, Ring};

/// What is known of the factors before they are extended.
pub(super) struct Outline {
    /// The values of the variables; the first is not used.
    pub point: Vec<Scalar>,
    /// The factors at the point, up to constants.
    pub seeds: Vec<Vec<Scalar>>,
    /// The factors' leading coefficients in the first variable, up to constants.
    pub leads: Vec<Polynomial>,
}

impl<F: Field> Zippel<'_, F> {
    fn elements(&self, scalars: &[Scalar]) -> Vec<F::Element> {
        scalars.iter().map(|scalar| self.ring.base.element(scalar)).collect()
    }

    /// The outline of the factors of `f`. Where seeds may be `grouped`, it has one seed for each group.
    pub(super) fn outline(
        &mut self,
        workspace: Workspace,
        f: &Polynomial,
        mut outline: Outline,
        grouped: bool,
        below: Factorize,
    ) -> Result<Option<Outline>> {
        let (ring, lead) = (self.ring, workspace.ring.leading_coefficient_in(f, 0));
        outline.leads = vec![workspace.ring.one(); outline.seeds.len()];
        if !grouped && lead.is_constant() {
            return Ok(Some(outline));
        }
        let origin = self.elements(&outline.point);
        let line = Line { origin: &origin, direction: self.random_units(origin.len()) };
        let seeds = outline.seeds.iter().map(|seed| ring.monic(&self.elements(seed))).try_vec();
        let restricted = self.restrict(f, &line)?;
        let degree = f.degree_in(0) as usize;
        let Some(seeds) = seeds.ok().filter(|_| restricted.first().is_some_and(|layer| layer.len() > degree)) else {
            return Ok(None);
        };
        let Some(factors) = ring.bivariate_factors(&restricted, &seeds, grouped)? else { return Ok(None) };
        if grouped {
            outline.seeds = factors.iter().map(|g| g[0].iter().map(|c| ring.base.scalar(c)).collect()).collect();
            outline.leads.truncate(factors.len());
        }
        let mut unexplained: Vec<Dense<F>> = factors.iter().map(|g| ring.column(g, g[0].len() - 1)).collect();
        for (part, mut multiplicity) in if factors.len() > 1 { workspace.factor(&lead, below)? } else { Vec::new() } {
            let (part, on_line) = (workspace.ring.primitive(&part)?, ring.column(&self.restrict(&part, &line)?, 0));
            for (rest, lead) in unexplained.iter_mut().zip(&mut outline.leads) {
                while multiplicity > 0 && on_line.len() > 1 && ring.rem(rest, &on_line)?.is_empty() {
                    (*rest, multiplicity) = (ring.div(rest, &on_line)?, multiplicity - 1);
                    *lead = workspace.ring.mul(lead, &part, workspace.watch)?;
                }
            }
            if multiplicity > 0 {
                return Ok(None);
            }
        }
        Ok(Some(outline))
    }

    /// The factors of `f`, each leading with its part of the outline times the leading coefficient's `constant`.
    pub(super) fn factors(
        &mut self,
        target: &Ring,
        f: &Polynomial,
        constant: &Scalar,
        outline: &Outline,
    ) -> Result<Option<Vec<Polynomial>>> {
        let (ring, field, point) = (self.ring, self.ring.base, self.elements(&outline.point));
        let Ok(inverse) = field.inverse(&field.element(constant)) else { return Ok(None) };
        let levels = self.specialisations(&[std::slice::from_ref(f), &outline.leads].concat(), &point)?;
        let mut known = Vec::new();
        for (seed, lead) in outline.seeds.iter().zip(&levels[0][1..]) {
            let (Ok(seed), Some(lead)) = (ring.monic(&self.elements(seed)), self.dense(lead)?.pop()) else {
                return Ok(None);
            };
            known.push(self.sparse(&ring.scale(&seed, &lead)));
        }
        for (inputs, offset) in levels.iter().zip(&point).skip(1) {
            let mut is_first = true;
            let mut images = |inputs: &[Bivariate<F>], seeds: &[Dense<F>]| {
                if seeds.iter().zip(&outline.seeds).any(|(seed, original)| seed.len() != original.len()) {
                    return Ok(None);
                }
                let mut shifted = inputs.iter().map(|f| ring.shifted(f, offset)).try_vec()?;
                shifted[0].iter_mut().for_each(|layer| *layer = ring.scale(layer, &inverse));
                let (f, leads) =
                    (&shifted[0], shifted[1..].iter().map(|lead| ring.column(lead, 0)).collect::<Vec<_>>());
                if f.first() != Some(&ring.product(seeds)) || leads.iter().any(Vec::is_empty) {
                    return Ok(None);
                }
                let factors = ring.hensel_factors(f, seeds, &leads, f.len(), !std::mem::take(&mut is_first))?;
                let fits = |factors: &Vec<Bivariate<F>>| factors.iter().map(|g| g.len() - 1).sum::<usize>() < f.len();
                let unshifted = |g: &Bivariate<F>| ring.shifted(g, &field.neg(offset));
                factors.filter(fits).map(|factors| factors.iter().map(unshifted).collect()).transpose()
            };
            let Some(extended) = self.extend(inputs, &known, &mut images)? else { return Ok(None) };
            known = extended;
        }
        let scaled = |c: Scalar| field.scalar(&field.mul(&field.element(&c), &field.element(constant)));
        Ok(Some(known.iter().map(|g| self.write(g, target).map_coefficients(|_, c| scaled(c))).collect()))
    }
}
