//! The span of columns over ZZ. A whole strong basis of the columns over their ledger leaves cofactors and syzygies.

use super::vectors::{Position, Shifts};
use super::{Basis, Known, Span};
use crate::poly::{Matrix, Part, Rows};
use crate::{Result, Watch};

impl Span<'_> {
    fn recorded_basis(&self, count: usize, watch: &Watch) -> Result<Basis> {
        Matrix::afford(count, count, watch)?;
        let rows = Shifts::of(self.ring(), self.matrix).with_ledger(count);
        let vectors = self.quick_vectors(rows, Position::FIRST)?;
        let columns = self.recorded_columns(&vectors);
        Basis::new(vectors, columns, self.relations, watch)
    }

    /// Q with matrix·Q + `members` = 0.
    pub(super) fn integral_cofactors(&self, members: &Matrix, watch: &Watch) -> Result<Matrix> {
        let basis = self.recorded_basis(self.matrix.columns(), watch)?;
        Ok(basis.vectors.ledger(&basis.reduce(&basis.vectors.columns(members), watch)?, &[]))
    }

    pub(super) fn integral_preimage(&self, count: usize, watch: &Watch) -> Result<Matrix> {
        let Basis { vectors, mut elements, .. } = self.recorded_basis(count, watch)?;
        elements.retain(|f| vectors.rows().part(Rows::of(f.monomial(0))) == Part::Ledger);
        let matrix = &self.relations.reduce_entries(&vectors.ledger(&elements, &[]), watch)?;
        Span { matrix, known: &Known::default(), ..*self }.integral_generators(watch)
    }

    /// The shorter of what is needed of the basis and of the given columns. Over ZZ that may not be the fewest.
    pub(super) fn integral_generators(&self, watch: &Watch) -> Result<Matrix> {
        let of_basis = self.needed(&self.basis(watch)?, watch)?;
        let given = self.needed(self.matrix, watch)?;
        Ok(if of_basis.columns() <= given.columns() { of_basis } else { given })
    }

    /// By ascending degree, the columns that are no combination of those before them.
    fn needed(&self, candidates: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (degrees, rows) = (Shifts::of(self.ring(), candidates).columns, candidates.rows());
        let mut ascending: Vec<usize> = (0..candidates.columns()).collect();
        ascending.sort_by_key(|&column| degrees[column]);
        let (mut kept, mut known) = (Matrix::from_sparse(rows, Vec::new()), Known::default());
        for column in ascending.into_iter().map(|j| Matrix::from_sparse(rows, vec![candidates.sparse_column(j)])) {
            if !(Span { matrix: &kept, known: &known, ..*self }).remainders(&column, watch)?.is_zero() {
                (kept, known) = (kept.beside(&column), Known::default());
            }
        }
        Ok(kept)
    }
}
