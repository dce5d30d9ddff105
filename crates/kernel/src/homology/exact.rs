//! Complexes of submodules and quotients: kernels, images, truncations and homology.

use std::ops::RangeInclusive;

use super::{Complex, ComplexMap};
use crate::compact::TryVec;
use crate::module::{ModuleMap, Subquotient};
use crate::{Error, Result, Watch};

impl Complex {
    /// The complex of a subquotient of each module, with the maps that this one induces.
    fn induced(
        &self,
        places: RangeInclusive<i64>,
        module: &dyn Fn(i64) -> Result<Subquotient>,
        watch: &Watch,
    ) -> Result<Self> {
        let map = |place, target: &_, source: &_| self.map(place, watch)?.induced(target, source, watch);
        Self::from_fn(self.graded_ring(), places, watch, module, &map)
    }

    /// The complex with the same homology at these places, and with nothing elsewhere.
    pub fn truncated(&self, places: RangeInclusive<i64>, watch: &Watch) -> Result<Self> {
        let ((low, high), own) = (places.into_inner(), self.places());
        let module = |place: i64| match (place == low && low > *own.start(), place == high && high < *own.end()) {
            (true, true) => self.homology(place, watch),
            (true, false) => self.map(place, watch)?.kernel(watch),
            (false, true) => self.map(place + 1, watch)?.cokernel(watch),
            (false, false) => Ok(self.module(place)),
        };
        self.induced(low.max(*own.start())..=high.min(*own.end()), &module, watch)
    }

    /// The [homology](Self::homology) at every place, with zero maps.
    pub fn all_homology(&self, watch: &Watch) -> Result<Self> {
        let modules = self.places().map(|place| self.homology(place, watch)).try_vec()?;
        Self::of_modules(self.graded_ring(), &modules, *self.places().start(), watch)
    }

    /// Whether there is no homology at these places.
    pub fn is_exact(&self, places: RangeInclusive<i64>, watch: &Watch) -> Result<bool> {
        for place in self.places().filter(|place| places.contains(place)) {
            if !self.homology(place, watch)?.is_zero(watch)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl ComplexMap {
    /// The map that the identity induces between subquotients of one complex.
    pub fn natural(target: &Complex, source: &Complex, watch: &Watch) -> Result<Self> {
        Self::from_fn(target, source, 0, watch, &mut |place| {
            let (to, from) = (target.module(place), source.module(place));
            if to.degrees().is_empty() || from.degrees().is_empty() {
                return ModuleMap::zero(&to, &from, watch);
            }
            ModuleMap::natural(&to, &from, watch)
        })
    }

    /// The map that this one induces between subquotients of its target and its source.
    pub fn induced(&self, target: &Complex, source: &Complex, watch: &Watch) -> Result<Self> {
        Self::from_fn(target, source, self.degree(), watch, &mut |place| {
            let (to, from) = (target.module(place + self.degree()), source.module(place));
            if to.degrees().is_empty() || from.degrees().is_empty() {
                return ModuleMap::zero(&to, &from, watch);
            }
            self.map(place, watch)?.induced(&to, &from, watch)
        })
    }

    /// The complex of what `part` makes of each map, within the source or else within the target.
    fn parts(
        &self,
        is_of_source: bool,
        part: fn(&ModuleMap, &Watch) -> Result<Subquotient>,
        watch: &Watch,
    ) -> Result<Complex> {
        if !self.commutes(watch)? {
            return Err(Error::invalid("this needs a map that commutes with the differentials"));
        }
        let (whole, offset) = if is_of_source { (self.source(), 0) } else { (self.target(), self.degree()) };
        whole.induced(whole.places(), &|place| part(&self.map(place - offset, watch)?, watch), watch)
    }

    /// The complex of the kernels.
    pub fn kernel(&self, watch: &Watch) -> Result<Complex> {
        self.parts(true, ModuleMap::kernel, watch)
    }

    /// The source modulo the kernel.
    pub fn coimage(&self, watch: &Watch) -> Result<Complex> {
        self.parts(true, ModuleMap::coimage, watch)
    }

    /// The complex of the images.
    pub fn image(&self, watch: &Watch) -> Result<Complex> {
        self.parts(false, ModuleMap::image, watch)
    }

    /// The target modulo the image.
    pub fn cokernel(&self, watch: &Watch) -> Result<Complex> {
        self.parts(false, ModuleMap::cokernel, watch)
    }
}
