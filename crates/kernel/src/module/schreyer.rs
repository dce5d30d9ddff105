//! Schreyer's order, which a matrix gives to its source: a term is compared as the lead of its image is, and then the
//! later generator wins.

use std::sync::Arc;

use super::known::Origin;
use super::{GradedMatrix, Subquotient};
use crate::Result;
use crate::field::Scalar;
use crate::poly::{Matrix, monomial};

impl Subquotient {
    fn schreyer_totals(&self) -> &[Vec<u32>] {
        if let Some(Origin::Schreyer(totals)) = self.origin() { totals } else { &[] }
    }

    /// Columns of the ambient module, in its order.
    pub(super) fn in_own_order(&self, columns: GradedMatrix) -> GradedMatrix {
        if self.schreyer_totals().is_empty() { columns } else { columns.with_ends(&self.ambient(), None) }
    }

    /// If this is a free module in Schreyer's order, the diagonal matrix of the monomials that its generators stand
    /// for. Otherwise a matrix of no rows.
    pub fn schreyer_order(&self) -> GradedMatrix {
        let entry = |(row, total): (usize, &Vec<u32>)| vec![(row, self.ring.polynomials().term(total, Scalar::ONE))];
        let mut columns: Vec<_> = self.schreyer_totals().iter().enumerate().map(entry).collect();
        let rows = columns.len();
        columns.resize(self.ambient().degrees().len(), Vec::new());
        GradedMatrix::new(&self.ring, Matrix::from_sparse(rows, columns))
    }
}

impl GradedMatrix {
    /// The same map, from a source in Schreyer's order.
    pub fn with_schreyer_source(&self) -> Result<Self> {
        let one = vec![0; self.ring.polynomials().variables()];
        let total = |column: usize| {
            let Some(row) = self.leading_row(column) else { return Ok(one.clone()) };
            monomial::product(self.plain()[(row, column)].monomial(0), self.schreyer_totals().get(row).unwrap_or(&one))
        };
        let totals = (0..self.columns()).map(total).collect::<Result<_>>()?;
        let source = Subquotient::free(&self.ring, self.source_degrees().to_vec()).made(Origin::Schreyer(totals));
        Ok(self.clone().with_ends(&self.target(), Some(&source)))
    }

    /// Empty unless the target is in Schreyer's order.
    pub(super) fn schreyer_totals(&self) -> &[Vec<u32>] {
        let target = self.made[0].as_deref().filter(|target| target.ring.polynomials() == self.ring.polynomials());
        target.map_or(&[], Subquotient::schreyer_totals)
    }

    /// Takes over a target in Schreyer's order.
    pub(super) fn with_order_of(self, other: &Self) -> Self {
        if other.schreyer_totals().is_empty() { self } else { self.with_target_of(other) }
    }

    /// What is known of the span holds in one order only.
    pub(super) fn remembering(mut self, made: [Option<Arc<Subquotient>>; 2]) -> Self {
        if made[0].as_deref().map_or(&[][..], Subquotient::schreyer_totals) != self.schreyer_totals() {
            self.known = Arc::default();
        }
        self.made = made;
        self
    }
}
