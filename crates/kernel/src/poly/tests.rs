//! Seeded laws of polynomial arithmetic, against the schoolbook definitions.

use super::{Block, MonomialOrder, Polynomial, Ring, Sampler, monomial, with_packing};
use crate::field::{Domain, Scalar};
use crate::number::{Integer, Rational};
use crate::{Error, Watch};

fn schoolbook_product(ring: &Ring, f: &Polynomial, g: &Polynomial) -> Polynomial {
    ring.sum(f.terms().map(|(monomial, coefficient)| ring.mul_term(g, monomial, &coefficient).unwrap()))
}

#[test]
fn products_and_quotients_agree_with_the_schoolbook_at_every_size() {
    let watch = Watch::default();
    let tall = Rational::new(Integer::from(3).pow(70), 5.into()).unwrap();
    for variables in [1, 3, 12] {
        for (seed, mut sampler) in Sampler::all(variables, 36).enumerate() {
            let ring = sampler.ring.clone();
            let (terms, degree) = [(3, 2), (30, 4), (30, 60), (12, 300)][seed / 9];
            let scale = if seed % 2 == 0 { ring.domain().rational(&tall).unwrap() } else { Scalar::ONE };
            let (f, g) = (ring.scale(&sampler.polynomial(terms, degree), &scale), sampler.polynomial(terms, degree));
            let product = ring.mul(&f, &g, &watch).unwrap();
            assert_eq!(product, schoolbook_product(&ring, &f, &g));
            if !g.is_constant() {
                assert_eq!(ring.exact_div(&product, &g, &watch).unwrap(), Some(f));
                assert_eq!(ring.exact_div(&ring.add(&product, &ring.one()), &g, &watch).unwrap(), None);
            }
        }
    }
}

#[test]
fn long_dense_products_agree_with_the_schoolbook() {
    for mut sampler in Sampler::all(1, 3) {
        let ring = sampler.ring.clone();
        let tall = ring.domain().integer(Integer::from(3).pow(400));
        let (f, g) = (ring.scale(&sampler.polynomial(2000, 900), &tall), sampler.polynomial(2000, 900));
        assert_eq!(ring.mul(&f, &g, &Watch::default()).unwrap(), schoolbook_product(&ring, &f, &g));
    }
}

#[test]
fn clustered_and_scattered_products_come_out_in_every_order() {
    let blocks = [
        vec![],
        vec![Block::Lex(2), Block::GRevLex(vec![2, 3])],
        vec![Block::Weights(vec![-1, 0, 2]), Block::RevLex(1), Block::Weights(vec![5, 1])],
    ];
    let primes = [2, 2147483647, u64::MAX - 58].map(|prime| Domain::modulo(&prime.into()).unwrap());
    let domains = [&primes[..], &[Domain::Rationals]].concat();
    for (blocks, domain) in blocks.iter().flat_map(|blocks| domains.iter().map(move |domain| (blocks, domain))) {
        let mut sampler = Sampler::new(Ring::new(domain.clone(), MonomialOrder::new(4, blocks.clone()).unwrap()), 0);
        for degree in [7, 400] {
            let (f, g, ring) = (sampler.polynomial(150, degree), sampler.polynomial(200, degree), &sampler.ring);
            let watch = Watch::default();
            let (product, checks) = watch.counting_checks(|| ring.mul(&f, &g, &watch).unwrap());
            assert_eq!(product, schoolbook_product(ring, &f, &g));
            assert_eq!(watch.stopping_after(checks / 2, || ring.mul(&f, &g, &watch)), Err(Error::Interrupted));
            watch.reset();
            watch.set_memory_limit(8 * product.len() as u64);
            assert!(matches!(ring.mul(&f, &g, &watch), Err(Error::TooLarge(_))));
        }
    }
}

#[test]
fn dense_products_are_decoded_in_every_order() {
    let weighted = vec![Block::Weights(vec![0, -1]), Block::GRevLex(vec![2, 1])];
    for blocks in [vec![], vec![Block::Lex(1), Block::RevLex(1)], vec![Block::GRevLex(vec![2, 3])], weighted] {
        let ring = Ring::new(Domain::modulo(&101.into()).unwrap(), MonomialOrder::new(2, blocks.clone()).unwrap());
        let height = if blocks.len() == 2 { 4 } else { 13 };
        let term = |k: u32| ([3 + k / height, 5 + k % height], ring.domain().integer(k * k + 1));
        let (f, g) = (ring.from_terms((0..400).map(term)), ring.from_terms((7..420).map(term)));
        assert_eq!(ring.mul(&f, &g, &Watch::default()).unwrap(), schoolbook_product(&ring, &f, &g));
    }
}

#[test]
fn a_very_long_product_keeps_coefficients_of_two_words() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::lex(2)), Watch::default());
    let tall = |power: i64| Integer::from((1 << 50) * (power % 3 - 1) + power + 1);
    let [f, g] = [0, 1].map(|variable| ring.univariate(variable, (0..370).map(|power| tall(power).into()).collect()));
    let product = ring.mul(&f, &g, &watch).unwrap();
    assert_eq!((product.len(), product.height()), (370 * 370, 101));
    assert!(product.terms().all(|(m, c)| c == (tall(m[0].into()) * tall(m[1].into())).into()));
}

#[test]
fn powers_and_substitutions_are_repeated_products() {
    let watch = Watch::default();
    for mut sampler in Sampler::all(2, 45) {
        let ring = sampler.ring.clone();
        let images: Vec<_> = (0..2).map(|_| sampler.below(4)).collect();
        let images: Vec<_> = images.into_iter().map(|terms| sampler.polynomial(terms, 2)).collect();
        let power = |f: &Polynomial, n: u32| (0..n).fold(ring.one(), |power, _| schoolbook_product(&ring, &power, f));
        assert_eq!(ring.pow(&images[0], 7, &watch).unwrap(), power(&images[0], 7));
        let f = sampler.polynomial(6, 5);
        let image = |(m, c): (&[u32], Scalar)| {
            ring.scale(&schoolbook_product(&ring, &power(&images[0], m[0]), &power(&images[1], m[1])), &c)
        };
        assert_eq!(ring.substitute(&f, &images, &watch).unwrap(), ring.sum(f.terms().map(image)));
    }
}

#[test]
fn packed_monomials_compare_and_divide_as_plain_ones() {
    let blocks = vec![Block::Weights(vec![5, 0, 300]), Block::Lex(2), Block::Weights(vec![-2, 1]), Block::RevLex(3)];
    for order in [MonomialOrder::grevlex(11), MonomialOrder::new(11, blocks).unwrap()] {
        let ring = Ring::new(Domain::Rationals, order);
        for (mut sampler, degree) in Sampler::all(11, 600).zip([1, 3, 200].into_iter().cycle()) {
            let (a, b) = (sampler.monomial(degree), sampler.monomial(3 * degree));
            let verdicts = with_packing(&ring, |packing| {
                let (x, y) = (packing.pack_all([&a[..]].into_iter())?, packing.pack_all([&b[..]].into_iter())?);
                let mut excess = x.clone();
                packing.excess(&x, &y, &mut excess);
                Ok((packing.compare(&x, &y), packing.divides(&x, &y), packing.unpack(&excess).collect::<Vec<_>>()))
            });
            let expected = (ring.order().compare(&a, &b), monomial::divides(&a, &b), monomial::quotient(&a, &b));
            assert_eq!(verdicts.unwrap(), expected);
        }
    }
}

#[test]
fn results_beyond_the_limits_are_refused() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(3)), Watch::default());
    let half = ring.pow(&ring.variable(0), 1 << 30, &watch).unwrap();
    assert_eq!(ring.mul(&half, &half, &watch), Err(Error::ExponentOverflow));
    assert_eq!(ring.pow(&half, 1 << 40, &watch), Err(Error::ExponentOverflow));
    let tall = ring.integer(&Integer::ONE << (Integer::MAX_BITS / 2) as usize);
    assert!(matches!(ring.mul(&tall, &tall, &watch), Err(Error::TooLarge(_))));
    let sum = ring.sum((0..3).map(|variable| ring.variable(variable)));
    assert!(matches!(ring.pow(&sum, 1_000_000, &watch), Err(Error::TooLarge(_))));
}
