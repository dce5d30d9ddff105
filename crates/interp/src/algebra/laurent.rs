//! Polynomials with negative powers of T, which Hilbert series have and no ring here holds.

use std::rc::Rc;

use gbs_kernel::field::Scalar;
use gbs_kernel::number::Integer;
use gbs_kernel::{Watch, poly};

use crate::base::{Result, error};
use crate::markup::{Markup, Shape};
use crate::value::{Element, Object, Ring, Style, Value, Variable};

/// As a value it always has a negative power, since any other becomes an element of its ring.
#[derive(Clone, PartialEq)]
pub(crate) struct Laurent {
    /// ZZ[T] or ZZ[T_0, T_1, …].
    pub ring: Ring,
    pub kernel: Rc<poly::Laurent>,
}

impl Ring {
    /// A Laurent polynomial in the variables of this ring, or an element if it has no negative power.
    pub(crate) fn laurent(&self, f: poly::Laurent) -> Value {
        match f.as_polynomial() {
            Some(f) => self.element(f.clone()).into(),
            None => Laurent { ring: self.clone(), kernel: Rc::new(f) }.into(),
        }
    }
}

impl Laurent {
    pub(crate) fn of_element(f: &Element) -> Self {
        Self { ring: f.ring.clone(), kernel: Rc::new(poly::Laurent::new(f.ring.kernel(), f.polynomial.clone())) }
    }

    pub(crate) fn numerator(&self) -> Element {
        self.ring.element(self.kernel.numerator().clone())
    }

    pub(crate) fn denominator(&self) -> Element {
        self.ring.element(self.ring.kernel().term(self.kernel.denominator(), Scalar::ONE))
    }

    pub(crate) fn power(&self, exponent: &Integer, watch: &Watch) -> Result<Value> {
        let ring = self.ring.kernel();
        let base = if exponent.is_negative() { self.kernel.inverse(ring) } else { Some((*self.kernel).clone()) };
        let base = base.ok_or_else(|| {
            error!("{} has no inverse among Laurent polynomials", self.ring.laurent((*self.kernel).clone()).brief();
                hint: "for a rational function, write 1/f")
        })?;
        let size = exponent.to_i64().ok_or(gbs_kernel::Error::ExponentOverflow)?.unsigned_abs();
        Ok(self.ring.laurent(base.power(size, ring, watch)?))
    }

    fn show_term(&self, index: usize) -> Markup {
        let (exponents, coefficient) = self.kernel.term(index);
        let power = |(variable, exponent): (&Variable, i64)| match exponent {
            0 => None,
            1.. => Some(variable.markup().raised(exponent)),
            _ => Some(variable.markup().power(Markup::tuple([Markup::number(exponent)]))),
        };
        let coefficient = Markup::number(coefficient.as_integer().cloned().unwrap_or_default()).opened();
        coefficient.times(self.ring.variables().iter().zip(exponents).filter_map(power), Shape::Quotient)
    }
}

impl Object for Laurent {
    const CLASS: &'static str = "LaurentPolynomial";

    fn show(&self, style: Style) -> Markup {
        let f = self.clone();
        Markup::lazy_sum(self.kernel.numerator().len(), move |index| f.show_term(index), style.is_spaced())
    }

    fn same(&self, other: &Self) -> bool {
        self == other
    }

    fn fingerprint(&self) -> u64 {
        Value::from((self.numerator(), self.denominator())).fingerprint()
    }
}
