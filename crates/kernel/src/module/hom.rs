//! Hom(M, N), as those choices of an image for each generator of M that keep its relations.

use super::degree::dual_degrees;
use super::known::Origin;
use super::{GradedMatrix, ModuleMap, Subquotient};
use crate::{Error, Result, Watch};

impl Subquotient {
    /// The module of maps from this one to `target`, on few generators.
    pub fn hom(&self, target: &Self, watch: &Watch) -> Result<Self> {
        let choices = Self::free(&self.ring, dual_degrees(self.degrees())).tensor(target, watch)?;
        let conditions = self.presentation(watch)?.transpose();
        let values = conditions.tensor(&target.generators(watch)?, watch)?;
        let zeros = conditions.target().tensor(&target.whole(), watch)?.relations();
        let maps = match zeros.spans(&values, watch)? {
            true => choices,
            false => choices.generated_by(&choices.combinations(&values.preimage(&zeros, watch)?, watch)?),
        };
        Ok(maps.trimmed(watch)?.made(Origin::Hom(self.clone(), target.clone())))
    }

    /// The maps to the ring.
    pub fn hom_to_ring(&self, watch: &Watch) -> Result<Self> {
        self.hom(&Self::free(&self.ring, vec![self.ring.zero_degree()]), watch)
    }

    /// The source and the target of the maps that are its elements, if this module is a [`hom`](Self::hom) or a
    /// submodule of one.
    pub fn hom_ends(&self) -> Option<(&Self, &Self)> {
        match self.origin()? {
            Origin::Hom(source, target) => Some((source, target)),
            _ => None,
        }
    }
}

impl ModuleMap {
    /// Hom(f, g), which sends a map h to g∘h∘f, where f is this one.
    pub fn hom(&self, then: &Self, watch: &Watch) -> Result<Self> {
        let (from, to) = (self.target().hom(then.source(), watch)?, self.source().hom(&then.target(), watch)?);
        self.hom_between(then, &to, &from, watch)
    }

    /// The same, where its target and its source are at hand.
    pub(crate) fn hom_between(&self, then: &Self, to: &Subquotient, from: &Subquotient, watch: &Watch) -> Result<Self> {
        let choices = Subquotient::free(&to.ring, dual_degrees(self.matrix().target_degrees()));
        let coefficients = choices.tensor(then.source(), watch)?.coordinates(&from.generators(watch)?, watch)?;
        let coefficients = coefficients.ok_or_else(not_a_map)?;
        let in_ambient = then.target().combinations(&then.cover(), watch)?;
        let images = self.cover().transpose().tensor(&in_ambient, watch)?.times(&coefficients, watch)?;
        from.sent_to(to, &images.with_degree(self.degree() + then.degree()), watch)
    }

    /// The map between the modules of maps to the ring, which goes the other way.
    pub fn dual(&self, watch: &Watch) -> Result<Self> {
        let ring = &self.source().ring;
        self.hom(&Self::identity(&Subquotient::free(ring, vec![ring.zero_degree()]), watch)?, watch)
    }

    /// The map that an element of a [`hom`](Subquotient::hom) stands for, given as the one column of a map to that.
    pub fn from_element(element: &GradedMatrix, watch: &Watch) -> Result<Self> {
        let maps = element.target();
        let (source, target) = maps.hom_ends().ok_or_else(not_a_map)?;
        if element.columns() != 1 {
            let count = element.columns();
            return Err(Error::invalid(format!("this needs one element of Hom, and there are {count} columns here")));
        }
        let column = maps.combinations(element, watch)?;
        let degree = match column.is_homogeneous() {
            true => &column.source_degrees()[0] + column.degree(),
            false => column.onto(column.target_degrees()).source_degrees()[0].clone(),
        };
        let images = column.reshaped(target.ambient().degrees().len(), source.degrees().len())?;
        source.sent_to(target, &images.with_degree(degree), watch)
    }

    /// This map as the one column of a map to `maps`, which is the [`hom`](Subquotient::hom) of its two modules.
    pub fn as_element_of(&self, maps: &Subquotient, watch: &Watch) -> Result<GradedMatrix> {
        let images = self.target().combinations(&self.cover(), watch)?;
        let column = images.reshaped(maps.ambient().degrees().len(), 1)?;
        let undefined = || Error::invalid("this map is not well defined, and so is no element of Hom");
        let entries = maps.coordinates(&column, watch)?.ok_or_else(undefined)?.with_degree(self.degree().clone());
        let one = Subquotient::free(&maps.ring, vec![maps.ring.zero_degree()]);
        Ok(Self::new(maps, &one, &entries, watch)?.matrix().clone())
    }
}

fn not_a_map() -> Error {
    Error::invalid("this needs an element of a module that Hom made, such as H_0 where H = Hom(M, N)")
}
