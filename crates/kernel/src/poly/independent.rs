//! The dimension of a monomial ideal, by branch and bound on the sets of variables that meet every generator.

use super::Staircase;
use super::staircase::support;
use crate::{Result, Watch};

impl Staircase {
    pub fn radical(&self, watch: &Watch) -> Result<Self> {
        let supports = self.corners().iter().map(|corner| corner.iter().map(|&exponent| exponent.min(1)).collect());
        Self::new(self.variables(), supports.collect(), watch)
    }

    /// The Krull dimension of the quotient; `None` for the whole ring.
    pub fn dimension(&self, watch: &Watch) -> Result<Option<usize>> {
        let smallest = self.radical(watch)?.smallest_cover(self.variables() + 1, watch)?;
        Ok(smallest.map(|size| self.variables() - size))
    }

    /// At most `limit` of the largest sets of variables of which no monomial lies in the ideal.
    pub fn independent_sets(&self, limit: usize, watch: &Watch) -> Result<Vec<Vec<usize>>> {
        let Some(dimension) = self.dimension(watch)? else { return Ok(Vec::new()) };
        let mut sets = Vec::new();
        let mut pending = vec![(self.radical(watch)?, Vec::new())];
        while let Some((rest, cover)) = pending.pop().filter(|_| sets.len() < limit) {
            if rest.smallest_cover(self.variables() - dimension - cover.len() + 1, watch)?.is_none() {
                continue;
            }
            let Some(variable) = rest.corners().iter().filter_map(|corner| support(corner).next()).min() else {
                sets.push((0..self.variables()).filter(|variable| !cover.contains(variable)).collect());
                continue;
            };
            pending.push((rest.covered_by(variable), [&cover[..], &[variable]].concat()));
            pending.push((rest.freed_of(variable, watch)?, cover));
        }
        Ok(sets)
    }

    /// For a squarefree ideal, the fewest variables that meet every corner, if that is less than `bound`.
    fn smallest_cover(&self, bound: usize, watch: &Watch) -> Result<Option<usize>> {
        watch.check()?;
        if self.contains(&vec![0; self.variables()]) || self.disjoint_corners() >= bound {
            return Ok(None);
        }
        let components = self.components();
        if components.len() != 1 {
            let mut total = 0;
            for component in components {
                let Some(size) = component.smallest_cover(bound - total, watch)? else { return Ok(None) };
                total += size;
            }
            return Ok(Some(total));
        }
        if self.corners().len() == 1 {
            return Ok(Some(1));
        }
        let variable = self.busiest_variable();
        let with = self.covered_by(variable).smallest_cover(bound - 1, watch)?.map(|size| size + 1);
        Ok(self.freed_of(variable, watch)?.smallest_cover(with.unwrap_or(bound), watch)?.or(with))
    }

    /// The size of a greedy set of coprime corners, each of which needs a variable of its own.
    fn disjoint_corners(&self) -> usize {
        let mut used = vec![false; self.variables()];
        let mut count = 0;
        for corner in self.corners() {
            if support(corner).all(|variable| !used[variable]) {
                support(corner).for_each(|variable| used[variable] = true);
                count += 1;
            }
        }
        count
    }

    /// What is left to cover once the variable is taken.
    fn covered_by(&self, variable: usize) -> Self {
        let rest = self.corners().iter().filter(|corner| corner[variable] == 0);
        Self::from_corners(self.variables(), rest.cloned().collect())
    }

    /// What is left to cover if the variable may not be taken.
    fn freed_of(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let mut divisor = vec![0; self.variables()];
        divisor[variable] = 1;
        self.quotient(&divisor, watch)
    }
}
