//! Small seeded random rings, polynomials and matrices for property tests.

use super::{Matrix, MonomialOrder, Polynomial, Ring};
use crate::field::Domain;
use crate::number::Random;

pub(crate) struct Sampler {
    pub ring: Ring,
    random: Random,
}

impl Sampler {
    /// One sampler for each seed, cycling through QQ, ZZ/32003 and ZZ/2, and through GRevLex, Lex and a product order.
    pub fn all(variables: usize, seeds: u64) -> impl Iterator<Item = Self> {
        (0..seeds).map(move |seed| {
            let domain = match seed % 3 {
                0 => Domain::Rationals,
                small => Domain::modulo(&[32003, 2][small as usize - 1].into()).expect("a prime"),
            };
            let order = match seed / 3 % 3 {
                0 => MonomialOrder::grevlex(variables),
                1 => MonomialOrder::lex(variables),
                _ => MonomialOrder::elimination(variables, variables.min(1)),
            };
            Self::new(Ring::new(domain, order), seed)
        })
    }

    pub fn new(ring: Ring, seed: u64) -> Self {
        Self { ring, random: Random::new(seed) }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound as u64) as usize
    }

    pub fn monomial(&mut self, degree: usize) -> Vec<u32> {
        let mut monomial = vec![0; self.ring.variables()];
        (0..degree).for_each(|_| monomial[self.below(self.ring.variables())] += 1);
        monomial
    }

    /// A homogeneous polynomial of at most so many terms.
    pub fn form(&mut self, terms: usize, degree: usize) -> Polynomial {
        let coefficient =
            |sampler: &mut Self| sampler.ring.clone().domain().integer([-3, -1, 1, 2, 5][sampler.below(5)]);
        let terms: Vec<_> = (0..terms).map(|_| (self.monomial(degree), coefficient(self))).collect();
        self.ring.from_terms(terms)
    }

    /// A polynomial of at most so many terms and at most that degree.
    pub fn polynomial(&mut self, terms: usize, degree: usize) -> Polynomial {
        let degrees: Vec<_> = (0..terms).map(|term| if term == 0 { degree } else { self.below(degree + 1) }).collect();
        let terms: Vec<_> = degrees.into_iter().map(|degree| self.form(1, degree)).collect();
        self.ring.sum(terms)
    }

    pub fn polynomials(&mut self, count: usize, terms: usize, degree: usize) -> Vec<Polynomial> {
        (0..count).map(|_| self.polynomial(terms, degree)).collect()
    }

    pub fn matrix(&mut self, rows: usize, columns: usize, degree: usize) -> Matrix {
        Matrix::new(rows, columns, self.polynomials(rows * columns, 2, degree))
    }
}
