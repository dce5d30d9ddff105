//! F4 and FGLM in each arithmetic, against Buchberger's algorithm.

use crate::factor::AlgebraicField;
use crate::field::{Domain, Field};
use crate::groebner::{NormalForms, Strategy, basis};
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Polynomial, Ring, Sampler, Staircase};
use crate::{Result, Watch};

/// Modulo x^degree + x^middle + constant.
fn galois(prime: i64, [degree, middle]: [u32; 2], constant: i64) -> Result<Domain> {
    let line = Ring::new(Domain::modulo(&prime.into())?, MonomialOrder::lex(1));
    let modulus = line.from_integer_terms(&[(1, &[degree]), (1, &[middle]), (constant, &[0])]);
    let field = AlgebraicField::domain(&line, &[modulus], &Watch::default())?;
    assert!(field.words().is_some(), "the polynomial is irreducible");
    Ok(field)
}

fn fields() -> Result<Vec<Domain>> {
    let below_power = |bits: usize, less: i64| Domain::modulo(&((&Integer::ONE << bits) - Integer::from(less)));
    let primes = [(2, 2), (32, 5), (61, 1), (64, 59), (127, 1)].map(|(bits, less)| below_power(bits, less));
    let binary = [[2, 1], [9, 4], [31, 3], [62, 29]].map(|powers| galois(2, powers, 1));
    primes.into_iter().chain(binary).chain([galois(3, [2, 1], 2), galois(3, [11, 2], 2)]).collect()
}

/// Quadrics with coefficients from all of the field.
fn quadrics(ring: &Ring, count: usize, seed: u64) -> Vec<Polynomial> {
    let (mut sampler, mut random) = (Sampler::new(ring.clone(), seed), Random::new(seed));
    let supports = sampler.polynomials(count, 40, 2);
    supports.iter().map(|f| f.map_coefficients(|_, _| ring.domain().random(&mut random, 0))).collect()
}

#[test]
fn every_finite_field_gives_buchbergers_basis_and_normal_forms() -> Result<()> {
    let watch = &Watch::default();
    for (domain, seed) in fields()?.into_iter().zip(0..) {
        for (order, count) in [(MonomialOrder::grevlex(5), 5), (MonomialOrder::lex(3), 3), (MonomialOrder::lex(3), 2)] {
            let ring = Ring::new(domain.clone(), order);
            let generators = quadrics(&ring, count, seed);
            let expected = basis(&ring, &generators, Strategy::Buchberger, watch)?;
            let is_finite = Staircase::of_leads(&ring, &expected, watch)?.is_finite();
            for strategy in [Strategy::F4, Strategy::Hilbert].into_iter().chain(is_finite.then_some(Strategy::Fglm)) {
                assert_eq!(basis(&ring, &generators, strategy, watch)?, expected, "{strategy:?} over {domain:?}");
            }
            let polynomials = quadrics(&ring, 20, seed + 100);
            let forms = NormalForms::default().many(&ring, &expected, &polynomials, watch)?;
            for (f, form) in polynomials.iter().zip(forms) {
                assert_eq!(ring.divide(f, &expected, watch)?.1, form);
            }
        }
    }
    Ok(())
}
