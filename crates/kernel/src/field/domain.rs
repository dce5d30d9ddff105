//! The coefficient rings, and their arithmetic on [`Scalar`]s.

use std::any::Any;
use std::fmt::Debug;
use std::sync::Arc;

use super::{Galois, PrimeField, Scalar};
use crate::number::{Integer, Random, Rational};
use crate::{Error, Result};

#[derive(Clone, Debug)]
pub enum Domain {
    Integers,
    Rationals,
    Prime(PrimeField),
    /// ZZ/p for a prime above 2^31.
    LargePrime(Integer),
    Extension(Arc<dyn Extension>),
}

/// A field built on QQ or ZZ/p. It writes the elements of that prime field as the prime field does.
///
/// A sum or product that cannot finish [fails](crate::Watch::fail) the field's watch, and returns a nonzero stand-in
/// that has no inverse. [`check`](Self::check) then returns the error.
pub trait Extension: Any + Debug + Send + Sync {
    fn prime_field(&self) -> &Domain;
    fn equals(&self, other: &dyn Extension) -> bool;
    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar;
    fn neg(&self, a: &Scalar) -> Scalar;
    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar;
    /// The argument is not zero.
    fn inverse(&self, a: &Scalar) -> Result<Scalar>;
    /// The cost of a product with this element, where 1 is a machine multiplication.
    fn cost(&self, a: &Scalar) -> u64;

    /// Fails if the watch of this field, or of one below it, has been stopped or has failed.
    fn check(&self) -> Result<()> {
        Ok(())
    }

    /// The number of elements, if finite. A field that gives one must give [`random`](Self::random) too.
    fn order(&self) -> Option<Integer> {
        None
    }

    /// The representation in machine words of one of this crate's small finite fields.
    #[doc(hidden)]
    fn words(&self) -> Option<&Galois> {
        None
    }

    /// In a finite field, a uniformly random element.
    fn random(&self, random: &mut Random) -> Scalar {
        self.prime_field().integer(random.word())
    }
}

impl PartialEq for Domain {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Integers, Self::Integers) | (Self::Rationals, Self::Rationals) => true,
            (Self::Prime(a), Self::Prime(b)) => a == b,
            (Self::LargePrime(a), Self::LargePrime(b)) => a == b,
            (Self::Extension(a), Self::Extension(b)) => Arc::ptr_eq(a, b) || a.equals(&**b),
            _ => false,
        }
    }
}

impl Eq for Domain {}

impl Domain {
    /// ZZ/p, or an error if the modulus is not prime.
    pub fn modulo(modulus: &Integer) -> Result<Self> {
        let small = modulus.to_i64().and_then(|small| u32::try_from(small).ok());
        match small.and_then(PrimeField::new) {
            Some(field) => Ok(Self::Prime(field)),
            None if modulus.is_prime() => Ok(Self::LargePrime(modulus.clone())),
            None => Err(Error::invalid(format!("{modulus} is not prime, so ZZ/{modulus} is not a field"))),
        }
    }

    /// The extension field behind this domain, if it is a `T`.
    pub fn downcast<T: Extension>(&self) -> Option<&T> {
        let Self::Extension(extension) = self else { return None };
        (&**extension as &dyn Any).downcast_ref()
    }

    /// A finite extension field whose elements each fit in a word.
    pub(crate) fn words(&self) -> Option<&Galois> {
        if let Self::Extension(extension) = self { extension.words() } else { None }
    }

    /// Fails if arithmetic here may have been left unfinished, as only that of an [`Extension`] can be.
    /// Operations that return a `Result` ask this themselves; ask it before using the result of any other.
    #[inline]
    pub fn check(&self) -> Result<()> {
        if let Self::Extension(extension) = self { extension.check() } else { Ok(()) }
    }

    /// The value, unless [`check`](Self::check) fails.
    #[inline]
    pub(crate) fn checked<T>(&self, value: T) -> Result<T> {
        self.check().map(|()| value)
    }

    pub fn is_field(&self) -> bool {
        !matches!(self, Self::Integers)
    }

    pub fn characteristic(&self) -> Integer {
        match self {
            Self::Integers | Self::Rationals => Integer::ZERO,
            Self::Prime(field) => field.prime().into(),
            Self::LargePrime(prime) => prime.clone(),
            Self::Extension(extension) => extension.prime_field().characteristic(),
        }
    }

    /// The numerator and any denominator of a number. A residue is the one nearest to zero.
    #[inline]
    pub fn as_fraction<'a>(&self, number: &'a Scalar) -> (Integer, Option<&'a Integer>) {
        match (self, number) {
            (Self::Prime(field), _) => (field.symmetric(number.residue()).into(), None),
            (Self::LargePrime(prime), Scalar::Integer(residue)) => (residue.symmetric_rem(prime), None),
            (_, Scalar::Fraction(fraction)) => (fraction.numerator().clone(), Some(fraction.denominator())),
            _ => (number.as_integer().cloned().unwrap_or_default(), None),
        }
    }

    /// An element of the prime field as a number; a residue is the one nearest to zero.
    pub fn as_number(&self, element: &Scalar) -> Option<Rational> {
        let characteristic = self.characteristic();
        match element.as_integer() {
            Some(residue) if !characteristic.is_zero() => Some(residue.symmetric_rem(&characteristic).into()),
            _ => element.to_rational(),
        }
    }

    /// The image of an integer.
    #[inline]
    pub fn integer(&self, integer: impl Into<Integer>) -> Scalar {
        self.image(integer.into())
    }

    fn image(&self, integer: Integer) -> Scalar {
        match self {
            Self::Integers | Self::Rationals => integer.into(),
            Self::Prime(field) => Scalar::from_residue(field.residue(&integer)),
            Self::LargePrime(prime) => integer.rem_euclid(prime).into(),
            Self::Extension(extension) => extension.prime_field().image(integer),
        }
    }

    /// The image of a rational number, if its denominator can be inverted.
    pub fn rational(&self, rational: &Rational) -> Result<Scalar> {
        match self {
            Self::Rationals => Ok(rational.clone().into()),
            _ => self.div(&self.image(rational.numerator().clone()), &self.image(rational.denominator().clone())),
        }
    }

    #[inline]
    pub fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match (self, a, b) {
            (Self::Prime(field), ..) => Scalar::from_residue(field.add(a.residue(), b.residue())),
            (_, Scalar::Integer(a), Scalar::Integer(b)) => self.image(a + b),
            (Self::Extension(extension), ..) => extension.add(a, b),
            _ => (fraction(a) + fraction(b)).into(),
        }
    }

    pub fn sub(&self, a: &Scalar, b: &Scalar) -> Scalar {
        self.add(a, &self.neg(b))
    }

    pub fn neg(&self, a: &Scalar) -> Scalar {
        match (self, a) {
            (Self::Prime(field), _) => Scalar::from_residue(field.neg(a.residue())),
            (_, Scalar::Integer(a)) => self.image(-a),
            (Self::Extension(extension), _) => extension.neg(a),
            _ => (-fraction(a)).into(),
        }
    }

    #[inline]
    pub fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match (self, a, b) {
            (Self::Prime(field), ..) => Scalar::from_residue(field.mul(a.residue(), b.residue())),
            _ if a.is_one() => b.clone(),
            _ if b.is_one() => a.clone(),
            (Self::LargePrime(prime), Scalar::Integer(a), Scalar::Integer(b)) => product_modulo(a, b, prime).into(),
            (_, Scalar::Integer(a), Scalar::Integer(b)) => self.image(a * b),
            (Self::Extension(extension), ..) => extension.mul(a, b),
            _ => (fraction(a) * fraction(b)).into(),
        }
    }

    /// `sum += a·b`.
    #[inline]
    pub fn add_mul(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar) {
        match (self, sum, a, b) {
            (Self::Integers | Self::Rationals, Scalar::Integer(sum), Scalar::Integer(a), Scalar::Integer(b)) => {
                sum.add_mul(a, b);
            }
            (Self::Prime(field), sum, ..) => {
                let product = u64::from(a.residue()) * u64::from(b.residue());
                *sum = Scalar::from_residue(field.reduce(product + u64::from(sum.residue())));
            }
            (_, sum, ..) if sum.is_zero() => *sum = self.mul(a, b),
            (_, sum, ..) => *sum = self.add(sum, &self.mul(a, b)),
        }
    }

    pub fn inverse(&self, a: &Scalar) -> Result<Scalar> {
        match self {
            _ if a.is_zero() => Err(Error::DivisionByZero),
            _ if a.is_one() => Ok(Scalar::ONE),
            Self::Integers => self.div(&Scalar::ONE, a),
            Self::Rationals => Ok(fraction(a).inverse()?.into()),
            Self::Prime(field) => Ok(Scalar::from_residue(field.inverse(a.residue()))),
            Self::LargePrime(prime) => {
                a.as_integer().and_then(|a| a.inverse_mod(prime)).map(Scalar::from).ok_or(Error::DivisionByZero)
            }
            Self::Extension(extension) => extension.inverse(a),
        }
    }

    /// Over ZZ, an error unless the division is exact.
    pub fn div(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        match (self, a, b) {
            (Self::Integers, Scalar::Integer(a), Scalar::Integer(b)) if !b.is_zero() => match a.div_rem_euclid(b) {
                (quotient, remainder) if remainder.is_zero() => Ok(quotient.into()),
                _ => Err(Error::invalid(format!("{a}/{b} is not an integer"))),
            },
            _ => self.checked(self.mul(a, &self.inverse(b)?)),
        }
    }

    pub fn pow(&self, base: &Scalar, exponent: u64) -> Result<Scalar> {
        match (self, base) {
            (Self::Prime(field), _) => Ok(Scalar::from_residue(field.pow(base.residue(), exponent))),
            (Self::Integers | Self::Rationals, Scalar::Integer(base)) => Ok(base.checked_pow(exponent)?.into()),
            (Self::Rationals, _) => Ok(fraction(base).pow(exponent.try_into().unwrap_or(i64::MAX))?.into()),
            (Self::Extension(extension), Scalar::Integer(_) | Scalar::Fraction(_)) => {
                extension.prime_field().pow(base, exponent)
            }
            _ => self.checked((0..64 - exponent.leading_zeros()).rev().fold(Scalar::ONE, |power, bit| {
                let square = self.mul(&power, &power);
                if exponent >> bit & 1 == 1 { self.mul(&square, base) } else { square }
            })),
        }
    }
}

/// Words need no allocation.
fn product_modulo(a: &Integer, b: &Integer, prime: &Integer) -> Integer {
    match [a, b, prime].map(|integer| integer.to_i64().map(i128::from)) {
        [Some(a), Some(b), Some(prime)] => ((a * b).rem_euclid(prime) as i64).into(),
        _ => (a * b).rem_euclid(prime),
    }
}

fn fraction(scalar: &Scalar) -> Rational {
    scalar.to_rational().expect("an element of QQ")
}
