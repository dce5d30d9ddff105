//! Cancelling units. If a map of a free complex has a unit u in some row and column, the complex is the sum of
//! R ← R, which is exact, and a smaller one. That lacks the two generators, and its map is d − (column)·u⁻¹·(row).

use super::Complex;
use crate::compact::TryVec;
use crate::module::{GradedMatrix, ModuleMap, Subquotient};
use crate::number::Integer;
use crate::poly::{Matrix, Polynomial};
use crate::{Error, Result, Watch};

/// One unit that was cancelled.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cancellation {
    /// The place that its map leaves.
    pub place: i64,
    /// Its row and its column, as they were numbered at the start.
    pub position: (usize, usize),
    /// The entry, as it was when its turn came.
    pub unit: Polynomial,
}

impl Complex {
    /// A free complex with the same homology and no constant unit among its entries, and the steps that led to it.
    pub fn minimized(&self, watch: &Watch) -> Result<(Self, Vec<Cancellation>)> {
        if !self.is_free() {
            return Err(Error::invalid("only a complex of free modules can be minimized"));
        }
        let (lowest, mut steps, mut matrices) = (*self.places().start(), Vec::new(), Vec::new());
        let mut kept = Vec::from_iter(self.places().map(|place| Vec::from_iter(0..self.module(place).degrees().len())));
        for (index, place) in self.places().skip(1).enumerate() {
            let (map, done) = (self.map(place, watch)?.cover(), steps.len());
            matrices.push(cancel_units(&map, &kept[index], place, &mut steps, watch)?);
            for Cancellation { position: (row, column), .. } in &steps[done..] {
                kept[index].retain(|other| other != row);
                kept[index + 1].retain(|other| other != column);
            }
        }
        let entries = |place| Ok(matrices[(place - lowest - 1) as usize].clone());
        Ok((self.on_generators(&kept, &entries, watch)?, steps))
    }

    /// The part of a minimal resolution that lies in the rows of its Betti table up to this one.
    pub fn rows_through(&self, last: i64, watch: &Watch) -> Result<Self> {
        let heft = self.graded_ring().heft().unwrap_or_default();
        let low = |place: i64| {
            let (module, most) = (self.module(place), Integer::from(last) + Integer::from(place));
            (0..module.degrees().len()).filter(|&index| module.degrees()[index].weight(heft) <= most).collect()
        };
        let entries = |place| Ok(self.map(place, watch)?.matrix().plain().clone());
        self.on_generators(&Vec::from_iter(self.places().map(low)), &entries, watch)
    }

    /// The free complex on some generators from each place, with those rows and columns of the `entries`.
    fn on_generators(
        &self,
        kept: &[Vec<usize>],
        entries: &dyn Fn(i64) -> Result<Matrix>,
        watch: &Watch,
    ) -> Result<Self> {
        let (ring, kept) = (self.graded_ring(), |place: i64| &kept[(place - self.places().start()) as usize]);
        let module = |place| {
            let whole = self.module(place);
            Ok(Subquotient::free(ring, kept(place).iter().map(|&index| whole.degrees()[index].clone()).collect()))
        };
        let map = |place, target: &_, source: &_| {
            let entries = entries(place)?.submatrix(kept(place - 1), kept(place));
            ModuleMap::new(target, source, &GradedMatrix::new(ring, entries), watch)
        };
        let smaller = Self::from_fn(ring, self.places(), watch, &module, &map)?;
        smaller.within(smaller.support(watch)?, watch)
    }
}

/// Cancels the units in these rows of one map, and gives its entries. Those of a cancelled row or column mean nothing.
fn cancel_units(
    map: &GradedMatrix,
    rows: &[usize],
    place: i64,
    steps: &mut Vec<Cancellation>,
    watch: &Watch,
) -> Result<Matrix> {
    let graded = map.target().graded_ring().clone();
    let (ring, mut columns) = (graded.polynomials(), Vec::from_iter((0..map.columns()).map(|j| map.plain().column(j))));
    let unit_of = |(index, column): (usize, &Vec<Polynomial>)| {
        rows.iter().rfind(|&&row| column[row].is_constant() && ring.is_unit(&column[row])).map(|&row| (row, index))
    };
    while let Some((row, index)) = columns.iter().enumerate().find_map(unit_of) {
        let pivot = columns[index].clone();
        let inverse = ring.domain().inverse(&pivot[row].leading_coefficient())?;
        for column in columns.iter_mut().filter(|column| !column[row].is_zero()) {
            watch.check()?;
            let factor = ring.scale(&column[row], &inverse);
            let less = |(entry, step)| Ok(ring.sub(entry, &ring.mul(&factor, step, watch)?));
            *column = graded.relations().normal_forms(&column.iter().zip(&pivot).map(less).try_vec()?, watch)?;
        }
        steps.push(Cancellation { place, position: (row, index), unit: pivot[row].clone() });
    }
    ring.domain().checked(Matrix::from_columns(map.rows(), &columns))
}
