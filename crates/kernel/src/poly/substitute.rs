//! Moving polynomials between rings: renaming variables, and substitution by Horner's rule.

use rustc_hash::FxHashMap;

use super::{Polynomial, Ring, monomial};
use crate::compact::Reorder;
use crate::field::Scalar;
use crate::{Result, Watch};

/// A monomial in the variables that Horner's rule treats: each that occurs with its exponent, outermost first.
type Powers = Vec<(usize, u32)>;

impl Ring {
    /// Brings over a polynomial of a ring with the same variables and coefficients, but another order.
    pub fn reorder(&self, f: &Polynomial) -> Polynomial {
        self.from_terms(f.terms())
    }

    /// Brings over a polynomial with the same coefficients, whose variable `i` becomes our variable `places[i]`,
    /// or becomes 1 where that is `None`. No two variables share a place.
    pub fn rename(&self, f: &Polynomial, places: &[Option<usize>]) -> Polynomial {
        self.from_terms(f.terms().map(|(monomial, coefficient)| {
            let mut renamed = vec![0; self.variables()];
            for (place, &exponent) in places.iter().zip(monomial) {
                if let Some(place) = place {
                    renamed[*place] = exponent;
                }
            }
            (renamed, coefficient)
        }))
    }

    /// The coefficient of the highest power of one variable.
    pub fn leading_coefficient_in(&self, f: &Polynomial, variable: usize) -> Polynomial {
        let (degree, mut places) = (f.degree_in(variable), (0..self.variables()).map(Some).collect::<Vec<_>>());
        places[variable] = None;
        self.rename(&f.filter(|monomial| monomial[variable] == degree), &places)
    }

    /// `f` with its variable `i` replaced by `images[i]`, an element of this ring. The coefficients must agree.
    pub fn substitute(&self, f: &Polynomial, images: &[Polynomial], watch: &Watch) -> Result<Polynomial> {
        // Images of one term change each term alone. The others are left for Horner's rule, shortest outermost.
        let (mut long, short): (Vec<usize>, Vec<usize>) = (0..images.len()).partition(|&i| images[i].len() > 1);
        long.order_by_key(|&variable| images[variable].len());
        let mut groups: FxHashMap<Powers, Vec<(Vec<u32>, Scalar)>> = FxHashMap::default();
        let mut powers: FxHashMap<(usize, u32), Polynomial> = FxHashMap::default();
        'terms: for (exponents, mut coefficient) in f.terms() {
            watch.check()?;
            let mut image = vec![0; self.variables()];
            for &variable in short.iter().filter(|&&variable| exponents[variable] > 0) {
                let power = self.cached_power(&mut powers, images, variable, exponents[variable], watch)?;
                let Some((factor, scale)) = power.terms().next() else { continue 'terms };
                for (total, &part) in image.iter_mut().zip(factor) {
                    *total = monomial::exponent(u64::from(*total) + u64::from(part))?;
                }
                coefficient = self.domain().mul(&coefficient, &scale);
            }
            let outer = long.iter().map(|&i| (i, exponents[i])).filter(|&(_, exponent)| exponent > 0);
            groups.entry(outer.collect()).or_default().push((image, coefficient));
        }
        let mut parts = Vec::from_iter(groups.into_iter().map(|(key, terms)| (key, self.from_terms(terms))));
        parts.order_by(|a, b| b.0.cmp(&a.0));
        self.domain().checked(self.horner(&parts, 0, &mut powers, images, watch)?)
    }

    /// The sum of some parts times the images of their monomials, which descend, and lose their first `depth` powers.
    fn horner(
        &self,
        parts: &[(Powers, Polynomial)],
        depth: usize,
        powers: &mut FxHashMap<(usize, u32), Polynomial>,
        images: &[Polynomial],
        watch: &Watch,
    ) -> Result<Polynomial> {
        let next = |part: &(Powers, Polynomial)| part.0.get(depth).copied();
        let mut summands = Vec::new();
        for alike in parts.chunk_by(|a, b| next(a).map(|power| power.0) == next(b).map(|power| power.0)) {
            let Some((variable, mut exponent)) = next(&alike[0]) else {
                summands.push(alike[0].1.clone());
                continue;
            };
            let (mut value, mut groups) = (Polynomial::ZERO, alike.chunk_by(|a, b| next(a) == next(b)).peekable());
            while let Some(group) = groups.next() {
                value = self.add(&value, &self.horner(group, depth + 1, powers, images, watch)?);
                let lower = groups.peek().and_then(|group| next(&group[0])).map_or(0, |power| power.1);
                value =
                    self.mul(&value, self.cached_power(powers, images, variable, exponent - lower, watch)?, watch)?;
                exponent = lower;
            }
            summands.push(value);
        }
        self.add_by_halves(&summands, watch)
    }

    fn add_by_halves(&self, summands: &[Polynomial], watch: &Watch) -> Result<Polynomial> {
        watch.check()?;
        if summands.len() <= 1 {
            return Ok(summands.first().cloned().unwrap_or_default());
        }
        let (left, right) = summands.split_at(summands.len() / 2);
        Ok(self.add(&self.add_by_halves(left, watch)?, &self.add_by_halves(right, watch)?))
    }

    fn cached_power<'a>(
        &self,
        powers: &'a mut FxHashMap<(usize, u32), Polynomial>,
        images: &[Polynomial],
        variable: usize,
        exponent: u32,
        watch: &Watch,
    ) -> Result<&'a Polynomial> {
        Ok(match powers.entry((variable, exponent)) {
            std::collections::hash_map::Entry::Occupied(known) => known.into_mut(),
            std::collections::hash_map::Entry::Vacant(slot) => {
                slot.insert(self.pow(&images[variable], exponent.into(), watch)?)
            }
        })
    }
}

/// The two maps for [`Ring::rename`] between a ring and one that has some of its variables in another sequence.
#[derive(Debug)]
pub(crate) struct Renumbering {
    pub inward: Vec<Option<usize>>,
    pub outward: Vec<Option<usize>>,
}

impl Renumbering {
    /// The variables that are not in the sequence become 1.
    pub fn new(ring: &Ring, sequence: &[usize]) -> Self {
        let mut inward = vec![None; ring.variables()];
        sequence.iter().enumerate().for_each(|(place, &variable)| inward[variable] = Some(place));
        Self { inward, outward: sequence.iter().copied().map(Some).collect() }
    }
}
