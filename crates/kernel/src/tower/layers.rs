//! What depends on the layers of a tower: their relations as they were written, their gradings and their fields.

use std::cmp::Ordering;
use std::ops::Deref;

use super::{Construction, Level};
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::module::GradedMatrix;
use crate::poly::{Matrix, Polynomial};
use crate::{Error, Result, Watch};

/// A numerator and a denominator.
type Fraction = (Polynomial, Polynomial);

impl<R: Deref<Target = Level<R>>> Level<R> {
    /// What this ring's own variables have been divided by, newest first.
    pub fn own_relations(&self) -> Vec<Polynomial> {
        let Construction::Quotient { base, generators } = self.construction() else { return Vec::new() };
        let cover = self.cover().unwrap_or(self);
        generators.iter().map(|f| cover.reduce(f.clone())).chain(base.own_relations()).collect()
    }

    /// What each layer has been divided by, innermost first.
    pub fn all_relations(&self) -> Vec<Polynomial> {
        let Some(base) = self.cover().and_then(Self::base) else { return Vec::new() };
        base.all_relations().iter().map(|f| self.flat().include(f)).chain(self.own_relations()).collect()
    }

    /// Whether each of these is homogeneous in every grading.
    pub fn are_homogeneous(&self, polynomials: &[Polynomial]) -> bool {
        polynomials.iter().all(|f| self.graded().is_homogeneous(f))
    }

    /// Whether the relations are homogeneous. Otherwise an element has no degree of its own.
    pub fn is_graded(&self) -> bool {
        self.are_homogeneous(&self.all_relations())
    }

    /// Whether all the flat ring's variables are this ring's own, so that its coefficients have none.
    pub fn is_one_layer(&self) -> bool {
        self.variable_count() == self.degrees().len()
    }

    /// The weights by which a variable homogenises: the `given` ones of this ring's own variables, or else the
    /// degrees. Those of a tower's coefficients have none, unless they share its grading.
    pub fn homogenizing_weights(&self, variable: usize, given: Option<Vec<i64>>) -> Result<Vec<i64>> {
        let (degrees, count) = (self.flat().degrees(), self.variable_count());
        if given.as_ref().is_some_and(|weights| weights.len() != count) {
            let variables =
                if count == 1 { "the one variable".into() } else { format!("each of the {count} variables") };
            return Err(Error::invalid(format!("there must be one weight for {variables}")));
        }
        let cover = self.cover().map(Self::construction);
        let is_apart = variable < count && matches!(cover, Some(Construction::Polynomials { joins_degrees: true, .. }));
        let mut weights = given.unwrap_or_else(|| if is_apart { &degrees[..count] } else { degrees }.to_vec());
        weights.resize(degrees.len(), 0);
        Ok(weights)
    }

    /// The ring over `domain` that elements of `ring` can be written over, and their numerators and denominators
    /// there: the ring itself, or the one that a field of fractions or an algebraic extension was made from.
    pub fn fractions_over<'a>(ring: &'a R, domain: &Domain, elements: &[Polynomial]) -> Option<(&'a R, Vec<Fraction>)> {
        if ring.domain() == domain {
            return Some((ring, elements.iter().map(|f| (f.clone(), ring.flat().one())).collect()));
        }
        let base = ring.base().filter(|base| ring.is_field() && base.domain() == domain)?;
        let parts = elements.iter().filter_map(|f| ring.fraction(&f.leading_coefficient()));
        Some((base, parts.map(|(_, parts)| parts.into()).collect()))
    }

    /// Compares entries as [`compare`](Self::compare) does, but that the residues p − 1, …, 2, 1 come in that order,
    /// as when Macaulay2 sorts the columns of a matrix.
    pub fn compare_entries(&self, f: &Polynomial, g: &Polynomial) -> Ordering {
        if !matches!(self.ground().construction(), Construction::Residues) {
            return self.compare(f, g);
        }
        self.flat().compare_terms(f, g, &|a, b| b.as_integer().cmp(&a.as_integer()))
    }

    /// The first entry of the degree of each of the flat ring's variables.
    pub fn first_degrees(&self) -> Vec<i64> {
        self.degrees().iter().map(|degree| degree.first().copied().unwrap_or(0)).collect()
    }

    /// The greater root of x² − a, for a scalar of a field.
    pub fn square_root(&self, a: &Polynomial, watch: &Watch) -> Result<Option<Polynomial>> {
        let roots = self.domain().square_roots(a.leading_coefficient(), watch)?.into_iter();
        Ok(roots.map(|root| self.of_scalar(root)).max_by(|r, s| self.compare(r, s)))
    }

    /// The relations of each quotient ring above `target`, highest first, with the ring that they are written in.
    pub fn relations_above<'a>(&'a self, target: &'a Self) -> impl Iterator<Item = (&'a R, &'a [Polynomial])> {
        self.levels().take_while(move |level| *level != target).filter_map(|level| match level.construction() {
            Construction::Quotient { base, generators } => Some((base, &generators[..])),
            _ => None,
        })
    }

    /// The minors of the Jacobian matrix of `generators` whose size is the codimension of `ideal` in this ring.
    /// `ideal` is the flat ring's ideal of these and the relations.
    pub fn jacobian_minors(&self, generators: &[Polynomial], ideal: &Ideal, watch: &Watch) -> Result<Vec<Polynomial>> {
        let Some((whole, part)) = self.relation_ideal().dimension(watch)?.zip(ideal.dimension(watch)?) else {
            return Ok(Vec::new());
        };
        let row = GradedMatrix::new(self.graded(), Matrix::from_row(generators.to_vec()));
        row.jacobian(watch)?.minors(whole - part, watch)
    }

    /// The lowest layer that holds all of these generators, among this ring and the coefficient rings below it.
    pub fn least_layer<'a>(ring: &'a R, generators: &[&Polynomial]) -> &'a R {
        let is_layer =
            |level: &&R| ring.levels().any(|upper| upper.coefficient_ring().is_some_and(|it| **it == ***level));
        let holds_all = |level: &&R| {
            generators.len() <= level.generator_count() && generators.iter().all(|x| ring.lifted(x, level).is_some())
        };
        std::iter::successors(ring.base(), |level| level.base())
            .filter(is_layer)
            .filter(holds_all)
            .last()
            .unwrap_or(ring)
    }
}
