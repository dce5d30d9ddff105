//! Complexes: modules at consecutive places, each with a map to the one before.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::compact::TryVec;
use crate::module::{BettiTable, GradedMatrix, GradedRing, ModuleMap, Subquotient};
use crate::{Error, Result, Watch};

/// Places stay this near to 0, so that a sum of a few never overflows.
const FARTHEST: i64 = 1 << 31;

/// The bytes that a place takes, even if its module is zero.
const PLACE_BYTES: f64 = 1000.0;

/// Modules and maps ⋯ ← C₀ ← C₁ ← ⋯, which are zero outside some [`places`](Self::places). Cloning is cheap.
///
/// Two maps in a row need not compose to zero; [`is_well_defined`](Self::is_well_defined) tells.
#[derive(Clone, Debug)]
pub struct Complex {
    lowest: i64,
    /// At least one.
    modules: Arc<[Subquotient]>,
    /// From each module but the first.
    maps: Arc<[ModuleMap]>,
    /// None, unless it was made as a direct sum.
    pub(super) summands: Arc<[Complex]>,
}

impl PartialEq for Complex {
    fn eq(&self, other: &Self) -> bool {
        (self.lowest, &self.modules, &self.maps) == (other.lowest, &other.modules, &other.maps)
    }
}

pub(super) fn checked_place(place: i64) -> Result<i64> {
    let too_far = || Error::invalid("a place in a complex lies between -2^31 and 2^31");
    (-FARTHEST..=FARTHEST).contains(&place).then_some(place).ok_or_else(too_far)
}

/// The map times (−1)^`power`.
pub(super) fn signed(map: ModuleMap, power: i64, watch: &Watch) -> Result<ModuleMap> {
    if power % 2 == 0 { Ok(map) } else { map.negated(watch) }
}

impl Complex {
    fn of_parts(lowest: i64, modules: Arc<[Subquotient]>, maps: Vec<ModuleMap>) -> Result<Self> {
        Ok(Self { lowest: checked_place(lowest)?, modules, maps: maps.into(), summands: [].into() })
    }

    /// One module alone.
    pub fn of_module(module: &Subquotient, place: i64) -> Result<Self> {
        Self::of_parts(place, [module.clone()].into(), Vec::new())
    }

    /// The complex of these maps, the first of which goes to the place `lowest`. The target of each is the source of
    /// the one before, but perhaps for its degrees.
    pub fn new(maps: &[ModuleMap], lowest: i64, watch: &Watch) -> Result<Self> {
        let first = maps.first().ok_or_else(|| Error::invalid("a complex needs at least one map or module"))?;
        let (mut modules, mut fitted) = (vec![first.target()], Vec::new());
        for (index, map) in maps.iter().enumerate() {
            if !modules[index].has_generators_of(&map.target(), watch)? {
                let problem = format!("the target of map {} is not the source of map {index}", index + 1);
                return Err(Error::invalid(format!("these maps make no complex: counting from 1, {problem}")));
            }
            // Composing twists a free source to suit the new degrees of the target.
            let map = match map.target() == modules[index] {
                true => map.clone(),
                false => ModuleMap::identity(&modules[index], watch)?.after(map, watch)?,
            };
            modules.push(map.source().clone());
            fitted.push(map);
        }
        Self::of_parts(lowest, modules.into(), fitted)
    }

    /// The complex with a module for each of some places, and then a map for each but the first, which is given its
    /// target and its source. With no places it is zero.
    pub fn from_fn(
        ring: &GradedRing,
        places: RangeInclusive<i64>,
        watch: &Watch,
        module: &dyn Fn(i64) -> Result<Subquotient>,
        map: &dyn Fn(i64, &Subquotient, &Subquotient) -> Result<ModuleMap>,
    ) -> Result<Self> {
        if places.is_empty() {
            return Self::of_module(&Subquotient::free(ring, Vec::new()), 0);
        }
        let (lowest, highest) = (checked_place(*places.start())?, checked_place(*places.end())?);
        watch.afford((highest - lowest) as f64 * PLACE_BYTES, "the complex")?;
        let modules = places.map(|place| watch.check().and_then(|()| module(place))).try_vec()?;
        let maps =
            modules.windows(2).zip(lowest + 1..).map(|(pair, place)| map(place, &pair[0], &pair[1])).try_vec()?;
        Self::of_parts(lowest, modules.into(), maps)
    }

    /// These modules, with zero maps between them.
    pub fn of_modules(ring: &GradedRing, modules: &[Subquotient], lowest: i64, watch: &Watch) -> Result<Self> {
        let places = checked_place(lowest)?..=lowest + modules.len() as i64 - 1;
        let module = |place: i64| Ok(modules[(place - lowest) as usize].clone());
        Self::from_fn(ring, places, watch, &module, &|_, target, source| ModuleMap::zero(target, source, watch))
    }

    /// The Koszul complex of a matrix of one row.
    pub fn koszul(row: &GradedMatrix, watch: &Watch) -> Result<Self> {
        if row.columns() == 0 {
            return Self::of_module(&row.koszul_map(0, watch)?.source(), 0);
        }
        Self::new(&(1..=row.columns()).map(|size| Ok(row.koszul_map(size, watch)?.into())).try_vec()?, 0, watch)
    }

    /// The ring that the modules are over.
    pub fn graded_ring(&self) -> &GradedRing {
        self.modules[0].graded_ring()
    }

    /// The places outside which every module is zero. Some within may be zero too.
    pub fn places(&self) -> RangeInclusive<i64> {
        self.lowest..=self.lowest + self.maps.len() as i64
    }

    fn index(&self, place: i64) -> Option<usize> {
        self.places().contains(&place).then(|| (place - self.lowest) as usize)
    }

    /// The module at any place.
    pub fn module(&self, place: i64) -> Subquotient {
        let zero = || Subquotient::free(self.graded_ring(), Vec::new());
        self.index(place).map_or_else(zero, |index| self.modules[index].clone())
    }

    /// The map from any place to the one before.
    pub fn map(&self, place: i64, watch: &Watch) -> Result<ModuleMap> {
        match self.index(place) {
            Some(index @ 1..) => Ok(self.maps[index - 1].clone()),
            _ => ModuleMap::zero(&self.module(place.saturating_sub(1)), &self.module(place), watch),
        }
    }

    /// The degrees of the generators at each place.
    pub fn betti(&self) -> BettiTable {
        BettiTable::of_degrees(self.places().zip(self.modules.iter().map(Subquotient::degrees)))
    }

    /// Whether every module is free.
    pub fn is_free(&self) -> bool {
        self.modules.iter().all(Subquotient::is_free)
    }

    /// Whether every module and every map is.
    pub fn is_homogeneous(&self) -> bool {
        self.modules[0].is_homogeneous() && self.maps.iter().all(ModuleMap::is_homogeneous)
    }

    /// Whether each map is well defined, and zero on the image of the next.
    pub fn is_well_defined(&self, watch: &Watch) -> Result<bool> {
        for (index, map) in self.maps.iter().enumerate() {
            if !map.is_well_defined(watch)? || index > 0 && !self.maps[index - 1].after(map, watch)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The places from the first module that is not zero to the last; none if all are zero.
    pub fn support(&self, watch: &Watch) -> Result<RangeInclusive<i64>> {
        let (mut low, mut high) = self.places().into_inner();
        while low <= high && self.module(high).is_zero(watch)? {
            high -= 1;
        }
        while low < high && self.module(low).is_zero(watch)? {
            low += 1;
        }
        Ok(low..=high)
    }

    /// The kernel at a place modulo the image there, for a complex that is well defined.
    pub fn homology(&self, place: i64, watch: &Watch) -> Result<Subquotient> {
        self.map(place, watch)?.homology(&self.map(place.saturating_add(1), watch)?, watch)
    }

    /// The same modules and maps at these places, and zero elsewhere.
    pub fn within(&self, places: RangeInclusive<i64>, watch: &Watch) -> Result<Self> {
        Self::from_fn(self.graded_ring(), places, watch, &|i| Ok(self.module(i)), &|i, _, _| self.map(i, watch))
    }

    /// C[n], which has the module C_(i+n) at the place i, and the maps of C times (−1)ⁿ.
    pub fn shifted(&self, steps: i64, watch: &Watch) -> Result<Self> {
        let maps = self.maps.iter().map(|map| signed(map.clone(), steps, watch)).try_vec()?;
        Self::of_parts(self.lowest.saturating_sub(steps), self.modules.clone(), maps)
    }

    /// The same modules and maps, from another place on.
    pub fn starting_at(&self, lowest: i64) -> Result<Self> {
        Self::of_parts(lowest, self.modules.clone(), self.maps.to_vec())
    }

    /// The same complex with the [minimal presentation](Subquotient::minimal_presentation) of each module, and
    /// no zeros at its ends.
    pub fn minimal_presentation(&self, watch: &Watch) -> Result<Self> {
        let module = |i| self.module(i).minimal_presentation(watch);
        let map = |i, _: &_, _: &_| self.map(i, watch)?.minimal_presentation(watch);
        Self::from_fn(self.graded_ring(), self.support(watch)?, watch, &module, &map)
    }
}
