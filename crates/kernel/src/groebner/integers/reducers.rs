//! Division with remainder over ZZ: each term is left with the coefficient of least absolute value.

use smallvec::smallvec;

use crate::field::Integers;
use crate::groebner::reduce::{Division, PackedPolynomial, Reduce, UNLIMITED};
use crate::number::Integer;
use crate::poly::{Packed, Packing, Polynomial, Ring};
use crate::{Result, Watch};

/// Polynomials with positive leading coefficients.
#[derive(Default)]
pub(in crate::groebner) struct Reducers {
    pub elements: Vec<PackedPolynomial<Integer>>,
    /// The polynomials whose leading terms no other divides, by ascending leading coefficient.
    pub minimal: Vec<usize>,
}

impl Reducers {
    pub fn of(packing: &Packing, basis: &[Polynomial]) -> Result<Self> {
        let mut reducers = Self::default();
        for g in basis {
            reducers.push(packing, PackedPolynomial::import(&Integers, packing, g)?);
        }
        Ok(reducers)
    }

    /// Adds a polynomial whose leading term no earlier one divides.
    pub fn push(&mut self, packing: &Packing, packed: PackedPolynomial<Integer>) {
        let lead = &packed.coefficients[0];
        self.minimal.retain(|&old| {
            let old = &self.elements[old];
            !(packing.divides(&packed.monomials, &old.monomials) && lead.divides(&old.coefficients[0]))
        });
        let place = self.minimal.partition_point(|&old| self.elements[old].coefficients[0] <= *lead);
        self.minimal.insert(place, self.elements.len());
        self.elements.push(packed);
    }

    /// Of the polynomials whose leading monomials divide this one, that of the least leading coefficient.
    /// In a strong basis, it divides all the others.
    pub fn least(&self, packing: &Packing, monomial: &[u64]) -> Option<&PackedPolynomial<Integer>> {
        self.minimal
            .iter()
            .map(|&index| &self.elements[index])
            .find(|packed| packing.divides(&packed.monomials, monomial))
    }

    /// Reduces every loaded term, and appends the remainder to `done`.
    pub fn finish(
        &self,
        packing: &Packing,
        division: &mut Division<Integer>,
        mut done: PackedPolynomial<Integer>,
        watch: &Watch,
    ) -> Result<PackedPolynomial<Integer>> {
        let mut lead: Packed = smallvec![0; packing.words()];
        while let Some(mut coefficient) = division.rest.pop(&mut lead) {
            if !coefficient.is_zero()
                && let Some(packed) = self.least(packing, &lead)
            {
                watch.check()?;
                let (quotient, remainder) = coefficient.div_rem_nearest(&packed.coefficients[0]);
                if !quotient.is_zero() {
                    division.add_tail(&Integers, packed, &lead, &-quotient)?;
                }
                coefficient = remainder;
            }
            if !coefficient.is_zero() {
                done.monomials.extend_from_slice(&lead);
                done.coefficients.push(coefficient);
            }
        }
        Ok(done)
    }
}

impl Reduce for Reducers {
    fn reduce(&self, _: &Ring, packing: &Packing, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let mut division = Division::new(packing, UNLIMITED, watch);
        division.load(&PackedPolynomial::import(&Integers, packing, f)?, 0);
        Ok(self.finish(packing, &mut division, PackedPolynomial::default(), watch)?.export(&Integers, packing))
    }
}
