//! Degrees with several entries, and hefts: weights on those entries under which every variable is positive.

use std::ops::{Add, Neg, Sub};

use crate::number::Integer;

/// The perceptron algorithm never ends if there is no heft, and gradings in use need only a few corrections.
const MOST_CORRECTIONS: usize = 1000;

/// A degree in a [`GradedRing`](super::GradedRing). Degrees compare lexicographically.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Multidegree(pub(super) Vec<Integer>);

impl Multidegree {
    /// One for each grading.
    pub fn entries(&self) -> &[Integer] {
        &self.0
    }

    /// Whether every entry is 0.
    pub fn is_zero(&self) -> bool {
        self.0.iter().all(Integer::is_zero)
    }

    /// The same degree with so many entries, by adding or dropping zeros at the end; `None` if others would be lost.
    pub fn resized(&self, length: usize) -> Option<Self> {
        let mut entries = self.0.clone();
        entries.resize(length, Integer::ZERO);
        self.0.iter().skip(length).all(Integer::is_zero).then_some(Self(entries))
    }

    /// The sum of the entries times these weights.
    pub(crate) fn weight(&self, weights: &[i64]) -> Integer {
        self.0.iter().zip(weights).map(|(entry, &weight)| entry * Integer::from(weight)).sum()
    }
}

impl From<Vec<Integer>> for Multidegree {
    fn from(entries: Vec<Integer>) -> Self {
        Self(entries)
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

/// The degrees of the dual of a free module.
pub(super) fn dual_degrees(degrees: &[Multidegree]) -> Vec<Multidegree> {
    degrees.iter().map(|degree| -degree).collect()
}

/// The degrees of a tensor product of free modules.
pub(super) fn tensor_degrees(first: &[Multidegree], second: &[Multidegree]) -> Vec<Multidegree> {
    first.iter().flat_map(|a| second.iter().map(move |b| a + b)).collect()
}

/// `None` on overflow.
pub(super) fn weight(degree: &[i64], heft: &[i64]) -> Option<i64> {
    degree.iter().zip(heft).try_fold(0, |sum: i64, (entry, weight)| sum.checked_add(entry.checked_mul(*weight)?))
}

/// The weight of each degree under a heft, which is what GRevLex gives its variable. Without a heft it is 1.
pub fn default_weights(degrees: &[Vec<i64>], heft: Option<&[i64]>) -> Vec<i64> {
    degrees.iter().map(|degree| heft.and_then(|heft| weight(degree, heft)).unwrap_or(1)).collect()
}

/// Degrees of `length` entries for `count` variables: the unit vectors in turn, and then the last of them again.
pub fn standard_degrees(count: usize, length: usize) -> Vec<Vec<i64>> {
    (0..count).map(|variable| (0..length).map(|entry| i64::from(entry == variable.min(length - 1))).collect()).collect()
}

/// The degrees of a tower, padded to `length` entries: those of its own variables fill the first entries, and those
/// of its coefficients the last. None is longer than that.
pub fn tower_degrees(own: &[Vec<i64>], coefficients: &[Vec<i64>], length: usize) -> Vec<Vec<i64>> {
    let zeros = |degree: &[i64]| vec![0; length - degree.len()];
    let own = own.iter().map(|degree| [degree.clone(), zeros(degree)].concat());
    own.chain(coefficients.iter().map(|degree| [zeros(degree), degree.clone()].concat())).collect()
}

/// A heft for these degrees: the one `preferred`, an evident one, or else one found by the perceptron algorithm.
pub fn find_heft(degrees: &[Vec<i64>], preferred: Option<Vec<i64>>) -> Option<Vec<i64>> {
    let length = degrees.first().map_or(1, Vec::len);
    let offender = |heft: &[i64]| degrees.iter().find(|degree| weight(degree, heft).is_none_or(|weight| weight <= 0));
    let evident = preferred.into_iter().chain([vec![1], vec![1; length], vec![-1]]).map(|mut heft| {
        heft.resize(length, 0);
        heft
    });
    let corrected = std::iter::successors(Some(vec![0; length]), |heft: &Vec<i64>| {
        heft.iter().zip(offender(heft)?).map(|(weight, &entry)| weight.checked_add(entry)).collect()
    });
    evident.chain(corrected.take(MOST_CORRECTIONS)).find(|heft| offender(heft).is_none())
}
