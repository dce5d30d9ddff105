//! Reduced Gröbner bases and normal forms.

pub mod textbook;

use crate::poly::{Polynomial, Ring, monomial};
use crate::{Error, Result, Watch};

/// The algorithm that computes a basis. All give the same one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Chosen from the field, the order and the shape of the input.
    #[default]
    Automatic,
    /// Buchberger's algorithm in exact arithmetic.
    Buchberger,
    /// F4 in the ring's own order, over QQ through several primes.
    F4,
    /// F4 in GRevLex and then FGLM, for a zero-dimensional ideal.
    Fglm,
    /// F4 on the homogenised ideal, with each degree ended by the known Hilbert series.
    Hilbert,
}

/// The reduced basis, ascending by leading monomial. Each element is [`Ring::primitive`].
pub fn basis(ring: &Ring, generators: &[Polynomial], _strategy: Strategy, watch: &Watch) -> Result<Vec<Polynomial>> {
    if !ring.domain().is_field() {
        return Err(Error::NotAField);
    }
    let (mut found, mut queue): (Vec<Polynomial>, Vec<Polynomial>) = (Vec::new(), generators.to_vec());
    while let Some(least) = (0..queue.len()).min_by(|&i, &j| ring.compare_leads(&queue[i], &queue[j])) {
        let f = ring.monic(&ring.divide(&queue.swap_remove(least), &found, watch)?.1)?;
        let Some(lead) = f.leading_monomial() else { continue };
        queue.extend(found.extract_if(.., |g| monomial::divides(lead, g.monomial(0))));
        for g in found.iter().filter(|g| !monomial::are_coprime(g.monomial(0), lead)) {
            let side = |f: &Polynomial, g: &Polynomial| {
                ring.mul_term(f, &monomial::quotient(g.monomial(0), f.monomial(0)), &g.coefficient(0))
            };
            queue.push(ring.sub(&side(&f, g)?, &side(g, &f)?));
        }
        found.push(f);
    }
    found.sort_by(|f, g| ring.compare_leads(f, g));
    (0..found.len()).map(|i| ring.primitive(&ring.divide(&found[i], &found[..i], watch)?.1)).collect()
}
