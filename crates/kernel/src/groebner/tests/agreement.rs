use super::{cyclic, modulo};
use crate::field::{Domain, Simd};
use crate::groebner::{NormalForms, Strategy, basis, eliminants};

use crate::poly::{Block, MonomialOrder, Polynomial, Ring, Sampler, Staircase, monomial};
use crate::{Error, Watch};

fn domains() -> [Domain; 7] {
    [Domain::Rationals, modulo(2), modulo(3), modulo(101), modulo(65521), modulo(65537), modulo(2147483647)]
}

fn orders(count: usize) -> [MonomialOrder; 6] {
    let order = |blocks| MonomialOrder::new(count, blocks).unwrap();
    [
        MonomialOrder::grevlex(count),
        MonomialOrder::lex(count),
        MonomialOrder::elimination(count, 1),
        order(vec![Block::Weights(vec![1; count]), Block::Lex(count)]),
        order(vec![Block::GRevLex((1..=count as i64).collect())]),
        order(vec![Block::Lex(1), Block::Weights(vec![2]), Block::Weights(vec![-1])]),
    ]
}

/// Random ideals in every field and order.
fn samples() -> impl Iterator<Item = (Ring, Vec<Polynomial>)> {
    (0..420).map(|seed| {
        let count = 2 + seed / 42 % 2;
        let ring = Ring::new(domains()[seed % 7].clone(), orders(count)[seed % 6].clone());
        let mut sampler = Sampler::new(ring, seed as u64);
        let generators = 2 + sampler.below(2);
        let generators = sampler.polynomials(generators, 4, if count == 2 { 4 } else { 2 });
        (sampler.ring, generators)
    })
}

#[test]
fn buchberger_gives_a_reduced_basis_by_the_definition() {
    let watch = Watch::default();
    for (ring, generators) in samples() {
        let found = basis(&ring, &generators, Strategy::Buchberger, &watch).unwrap();
        let remainder = |f: &Polynomial, by: &[Polynomial]| ring.divide(f, by, &watch).unwrap().1;
        assert!(generators.iter().all(|f| remainder(f, &found).is_zero()));
        for (index, f) in found.iter().enumerate() {
            assert_eq!(remainder(f, &[&found[..index], &found[index + 1..]].concat()), ring.primitive(f).unwrap());
            for g in &found[..index] {
                let half = |f: &Polynomial, g: &Polynomial| {
                    ring.mul_term(f, &monomial::quotient(g.monomial(0), f.monomial(0)), &g.coefficient(0)).unwrap()
                };
                assert!(ring.compare_leads(g, f).is_lt());
                assert!(remainder(&ring.sub(&half(f, g), &half(g, f)), &found).is_zero());
            }
        }
    }
}

#[test]
fn every_strategy_gives_the_same_basis_with_or_without_proof() {
    let (plain, mut finite) = (Watch::default(), 0);
    for (ring, generators) in samples() {
        let expected = basis(&ring, &generators, Strategy::Buchberger, &plain).unwrap();
        let is_finite = Staircase::of_leads(&ring, &expected, &plain).unwrap().is_finite();
        finite += usize::from(is_finite);
        for watch in [&plain, &plain.certifying()] {
            for strategy in [Strategy::Automatic, Strategy::F4, Strategy::Hilbert, Strategy::Fglm] {
                let found = basis(&ring, &generators, strategy, watch);
                assert_eq!(found.is_ok(), is_finite || strategy != Strategy::Fglm);
                assert!(found.is_err() || found.unwrap() == expected, "{strategy:?} on {generators:?} in {ring:?}");
            }
        }
    }
    assert!(finite > 100);
}

#[test]
fn f4_equals_buchberger_on_every_instruction_set_and_thread_count() {
    let watch = Watch::default();
    for (seed, domain) in domains().into_iter().enumerate() {
        let count = if domain == Domain::Rationals { 5 } else { 6 };
        let ring = Ring::new(domain, MonomialOrder::grevlex(count));
        let dense = Sampler::new(ring.clone(), seed as u64).polynomials(count - 1, 30, 2);
        for generators in [cyclic(&ring), dense] {
            let expected = basis(&ring, &generators, Strategy::Buchberger, &watch).unwrap();
            for (simd, threads) in Simd::supported().flat_map(|simd| [(simd, 1), (simd, 3)]) {
                watch.set_simd(simd).unwrap();
                watch.set_threads(threads);
                assert_eq!(basis(&ring, &generators, Strategy::F4, &watch).unwrap(), expected, "{simd:?}, {threads}");
            }
        }
    }
}

#[test]
fn random_combinations_and_threads_give_what_reducing_every_row_gives() {
    let watch = Watch::default();
    // In tiny fields, combinations often vanish while there is still something to find.
    for prime in [2, 3, 2147483647] {
        let ring = Ring::new(modulo(prime), MonomialOrder::grevlex(8));
        let generators = Sampler::new(ring.clone(), prime).polynomials(8, 150, 2);
        let exact = basis(&ring, &generators, Strategy::F4, &watch.certifying()).unwrap();
        for threads in [1, 2] {
            watch.set_threads(threads);
            assert_eq!(basis(&ring, &generators, Strategy::F4, &watch).unwrap(), exact);
        }
    }
}

#[test]
fn eliminants_are_the_free_part_of_the_basis() {
    let watch = Watch::default();
    for (seed, domain) in domains().into_iter().enumerate() {
        let ring = Ring::new(domain, MonomialOrder::elimination(4, 2));
        let mut sampler = Sampler::new(ring.clone(), seed as u64);
        for count in [3, 4] {
            let generators = sampler.polynomials(count, 12, 2);
            let mut expected = basis(&ring, &generators, Strategy::F4, &watch).unwrap();
            expected.retain(|f| f.monomial(0)[..2] == [0, 0]);
            assert_eq!(eliminants(&ring, &generators, 2, &watch).unwrap(), expected);
        }
    }
}

#[test]
fn normal_forms_are_remainders() {
    let watch = Watch::default();
    for (seed, (ring, generators)) in (0..84).zip(samples()) {
        let mut sampler = Sampler::new(ring.clone(), seed);
        let found = basis(&ring, &generators, Strategy::Automatic, &watch).unwrap();
        let polynomials: Vec<_> = (0..10).map(|terms| sampler.polynomial(terms, 4)).collect();
        let expected: Vec<_> = polynomials.iter().map(|f| ring.divide(f, &found, &watch).unwrap().1).collect();
        assert_eq!(NormalForms::default().many(&ring, &found, &polynomials, &watch).unwrap(), expected);
    }
}

#[test]
fn exponents_that_outgrow_a_packing_are_kept_or_refused() {
    let watch = Watch::default();
    let rings = [modulo(101), Domain::Rationals].map(|domain| Ring::new(domain, MonomialOrder::lex(3)));
    for (ring, power) in rings.iter().flat_map(|ring| [12, 200, 46340, 46341u32].map(|power| (ring.clone(), power))) {
        let generators = [
            ring.from_integer_terms(&[(1, &[1, 0, 0]), (-1, &[0, power, 0])]),
            ring.from_integer_terms(&[(1, &[0, 1, 0]), (-1, &[0, 0, power])]),
        ];
        let eliminated = ring.from_integer_terms(&[(1, &[1, 0, 0]), (-1, &[0, 0, power * power])]);
        let expected =
            if power < 46341 { Ok(vec![generators[1].clone(), eliminated]) } else { Err(Error::ExponentOverflow) };
        for strategy in [Strategy::F4, Strategy::Buchberger] {
            assert_eq!(basis(&ring, &generators, strategy, &watch), expected);
        }
    }
}

#[test]
fn a_stopped_watch_ends_every_strategy() {
    let watch = Watch::default();
    watch.stop();
    let ring = Ring::new(Domain::Rationals, MonomialOrder::lex(5));
    for strategy in [Strategy::Automatic, Strategy::Buchberger, Strategy::F4, Strategy::Fglm, Strategy::Hilbert] {
        assert_eq!(basis(&ring, &cyclic(&ring), strategy, &watch), Err(Error::Interrupted));
    }
}
