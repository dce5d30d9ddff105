//! The text of a polynomial. Bases run to hundreds of megabytes, so the usual case allocates nothing per term.

use gbs_kernel::field::{Domain, Scalar};
use gbs_kernel::number::Integer;
use gbs_kernel::poly::Polynomial;

use super::text_monomial::PowerTable;
use super::{Element, Ring, Text, Value, Variable};
use crate::host::give_up;
use crate::host::{abandonable, must_stop};

/// The loosest operator at the top of a text, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shape {
    Sum,
    Quotient,
    Product,
    Power,
}

pub(super) fn shape(text: &str) -> Shape {
    let (mut depth, mut loosest) = (0, Shape::Power);
    for (position, byte) in text.bytes().enumerate() {
        match byte {
            b'(' | b'{' => depth += 1,
            b')' | b'}' => depth -= 1,
            b'+' | b'-' if depth == 0 && position > 0 => return Shape::Sum,
            b'/' if depth == 0 => loosest = Shape::Quotient,
            b'*' | b'-' if depth == 0 => loosest = loosest.min(Shape::Product),
            _ => {}
        }
    }
    loosest
}

impl Text {
    pub(crate) fn polynomial(&mut self, ring: &Ring, f: &Polynomial) -> &mut Text {
        match ring.presentation() {
            _ if f.is_zero() => self.push("0"),
            None if ring.base().is_some() => self.fraction(ring, &f.leading_coefficient()),
            Some((base, _)) if base.base().is_some() => self.with_compound_coefficients(ring, f),
            _ => self.with_numbers(ring, f),
        }
    }

    fn with_numbers(&mut self, ring: &Ring, f: &Polynomial) -> &mut Text {
        let names: Vec<&str> = ring.variables().iter().map(Variable::name).collect();
        let mut table = PowerTable::new(&names, f.len());
        self.buffer.reserve(f.len() * 32);
        for (index, (monomial, coefficient)) in f.terms().enumerate() {
            let is_constant = monomial.iter().fold(0, |any, exponent| any | exponent) == 0;
            let (integer, denominator) = match (ring.domain(), &coefficient) {
                (Domain::Prime(field), _) => (field.symmetric(coefficient.residue()).into(), None),
                (Domain::LargePrime(prime), Scalar::Integer(residue)) => (residue.symmetric_rem(prime), None),
                (_, Scalar::Fraction(fraction)) => (fraction.numerator().clone(), Some(fraction.denominator())),
                _ => (coefficient.as_integer().cloned().unwrap_or_default(), None),
            };
            self.sign(index == 0, integer.is_negative());
            match denominator {
                Some(denominator) if is_constant => self.magnitude(&integer).push("/").magnitude(denominator),
                Some(denominator) => self.push("(").magnitude(&integer).push("/").magnitude(denominator).push(")*"),
                None if is_constant => self.magnitude(&integer),
                None if matches!(integer.to_i64(), Some(1 | -1)) => self,
                None => self.magnitude(&integer).push("*"),
            };
            match table.as_mut().and_then(|table| table.text(monomial)) {
                Some(text) => self.buffer.extend_from_slice(text),
                None => self.monomial(&names, monomial),
            }
        }
        self
    }

    fn with_compound_coefficients(&mut self, ring: &Ring, f: &Polynomial) -> &mut Text {
        let names: Vec<&str> = ring.variables().iter().map(Variable::name).collect();
        let element = Element { ring: ring.clone(), polynomial: f.clone() };
        for (index, (monomial, coefficient)) in element.terms().into_iter().enumerate() {
            let text = Value::from(coefficient).styled(self.style);
            let is_constant = monomial.iter().all(|&exponent| exponent == 0);
            let keeps_sign = shape(&text) == Shape::Sum && !is_constant;
            let unsigned = text.strip_prefix('-').filter(|_| !keeps_sign);
            self.sign(index == 0, unsigned.is_some());
            match unsigned.unwrap_or(&text) {
                text if is_constant => self.push(text),
                "1" => self,
                text if shape(text) <= Shape::Quotient => self.push("(").push(text).push(")*"),
                text => self.push(text).push("*"),
            };
            self.monomial(&names, monomial);
        }
        self
    }

    fn fraction(&mut self, field: &Ring, scalar: &Scalar) -> &mut Text {
        let Some((numerator, denominator)) = field.split(scalar) else { return self };
        if denominator.polynomial.is_one() {
            return self.value(&numerator.into());
        }
        let [above, below] = [numerator, denominator].map(|part| Value::from(part).styled(self.style));
        self.bracketed(&above, shape(&above) <= Shape::Quotient)
            .push("/")
            .bracketed(&below, shape(&below) < Shape::Power)
    }

    fn bracketed(&mut self, text: &str, is_needed: bool) -> &mut Text {
        if is_needed { self.push("(").push(text).push(")") } else { self.push(text) }
    }

    #[inline]
    fn sign(&mut self, is_first: bool, is_negative: bool) {
        let sign = if is_negative { b'-' } else { b'+' };
        if self.is_spaced() && !is_first {
            self.buffer.extend([b' ', sign, b' ']);
        } else if is_negative || !is_first {
            self.buffer.push(sign);
        }
    }

    #[inline]
    fn monomial(&mut self, names: &[&str], exponents: &[u32]) {
        let mut is_first = true;
        for (name, &exponent) in names.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0) {
            if !std::mem::take(&mut is_first) {
                self.buffer.push(b'*');
            }
            self.push(name);
            if exponent > 1 {
                self.buffer.push(b'^');
                self.push(itoa::Buffer::new().format(exponent));
            }
        }
    }

    #[inline]
    fn magnitude(&mut self, integer: &Integer) -> &mut Text {
        match integer.to_i64() {
            Some(small) => self.push(itoa::Buffer::new().format(small.unsigned_abs())),
            None if must_stop() => self,
            None => self.push(
                abandonable(integer.bits(), [integer], |[n]| n.to_string())
                    .unwrap_or_else(give_up)
                    .trim_start_matches('-'),
            ),
        }
    }

    pub(super) fn integer(&mut self, integer: &Integer) -> &mut Text {
        self.sign(true, integer.is_negative());
        self.magnitude(integer)
    }
}
