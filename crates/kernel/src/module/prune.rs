//! Smaller presentations. A relation with a unit among its entries writes one generator in terms of the others.

use std::collections::BTreeSet;

use super::known::Origin;
use super::smith::Smith;
use super::{GradedMatrix, ModuleMap, Multidegree, Subquotient};
use crate::poly::{Matrix, Polynomial};
use crate::{Error, Result, Watch};

/// Another presentation of the cokernel of a matrix.
#[derive(Clone, Debug)]
pub(crate) struct Pruned {
    /// The new generators as combinations of the old.
    pub generators: GradedMatrix,
    pub relations: GradedMatrix,
}

impl Subquotient {
    /// An isomorphic cokernel with fewer generators and relations: as few as possible if the module is homogeneous and
    /// over a field, and a sum of cyclic modules over ZZ or one variable.
    pub fn minimal_presentation(&self, watch: &Watch) -> Result<Self> {
        let Pruned { generators, relations } = self.pruned(watch)?;
        Ok(relations.cokernel(watch)?.made(Origin::Pruned(self.clone(), generators.clone())))
    }

    /// For a [minimal presentation](Self::minimal_presentation), the isomorphism to the module that it presents.
    pub fn pruning_map(&self, watch: &Watch) -> Result<Option<ModuleMap>> {
        let Some(Origin::Pruned(original, generators)) = self.origin() else { return Ok(None) };
        ModuleMap::new(original, self, generators, watch).map(Some)
    }

    pub(crate) fn pruned(&self, watch: &Watch) -> Result<&Pruned> {
        self.known.pruned.get(watch, || self.presentation(watch)?.pruned(watch))
    }

    /// The fewest generators of a homogeneous module over a field, with relations that may be more than are needed.
    pub(crate) fn without_units(&self, watch: &Watch) -> Result<&Pruned> {
        self.known.without_units.get(watch, || {
            let mut pruned = Pruned { generators: self.identity(watch)?, relations: self.presentation(watch)? };
            pruned.cancel_units(watch).map(|_| pruned)
        })
    }
}

impl ModuleMap {
    /// The same map between the [minimal presentations](Subquotient::minimal_presentation).
    pub fn minimal_presentation(&self, watch: &Watch) -> Result<Self> {
        let back = |module: &Subquotient| {
            let map = module.minimal_presentation(watch)?.pruning_map(watch)?;
            map.ok_or_else(|| Error::invalid("a minimal presentation has lost its map"))
        };
        let (to_target, to_source) = (back(&self.target())?, back(self.source())?);
        let entries = to_target.matrix().divide(self.after(&to_source, watch)?.matrix(), watch)?.0;
        Self::new(to_target.source(), to_source.source(), &entries.with_degree(self.degree().clone()), watch)
    }
}

impl GradedMatrix {
    /// Whether the matrix is homogeneous, and each variable has a positive weight.
    pub(crate) fn is_positively_graded(&self) -> bool {
        (self.ring.degrees().is_empty() || self.ring.heft().is_some()) && self.is_homogeneous()
    }

    /// The cokernel with no unit among the entries of its relations, which are as few as can be found.
    pub(super) fn pruned(&self, watch: &Watch) -> Result<Pruned> {
        let mut pruned = Pruned { generators: self.target().identity(watch)?, relations: self.clone() };
        if self.ring.reduce(self.ring.polynomials().one(), watch)?.is_zero() {
            let generators = pruned.generators.with_columns([], watch)?;
            return Ok(Pruned { relations: generators.source().relations(), generators });
        }
        if self.plain().is_zero() {
            return Ok(Pruned { relations: self.with_columns([], watch)?, ..pruned });
        }
        let (is_field, is_graded) = (self.ring.polynomials().domain().is_field(), self.is_positively_graded());
        pruned.cancel_units(watch)?;
        if self.is_over_euclidean_ring() && !(is_field && is_graded) {
            pruned.diagonalize(None, watch)?;
            pruned.cancel_units(watch)?;
            return Ok(pruned);
        }
        loop {
            pruned.relations = pruned.relations.fewest_columns(watch)?.in_listed_order(watch)?;
            if is_field && is_graded {
                return Ok(pruned);
            }
            if !pruned.cancel_units(watch)? && !pruned.cancel_hidden_units(is_graded, watch)? {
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
    /// Brings the relations to Smith form, or only those integers among their entries that join one degree to itself.
    fn diagonalize(&mut self, degree: Option<&Multidegree>, watch: &Watch) -> Result<()> {
        let (relations, ring) = (&self.relations, self.relations.ring.polynomials());
        ring.require_well_order()?;
        let [rows, columns] = [relations.target_degrees(), relations.source_degrees()]
            .map(|all| Vec::from_iter((0..all.len()).filter(|&index| degree.is_none_or(|only| all[index] == *only))));
        let mut smith = Smith::of_relations(ring, relations.plain(), watch)?;
        smith.diagonalize(&rows, &columns)?;
        let change = relations.reduced(&smith.left_inverse, watch)?.onto(relations.target_degrees());
        let diagonal = relations.reduced(&smith.matrix, watch)?.onto(change.source_degrees());
        let needed = (0..diagonal.columns()).filter(|&column| diagonal.leading_row(column).is_some());
        *self = Self {
            generators: self.generators.times(&change, watch)?,
            relations: diagonal.with_columns(needed, watch)?,
        };
        Ok(())
    }

    /// Looks for units among combinations of the relations, and keeps those only if it finds one.
    fn cancel_hidden_units(&mut self, is_graded: bool, watch: &Watch) -> Result<bool> {
        let mut other = self.clone();
        if is_graded {
            let degrees = BTreeSet::from_iter(self.relations.target_degrees());
            degrees.into_iter().try_for_each(|degree| other.diagonalize(Some(degree), watch))?;
        } else {
            other.relations = self.relations.basis(watch)?;
        }
        let has_found = other.cancel_units(watch)?;
        if has_found {
            *self = other;
        }
        Ok(has_found)
    }

    /// Whether any generator was dropped.
    fn cancel_units(&mut self, watch: &Watch) -> Result<bool> {
        let (matrix, graded) = (&self.relations, &self.relations.ring);
        if !matrix.plain().nonzero().any(Polynomial::is_constant) {
            return Ok(false);
        }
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
