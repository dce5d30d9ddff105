//! Arithmetic in the quotient ring by an ideal, which may be zero. Arguments and results are normal forms.

use super::{ColumnSpan, Ideal};
use crate::number::Integer;
use crate::poly::{Matrix, MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch, factor};

impl Ideal {
    /// The inverse of `f` in the quotient ring, if it has one. If it does, then t has a normal form free of t modulo
    /// I + (tf − 1), and that is the inverse.
    pub fn inverse_of(&self, f: &Polynomial, watch: &Watch) -> Result<Option<Polynomial>> {
        let ring = self.ring();
        if ring.is_unit(f) {
            return Ok(Some(ring.constant(ring.domain().inverse(&f.leading_coefficient())?)));
        }
        if self.is_zero() {
            // A polynomial that leads with a constant is a unit of the local ring, but its inverse is no polynomial.
            let is_local_unit = f.len() > 1 && f.monomial(0).iter().all(|&exponent| exponent == 0);
            return if is_local_unit { Err(Error::NotAWellOrder) } else { Ok(None) };
        }
        let larger = Ring::new(ring.domain().clone(), MonomialOrder::lex(1).then(ring.order()));
        let (t, places) = (larger.variable(0), (1..larger.variables()).map(Some).collect::<Vec<_>>());
        let mut generators: Vec<_> = self.generators().iter().map(|g| larger.rename(g, &places)).collect();
        generators.push(larger.sub(&larger.mul(&t, &larger.rename(f, &places), watch)?, &larger.one()));
        let candidate = Self::new(&larger, generators).normal_form(&t, watch)?;
        let candidate = ring.from_terms(candidate.terms().map(|(monomial, c)| (&monomial[1..], c)));
        let error = ring.sub(&ring.mul(&candidate, f, watch)?, &ring.one());
        Ok(self.contains(&error, watch)?.then_some(candidate))
    }

    /// `[q, r]` with f = q·g + r in the quotient ring, where r is zero if `g` divides `f` there.
    pub fn div_rem(&self, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<[Polynomial; 2]> {
        let ring = self.ring();
        if f.is_zero() || g.is_zero() {
            return Ok([Polynomial::ZERO, f.clone()]);
        }
        if !self.is_zero() {
            let [dividend, divisor] = [f, g].map(|entry| Matrix::from_row(vec![entry.clone()]));
            let (quotient, remainder) = ColumnSpan { matrix: &divisor, relations: self }.divide(&dividend, watch)?;
            return Ok([quotient, remainder].map(|matrix| matrix.entries()[0].clone()));
        }
        match ring.domain().is_field() {
            true => factor::div_rem(ring, f, g, watch).map(Into::into),
            false => ring.div_rem_integral(f, g, watch),
        }
    }

    /// A power in the quotient ring, by squaring and reducing. The exponent is not negative.
    pub fn power_of(&self, f: &Polynomial, exponent: &Integer, watch: &Watch) -> Result<Polynomial> {
        let ring = self.ring();
        let (words, mut power) = (exponent.to_words(), self.residue(ring.one(), watch)?);
        for bit in (0..exponent.bits() as usize).rev() {
            power = self.residue(ring.mul(&power, &power, watch)?, watch)?;
            if words[bit / 64] >> (bit % 64) & 1 == 1 {
                power = self.residue(ring.mul(&power, f, watch)?, watch)?;
            }
        }
        Ok(power)
    }

    /// The reduced basis of an ideal that holds these relations, less what their own basis accounts for.
    pub fn basis_modulo(&self, relations: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        let has_lead_of = |g: &Polynomial, relation: &Polynomial| {
            relation.monomial(0) == g.monomial(0)
                && (self.ring().domain().is_field() || relation.coefficient(0) == g.coefficient(0))
        };
        let is_new = |g: &&Polynomial| !relations.iter().any(|relation| has_lead_of(g, relation));
        Ok(self.basis(watch)?.iter().filter(is_new).cloned().collect())
    }

    /// The characteristic of the quotient ring, where the basis is known. It may include a number.
    pub fn characteristic(&self) -> Integer {
        let least = self.known_basis().and_then(|basis| basis.first()?.as_constant());
        let number = least.and_then(|c| if c.is_one() { Some(Integer::ONE) } else { c.as_integer().cloned() });
        number.unwrap_or_else(|| self.ring().domain().characteristic())
    }

    /// The normal form, which modulo zero needs no basis, and so no well-order.
    pub(super) fn residue(&self, f: Polynomial, watch: &Watch) -> Result<Polynomial> {
        if self.is_zero() { watch.check().map(|()| f) } else { self.normal_form(&f, watch) }
    }
}
