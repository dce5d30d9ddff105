//! Change of order in dimension zero (Faugère, Gianni, Lazard and Mora): monomials are tried in the new order,
//! and each linear relation among their normal forms is an element of the new basis.
//!
//! A variable's matrix is built only when a second power needs it. In shape position that leaves just the last
//! variable's, which is mostly unit vectors, as in the sparse algorithm of Faugère and Mou.

mod quotient;

use std::sync::Arc;

use quotient::{Multiplication, Quotient};

use super::f4::{Coefficients, Finite, Tails, monic_tails};
use super::lift::Direct;
use crate::field::{PrimeField, Signed, Span};
use crate::poly::{Polynomial, Ring, monomial};
use crate::{Result, Watch};

pub(crate) struct Fglm {
    target: Ring,
    quotient: Quotient,
    eliminated: usize,
}

/// A monomial to try, as a variable times the new standard monomial at some place.
struct Candidate {
    monomial: Vec<u32>,
    variable: usize,
    parent: usize,
}

impl Fglm {
    /// From the reduced basis of a proper ideal of `source`, and its standard monomials.
    /// The first `eliminated` variables are left out of the result.
    pub fn new(source: &Ring, basis: &[Polynomial], standard: Vec<Vec<u32>>, target: &Ring, eliminated: usize) -> Self {
        Self { target: target.clone(), quotient: Quotient::new(source, basis, standard), eliminated }
    }

    /// The new basis, for an old one that has these coefficients after its leading 1s.
    pub fn convert<F: Coefficients>(
        &self,
        field: &F,
        tails: &Tails<F::Element>,
        watch: &Watch,
    ) -> Result<Vec<Polynomial>> {
        let count = self.target.variables();
        let mut maps: Vec<Option<Multiplication<F>>> = (0..=count).map(|_| None).collect();
        let mut span = Span::new(field, self.quotient.dimension());
        let mut standard: Vec<(Vec<u32>, Vec<F::Element>)> = Vec::new();
        let mut relations: Vec<(Vec<u32>, Vec<F::Element>)> = Vec::new();
        // Descending, so that the least comes off the end.
        let mut candidates = vec![Candidate { monomial: vec![0; count], variable: 0, parent: 0 }];
        while let Some(Candidate { monomial, variable, parent }) = candidates.pop() {
            watch.check()?;
            if relations.iter().any(|(lead, _)| monomial::divides(lead, &monomial)) {
                continue;
            }
            let vector = match self.quotient.unit(field, &monomial) {
                Some(unit) => unit,
                None => {
                    let by = (parent > 0).then_some(variable);
                    let map = match &mut maps[by.unwrap_or(count)] {
                        Some(map) => map,
                        vacant => vacant.insert(self.quotient.multiplication(by, field, tails, watch)?),
                    };
                    let linear: Vec<_> = monomial.iter().map(|&exponent| field.integer(exponent.into())).collect();
                    map.apply(if parent > 0 { &standard[parent].1 } else { &linear })
                }
            };
            if let Some(coefficients) = span.express_or_keep(&vector)? {
                relations.push((monomial, coefficients));
                continue;
            }
            // Each monomial arises once, from dividing by its last variable, whose matrix is the sparsest.
            for variable in variable.max(self.eliminated)..count {
                let mut multiple = monomial.clone();
                multiple[variable] += 1;
                let place =
                    candidates.partition_point(|other| self.target.order().compare(&other.monomial, &multiple).is_gt());
                candidates.insert(place, Candidate { monomial: multiple, variable, parent: standard.len() });
            }
            standard.push((monomial, vector));
        }
        let table = Arc::new(standard.iter().chain(&relations).flat_map(|(monomial, _)| monomial).copied().collect());
        let polynomial = |((_, coefficients), lead): (&(Vec<u32>, Vec<F::Element>), u32)| {
            let tail = (0..coefficients.len()).rev().filter(|&place| !field.is_zero(&coefficients[place]));
            let tail = tail.map(|place| (place as u32, field.neg(&coefficients[place])));
            field.polynomial(count, &table, std::iter::once((lead, field.one())).chain(tail))
        };
        Ok(relations.iter().zip(standard.len() as u32..).map(polynomial).collect())
    }
}

impl Direct for Fglm {
    fn inputs(&self) -> &[Polynomial] {
        &self.quotient.basis
    }

    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        self.over(&Signed::new(field, watch), watch)
    }
}

impl Finite for Fglm {
    fn over<F: Coefficients>(&self, field: &F, watch: &Watch) -> Result<Vec<Polynomial>> {
        monic_tails(field, self.inputs()).map_or(Ok(Vec::new()), |tails| self.convert(field, &tails, watch))
    }
}
