//! The numbers that are read from a resolution: projective dimension, regularity and depth.

use super::BettiTally;
use crate::compact::TryVec;
use crate::ideal::Ideal;
use crate::module::{GradedMatrix, GradedRing, Subquotient};
use crate::number::Integer;
use crate::poly::Matrix;
use crate::{Error, Result, Watch};

impl GradedRing {
    /// No projective dimension that is finite is greater.
    fn dimension_bound(&self) -> usize {
        self.degrees().len() + usize::from(!self.polynomials().domain().is_field())
    }
}

impl Subquotient {
    /// The length of a shortest resolution by projective modules; `None` if none ends.
    pub fn projective_dimension(&self, watch: &Watch) -> Result<Option<usize>> {
        let (bound, is_regular) = (self.ring.dimension_bound(), self.ring.relations().is_zero());
        if self.has_minimal_resolution() {
            let betti = self.minimal_betti((!is_regular).then_some(bound + 1), watch)?;
            let last = betti.entries().next_back().map_or(0, |(place, _, _)| place as usize);
            return Ok((last <= bound).then_some(last));
        }
        if !is_regular {
            // The syzygies at the bound are projective if the map onto them splits.
            let next = self.resolution(Some(bound + 2), watch)?.map(bound as i64 + 1, watch)?.image(watch)?;
            if !self.ext(bound + 1, &next, watch)?.is_zero(watch)? {
                return Ok(None);
            }
        }
        Ok(Some(self.nonzero_exts(watch)?.last().map_or(0, |(index, _)| *index)))
    }

    /// Each i up to the bound for which Extⁱ(self, R) is not zero, with that module.
    fn nonzero_exts(&self, watch: &Watch) -> Result<Vec<(usize, Self)>> {
        let (ring, mut found) = (Self::free(&self.ring, vec![self.ring.zero_degree()]), Vec::new());
        self.resolution(Some(self.ring.dimension_bound() + 1), watch)?;
        for index in 0..=self.ring.dimension_bound() {
            let ext = self.ext(index, &ring, watch)?;
            if !ext.is_zero(watch)? {
                found.push((index, ext));
            }
        }
        Ok(found)
    }

    /// The greatest excess of the weight of a degree over its place in the minimal resolution; `None` for zero.
    pub fn regularity(&self, watch: &Watch) -> Result<Option<Integer>> {
        let length = (!self.ring.relations().is_zero()).then_some(self.ring.dimension_bound() + 1);
        let betti = self.minimal_betti(length, watch)?;
        if length.is_some_and(|length| betti.total(length as i64) > 0) {
            return Err(Error::invalid("over this ring the resolution never ends, so no table shows its regularity"));
        }
        Ok(BettiTally::new(&betti, self.ring.heft().unwrap_or_default()).regularity())
    }

    /// The depth at the ideal of all variables, by the formula of Auslander and Buchsbaum; `None` for zero.
    pub fn depth(&self, watch: &Watch) -> Result<Option<usize>> {
        let betti = self.over_polynomials(watch)?.minimal_betti(None, watch)?;
        Ok(betti.entries().next_back().map(|(place, _, _)| self.ring.degrees().len() - place as usize))
    }

    /// Whether the module is not zero, and has depth equal to its dimension at every point of its support.
    pub fn is_cohen_macaulay(&self, watch: &Watch) -> Result<bool> {
        if self.has_minimal_resolution() {
            let depth = self.depth(watch)?;
            return Ok(depth.is_some() && depth == self.dimension(watch)?);
        }
        // Over a regular ring that means that no point lies in the supports of two Exts.
        let exts = self.over_polynomials(watch)?.nonzero_exts(watch)?;
        let supports = exts.iter().map(|(_, ext)| ext.annihilator(watch)).try_vec()?;
        for (index, support) in supports.iter().enumerate() {
            for other in &supports[..index] {
                let ring = self.ring.polynomials();
                if !Ideal::new(ring, [&support[..], other].concat()).contains(&ring.one(), watch)? {
                    return Ok(false);
                }
            }
        }
        Ok(!supports.is_empty())
    }

    /// The same module over the polynomial ring that its ring is a quotient of.
    pub fn over_polynomials(&self, watch: &Watch) -> Result<Self> {
        let (ring, relations) = (self.ring.polynomials(), self.ring.relations());
        if relations.is_zero() {
            return Ok(self.clone());
        }
        let above = GradedRing::new(Ideal::zero(ring), self.ring.degrees().to_vec(), self.ring.degree_length());
        let lifted =
            self.map(|matrix| Ok::<_, Error>(GradedMatrix::new(&above, matrix.plain().clone()).graded_like(matrix)))?;
        let row = GradedMatrix::new(&above, Matrix::from_row(relations.best_generators().cloned().collect()));
        lifted.modulo(&lifted.ambient().identity(watch)?.tensor(&row, watch)?, watch)
    }
}
