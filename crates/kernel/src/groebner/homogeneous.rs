//! Homogenisation, and Traverso's use of a known Hilbert series to end each degree early.

use super::leads::Leads;
use super::sugar::weighted_degree;
use crate::compact::TryVec;
use crate::number::Integer;
use crate::poly::{Block, HilbertNumerator, MonomialOrder, Packing, Polynomial, Ring, Staircase, monomial};
use crate::{Result, Watch};

/// The ring with a last variable of degree 1, whose order compares degrees and then follows that of `ring`.
fn homogeneous_ring(ring: &Ring, degrees: &[u64]) -> Result<Ring> {
    let degrees: Vec<i64> = degrees.iter().map(|&degree| degree as i64).chain([1]).collect();
    let blocks = [&[Block::Weights(degrees.clone())], ring.order().blocks(), &[Block::Lex(1)]].concat();
    Ok(Ring::graded(ring.domain().clone(), MonomialOrder::new(degrees.len(), blocks)?, degrees))
}

/// That ring, and the polynomials made homogeneous in it.
pub(super) fn homogenize_all(
    ring: &Ring,
    degrees: &[u64],
    polynomials: &[Polynomial],
) -> Result<(Ring, Vec<Polynomial>)> {
    let homogeneous = homogeneous_ring(ring, degrees)?;
    let forms = polynomials.iter().map(|f| homogenize(&homogeneous, degrees, f)).try_vec()?;
    Ok((homogeneous, forms))
}

fn homogenize(homogeneous: &Ring, degrees: &[u64], f: &Polynomial) -> Result<Polynomial> {
    let top = f.monomials().map(|term| weighted_degree(term, degrees)).max().unwrap_or(0);
    let padded =
        |(term, c): (&[u32], _)| Ok(([term, &[monomial::exponent(top - weighted_degree(term, degrees))?]].concat(), c));
    Ok(homogeneous.from_terms(f.terms().map(padded).try_vec()?))
}

/// A homogenised ideal whose Hilbert series is known.
pub(super) struct Guide {
    pub ring: Ring,
    numerator: HilbertNumerator,
}

/// By how much the Hilbert numerator of the first so many leads exceeds the ideal's.
pub(super) type Gap = Option<(usize, HilbertNumerator)>;

impl Guide {
    /// The guide and its generators, from a basis in an order graded by `degrees`.
    pub fn new(target: &Ring, degrees: &[u64], basis: &[Polynomial], watch: &Watch) -> Result<(Self, Vec<Polynomial>)> {
        let (ring, generators) = homogenize_all(target, degrees, basis)?;
        let leads = basis.iter().map(|f| [f.monomial(0), &[0]].concat()).collect();
        let numerator = Staircase::new(ring.variables(), leads, watch)?.hilbert_numerator(ring.degrees(), watch)?;
        Ok((Self { ring, numerator }, generators))
    }

    /// How many leads of this degree are still to be found, once all lower degrees are complete.
    pub fn missing(
        &self,
        gap: &mut Gap,
        packing: &Packing,
        leads: &Leads,
        degree: u64,
        watch: &Watch,
    ) -> Result<usize> {
        let (_, excess) = match gap.take().filter(|(count, _)| *count == leads.len()) {
            Some(known) => gap.insert(known),
            None => {
                let corners = leads.minimal().map(|element| packing.unpack(leads.get(element)).collect()).collect();
                let staircase = Staircase::new(self.ring.variables(), corners, watch)?;
                let mut excess = staircase.hilbert_numerator(self.ring.degrees(), watch)?;
                excess.add_multiple(&self.numerator, 0, &-Integer::ONE);
                gap.insert((leads.len(), excess))
            }
        };
        Ok(match excess.terms().next() {
            Some((lowest, count)) if lowest == i128::from(degree) => {
                count.to_i64().map_or(usize::MAX, |count| count as usize)
            }
            Some((lowest, _)) if lowest < i128::from(degree) => usize::MAX,
            _ => 0,
        })
    }
}
