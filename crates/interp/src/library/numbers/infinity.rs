//! The arithmetic and order of `infinity`.

use crate::prelude::*;

impl Infinity {
    fn signed(self, negate: bool) -> Infinity {
        if (self == Infinity::Positive) != negate { Infinity::Positive } else { Infinity::Negative }
    }

    pub(crate) fn against_numbers(self) -> Ordering {
        if self == Infinity::Positive { Ordering::Greater } else { Ordering::Less }
    }

    fn times(self, factor: &Rational) -> Result<Infinity> {
        ensure!(!factor.is_zero(), "zero times infinity has no value");
        Ok(self.signed(factor.is_negative()))
    }
}

builtin! {
    fn "-"(_, a: &Infinity) -> Infinity { a.signed(true) }
    fn "+"(_, a: &Infinity, _n: Rational) -> Infinity { *a }
    fn "+"(_, _n: Rational, a: &Infinity) -> Infinity { *a }
    fn "+"(_, a: &Infinity, b: &Infinity) -> Infinity {
        if a == b { *a } else { bail!("infinity minus infinity has no value") }
    }
    fn "-"(cx, a: &Value, b: &Infinity) -> Value { cx.binary(Operator::Plus, a, &b.signed(true).into())? }
    fn "-"(_, a: &Infinity, _n: Rational) -> Infinity { *a }
    fn "*"(_, a: &Infinity, n: Rational) -> Infinity { a.times(&n)? }
    fn "*"(_, n: Rational, a: &Infinity) -> Infinity { a.times(&n)? }
    fn "*"(_, a: &Infinity, b: &Infinity) -> Infinity { a.signed(*b == Infinity::Negative) }
    fn "=="(_, a: &Infinity, b: &Infinity) -> bool { a == b }
    fn "=="(_, _a: &Infinity, _n: Rational) -> bool { false }
    fn "?"(_, a: &Infinity, b: &Infinity) -> Ordering { a.cmp(b) }
    fn "?"(_, a: &Infinity, _n: Element) -> Ordering { a.against_numbers() }
    fn "?"(_, _n: Element, a: &Infinity) -> Ordering { a.against_numbers().reverse() }
    fn abs(_, _a: &Infinity) -> Infinity { Infinity::Positive }

    /// Whether a number is finite.
    ///
    /// > isFinite infinity
    fn isFinite(_, _q: Rational) -> bool { true }
    fn isFinite(_, _a: &Infinity) -> bool { false }

    /// Whether a number is infinite.
    ///
    /// > isInfinite max {}
    fn isInfinite(_, _q: Rational) -> bool { false }
    fn isInfinite(_, _a: &Infinity) -> bool { true }
}
