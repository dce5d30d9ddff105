//! The elements of a ring: making and comparing them, and their terms as that ring sees them.

use std::cmp::Ordering;
use std::rc::Rc;

use gbs_kernel::field::Scalar;
use gbs_kernel::number::Rational;
use gbs_kernel::poly::Polynomial;

use super::{Construction, Ring, Value, Variable};
use crate::base::{Error, Result};
use crate::host::give_up;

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
        let f = &self.polynomial;
        let is_variable = f.len() == 1 && f.coefficient(0).is_one() && f.total_degree() == 1;
        is_variable.then(|| f.monomial(0).iter().position(|&exponent| exponent == 1))?
    }

    pub(crate) fn is_variable_named(&self, name: &str) -> bool {
        self.as_variable().is_some_and(|variable| variable.name() == name)
    }

    /// The name of the generator that this is, which may be a parameter of the coefficient field.
    pub(crate) fn as_variable(&self) -> Option<Variable> {
        match self.variable_index() {
            Some(index) => Some(self.ring.variables()[index].clone()),
            None => {
                let (numerator, denominator) = self.ring.ground().split(&self.polynomial.as_constant()?)?;
                denominator.polynomial.is_one().then(|| numerator.as_variable())?
            }
        }
    }

    /// Each monomial in the ring's own variables, descending, with its coefficient in the coefficient ring.
    pub(crate) fn terms(&self) -> Vec<(&[u32], Element)> {
        let Some((base, _)) = self.ring.presentation() else {
            return Vec::from_iter((!self.is_zero()).then(|| (&[][..], self.clone())));
        };
        let terms = base.kernel().coefficients_of(&self.polynomial).into_iter();
        terms.map(|(monomial, polynomial)| (monomial, Element { ring: base.clone(), polynomial })).collect()
    }

    /// The terms with the leading monomial in the ring's own variables.
    pub(crate) fn leading_term(&self) -> Element {
        let polynomial = self.ring.kernel().leading_term_in_first(&self.polynomial, self.ring.variable_count());
        Element { ring: self.ring.clone(), polynomial }
    }

    /// In the coefficient ring.
    pub(crate) fn leading_coefficient(&self) -> Element {
        let zero = || self.ring.presentation().map_or(&self.ring, |(base, _)| base).element(Polynomial::ZERO);
        self.leading_term().terms().pop().map_or_else(zero, |(_, coefficient)| coefficient)
    }
}

impl Ring {
    /// The normal form of `f` in a quotient ring.
    #[inline]
    pub(crate) fn reduce(&self, f: Polynomial) -> Polynomial {
        let Some((relations, watch)) = self.watched_relations() else { return f };
        relations.normal_form(&f, watch).unwrap_or_else(give_up)
    }

    /// A linear combination of normal forms, which over a field is one already.
    #[inline]
    pub(crate) fn combination(&self, f: Polynomial) -> Element {
        let is_normal = self.relations().is_none() || self.domain().is_field();
        Element { ring: self.clone(), polynomial: if is_normal { f } else { self.reduce(f) } }
    }

    #[inline]
    pub(crate) fn element(&self, f: Polynomial) -> Element {
        Element { ring: self.clone(), polynomial: self.reduce(f) }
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

    /// Compares term by term: first the monomials, then the coefficients.
    pub(crate) fn compare(&self, f: &Polynomial, g: &Polynomial) -> Ordering {
        let scalars = |a: &Scalar, b: &Scalar| match (self.domain().as_number(a), self.domain().as_number(b)) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ if a == b => Ordering::Equal,
            _ => self.ground().compare_in_extension(a, b),
        };
        if self.is_numbers() {
            return scalars(&f.leading_coefficient(), &g.leading_coefficient());
        }
        self.kernel().compare_terms(f, g, &scalars)
    }

    /// The monomial with these exponents on the first variables.
    pub(crate) fn monomial(&self, exponents: &[u32]) -> Polynomial {
        let mut exponents = exponents.to_vec();
        exponents.resize(self.kernel().variables(), 0);
        self.kernel().term(&exponents, Scalar::ONE)
    }

    /// What `coefficientRing` gives.
    pub(crate) fn coefficient_ring(&self) -> Option<&Ring> {
        self.tower().find_map(|ring| Some(ring.presentation()?.0))
    }

    /// What `gens` gives, with the names.
    pub(crate) fn generators(&self) -> Vec<(Variable, Element)> {
        match self.base().filter(|_| self.presentation().is_none()) {
            Some(base) => base
                .generators()
                .into_iter()
                .map(|(name, x)| (name, self.constant(self.scalar(&x.polynomial))))
                .collect(),
            None => (0..self.variable_count()).map(|i| (self.variables()[i].clone(), self.variable(i))).collect(),
        }
    }

    pub(crate) fn generator_named(&self, name: &str) -> Result<Element> {
        let found = self.all_generators().into_iter().find(|(variable, _)| variable.name() == name);
        let missing = || Error::new(format!("{} has no variable {name}", self.described()));
        Ok(found.ok_or_else(missing)?.1)
    }

    /// The kernel's variables, and after them the parameters of the ground field, all as elements of this ring.
    pub(crate) fn all_generators(&self) -> Vec<(Variable, Element)> {
        let mut generators: Vec<_> =
            self.variables().iter().enumerate().map(|(i, name)| (name.clone(), self.variable(i))).collect();
        let ground = self.ground();
        for (name, parameter) in ground.base().map(Ring::all_generators).unwrap_or_default() {
            generators.push((name, self.constant(ground.scalar(&parameter.polynomial))));
        }
        generators
    }
}
