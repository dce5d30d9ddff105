//! The dimension of a monomial ideal, from the smallest sets of variables that meet every generator.

use super::staircase::support;
use super::{Hypergraph, Staircase};
use crate::{Result, Watch};

impl Staircase {
    pub fn radical(&self, watch: &Watch) -> Result<Self> {
        let supports = self.corners().iter().map(|corner| corner.iter().map(|&exponent| exponent.min(1)).collect());
        Self::new(self.variables(), supports.collect(), watch)
    }

    /// The Krull dimension of the quotient; `None` for the whole ring.
    pub fn dimension(&self, watch: &Watch) -> Result<Option<usize>> {
        let smallest = self.supports().smallest_cover(self.variables() + 1, watch)?;
        Ok(smallest.map(|size| self.variables() - size))
    }

    /// At most `limit` of the largest sets of variables of which no monomial lies in the ideal.
    pub fn independent_sets(&self, limit: usize, watch: &Watch) -> Result<Vec<Vec<usize>>> {
        let Some(dimension) = self.dimension(watch)? else { return Ok(Vec::new()) };
        let mut sets = Vec::new();
        let mut pending = vec![(self.supports(), Vec::new())];
        while let Some((rest, cover)) = pending.pop().filter(|_| sets.len() < limit) {
            if rest.smallest_cover(self.variables() - dimension - cover.len() + 1, watch)?.is_none() {
                continue;
            }
            let Some(variable) = rest.first_vertex() else {
                sets.push((0..self.variables()).filter(|variable| !cover.contains(variable)).collect());
                continue;
            };
            pending.push((rest.covered_by(variable), [&cover[..], &[variable]].concat()));
            pending.push((rest.freed_of(variable), cover));
        }
        Ok(sets)
    }

    fn supports(&self) -> Hypergraph {
        Hypergraph::new(self.variables(), self.corners().iter().map(|corner| support(corner).collect()).collect())
    }
}
