//! Arithmetic in an extension field may fail at any step. Whatever was under way then returns the error, and nothing
//! wrong is kept.

use crate::factor::{self, AlgebraicField, FractionField};
use crate::field::{Domain, Scalar};
use crate::groebner::{self, Strategy, textbook};
use crate::ideal::{ColumnSpan, Ideal};
use crate::number::Random;
use crate::poly::{Matrix, MonomialOrder, Polynomial, Ring, monomial::MAX_EXPONENT};
use crate::solve::{self, Wanted};
use crate::{Error, Result, Watch};

/// A field, and an element outside its prime field.
type Field = (Domain, Scalar);

fn fractions(base: Domain, watch: &Watch) -> Field {
    let ring = Ring::new(base, MonomialOrder::grevlex(1));
    let domain = FractionField::domain(&ring, watch);
    let element = domain.downcast::<FractionField>().unwrap().element(&ring.variable(0));
    (domain, element)
}

/// Adjoins a root of x² + x + c for each constant.
fn with_roots(base: Domain, constants: &[Scalar], watch: &Watch) -> Field {
    let ring = Ring::new(base, MonomialOrder::grevlex(constants.len()));
    let variables = Vec::from_iter((0..constants.len()).map(|index| ring.variable(index)));
    let relation = |(x, c): (&Polynomial, &Scalar)| {
        ring.sum([ring.mul(x, x, watch).unwrap(), x.clone(), ring.constant(c.clone())])
    };
    let relations = Vec::from_iter(variables.iter().zip(constants).map(relation));
    let domain = AlgebraicField::domain(&ring, &relations, watch).unwrap();
    let element = domain.downcast::<AlgebraicField>().unwrap().element(&ring.sum(&variables)).unwrap();
    (domain, element)
}

fn circle(watch: &Watch) -> Field {
    let ring = Ring::new(Domain::Rationals, MonomialOrder::grevlex(2));
    let relation = ring.from_integer_terms(&[(1, &[2, 0]), (1, &[0, 2]), (-1, &[0, 0])]);
    let domain = FractionField::of_quotient(&ring, &[relation], watch).unwrap();
    let element = domain.downcast::<FractionField>().unwrap().element(&ring.variable(0));
    (domain, element)
}

fn tower((base, element): Field, watch: &Watch) -> Field {
    with_roots(base, &[element], watch)
}

fn two() -> Domain {
    Domain::modulo(&2.into()).unwrap()
}

/// Polynomials in x and y over a field, and an ideal that caches its basis.
struct Case {
    ring: Ring,
    f: Polynomial,
    g: Polynomial,
    product: Polynomial,
    /// In x alone, with two roots.
    quadratic: Polynomial,
    ideal: Ideal,
    matrix: Matrix,
    constants: Matrix,
}

impl Case {
    fn new((domain, a): Field, watch: &Watch) -> Self {
        let (b, one) = (domain.add(&a, &Scalar::ONE), Scalar::ONE);
        let ring = Ring::new(domain, MonomialOrder::grevlex(2));
        let f = ring.from_terms([([2, 0], a.clone()), ([0, 1], b.clone()), ([0, 0], one.clone())]);
        let g = ring.from_terms([([1, 1], b.clone()), ([1, 0], a.clone()), ([0, 0], one.clone())]);
        let linear = [&a, &b].map(|c| ring.add(&ring.variable(0), &ring.constant(c.clone())));
        Self {
            product: ring.mul(&f, &g, watch).unwrap(),
            quadratic: ring.product(&linear, watch).unwrap(),
            ideal: Ideal::new(&ring, vec![f.clone(), g.clone()]),
            matrix: Matrix::new(2, 2, vec![f.clone(), linear[0].clone(), linear[1].clone(), g.clone()]),
            constants: Matrix::new(2, 2, [&a, &b, &one, &a].map(|c| ring.constant(c.clone())).into()),
            ring,
            f,
            g,
        }
    }
}

type Computation = fn(&Case, &Watch) -> Result<String>;

/// Each computation with its own text, and with its result as text.
macro_rules! computations {
    (|$case:ident, $watch:ident| $($body:expr;)*) => {
        &[$((stringify!($body), |$case, #[allow(unused)] $watch| $body.map(|result| format!("{result:?}")))),*]
    };
}

const COMPUTATIONS: &[(&str, Computation)] = computations! { |c, watch|
    c.ring.mul(&c.product, &c.product, watch);
    c.ring.pow(&c.f, 3, watch);
    c.ring.monic(&c.product);
    c.ring.domain().pow(&c.f.leading_coefficient(), 5);
    c.ring.divide(&c.product, &[c.quadratic.clone(), c.g.clone()], watch);
    c.ring.exact_div(&c.product, &c.g, watch);
    c.ring.substitute(&c.product, &[c.ring.one(), c.ring.one()], watch);
    c.ring.homogenize(&c.product, 0, &[1, 0]);
    c.ring.resultant(&c.f, &c.product, 0, watch);
    c.ring.determinant(&c.matrix, watch);
    c.ring.matrix_product(&c.constants, &c.constants, watch);
    c.ring.reduced_row_echelon_form(&c.constants, watch);
    c.ring.bareiss(&c.matrix, &|entry| Ok(entry.is_zero()), watch);
    textbook::SPolynomial::new(&c.ring, &c.f, &c.product, watch).map(|s| s.value);
    long_division(c, watch);
    groebner::basis(&c.ring, c.ideal.generators(), Strategy::Buchberger, watch);
    c.ideal.normal_form(&c.quadratic, watch);
    c.ideal.eliminant(1, watch);
    c.ideal.quotient_by(&c.ring.variable(1), watch).map(|ideal| ideal.generators().to_vec());
    c.ideal.radical(watch).map(|ideal| ideal.generators().to_vec());
    ColumnSpan { matrix: &c.matrix, relations: &Ideal::zero(&c.ring) }.divide(&c.matrix.transpose(), watch);
    factor::gcd(&c.ring, &c.product, &c.f, watch);
    factor::extended_gcd(&c.ring, &c.quadratic, &c.matrix[(0, 1)], watch);
    factor::factor(&c.ring, &c.product, watch);
    solve::roots_in_field(&c.ring, &c.quadratic, watch);
};

fn long_division(case: &Case, watch: &Watch) -> Result<(Vec<Polynomial>, Polynomial)> {
    let mut division = textbook::Division::new(&case.ring, &case.product, case.ideal.generators())?;
    while division.step(watch)?.is_some() {}
    Ok(division.result())
}

/// The first checks, the last ones, and some between.
fn stopping_points(checks: u64) -> Vec<u64> {
    let mut random = Random::new(checks);
    let ends = (0..3).chain(checks.saturating_sub(10)..checks);
    let mut points = Vec::from_iter(ends.chain((0..12).map(|_| random.below(checks.max(1)))));
    points.sort_unstable();
    points.dedup();
    points
}

fn survives_stopping(field: fn(&Watch) -> Field) {
    let mut interruptions = 0;
    for is_shared in [true, false] {
        let own = Watch::default();
        let watch = if is_shared { own.clone() } else { Watch::default() };
        for (name, compute) in COMPUTATIONS {
            let case = Case::new(field(&own), &own);
            let (expected, checks) = own.counting_checks(|| compute(&case, &watch));
            for point in stopping_points(checks) {
                let case = Case::new(field(&own), &own);
                let outcome = own.stopping_after(point, || compute(&case, &watch));
                interruptions += usize::from(outcome == Err(Error::Interrupted));
                assert!(outcome == Err(Error::Interrupted) || outcome == expected, "{name} at {point}: {outcome:?}");
                own.reset();
                watch.reset();
                assert_eq!(compute(&case, &watch), expected, "{name} after stopping at {point}");
            }
        }
    }
    assert!(interruptions > 20 * COMPUTATIONS.len());
}

#[test]
fn fraction_fields_survive_stopping() {
    survives_stopping(|watch| fractions(Domain::Rationals, watch));
    survives_stopping(|watch| fractions(two(), watch));
}

#[test]
fn number_fields_survive_stopping() {
    survives_stopping(|watch| with_roots(Domain::Rationals, &[Scalar::ONE], watch));
    survives_stopping(|watch| with_roots(Domain::Rationals, &[1, 2].map(|c| Domain::Rationals.integer(c)), watch));
}

#[test]
fn towers_survive_stopping() {
    survives_stopping(|watch| tower(fractions(Domain::Rationals, watch), watch));
    survives_stopping(|watch| tower(with_roots(two(), &[Scalar::ONE], watch), watch));
}

#[test]
fn functions_on_a_variety_survive_stopping() {
    survives_stopping(circle);
}

#[test]
fn sorting_solutions_survives_stopping() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::lex(1)), Watch::default());
    let f = ring.from_integer_terms(&[(1, &[5]), (-3, &[1]), (1, &[0])]);
    let count =
        || solve::solve(&Ideal::new(&ring, vec![f.clone()]), Wanted::Complex, false, &watch).map(|all| all.len());
    watch.set_threads(1);
    let (expected, checks) = watch.counting_checks(count);
    assert_eq!(expected, Ok(5));
    for point in stopping_points(checks) {
        assert_eq!(watch.stopping_after(point, count), Err(Error::Interrupted), "at {point}");
        watch.reset();
    }
}

/// QQ(t) with the highest power of t.
fn brink(watch: &Watch) -> Field {
    let (domain, t) = fractions(Domain::Rationals, watch);
    let highest = domain.pow(&t, MAX_EXPONENT.into()).unwrap();
    (domain, highest)
}

#[test]
fn an_overflow_reaches_a_caller_with_another_watch() {
    let (own, watch) = (Watch::default(), Watch::default());
    let (domain, highest) = brink(&own);
    let ring = Ring::new(domain, MonomialOrder::lex(2));
    let f = ring.from_terms([([1, 0], Scalar::ONE), ([0, 1], highest)]);
    let (ideal, square) = (Ideal::new(&ring, vec![f.clone()]), ring.term(&[2, 0], Scalar::ONE));
    let overflowing = ideal.with([ring.add(&square, &ring.one())]);
    let attempts: [&dyn Fn() -> Result<()>; 4] = [
        &|| ring.mul(&f, &f, &watch).map(drop),
        &|| ring.divide(&square, ideal.generators(), &watch).map(drop),
        &|| ideal.normal_form(&square, &watch).map(drop),
        &|| overflowing.basis(&watch).map(drop),
    ];
    for attempt in attempts {
        assert_eq!(attempt(), Err(Error::ExponentOverflow));
        assert_eq!((own.take_failure(), watch.check()), (Some(Error::ExponentOverflow), Ok(())));
        assert_eq!(ideal.normal_form(&ring.variable(0), &watch), Ok(ring.sub(&ring.variable(0), &f)));
    }
    assert_eq!(overflowing.known_basis(), None);
}

#[test]
fn an_unfinished_element_fails_whatever_uses_it_later() {
    let watch = Watch::default();
    let (domain, highest) = brink(&watch);
    let unfinished = domain.mul(&highest, &highest);
    assert_eq!(watch.take_failure(), Some(Error::ExponentOverflow));
    assert_eq!(domain.inverse(&unfinished), Err(Error::ExponentOverflow));
    assert!(!domain.sub(&unfinished, &unfinished).is_zero());
    assert_eq!(watch.take_failure(), Some(Error::ExponentOverflow));
    domain.downcast::<FractionField>().unwrap().parts(&unfinished);
    assert_eq!(domain.check(), Err(Error::ExponentOverflow));
}

#[test]
#[allow(deprecated)]
fn the_released_catch_errors_still_catches() {
    let watch = Watch::default();
    let (domain, highest) = brink(&watch);
    assert_eq!(crate::catch_errors(|| domain.mul(&highest, &highest)), Err(Error::ExponentOverflow));
    assert_eq!(crate::catch_errors(|| Error::NotAField.unwind()), Err::<(), _>(Error::NotAField));
    assert_eq!(watch.check(), Ok(()));
    domain.mul(&highest, &highest);
    assert_eq!(watch.check(), Err(Error::ExponentOverflow));
}
