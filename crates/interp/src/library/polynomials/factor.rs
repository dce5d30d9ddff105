//! Factors, gcds and primality, of numbers and of polynomials.

use gbs_kernel::ideal::{Common, FactorialRing};

use super::warnings::warn_of_fractions;
use crate::prelude::*;

fn factor_integer(n: &Integer, watch: &Watch) -> Result<Expression> {
    let primes = if n.is_zero() { vec![(Integer::ZERO, 1)] } else { factor::factor_integer(n, watch)? };
    let product = Expression::product(primes.into_iter().map(|(prime, exponent)| (prime.into(), exponent)));
    Ok(if n.is_negative() { Expression::minus(product) } else { product })
}

fn factorial(ring: &Ring, what: &str, watch: &Watch) -> Result<FactorialRing> {
    FactorialRing::new(&ring.relation_ideal(), watch)?.ok_or_else(|| {
        error!("{what} needs unique factorisation, which a quotient ring may lack";
            hint: "`lift(f, ambient R)` takes an element of R to the ring without these relations")
    })
}

fn factor_element(f: &Element, watch: &Watch) -> Result<Expression> {
    if let Some((numerator, denominator)) = f.as_fraction() {
        return Ok(Expression::divide(factor_element(&numerator, watch)?, factor_element(&denominator, watch)?));
    }
    let factors = factorial(&f.ring, "factoring", watch)?.factors(&f.polynomial, watch)?.into_iter();
    Ok(Expression::product(factors.map(|(g, exponent)| (f.ring.element(g).into(), exponent.into()))))
}

fn of_integers(common: Common, a: &Integer, b: &Integer) -> gbs_kernel::Result<Integer> {
    abandonable(a.bits().max(b.bits()), [a, b], move |[a, b]| common.of_integers(a, b))
}

fn of_all(cx: &Interpreter, common: Common, elements: &[Element]) -> Result<Element> {
    let ((ring, all), watch) = (unify(elements)?, cx.watch());
    warn_of_fractions(cx, &ring);
    let mut numbers = polled(&all).filter_map(|f| f.leading_coefficient().to_rational());
    if let Some(first) = numbers.next().filter(|_| ring.is_numbers()) {
        let of_two = |a, b| Common::of_rationals(&a, &b, &|a, b| of_integers(common, a, b));
        return Ok(ring.constant(numbers.try_fold(first, of_two)?.into()));
    }
    let what = if common == Common::Divisor { "a gcd" } else { "an lcm" };
    Ok(ring.element(common.of_polynomials(&factorial(&ring, what, watch)?, &all, watch)?))
}

builtin! {
    /// The factorisation of a number into primes, or of a polynomial into irreducible ones and a last constant.
    /// It is a list of powers: `F#0#0` is the first factor, `F#0#1` its exponent, and `value F` multiplies out.
    /// A quotient ring must be a field, or polynomials over one. The monomial order plays no part, even a local one.
    ///
    /// > R = QQ[x,y]; factor(2*x^4 - 2*y^4)
    fn factor(cx, n: &Integer) -> Expression { factor_integer(n, cx.watch())? }
    fn factor(cx, q: &Rational) -> Expression {
        Expression::divide(factor_integer(q.numerator(), cx.watch())?, factor_integer(q.denominator(), cx.watch())?)
    }
    fn factor(cx, f: &Element) -> Expression { factor_element(f, cx.watch())? }

    /// The greatest common divisor. Over QQ it has coprime integer coefficients, and over other fields it is monic.
    ///
    /// > R = QQ[x,y]; gcd(x^3 - y^3, x^2 - y^2)
    fn gcd(_, a: &Integer, b: &Integer) -> Integer { of_integers(Common::Divisor, a, b)? }
    fn gcd(cx, L: Vec<Element>) -> Element { of_all(cx, Common::Divisor, &L)? }
    fn gcd(_, f: Element) -> Element { f }

    /// The least common multiple: for two polynomials, their product over their gcd.
    ///
    /// > R = QQ[x,y]; lcm(x^2*y, x*y^2)
    fn lcm(_, a: &Integer, b: &Integer) -> Integer { of_integers(Common::Multiple, a, b)? }
    fn lcm(cx, L: Vec<Element>) -> Element { of_all(cx, Common::Multiple, &L)? }
    fn lcm(_, f: Element) -> Element { f }
    fn lcm(cx, I: &Ideal) -> Element {
        let is_monomial = I.generators().iter().all(|f| f.len() <= 1) && I.ring().relations().is_none();
        ensure!(is_monomial, "the lcm of an ideal needs monomial generators in a polynomial ring";
            hint: "`lcm I_*` takes any generators");
        let monomials = I.ring().elements(&I.basis(cx.watch())?);
        of_all(cx, Common::Multiple, &[&[I.ring().one()], &monomials[..]].concat())?
    }

    /// `(d, r, s)`, where `d = r*f + s*g` is the gcd of two integers, or of two polynomials in one variable.
    ///
    /// > R = QQ[t]; gcdCoefficients(t^4 - 1, t^6 - 1)
    fn gcdCoefficients(_, a: &Integer, b: &Integer) -> (Integer, Integer, Integer) {
        abandonable(a.bits().max(b.bits()), [a, b], |[a, b]| a.extended_gcd(b))?
    }
    fn gcdCoefficients(cx, f: Element, g: Element) -> (Element, Element, Element) {
        let (ring, f, g) = f.beside(&g)?;
        warn_of_fractions(cx, &ring);
        factorial(&ring, "a gcd", cx.watch())?.extended_gcd(&f, &g, cx.watch())?.map(|part| ring.element(part)).into()
    }

    /// Whether an integer is prime, a polynomial irreducible, or an ideal prime. Above 2^81, a composite integer
    /// passes with probability below 2^-48.
    ///
    /// > R = QQ[x,y]; (isPrime 91, isPrime(x^2 + y^2), isPrime ideal(y - x^2))
    fn isPrime(cx, n: &Integer) -> bool { n.test_primality(cx.watch())? }
    fn isPrime(cx, f: &Element) -> bool {
        f.as_polynomial()?.ring.relation_ideal().is_prime_element(&f.polynomial, cx.watch())?
    }

    /// Whether an integer is probably prime. The test is that of `isPrime`.
    ///
    /// > isPseudoprime(2^127 - 1)
    fn isPseudoprime(cx, n: &Integer) -> bool { n.test_primality(cx.watch())? }
}
