//! Every algorithm must agree with exact Buchberger, and that with the definition of a reduced basis.

mod agreement;
mod unlucky;

use crate::field::Domain;

use crate::poly::{Polynomial, Ring};

fn modulo(prime: u64) -> Domain {
    Domain::modulo(&prime.into()).unwrap()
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
