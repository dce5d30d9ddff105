//! Monomial ideals by combinatorics alone: minimal generators, intersections and quotients.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{Polynomial, Ring, monomial};
use crate::compact::Reorder;
use crate::field::Scalar;
use crate::{Result, Watch, bytes};

/// A monomial ideal, held as the exponents of its minimal generators.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Staircase {
    variables: usize,
    corners: Vec<Vec<u32>>,
}

impl Staircase {
    pub fn new(variables: usize, mut monomials: Vec<Vec<u32>>, watch: &Watch) -> Result<Self> {
        monomials.sort_by_cached_key(|monomial| monomial::degree(monomial));
        let (mut corners, mut masks): (Vec<Vec<u32>>, Vec<u64>) = (Vec::new(), Vec::new());
        // A monomial is divided only by those of lower degree, and by its repeats.
        for alike in monomials.chunk_by(|a, b| monomial::degree(a) == monomial::degree(b)) {
            let (lower, mut seen) = (corners.len(), FxHashSet::default());
            for candidate in alike {
                watch.check()?;
                let mask = support_mask(candidate);
                let mut smaller = masks[..lower].iter().zip(&corners).filter(|(known, _)| **known & !mask == 0);
                if !smaller.any(|(_, corner)| monomial::divides(corner, candidate)) && seen.insert(candidate) {
                    corners.push(candidate.clone());
                    masks.push(mask);
                }
            }
        }
        Ok(Self { variables, corners })
    }

    /// The ideal of the leading monomials of some polynomials.
    pub fn of_leads(ring: &Ring, polynomials: &[Polynomial], watch: &Watch) -> Result<Self> {
        let leads = polynomials.iter().filter_map(Polynomial::leading_monomial).map(<[u32]>::to_vec);
        Self::new(ring.variables(), leads.collect(), watch)
    }

    /// No corner may divide another.
    pub(super) fn from_corners(variables: usize, corners: Vec<Vec<u32>>) -> Self {
        Self { variables, corners }
    }

    /// Whether no corner has a repeated variable, so that the ideal is radical.
    pub fn is_squarefree(&self) -> bool {
        self.corners().iter().flatten().all(|&exponent| exponent <= 1)
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The minimal generators.
    pub fn corners(&self) -> &[Vec<u32>] {
        &self.corners
    }

    /// The minimal generators as polynomials, ascending.
    pub fn generators(&self, ring: &Ring) -> Vec<Polynomial> {
        let mut generators: Vec<_> = self.corners.iter().map(|corner| ring.term(corner, Scalar::ONE)).collect();
        generators.order_by(|f, g| ring.compare_leads(f, g));
        generators
    }

    pub fn contains(&self, monomial: &[u32]) -> bool {
        self.corners.iter().any(|corner| monomial::divides(corner, monomial))
    }

    /// The least power of a variable that lies in the ideal.
    pub fn pure_power(&self, variable: usize) -> Option<u32> {
        // Only the whole ring, with its one corner, has the power zero.
        let may_divide = |corner: &[u32]| corner[variable] > 0 || self.corners.len() == 1;
        let is_pure =
            |corner: &&Vec<u32>| may_divide(corner) && monomial::degree(corner) == u64::from(corner[variable]);
        self.corners.iter().find(is_pure).map(|corner| corner[variable])
    }

    /// Whether only finitely many monomials lie outside.
    pub fn is_finite(&self) -> bool {
        (0..self.variables).all(|variable| self.pure_power(variable).is_some())
    }

    /// The exponents of a variable that a diagram shows, from 0 to a little past the last corner.
    /// If that is beyond `longest`, then `None` stands for each run in which nothing changes.
    pub fn axis(&self, variable: usize, longest: u32) -> Vec<Option<u32>> {
        let steps = || self.corners.iter().map(|corner| corner[variable]);
        let last = steps().max().unwrap_or(0).max(2) + 2;
        if last <= longest {
            return (0..=last).map(Some).collect();
        }
        let near: BTreeSet<u32> =
            steps().flat_map(|step| step.saturating_sub(1)..=step + 1).chain([0, 1, last]).collect();
        let mut shown = vec![Some(0)];
        for (&before, &exponent) in near.iter().zip(near.iter().skip(1)) {
            match exponent - before {
                1 => {}
                2 => shown.push(Some(before + 1)),
                _ => shown.push(None),
            }
            shown.push(Some(exponent));
        }
        shown
    }

    pub fn intersect(&self, other: &Self, watch: &Watch) -> Result<Self> {
        // A corner that lies in both ideals divides all its common multiples.
        let (shared, own): (Vec<_>, Vec<_>) = self.corners.iter().partition(|corner| other.contains(corner));
        let (also, theirs): (Vec<_>, Vec<_>) = other.corners.iter().partition(|corner| self.contains(corner));
        watch.afford(own.len() as f64 * theirs.len() as f64 * self.monomial_bytes(), "the intersection")?;
        let multiples = own.iter().flat_map(|a| theirs.iter().map(|b| monomial::lcm(a, b)));
        Self::new(self.variables, shared.into_iter().chain(also).cloned().chain(multiples).collect(), watch)
    }

    pub fn quotient(&self, divisor: &[u32], watch: &Watch) -> Result<Self> {
        Self::new(
            self.variables,
            self.corners.iter().map(|corner| monomial::quotient(corner, divisor)).collect(),
            watch,
        )
    }

    /// The intersection of one ideal of pure powers for each corner, mirrored in the lcm of all corners.
    pub fn alexander_dual(&self, watch: &Watch) -> Result<Self> {
        let one = vec![0; self.variables];
        let top = self.corners.iter().fold(one.clone(), |top, corner| monomial::lcm(&top, corner));
        self.corners.iter().try_fold(Self::from_corners(self.variables, vec![one.clone()]), |dual, corner| {
            let power = |variable: usize| {
                let mut power = one.clone();
                power[variable] = top[variable] + 1 - corner[variable];
                power
            };
            dual.intersect(&Self::from_corners(self.variables, support(corner).map(power).collect()), watch)
        })
    }

    pub(super) fn monomial_bytes(&self) -> f64 {
        size_of::<Vec<u32>>() as f64 + bytes::EXPONENT * self.variables as f64
    }

    /// The ideals of the groups of corners that share no variable with other groups.
    pub(super) fn components(&self) -> Vec<Self> {
        let mut parents: Vec<usize> = (0..self.variables).collect();
        let root = |parents: &mut [usize], mut variable: usize| {
            while parents[variable] != variable {
                parents[variable] = parents[parents[variable]];
                variable = parents[variable];
            }
            variable
        };
        for corner in &self.corners {
            let mut joined = None;
            for variable in support(corner) {
                let own = root(&mut parents, variable);
                parents[own] = *joined.get_or_insert(own);
            }
        }
        let mut groups = vec![Vec::new(); self.variables + 1];
        for corner in &self.corners {
            let group = support(corner).next().map_or(self.variables, |variable| root(&mut parents, variable));
            groups[group].push(corner.clone());
        }
        let groups = groups.into_iter().filter(|group| !group.is_empty());
        groups.map(|group| Self::from_corners(self.variables, group)).collect()
    }

    /// The variable that occurs in most corners; of several, the middle one, which tends to cut chains in half.
    pub(super) fn busiest_variable(&self) -> usize {
        let mut counts = vec![0; self.variables];
        self.corners.iter().flat_map(|corner| support(corner)).for_each(|variable| counts[variable] += 1);
        let most = counts.iter().max();
        let busiest: Vec<usize> = (0..self.variables).filter(|&variable| Some(&counts[variable]) == most).collect();
        busiest[busiest.len() / 2]
    }
}

pub(super) fn support(monomial: &[u32]) -> impl Iterator<Item = usize> {
    monomial.iter().enumerate().filter(|(_, exponent)| **exponent > 0).map(|(variable, _)| variable)
}

fn support_mask(monomial: &[u32]) -> u64 {
    support(monomial).fold(0, |mask, variable| mask | 1 << (variable % 64))
}
