//! Rational functions on a variety. They form an algebraic extension of the fractions in a largest independent set of
//! variables, so each has one form: a reduced numerator over a denominator in those variables alone.

use super::bases::basis;
use super::fraction::{FractionField, Quotient};
use crate::factor::algebraic::AlgebraicField;
use crate::field::Domain;
use crate::groebner::Strategy;
use crate::poly::{MonomialOrder, Polynomial, Renumbering, Ring, Staircase};
use crate::{Error, Result, Watch};

#[derive(Debug)]
struct Variety {
    relations: Vec<Polynomial>,
    /// The ring in the dependent variables over the fractions, and its quotient.
    dependent: Ring,
    field: Domain,
    /// The dependent variables and then the independent ones, and the places of the variables in that ring and back.
    flat: Ring,
    places: Renumbering,
}

impl FractionField {
    /// The fractions of the quotient by a prime ideal, which is given by its reduced basis.
    pub fn of_quotient(ring: &Ring, basis: &[Polynomial], watch: &Watch) -> Result<Domain> {
        if basis.is_empty() {
            return Ok(Self::domain(ring, watch));
        }
        Ok(Self::modulo(ring, Some(Box::new(Variety::new(ring, basis, watch)?)), watch))
    }
}

impl Variety {
    /// The relations are the reduced basis of a prime ideal.
    fn new(ring: &Ring, relations: &[Polynomial], watch: &Watch) -> Result<Self> {
        ring.require_unit_leads(relations)?;
        let independent = Staircase::of_leads(ring, relations, watch)?.independent_sets(1, watch)?.pop();
        let independent = independent.ok_or_else(|| Error::invalid("the zero ring has no fractions"))?;
        let bound = (0..ring.variables()).filter(|variable| !independent.contains(variable));
        let sequence: Vec<usize> = bound.chain(independent.iter().copied()).collect();
        let places = Renumbering::new(ring, &sequence);
        let fractions =
            FractionField::domain(&Ring::new(ring.domain().clone(), MonomialOrder::grevlex(independent.len())), watch);
        let dependent = Ring::new(fractions, MonomialOrder::grevlex(ring.variables() - independent.len()));
        let flat = Self::fractions(&dependent).flattened(&dependent);
        let moved = relations
            .iter()
            .map(|f| Self::fractions(&dependent).unflatten(&dependent, &flat.rename(f, &places.inward)));
        let maximal = basis(&dependent, &moved.collect::<Vec<_>>(), Strategy::Automatic, watch)?;
        let field = AlgebraicField::domain(&dependent, &maximal, watch)?;
        Ok(Self { relations: relations.to_vec(), dependent, field, flat, places })
    }

    fn fractions(dependent: &Ring) -> &FractionField {
        dependent.domain().downcast().expect("made so above")
    }
}

impl Quotient for Variety {
    fn relations(&self) -> &[Polynomial] {
        &self.relations
    }

    fn normal_form(&self, ring: &Ring, numerator: &Polynomial, denominator: &Polynomial) -> Result<[Polynomial; 2]> {
        let (fractions, field) =
            (Self::fractions(&self.dependent), self.field.downcast::<AlgebraicField>().expect("made so"));
        let element =
            |f| field.element(&fractions.unflatten(&self.dependent, &self.flat.rename(f, &self.places.inward)));
        let quotient = field.polynomial(&self.field.div(&element(numerator)?, &element(denominator)?)?);
        let common = fractions.element(&fractions.common_denominator(&quotient)?);
        let parts = [self.dependent.scale(&quotient, &common), self.dependent.constant(common)];
        let [numerator, denominator] = parts.map(|f| fractions.flatten(&self.flat, &f));
        Ok([numerator?, denominator?].map(|f| ring.rename(&f, &self.places.outward)))
    }
}
