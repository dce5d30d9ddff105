//! Maps that others determine: on submodules and quotients, by lifting, and by inverting.

use super::{GradedMatrix, ModuleMap, Multidegree, Subquotient};
use crate::{Error, Result, Watch};

impl Subquotient {
    /// Columns of the ambient module as combinations of the generators; `None` if one lies outside this module.
    pub fn coordinates(&self, columns: &GradedMatrix, watch: &Watch) -> Result<Option<GradedMatrix>> {
        let columns = columns.graded_like(columns);
        let Some(generators) = self.given_generators() else { return Ok(Some(columns)) };
        if generators.plain() == columns.plain() {
            return Ok(Some(self.identity(watch)?.with_degree(columns.degree().clone())));
        }
        let (quotient, remainder) = self.columns(watch)?.divide(&columns, watch)?;
        remainder.plain().is_zero().then(|| quotient.first_rows(generators.columns(), watch)).transpose()
    }

    /// Whether this is the same module on the same generators, degrees aside.
    pub fn has_generators_of(&self, other: &Self, watch: &Watch) -> Result<bool> {
        if self.degrees().len() != other.degrees().len() {
            return Ok(false);
        }
        let have_same =
            self.is_whole() && other.is_whole() || self.generators(watch)?.plain() == other.generators(watch)?.plain();
        Ok(have_same && self.is_alongside(other, watch)?)
    }

    fn require_ambient_of(&self, other: &Self) -> Result<()> {
        let (own, theirs) = (self.ambient().degrees().len(), other.ambient().degrees().len());
        if own == theirs {
            return Ok(());
        }
        let problem = format!("these modules lie in free modules of ranks {own} and {theirs}");
        Err(Error::invalid(format!("no map is induced, since {problem}")))
    }

    /// The map to `target` that these columns of its ambient module give, one for each generator of this module.
    pub(super) fn sent_to(&self, target: &Self, images: &GradedMatrix, watch: &Watch) -> Result<ModuleMap> {
        let outside = || Error::invalid("no map is induced, since some of the source would land outside the target");
        let entries = target.coordinates(images, watch)?.ok_or_else(outside)?;
        ModuleMap::new(target, self, &entries.with_degree(images.degree().clone()), watch)
    }
}

impl ModuleMap {
    /// The map that the identity induces between two subquotients of one free module. It may not be well defined.
    pub fn natural(target: &Subquotient, source: &Subquotient, watch: &Watch) -> Result<Self> {
        target.require_ambient_of(source)?;
        source.sent_to(target, &source.generators(watch)?, watch)
    }

    /// The map that this one induces between subquotients of its target and its source. It may not be well defined.
    pub fn induced(&self, target: &Subquotient, source: &Subquotient, watch: &Watch) -> Result<Self> {
        target.require_ambient_of(&self.target())?;
        source.require_ambient_of(self.source())?;
        let outside = || Error::invalid("no map is induced, since the new source does not lie in that of the map");
        let inside = self.source().coordinates(&source.generators(watch)?, watch)?.ok_or_else(outside)?;
        let images = self.target().combinations(&self.cover().times(&inside, watch)?, watch)?;
        source.sent_to(target, &images.with_degree(self.degree().clone()), watch)
    }

    /// The map from the submodule that some generators of the source generate.
    pub fn restricted(&self, generators: Vec<usize>, watch: &Watch) -> Result<Self> {
        let columns = self.matrix().with_columns(generators.clone(), watch)?;
        if self.source().is_free() {
            return Ok(columns.into());
        }
        let part = self.source().generated_by(&self.source().generators(watch)?.with_columns(generators, watch)?);
        Ok(Self::unchecked(&self.target(), &part, &columns))
    }

    /// The same map to the [whole](Subquotient::whole) module that holds its target.
    pub fn in_whole(&self, watch: &Watch) -> Result<Self> {
        let target = self.target();
        let images = target.combinations(self.matrix(), watch)?.with_degree(self.degree().clone());
        Self::new(&target.whole(), self.source(), &images, watch)
    }

    /// Whether the two have equal sources and equal targets, and agree on every element. Degrees are not compared.
    pub fn equals(&self, other: &Self, watch: &Watch) -> Result<bool> {
        if self.is_parallel(other, watch)? {
            return Ok(self.minus(other, watch)?.is_zero());
        }
        let are_alike = self.source().equals(other.source(), watch)? && self.target().equals(&other.target(), watch)?;
        Ok(are_alike && self.minus(&other.induced(&self.target(), self.source(), watch)?, watch)?.is_zero())
    }

    /// A map q with `self` = `divisor`∘q, if there is one. Otherwise the difference of the two is a remainder.
    pub fn quotient(&self, divisor: &Self, watch: &Watch) -> Result<Self> {
        if !self.target().has_generators_of(&divisor.target(), watch)? {
            return Err(Error::invalid("a map can be divided only by one with the same target"));
        }
        let entries = divisor.matrix().divide(self.matrix(), watch)?.0;
        let on_generators = Self::new(divisor.source(), self.source(), &entries, watch)?;
        if on_generators.is_well_defined(watch)? {
            return Ok(on_generators);
        }
        // Not every choice for the generators keeps their relations, so the division is done among the maps that do.
        let composing = Self::identity(self.source(), watch)?.hom(divisor, watch)?;
        let element = self.as_element_of(&composing.target(), watch)?;
        let coefficients = composing.matrix().divide(&element, watch)?.0.in_module(composing.source());
        Ok(Self::from_element(&coefficients, watch)?.with_degree(entries.degree().clone()))
    }

    /// The inverse of an isomorphism; `None` for any other map.
    pub fn inverse(&self, watch: &Watch) -> Result<Option<Self>> {
        let target = self.target();
        let (entries, remainder) = self.matrix().divide(Self::identity(&target, watch)?.matrix(), watch)?;
        let inverse = Self::new(self.source(), &target, &entries, watch)?;
        let undoes = remainder.plain().is_zero()
            && inverse.after(self, watch)?.minus(&Self::identity(self.source(), watch)?, watch)?.is_zero();
        Ok((undoes && inverse.is_well_defined(watch)?).then_some(inverse))
    }

    /// The map between the [truncations](Subquotient::truncated).
    pub fn truncated(&self, degree: &Multidegree, watch: &Watch) -> Result<Self> {
        let target = self.target().truncated(&(degree + self.degree()), watch)?;
        self.induced(&target, &self.source().truncated(degree, watch)?, watch)
    }
}
