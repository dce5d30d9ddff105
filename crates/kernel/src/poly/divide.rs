//! The division algorithm, with quotients.

use super::{Accumulator, Packing, Polynomial, Ring, Terms, monomial, with_packing};
use crate::compact::TryVec;
use crate::field::{Arithmetic, Domain, Scalar};
use crate::{Result, Watch};

impl Ring {
    /// The quotients and the remainder, where each step uses the first divisor whose leading term divides.
    pub fn divide(
        &self,
        f: &Polynomial,
        divisors: &[Polynomial],
        watch: &Watch,
    ) -> Result<(Vec<Polynomial>, Polynomial)> {
        self.require_well_order()?;
        let division = with_packing(self, |packing| self.divide_packed(packing, f, divisors, None, watch))?;
        self.domain().checked(division.expect("only an exact division gives up"))
    }

    /// `f / g`, if `g` divides `f`. Zero divides nothing.
    pub fn exact_div(&self, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Option<Polynomial>> {
        self.domain().check()?;
        if f.is_zero() || g.is_zero() || g.is_one() {
            return Ok((!g.is_zero()).then(|| f.clone()));
        }
        let (top, bottom) = (self.exponent_bounds(f), self.exponent_bounds(g));
        if !monomial::divides(&bottom, &top) || !monomial::divides(g.monomial(g.len() - 1), f.monomial(f.len() - 1)) {
            return Ok(None);
        }
        let (room, divisors) = (monomial::quotient(&top, &bottom), std::slice::from_ref(g));
        let division = with_packing(self, |packing| self.divide_packed(packing, f, divisors, Some(&room), watch))?;
        self.domain().checked(division.and_then(|(mut quotients, _)| quotients.pop()))
    }

    /// With `room`, gives up at the first term of the remainder, or of a quotient that does not divide `room`.
    fn divide_packed(
        &self,
        packing: &Packing,
        f: &Polynomial,
        divisors: &[Polynomial],
        room: Option<&[u32]>,
        watch: &Watch,
    ) -> Result<Option<(Vec<Polynomial>, Polynomial)>> {
        match (self.domain(), self.domain().words()) {
            (Domain::Prime(field), _) => self.divide_in(field, packing, f, divisors, room, watch),
            (_, Some(field)) => self.divide_in(field, packing, f, divisors, room, watch),
            (domain, None) => self.divide_in(domain, packing, f, divisors, room, watch),
        }
    }

    fn divide_in<A: Arithmetic>(
        &self,
        base: &A,
        packing: &Packing,
        f: &Polynomial,
        divisors: &[Polynomial],
        room: Option<&[u32]>,
        watch: &Watch,
    ) -> Result<Option<(Vec<Polynomial>, Polynomial)>> {
        let (domain, words) = (self.domain(), packing.words());
        let pack = |f: &Polynomial| watch.check().and_then(|()| packing.pack_all(f.monomials()));
        let mut rest = Accumulator::<A::Sum>::new(packing);
        pack(f)?
            .chunks(words)
            .zip(f.coefficients())
            .for_each(|(monomial, c)| *rest.entry(monomial) = base.widen(&base.element(&c)));
        let packed: Vec<Vec<u64>> = divisors.iter().map(pack).try_vec()?;
        let elements = |g: &Polynomial| Vec::from_iter(g.coefficients().map(|c| base.element(&c)));
        let coefficients = Vec::from_iter(divisors.iter().map(elements));
        let inverses: Vec<Option<Scalar>> =
            divisors.iter().map(|g| domain.inverse(&g.leading_coefficient()).ok()).collect();
        let mut quotients: Vec<Terms> = divisors.iter().map(|_| Terms::with_capacity(self.variables(), 0)).collect();
        let mut remainder = Terms::with_capacity(self.variables(), 0);
        let (mut lead, mut shift, mut product) = (vec![0; words], vec![0; words], vec![0; words]);
        while let Some(sum) = rest.pop(&mut lead) {
            let coefficient = base.scalar(&base.reduce(&sum));
            if coefficient.is_zero() {
                continue;
            }
            watch.check()?;
            domain.check()?;
            let dividing = (0..divisors.len()).filter(|&i| !packed[i].is_empty() && packing.divides(&packed[i], &lead));
            let mut steps = dividing.filter_map(|index| match &inverses[index] {
                Some(inverse) => Some(Ok((index, domain.mul(&coefficient, inverse)))),
                // Over ZZ a lead may not divide; over a field that is a failure.
                None => {
                    let factor = domain.div(&coefficient, &divisors[index].coefficient(0));
                    (factor.is_ok() || domain.is_field()).then(|| Ok((index, factor?)))
                }
            });
            let Some((index, factor)) = steps.next().transpose()? else {
                if room.is_some() {
                    return Ok(None);
                }
                remainder.exponents.extend(packing.unpack(&lead));
                remainder.coefficients.push(coefficient);
                continue;
            };
            packing.divide(&lead, &packed[index], &mut shift);
            if room.is_some_and(|room| packing.unpack(&shift).zip(room).any(|(exponent, &most)| exponent > most)) {
                return Ok(None);
            }
            let negated = base.neg(&base.element(&factor));
            for (monomial, coefficient) in packed[index].chunks(words).zip(&coefficients[index]).skip(1) {
                packing.multiply(monomial, &shift, &mut product)?;
                base.add_mul(rest.entry(&product), &negated, coefficient);
            }
            quotients[index].exponents.extend(packing.unpack(&shift));
            quotients[index].coefficients.push(factor);
        }
        Ok(Some((quotients.into_iter().map(Terms::finish).collect(), remainder.finish())))
    }
}
