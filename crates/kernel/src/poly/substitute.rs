//! Moving polynomials between rings: renaming variables, and substitution by Horner's rule.

use rustc_hash::FxHashMap;

use super::{Polynomial, Ring, monomial};
use crate::compact::Reorder;
use crate::field::Scalar;
use crate::{Result, Watch};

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
        let mut groups: FxHashMap<Vec<u32>, Vec<(Vec<u32>, Scalar)>> = FxHashMap::default();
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
            groups.entry(long.iter().map(|&i| exponents[i]).collect()).or_default().push((image, coefficient));
        }
        let mut level: Vec<(Vec<u32>, Polynomial)> =
            groups.into_iter().map(|(key, terms)| (key, self.from_terms(terms))).collect();
        level.order_by(|a, b| b.0.cmp(&a.0));
        for (depth, &variable) in long.iter().enumerate().rev() {
            let mut outer = Vec::new();
            for group in level.chunk_by(|a, b| a.0[..depth] == b.0[..depth]) {
                let mut value = Polynomial::ZERO;
                for (index, (key, part)) in group.iter().enumerate() {
                    let gap = key[depth] - group.get(index + 1).map_or(0, |next| next.0[depth]);
                    let power = self.cached_power(&mut powers, images, variable, gap, watch)?;
                    value = self.mul(&self.add(&value, part), power, watch)?;
                }
                outer.push((group[0].0[..depth].to_vec(), value));
            }
            level = outer;
        }
        self.domain().checked(level.pop().map(|(_, value)| value).unwrap_or_default())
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
