//! Quotients by intersection, saturation and radical membership by Rabinowitsch's 1 − t·f, and both for a variable
//! and a homogeneous ideal by Bayer's method: divide a GRevLex basis by its last variable.

use super::Ideal;
use super::eliminate::{Adjoined, graded_order};
use crate::compact::TryVec;
use crate::poly::{Polynomial, Renumbering, Ring, monomial};
use crate::{Result, Watch};

impl Ideal {
    /// I : f = (I ∩ (f)) / f.
    pub fn quotient_by(&self, f: &Polynomial, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        if let Some(quick) = self.quick_quotient(f, |power| power, watch)? {
            return Ok(quick);
        }
        let multiples = self.intersect(&Self::new(ring, vec![f.clone()]), watch)?;
        let divided = multiples.generators().iter().map(|multiple| {
            ring.associate(&ring.exact_div(multiple, f, watch)?.expect("an element of (f) is a multiple of f"))
        });
        Ok(Self::new(ring, divided.try_vec()?))
    }

    /// I : f^∞ = (I + (1 − t·f)) ∩ k[x].
    pub fn saturate_by(&self, f: &Polynomial, watch: &Watch) -> Result<Self> {
        if let Some(quick) = self.quick_quotient(f, |power| if power > 0 { u32::MAX } else { 0 }, watch)? {
            return Ok(quick);
        }
        let extended = Adjoined::new(self.ring(), &[1]);
        extended.contract(self.localized(&extended, f, watch)?, watch)
    }

    /// I : J, the intersection of the quotients by the generators of J.
    pub fn quotient(&self, divisor: &Self, watch: &Watch) -> Result<Self> {
        let mut quotient: Option<Self> = None;
        for f in divisor.generators().iter().filter(|f| !f.is_zero()) {
            quotient = Some(match quotient {
                None => self.quotient_by(f, watch)?,
                Some(known)
                    if known.product(&Self::new(self.ring(), vec![f.clone()]), watch)?.is_subset(self, watch)? =>
                {
                    known
                }
                Some(known) => known.intersect(&self.quotient_by(f, watch)?, watch)?,
            });
        }
        Ok(quotient.unwrap_or_else(|| Self::unit(self.ring())))
    }

    /// I : J^∞, the intersection of the saturations by the generators of J.
    pub fn saturate(&self, divisor: &Self, watch: &Watch) -> Result<Self> {
        let mut saturation: Option<Self> = None;
        for f in divisor.generators().iter().filter(|f| !f.is_zero()) {
            let next = self.saturate_by(f, watch)?;
            saturation = Some(match saturation {
                Some(known) if known.is_subset(self, watch)? || known.is_subset(&next, watch)? => known,
                Some(known) => known.intersect(&next, watch)?,
                None => next,
            });
        }
        Ok(saturation.unwrap_or_else(|| Self::unit(self.ring())))
    }

    /// Whether some power of each polynomial lies in the ideal.
    pub fn radical_contains_all(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<bool> {
        for f in polynomials {
            if !self.radical_contains(f, watch)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether some power of `f` lies in the ideal.
    pub fn radical_contains(&self, f: &Polynomial, watch: &Watch) -> Result<bool> {
        self.ring().require_well_order()?;
        let extended = Adjoined::new(self.ring(), &[1]);
        let localized = Self::new(&extended.ring, self.localized(&extended, f, watch)?);
        localized.in_quickest_order().is_unit(watch)
    }

    fn localized(&self, extended: &Adjoined, f: &Polynomial, watch: &Watch) -> Result<Vec<Polynomial>> {
        let inverse = extended.inverse_relation(&extended.embed(f), watch)?;
        Ok(self.generators().iter().map(|g| extended.embed(g)).chain([inverse]).collect())
    }

    /// The quotient by zero or by a monomial, whose exponents pass through `power`, where no elimination is needed.
    fn quick_quotient(&self, f: &Polynomial, power: fn(u32) -> u32, watch: &Watch) -> Result<Option<Self>> {
        self.ring().require_well_order()?;
        let Some(lead) = f.leading_monomial() else { return Ok(Some(Self::unit(self.ring()))) };
        if self.ring().is_unit(f) || self.is_zero() {
            return Ok(Some(self.clone()));
        }
        if f.len() > 1 || !self.ring().domain().is_field() {
            return Ok(None);
        }
        let divisor: Vec<u32> = lead.iter().map(|&exponent| power(exponent)).collect();
        if let Some(staircase) = self.as_staircase(watch)? {
            return Ok(Some(Self::from_staircase(self.ring(), &staircase.quotient(&divisor, watch)?)));
        }
        if !self.goes_by_degree() {
            return Ok(None);
        }
        let mut variables = divisor.iter().enumerate().filter(|(_, power)| **power > 0);
        variables
            .try_fold(self.clone(), |ideal, (variable, &power)| ideal.divide_last(variable, power, watch))
            .map(Some)
    }

    fn divide_last(&self, variable: usize, power: u32, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        let sequence: Vec<usize> = (0..ring.variables()).filter(|&other| other != variable).chain([variable]).collect();
        let degrees: Vec<i64> = sequence.iter().map(|&variable| ring.degrees()[variable]).collect();
        let shuffled = Ring::graded(ring.domain().clone(), graded_order(&degrees), degrees);
        let Renumbering { inward, outward } = Renumbering::new(ring, &sequence);
        let ideal = Self::new(&shuffled, self.best_generators().map(|f| shuffled.rename(f, &inward)).collect());
        let mut divisor = vec![0; ring.variables()];
        let divided = ideal.basis(watch)?.iter().map(|f| {
            let f = ring.rename(f, &outward);
            divisor[variable] = f.monomials().map(|monomial| monomial[variable]).fold(power, u32::min);
            ring.from_terms(f.terms().map(|(term, coefficient)| (monomial::quotient(term, &divisor), coefficient)))
        });
        Ok(Self::new(ring, divided.collect()))
    }
}
