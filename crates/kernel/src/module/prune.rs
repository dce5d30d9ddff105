//! Smaller presentations. A relation with a unit among its entries writes one generator in terms of the others.

use super::GradedMatrix;
use crate::poly::{Matrix, Polynomial};
use crate::{Result, Watch};

/// Another presentation of the cokernel of a matrix.
pub(super) struct Pruned {
    /// The new generators as combinations of the old.
    pub generators: GradedMatrix,
    pub relations: GradedMatrix,
}

impl GradedMatrix {
    /// Whether the matrix is homogeneous, and each variable has a positive weight.
    pub(super) fn is_positively_graded(&self) -> bool {
        (self.ring.degrees().is_empty() || self.ring.heft().is_some()) && self.is_homogeneous()
    }

    /// The cokernel with no unit among the entries of its relations, which are as few as can be found.
    pub(super) fn pruned(&self, watch: &Watch) -> Result<Pruned> {
        let mut pruned = Pruned { generators: self.target().identity(watch)?, relations: self.clone() };
        pruned.cancel_units(watch)?;
        loop {
            pruned.relations = pruned.relations.fewest_columns(watch)?;
            if !pruned.cancel_units(watch)? {
                return Ok(pruned);
            }
        }
    }

    fn inverse_of_constant(&self, f: &Polynomial, watch: &Watch) -> Result<Option<Polynomial>> {
        let ring = self.ring.polynomials();
        match f.as_constant().filter(|_| !f.is_zero()) {
            Some(unit) if ring.is_unit(f) => Ok(Some(ring.constant(ring.domain().inverse(&unit)?))),
            Some(_) if !self.ring.relations().is_zero() => self.ring.relations().inverse_of(f, watch),
            _ => Ok(None),
        }
    }

    /// The last row in which a column holds a unit, and the inverse of that.
    fn last_unit(&self, column: &[Polynomial], watch: &Watch) -> Result<Option<(usize, Polynomial)>> {
        for (row, entry) in column.iter().enumerate().rev() {
            if let Some(inverse) = self.inverse_of_constant(entry, watch)? {
                return Ok(Some((row, inverse)));
            }
        }
        Ok(None)
    }
}

impl Pruned {
    /// Whether any generator was dropped.
    fn cancel_units(&mut self, watch: &Watch) -> Result<bool> {
        let (matrix, graded) = (&self.relations, &self.relations.ring);
        let ring = graded.polynomials();
        let mut columns: Vec<_> = (0..matrix.columns()).map(|column| matrix.plain().column(column)).collect();
        let mut is_kept = vec![true; matrix.rows()];
        for index in 0..columns.len() {
            let Some((row, inverse)) = matrix.last_unit(&columns[index], watch)? else { continue };
            let pivot = std::mem::take(&mut columns[index]);
            is_kept[row] = false;
            for column in columns.iter_mut().filter(|column| column.get(row).is_some_and(|entry| !entry.is_zero())) {
                watch.check()?;
                let factor = ring.mul(&column[row], &inverse, watch)?;
                for (entry, step) in column.iter_mut().zip(&pivot).filter(|(_, step)| !step.is_zero()) {
                    *entry = graded.reduce(ring.sub(entry, &ring.mul(&factor, step, watch)?), watch)?;
                }
            }
        }
        let kept: Vec<usize> = (0..matrix.rows()).filter(|&row| is_kept[row]).collect();
        if kept.len() == matrix.rows() {
            return Ok(false);
        }
        columns.retain(|column| column.iter().any(|entry| !entry.is_zero()));
        let rest = matrix.with(Matrix::from_fn(kept.len(), columns.len(), |i, j| columns[j][kept[i]].clone()));
        self.generators = self.generators.with_columns(kept, watch)?;
        self.relations = rest.onto(self.generators.source_degrees());
        Ok(true)
    }
}
