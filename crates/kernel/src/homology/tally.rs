//! Betti tables as things to compute with: they may be added, scaled, shifted and multiplied.

use std::collections::BTreeMap;

use super::Complex;
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::module::{BettiTable, GradedRing, LeadingTerms, Multidegree};
use crate::number::{Integer, Rational};
use crate::poly::{MonomialOrder, Ring};
use crate::{Error, Result, Watch};

/// A place in a complex, a degree, and the weight of that degree.
pub type BettiKey = (Integer, Multidegree, Integer);

/// A rational number for each place, degree and weight. None is 0. Collecting adds up those of one key.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BettiTally(BTreeMap<BettiKey, Rational>);

impl FromIterator<(BettiKey, Rational)> for BettiTally {
    fn from_iter<I: IntoIterator<Item = (BettiKey, Rational)>>(entries: I) -> Self {
        let mut tally = Self::default();
        entries.into_iter().for_each(|(key, count)| tally.add(key, &count));
        tally
    }
}

impl BettiTally {
    /// The table, with each degree weighed by the heft.
    pub fn new(table: &BettiTable, heft: &[i64]) -> Self {
        let key = |place: i64, degree: &Multidegree| (place.into(), degree.clone(), degree.weight(heft));
        table.entries().map(|(place, degree, count)| (key(place, degree), count.into())).collect()
    }

    /// Adds to one entry.
    pub fn add(&mut self, key: BettiKey, count: &Rational) {
        let sum = self.0.remove(&key).map_or_else(|| count.clone(), |old| &old + count);
        if !sum.is_zero() {
            self.0.insert(key, sum);
        }
    }

    /// The entries, ascending.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (&BettiKey, &Rational)> {
        self.0.iter()
    }

    /// Each entry under another key, or under none.
    pub fn moved(&self, change: &dyn Fn(BettiKey) -> Option<BettiKey>) -> Self {
        self.entries().filter_map(|(key, count)| Some((change(key.clone())?, count.clone()))).collect()
    }

    /// The same degrees, weighed by another heft.
    pub fn weighed(&self, heft: &[i64]) -> Self {
        self.moved(&|(place, degree, _)| Some((place, degree.clone(), degree.weight(heft))))
    }

    /// The sum with `factor` times another.
    pub fn plus_multiple(&self, factor: &Rational, other: &Self) -> Self {
        let mut sum = self.clone();
        other.entries().for_each(|(key, count)| sum.add(key.clone(), &(factor * count)));
        sum
    }

    /// The table of the tensor product.
    pub fn tensor(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let mut product = Self::default();
        for ((place, degree, weight), count) in self.entries() {
            watch.check()?;
            for ((i, d, w), factor) in other.entries() {
                if d.entries().len() != degree.entries().len() {
                    return Err(Error::invalid("the degrees in these tables have different lengths"));
                }
                product.add((place + i, degree + d, weight + w), &(count * factor));
            }
        }
        Ok(product)
    }

    /// The distance from the first place to the last.
    pub fn length(&self) -> Integer {
        let ends = self.0.first_key_value().zip(self.0.last_key_value());
        ends.map_or(Integer::ZERO, |((first, _), (last, _))| &last.0 - &first.0)
    }

    /// The greatest excess of a weight over its place; `None` for the empty table.
    pub fn regularity(&self) -> Option<Integer> {
        self.0.keys().map(|(place, _, weight)| weight - place).max()
    }

    /// Each entry times (−1)^place.
    fn signed(&self) -> impl Iterator<Item = (&BettiKey, Rational)> {
        self.entries().map(|(key, count)| (key, if key.0.gcd(&2.into()).is_one() { -count } else { count.clone() }))
    }

    /// The codimension and the degree of a module that the table resolves; `None` if the entries cancel. They are the
    /// power and the coefficient of the first term of Σ ±count·T^weight as a series in 1 − T.
    pub fn codimension_and_degree(&self, watch: &Watch) -> Result<Option<(usize, Rational)>> {
        let mut terms = Vec::from_iter(self.signed().map(|(key, count)| (&key.2, count)));
        for power in 0..terms.len() {
            watch.check()?;
            let coefficient = terms.iter().fold(Rational::ZERO, |sum, (_, term)| &sum + term);
            if !coefficient.is_zero() {
                return Ok(Some((power, coefficient)));
            }
            for (weight, term) in &mut terms {
                *term = &*term * &Rational::new(Integer::from(power) - *weight, (power + 1).into())?;
            }
        }
        Ok(None)
    }

    /// What has the Hilbert function of a module that the table resolves, over so many variables of degree 1.
    pub fn leading_terms(&self, variables: usize, watch: &Watch) -> Result<LeadingTerms> {
        let length = self.0.keys().map(|key| key.1.entries().len()).max().unwrap_or(1).max(1);
        if length > 1 && variables > 0 {
            return Err(Error::invalid("this needs a table in which each degree is one number"));
        }
        watch.afford(variables as f64 * 100.0, "the ring")?;
        let polynomials = Ring::new(Domain::Rationals, MonomialOrder::grevlex(variables));
        let ring = GradedRing::new(Ideal::zero(&polynomials), vec![vec![1]; variables], length);
        self.leading_terms_over(&ring.with_heft(Some(vec![1; length])), watch)
    }

    /// The same over a ring without its relations.
    pub fn leading_terms_over(&self, ring: &GradedRing, watch: &Watch) -> Result<LeadingTerms> {
        let mut shifts = Vec::new();
        for ((_, degree, _), count) in self.signed() {
            let degree = degree.resized(ring.degree_length()).filter(|_| count.is_integer());
            let degree = degree.ok_or_else(|| Error::invalid("this needs a table of integers"))?;
            shifts.push((degree, count.numerator().clone()));
        }
        LeadingTerms::of_shifts(ring, shifts, watch)
    }
}

impl Complex {
    /// The degrees of the generators at each place, weighed by the heft of the ring.
    pub fn tally(&self) -> BettiTally {
        BettiTally::new(&self.betti(), self.graded_ring().heft().unwrap_or_default())
    }
}
