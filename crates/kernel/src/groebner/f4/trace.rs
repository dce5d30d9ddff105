//! What a run modulo one prime learnt: the matrices that gave new rows, and which of their rows did.
//! Replaying it for another prime is pure arithmetic, and needs nothing but the trace and the generators.

use super::echelon::{Echelon, Pass};
use super::layout::{Layout, spread};
use super::matrix::Matrix;
use super::sampling::Repetition;
use super::store::Tails;
use super::workspace::Strip;
use crate::field::{PrimeField, Signed};
use crate::groebner::lift::Image;
use crate::poly::Polynomial;
use crate::{Result, Watch};

pub(super) struct Step {
    pub matrix: Matrix,
    pub fruitful: Pass,
    pub layout: Layout,
}

pub(in crate::groebner) struct Trace {
    pub(super) steps: Vec<Step>,
    /// The matrix that reduces the tails of the basis.
    pub(super) last: Matrix,
    pub(super) basis: Vec<Polynomial>,
}

impl Trace {
    /// From the coefficients of the generators, those after the leading 1 of each basis element; `None` if they behave
    /// differently.
    pub fn replay(&self, mut tails: Tails, field: PrimeField, watch: &Watch) -> Result<Option<Image>> {
        let signed = &Signed::new(field, watch);
        for step in &self.steps {
            let mut repetition = Repetition::new(&step.fruitful);
            let bands = Echelon::new(&step.matrix, &tails, signed, watch).span(&mut repetition)?;
            let Some(new) = step.layout.tails(&bands).filter(|_| repetition.is_faithful) else { return Ok(None) };
            tails.extend(new);
        }
        let residues = |element: usize, strip: &Strip, row: usize| {
            let positions = self.basis[element].positions()?;
            let columns: Vec<u32> = positions[1..].iter().map(|place| place + self.last.free.start as u32).collect();
            Some(spread(strip, row, &columns)?.into_iter().map(|entry| field.unsigned(entry)).collect())
        };
        Ok(Echelon::new(&self.last, &tails, signed, watch).remainders(residues)?.into_iter().collect())
    }
}
