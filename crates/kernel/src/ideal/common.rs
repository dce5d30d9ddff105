//! Greatest common divisors and least common multiples, as one operation.

use super::FactorialRing;
use crate::number::{Integer, Rational};
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// Which of the two is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Common {
    /// The greatest common divisor.
    Divisor,
    /// The least common multiple.
    Multiple,
}

impl Common {
    /// That of two integers, which is not negative.
    pub fn of_integers(self, a: &Integer, b: &Integer) -> Integer {
        if self == Self::Divisor { a.gcd(b) } else { a.lcm(b) }
    }

    /// That of the numerators over a common denominator, divided by it. Nearly all the time goes to `of_integers`,
    /// which does what [the method](Self::of_integers) does, and can stop the work by failing.
    pub fn of_rationals(
        a: &Rational,
        b: &Rational,
        of_integers: &dyn Fn(&Integer, &Integer) -> Result<Integer>,
    ) -> Result<Rational> {
        let top = of_integers(&(a.numerator() * b.denominator()), &(b.numerator() * a.denominator()))?;
        Rational::new(top, a.denominator() * b.denominator())
    }

    /// That of any number of polynomials.
    pub fn of_polynomials(self, ring: &FactorialRing, all: &[Polynomial], watch: &Watch) -> Result<Polynomial> {
        if self == Self::Divisor { ring.gcd(all, watch) } else { ring.lcm(all, watch) }
    }
}
