//! Rings, their variables and their elements as display trees.

use std::rc::Rc;

use gbs_kernel::factor::AlgebraicField;
use gbs_kernel::field::Domain;
use gbs_kernel::poly::Polynomial;

use super::{Construction, Element, Ring, Style, Value, Variable};
use crate::host::must_stop;
use crate::markup::{Bracket, Factors, Markup, Shape, Terms};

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
    /// Its name, or else how it is made.
    pub(crate) fn show(&self, style: Style) -> Markup {
        self.name().map_or_else(|| self.made(style, false), Markup::name)
    }

    pub(crate) fn shown(&self) -> String {
        self.show(Style::Display).one_line()
    }

    /// `R^2`
    pub(crate) fn show_power(&self, rank: usize, style: Style) -> Markup {
        self.show(style).operand().power(Markup::number(rank))
    }

    /// Whether its text gives this very ring again, and not a new one like it.
    pub(crate) fn can_be_read_back(&self) -> bool {
        self.name().is_some() || self.base().is_none()
    }

    /// How it is made, whatever its name.
    pub(crate) fn definition(&self, style: Style) -> Markup {
        self.made(style, style == Style::External)
    }

    /// Its name and how it is made, for an error message.
    pub(crate) fn described(&self) -> String {
        let style = if self.variables().len() > 8 { Style::Compact } else { Style::Display };
        let definition = self.definition(style).one_line();
        self.name().map_or_else(|| definition.clone(), |name| format!("{name} = {definition}"))
    }

    /// Only a `full` definition gives the degrees and the order as Macaulay2 does.
    fn made(&self, style: Style, full: bool) -> Markup {
        if let (Construction::Polynomials { .. }, Some((base, monoid))) = (self.construction(), self.presentation()) {
            let is_plain = matches!(base.construction(), Construction::Polynomials { .. } | Construction::Residues);
            let base = if is_plain && style.is_spaced() { base.show(style) } else { base.show(style).operand() };
            return base.beside(monoid.contents(style, full));
        }
        match self.construction() {
            Construction::Residues => Markup::keyword("ZZ").over(Markup::number(self.domain().characteristic())),
            Construction::Quotient { base, generators } => base
                .show(style)
                .over(style.generators(base.elements(generators).into_iter().map(Value::from).collect())),
            Construction::Fractions { base } => {
                Markup::call("frac", base.show(style).bracketed_if(base.name().is_none()))
            }
            Construction::Algebraic { is_galois: true, .. } => {
                let order = self.domain().downcast::<AlgebraicField>().and_then(AlgebraicField::order);
                Markup::call("GF", Markup::number(order.unwrap_or_default()))
            }
            Construction::Algebraic { base, .. } if style.is_spaced() => {
                Markup::call("toField", Markup::tuple([base.show(style)]))
            }
            Construction::Algebraic { base, .. } => {
                base.show(style).operand().beside(Markup::group(Bracket::Square, [], true))
            }
            _ => Markup::keyword(if self.is_field() { "QQ" } else { "ZZ" }),
        }
    }

    /// One of its polynomials, as the prompt shows it.
    pub(crate) fn markup_of(&self, f: &Polynomial) -> Markup {
        Rc::new(self.normal(f.clone())).show(Style::Display)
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
