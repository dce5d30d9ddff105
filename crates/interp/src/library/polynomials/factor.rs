//! Factors, gcds and primality, of numbers and of polynomials.

use gbs_kernel::field::{Domain, Scalar};
use gbs_kernel::ideal::OverField;
use gbs_kernel::{Watch, factor, poly};

use super::terms::warn_of_fractions;
use crate::host::abandonable;
use crate::prelude::*;
use crate::value::Expression;

fn factor_integer(n: &Integer, watch: &Watch) -> Result<Expression> {
    let primes = if n.is_zero() { vec![(Integer::ZERO, 1)] } else { factor::factor_integer(n, watch)? };
    let product = Expression::product(primes.into_iter().map(|(prime, exponent)| (prime.into(), exponent)));
    Ok(if n.is_negative() { Expression::minus(product) } else { product })
}

/// A ring that factors uniquely, as the kernel is to see it.
struct Factorial<'a> {
    ring: &'a Ring,
    /// For a quotient ring, the field that its relations define.
    over_field: Option<OverField>,
}

impl Factorial<'_> {
    fn new<'a>(ring: &'a Ring, what: &str, watch: &Watch) -> Result<Factorial<'a>> {
        let Some(relations) = ring.relations() else { return Ok(Factorial { ring, over_field: None }) };
        let over_field = relations.over_field(watch)?.ok_or_else(|| {
            Error::new(format!("{what} needs unique factorisation, which a quotient ring may lack"))
                .hint("`lift(f, ambient R)` takes an element of R to the ring without these relations")
        })?;
        Ok(Factorial { ring, over_field: Some(over_field) })
    }

    fn kernel(&self) -> &poly::Ring {
        self.over_field.as_ref().map_or(self.ring.kernel(), OverField::ring)
    }

    fn read(&self, f: &Polynomial) -> Result<Polynomial> {
        Ok(self.over_field.as_ref().map_or_else(|| Ok(f.clone()), |field| field.read(f))?)
    }

    fn write(&self, f: Polynomial) -> Element {
        self.ring.element(self.over_field.as_ref().map(|field| field.write(&f)).unwrap_or(f))
    }
}

fn factor_element(f: &Element, watch: &Watch) -> Result<Expression> {
    if let Some((numerator, denominator)) = f.as_fraction() {
        return Ok(Expression::divide(factor_element(&numerator, watch)?, factor_element(&denominator, watch)?));
    }
    let ring = Factorial::new(&f.ring, "factoring", watch)?;
    let found = factor::factor(ring.kernel(), &ring.read(&f.polynomial)?, watch)?;
    let constant = (!found.constant.is_one()).then(|| (ring.kernel().constant(found.constant), 1));
    let factors = found.factors.into_iter().chain(constant);
    Ok(Expression::product(factors.map(|(g, exponent)| (ring.write(g).into(), exponent.into()))))
}

#[derive(Clone, Copy)]
enum Common {
    Divisor,
    Multiple,
}

impl Common {
    fn of_integers(self, a: &Integer, b: &Integer) -> gbs_kernel::Result<Integer> {
        abandonable(a.bits().max(b.bits()), [a, b], move |[a, b]| match self {
            Common::Divisor => a.gcd(b),
            Common::Multiple => a.lcm(b),
        })
    }

    fn of_pair(self, ring: &Factorial, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let numbers = [f, g].map(|f| f.leading_coefficient().to_rational().filter(|_| ring.ring.is_numbers()));
        if let [Some(a), Some(b)] = numbers {
            let top = self.of_integers(&(a.numerator() * b.denominator()), &(b.numerator() * a.denominator()))?;
            return Ok(ring.kernel().constant(Rational::new(top, a.denominator() * b.denominator())?.into()));
        }
        Ok(match self {
            Common::Divisor => factor::gcd(ring.kernel(), f, g, watch)?,
            Common::Multiple => factor::lcm(ring.kernel(), f, g, watch)?,
        })
    }

    fn of_all(self, elements: &[Element], cx: &Interpreter) -> Result<Element> {
        if elements.is_empty() {
            return Ok(Ring::integers().constant(if let Common::Divisor = self { Scalar::ZERO } else { Scalar::ONE }));
        }
        let (ring, polynomials) = unify(elements)?;
        warn_of_fractions(cx, &ring);
        let ring = Factorial::new(&ring, if let Common::Divisor = self { "a gcd" } else { "an lcm" }, cx.watch())?;
        let mut common = ring.read(&polynomials[0])?;
        for f in &polynomials[1..] {
            cx.watch().check()?;
            common = self.of_pair(&ring, &common, &ring.read(f)?, cx.watch())?;
        }
        Ok(ring.write(common))
    }
}

/// Whether the element generates a prime ideal, as zero does.
fn is_prime(f: &Element, watch: &Watch) -> Result<bool> {
    if f.as_polynomial()?.ring.relations().is_some() || !f.ring.kernel().order().is_well_order() {
        return Ok(Ideal::new(&f.ring, vec![f.polynomial.clone()]).kernel().is_prime(watch)?);
    }
    let found = factor::factor(f.ring.kernel(), &f.polynomial, watch)?;
    let content = found.constant.as_integer().filter(|_| *f.ring.domain() == Domain::Integers).map(Integer::abs);
    Ok(match found.factors[..] {
        [] => f.is_zero() || content.map_or(Ok(false), |content| content.test_primality(watch))?,
        [(_, 1)] => content.is_none_or(|content| content.is_one()),
        _ => false,
    })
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
    fn gcd(_, a: &Integer, b: &Integer) -> Integer { Common::Divisor.of_integers(a, b)? }
    fn gcd(cx, L: Vec<Element>) -> Element { Common::Divisor.of_all(&L, cx)? }
    fn gcd(_, f: Element) -> Element { f }

    /// The least common multiple: for two polynomials, their product over their gcd.
    ///
    /// > R = QQ[x,y]; lcm(x^2*y, x*y^2)
    fn lcm(_, a: &Integer, b: &Integer) -> Integer { Common::Multiple.of_integers(a, b)? }
    fn lcm(cx, L: Vec<Element>) -> Element { Common::Multiple.of_all(&L, cx)? }
    fn lcm(_, f: Element) -> Element { f }
    fn lcm(cx, I: &Ideal) -> Element {
        if I.generators().iter().any(|f| f.len() > 1) || I.ring().relations().is_some() {
            return Err(
                Error::new("the lcm of an ideal needs monomial generators in a polynomial ring").hint("`lcm I_*` takes any generators")
            );
        }
        let monomials = I.ring().elements(&I.basis(cx.watch())?);
        Common::Multiple.of_all(&[&[I.ring().one()], &monomials[..]].concat(), cx)?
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
        let ring = Factorial::new(&ring, "a gcd", cx.watch())?;
        let (f, g) = (ring.read(&f)?, ring.read(&g)?);
        let parts = match () {
            () if f.is_zero() => [g, Polynomial::ZERO, ring.kernel().one()],
            () if g.is_zero() => [f, ring.kernel().one(), Polynomial::ZERO],
            () => factor::extended_gcd(ring.kernel(), &f, &g, cx.watch())?,
        };
        parts.map(|part| ring.write(part)).into()
    }

    /// Whether an integer is prime, a polynomial irreducible, or an ideal prime. Above 2^81, a composite integer
    /// passes with probability below 2^-48.
    ///
    /// > R = QQ[x,y]; (isPrime 91, isPrime(x^2 + y^2), isPrime ideal(y - x^2))
    fn isPrime(cx, n: &Integer) -> bool { n.test_primality(cx.watch())? }
    fn isPrime(cx, f: &Element) -> bool { is_prime(f, cx.watch())? }

    /// Whether an integer is probably prime. The test is that of `isPrime`.
    ///
    /// > isPseudoprime(2^127 - 1)
    fn isPseudoprime(cx, n: &Integer) -> bool { n.test_primality(cx.watch())? }
}
