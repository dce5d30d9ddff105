//! The tensor product and Hom of two complexes, and of two maps. At each place either is a direct sum, with a summand
//! for each place of the first complex that has a partner in the second.

use std::ops::RangeInclusive;

use super::complex::signed;
use super::{Complex, ComplexMap};
use crate::compact::TryVec;
use crate::module::{GradedMatrix, ModuleMap, Subquotient};
use crate::{Error, Result, Watch};

#[derive(Clone, Copy, PartialEq)]
enum Functor {
    Tensor,
    Hom,
}

/// A functor applied to two complexes.
#[derive(Clone, Copy)]
struct Product<'a> {
    functor: Functor,
    first: &'a Complex,
    second: &'a Complex,
}

impl Product<'_> {
    fn places(self) -> RangeInclusive<i64> {
        let ((low, high), second) = (self.first.places().into_inner(), self.second.places());
        match self.functor {
            Functor::Tensor => second.start() + low..=second.end() + high,
            Functor::Hom => second.start() - high..=second.end() - low,
        }
    }

    /// The places in the two complexes of each summand at one place.
    fn pairs(self, place: i64) -> Vec<(i64, i64)> {
        let partner = |i| (i, if self.functor == Functor::Tensor { place - i } else { place + i });
        self.first.places().map(partner).filter(|(_, j)| self.second.places().contains(j)).collect()
    }

    fn module(self, place: i64, watch: &Watch) -> Result<Subquotient> {
        let summand = |(i, j)| match self.functor {
            Functor::Tensor => self.first.module(i).tensor(&self.second.module(j), watch),
            Functor::Hom => self.first.module(i).hom(&self.second.module(j), watch),
        };
        Subquotient::sum_of(self.first.graded_ring(), &self.pairs(place).into_iter().map(summand).try_vec()?, watch)
    }

    /// The functor applied to two maps, as a block of a map between two sums.
    fn block(self, [f, g]: [&ModuleMap; 2], to: &Subquotient, from: &Subquotient, watch: &Watch) -> Result<ModuleMap> {
        match self.functor {
            Functor::Tensor => ModuleMap::new(to, from, &f.cover().tensor(&g.cover(), watch)?, watch),
            Functor::Hom => f.hom_between(g, to, from, watch),
        }
    }

    fn differential(self, place: i64, target: &Subquotient, source: &Subquotient, watch: &Watch) -> Result<ModuleMap> {
        let (below, mut blocks) = (self.pairs(place - 1), Vec::new());
        for (column, (i, j)) in self.pairs(place).into_iter().enumerate() {
            let (next, first_map, sign) = match self.functor {
                Functor::Tensor => (i - 1, i, i),
                Functor::Hom => (i + 1, i + 1, place + 1),
            };
            for (row, &pair) in below.iter().enumerate() {
                let [f, g] = if pair == (next, j) {
                    [self.first.map(first_map, watch)?, ModuleMap::identity(&self.second.module(j), watch)?]
                } else if pair == (i, j - 1) {
                    [
                        ModuleMap::identity(&self.first.module(i), watch)?,
                        signed(self.second.map(j, watch)?, sign, watch)?,
                    ]
                } else {
                    continue;
                };
                let (to, from) = (&target.components()[row], &source.components()[column]);
                blocks.push((row, column, self.block([&f, &g], to, from, watch)?));
            }
        }
        ModuleMap::from_blocks(target, source, &blocks, watch)
    }

    fn complex(self, watch: &Watch) -> Result<Complex> {
        let map = |place, target: &_, source: &_| self.differential(place, target, source, watch);
        Complex::from_fn(self.first.graded_ring(), self.places(), watch, &|place| self.module(place, watch), &map)
    }
}

impl Complex {
    /// The tensor product, where d(a ⊗ b) = da ⊗ b + (−1)ⁱ a ⊗ db for an a at the place i.
    pub fn tensor(&self, second: &Self, watch: &Watch) -> Result<Self> {
        Product { functor: Functor::Tensor, first: self, second }.complex(watch)
    }

    /// The complex of maps to `second`, where d(f) = f∘d − (−1)ⁿ d∘f for an f of degree n.
    pub fn hom(&self, second: &Self, watch: &Watch) -> Result<Self> {
        Product { functor: Functor::Hom, first: self, second }.complex(watch)
    }

    /// The complex of maps to the ring.
    pub fn dual(&self, watch: &Watch) -> Result<Self> {
        self.hom(&self.unit()?, watch)
    }

    fn unit(&self) -> Result<Self> {
        let ring = self.graded_ring();
        Self::of_module(&Subquotient::free(ring, vec![ring.zero_degree()]), 0)
    }
}

impl ComplexMap {
    /// The map between the tensor products, which sends a ⊗ b to (−1)^(i·deg g) fa ⊗ gb for an a at the place i.
    pub fn tensor(&self, second: &Self, watch: &Watch) -> Result<Self> {
        self.product(Functor::Tensor, second, watch)
    }

    /// Hom(f, g), which sends a map h of degree n to (−1)^(n·deg g) g∘h∘f, where f is this one.
    pub fn hom(&self, second: &Self, watch: &Watch) -> Result<Self> {
        self.product(Functor::Hom, second, watch)
    }

    /// The map between the duals, which goes the other way.
    pub fn dual(&self, watch: &Watch) -> Result<Self> {
        self.hom(&Self::identity(&self.source().unit()?, watch)?, watch)
    }

    /// The map of one degree that an element of the [`hom`](Complex::hom) of two complexes stands for. That is given
    /// as a column of the free module that holds the place `degree`.
    pub fn from_element(ends: [&Complex; 2], degree: i64, column: &GradedMatrix, watch: &Watch) -> Result<Self> {
        let ([target, source], mut start) = (ends, 0);
        Self::from_fn(target, source, degree, watch, &mut |place| {
            let maps = source.module(place).hom(&target.module(place + degree), watch)?;
            let rows = Vec::from_iter(start..start + maps.ambient().degrees().len());
            start += rows.len();
            let part = maps.coordinates(&column.submatrix(&rows, &[0], watch)?, watch)?;
            let part = part.ok_or_else(|| Error::invalid("this is no element of Hom"))?;
            ModuleMap::from_element(&part.in_module(&maps), watch)
        })
    }

    fn product(&self, functor: Functor, second: &Self, watch: &Watch) -> Result<Self> {
        let is_hom = functor == Functor::Hom;
        let (start, end) = if is_hom { (self.target(), self.source()) } else { (self.source(), self.target()) };
        let from = Product { functor, first: start, second: second.source() };
        let to = Product { functor, first: end, second: second.target() };
        let (source, target, degree) = (from.complex(watch)?, to.complex(watch)?, self.degree() + second.degree());
        Self::from_fn(&target, &source, degree, watch, &mut |place| {
            let (rows, columns, mut blocks) = (target.module(place + degree), source.module(place), Vec::new());
            let pairs = to.pairs(place + degree);
            for (column, (i, j)) in from.pairs(place).into_iter().enumerate() {
                let next = if is_hom { i - self.degree() } else { i + self.degree() };
                let Some(row) = pairs.iter().position(|&pair| pair == (next, j + second.degree())) else { continue };
                let maps = [&self.map(if is_hom { next } else { i }, watch)?, &second.map(j, watch)?];
                let block = from.block(maps, &rows.components()[row], &columns.components()[column], watch)?;
                blocks.push((
                    row,
                    column,
                    signed(block, (if is_hom { place } else { i }) % 2 * second.degree(), watch)?,
                ));
            }
            ModuleMap::from_blocks(&rows, &columns, &blocks, watch)
        })
    }
}
