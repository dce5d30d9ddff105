//! Degrees: of polynomials, and of the free modules between which a matrix maps.

use std::ops::{Add, Neg, Sub};

use gbs_kernel::number::Integer;
use gbs_kernel::poly::Polynomial;

use crate::base::{Error, Result};
use crate::declare::Parameter;
use crate::value::{Ring, Value, weight};

/// It has as many entries as its ring's `degree_length`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Multidegree(pub Vec<Integer>);

impl Multidegree {
    pub(crate) fn zero(ring: &Ring) -> Multidegree {
        Multidegree(vec![Integer::ZERO; ring.degree_length()])
    }

    pub(crate) fn of_monomial(ring: &Ring, monomial: &[u32]) -> Multidegree {
        Multidegree(ring.multidegree(monomial).into_iter().map(Integer::from).collect())
    }

    /// The greatest of each entry among the degrees of the terms; `None` for zero.
    pub(crate) fn of(ring: &Ring, f: &Polynomial) -> Option<Multidegree> {
        let greatest = |entry: usize| f.monomials().map(|monomial| ring.degree_entry(monomial, entry)).max();
        let entries = (0..ring.degree_length()).filter_map(greatest).map(Integer::from);
        (!f.is_zero()).then(|| Multidegree(entries.collect()))
    }

    /// A degree that a user wrote, as one of `ring`. Entries that are left out are 0.
    pub(crate) fn fitted(mut self, ring: &Ring) -> Result<Multidegree> {
        if self.0.iter().skip(ring.degree_length()).any(|entry| !entry.is_zero()) {
            return Err(ring.wrong_degree_length(self.0.len()));
        }
        self.0.resize(ring.degree_length(), Integer::ZERO);
        Ok(self)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.iter().all(Integer::is_zero)
    }

    /// The sum of the entries times these weights.
    pub(crate) fn weight(&self, weights: &[i64]) -> Integer {
        self.0.iter().zip(weights).map(|(entry, &weight)| entry * Integer::from(weight)).sum()
    }

    pub(crate) fn to_words(&self) -> Result<Vec<i64>> {
        self.0.iter().map(Integer::to_i64).collect::<Option<_>>().ok_or_else(|| Error::new("this degree is too large"))
    }
}

impl Add for &Multidegree {
    type Output = Multidegree;

    fn add(self, other: &Multidegree) -> Multidegree {
        Multidegree(self.0.iter().zip(&other.0).map(|(a, b)| a + b).collect())
    }
}

impl Sub for &Multidegree {
    type Output = Multidegree;

    fn sub(self, other: &Multidegree) -> Multidegree {
        self + &-other
    }
}

impl Neg for &Multidegree {
    type Output = Multidegree;

    fn neg(self) -> Multidegree {
        Multidegree(self.0.iter().map(|entry| -entry).collect())
    }
}

impl From<Multidegree> for Value {
    fn from(degree: Multidegree) -> Value {
        degree.0.into()
    }
}

/// An integer, or a list of them.
impl Parameter<'_> for Multidegree {
    const BREADTH: f32 = 1.5;

    fn describe() -> String {
        "ZZ or List".to_owned()
    }

    fn accept(value: &Value) -> Option<Multidegree> {
        Integer::accept(value).map(|degree| vec![degree]).or_else(|| Vec::accept(value)).map(Multidegree)
    }
}

/// The degrees of a tensor product of free modules.
pub(crate) fn tensor_degrees(first: &[Multidegree], second: &[Multidegree]) -> Vec<Multidegree> {
    first.iter().flat_map(|a| second.iter().map(move |b| a + b)).collect()
}

/// In a homogeneous matrix, entry (i, j) has degree `source[j] − target[i] + degree`.
#[derive(Clone, PartialEq)]
pub(crate) struct Grading {
    pub target: Vec<Multidegree>,
    pub source: Vec<Multidegree>,
    pub degree: Multidegree,
}

impl Grading {
    /// Of a map of degree 0.
    pub(crate) fn new(ring: &Ring, target: Vec<Multidegree>, source: Vec<Multidegree>) -> Grading {
        Grading { target, source, degree: Multidegree::zero(ring) }
    }

    pub(crate) fn transposed(&self) -> Grading {
        let negated = |degrees: &[Multidegree]| degrees.iter().map(|degree| -degree).collect();
        Grading { target: negated(&self.source), source: negated(&self.target), degree: self.degree.clone() }
    }

    /// Where the modules in the middle differ by a twist, the source is twisted to match.
    pub(crate) fn composed(&self, right: &Grading) -> Grading {
        let twists: Vec<Multidegree> = self.source.iter().zip(&right.target).map(|(a, b)| a - b).collect();
        let source = match twists.first().filter(|first| twists.iter().all(|twist| twist == *first)) {
            Some(twist) => right.source.iter().map(|degree| degree + twist).collect(),
            None => right.source.clone(),
        };
        Grading { target: self.target.clone(), source, degree: &self.degree + &right.degree }
    }

    pub(crate) fn tensor(&self, other: &Grading) -> Grading {
        Grading {
            target: tensor_degrees(&self.target, &other.target),
            source: tensor_degrees(&self.source, &other.source),
            degree: &self.degree + &other.degree,
        }
    }

    /// The same degrees over another ring, if they mean something there. New variables of a tower come first.
    pub(crate) fn moved(&self, from: &Ring, to: &Ring) -> Option<Grading> {
        let added = to.degree_length().checked_sub(from.degree_length()).filter(|&n| n == 0 || to.contains(from))?;
        let padded = |degree: &Multidegree| Multidegree([vec![Integer::ZERO; added], degree.0.clone()].concat());
        let [target, source] = [&self.target, &self.source].map(|degrees| degrees.iter().map(padded).collect());
        Some(Grading { target, source, degree: padded(&self.degree) })
    }
}

impl Ring {
    fn degree_entry(&self, monomial: &[u32], entry: usize) -> i128 {
        self.degrees().iter().zip(monomial).map(|(degree, &power)| i128::from(degree[entry]) * i128::from(power)).sum()
    }

    pub(crate) fn multidegree(&self, monomial: &[u32]) -> Vec<i128> {
        (0..self.degree_length()).map(|entry| self.degree_entry(monomial, entry)).collect()
    }

    /// Whether all terms have one multidegree.
    pub(crate) fn is_homogeneous(&self, f: &Polynomial) -> bool {
        let lead = f.leading_monomial().map(|monomial| self.multidegree(monomial));
        f.monomials().all(|monomial| Some(self.multidegree(monomial)) == lead)
    }

    /// The weight of each of the kernel's variables, given weights on the entries of a degree.
    pub(crate) fn variable_weights(&self, heft: &[i64]) -> Result<Vec<i64>> {
        let too_large = || Error::new(format!("the degrees of {} are too large for this", self.described()));
        self.degrees().iter().map(|degree| weight(degree, heft).ok_or_else(too_large)).collect()
    }

    pub(crate) fn wrong_degree_length(&self, given: usize) -> Error {
        Error::new(format!("a degree in {} has {} entries, not {given}", self.described(), self.degree_length()))
    }
}
