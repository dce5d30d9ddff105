//! Hilbert series, with one variable for each grading.
//!
//! A [`HilbertNumerator`] has one variable, so a multidegree is coded as one integer, with its entries as the digits.

use rustc_hash::FxHashMap;

use super::LeadingTerms;
use crate::field::Domain;
use crate::number::Integer;
use crate::poly::{Block, HilbertNumerator, MonomialOrder, Polynomial, Ring, monomial};
use crate::{Error, Result, Watch};

/// A numerator over a factor 1 − T^w for each of some degrees w.
#[derive(Clone, Debug)]
pub struct HilbertSeries {
    ring: Ring,
    heft: Vec<i64>,
    /// The place value of each entry of a degree, ascending.
    places: Vec<i64>,
    numerator: HilbertNumerator,
    /// The code of each w, with the factors ascending.
    degrees: Vec<i64>,
}

/// Place values with room for every degree in the series of these leading terms.
fn place_values(leading: &LeadingTerms) -> Result<Vec<i64>> {
    let (ring, shifts) = (&leading.ring, leading.pieces.iter().flat_map(|piece| &piece.shift.0));
    if ring.degrees().iter().flatten().any(|&entry| entry < 0) || shifts.clone().any(Integer::is_negative) {
        return Err(Error::invalid("a Hilbert series here cannot have negative powers of T"));
    }
    // No term of the numerator or the denominator lies above the lcm of the corners and the variables.
    let corners = leading.pieces.iter().flat_map(|piece| piece.staircase.corners());
    let top = corners.fold(vec![1; ring.degrees().len()], |top, corner| monomial::lcm(&top, corner));
    let highest_shift = shifts.max().cloned().unwrap_or_default();
    let mut places = vec![Integer::ONE];
    for entry in ring.monomial_degree(&top).0.iter().take(ring.degree_length().saturating_sub(1)) {
        places.push(&places[places.len() - 1] * (entry + &highest_shift + Integer::ONE));
    }
    let words: Option<Vec<i64>> = places.iter().map(Integer::to_i64).collect();
    words.ok_or_else(|| Error::TooLarge("this Hilbert series".into()))
}

impl HilbertSeries {
    /// The series with a factor for each variable. The ring must have a heft, and no degree may be negative.
    pub fn of(leading: &LeadingTerms, watch: &Watch) -> Result<Self> {
        let (mut heft, places) = (leading.ring.require_heft()?.to_vec(), place_values(leading)?);
        heft.resize(places.len(), 1);
        let weights = if heft.len() == 1 { vec![-1] } else { heft.iter().map(|weight| -weight).collect() };
        let order = MonomialOrder::new(heft.len(), vec![Block::Weights(weights), Block::Lex(heft.len())])?;
        let (numerator, degrees) = (leading.numerator(&places, watch)?, leading.ring.variable_weights(&places)?);
        let mut series = Self { ring: Ring::new(Domain::Integers, order), heft, places, numerator, degrees };
        let with_power = |&code: &i64| Ok((series.exponents(code.into())?, code));
        let mut factors = series.degrees.iter().map(with_power).collect::<Result<Vec<_>>>()?;
        factors.sort_by(|a, b| series.ring.order().compare(&a.0, &b.0));
        series.degrees = factors.into_iter().map(|(_, code)| code).collect();
        Ok(series)
    }

    /// ZZ[T] or ZZ[T_0, T_1, …], where the terms of a polynomial come in ascending weight.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// A polynomial of [`ring`](Self::ring).
    pub fn numerator(&self) -> Result<Polynomial> {
        self.polynomial(self.numerator.terms())
    }

    /// The distinct factors, each with its power.
    pub fn denominator(&self) -> Result<Vec<(Polynomial, u64)>> {
        let factor = |code: i64| self.polynomial([(0, &Integer::ONE), (code.into(), &-Integer::ONE)]);
        self.degrees.chunk_by(|a, b| a == b).map(|run| Ok((factor(run[0])?, run.len() as u64))).collect()
    }

    /// The same series with whole factors of the denominator cancelled.
    pub fn reduced(&self, watch: &Watch) -> Result<Self> {
        let mut series = Self { degrees: Vec::new(), ..self.clone() };
        for &degree in &self.degrees {
            let quotient = series.has_factor(degree).then(|| series.numerator.over_one_minus_power(degree, watch));
            match quotient.transpose()?.flatten() {
                Some(quotient) => series.numerator = quotient,
                None => series.degrees.push(degree),
            }
        }
        Ok(series)
    }

    /// The terms of the power series whose weight under the heft is below `order`.
    pub fn expanded(&self, order: i64, watch: &Watch) -> Result<Polynomial> {
        if let [weight @ (1..)] = self.heft[..] {
            let count = (order.max(0) as usize).div_ceil(weight as usize);
            return self.polynomial((0..).zip(&self.numerator.series(&self.degrees, count, watch)?));
        }
        let is_low = |exponents: &[u32]| monomial::weight(exponents, &self.heft) < i128::from(order);
        let (ring, mut series) = (&self.ring, self.numerator()?.filter(is_low));
        for &degree in &self.degrees {
            // 1/(1 − t) = (1 + t)(1 + t²)(1 + t⁴)⋯
            let mut power = self.polynomial([(degree.into(), &Integer::ONE)])?;
            while is_low(power.monomial(0)) {
                series = ring.add(&series, &ring.mul(&series, &power, watch)?.filter(is_low));
                power = ring.mul(&power, &power, watch)?;
            }
        }
        Ok(series)
    }

    fn decode(&self, mut code: i128) -> Vec<i128> {
        let mut entries = vec![0; self.places.len()];
        for (entry, &place) in entries.iter_mut().zip(&self.places).rev() {
            (*entry, code) = (code / i128::from(place), code % i128::from(place));
        }
        entries
    }

    fn exponents(&self, code: i128) -> Result<Vec<u32>> {
        self.decode(code).into_iter().map(|entry| monomial::exponent(entry.try_into().unwrap_or(u64::MAX))).collect()
    }

    /// The polynomial with these coded degrees and coefficients.
    fn polynomial<'a>(&self, terms: impl IntoIterator<Item = (i128, &'a Integer)>) -> Result<Polynomial> {
        let term = |(code, coefficient): (i128, &Integer)| Ok((self.exponents(code)?, coefficient.clone().into()));
        Ok(self.ring.from_terms(terms.into_iter().map(term).collect::<Result<Vec<_>>>()?))
    }

    /// Whether 1 − T^`step` divides the numerator: whether its coefficients cancel along each line in that direction.
    /// The codes alone cannot tell, since a carry joins different lines.
    fn has_factor(&self, step: i64) -> bool {
        let (step, mut lines) = (self.decode(step.into()), FxHashMap::<Vec<i128>, Integer>::default());
        for (code, coefficient) in self.numerator.terms() {
            let degree = self.decode(code);
            let steps = degree.iter().zip(&step).filter_map(|(entry, step)| entry.checked_div(*step));
            let steps = steps.min().unwrap_or(0);
            let start = degree.iter().zip(&step).map(|(entry, step)| entry - steps * step).collect();
            *lines.entry(start).or_default() += coefficient;
        }
        lines.values().all(Integer::is_zero)
    }
}
