//! Resolutions of the cokernel of a span by Schreyer's method. The matrix is homogeneous, the ring has no relations, and
//! its coefficients are in QQ or a finite field.

use super::vectors::{Position, Vectors};
use super::{Known, Span};
use crate::field::Domain;
use crate::groebner::{self, Grading, Table};
use crate::ideal::Ideal;
use crate::ideal::eliminate::graded_order;
use crate::poly::{Matrix, Polynomial, Ring, Rows};
use crate::{Result, Watch};

/// Each prime of a lift builds Schreyer's resolution anew. With longer coefficients than this in the basis, there are
/// so many primes that replaying one run for each map is quicker.
const TALLEST_BASIS_BITS: u64 = 32;

impl Span<'_> {
    /// The ring in a graded order, and the basis there as the first level of a frame.
    fn first_level(&self, watch: &Watch) -> Result<(Ring, Vec<Polynomial>)> {
        let ring = self.ring().with_order(graded_order(self.ring().degrees()));
        let basis = if ring == *self.ring() && self.position == Position::LAST {
            self.basis(watch)?
        } else {
            let matrix = &self.matrix.with_nonzero(self.matrix.nonzero().map(|f| ring.reorder(f)).collect());
            Span { matrix, relations: &Ideal::zero(&ring), position: Position::LAST, known: &Known::default() }
                .basis(watch)?
        };
        let vectors = Vectors::new(&ring, ring.order(), Rows::level(basis.rows()), Position::LAST).columns(&basis);
        Ok((ring.clone(), groebner::in_order(&ring, vectors)))
    }

    /// The Betti numbers up to the given level.
    pub fn betti_numbers(&self, grading: &Grading, last: usize, watch: &Watch) -> Result<Table> {
        let (ring, basis) = self.first_level(watch)?;
        groebner::betti_numbers(&ring, &basis, grading, last, watch)
    }

    /// The minimal maps up to the given level, if this is the quickest way to them, with the degrees of their columns.
    /// No entry is a constant but 0.
    pub fn minimal_maps(&self, grading: &Grading, last: usize, watch: &Watch) -> Result<Option<(Vec<Matrix>, Table)>> {
        let (ring, basis) = self.first_level(watch)?;
        if *ring.domain() == Domain::Rationals && basis.iter().any(|f| f.height() > TALLEST_BASIS_BITS) {
            return Ok(None);
        }
        let betti = groebner::betti_numbers(&ring, &basis, grading, last, watch)?;
        let Some(maps) = groebner::minimal_maps(&ring, &basis, grading, &betti, watch)? else { return Ok(None) };
        let mut matrices: Vec<Matrix> = Vec::new();
        for columns in maps {
            let rows = matrices.last().map_or(self.matrix.rows(), Matrix::columns);
            Matrix::afford(rows, columns.len(), watch)?;
            matrices.push(Vectors::new(self.ring(), ring.order(), Rows::level(rows), Position::FIRST).body(&columns));
        }
        Ok(Some((matrices, betti)))
    }
}
