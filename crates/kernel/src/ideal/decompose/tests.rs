//! Seeded properties: planted primes are found, and components intersect to the ideal or its radical.

use super::Ideal;
use crate::Watch;
use crate::factor::tests::{fractions, galois, prime, random_polynomial};
use crate::field::Domain;
use crate::groebner::lift::random_primes;
use crate::groebner::lift::rigged::in_every_role;
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Polynomial, Ring};

fn small_polynomial(ring: &Ring, terms: usize, random: &mut Random) -> Polynomial {
    let f = random_polynomial(ring, terms, 1, random);
    f.map_coefficients(|_, c| c.as_integer().map_or(c.clone(), |n| ring.domain().integer(n.symmetric_rem(&7.into()))))
}

fn for_random_rings(cases: u64, check: impl Fn(&Ring, &mut Random, &Watch)) {
    let common = [Domain::Rationals, prime(2), prime(3), prime(101)].map(|domain| (domain, cases));
    for (domain, cases) in common.into_iter().chain([(galois(2, 2), 2), (fractions(prime(3), 1), 2)]) {
        for seed in 0..cases {
            let order = if seed % 4 == 3 { MonomialOrder::lex(3) } else { MonomialOrder::grevlex(3) };
            check(&Ring::new(domain.clone(), order), &mut Random::new(seed), &Watch::default());
        }
    }
}

/// The graph of a polynomial map, which is prime, with the variables in a random cyclic order.
fn random_graph(ring: &Ring, random: &mut Random) -> Ideal {
    let (count, turn) = (1 + random.below(3) as usize, random.below(3) as usize);
    let generator = |index: usize| {
        let is_free = |monomial: &[u32]| (0..count).all(|bound| monomial[(bound + turn) % 3] == 0);
        ring.sub(&ring.variable((index + turn) % 3), &small_polynomial(ring, 6, random).filter(is_free))
    };
    Ideal::new(ring, (0..count).map(generator).collect())
}

#[test]
fn planted_primes_are_found() {
    for_random_rings(12, |ring, random, watch| {
        let planted = [(); 3].map(|()| random_graph(ring, random));
        let mixed =
            planted[0].power(2, watch).unwrap().intersect(&planted[1].product(&planted[2], watch).unwrap(), watch);
        let found = mixed.unwrap().minimal_primes(watch).unwrap();
        assert!(found.iter().all(|prime| planted.iter().any(|other| other.equals(prime, watch).unwrap())));
        assert!(planted.iter().all(|other| found.iter().any(|prime| prime.is_subset(other, watch).unwrap())));
    });
}

#[test]
fn components_intersect_to_the_ideal_and_its_radical() {
    for_random_rings(16, |ring, random, watch| {
        let count = 2 + random.below(2);
        let mut generator = |_| ring.mul(&small_polynomial(ring, 2, random), &small_polynomial(ring, 2, random), watch);
        let ideal = Ideal::new(ring, (0..count).map(|index| generator(index).unwrap()).collect());
        let (primes, radical) = (ideal.minimal_primes(watch).unwrap(), ideal.radical(watch).unwrap());
        assert!(ideal.meet(&primes, watch).unwrap().equals(&radical, watch).unwrap());
        assert!(ideal.is_subset(&radical, watch).unwrap());
        assert!(radical.generators().iter().all(|f| ideal.radical_contains(f, watch).unwrap()));

        let components = ideal.primary_decomposition(watch).unwrap();
        let primaries: Vec<Ideal> = components.iter().map(|component| component.primary.clone()).collect();
        assert!(ideal.meet(&primaries, watch).unwrap().equals(&ideal, watch).unwrap());
        for (index, component) in components.iter().enumerate() {
            assert!(component.primary.is_primary(watch).unwrap() && component.prime.is_prime(watch).unwrap());
            assert!(component.primary.radical(watch).unwrap().equals(&component.prime, watch).unwrap());
            let others = [&primaries[..index], &primaries[index + 1..]].concat();
            assert!(!ideal.meet(&others, watch).unwrap().is_subset(&ideal, watch).unwrap());
        }
    });
}

/// Over GF(p)(z, w), the field with p-th roots of z and w has no single generator.
#[test]
fn inseparable_extensions_are_handled() {
    let (ring, watch) = (Ring::new(prime(2), MonomialOrder::grevlex(4)), Watch::default());
    let binomial = |a: &[u32], b: &[u32]| ring.from_integer_terms(&[(1, a), (1, b)]);
    let field = Ideal::new(&ring, vec![binomial(&[4, 0, 0, 0], &[0, 0, 3, 0]), binomial(&[0, 4, 0, 0], &[0, 0, 0, 3])]);
    assert_eq!(field.is_prime(&watch), Ok(true));
    let doubled =
        Ideal::new(&ring, vec![binomial(&[4, 0, 0, 0], &[0, 0, 3, 0]), binomial(&[0, 4, 0, 0], &[0, 0, 1, 2])]);
    assert_eq!((doubled.is_prime(&watch), doubled.is_radical(&watch)), (Ok(false), Ok(false)));
    assert_eq!(doubled.radical(&watch).unwrap().is_prime(&watch), Ok(true));
}

/// The points with x² = y and yⁿ = 1 + c, where y = 1 looks like a component modulo the divisors of `c`.
fn count_components(n: u32, c: &Integer) -> usize {
    let ring = Ring::new(Domain::Rationals, MonomialOrder::grevlex(2));
    let parabola = ring.from_integer_terms(&[(1, &[2, 0]), (-1, &[0, 1])]);
    let heights = ring.sub(&ring.from_integer_terms(&[(1, &[0, n]), (-1, &[0, 0])]), &ring.integer(c.clone()));
    Ideal::new(&ring, vec![parabola, heights]).minimal_primes(&Watch::default()).unwrap().len()
}

/// The smaller minimal polynomial is confirmed exactly, and the larger at further primes.
#[test]
fn unlucky_primes_do_not_split_a_field() {
    in_every_role(|c| assert_eq!([count_components(3, &c), count_components(25, &c)], [1, 1]));
    let of_no_input = random_primes(&[]).take(8).map(|field| Integer::from(field.prime())).product();
    assert_eq!(count_components(25, &of_no_input), 1);
}

/// GF(4) has two elements outside ZZ/2, so no element tells the eight points apart, linear or not.
#[test]
fn points_that_no_element_separates_are_still_split() {
    let ring = Ring::new(prime(2), MonomialOrder::grevlex(3));
    let roots_of_unity = |x: Polynomial| ring.sum([ring.pow(&x, 2, &Watch::default()).unwrap(), x, ring.one()]);
    let ideal = Ideal::new(&ring, (0..3).map(|variable| roots_of_unity(ring.variable(variable))).collect());
    assert_eq!(ideal.minimal_primes(&Watch::default()).unwrap().len(), 4);
}

#[test]
fn solving_for_linear_variables_finds_the_primes_that_bases_do() {
    let (watch, mut random, mut solved) = (&Watch::default(), Random::new(0), 0);
    for domain in [Domain::Rationals, prime(2), prime(101)] {
        let ring = Ring::new(domain, MonomialOrder::grevlex(6));
        for _ in 0..25 {
            let mut term = |_| {
                let size = 1 + random.below(3) as usize;
                ring.scale(
                    &ring.product_of_variables(&random.subset(6, size)),
                    &ring.domain().integer(1 + 2 * random.below(2)),
                )
            };
            let ideal = Ideal::new(&ring, (0..3).map(|i| ring.sum((0..2 + i % 2).map(&mut term))).collect());
            let Some(found) = super::linear::minimal(&ideal, watch).unwrap() else { continue };
            let expected =
                super::primes::minimal_avoiding(super::primes::Case { ideal, nonzero: Vec::new() }, watch).unwrap();
            assert_eq!(found.len(), expected.len());
            assert!(expected.iter().all(|prime| found.iter().any(|other| other.equals(prime, watch).unwrap())));
            solved += 1;
        }
    }
    assert!(solved > 50);
}
