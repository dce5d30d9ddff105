//! Direct sums, which remember their summands, and maps made of blocks.

use std::ops::Range;

use super::known::Origin;
use super::matrix::afford;
use super::{GradedMatrix, GradedRing, ModuleMap, Subquotient};
use crate::compact::{Reorder, TryVec};
use crate::poly::Matrix;
use crate::{Error, Result, Watch};

/// A matrix of zeros but for some blocks, each given with its first row and column.
fn assembled(
    ring: &GradedRing,
    (rows, columns): (usize, usize),
    blocks: &[(usize, usize, &GradedMatrix)],
    watch: &Watch,
) -> Result<GradedMatrix> {
    afford(rows, columns, watch)?;
    let mut entries = vec![Vec::new(); columns];
    for &(top, left, block) in blocks {
        block.nonzero_entries().for_each(|((row, column), f)| entries[left + column].push((top + row, f.clone())));
    }
    entries.iter_mut().for_each(|column| column.order_by_key(|&(row, _)| row));
    Ok(GradedMatrix::new(ring, Matrix::from_sparse(rows, entries)))
}

pub(super) fn diagonal(ring: &GradedRing, blocks: &[GradedMatrix], watch: &Watch) -> Result<GradedMatrix> {
    let (mut target, mut source, mut placed) = (Vec::new(), Vec::new(), Vec::new());
    for block in blocks {
        placed.push((target.len(), source.len(), block));
        target.extend_from_slice(block.target_degrees());
        source.extend_from_slice(block.source_degrees());
    }
    Ok(assembled(ring, (target.len(), source.len()), &placed, watch)?.between(target, source))
}

impl Subquotient {
    /// The direct sum, whose [`components`](Self::components) these are.
    pub fn sum_of(ring: &GradedRing, summands: &[Self], watch: &Watch) -> Result<Self> {
        let relations = diagonal(ring, &Vec::from_iter(summands.iter().map(Self::relations)), watch)?;
        let mut sum = relations.target().with_relations(&relations);
        if !summands.iter().all(Self::is_whole) {
            let generators = summands.iter().map(|summand| summand.generators(watch)).try_vec()?;
            sum = sum.generated_by(&diagonal(ring, &generators, watch)?);
        }
        Ok(sum.made(Origin::Sum(summands.to_vec())))
    }

    /// The direct sum, with this module first.
    pub fn direct_sum(&self, other: &Self, watch: &Watch) -> Result<Self> {
        Self::sum_of(&self.ring, &[self.clone(), other.clone()], watch)
    }

    /// The summands that this module was made from, or else itself alone.
    pub fn components(&self) -> &[Self] {
        match self.origin() {
            Some(Origin::Sum(summands)) => summands,
            _ => std::slice::from_ref(self),
        }
    }

    /// Whether this module was made as a direct sum.
    pub fn is_direct_sum(&self) -> bool {
        matches!(self.origin(), Some(Origin::Sum(_)))
    }

    /// The numbers of the generators of each component.
    fn ranges(&self) -> Vec<Range<usize>> {
        let mut end = 0;
        let next = |summand: &Self| {
            end += summand.degrees().len();
            end - summand.degrees().len()..end
        };
        self.components().iter().map(next).collect()
    }

    /// The sum of the components with these numbers, and the numbers of its generators.
    fn part(&self, chosen: &[usize], watch: &Watch) -> Result<(Self, Vec<usize>)> {
        let (all, ranges) = (self.components(), self.ranges());
        if let Some(absent) = chosen.iter().find(|&&index| index >= all.len()) {
            let count = all.len();
            return Err(Error::invalid(format!("there is no summand {absent} among {count}, which count from 0")));
        }
        let part = match chosen {
            &[only] => all[only].clone(),
            _ => Self::sum_of(&self.ring, &Vec::from_iter(chosen.iter().map(|&index| all[index].clone())), watch)?,
        };
        Ok((part, chosen.iter().flat_map(|&index| ranges[index].clone()).collect()))
    }

    /// The map into this module from the sum of its components with these numbers.
    pub fn injection(&self, chosen: &[usize], watch: &Watch) -> Result<ModuleMap> {
        let (part, generators) = self.part(chosen, watch)?;
        ModuleMap::new(self, &part, &self.identity(watch)?.with_columns(generators, watch)?, watch)
    }

    /// The map from this module onto the sum of its components with these numbers.
    pub fn projection(&self, chosen: &[usize], watch: &Watch) -> Result<ModuleMap> {
        let (part, generators) = self.part(chosen, watch)?;
        ModuleMap::new(&part, self, &self.identity(watch)?.with_columns(generators, watch)?.transpose(), watch)
    }
}

impl ModuleMap {
    /// The map between two direct sums that is zero but for these blocks, each given with the numbers of the
    /// [components](Subquotient::components) that it goes to and from. It has their degree if they all have one.
    pub fn from_blocks(
        target: &Subquotient,
        source: &Subquotient,
        blocks: &[(usize, usize, Self)],
        watch: &Watch,
    ) -> Result<Self> {
        let (rows, columns) = (target.ranges(), source.ranges());
        let mut placed = Vec::new();
        for (to, from, block) in blocks {
            let matrix = block.matrix();
            match rows.get(*to).zip(columns.get(*from)) {
                Some((rows, columns)) if (rows.len(), columns.len()) == (matrix.rows(), matrix.columns()) => {
                    placed.push((rows.start, columns.start, matrix));
                }
                _ => return Err(Error::invalid(format!("a {} block does not fit these summands", matrix.shape()))),
            }
        }
        let entries = assembled(&target.ring, (target.degrees().len(), source.degrees().len()), &placed, watch)?;
        let mut degrees = blocks.iter().filter(|block| !block.2.is_zero()).map(|block| block.2.degree());
        let degree = degrees.next().filter(|&first| degrees.all(|degree| degree == first));
        let degree = degree.cloned().unwrap_or_else(|| target.ring.zero_degree());
        Self::new(target, source, &entries.with_degree(degree), watch)
    }

    /// The map from the sum of the sources to the sum of the targets.
    pub fn sum_of(ring: &GradedRing, maps: &[Self], watch: &Watch) -> Result<Self> {
        let target = Subquotient::sum_of(ring, &Vec::from_iter(maps.iter().map(Self::target)), watch)?;
        let source = Subquotient::sum_of(ring, &Vec::from_iter(maps.iter().map(|map| map.source().clone())), watch)?;
        let blocks = Vec::from_iter(maps.iter().enumerate().map(|(index, map)| (index, index, map.clone())));
        Self::from_blocks(&target, &source, &blocks, watch)
    }

    /// The maps that this one is the [sum](Self::sum_of) of, or else itself alone.
    pub fn components(&self, watch: &Watch) -> Result<Vec<Self>> {
        let (target, source) = (self.target(), self.source());
        let (rows, columns) = (target.ranges(), source.ranges());
        let stays_within = |(rows, columns): (&Range<usize>, &Range<usize>)| {
            let mut entries = columns.clone().flat_map(|column| self.matrix().plain().nonzero_in(column));
            entries.all(|(row, _)| rows.contains(&row))
        };
        if rows.len() != columns.len() || !rows.iter().zip(&columns).all(stays_within) {
            return Ok(vec![self.clone()]);
        }
        let block = |index: usize| {
            let [rows, columns] = [&rows, &columns].map(|ranges| Vec::from_iter(ranges[index].clone()));
            let entries = self.cover().submatrix(&rows, &columns, watch)?;
            Self::new(&target.components()[index], &source.components()[index], &entries, watch)
        };
        (0..rows.len()).map(block).try_vec()
    }

    /// The map from the sum of the two sources to the one target.
    pub fn join(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let entries = self.cover().join(&other.cover(), watch)?;
        if !self.target().has_generators_of(&other.target(), watch)? {
            return Err(Error::invalid("maps side by side need the same target"));
        }
        let source = self.source().direct_sum(other.source(), watch)?;
        Ok(Self::unchecked(&self.target(), &source, &entries.with_degree(self.degree().clone())))
    }

    /// The map from the one source to the sum of the two targets.
    pub fn stack(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let entries = self.cover().stack(&other.cover(), watch)?;
        if !self.source().has_generators_of(other.source(), watch)? {
            return Err(Error::invalid("stacked maps need the same source"));
        }
        let target = self.target().direct_sum(&other.target(), watch)?;
        Self::new(&target, self.source(), &entries.with_degree(self.degree().clone()), watch)
    }
}
