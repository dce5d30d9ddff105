//! A polynomial with numbers for coefficients is a leaf, whose terms become trees one at a time, if at all.

use std::rc::Rc;

use gbs_kernel::field::{Domain, Scalar};
use gbs_kernel::number::Integer;
use gbs_kernel::poly::Polynomial;

use super::Shape;
use super::tree::{Markup, Node, Parts};

/// A nonzero polynomial, with what is needed to read it.
pub(crate) trait Terms {
    fn polynomial(&self) -> &Polynomial;
    fn domain(&self) -> &Domain;
    /// The text of each variable.
    fn names(&self) -> Vec<&str>;
    /// The powers that make up a monomial.
    fn powers(&self, exponents: &[u32]) -> Vec<Markup>;
}

impl Markup {
    pub(crate) fn polynomial(terms: Rc<dyn Terms>, is_spaced: bool) -> Markup {
        Markup(Node::Polynomial { terms, is_spaced })
    }
}

/// The numerator and any denominator. A residue is the one nearest to zero.
#[inline]
pub(super) fn as_fraction<'a>(domain: &Domain, coefficient: &'a Scalar) -> (Integer, Option<&'a Integer>) {
    match (domain, coefficient) {
        (Domain::Prime(field), _) => (field.symmetric(coefficient.residue()).into(), None),
        (Domain::LargePrime(prime), Scalar::Integer(residue)) => (residue.symmetric_rem(prime), None),
        (_, Scalar::Fraction(fraction)) => (fraction.numerator().clone(), Some(fraction.denominator())),
        _ => (coefficient.as_integer().cloned().unwrap_or_default(), None),
    }
}

pub(super) fn as_sum(terms: &Rc<dyn Terms>, is_spaced: bool) -> Markup {
    let (count, terms) = (terms.polynomial().len(), terms.clone());
    let term = move |index| {
        let (monomial, coefficient) = (terms.polynomial().monomial(index), terms.polynomial().coefficient(index));
        let coefficient = match as_fraction(terms.domain(), &coefficient) {
            (numerator, Some(denominator)) => Markup::number(numerator).over(Markup::number(denominator.clone())),
            (integer, None) => Markup::number(integer).opened(),
        };
        coefficient.times(terms.powers(monomial), Shape::Quotient)
    };
    if count == 1 { term(0) } else { Markup(Node::Sum { terms: Parts::lazy(count, term), is_spaced }) }
}
