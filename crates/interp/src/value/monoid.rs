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

    pub(crate) fn grevlex(variables: Vec<Variable>) -> Monoid {
        let order = MonomialOrder::grevlex(variables.len());
        Monoid::new(variables, order)
    }
}

impl Object for Monoid {
    const CLASS: &'static str = "Monoid";

    fn show(&self, style: Style) -> Markup {
        Markup::keyword("monoid").beside(self.contents(style, !style.is_spaced()))
    }
}
