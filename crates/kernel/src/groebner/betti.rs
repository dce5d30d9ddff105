//! Betti numbers from Schreyer's resolution, after La Scala and Stillman. That resolution is not minimal, but its
//! [frame](Frame) is known beforehand, and its maps are found by reduction alone.
//!
//! Between two levels, the constant entries in one degree form a *scalar map*. A Betti number is the count of the
//! generators in the frame, less the ranks of the scalar maps that enter and leave them.

use std::collections::BTreeMap;

use super::f4::{Coefficients, Finite, Level, Setting};
use super::frame::{Degree, Frame, Grading};
use super::lift::Direct;
use super::route::Request;
use crate::field::{PrimeField, Scalar, Signed};
use crate::poly::{Packing, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

/// For each level, a number for each degree.
pub(crate) type Table = Vec<BTreeMap<Degree, usize>>;

/// The Betti numbers up to level `last` of the quotient by a reduced basis of homogeneous vectors over `ring`, which
/// is [in order](super::frame::in_order). The coefficients are in QQ or a finite field.
pub(crate) fn betti_numbers(
    ring: &Ring,
    basis: &[Polynomial],
    grading: &Grading,
    last: usize,
    watch: &Watch,
) -> Result<Table> {
    let basis = without_regular_variables(basis, ring.variables());
    let frame = Frame::new(ring, &basis, grading, last.saturating_add(1), watch)?;
    let resolution = Resolution { frame, basis };
    let powers = Request { ring, eliminated: 0, watch }.over_any_field(&resolution)?;
    let mut numbers = powers.iter().map(|power| power.monomial(0)[0] as usize);
    let level = |degrees: BTreeMap<Degree, _>| degrees.into_keys().zip(&mut numbers).collect();
    Ok(resolution.frame.degrees.into_iter().take(last.saturating_add(1)).map(level).collect())
}

/// A variable that is in no lead is no zero divisor, so setting it to 0 keeps the Betti numbers.
fn without_regular_variables(basis: &[Polynomial], variables: usize) -> Vec<Polynomial> {
    let is_regular = |&variable: &usize| basis.iter().all(|f| f.monomial(0)[variable] == 0);
    let regular: Vec<usize> = (0..variables).filter(is_regular).collect();
    basis.iter().map(|f| f.filter(|term| regular.iter().all(|&variable| term[variable] == 0))).collect()
}

struct Resolution {
    frame: Frame,
    basis: Vec<Polynomial>,
}

/// The numbers are given as exponents, so that they are the shape on which primes must agree.
impl Direct for Resolution {
    fn inputs(&self) -> &[Polynomial] {
        &self.basis
    }

    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        self.over(&Signed::new(field, watch), watch)
    }
}

impl Finite for Resolution {
    fn over<F: Coefficients>(&self, field: &F, watch: &Watch) -> Result<Vec<Polynomial>> {
        let ranks = with_packing(&self.frame.terms, |packing| self.ranks(field, packing, watch))?;
        let mut powers = Vec::new();
        for (level, degrees) in self.frame.degrees.iter().enumerate() {
            let numbers = degrees.keys().map(|degree| self.betti_number(&ranks, level, degree) as u32);
            powers.extend(
                numbers.map(|number| self.frame.terms.term(&vec![number; self.frame.terms.variables()], Scalar::ONE)),
            );
        }
        Ok(powers)
    }
}

impl Resolution {
    /// The ranks of the scalar maps that leave each level, for as long as the earlier ones do not imply them.
    fn ranks<F: Coefficients>(&self, field: &F, packing: &Packing, watch: &Watch) -> Result<Table> {
        let (frame, mut ranks) = (&self.frame, vec![BTreeMap::new()]);
        let setting = &Setting::new(frame, field, packing, false, watch)?;
        let mut below: Option<Level<F>> = None;
        while let Some(heaviest) = self.heaviest_unknown(&ranks) {
            let number = ranks.len();
            watch.report(format!("resolution: step {number}, of rank {}", frame.levels[number].len()));
            let wanted = || frame.up_to(number, heaviest);
            let generators: Vec<usize> = wanted().flat_map(|(_, generators)| generators).copied().collect();
            let level = match below.take() {
                Some(below) => below.next(&generators)?,
                None => Level::first(setting, &generators, &self.basis)?,
            };
            let rank = |(degree, generators): (&Degree, &Vec<usize>)| {
                Ok((degree.clone(), level.independent(generators, &[])?.len()))
            };
            ranks.push(wanted().map(rank).collect::<Result<_>>()?);
            below = Some(level);
        }
        Ok(ranks)
    }

    /// The greatest weight of a scalar map whose rank is neither known nor implied.
    fn heaviest_unknown(&self, ranks: &Table) -> Option<i128> {
        let levels = self.frame.degrees.iter().enumerate().skip(ranks.len());
        let heaviest = levels.filter_map(|(level, degrees)| {
            let weight = degrees.keys().rfind(|degree| self.frame.count(level - 1, degree) > 0)?[0];
            (weight >= self.lightest(ranks, level)).then_some(weight)
        });
        heaviest.max()
    }

    /// A bound below which a later level has no Betti number: the least weight grows from each level to the next.
    fn lightest(&self, ranks: &Table, level: usize) -> i128 {
        let Some(known) = ranks.len().checked_sub(2).filter(|_| self.frame.is_whole) else { return i128::MIN };
        let least = self.frame.degrees[known].keys().find(|degree| self.betti_number(ranks, known, degree) > 0);
        least.map_or(i128::MAX, |degree| degree[0] + (level - known) as i128)
    }

    fn betti_number(&self, ranks: &Table, level: usize, degree: &Degree) -> usize {
        self.frame.count(level, degree) - self.rank(ranks, level, degree) - self.rank(ranks, level + 1, degree)
    }

    fn rank(&self, ranks: &Table, level: usize, degree: &Degree) -> usize {
        let count = self.frame.count(level, degree);
        match ranks.get(level).and_then(|ranks| ranks.get(degree)) {
            Some(&rank) => rank,
            None if level == 0 || count == 0 || self.frame.count(level - 1, degree) == 0 => 0,
            // It was left out, since the Betti number here is 0.
            None => count - self.rank(ranks, level + 1, degree),
        }
    }
}
