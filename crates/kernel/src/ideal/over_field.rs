//! A quotient ring that is a polynomial ring over a field, as QQ[y, r]/(r² − 7) is. It factors uniquely, but not as
//! the polynomials that represent its elements do.

use super::Ideal;
use crate::factor::AlgebraicField;
use crate::poly::{Block, MonomialOrder, Polynomial, Renumbering, Ring, Staircase};
use crate::{Result, Watch};

/// The polynomial ring in the variables that the relations leave free, over the field that the others generate.
pub(super) struct OverField {
    ring: Ring,
    original: Ring,
    /// The free variables and then the others, and the places of the original variables in that ring and back.
    flat: Ring,
    places: Renumbering,
}

impl Ideal {
    /// The quotient ring as polynomials over a field, if the ideal is maximal among the variables that it involves.
    pub(super) fn over_field(&self, watch: &Watch) -> Result<Option<OverField>> {
        let (original, basis) = (self.ring(), self.basis(watch)?);
        let is_bound = |&variable: &usize| basis.iter().any(|f| f.degree_in(variable) > 0);
        let (bound, free): (Vec<usize>, Vec<usize>) = (0..original.variables()).partition(is_bound);
        if !original.domain().is_field()
            || Staircase::of_leads(original, basis, watch)?.dimension(watch)? != Some(free.len())
            || !self.is_prime(watch)?
        {
            return Ok(None);
        }
        let below = Ring::new(original.domain().clone(), MonomialOrder::grevlex(bound.len()));
        let only_bound = Renumbering::new(original, &bound).inward;
        let maximal = Self::new(&below, basis.iter().map(|f| below.rename(f, &only_bound)).collect());
        let domain = AlgebraicField::domain(&below, maximal.basis(watch)?, watch)?;
        let ring = Ring::new(domain, order_on(original.order(), &free)?);
        let flat = field_of(&ring).flattened(&ring);
        let places = Renumbering::new(original, &[free, bound].concat());
        Ok(Some(OverField { ring, original: original.clone(), flat, places }))
    }
}

impl OverField {
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// A polynomial of the original ring, in [`ring`](Self::ring).
    pub fn read(&self, f: &Polynomial) -> Result<Polynomial> {
        field_of(&self.ring).unflatten(&self.ring, &self.flat.rename(f, &self.places.inward))
    }

    /// A polynomial of the original ring that represents `f`. It need not be a normal form.
    pub fn write(&self, f: &Polynomial) -> Polynomial {
        self.original.rename(&field_of(&self.ring).flatten(&self.flat, f), &self.places.outward)
    }
}

fn field_of(ring: &Ring) -> &AlgebraicField {
    ring.domain().downcast().expect("made so")
}

/// The order that some of the variables inherit.
fn order_on(order: &MonomialOrder, kept: &[usize]) -> Result<MonomialOrder> {
    let (mut blocks, mut start) = (Vec::new(), 0);
    for block in order.blocks() {
        let among = |count: usize| kept.iter().filter_map(move |v| v.checked_sub(start).filter(|&k| k < count));
        let (block, taken) = match block {
            Block::Weights(weights) => (Block::Weights(among(weights.len()).map(|k| weights[k]).collect()), 0),
            Block::GRevLex(degrees) => {
                (Block::GRevLex(among(degrees.len()).map(|k| degrees[k]).collect()), degrees.len())
            }
            Block::Lex(count) => (Block::Lex(among(*count).count()), *count),
            Block::RevLex(count) => (Block::RevLex(among(*count).count()), *count),
        };
        blocks.push(block);
        start += taken;
    }
    MonomialOrder::new(kept.len(), blocks)
}
