//! The rate of the elimination loop, on normal forms whose number of multiply-adds is known:
//! dense forms modulo dense forms of the same degree.

use std::time::Instant;

use gbs_kernel::field::{Domain, Simd};
use gbs_kernel::ideal::Ideal;
use gbs_kernel::number::Random;
use gbs_kernel::poly::{MonomialOrder, Polynomial, Ring};
use gbs_kernel::{Result, Watch};

const DEGREE: u32 = 27;
const PIVOTS: usize = 2000;
const ROWS: usize = 2000;

pub fn report() -> Result<()> {
    let watch = Watch::default();
    watch.set_threads(1);
    println!("elimination, in 10^9 multiply-adds a second");
    for prime in [65521u32, 2147483647] {
        let ring = Ring::new(Domain::modulo(&prime.into())?, MonomialOrder::grevlex(4));
        let triples =
            (0..=DEGREE).flat_map(|a| (0..=DEGREE - a).flat_map(move |b| (0..=DEGREE - a - b).map(move |c| [a, b, c])));
        let mut monomials: Vec<[u32; 4]> = triples.map(|[a, b, c]| [a, b, c, DEGREE - a - b - c]).collect();
        monomials.sort_by(|a, b| ring.order().compare(b, a));
        let (leads, free) = monomials.split_at(PIVOTS);
        let mut random = Random::new(0);
        let mut dense = |monomials: &[[u32; 4]]| {
            ring.from_terms(
                monomials.iter().map(|m| (m, ring.domain().integer(1 + random.below(u64::from(prime) - 1)))),
            )
        };
        let element = |lead: &[u32; 4]| ring.add(&ring.from_integer_terms(&[(1, lead)]), &dense(free));
        // These are a basis up to their own degree, which is all that the normal forms see.
        let ideal = Ideal::from_reduced_basis(&ring, leads.iter().rev().map(element).collect());
        let rows: Vec<Polynomial> = (0..ROWS).map(|_| dense(leads)).collect();
        for simd in Simd::supported() {
            watch.set_simd(simd)?;
            let start = Instant::now();
            ideal.normal_forms(&rows, &watch)?;
            let rate = (ROWS * PIVOTS * free.len()) as f64 / start.elapsed().as_secs_f64() / 1e9;
            println!("{:28}{rate:9.1}", format!("{simd:?} ZZ/{prime}"));
        }
    }
    Ok(())
}
