//! Integers, rational numbers and truth values.

use gbs_kernel::number::combinatorics;

use crate::algebra::{from_digits, on_rationals, rational_power};
use crate::prelude::*;

/// As in Macaulay2, division by zero leaves everything as the remainder.
fn divide(a: &Integer, b: &Integer) -> Result<(Integer, Integer)> {
    if b.is_zero() {
        return Ok((Integer::ZERO, a.clone()));
    }
    Ok(abandonable(a.bits(), [a, b], |[a, b]| a.div_rem_euclid(b))?)
}

/// A product at which the work can be stopped.
fn multiply(cx: &Interpreter, a: &Integer, b: &Integer) -> gbs_kernel::Result<Integer> {
    cx.watch().check()?;
    abandonable(a.bits(), [a, b], |[a, b]| a * b)
}

pub(crate) fn binomial(cx: &Interpreter, n: &Integer, k: &Integer) -> Result<Integer> {
    let [above, below] = combinatorics::binomial_fraction(n, k, &|a, b| multiply(cx, a, b))?;
    Ok(divide(&above, &below)?.0)
}

/// Halves go up.
fn nearest(q: &Rational) -> Result<Integer> {
    Ok(divide(&((q.numerator() << 1) + q.denominator()), &(q.denominator() << 1))?.0)
}

fn radix(base: u32) -> Result<u32> {
    if (2..=36).contains(&base) { Ok(base) } else { bail!("the base must be from 2 to 36") }
}

builtin! {
    fn "-"(_, n: &Integer) -> Integer { -n }
    fn "-"(_, q: &Rational) -> Rational { -q }
    fn "+"(_, f: Element) -> Element { f }
    fn "//"(_, a: &Integer, b: &Integer) -> Integer { divide(a, b)?.0 }
    fn "%"(_, a: &Integer, b: &Integer) -> Integer { divide(a, b)?.1 }
    fn "//"(_, a: Rational, b: Rational) -> Rational {
        if b.is_zero() { b } else { on_rationals(Operator::Divide, &a, &b)? }
    }
    fn "%"(_, a: Rational, b: Rational) -> Rational { if b.is_zero() { a } else { Rational::ZERO } }
    fn "!"(cx, n: &Integer) -> Integer {
        ensure!(!n.is_negative(), "a negative number has no factorial");
        combinatorics::falling_factorial(n, n.to_i64().map_or(u64::MAX, |n| n as u64), &|a, b| multiply(cx, a, b))?
    }
    fn "&"(_, a: &Integer, b: &Integer) -> Integer { a.bitwise(b, |a, b| a & b) }
    fn "|"(_, a: &Integer, b: &Integer) -> Integer { a.bitwise(b, |a, b| a | b) }
    fn "^^"(_, a: &Integer, b: &Integer) -> Integer { a.bitwise(b, |a, b| a ^ b) }
    fn "<<"(_, n: &Integer, places: i64) -> Integer { n.shifted(places)? }
    fn ">>"(_, n: &Integer, places: i64) -> Integer { n.shifted(places.saturating_neg())? }
    fn "~"(_, n: &Integer) -> Integer { -n - Integer::ONE }
    fn "not"(_, p: bool) -> bool { !p }
    fn "xor"(_, p: bool, q: bool) -> bool { p != q }

    /// The absolute value.
    ///
    /// > abs(-3/4)
    fn abs(_, n: &Integer) -> Integer { n.abs() }
    fn abs(_, q: &Rational) -> Rational { q.abs() }

    /// 1, 0 or -1, as a number is positive, zero or negative.
    ///
    /// > sign(-7)
    fn sign(_, q: Rational) -> i32 { q.numerator().signum() }

    /// The greatest integer that is not above a number.
    ///
    /// > floor(7/2)
    fn floor(_, q: Rational) -> Integer { q.floor() }

    /// The least integer that is not below a number.
    ///
    /// > ceiling(7/2)
    fn ceiling(_, q: Rational) -> Integer { q.ceiling() }

    /// The nearest integer, or the nearest number with so many decimal places. Halves go up.
    ///
    /// > round(8/3)
    fn round(_, q: Rational) -> Integer { nearest(&q)? }
    fn round(_, places: i64, q: Rational) -> Rational {
        let scale = rational_power(&10.into(), places)?;
        on_rationals(Operator::Divide, &nearest(&on_rationals(Operator::Times, &q, &scale)?)?.into(), &scale)?
    }

    /// The numerator of a rational number or function, in lowest terms.
    ///
    /// > numerator(6/4)
    fn numerator(_, q: Rational) -> Integer { q.numerator().clone() }

    /// The denominator of a rational number or function, in lowest terms.
    ///
    /// > denominator(6/4)
    fn denominator(_, q: Rational) -> Integer { q.denominator().clone() }

    /// Whether an integer is even.
    ///
    /// > select(1..6, even)
    fn even(_, n: &Integer) -> bool { n.rem_u32(2) == 0 }

    /// Whether an integer is odd.
    ///
    /// > select(1..6, odd)
    fn odd(_, n: &Integer) -> bool { n.rem_u32(2) == 1 }

    /// The binomial coefficient. Its top may be a polynomial.
    ///
    /// > binomial(10, 3)
    fn binomial(cx, n: &Integer, k: &Integer) -> Integer { binomial(cx, n, k)? }
    fn binomial(cx, f: Except<Element, &Integer>, k: i64) -> Value {
        if !f.polynomial.is_constant() && f.ring.relations().is_none() {
            // The product has k terms or more, and over QQ each has about k digits.
            let bytes_per_term = if f.ring.domain().characteristic().is_zero() { k.max(0) as f64 } else { 8.0 };
            cx.watch().afford(k as f64 * bytes_per_term, "this binomial coefficient")?;
        }
        let (f, mut product) = (Value::from(f.value), Value::from(i64::from(k >= 0)));
        for i in 0..k {
            cx.watch().check()?;
            let factor = cx.binary(Operator::Minus, &f, &i.into())?;
            let factor = cx.binary(Operator::Divide, &factor, &(i + 1).into())?;
            product = cx.binary(Operator::Times, &product, &factor)?;
        }
        product
    }

    /// The quotient and the remainder together, as `//` and `%` give them.
    ///
    /// > quotientRemainder(17, 5)
    fn quotientRemainder(_, a: &Integer, b: &Integer) -> (Integer, Integer) { divide(a, b)? }

    /// A power modulo n, without the power itself being formed.
    ///
    /// > powermod(2, 10^20, 1009)
    fn powermod(_, a: &Integer, e: &Integer, n: &Integer) -> Integer {
        if n.is_zero() {
            return Err(gbs_kernel::Error::DivisionByZero.into());
        }
        let work = n.bits().saturating_mul(e.bits() / 16 + 1);
        let power = abandonable(work, [a, e, &n.abs()], |[a, e, n]| {
            let base = if e.is_negative() { a.inverse_mod(n)? } else { a.clone() };
            Some(base.pow_mod(&e.abs(), n))
        })?;
        power.ok_or_else(|| error!("{a} has no inverse modulo {n}"))?
    }

    /// An integer as an element of ZZ/p.
    ///
    /// > mod(10, 7)
    fn "mod"(cx, a: Integer, p: &Integer) -> Element {
        let field = cx.prime_field(p)?;
        field.constant(field.domain().integer(a))
    }

    /// `+` as a function.
    ///
    /// > fold(plus, {1, 2, 3})
    fn plus(cx, terms: &Value) -> Value { cx.add_all(terms.as_arguments())? }

    /// `*` as a function.
    ///
    /// > apply({1, 2}, {3, 4}, times)
    fn times(cx, factors: &Value) -> Value { cx.multiply_all(factors.as_arguments())? }

    /// Negation as a function.
    ///
    /// > apply({1, 2}, minus)
    fn minus(cx, a: &Value) -> Value { cx.unary(Operator::Minus, a)? }

    /// Subtraction as a function.
    ///
    /// > apply({5, 7}, {1, 2}, difference)
    fn difference(cx, a: &Value, b: &Value) -> Value { cx.binary(Operator::Minus, a, b)? }

    /// `^` as a function.
    ///
    /// > apply({2, 3}, {3, 2}, power)
    fn power(cx, a: &Value, b: &Value) -> Value { cx.binary(Operator::Power, a, b)? }

    /// Whether a value equals zero.
    ///
    /// > select({0, 1, 0/2}, zero)
    fn zero(cx, x: &Value) -> bool { cx.equal(x, &0.into())? }

    /// The digits of an integer in a base up to 36, or the integer with those digits.
    ///
    /// > (changeBase(255, 2), changeBase("ff", 16))
    fn changeBase(cx, n: &Integer, base: u32) -> String { n.to_digits(base, cx.watch())? }
    fn changeBase(cx, digits: &str, old: u32, new: u32) -> String {
        from_digits(digits, radix(old)?)?.to_digits(new, cx.watch())?
    }
    fn changeBase(_, digits: &str, base: u32) -> Integer { from_digits(digits, radix(base)?)? }

    /// The least prime that is not below a number.
    ///
    /// > nextPrime 100
    fn nextPrime(cx, q: Rational) -> Integer { q.ceiling().next_prime(cx.watch())? }
}
