//! Hilbert series, with one variable for each grading.
//!
//! A [`HilbertNumerator`] has one variable, so a multidegree is coded as one integer, with its entries as the digits.
//! Each digit has its own range, which starts below 0 where degrees can be negative.

use rustc_hash::FxHashMap;

use super::LeadingTerms;
use crate::field::Domain;
use crate::number::Integer;
use crate::poly::{Block, HilbertNumerator, Laurent, MonomialOrder, Ring, monomial};
use crate::{Error, Result, Watch};

/// A numerator over a factor 1 − T^w for each of some degrees w.
#[derive(Clone, Debug)]
pub struct HilbertSeries {
    ring: Ring,
    heft: Vec<i64>,
    coding: Coding,
    numerator: HilbertNumerator,
    /// The code of each w, with the factors ascending.
    degrees: Vec<i64>,
}

#[derive(Clone, Debug)]
struct Coding {
    /// The place value of each entry of a degree, ascending.
    places: Vec<i64>,
    /// The least value of each entry but the last, which has no bounds.
    lowest: Vec<i64>,
}

impl Coding {
    /// With room for every degree in the series of these leading terms.
    fn of(leading: &LeadingTerms) -> Result<Self> {
        // Each term is a shift times the degree of a divisor of the lcm of the corners and the variables.
        let (ring, pieces) = (&leading.ring, &leading.pieces);
        let corners = pieces.iter().flat_map(|piece| piece.staircase.corners());
        let top = corners.fold(vec![1; ring.degrees().len()], |top, corner| monomial::lcm(&top, corner));
        let word = |n: Integer| n.to_i64().ok_or_else(|| Error::TooLarge("this Hilbert series".into()));
        let (mut places, mut lowest) = (vec![1], Vec::new());
        for entry in 0..ring.degree_length().saturating_sub(1) {
            let shifts = pieces.iter().map(|piece| piece.shift.0[entry].clone()).chain([Integer::ZERO]);
            let (mut low, mut high) = (shifts.clone().min().unwrap_or_default(), shifts.max().unwrap_or_default());
            for (degree, &power) in ring.degrees().iter().zip(&top) {
                let end = if degree[entry] < 0 { &mut low } else { &mut high };
                *end += &(Integer::from(degree[entry]) * Integer::from(power));
            }
            places.push(word(Integer::from(places[entry]) * (&high - &low + Integer::ONE))?);
            lowest.push(word(low)?);
        }
        Ok(Self { places, lowest })
    }

    fn decode(&self, mut code: i128) -> Vec<i128> {
        let mut entries = Vec::with_capacity(self.places.len());
        for (places, &lowest) in self.places.windows(2).zip(&self.lowest) {
            let (base, lowest) = (i128::from(places[1] / places[0]), i128::from(lowest));
            entries.push((code - lowest).rem_euclid(base) + lowest);
            code = (code - lowest).div_euclid(base);
        }
        entries.push(code);
        entries
    }
}

impl HilbertSeries {
    /// The series with a factor for each variable. The ring must have a heft.
    pub fn of(leading: &LeadingTerms, watch: &Watch) -> Result<Self> {
        let (mut heft, coding) = (leading.ring.require_heft()?.to_vec(), Coding::of(leading)?);
        heft.resize(coding.places.len(), 1);
        let weights = match heft[..] {
            [weight] => vec![if weight < 0 { 1 } else { -1 }],
            _ => heft.iter().map(|weight| -weight).collect(),
        };
        let order = MonomialOrder::new(heft.len(), vec![Block::Weights(weights), Block::Lex(heft.len())])?;
        let (ring, numerator) = (Ring::new(Domain::Integers, order), leading.numerator(&coding.places, watch)?);
        let degrees = leading.ring.variable_weights(&coding.places)?;
        let mut series = Self { ring, heft, coding, numerator, degrees: Vec::new() };
        let with_rank = |code: i64| Ok((-series.weight(code)?, series.coding.decode(code.into()), code));
        let mut factors = degrees.into_iter().map(with_rank).collect::<Result<Vec<_>>>()?;
        factors.sort();
        series.degrees = factors.into_iter().map(|(.., code)| code).collect();
        Ok(series)
    }

    /// ZZ[T] or ZZ[T_0, T_1, …], where the terms of a polynomial come in ascending weight.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The numerator, in the variables of [`ring`](Self::ring).
    pub fn laurent_numerator(&self) -> Result<Laurent> {
        self.polynomial(self.numerator.terms())
    }

    /// The distinct factors of the denominator, each with its power.
    pub fn laurent_denominator(&self) -> Result<Vec<(Laurent, u64)>> {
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
    pub fn laurent_expansion(&self, order: i64, watch: &Watch) -> Result<Laurent> {
        let (ring, order) = (&self.ring, i128::from(order));
        if let [weight @ (1..)] = self.heft[..] {
            let lowest = self.numerator.terms().next().map_or(0, |(degree, _)| degree);
            let mut raised = HilbertNumerator::default();
            raised.add_multiple(&self.numerator, -lowest, &Integer::ONE);
            let highest = (order - 1).div_euclid(weight.into());
            let count = usize::try_from((highest + 1 - lowest).max(0)).unwrap_or(usize::MAX);
            return self.polynomial((lowest..).zip(&raised.series(&self.degrees, count, watch)?));
        }
        let mut series = self.laurent_numerator()?.below(ring, &self.heft, order);
        for &degree in &self.degrees {
            // 1/(1 − t) = (1 + t)(1 + t²)(1 + t⁴)⋯
            let (t, weight) = (self.polynomial([(degree.into(), &Integer::ONE)])?, self.weight(degree)?);
            for exponent in (0..u64::BITS).map(|doublings| 1 << doublings) {
                let low = series.below(ring, &self.heft, order - weight * i128::from(exponent));
                if low.numerator().is_zero() {
                    break;
                }
                series = series.plus(&low.times(&t.power(exponent, ring, watch)?, ring, watch)?, ring)?;
            }
        }
        Ok(series)
    }

    /// The weight under the heft of a variable's coded degree.
    fn weight(&self, code: i64) -> Result<i128> {
        let (exponents, _) = self.polynomial([(code.into(), &Integer::ONE)])?.term(0);
        Ok(exponents.iter().zip(&self.heft).map(|(&entry, &weight)| i128::from(entry) * i128::from(weight)).sum())
    }

    /// The polynomial with these coded degrees and coefficients.
    fn polynomial<'a>(&self, terms: impl IntoIterator<Item = (i128, &'a Integer)>) -> Result<Laurent> {
        let term = |(code, coefficient): (i128, &Integer)| (self.coding.decode(code), coefficient.clone().into());
        Laurent::from_terms(&self.ring, terms.into_iter().map(term).collect())
    }

    /// Whether 1 − T^`step` divides the numerator: whether its coefficients cancel along each line in that direction.
    /// The codes alone cannot tell, since a carry joins different lines.
    fn has_factor(&self, step: i64) -> bool {
        let (step, mut lines) = (self.coding.decode(step.into()), FxHashMap::<Vec<i128>, Integer>::default());
        for (code, coefficient) in self.numerator.terms() {
            let degree = self.coding.decode(code);
            let steps = degree.iter().zip(&step).find_map(|(entry, step)| entry.checked_div_euclid(*step)).unwrap_or(0);
            let start = degree.iter().zip(&step).map(|(entry, step)| entry - steps * step).collect();
            *lines.entry(start).or_default() += coefficient;
        }
        lines.values().all(Integer::is_zero)
    }
}
