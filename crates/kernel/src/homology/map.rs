//! Maps of complexes, and their cones.

use std::sync::Arc;

use super::Complex;
use super::complex::{checked_place, signed};
use crate::compact::TryVec;
use crate::module::{ModuleMap, Subquotient};
use crate::{Error, Result, Watch};

/// A map from each module of one complex to the module of another that lies [`degree`](Self::degree) places on.
/// Cloning is cheap. It need not [commute](Self::commutes) with the maps of the two complexes.
#[derive(Clone, Debug, PartialEq)]
pub struct ComplexMap {
    target: Complex,
    source: Complex,
    degree: i64,
    /// One for each place of the source.
    maps: Arc<[ModuleMap]>,
}

impl ComplexMap {
    /// The map that has `map(i)` at each place i of the source. That need only have the right shape.
    pub fn from_fn(
        target: &Complex,
        source: &Complex,
        degree: i64,
        watch: &Watch,
        map: &mut dyn FnMut(i64) -> Result<ModuleMap>,
    ) -> Result<Self> {
        let degree = checked_place(degree)?;
        let fitted = |place: i64| {
            let (to, from, map) = (target.module(place + degree), source.module(place), map(place)?);
            if map.target() == to && *map.source() == from {
                Ok(map)
            } else {
                ModuleMap::new(&to, &from, &map.cover(), watch)
            }
        };
        let maps = source.places().map(fitted).try_vec()?.into();
        Ok(Self { target: target.clone(), source: source.clone(), degree, maps })
    }

    /// The map that sends everything to itself.
    pub fn identity(complex: &Complex, watch: &Watch) -> Result<Self> {
        Self::from_fn(complex, complex, 0, watch, &mut |i| ModuleMap::identity(&complex.module(i), watch))
    }

    /// The maps of a complex, as one of degree −1 to itself.
    pub fn differential(complex: &Complex, watch: &Watch) -> Result<Self> {
        Self::from_fn(complex, complex, -1, watch, &mut |i| complex.map(i, watch))
    }

    /// A map of modules, as one of complexes that have nothing but at the place 0.
    pub fn of_modules(map: &ModuleMap) -> Result<Self> {
        let (target, source) = (Complex::of_module(&map.target(), 0)?, Complex::of_module(map.source(), 0)?);
        Ok(Self { target, source, degree: 0, maps: [map.clone()].into() })
    }

    /// The complex that the map leaves.
    pub fn source(&self) -> &Complex {
        &self.source
    }

    /// The complex that the map goes to.
    pub fn target(&self) -> &Complex {
        &self.target
    }

    /// What the map adds to places.
    pub fn degree(&self) -> i64 {
        self.degree
    }

    /// The map from any place.
    pub fn map(&self, place: i64, watch: &Watch) -> Result<ModuleMap> {
        if self.source.places().contains(&place) {
            return Ok(self.maps[(place - self.source.places().start()) as usize].clone());
        }
        ModuleMap::zero(&self.target.module(place.saturating_add(self.degree)), &self.source.module(place), watch)
    }

    /// Whether everything goes to 0.
    pub fn is_zero(&self) -> bool {
        self.maps.iter().all(ModuleMap::is_zero)
    }

    /// Whether the map at each place is.
    pub fn is_homogeneous(&self) -> bool {
        self.maps.iter().all(ModuleMap::is_homogeneous)
    }

    /// The map that sends everything to 0.
    pub fn zero(target: &Complex, source: &Complex, degree: i64, watch: &Watch) -> Result<Self> {
        let mut map = |i: i64| ModuleMap::zero(&target.module(i + degree), &source.module(i), watch);
        Self::from_fn(target, source, degree, watch, &mut map)
    }

    /// Whether d∘f = ±f∘d, where the sign is that of (−1)^degree.
    pub fn commutes(&self, watch: &Watch) -> Result<bool> {
        for place in self.source.places() {
            let down_last = self.target.map(place + self.degree, watch)?.after(&self.map(place, watch)?, watch)?;
            let down_first = self.map(place - 1, watch)?.after(&self.source.map(place, watch)?, watch)?;
            if !down_last.minus(&signed(down_first, self.degree, watch)?, watch)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The map between the same complexes with a change, such as a multiple, made to each of its maps.
    pub fn termwise(&self, watch: &Watch, change: &dyn Fn(i64, ModuleMap) -> Result<ModuleMap>) -> Result<Self> {
        Self::from_fn(&self.target, &self.source, self.degree, watch, &mut |i| change(i, self.map(i, watch)?))
    }

    /// The sum with a map of the same degree between the same complexes.
    pub fn plus(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let are_parallel = self.source.equals(&other.source, watch)? && self.target.equals(&other.target, watch)?;
        if self.degree != other.degree || !are_parallel {
            return Err(Error::invalid(
                "maps of complexes can be added only if they have one source, target and degree",
            ));
        }
        self.termwise(watch, &|i, map| map.plus(&other.map(i, watch)?, watch))
    }

    /// The composite, which applies `first` first.
    pub fn after(&self, first: &Self, watch: &Watch) -> Result<Self> {
        if !self.source.equals(&first.target, watch)? {
            return Err(Error::invalid(
                "these maps cannot be composed: the target of the second is not the source of the first",
            ));
        }
        let mut map = |i| self.map(i + first.degree, watch)?.after(&first.map(i, watch)?, watch);
        Self::from_fn(&self.target, &first.source, self.degree + first.degree, watch, &mut map)
    }

    /// The same maps between the [shifted](Complex::shifted) complexes.
    pub fn shifted(&self, steps: i64, watch: &Watch) -> Result<Self> {
        Ok(Self {
            target: self.target.shifted(steps, watch)?,
            source: self.source.shifted(steps, watch)?,
            ..self.clone()
        })
    }

    /// The map on the homology at a place of the source, for a map that commutes.
    pub fn homology(&self, place: i64, watch: &Watch) -> Result<ModuleMap> {
        let target = self.target.homology(place.saturating_add(self.degree), watch)?;
        self.map(place, watch)?.induced(&target, &self.source.homology(place, watch)?, watch)
    }

    /// The mapping cone of f: B → C, which has B_(i−1) ⊕ C_i at the place i, and sends (b, c) to (−db, fb + dc).
    pub fn cone(&self, watch: &Watch) -> Result<Complex> {
        if self.degree != 0 || !self.commutes(watch)? {
            return Err(Error::invalid("a cone needs a map of degree 0 that commutes with the differentials"));
        }
        let (from, to) = (self.source.places(), self.target.places());
        let places = (from.start() + 1).min(*to.start())..=(from.end() + 1).max(*to.end());
        let module = |i| self.source.module(i - 1).direct_sum(&self.target.module(i), watch);
        let map = |i, target: &Subquotient, source: &Subquotient| {
            let (within, across) = (self.source.map(i - 1, watch)?.negated(watch)?, self.map(i - 1, watch)?);
            let blocks = [(0, 0, within), (1, 0, across), (1, 1, self.target.map(i, watch)?)];
            ModuleMap::from_blocks(target, source, &blocks, watch)
        };
        Complex::from_fn(self.source.graded_ring(), places, watch, &module, &map)
    }
}

impl Complex {
    /// Whether the two have the same modules, on the same generators, and the same maps. Degrees are not compared.
    pub fn equals(&self, other: &Self, watch: &Watch) -> Result<bool> {
        for place in self.places().chain(other.places()) {
            let (own, theirs) = (self.map(place, watch)?, other.map(place, watch)?);
            if !own.is_parallel(&theirs, watch)? || own.matrix().plain() != theirs.matrix().plain() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
