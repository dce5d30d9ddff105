//! Free resolutions of modules and of maps.

use std::sync::PoisonError;

use super::order::tidy;
use super::{Complex, ComplexMap};
use crate::module::{BettiTable, GradedMatrix, ModuleMap, Resolved, Subquotient};
use crate::{Error, Result, Watch};

impl Subquotient {
    /// Whether the module is homogeneous, in a positive grading over a field. Then its minimal resolution is unique.
    pub fn has_minimal_resolution(&self) -> bool {
        let is_positive = self.ring.degrees().is_empty() || self.ring.heft().is_some();
        is_positive && self.ring.polynomials().domain().is_field() && self.is_homogeneous()
    }

    fn require_minimal_resolution(&self) -> Result<()> {
        self.ring.polynomials().require_field()?;
        let refusal = || Error::invalid("this needs a homogeneous module or ideal, and variables of positive degree");
        self.has_minimal_resolution().then_some(()).ok_or_else(refusal)
    }

    /// The presentation that the resolution begins with.
    fn first_map(&self, watch: &Watch) -> Result<GradedMatrix> {
        match self.has_minimal_resolution() {
            true => Ok(self.without_units(watch)?.relations.clone()),
            false => self.presentation(watch),
        }
    }

    /// The map onto this module from the place 0 of its [resolution](Self::resolution).
    pub fn augmentation(&self, watch: &Watch) -> Result<ModuleMap> {
        let generators = match self.has_minimal_resolution() {
            true => self.without_units(watch)?.generators.clone(),
            false => self.identity(watch)?,
        };
        ModuleMap::new(self, &generators.source(), &generators, watch)
    }

    /// A free resolution, or so many of its maps. It is minimal if the module [has one](Self::has_minimal_resolution).
    /// Over a ring with relations it may have no end, and then it is an error to give no length.
    pub fn resolution(&self, length: Option<usize>, watch: &Watch) -> Result<Complex> {
        let maps = self.resolved(length, watch)?;
        let maps = Vec::from_iter(maps.into_iter().take(length.unwrap_or(usize::MAX)).map(ModuleMap::from));
        if maps.is_empty() {
            return Complex::of_module(&self.first_map(watch)?.target(), 0);
        }
        Complex::new(&maps, 0, watch)
    }

    /// At least so many maps, if there are that many.
    fn resolved(&self, length: Option<usize>, watch: &Watch) -> Result<Vec<GradedMatrix>> {
        let slot = || self.known.resolved.lock().unwrap_or_else(PoisonError::into_inner);
        let known = slot().clone().filter(|known| known.is_proved || !watch.certifies());
        if let Some(known) = known.filter(|known| known.is_complete || length.is_some_and(|n| n <= known.maps.len())) {
            return Ok(known.maps);
        }
        let mut maps = self.first_map(watch)?.resolution_maps(length, watch)?;
        if self.ring.polynomials().domain().is_field() {
            tidy(&mut maps, &self.ring)?;
        }
        watch.check()?;
        let is_complete = length.is_none_or(|length| maps.len() < length);
        *slot() = Some(Resolved { maps: maps.clone(), is_complete, is_proved: watch.certifies() });
        Ok(maps)
    }

    /// The Betti table of the minimal resolution, or of so many of its maps. The maps themselves are not kept.
    pub fn minimal_betti(&self, length: Option<usize>, watch: &Watch) -> Result<BettiTable> {
        self.require_minimal_resolution()?;
        let compute = || self.first_map(watch)?.resolution_degrees(length, watch);
        if length.is_some() { compute() } else { self.known.betti.get(watch, compute).cloned() }
    }
}

impl ModuleMap {
    /// A map between the [resolutions](Subquotient::resolution) that gives this one on their homology.
    pub fn resolution(&self, length: Option<usize>, watch: &Watch) -> Result<ComplexMap> {
        let (target, source) = (self.target(), self.source());
        let on_generators = self.after(&source.augmentation(watch)?, watch)?;
        let first = on_generators.quotient(&target.augmentation(watch)?, watch)?;
        ComplexMap::extending(&target.resolution(length, watch)?, &source.resolution(length, watch)?, &first, watch)
    }
}

impl ComplexMap {
    /// A map that commutes and has `first` at the place 0. There is one from a complex of free modules to an exact one.
    pub fn extending(target: &Complex, source: &Complex, first: &ModuleMap, watch: &Watch) -> Result<Self> {
        let mut last = ModuleMap::new(&target.module(0), &source.module(0), &first.cover(), watch)?;
        Self::from_fn(target, source, 0, watch, &mut |place| {
            if place < 0 {
                return ModuleMap::zero(&target.module(place), &source.module(place), watch);
            }
            if place > 0 {
                let (below, down) = (last.after(&source.map(place, watch)?, watch)?, target.map(place, watch)?);
                last = below.quotient(&down, watch)?;
                if !down.after(&last, watch)?.minus(&below, watch)?.is_zero() {
                    return Err(Error::invalid(format!(
                        "this map does not extend to the place {place} of the complexes"
                    )));
                }
            }
            Ok(last.clone())
        })
    }
}
