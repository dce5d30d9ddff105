//! Every algorithm must agree with exact Buchberger, and that with the definition of a reduced basis.

mod agreement;
mod unlucky;

use crate::field::Domain;
use crate::number::Random;
use crate::poly::{Polynomial, Ring};

fn modulo(prime: u64) -> Domain {
    Domain::modulo(&prime.into()).unwrap()
}

fn random_polynomial(ring: &Ring, random: &mut Random, terms: u64, degree: u64) -> Polynomial {
    let terms = (0..terms).map(|term| {
        let mut monomial = vec![0; ring.variables()];
        for _ in 0..if term == 0 { degree } else { random.below(degree + 1) } {
            monomial[random.below(ring.variables() as u64) as usize] += 1;
        }
        (monomial, ring.domain().integer(random.below(19) as i64 - 9))
    });
    ring.from_terms(terms.collect::<Vec<_>>())
}

fn cyclic(ring: &Ring) -> Vec<Polynomial> {
    let count = ring.variables();
    let run =
        |start: usize, length: usize| (0..count).map(|i| u32::from((i + count - start) % count < length)).collect();
    let sum = |length| {
        ring.from_terms((0..count).map(|start| -> (Vec<u32>, _) { (run(start, length), ring.domain().integer(1)) }))
    };
    let product = ring.from_integer_terms(&[(1, &run(0, count)), (-1, &run(0, 0))]);
    (1..count).map(sum).chain([product]).collect()
}
