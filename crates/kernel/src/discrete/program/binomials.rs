//! Buchberger's algorithm for the ideal of a lattice, on vectors: u stands for the binomial y^(u⁺) − y^(u⁻).
//!
//! Subtracting vectors cancels common factors, which is sound because such an ideal is saturated.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use super::effort::{Attempt, COORDINATE_WORK, Effort, PAIR_WORK};
use crate::number::Integer;
use crate::poly::monomial::MAX_EXPONENT;
use crate::{Error, Result};

const MOVES_PER_REPORT: usize = 256;

pub(super) type Move = Vec<i64>;

/// Compares the positive part of a vector with its negative part.
pub(super) type Order<'a> = &'a dyn Fn(&[i64]) -> Ordering;

pub(super) fn to_move(vector: &[Integer]) -> Result<Move> {
    vector.iter().map(|entry| entry.to_i64().ok_or(Error::ExponentOverflow).and_then(within_limit)).collect()
}

fn within_limit(entry: i64) -> Result<i64> {
    if entry.unsigned_abs() <= u64::from(MAX_EXPONENT) { Ok(entry) } else { Err(Error::ExponentOverflow) }
}

/// By cost, then lexicographically.
pub(super) fn by_cost(cost: &[Integer], vector: &[i64]) -> Ordering {
    let mut total = Integer::ZERO;
    cost.iter().zip(vector).for_each(|(price, &entry)| total.add_mul(price, &entry.into()));
    total.signum().cmp(&0).then_with(|| lexicographically(vector.iter().copied()))
}

/// GRevLex on the given variables.
pub(super) fn by_degree(variables: &[usize], vector: &[i64]) -> Ordering {
    let degree: i64 = variables.iter().map(|&i| vector[i]).sum();
    degree.cmp(&0).then_with(|| lexicographically(variables.iter().rev().map(|&i| -vector[i])))
}

pub(super) fn lexicographically(mut entries: impl Iterator<Item = i64>) -> Ordering {
    entries.find(|&entry| entry != 0).unwrap_or(0).cmp(&0)
}

/// The reduced basis of the ideal that `generators` generate. Coordinates outside `variables` are only carried along.
pub(super) fn complete(
    generators: Vec<Move>,
    variables: &[usize],
    order: Order,
    effort: &mut Effort,
) -> Attempt<Vec<Move>> {
    let mut run = Completion { variables, order, moves: Vec::new(), leads: Vec::new(), pairs: BinaryHeap::new() };
    for generator in generators {
        run.add(generator, effort)?;
    }
    while let Some(Reverse((_, first, second))) = run.pairs.pop() {
        let mut difference = run.moves[first].clone();
        subtract(&mut difference, 1, &run.moves[second])?;
        run.add(difference, effort)?;
    }
    let mut basis: Vec<Move> = run.leads.iter().map(|lead| run.moves[lead.owner].clone()).collect();
    for element in &mut basis {
        while run.reduce_side(element, -1, effort)? {}
    }
    Ok(basis)
}

struct Completion<'a> {
    variables: &'a [usize],
    order: Order<'a>,
    moves: Vec<Move>,
    /// The leading monomials that no other divides.
    leads: Vec<Monomial>,
    /// By the degree of the least common multiple.
    pairs: BinaryHeap<Reverse<(i64, usize, usize)>>,
}

struct Monomial {
    owner: usize,
    support: u64,
    powers: Vec<(usize, i64)>,
}

impl Monomial {
    fn new(owner: usize, powers: impl Iterator<Item = (usize, i64)>) -> Self {
        let powers: Vec<_> = powers.filter(|&(_, exponent)| exponent > 0).collect();
        Self { owner, support: powers.iter().fold(0, |mask, (i, _)| mask | 1 << (i % 64)), powers }
    }

    fn degree(&self) -> i64 {
        self.powers.iter().map(|(_, exponent)| exponent).sum()
    }

    fn divides(&self, support: u64, exponent: impl Fn(usize) -> i64) -> bool {
        self.support & !support == 0 && self.powers.iter().all(|&(i, power)| power <= exponent(i))
    }
}

impl Completion<'_> {
    fn add(&mut self, mut vector: Move, effort: &mut Effort) -> Attempt<()> {
        loop {
            match (self.order)(&vector) {
                Ordering::Equal => return Ok(()),
                Ordering::Less => vector.iter_mut().for_each(|entry| *entry = -*entry),
                Ordering::Greater => {}
            }
            if !self.reduce_side(&mut vector, 1, effort)? && !self.reduce_side(&mut vector, -1, effort)? {
                break;
            }
        }
        let lead = Monomial::new(self.moves.len(), self.variables.iter().map(|&i| (i, vector[i])));
        self.add_pairs(&lead, &vector, effort)?;
        self.leads.retain(|old| !lead.divides(old.support, |i| self.moves[old.owner][i]));
        self.leads.push(lead);
        self.moves.push(vector);
        if self.moves.len().is_multiple_of(MOVES_PER_REPORT) {
            effort.watch.report(format!("{} binomials, {} pairs left", self.leads.len(), self.pairs.len()));
        }
        Ok(())
    }

    /// Divides the positive or the negative part by one leading monomial, as often as it goes; false if none does.
    fn reduce_side(&self, vector: &mut Move, sign: i64, effort: &mut Effort) -> Attempt<bool> {
        effort.spend(self.leads.len() + COORDINATE_WORK * vector.len())?;
        let support = self.variables.iter().fold(0, |mask, &i| mask | u64::from(sign * vector[i] > 0) << (i % 64));
        let Some(lead) = self.leads.iter().find(|lead| lead.divides(support, |i| sign * vector[i])) else {
            return Ok(false);
        };
        let times = lead.powers.iter().map(|&(i, power)| sign * vector[i] / power).min().unwrap_or(1);
        subtract(vector, sign * times, &self.moves[lead.owner])?;
        Ok(true)
    }

    /// Keeps the pairs whose least common multiple is minimal and not a plain product (Gebauer and Möller).
    fn add_pairs(&mut self, lead: &Monomial, vector: &[i64], effort: &mut Effort) -> Attempt<()> {
        let beyond =
            |old: &Monomial| Monomial::new(old.owner, old.powers.iter().map(|&(i, e)| (i, e - vector[i].max(0))));
        let mut quotients: Vec<Monomial> = self.leads.iter().map(beyond).collect();
        quotients.sort_by_cached_key(Monomial::degree);
        let mut minimal: Vec<Monomial> = Vec::new();
        for quotient in quotients {
            effort.spend(PAIR_WORK + minimal.len())?;
            let old = &self.moves[quotient.owner];
            if !minimal.iter().any(|smaller| smaller.divides(quotient.support, |i| old[i] - vector[i].max(0))) {
                if lead.powers.iter().any(|&(i, _)| old[i] > 0) {
                    self.pairs.push(Reverse((lead.degree() + quotient.degree(), quotient.owner, lead.owner)));
                }
                minimal.push(quotient);
            }
        }
        Ok(())
    }
}

fn subtract(vector: &mut [i64], times: i64, other: &[i64]) -> Result<()> {
    vector
        .iter_mut()
        .zip(other)
        .try_for_each(|(entry, step)| within_limit(*entry - times * step).map(|new| *entry = new))
}

/// One step towards the normal form of the monomial y^point: which move it took, and how many times.
pub(super) fn reduce_point(point: &mut [Integer], basis: &[Move], variables: &[usize]) -> Option<(usize, Integer)> {
    let (index, times) = basis.iter().enumerate().find_map(|(index, step)| {
        let lead = variables.iter().filter(|&&i| step[i] > 0);
        let divides = lead.clone().all(|&i| point[i] >= step[i].into());
        let times = divides.then(|| lead.map(|&i| point[i].div_rem_euclid(&step[i].into()).0).min())??;
        Some((index, times))
    })?;
    point.iter_mut().zip(&basis[index]).for_each(|(entry, &step)| entry.sub_mul(&times, &step.into()));
    Some((index, times))
}
