//! Seeded properties of gcds, factors and fields, in every kind of domain.

mod unlucky;

use super::dense::Univariate;
use super::*;
use crate::Watch;
use crate::field::{Domain, Field, Integers, Scalar};
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Polynomial, Ring};

pub(crate) fn prime(p: i64) -> Domain {
    Domain::modulo(&p.into()).unwrap()
}

fn line(domain: Domain) -> Ring {
    Ring::new(domain, MonomialOrder::lex(1))
}

pub(crate) fn galois(p: i64, degree: u32) -> Domain {
    let (ring, watch) = (line(prime(p)), Watch::default());
    AlgebraicField::domain(&ring, &[AlgebraicField::galois_modulus(&ring, degree, &watch).unwrap()], &watch).unwrap()
}

/// QQ(√2, √3).
fn biquadratic() -> Domain {
    let ring = Ring::new(Domain::Rationals, MonomialOrder::grevlex(2));
    let relations = [(&[2, 0], -2), (&[0, 2], -3)].map(|(m, c)| ring.from_integer_terms(&[(1, m), (c, &[0, 0])]));
    AlgebraicField::domain(&ring, &relations, &Watch::default()).unwrap()
}

pub(crate) fn fractions(domain: Domain, variables: usize) -> Domain {
    FractionField::domain(&Ring::new(domain, MonomialOrder::grevlex(variables)), &Watch::default())
}

/// Each domain, with the number of cases that it is quick enough for.
pub(crate) fn domains() -> Vec<(Domain, u64)> {
    let quick = [Domain::Integers, Domain::Rationals, prime(2), prime(3), prime(7), prime(32003), prime(2147483647)];
    let slow = [prime((1 << 61) - 1), galois(2, 2), galois(3, 2), galois(3, 12), galois(2, 20), biquadratic()];
    let towers = [fractions(Domain::Rationals, 1), fractions(prime(2), 1)];
    quick.into_iter().map(|d| (d, 60)).chain(slow.into_iter().chain(towers).map(|d| (d, 4))).collect()
}

pub(crate) fn random_scalar(domain: &Domain, random: &mut Random) -> Scalar {
    if let Some(field) = domain.downcast::<FractionField>() {
        let [top, bottom] = [2, 1].map(|terms| random_polynomial(field.ring(), terms, 1, random));
        return field.fraction(&top, &bottom).unwrap();
    }
    let bits = if random.below(8) == 0 { 70 } else { 3 };
    domain.downcast::<AlgebraicField>().map(|field| field.random(random)).unwrap_or_else(|| domain.random(random, bits))
}

/// Never zero. Unlike those of a sampler, its coefficients leave the prime field and may be long.
pub(crate) fn random_polynomial(ring: &Ring, terms: usize, degree: u64, random: &mut Random) -> Polynomial {
    let mut term = |_| {
        let monomial: Vec<u32> = (0..ring.variables()).map(|_| random.below(degree + 1) as u32).collect();
        (monomial, random_scalar(ring.domain(), random))
    };
    Some(ring.from_terms((0..terms).map(&mut term))).filter(|f| !f.is_zero()).unwrap_or_else(|| ring.one())
}

fn for_random_triples(check: impl Fn(&Ring, [Polynomial; 3], &Watch)) {
    for (domain, cases) in domains() {
        for seed in 0..cases {
            let (mut random, watch) = (Random::new(seed), Watch::default());
            let ring = Ring::new(domain.clone(), MonomialOrder::grevlex(1 + seed as usize % 4));
            let (terms, degree) = if cases < 10 { (3, 1 + seed % 2) } else { (2 + seed as usize % 5, 1 + seed % 3) };
            check(&ring, [(); 3].map(|()| random_polynomial(&ring, terms, degree, &mut random)), &watch);
        }
    }
}

#[test]
fn a_planted_divisor_multiplies_the_gcd() {
    for_random_triples(|ring, [a, b, c], watch| {
        let mul = |f: &Polynomial, g: &Polynomial| ring.mul(f, g, watch).unwrap();
        let expected = mul(&gcd(ring, &a, &b, watch).unwrap(), &c);
        let found = gcd(ring, &mul(&a, &c), &mul(&b, &c), watch).unwrap();
        assert_eq!(ring.primitive(&found), ring.primitive(&expected), "{a:?} {b:?} {c:?} over {:?}", ring.domain());
    });
}

#[test]
fn the_factors_of_a_product_are_those_of_its_parts() {
    for_random_triples(|ring, [a, b, c], watch| {
        let listed = |f: &Polynomial| -> Vec<Polynomial> {
            let factors = factor(ring, f, watch).unwrap().factors;
            factors.into_iter().flat_map(|(g, power)| std::iter::repeat_n(g, power as usize)).collect()
        };
        let parts = [&a, &b, &c, &a];
        let mut found = listed(&ring.product(parts, watch).unwrap());
        for g in parts.into_iter().flat_map(listed) {
            found.swap_remove(found.iter().position(|f| *f == g).expect("a planted factor"));
        }
        assert_eq!(found, []);
    });
}

#[test]
fn fields_obey_the_laws() {
    let towers = [fractions(Domain::Rationals, 2), fractions(prime(5), 2), fractions(biquadratic(), 1)];
    for field in domains().into_iter().skip(1).map(|(domain, _)| domain).chain(towers) {
        let mut random = Random::new(1);
        for _ in 0..10 {
            let [a, b, c] = [(); 3].map(|()| random_scalar(&field, &mut random));
            assert_eq!(field.mul(&field.add(&a, &b), &c), field.add(&field.mul(&a, &c), &field.mul(&c, &b)));
            assert_eq!(field.sub(&field.add(&a, &b), &a), b);
            assert!(a.is_zero() || field.div(&field.mul(&b, &a), &a) == Ok(b));
        }
    }
}

fn degrees_of_factors(f: &[Integer]) -> Vec<usize> {
    let mut degrees: Vec<usize> =
        univariate::integer_factors(f, &Watch::default()).unwrap().iter().map(|g| g.len() - 1).collect();
    degrees.sort_unstable();
    degrees
}

/// The minimal polynomial of a sum of square roots, which has only linear and quadratic factors modulo any prime.
fn swinnerton_dyer(radicands: &[i64]) -> Vec<Integer> {
    let watch = Watch::default();
    let ring = Univariate::new(&Integers, &watch);
    radicands.iter().fold(ring.variable(), |f, &radicand| {
        // f(x + √r) = even + √r·odd.
        let (mut even, mut odd) = (Vec::new(), Vec::new());
        for coefficient in f.chunks(1).rev() {
            let raised = ring.add(&ring.mul(&even, &ring.variable()), &ring.scale(&odd, &radicand.into()));
            (even, odd) = (ring.add(&raised, coefficient), ring.add(&ring.mul(&odd, &ring.variable()), &even));
        }
        ring.sub(&ring.mul(&even, &even), &ring.scale(&ring.mul(&odd, &odd), &radicand.into()))
    })
}

#[test]
fn many_modular_factors_are_recombined() {
    let watch = Watch::default();
    let ring = Univariate::new(&Integers, &watch);
    assert_eq!(degrees_of_factors(&swinnerton_dyer(&[2, 3, 5, 7, 11, 13])), [64]);
    let parts = [&[2, 3, 5, 7, 11][..], &[-1, 2, 17, 19], &[3, 5, 7], &[6]].map(swinnerton_dyer);
    let linear = vec![Integer::from(3).pow(90), Integer::from(7).pow(40)];
    assert_eq!(degrees_of_factors(&ring.mul(&ring.product(&parts), &linear)), [1, 2, 8, 16, 32]);
}

#[test]
fn long_random_factors_are_found() {
    let (watch, mut random) = (Watch::default(), Random::new(2));
    for domain in [Domain::Integers, prime(2), prime(2147483647)] {
        let ring = line(domain);
        let parts = [150, 151, 90].map(|degree| random_polynomial(&ring, 2 * degree as usize, degree, &mut random));
        let count =
            |f: &Polynomial| factor(&ring, f, &watch).unwrap().factors.iter().map(|(_, power)| power).sum::<u32>();
        assert_eq!(count(&ring.product(&parts, &watch).unwrap()), parts.iter().map(count).sum::<u32>());
    }
}

#[test]
fn both_methods_find_the_same_factors_over_two_elements() {
    let (watch, mut random, field) = (Watch::default(), Random::new(4), crate::field::PrimeField::new(2).unwrap());
    let (ring, dense) = (line(prime(2)), Univariate::new(&field, &watch));
    let many = ring.from_integer_terms(&[(1, &[256]), (1, &[1])]);
    for f in [1, 2, 5, 62, 63, 64, 65, 127, 128, 300]
        .map(|degree| random_polynomial(&ring, 999, degree, &mut random))
        .into_iter()
        .chain([many])
    {
        let f = squarefree_part(&ring, &f, &watch).unwrap();
        let found = factor(&ring, &f, &watch).unwrap().factors;
        let expected = dense.finite_factors(&dense.read(&f, 0).unwrap()).unwrap();
        assert_eq!(found.len(), expected.len());
        assert!(expected.iter().all(|g| found.contains(&(dense.write(g, &ring, 0), 1))));
    }
}

#[test]
fn roots_of_unity_split_by_their_orders() {
    let mut f = vec![Integer::ZERO; 106];
    (f[0], f[105]) = (Integer::from(-1), Integer::ONE);
    assert_eq!(degrees_of_factors(&f), [1, 2, 4, 6, 8, 12, 24, 48]);
}

#[test]
fn a_polynomial_splits_over_the_field_of_its_roots() {
    let ring = line(biquadratic());
    let f = ring.from_integer_terms(&[(1, &[4]), (-10, &[2]), (1, &[0])]);
    assert_eq!(factor(&ring, &f, &Watch::default()).unwrap().factors.len(), 4);
}

#[test]
fn galois_fields_use_conway_polynomials() {
    let known: [(i64, &[u32]); 4] =
        [(2, &[1, 0, 1, 1, 1, 0, 0, 0, 1]), (3, &[2, 0, 0, 2, 1]), (5, &[3, 3, 0, 1]), (2, &[1, 1, 0, 1, 1, 0, 1])];
    for (p, coefficients) in known {
        let ring = line(prime(p));
        let expected = ring.from_terms((0..).zip(coefficients).map(|(power, &c)| ([power], Scalar::from_residue(c))));
        let degree = coefficients.len() as u32 - 1;
        assert_eq!(AlgebraicField::galois_modulus(&ring, degree, &Watch::default()), Ok(expected));
    }
}

#[test]
fn integers_split_into_their_planted_primes() {
    let mut random = Random::new(3);
    for round in 0..20 {
        let mut planted = std::collections::BTreeMap::new();
        for bits in [2, 9, 14, 14, 22, 20 + round, 90] {
            let mut candidates = std::iter::repeat_with(|| random.integer_below(&(&Integer::ONE << bits)));
            let prime = candidates.find(Integer::is_prime).unwrap();
            *planted.entry(prime).or_insert(0) += 1 + random.below(2);
        }
        let n: Integer = planted.iter().map(|(prime, &power)| prime.pow(power as u32)).product();
        assert_eq!(factor_integer(&n, &Watch::default()), Ok(planted.into_iter().collect()));
    }
}

#[test]
fn a_long_smooth_number_is_factored_by_trial() {
    let primes =
        Vec::from_iter((4000..9000).map(Integer::from).filter(Integer::is_prime).zip([1, 2, 1].into_iter().cycle()));
    let n: Integer = primes.iter().map(|(prime, power)| prime.pow(*power as u32)).product();
    assert_eq!(factor_integer(&n, &Watch::default()), Ok(primes));
}

#[test]
fn lifted_cofactors_are_those_of_euclid_whatever_the_primes() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), &Watch::default());
    let check = |f: &Polynomial, g: &Polynomial| {
        assert_eq!(extended_gcd(&ring, f, g, watch), division::by_euclid(&ring, f, g, 1, watch));
    };
    let mut random = Random::new(0);
    let mut dense = |degree: usize| {
        let coefficient = |_| crate::number::Rational::new((1 + random.below(9)).into(), 3.into()).unwrap().into();
        ring.univariate(1, (0..=degree).map(coefficient).collect())
    };
    for degrees in [[12, 13, 0], [9, 14, 4], [0, 3, 12], [3, 0, 12], [0, 0, 12]] {
        let [f, g, common] = degrees.map(&mut dense);
        check(&ring.mul(&f, &common, watch).unwrap(), &ring.mul(&g, &common, watch).unwrap());
    }
    let f = ring.from_integer_terms(&[(1, &[0, 12]), (2, &[0, 1]), (1, &[0, 0])]);
    crate::groebner::lift::rigged::in_every_role(|c| {
        check(&f, &ring.add(&f, &ring.scale(&ring.variable(1), &c.into())))
    });
}

#[test]
fn a_resultant_is_the_same_with_parameters_as_variables() {
    let (watch, mut random) = (&Watch::default(), Random::new(0));
    for domain in [Domain::Integers, Domain::Rationals, prime(5)] {
        let ring = Ring::new(fractions(domain, 1), MonomialOrder::grevlex(2));
        for degree in [0, 1, 2, 2, 2] {
            let [f, g] = [degree, 2].map(|degree| random_polynomial(&ring, 3, degree, &mut random));
            assert_eq!(ring.resultant(&f, &g, 0, watch), ring.direct_resultant(&f, &g, 0, watch));
        }
    }
}

#[test]
fn conjugate_factors_over_an_enlarged_galois_field_are_joined() {
    let watch = &Watch::default();
    for domain in [galois(2, 2), galois(5, 2), galois(2, 8)] {
        let (ring, mut random) = (Ring::new(domain.clone(), MonomialOrder::grevlex(2)), Random::new(0));
        for degree in [2, 3] {
            // An irreducible form in x and y + 1, which splits over an extension of its degree.
            let irreducible = algebraic::random_irreducible(&line(domain.clone()), degree, watch).unwrap();
            let form = ring.from_terms(irreducible.terms().map(|(m, c)| ([m[0], degree - m[0]], c)));
            let shifted = [ring.variable(0), ring.add(&ring.variable(1), &ring.one())];
            let f = ring.substitute(&form, &shifted, watch).unwrap();
            let product = ring.mul(&f, &random_polynomial(&ring, 4, 2, &mut random), watch).unwrap();
            assert!(factor(&ring, &product, watch).unwrap().factors.contains(&(f, 1)));
        }
    }
}
