//! Polynomials built to be unlucky at the very primes and points that the seeded choices try first.

use super::prime;
use crate::Watch;
use crate::factor::{factor, gcd};
use crate::field::{Domain, Field, PrimeField};
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Polynomial, Ring};

/// What `draw` gives at each of the first places in the stream of random words.
fn early_draws<T>(draw: impl Fn(&mut Random) -> T) -> impl Iterator<Item = T> {
    let mut random = Random::new(0);
    (0..24).map(move |_| {
        let drawn = draw(&mut random.clone());
        random.word();
        drawn
    })
}

/// Rings in x, y and z, each with a polynomial free of x that vanishes in the first images.
fn blind_spots() -> Vec<(Ring, Polynomial)> {
    let ring = |domain| Ring::new(domain, MonomialOrder::grevlex(3));
    let (integers, residues) = (ring(Domain::Integers), ring(prime(32003)));
    let with_roots = |ring: &Ring, roots: Vec<Polynomial>| {
        let factors: Vec<_> = roots.iter().map(|root| ring.sub(&ring.variable(1), root)).collect();
        (ring.clone(), ring.product(&factors, &Watch::default()).unwrap())
    };
    let multiple_of_y = |c: Integer| (integers.clone(), integers.scale(&integers.variable(1), &c.into()));
    vec![
        multiple_of_y(early_draws(PrimeField::drawn).map(|field| Integer::from(field.prime())).product()),
        with_roots(&residues, early_draws(|random| residues.constant(residues.domain().random(random, 0))).collect()),
        with_roots(&ring(prime(2)), vec![Polynomial::ZERO, Polynomial::ZERO, integers.one()]),
        with_roots(&integers, early_draws(|random| integers.constant(Domain::Integers.random(random, 9))).collect()),
    ]
}

#[test]
fn a_gcd_is_not_fooled_by_images_with_too_much_in_common() {
    let watch = &Watch::default();
    for (ring, hidden) in blind_spots() {
        let mul = |f: &Polynomial, g: &Polynomial| ring.mul(f, g, watch).unwrap();
        let (x, z) = (ring.variable(0), ring.variable(2));
        let plain = ring.sum([&x, &z, &ring.variable(1), &ring.one()]);
        // The hidden part is a term of the gcd, or its leading coefficient, and alone tells the cofactors apart.
        for common in [ring.one(), ring.sum([&mul(&x, &z), &hidden, &ring.one()]), ring.add(&mul(&x, &hidden), &z)] {
            let (f, g) = (mul(&common, &plain), mul(&common, &ring.add(&plain, &hidden)));
            assert_eq!(gcd(&ring, &f, &g, watch), ring.primitive(&common));
        }
    }
}

#[test]
fn factors_are_not_taken_from_images_that_split_further_or_lose_degree() {
    let watch = &Watch::default();
    for (ring, hidden) in blind_spots() {
        let mul = |f: &Polynomial, g: &Polynomial| ring.mul(f, g, watch).unwrap();
        let (x, z) = (ring.variable(0), ring.variable(2));
        let splits_in_images = ring.add(&mul(&ring.add(&x, &z), &ring.sum([&x, &z, &ring.one()])), &hidden);
        let repeats_in_images = ring.add(&splits_in_images, &hidden);
        let loses_degree = ring.sum([mul(&mul(&x, &z), &hidden), x, ring.one()]);
        let mut planted = vec![splits_in_images, loses_degree];
        planted.extend((ring.domain().characteristic() != 2.into()).then_some(repeats_in_images));
        let found = factor(&ring, &ring.product(&planted, watch).unwrap(), watch).unwrap().factors;
        assert_eq!(found.len(), planted.len());
        assert!(planted.iter().all(|f| found.contains(&(ring.primitive(f).unwrap(), 1))));
    }
}

#[test]
fn small_primes_that_merge_roots_or_divide_an_end_are_passed_over() {
    let (ring, watch) = (Ring::new(Domain::Integers, MonomialOrder::lex(1)), &Watch::default());
    let c: Integer = PrimeField::below(300).map(|field| Integer::from(field.prime())).product();
    let quadratic = |a: Integer, b: Integer| ring.from_terms([([2], a.into()), ([0], b.into())]);
    let one = || Integer::ONE;
    for other in [quadratic(one(), &c + one()), quadratic(c.clone(), one()), quadratic(one(), c)] {
        let planted = [quadratic(one(), one()), other];
        let found = factor(&ring, &ring.product(&planted, watch).unwrap(), watch).unwrap().factors;
        assert_eq!(found, planted.map(|f| (f, 1)));
    }
}
