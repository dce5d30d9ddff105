//! Variables and the elements of rings as display trees.

use std::rc::Rc;

use gbs_kernel::field::Domain;
use gbs_kernel::poly::Polynomial;

use super::{Element, Ring, Style, Value, Variable};
use crate::host::must_stop;
use crate::markup::{Factors, Markup, Shape, Terms};

impl Variable {
    pub(crate) fn markup(&self) -> Markup {
        let name = Markup::name(self.symbol.name());
        match &self.index {
            None => name,
            Some(index @ Value::String(_)) => name.subscript(index.show(Style::Compact)),
            Some(index) if index.as_items().is_some() => name.subscript(index.show(Style::Compact)),
            Some(index) => name.subscript(index.show(Style::Compact).operand()),
        }
    }
}

impl Terms for Element {
    fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    fn domain(&self) -> &Domain {
        self.ring.domain()
    }

    fn names(&self) -> Vec<&str> {
        self.ring.variables().iter().map(Variable::name).collect()
    }

    fn powers(&self, exponents: &[u32]) -> Factors {
        let powers = self.ring.variables().iter().zip(exponents).filter(|(_, exponent)| **exponent > 0);
        powers.map(|(variable, &exponent)| variable.markup().raised(exponent)).collect()
    }
}

impl Element {
    pub(crate) fn show(self: Rc<Element>, style: Style) -> Markup {
        match self.ring.presentation() {
            _ if self.is_zero() => Markup::number(0),
            None if self.ring.base().is_some() => self.show_fraction(style),
            Some((base, _)) if base.base().is_some() => {
                let term = |(monomial, coefficient): (&[u32], Element)| {
                    Rc::new(coefficient).show(style).times(self.powers(monomial), Shape::Quotient)
                };
                Markup::sum(self.terms().into_iter().take_while(|_| !must_stop()).map(term), style.is_spaced())
            }
            _ => Markup::polynomial(self, style.is_spaced()),
        }
    }

    fn show_fraction(&self, style: Style) -> Markup {
        let Some((above, below)) = self.ring.split(&self.polynomial.leading_coefficient()) else {
            return Markup::default();
        };
        let side = |part: Element, loose: Shape| {
            let part = Rc::new(part).show(style);
            part.clone().bracketed_if(part.shape() <= loose)
        };
        match below.polynomial.is_one() {
            true => Rc::new(above).show(style),
            false => side(above, Shape::Quotient).over(side(below, Shape::Product)),
        }
    }
}

impl Ring {
    /// One of its polynomials, as the prompt shows it.
    pub(crate) fn markup_of(&self, f: &Polynomial) -> Markup {
        Rc::new(Element { ring: self.clone(), polynomial: f.clone() }).show(Style::Display)
    }
}

impl Style {
    /// The generators of an ideal. `toString` spares one power of a variable its brackets.
    pub(crate) fn generators(self, generators: Vec<Value>) -> Markup {
        match &generators[..] {
            [only] if !self.is_spaced() && only.show(self).shape() == Shape::Power => only.show(self),
            _ => self.arguments(generators),
        }
    }
}
