//! Change of order in dimension zero (Faugère, Gianni, Lazard and Mora): monomials are tried in the new order,
//! and each linear relation among their normal forms is an element of the new basis.
//!
//! A variable's matrix is built only when a second power needs it. In shape position that leaves just the last
//! variable's, which is mostly unit vectors, as in the sparse algorithm of Faugère and Mou.

mod quotient;

use std::sync::Arc;

use quotient::{Multiplication, Quotient};

use super::f4::{Coefficients, Effort, Finite, Tails, if_invertible, monic_tails};
use super::lift::Direct;
use crate::field::simd::LANES;
use crate::field::{PrimeField, Signed, Span};
use crate::poly::{Polynomial, Ring, monomial};
use crate::{Result, Watch};

/// Trying a monomial takes about as long as so many products of vectors, beside its linear algebra.
const MONOMIAL_OVERHEAD: u64 = 2000;

/// A monomial and a vector.
type Labelled<E> = (Vec<u32>, Vec<E>);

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

    /// For an old basis that has these coefficients after its leading 1s, those of the new one on the monomials of
    /// `shape`; `None` if it has others.
    pub fn replay<F: Coefficients>(
        &self,
        field: &F,
        tails: &Tails<F::Element>,
        shape: &[Polynomial],
        watch: &Watch,
    ) -> Result<Option<Tails<F::Element>>> {
        let Some([standard, relations]) = if_invertible(self.relations(field, tails, watch), watch)? else {
            return Ok(None);
        };
        let tail = |(f, (lead, coefficients)): (&Polynomial, &Labelled<F::Element>)| {
            let mut terms = tail_of(field, coefficients).peekable();
            let find =
                |monomial| terms.next_if(|(place, _)| standard[*place as usize].0 == monomial).unwrap_or_default().1;
            let tail = f.monomials().skip(1).map(find).collect();
            (f.monomial(0) == lead && terms.next().is_none()).then_some(tail)
        };
        Ok(shape.iter().zip(&relations).map(tail).collect::<Option<_>>().filter(|_| shape.len() == relations.len()))
    }

    pub fn effort(&self) -> Effort {
        let dimension = self.quotient.dimension() as u64;
        let (products, overhead) = (dimension.pow(3), dimension * MONOMIAL_OVERHEAD);
        let lanes = LANES as u64;
        Effort {
            products,
            alone: overhead + products / lanes,
            abreast: (overhead + 2 * products) / lanes,
            entries: dimension.pow(2),
        }
    }

    /// The new standard monomials with their normal forms, and the new leads as combinations of them.
    fn relations<F: Coefficients>(
        &self,
        field: &F,
        tails: &Tails<F::Element>,
        watch: &Watch,
    ) -> Result<[Vec<Labelled<F::Element>>; 2]> {
        let count = self.target.variables();
        let mut maps: Vec<Option<Multiplication<F>>> = (0..=count).map(|_| None).collect();
        let mut span = Span::new(field, self.quotient.dimension());
        let mut standard: Vec<Labelled<F::Element>> = Vec::new();
        let mut relations: Vec<Labelled<F::Element>> = Vec::new();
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
        Ok([standard, relations])
    }
}

/// The descending terms that follow the lead of a relation, on the places of the standard monomials.
fn tail_of<F: Coefficients>(field: &F, coefficients: &[F::Element]) -> impl Iterator<Item = (u32, F::Element)> {
    let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| !field.is_zero(c));
    terms.map(|(place, c)| (place as u32, field.neg(c)))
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
        let Some(tails) = monic_tails(field, self.inputs()) else { return Ok(Vec::new()) };
        let [standard, relations] = self.relations(field, &tails, watch)?;
        let table = Arc::new(standard.iter().chain(&relations).flat_map(|(monomial, _)| monomial).copied().collect());
        let polynomial = |((_, coefficients), lead): (&Labelled<F::Element>, u32)| {
            let terms = std::iter::once((lead, field.one())).chain(tail_of(field, coefficients));
            field.polynomial(self.target.variables(), &table, terms)
        };
        Ok(relations.iter().zip(standard.len() as u32..).map(polynomial).collect())
    }
}
