//! Rings, their variables and their elements as display trees.

use std::rc::Rc;

use gbs_kernel::factor::AlgebraicField;
use gbs_kernel::poly::{Polynomial, TermWriter};

use super::{Construction, Element, Ring, Style, Value, Variable};
use crate::host::must_stop;
use crate::markup::{Bracket, Markup, Shape, Terms, long_digits};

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
    fn is_sum(&self) -> bool {
        let (f, own) = (&self.polynomial, self.ring.variable_count());
        f.monomial(0)[..own] != f.monomial(f.len() - 1)[..own]
    }

    fn opened(self: Rc<Self>, is_spaced: bool) -> Markup {
        if self.ring.coefficient_ring().is_some_and(|base| base.base().is_some()) {
            return self.show_terms(if is_spaced { Style::Display } else { Style::Compact });
        }
        let count = self.polynomial.len();
        let term = move |index| {
            let coefficient = match self.ring.domain().as_fraction(&self.polynomial.coefficient(index)) {
                (above, Some(below)) => Markup::number(above).over(Markup::number(below.clone())),
                (integer, None) => Markup::number(integer).opened(),
            };
            self.term(coefficient, self.polynomial.monomial(index))
        };
        Markup::lazy_sum(count, term, is_spaced)
    }

    fn write(&self, text: &mut Vec<u8>, is_spaced: bool, must_end: &dyn Fn(usize) -> bool) {
        let names: Vec<&str> = self.ring.variables().iter().map(Variable::name).collect();
        let writer = TermWriter::new(self.ring.domain(), &names, is_spaced);
        if self.ring.variable_count() == names.len() {
            return writer.write(&self.polynomial, text, &long_digits, must_end);
        }
        let levels = Vec::from_iter(self.ring.tower().map(|ring| names.len() - ring.variables().len()));
        writer.write_tower(&self.polynomial, &levels, text, &long_digits, must_end);
    }
}

impl Element {
    pub(crate) fn show(self: Rc<Element>, style: Style) -> Markup {
        // A coefficient such as `a_"-1"` gets brackets, which only the tree knows.
        let is_plain = |x: &Variable| !x.name().contains(['+', '-', '/']);
        let (ring, is_over_numbers) = (&self.ring, self.ring.ground().base().is_none());
        let is_leaf = is_over_numbers && ring.variables()[ring.variable_count()..].iter().all(is_plain);
        match ring.presentation() {
            _ if self.is_zero() => Markup::number(0),
            _ if is_leaf => Markup::polynomial(self, style.is_spaced()),
            Some(_) => self.show_terms(style),
            None => self.show_fraction(style),
        }
    }

    fn term(&self, coefficient: Markup, exponents: &[u32]) -> Markup {
        let powers = self.ring.variables().iter().zip(exponents).filter(|(_, exponent)| **exponent > 0);
        coefficient.times(powers.map(|(variable, &exponent)| variable.markup().raised(exponent)), Shape::Quotient)
    }

    fn show_terms(&self, style: Style) -> Markup {
        let terms = self.terms().into_iter().take_while(|_| !must_stop());
        Markup::sum(terms.map(|(monomial, it)| self.term(Rc::new(it).show(style), monomial)), style.is_spaced())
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
