//! Seeded laws of numbers and fields, at the edges of machine words.

use super::{Arithmetic, Domain, PrimeField, Scalar, Signed, Span};
use crate::number::{Integer, Random, Rational};

#[test]
fn integers_agree_with_wider_machine_integers_around_the_edge_of_a_word() {
    let edges = [0, 1, 2, 7, 1 << 31, 1 << 32, (1 << 63) - 1, 1 << 63, (1 << 63) + 1].map(|n: i128| [n, -n]);
    for &a in edges.as_flattened() {
        for &b in edges.as_flattened() {
            let (x, y) = (Integer::from(a), Integer::from(b));
            assert_eq!([&x + &y, &x - &y, &x * &y], [a + b, a - b, a * b].map(Integer::from));
            assert_eq!((x.cmp(&y), x.gcd(&y)), (a.cmp(&b), num_integer::gcd(a, b).into()));
            assert_eq!((x.rem_u32(1000), &x >> 3), (a.rem_euclid(1000) as u32, (a >> 3).into()));
            let mut sum = x.clone();
            sum.sub_mul(&x, &y);
            assert_eq!(sum.to_string(), (a - a * b).to_string());
            if b != 0 {
                assert_eq!(x.div_rem_euclid(&y), (a.div_euclid(b).into(), a.rem_euclid(b).into()));
            }
        }
    }
}

#[test]
fn strong_pseudoprimes_are_not_moduli() {
    for composite in ["1", "561", "1373653", "3215031751", "2152302898747", "3317044064679887385961981"] {
        assert!(Domain::modulo(&composite.parse().unwrap()).is_err(), "{composite}");
    }
    assert_eq!(PrimeField::below(10_000).count(), 1229);
}

#[test]
fn every_field_obeys_the_laws() {
    let primes = ["2", "3", "2147483647", "2147483659", "618970019642690137449562111"];
    let fields = primes.map(|prime| Domain::modulo(&prime.parse().unwrap()).unwrap());
    let mut random = Random::new(0);
    for field in fields.into_iter().chain([Domain::Rationals]) {
        for _ in 0..200 {
            let [a, b, c] = [(); 3].map(|()| {
                let top = Integer::from(random.word() as i64 >> random.below(64));
                field.rational(&Rational::new(top, Integer::from(35).pow(random.below(15) as u32)).unwrap()).unwrap()
            });
            assert_eq!(field.mul(&a, &field.add(&b, &c)), field.add(&field.mul(&c, &a), &field.mul(&a, &b)));
            assert_eq!(field.add(&field.sub(&a, &b), &b), a);
            assert_eq!(
                field.inverse(&a).ok().map(|inverse| field.mul(&inverse, &a)),
                (!a.is_zero()).then_some(Scalar::ONE)
            );
        }
    }
}

#[test]
fn dot_products_survive_the_largest_residues() {
    for field in [2, 3, 65521, 2147483647].map(|prime| PrimeField::new(prime).unwrap()) {
        let (half, signed) = (field.prime() / 2, Signed::new(field, &crate::Watch::default()));
        for length in [0, 7, 128, 1001] {
            let expected = field.mul(field.mul(half, half), length as u32);
            let (up, down) = (vec![half as i32; length], vec![field.signed(field.neg(half)); length]);
            assert_eq!(field.unsigned(signed.dot(&up, &up)), expected);
            assert_eq!(field.unsigned(signed.dot(&up, &down)), field.neg(expected));
        }
    }
}

#[test]
fn a_long_test_of_primality_can_be_stopped() {
    let (watch, long) = (crate::Watch::default(), Integer::from(43).pow(1511));
    assert_eq!(long.test_primality(&watch), Ok(false));
    watch.stop();
    assert_eq!(long.pow(1000).test_primality(&watch), Err(crate::Error::Interrupted));
}

/// Random vectors with about one entry in `spacing`, each of which must be kept or be the combination that is claimed.
fn check_span<A: Arithmetic>(field: &A, dimension: usize, spacing: u64) {
    let (mut span, mut kept, mut random) = (Span::new(field, dimension), Vec::new(), Random::new(spacing));
    for _ in 0..3 * dimension {
        let entry = |_| field.integer(if random.below(spacing) == 0 { random.word() } else { 0 });
        let vector: Vec<A::Element> = (0..dimension).map(entry).collect();
        let Some(coefficients) = span.express_or_keep(&vector).unwrap() else {
            kept.push(vector);
            continue;
        };
        let mut combination = vec![A::Element::default(); dimension];
        for (c, earlier) in coefficients.iter().zip(&kept) {
            combination.iter_mut().zip(earlier).for_each(|(sum, entry)| field.add_mul_reduced(sum, c, entry));
        }
        assert_eq!(combination, vector);
    }
    assert!((dimension / 2..=dimension).contains(&kept.len()));
}

#[test]
fn dependencies_are_found_among_dense_and_sparse_vectors() {
    for prime in [2, 101, 2147483647] {
        let field = Signed::new(PrimeField::new(prime).unwrap(), &crate::Watch::default());
        [1, 10, 100].into_iter().for_each(|spacing| check_span(&field, 150, spacing));
    }
    check_span(&Domain::Rationals, 6, 2);
}
