//! The parts of an ideal that are picked from its primary decomposition.

use super::Ideal;
use crate::{Result, Watch};

impl Ideal {
    /// The intersection of the primary components of the largest dimension.
    pub fn top_components(&self, watch: &Watch) -> Result<Self> {
        let dimension = self.dimension(watch)?;
        self.components_where(|prime, _| Ok(prime.dimension(watch)? == dimension), watch)
    }

    /// The intersection of the primary components, but for those of the least dimension.
    pub fn without_lowest_components(&self, watch: &Watch) -> Result<Self> {
        self.components_where(|prime, lowest| Ok(prime.dimension(watch)? > lowest.dimension(watch)?), watch)
    }

    /// Those of the `parts`, which contain this ideal, whose codimension in its variety is at most `most`.
    /// `usize::MAX` keeps them all, and computes nothing.
    pub fn within_codimension(&self, parts: Vec<Self>, most: usize, watch: &Watch) -> Result<Vec<Self>> {
        if most == usize::MAX {
            return Ok(parts);
        }
        let (whole, mut kept) = (self.krull_dimension(watch)?.unwrap_or(0), Vec::new());
        for part in parts {
            if whole.saturating_sub(part.krull_dimension(watch)?.unwrap_or(0)) <= most {
                kept.push(part);
            }
        }
        Ok(kept)
    }
}
