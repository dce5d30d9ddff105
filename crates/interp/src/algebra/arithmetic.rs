//! The arithmetic of numbers and ring elements, with promotion to a common ring.

use std::borrow::Cow;

use gbs_kernel::Watch;
use gbs_kernel::number::{Integer, Rational};
use gbs_kernel::poly::Polynomial;
use gbs_syntax::Operator;

use crate::base::{Result, error};
use crate::declare::Parameter;
use crate::host::{abandonable, must_stop, polled};
use crate::value::{Element, Ring, Value};

pub(crate) fn is_arithmetic(operator: Operator) -> bool {
    matches!(operator, Operator::Plus | Operator::Minus | Operator::Times | Operator::Divide | Operator::Power)
}

/// `+ - * / ^` on numbers and ring elements; `None` for anything else.
pub(crate) fn arithmetic(operator: Operator, left: &Value, right: &Value, watch: &Watch) -> Option<Result<Value>> {
    use Value::{Element, Integer, Rational};
    if !is_arithmetic(operator) {
        return None;
    }
    Some(match (operator, left, right) {
        (Operator::Power, Integer(_) | Rational(_), Integer(exponent)) => number_power(left, exponent),
        (Operator::Power, Element(base), Integer(exponent)) => base.power(exponent, watch).map(Value::from),
        (Operator::Power, ..) => return None,
        (Operator::Plus, Integer(a), Integer(b)) => Ok((a + b).into()),
        (Operator::Minus, Integer(a), Integer(b)) => Ok((a - b).into()),
        (Operator::Times, Integer(a), Integer(b)) => {
            product_bits(a.bits(), b.bits()).and_then(|bits| Ok(abandonable(bits, [a, b], |[a, b]| a * b)?.into()))
        }
        (_, Integer(_) | Rational(_), Integer(_) | Rational(_)) => {
            on_rationals(operator, &rational(left), &rational(right)).map(Value::from)
        }
        (Operator::Times, Integer(n), Element(f)) | (Operator::Times, Element(f), Integer(n))
            if n.to_i64().is_some() =>
        {
            Ok(f.ring.normal(f.ring.multiple(&f.polynomial, n)).into())
        }
        _ => on_elements(operator, &*element(left)?, &*element(right)?, watch).map(Value::from),
    })
}

/// The sum of numbers and ring elements in one pass; `None` if there is anything else or they have no common ring.
pub(crate) fn sum(terms: &[Value], subtracted: impl Fn(usize) -> bool) -> Option<Value> {
    let add_small = |total: i64, (i, term): (usize, &Value)| {
        if subtracted(i) { total.checked_sub(term.as_i64()?) } else { total.checked_add(term.as_i64()?) }
    };
    if let Some(total) = terms.iter().enumerate().try_fold(0, add_small) {
        return Some(total.into());
    }
    let mut ring: Option<Ring> = None;
    for term in terms {
        match (term, &ring) {
            (Value::Integer(_), _) => {}
            (Value::Element(element), Some(ring)) if element.ring == *ring => {}
            (_, None) => ring = Some(Ring::of(term)?),
            (_, Some(known)) => ring = Some(Ring::common(known, &Ring::of(term)?).ok()?),
        }
    }
    let Some(ring) = ring else {
        let signed = |(i, term)| <&Integer>::accept(term).map(|n| if subtracted(i) { -n } else { n.clone() });
        return Some(polled(terms).enumerate().filter_map(signed).sum::<Integer>().into());
    };
    if ring.is_numbers() {
        let signed = |(i, term)| if subtracted(i) { -rational(term) } else { rational(term) };
        return Some(ring.constant(polled(terms).enumerate().map(signed).sum::<Rational>().into()).into());
    }
    let polynomials: Vec<Polynomial> =
        terms.iter().map(|term| ring.promote(&*element(term)?).ok()).collect::<Option<_>>()?;
    let side = |negative: bool| {
        ring.kernel().sum((0..terms.len()).filter(|&i| subtracted(i) == negative).map(|i| &polynomials[i]))
    };
    Some(ring.element(ring.kernel().sub(&side(false), &side(true))).into())
}

fn element(value: &Value) -> Option<Cow<'_, Element>> {
    match value {
        Value::Element(element) => Some(Cow::Borrowed(element)),
        _ => Element::from_value(value).map(Cow::Owned),
    }
}

fn rational(number: &Value) -> Rational {
    Rational::accept(number).unwrap_or(Rational::ZERO)
}

fn product_bits(bits: u64, more_bits: u64) -> Result<u64> {
    if bits + more_bits > Integer::MAX_BITS {
        return Err(gbs_kernel::Error::TooLarge("this number".into()).into());
    }
    Ok(bits + more_bits)
}

pub(crate) fn on_rationals(operator: Operator, a: &Rational, b: &Rational) -> Result<Rational> {
    Ok(abandonable(product_bits(a.bits(), b.bits())?, [a, b], move |[a, b]| match operator {
        Operator::Plus => Ok(a + b),
        Operator::Minus => Ok(a - b),
        Operator::Times => Ok(a * b),
        _ => a.div(b),
    })??)
}

pub(crate) fn rational_power(base: &Rational, exponent: i64) -> Result<Rational> {
    let length = base.bits().saturating_sub(1).saturating_mul(exponent.unsigned_abs());
    Ok(abandonable(length, [base], move |[base]| base.pow(exponent))??)
}

fn number_power(base: &Value, exponent: &Integer) -> Result<Value> {
    // Only the sign and parity of an enormous exponent matter: the power is 0, 1, -1, or too large.
    let enormous = || i64::from(exponent.signum()) * ((1 << 62) + i64::from(exponent.rem_u32(2)));
    let power = rational_power(&rational(base), exponent.to_i64().unwrap_or_else(enormous))?;
    let stays_integer = matches!(base, Value::Integer(n) if !exponent.is_negative() || n.abs().is_one());
    Ok(if stays_integer { power.numerator().clone().into() } else { power.into() })
}

fn on_elements(operator: Operator, a: &Element, b: &Element, watch: &Watch) -> Result<Element> {
    if operator == Operator::Divide {
        return a.divide(b, watch);
    }
    if a.ring != b.ring {
        let ring = Ring::common(&a.ring, &b.ring)?;
        return on_elements(operator, &a.promote(&ring)?, &b.promote(&ring)?, watch);
    }
    let (ring, f, g) = (&a.ring, &a.polynomial, &b.polynomial);
    Ok(ring.normal(match operator {
        Operator::Plus => ring.add(f, g),
        Operator::Minus => ring.sub(f, g),
        _ => ring.reduce(ring.kernel().mul(f, g, watch)?),
    }))
}

impl Element {
    pub(crate) fn negated(&self) -> Element {
        self.ring.normal(self.ring.neg(&self.polynomial))
    }

    /// Division by a scalar, or by a unit of a quotient ring, stays in the ring.
    /// Any other goes to the field of fractions.
    pub(crate) fn divide(&self, divisor: &Element, watch: &Watch) -> Result<Element> {
        let (ring, f, g) = self.beside(divisor)?;
        if g.is_zero() {
            return Err(gbs_kernel::Error::DivisionByZero.into());
        }
        let (numerator, denominator) = (ring.element(f), ring.element(g));
        if ring.keeps_division(&denominator.polynomial, &divisor.ring, watch)? {
            return on_elements(Operator::Times, &numerator, &denominator.inverse(watch)?, watch);
        }
        let field = Ring::fractions(&ring, watch)?;
        numerator.promote(&field)?.divide(&denominator.promote(&field)?, watch)
    }

    pub(crate) fn inverse(&self, watch: &Watch) -> Result<Element> {
        let ring = &self.ring;
        match ring.relation_ideal().inverse_of(&self.polynomial, watch)? {
            Some(inverse) => Ok(ring.element(inverse)),
            None if self.is_zero() => Err(gbs_kernel::Error::DivisionByZero.into()),
            None => Err(error!("{} has no inverse in {}", self.brief(), ring.described())
                .hint_if_any(ring.relations().is_none().then_some("for a rational function, write 1/f"))),
        }
    }

    pub(crate) fn power(&self, exponent: &Integer, watch: &Watch) -> Result<Element> {
        if exponent.is_negative() {
            return self.inverse(watch)?.power(&-exponent, watch);
        }
        Ok(self.ring.element(self.ring.graded().power(&self.polynomial, exponent, watch)?))
    }
}

pub(crate) fn from_digits(digits: &str, radix: u32) -> Result<Integer> {
    Integer::from_digits(digits, radix, &must_stop)
        .ok_or_else(|| error!("these are not the digits of a number in base {radix}"))
}
