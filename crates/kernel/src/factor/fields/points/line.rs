//! Interpolation along a *line*, on which one parameter moves and the others stand still.
//!
//! The parameter takes the values of an arithmetic progression, its *nodes*, from the *anchor* on. A node at which the
//! trace fails is passed over.

use super::family::Reduced;
use crate::factor::dense::trimmed;
use crate::field::{Arithmetic, PrimeField, Signed};
use crate::groebner::ChainTrace;
use crate::{Result, Watch};

/// A line is bad as a whole once its failures exceed its successes by more than this.
const SPARE_FAILURES: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Progression {
    pub field: PrimeField,
    pub anchor: u32,
    pub step: u32,
}

/// The coefficients of the basis at some nodes of a line. Lines are independent jobs.
pub(super) struct Line {
    point: Vec<u32>,
    variable: usize,
    /// How many nodes after the anchor it is to have, and how many it has tried.
    pub wanted: usize,
    tried: u32,
    /// The places of the nodes in the progression, which start with the anchor's.
    pub places: Vec<u32>,
    /// The values at each node but the anchor.
    pub values: Vec<Vec<u32>>,
}

/// Newton's interpolation, whose two triangular matrices serve any number of the first nodes.
pub(super) struct Newton {
    signed: Signed,
    pub nodes: Vec<u32>,
    /// The weights of the values in each divided difference.
    differences: Vec<Vec<i32>>,
    /// For each power, its coefficient in each of Newton's polynomials of at least that degree.
    expansions: Vec<Vec<i32>>,
    /// The polynomial that vanishes at every node.
    vanishing: Vec<u32>,
}

impl Progression {
    fn node(&self, place: u32) -> u32 {
        self.field.add(self.anchor, self.field.mul(place, self.step))
    }
}

impl Line {
    pub fn new(point: Vec<u32>, variable: usize, wanted: usize) -> Self {
        Self { point, variable, wanted, tried: 0, places: vec![0], values: Vec::new() }
    }

    /// Gives some lines the nodes that they want, and keeps what `keep` picks of the values for each. False if one of
    /// them is bad.
    pub fn sample(
        lines: &mut [Self],
        (family, trace): (&Reduced, &ChainTrace),
        progression: Progression,
        keep: &dyn Fn(usize, Vec<u32>) -> Vec<u32>,
        watch: &Watch,
    ) -> Result<bool> {
        loop {
            let (mut places, mut points) = (Vec::new(), Vec::new());
            for (index, line) in lines.iter_mut().enumerate() {
                let failures = line.tried as usize - line.values.len();
                if failures > line.values.len() + SPARE_FAILURES
                    || failures + line.wanted >= progression.field.prime() as usize
                {
                    return Ok(false);
                }
                for _ in line.values.len()..line.wanted {
                    line.tried += 1;
                    line.point[line.variable] = progression.node(line.tried);
                    places.push((index, line.tried));
                    points.push(line.point.clone());
                }
            }
            if points.is_empty() {
                return Ok(true);
            }
            for ((index, place), values) in places.into_iter().zip(family.all_values(trace, &points, watch)?) {
                if let Some(values) = values {
                    lines[index].places.push(place);
                    lines[index].values.push(keep(index, values));
                }
            }
        }
    }

    pub fn is_regular(&self) -> bool {
        self.places[self.values.len()] as usize == self.values.len()
    }
}

impl Newton {
    pub fn new(progression: Progression, places: &[u32], watch: &Watch) -> Result<Self> {
        let Progression { field, step, .. } = progression;
        let gaps = 0..=places.last().copied().unwrap_or(0);
        let inverses = Vec::from_iter(gaps.map(|gap| field.inverse(field.mul(gap, step))));
        let nodes = Vec::from_iter(places.iter().map(|&place| progression.node(place)));
        let (mut differences, mut expansions) = (Vec::new(), vec![Vec::new(); places.len()]);
        let (mut weights, mut vanishing) = (Vec::<u32>::new(), vec![1]);
        for (&place, &node) in places.iter().zip(&nodes) {
            watch.check()?;
            let mut own = 1;
            for (weight, &earlier) in weights.iter_mut().zip(places) {
                let inverse = inverses[(place - earlier) as usize];
                (*weight, own) = (field.neg(field.mul(*weight, inverse)), field.mul(own, inverse));
            }
            weights.push(own);
            differences.push(weights.iter().map(|&weight| field.signed(weight)).collect());
            expansions.iter_mut().zip(&vanishing).for_each(|(column, &c)| column.push(field.signed(c)));
            vanishing.insert(0, 0);
            for power in 1..vanishing.len() {
                vanishing[power - 1] = field.sub(vanishing[power - 1], field.mul(vanishing[power], node));
            }
        }
        Ok(Self { signed: Signed::new(field, watch), nodes, differences, expansions, vanishing })
    }

    /// The coefficients, from the constant term, of the polynomial with these values at the first nodes.
    pub fn polynomial(&self, values: &[i32]) -> impl Iterator<Item = i32> {
        let rows = self.differences[..values.len()].iter();
        let newton = Vec::from_iter(rows.map(|weights| self.signed.dot(weights, &values[..weights.len()])));
        let count = values.len();
        (0..count).map(move |power| self.signed.dot(&self.expansions[power][..count - power], &newton[power..]))
    }

    /// A numerator and a denominator with these values at the first nodes, up to a common factor: the first in Euclid's
    /// algorithm whose numbers of coefficients pass the test.
    pub fn fraction(&self, values: &[i32], passes: impl Fn(usize, usize) -> bool) -> Option<[Vec<u32>; 2]> {
        let (field, count) = (self.signed.field, values.len());
        let vanishing = match count == self.nodes.len() {
            true => self.vanishing.clone(),
            false => (0..=count).map(|power| field.unsigned(self.expansions[power][count - power])).collect(),
        };
        let mut above = [vanishing, Vec::new()];
        let mut below = [trimmed(self.polynomial(values).map(|c| field.unsigned(c)).collect()), vec![1]];
        while !passes(below[0].len(), below[1].len()) {
            let &lead = below[0].last()?;
            // Cross-multiplying spares the inverse of the lead, which costs as much as a short polynomial.
            while let Some(shift) = above[0].len().checked_sub(below[0].len()) {
                let factor = u64::from(field.neg(above[0][above[0].len() - 1]));
                for (f, g) in above.iter_mut().zip(&below) {
                    f.resize(f.len().max(shift + g.len()), 0);
                    for (power, c) in f.iter_mut().enumerate() {
                        let other = g.get(power.wrapping_sub(shift)).copied().unwrap_or(0);
                        *c = field.reduce(u64::from(*c) * u64::from(lead) + factor * u64::from(other));
                    }
                }
                above[0] = trimmed(std::mem::take(&mut above[0]));
            }
            std::mem::swap(&mut above, &mut below);
        }
        Some(below)
    }
}
