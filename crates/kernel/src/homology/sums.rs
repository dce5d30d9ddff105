//! Direct sums of complexes, which remember their summands, and the maps to and from those.

use super::{Complex, ComplexMap};
use crate::compact::TryVec;
use crate::module::{GradedRing, ModuleMap, Subquotient};
use crate::{Error, Result, Watch};

impl Complex {
    /// The direct sum. Each of its modules has one [component](Subquotient::components) for each summand.
    pub fn sum_of(ring: &GradedRing, summands: &[Self], watch: &Watch) -> Result<Self> {
        let lowest = summands.iter().map(|summand| *summand.places().start()).min().unwrap_or(0);
        let highest = summands.iter().map(|summand| *summand.places().end()).max().unwrap_or(0);
        let module = |i| Subquotient::sum_of(ring, &Vec::from_iter(summands.iter().map(|c| c.module(i))), watch);
        let mut sum = Self::from_fn(ring, lowest..=highest, watch, &module, &|i, target, source| {
            let blocks = summands.iter().enumerate().map(|(k, summand)| Ok((k, k, summand.map(i, watch)?)));
            ModuleMap::from_blocks(target, source, &blocks.try_vec()?, watch)
        })?;
        sum.summands = summands.iter().map(|summand| summand.remembering(3)).collect();
        Ok(sum)
    }

    /// With only so many levels of summands, since a loop that adds to a sum would otherwise keep every stage.
    fn remembering(&self, levels: usize) -> Self {
        let mut shallow = self.clone();
        shallow.summands =
            self.summands.iter().filter(|_| levels > 0).map(|part| part.remembering(levels - 1)).collect();
        shallow
    }

    /// The summands that this complex was made from, or else itself alone.
    pub fn components(&self) -> &[Self] {
        if self.summands.is_empty() { std::slice::from_ref(self) } else { &self.summands }
    }

    /// The sum of the components with these numbers.
    fn part(&self, chosen: &[usize], watch: &Watch) -> Result<Self> {
        let all = self.components();
        let absent =
            |index| Error::invalid(format!("there is no summand {index} among {}, which count from 0", all.len()));
        let parts = chosen.iter().map(|&index| all.get(index).cloned().ok_or_else(|| absent(index))).try_vec()?;
        if let [only] = &parts[..] { Ok(only.clone()) } else { Self::sum_of(self.graded_ring(), &parts, watch) }
    }

    /// The module at any place, as the sum of those of the components.
    fn split_module(&self, place: i64, watch: &Watch) -> Result<Subquotient> {
        let parts = Vec::from_iter(self.components().iter().map(|part| part.module(place)));
        Subquotient::sum_of(self.graded_ring(), &parts, watch)
    }

    /// The map into this complex from the sum of its components with these numbers.
    pub fn injection(&self, chosen: &[usize], watch: &Watch) -> Result<ComplexMap> {
        let mut map = |place| self.split_module(place, watch)?.injection(chosen, watch);
        ComplexMap::from_fn(self, &self.part(chosen, watch)?, 0, watch, &mut map)
    }

    /// The map from this complex onto the sum of its components with these numbers.
    pub fn projection(&self, chosen: &[usize], watch: &Watch) -> Result<ComplexMap> {
        let mut map = |place| self.split_module(place, watch)?.projection(chosen, watch);
        ComplexMap::from_fn(&self.part(chosen, watch)?, self, 0, watch, &mut map)
    }
}

impl ComplexMap {
    /// The map from the sum of the sources to the sum of the targets.
    pub fn sum_of(ring: &GradedRing, summands: &[Self], watch: &Watch) -> Result<Self> {
        let degree = summands.first().map_or(0, Self::degree);
        if summands.iter().any(|summand| summand.degree() != degree) {
            return Err(Error::invalid("a direct sum of maps of complexes needs them to have one degree"));
        }
        let sum = |end: fn(&Self) -> &Complex| {
            Complex::sum_of(ring, &Vec::from_iter(summands.iter().map(end).cloned()), watch)
        };
        let mut map = |i| ModuleMap::sum_of(ring, &summands.iter().map(|f| f.map(i, watch)).try_vec()?, watch);
        Self::from_fn(&sum(Self::target)?, &sum(Self::source)?, degree, watch, &mut map)
    }

    /// The map from the sum of the two sources to the one target.
    pub fn join(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if self.degree() != other.degree() || !self.target().equals(other.target(), watch)? {
            return Err(Error::invalid("maps of complexes side by side need one target and one degree"));
        }
        let source =
            Complex::sum_of(self.source().graded_ring(), &[self.source().clone(), other.source().clone()], watch)?;
        let mut map = |i| self.map(i, watch)?.join(&other.map(i, watch)?, watch);
        Self::from_fn(self.target(), &source, self.degree(), watch, &mut map)
    }

    /// The map from the one source to the sum of the two targets.
    pub fn stack(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if self.degree() != other.degree() || !self.source().equals(other.source(), watch)? {
            return Err(Error::invalid("stacked maps of complexes need one source and one degree"));
        }
        let target =
            Complex::sum_of(self.source().graded_ring(), &[self.target().clone(), other.target().clone()], watch)?;
        let mut map = |i| self.map(i, watch)?.stack(&other.map(i, watch)?, watch);
        Self::from_fn(&target, self.source(), self.degree(), watch, &mut map)
    }
}
