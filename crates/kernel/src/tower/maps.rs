//! Maps between towers, given by an image for each of the source's variables and parameters.

use std::ops::Deref;

use super::{Construction, Level};
use crate::factor::AlgebraicField;
use crate::ideal::Homomorphism;
use crate::poly::Polynomial;
use crate::{Result, Watch};

impl<R: Deref<Target = Level<R>>> Level<R> {
    pub(super) fn generator_count(&self) -> usize {
        self.flat.variables() + self.ground().base().map_or(0, |base| base.generator_count())
    }

    /// Checks the images after the first `given`, which were only guessed, against the equations of the algebraic
    /// extensions in this tower. It gives the places of the generators that are left without an image.
    ///
    /// Between Galois fields the natural image is a norm. A variable of the target stays, as a way to lift.
    pub fn respect_equations(&self, target: &Self, images: &mut [Polynomial], given: usize) -> Result<Vec<usize>> {
        let foreign = Vec::from_iter(self.levels().take_while(|level| given < images.len() && !target.contains(level)));
        let mut stranded = Vec::new();
        for field in foreign.into_iter().rev() {
            let (Construction::Algebraic { base, .. }, Some(extension)) =
                (&field.construction, field.domain().downcast::<AlgebraicField>())
            else {
                continue;
            };
            let Some((relations, watch)) = &base.relations else { continue };
            let first = images.len() - base.generator_count();
            let (own, ideal) = (first.max(given)..first + base.flat.variables(), target.relation_ideal());
            let holds = |images: &[Polynomial]| {
                Homomorphism::new(&base.flat, &ideal, images, watch).annihilates(relations.generators())
            };
            let is_lifted = |image: &Polynomial| !image.is_constant();
            if own.is_empty() || images[own.clone()].iter().all(is_lifted) || holds(&images[first..])? {
                continue;
            }
            match extension.norm_from(target.domain(), watch)?.map(|norm| target.of_scalar(norm)) {
                Some(norm) if first + 1 == images.len() && holds(std::slice::from_ref(&norm))? => images[first] = norm,
                _ => stranded.extend(own),
            }
        }
        Ok(stranded)
    }

    /// Whether the images respect the characteristic and every relation, and send every denominator to a unit.
    /// The generators at the places `stranded` have none.
    pub fn has_map(&self, target: &Self, images: &[Polynomial], stranded: &[usize], watch: &Watch) -> Result<bool> {
        let is_fixed = |field: &Self| {
            let themselves = field.variables_and_parameters().into_iter().map(|x| target.promoted(field, &x));
            target.contains(field) && themselves.collect::<Result<Vec<_>>>().is_ok_and(|all| images.ends_with(&all))
        };
        let fixes_fractions = self.levels().find(|level| level.numerators().is_some()).is_none_or(is_fixed);
        let relations = target.relation_ideal();
        let map = Homomorphism::new(&self.flat, &relations, images, watch).without(stranded);
        Ok(map.annihilates(self.relation_ideal().generators())? && map.is_defined_on_coefficients(fixes_fractions)?)
    }
}
