//! The relations that the layers of a tower have been given, as they were written.

use std::ops::Deref;

use super::{Construction, Level};
use crate::poly::Polynomial;

impl<R: Deref<Target = Level<R>>> Level<R> {
    /// What this ring's own variables have been divided by, newest first.
    pub fn own_relations(&self) -> Vec<Polynomial> {
        let Construction::Quotient { base, generators } = self.construction() else { return Vec::new() };
        let cover = self.cover().unwrap_or(self);
        generators.iter().map(|f| cover.reduce(f.clone())).chain(base.own_relations()).collect()
    }

    /// What each layer has been divided by, innermost first.
    pub fn all_relations(&self) -> Vec<Polynomial> {
        let Some(base) = self.cover().and_then(Self::base) else { return Vec::new() };
        base.all_relations().iter().map(|f| self.flat().include(f)).chain(self.own_relations()).collect()
    }

    /// Whether the relations are homogeneous. Otherwise an element has no degree of its own.
    pub fn is_graded(&self) -> bool {
        self.all_relations().iter().all(|f| self.graded().is_homogeneous(f))
    }

    /// The lowest layer that holds all of these generators, among this ring and the coefficient rings below it.
    pub fn least_layer<'a>(ring: &'a R, generators: &[&Polynomial]) -> &'a R {
        let is_layer =
            |level: &&R| ring.levels().any(|upper| upper.coefficient_ring().is_some_and(|it| **it == ***level));
        let holds_all = |level: &&R| {
            generators.len() <= level.generator_count() && generators.iter().all(|x| ring.lifted(x, level).is_some())
        };
        std::iter::successors(ring.base(), |level| level.base())
            .filter(is_layer)
            .filter(holds_all)
            .last()
            .unwrap_or(ring)
    }
}
