//! The variables of a polynomial ring, with their order and degrees.

use gbs_kernel::poly::MonomialOrder;

use super::{Object, Style, Variable};
use crate::markup::Markup;

/// The variables of a polynomial ring, with their order and degrees.
#[derive(Clone)]
pub(crate) struct Monoid {
    pub variables: Vec<Variable>,
    pub order: MonomialOrder,
    /// A multidegree for each variable.
    pub degrees: Vec<Vec<i64>>,
    pub heft: Option<Vec<i64>>,
    /// `Position` asked for terms of vectors to be compared otherwise than by monomial and then by row.
    pub reorders_rows: bool,
    /// The degrees of the coefficients follow these as further entries. Otherwise they are added to the last ones.
    pub joins_degrees: bool,
}

impl Monoid {
    /// Every variable has degree 1.
    pub(crate) fn new(variables: Vec<Variable>, order: MonomialOrder) -> Monoid {
        let degrees = vec![vec![1]; variables.len()];
        Monoid { degrees, variables, order, heft: Some(vec![1]), reorders_rows: false, joins_degrees: true }
    }
}

impl Object for Monoid {
    const CLASS: &'static str = "Monoid";

    fn show(&self, style: Style) -> Markup {
        Markup::keyword("monoid").beside(self.contents(style, !style.is_spaced()))
    }
}

/// `None` on overflow.
pub(crate) fn weight(degree: &[i64], heft: &[i64]) -> Option<i64> {
    degree.iter().zip(heft).try_fold(0, |sum: i64, (entry, weight)| sum.checked_add(entry.checked_mul(*weight)?))
}

/// A heft for these degrees: the one `preferred`, an evident one, or else one found by the perceptron algorithm.
pub(crate) fn find_heft(degrees: &[Vec<i64>], preferred: Option<Vec<i64>>) -> Option<Vec<i64>> {
    const MOST_CORRECTIONS: usize = 1000;
    let length = degrees.first().map_or(1, Vec::len);
    let offender = |heft: &[i64]| degrees.iter().find(|degree| weight(degree, heft).is_none_or(|weight| weight <= 0));
    let evident = preferred.into_iter().chain([vec![1], vec![1; length], vec![-1]]).map(|mut heft| {
        heft.resize(length, 0);
        heft
    });
    let corrected = std::iter::successors(Some(vec![0; length]), |heft: &Vec<i64>| {
        Some(heft.iter().zip(offender(heft)?).map(|(weight, entry)| weight + entry).collect())
    });
    evident.chain(corrected.take(MOST_CORRECTIONS)).find(|heft| offender(heft).is_none())
}

/// The weights that GRevLex gives the variables unless others are asked for.
pub(crate) fn default_weights(degrees: &[Vec<i64>], heft: Option<&[i64]>) -> Vec<i64> {
    degrees.iter().map(|degree| heft.and_then(|heft| weight(degree, heft)).unwrap_or(1)).collect()
}
