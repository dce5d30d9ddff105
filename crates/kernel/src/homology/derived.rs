//! Ext and Tor, from three places of a resolution of the first module.

use std::ops::RangeInclusive;

use super::{Complex, ComplexMap};
use crate::module::{ModuleMap, Subquotient};
use crate::{Result, Watch};

/// The places that the homology at one depends on, among those of a complex.
fn around(index: usize, complex: &Complex) -> RangeInclusive<i64> {
    let place = place_of(index);
    (place - 1).max(0)..=(place + 1).min(*complex.places().end())
}

/// No resolution that can be held is longer than this.
fn place_of(index: usize) -> i64 {
    index.min(i32::MAX as usize) as i64
}

impl Subquotient {
    fn resolution_around(&self, index: usize, watch: &Watch) -> Result<Complex> {
        let resolution = self.resolution(Some(index.saturating_add(1)), watch)?;
        resolution.within(around(index, &resolution), watch)
    }

    /// Extⁱ(self, other). For i = 0 it is [`hom`](Self::hom).
    pub fn ext(&self, index: usize, other: &Self, watch: &Watch) -> Result<Self> {
        if index == 0 {
            return self.hom(other, watch);
        }
        let maps = self.resolution_around(index, watch)?.hom(&Complex::of_module(other, 0)?, watch)?;
        maps.homology(-place_of(index), watch)
    }

    /// Torᵢ(self, other). For i = 0 it is the [tensor product](Self::tensor).
    pub fn tor(&self, index: usize, other: &Self, watch: &Watch) -> Result<Self> {
        if index == 0 {
            return self.tensor(other, watch);
        }
        let product = self.resolution_around(index, watch)?.tensor(&Complex::of_module(other, 0)?, watch)?;
        product.homology(place_of(index), watch)
    }

    /// The length of a longest sequence of the annihilator of `support` that is regular on this module, which is the
    /// first i with Extⁱ(support, self) ≠ 0; `None` if there is no longest.
    pub fn depth_along(&self, support: &Self, watch: &Watch) -> Result<Option<usize>> {
        if support.tensor(self, watch)?.is_zero(watch)? {
            return Ok(None);
        }
        let mut index = 0;
        while support.ext(index, self, watch)?.is_zero(watch)? {
            index += 1;
        }
        Ok(Some(index))
    }
}

impl ModuleMap {
    fn resolution_around(&self, index: usize, watch: &Watch) -> Result<ComplexMap> {
        let whole = self.resolution(Some(index.saturating_add(1)), watch)?;
        let (target, source) =
            (self.target().resolution_around(index, watch)?, self.source().resolution_around(index, watch)?);
        ComplexMap::from_fn(&target, &source, 0, watch, &mut |place| {
            let (to, from) = (target.module(place), source.module(place));
            let is_kept = target.places().contains(&place) && place >= place_of(index) - 1;
            if is_kept { whole.map(place, watch) } else { Self::zero(&to, &from, watch) }
        })
    }

    /// Extⁱ(f, g), where f is this map. It goes from Extⁱ(target f, source g) to Extⁱ(source f, target g).
    pub fn ext(&self, index: usize, other: &Self, watch: &Watch) -> Result<Self> {
        if index == 0 {
            return self.hom(other, watch);
        }
        let maps = self.resolution_around(index, watch)?.hom(&ComplexMap::of_modules(other)?, watch)?;
        maps.homology(-place_of(index), watch)
    }

    /// Torᵢ(f, g), where f is this map.
    pub fn tor(&self, index: usize, other: &Self, watch: &Watch) -> Result<Self> {
        if index == 0 {
            return self.tensor(other, watch);
        }
        let product = self.resolution_around(index, watch)?.tensor(&ComplexMap::of_modules(other)?, watch)?;
        product.homology(place_of(index), watch)
    }
}
