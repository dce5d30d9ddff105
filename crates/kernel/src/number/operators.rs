//! The arithmetic operators of [`Integer`] and [`Rational`], on values and references alike.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Shl, Shr, Sub, SubAssign};

use super::{Integer, Rational, backend};

macro_rules! operator {
    ($number:ty, $operator:ident $method:ident, $assign:ident $assign_method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl $operator<&$number> for &$number {
            type Output = $number;
            #[inline]
            fn $method(self, $b: &$number) -> $number {
                let $a = self;
                $body
            }
        }
        impl $operator<$number> for &$number {
            type Output = $number;
            #[inline]
            fn $method(self, other: $number) -> $number {
                self.$method(&other)
            }
        }
        impl<T: std::borrow::Borrow<$number>> $operator<T> for $number {
            type Output = $number;
            #[inline]
            fn $method(self, other: T) -> $number {
                (&self).$method(other.borrow())
            }
        }
        impl<T: std::borrow::Borrow<$number>> $assign<T> for $number {
            #[inline]
            fn $assign_method(&mut self, other: T) {
                *self = (&*self).$method(other.borrow());
            }
        }
    };
}

operator!(Integer, Add add, AddAssign add_assign, |a, b| a.combine(b, i64::checked_add, backend::add));
operator!(Integer, Sub sub, SubAssign sub_assign, |a, b| a.combine(b, i64::checked_sub, backend::sub));
operator!(Integer, Mul mul, MulAssign mul_assign, |a, b| a.combine(b, i64::checked_mul, backend::mul));
operator!(Rational, Add add, AddAssign add_assign, |a, b| a.plus(b));
operator!(Rational, Sub sub, SubAssign sub_assign, |a, b| a.plus(&-b));
operator!(Rational, Mul mul, MulAssign mul_assign, |a, b| a.times(b));

macro_rules! negation_and_folds {
    ($number:ty, |$a:ident| $negated:expr) => {
        impl Neg for &$number {
            type Output = $number;
            #[inline]
            fn neg(self) -> $number {
                let $a = self;
                $negated
            }
        }
        impl Neg for $number {
            type Output = $number;
            #[inline]
            fn neg(self) -> $number {
                -&self
            }
        }
        impl<T: std::borrow::Borrow<$number>> Sum<T> for $number {
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self::ZERO, Add::add)
            }
        }
        impl<T: std::borrow::Borrow<$number>> Product<T> for $number {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                factors.fold(Self::ONE, Mul::mul)
            }
        }
    };
}

negation_and_folds!(Integer, |a| &Integer::ZERO - a);
negation_and_folds!(Rational, |a| Rational::from_coprime(-a.numerator(), a.denominator().clone()));

impl Shl<usize> for &Integer {
    type Output = Integer;

    fn shl(self, bits: usize) -> Integer {
        Integer::from_big(self.with_big(|big| backend::shl(big, bits)))
    }
}

/// Rounds towards minus infinity.
impl Shr<usize> for &Integer {
    type Output = Integer;

    fn shr(self, bits: usize) -> Integer {
        match self.to_i64() {
            Some(small) => (small >> bits.min(63)).into(),
            None => Integer::from_big(self.with_big(|big| backend::shr(big, bits))),
        }
    }
}
