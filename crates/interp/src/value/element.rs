//! The elements of a ring, and their terms as that ring sees them.

use std::rc::Rc;

use gbs_kernel::field::Scalar;
use gbs_kernel::number::Rational;
use gbs_kernel::poly::Polynomial;

use super::{Construction, Ring, Value, Variable};
use crate::base::{Result, error};

/// Numbers can be elements too, but as values they become `Integer` and `Rational` again.
#[derive(Clone, PartialEq)]
pub struct Element {
    pub(crate) ring: Ring,
    /// In a quotient ring, a normal form.
    pub(crate) polynomial: Polynomial,
}

impl From<Element> for Value {
    #[inline]
    fn from(element: Element) -> Value {
        match element.ring.construction() {
            Construction::Integers => element.polynomial.leading_coefficient().as_integer().cloned().into(),
            Construction::Rationals => element.polynomial.leading_coefficient().to_rational().into(),
            _ => Value::Element(Rc::new(element)),
        }
    }
}

impl Element {
    pub(crate) fn from_value(value: &Value) -> Option<Element> {
        match value {
            Value::Integer(n) => Some(Ring::integers().constant(n.clone().into())),
            Value::Rational(q) => Some(Ring::rationals().constant(Rational::clone(q).into())),
            Value::Element(element) => Some(Element::clone(element)),
            _ => None,
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.polynomial.is_zero()
    }

    /// As it is named in a message.
    pub(crate) fn brief(&self) -> String {
        Value::from(self.clone()).brief()
    }

    /// Which of the kernel's variables this is.
    pub(crate) fn variable_index(&self) -> Option<usize> {
        self.polynomial.variable_index()
    }

    pub(crate) fn is_variable_named(&self, name: &str) -> bool {
        self.as_variable().is_some_and(|variable| variable.name() == name)
    }

    /// The name of the generator that this is, which may be a parameter of the coefficient field.
    pub(crate) fn as_variable(&self) -> Option<Variable> {
        self.ring.generator_names().nth(self.ring.generator_index(&self.polynomial)?).cloned()
    }

    /// The numerator and the denominator, if this is in a field of fractions.
    pub(crate) fn as_fraction(&self) -> Option<(Element, Element)> {
        self.ring.is_fractions().then(|| self.ring.split(&self.polynomial.leading_coefficient()))?
    }

    /// Each monomial in the ring's own variables, descending, with its coefficient in the coefficient ring.
    pub(crate) fn terms(&self) -> Vec<(&[u32], Element)> {
        let Some((base, _)) = self.ring.presentation() else {
            return Vec::from_iter((!self.is_zero()).then(|| (&[][..], self.clone())));
        };
        let terms = base.kernel().coefficients_of(&self.polynomial).into_iter();
        terms.map(|(monomial, polynomial)| (monomial, base.normal(polynomial))).collect()
    }

    /// The terms with the leading monomial in the ring's own variables.
    pub(crate) fn leading_term(&self) -> Element {
        self.ring.normal(self.ring.kernel().leading_term_in_first(&self.polynomial, self.ring.variable_count()))
    }

    /// In the coefficient ring.
    pub(crate) fn leading_coefficient(&self) -> Element {
        let zero = || self.ring.presentation().map_or(&self.ring, |(base, _)| base).element(Polynomial::ZERO);
        self.leading_term().terms().pop().map_or_else(zero, |(_, coefficient)| coefficient)
    }
}

impl Ring {
    /// A polynomial that is a normal form already.
    #[inline]
    pub(crate) fn normal(&self, polynomial: Polynomial) -> Element {
        Element { ring: self.clone(), polynomial }
    }

    #[inline]
    pub(crate) fn element(&self, f: Polynomial) -> Element {
        self.normal(self.reduce(f))
    }

    pub(crate) fn elements<'a>(&self, polynomials: impl IntoIterator<Item = &'a Polynomial>) -> Vec<Element> {
        polynomials.into_iter().map(|f| self.element(f.clone())).collect()
    }

    pub(crate) fn constant(&self, scalar: Scalar) -> Element {
        self.element(self.kernel().constant(scalar))
    }

    pub(crate) fn one(&self) -> Element {
        self.constant(Scalar::ONE)
    }

    /// The kernel's variable of this index.
    pub(crate) fn variable(&self, index: usize) -> Element {
        self.element(self.kernel().variable(index))
    }

    /// In a field made from a ring, the numerator and denominator of a scalar, as elements of that ring.
    pub(crate) fn split(&self, scalar: &Scalar) -> Option<(Element, Element)> {
        self.fraction(scalar).map(|(base, parts)| parts.map(|part| base.normal(part)).into())
    }

    /// What `gens` gives, with the names.
    pub(crate) fn generators(&self) -> Vec<(Variable, Element)> {
        let Some(base) = self.base().filter(|_| self.presentation().is_none()) else {
            return (0..self.variable_count()).map(|i| (self.variables()[i].clone(), self.variable(i))).collect();
        };
        base.generators().into_iter().map(|(name, x)| (name, self.constant(self.scalar(&x.polynomial)))).collect()
    }

    pub(crate) fn generator_named(&self, name: &str) -> Result<Element> {
        let found = self.all_generators().into_iter().find(|(variable, _)| variable.name() == name);
        Ok(found.ok_or_else(|| error!("{} has no variable {name}", self.described()))?.1)
    }

    /// The kernel's variables, and after them the parameters of the ground field, all as elements of this ring.
    pub(crate) fn all_generators(&self) -> Vec<(Variable, Element)> {
        let generators = self.variables_and_parameters().into_iter().map(|x| self.normal(x));
        self.generator_names().cloned().zip(generators).collect()
    }
}
