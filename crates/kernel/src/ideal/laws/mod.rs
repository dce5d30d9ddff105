//! Seeded property tests: identities that the operations on ideals must satisfy in every field and order.

mod counting;
mod integers;
mod modules;
mod operations;

use super::Ideal;
use crate::poly::Sampler;

impl Sampler {
    /// A small ideal of one of the kinds that take different routes: monomial, homogeneous, a point, or none of these.
    fn ideal(&mut self) -> Ideal {
        let (ring, count) = (self.ring.clone(), 1 + self.below(3));
        let generators = match self.below(5) {
            0 => (0..count).map(|index| self.form(1, 2 + index)).collect(),
            1 | 2 => (0..count).map(|_| self.form(2, 2)).collect(),
            3 => (0..ring.variables()).map(|variable| ring.sub(&ring.variable(variable), &self.form(1, 0))).collect(),
            _ => self.polynomials(count, 2, 2),
        };
        Ideal::new(&ring, generators)
    }
}
