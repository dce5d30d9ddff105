//! Lifts that are handed unlucky primes on purpose.

use crate::Watch;
use crate::field::{Abreast, Domain, PrimeField};
use crate::groebner::chain::{Chain, Elimination};
use crate::groebner::f4::Problem;
use crate::groebner::lift::rigged::{in_every_role, with_primes_at};
use crate::groebner::lift::{Lifter, Modular, lift, random_primes};
use crate::groebner::{Strategy, basis};
use crate::number::{Integer, Random, Rational};
use crate::poly::{MonomialOrder, Polynomial, Ring, Sampler, Staircase};

/// Systems that change their rank, their leads, their supports or their denominators modulo the divisors of `c`.
fn traps(ring: &Ring, c: &Integer) -> Vec<Vec<Polynomial>> {
    let f = |terms: &[(i64, &[u32])], hidden: &[u32]| {
        ring.add(&ring.from_integer_terms(terms), &ring.term(hidden, c.clone().into()))
    };
    let g = |terms: &[(i64, &[u32])]| ring.from_integer_terms(terms);
    let (x, y, z, one): (&[u32], &[u32], &[u32], &[u32]) = (&[1, 0, 0], &[0, 1, 0], &[0, 0, 1], &[0, 0, 0]);
    let over_c = ring.term(y, Rational::from(c.clone()).inverse().unwrap().into());
    let conic = g(&[(3, &[2, 0, 0]), (1234567, &[0, 1, 1]), (-7654321, &[0, 0, 2]), (5, one)]);
    vec![
        vec![g(&[(1, x), (1, y)]), f(&[(1, x), (1, y)], y), conic.clone()],
        vec![g(&[(1, x), (1, y)]), f(&[(1, x), (1, y), (1, z)], y), conic.clone()],
        vec![f(&[(1, &[2, 0, 0]), (1, one)], y), g(&[(1, &[1, 1, 0]), (1, z), (1, one)])],
        vec![f(&[(1, y), (1, one)], x), conic.clone()],
        vec![g(&[(1, x), (-1, one)]), f(&[(1, x), (-1, one)], one), conic.clone()],
        vec![ring.add(&g(&[(1, x), (1, z)]), &over_c), f(&[(1, &[0, 2, 0]), (1, x)], z), conic],
    ]
}

/// Every modular algorithm must give what exact arithmetic gives.
fn check_traps(c: &Integer, watch: &Watch) {
    for order in [MonomialOrder::grevlex(3), MonomialOrder::lex(3)] {
        let ring = Ring::new(Domain::Rationals, order);
        for generators in traps(&ring, c) {
            let expected = basis(&ring, &generators, Strategy::Buchberger, watch).unwrap();
            let is_finite = Staircase::of_leads(&ring, &expected, watch).unwrap().is_finite();
            for strategy in [Strategy::F4, Strategy::Hilbert].into_iter().chain(is_finite.then_some(Strategy::Fglm)) {
                assert_eq!(basis(&ring, &generators, strategy, watch).unwrap(), expected, "{strategy:?} with {c}");
            }
        }
    }
}

#[test]
fn unlucky_primes_in_any_role_are_found_out() {
    in_every_role(|c| check_traps(&c, &Watch::default()));
}

/// The result of an elimination may need more primes than the GRevLex basis on the way to it, or fewer.
#[test]
fn an_elimination_is_lifted_past_its_grevlex_basis() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::elimination(3, 1)), Watch::default());
    let check = |generators: Vec<Polynomial>| {
        let mut expected = basis(&ring, &generators, Strategy::Buchberger, &watch).unwrap();
        expected.retain(|f| f.degree_in(0) == 0);
        let chain = Chain::new(&ring, &generators, 1).unwrap();
        let generators = Vec::from_iter(generators.iter().map(|f| chain.source.reorder(&ring.primitive(f).unwrap())));
        assert_eq!(lift(&Elimination { chain, generators: &generators }, &watch), Ok(expected));
    };
    in_every_role(|c| traps(&ring, &c).into_iter().for_each(check));
    for seed in 0..6 {
        let mut sampler = Sampler::new(ring.clone(), seed);
        let tall = ring.integer(Integer::from(3).pow(100));
        check(sampler.polynomials(2 + seed as usize % 2, 4, 2).iter().map(|f| ring.add(f, &tall)).collect());
    }
}

#[test]
fn primes_abreast_give_what_each_gives_alone_or_nothing() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(3)), Watch::default());
    let primes: Vec<PrimeField> = PrimeField::below(1 << 31).take(10).collect();
    let mut refusals = 0;
    for generators in traps(&ring, &primes[9].prime().into()) {
        let generators = Vec::from_iter(generators.iter().map(|f| ring.primitive(f).unwrap()));
        let problem = Problem::basis(&ring, &generators);
        let trace = problem.learn(primes[0], &watch).unwrap().1;
        for first in [1, 2] {
            let fields = Abreast::new(std::array::from_fn(|lane| primes[first + lane]), &watch);
            let Some(rows) = problem.replay_abreast(&trace, &fields, &watch).unwrap() else {
                assert_eq!(first, 2);
                refusals += 1;
                continue;
            };
            for (lane, &field) in fields.fields.iter().enumerate() {
                let image = rows.iter().map(|row| fields.lane(lane, row)).collect();
                assert_eq!(problem.replay(&trace, field, &watch), Ok(Some(image)));
            }
        }
    }
    assert!(refusals > 0);
}

/// The systems of `tests/cases/traps/unlucky-prime.gbs`. If the seeding changes, both need new coefficients.
#[test]
#[cfg(target_pointer_width = "64")]
fn a_system_can_hold_its_own_prime() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(3)), Watch::default());
    for (place, (prime, constant)) in [(1790218831, 1), (1657453507, 3), (1657323739, 1)].into_iter().enumerate() {
        let generators = [
            ring.from_integer_terms(&[(1, &[2, 0, 0]), (prime, &[0, 1, 0]), (1, &[0, 0, 0])]),
            ring.from_integer_terms(&[(1, &[1, 1, 0]), (1, &[0, 0, 1]), (constant, &[0, 0, 0])]),
        ];
        assert_eq!(random_primes(&generators).nth(place), PrimeField::new(prime as u32));
        let expected = basis(&ring, &generators, Strategy::Buchberger, &watch);
        assert_eq!(basis(&ring, &generators, Strategy::F4, &watch), expected);
    }
}

#[test]
fn a_proof_survives_primes_that_are_all_unlucky() {
    with_primes_at(&[0, 1, 2, 3, 4, 5, 6, 7], |c| check_traps(&c, &Watch::default().certifying()));
}

#[test]
fn a_coefficient_that_looks_small_to_the_first_primes_is_caught_by_the_witnesses() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(1)), Watch::default());
    with_primes_at(&[0, 3, 4, 5], |c| {
        let generators = [ring.add(&ring.variable(0), &ring.integer(c + Integer::from(5)))];
        assert_eq!(basis(&ring, &generators, Strategy::F4, &watch).unwrap(), generators);
    });
}

#[test]
fn planted_fractions_of_all_sizes_are_recovered() {
    let (mut random, watch) = (Random::new(7), Watch::default());
    for (top, bottom) in [(3, 3), (100, 1), (1, 100), (500, 500), (3000, 2500)] {
        let mut number = |bits: usize| random.integer_below(&(&Integer::ONE << bits)) + Integer::ONE;
        let shared = number(bottom);
        let mut fraction = || Rational::new(number(top) - number(top), &shared * number(4)).unwrap();
        let planted: Vec<Vec<Rational>> = [9, 0, 1, 40].map(|length| (0..length).map(|_| fraction()).collect()).into();
        let mut lifter = Lifter::default();
        let found = PrimeField::below(1 << 31).take(400).find_map(|field| {
            let residues = |vector: &Vec<Rational>| vector.iter().map(|c| field.rational_residue(c).unwrap()).collect();
            lifter.add(field, planted.iter().map(residues).collect());
            lifter.finish(&watch).unwrap()
        });
        for (vector, expected) in found.unwrap().iter().zip(&planted) {
            let fractions: Vec<_> =
                vector[1..].iter().map(|n| Rational::new(n.clone(), vector[0].clone()).unwrap()).collect();
            assert_eq!(&fractions, expected);
            assert_eq!(vector[0], expected.iter().fold(Integer::ONE, |lcm, c| lcm.lcm(c.denominator())));
        }
    }
}
