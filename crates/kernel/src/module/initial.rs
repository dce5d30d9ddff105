//! What the first blocks of a monomial order see: initial forms, and the subring that those blocks leave.

use super::GradedMatrix;
use crate::poly::{Block, MonomialOrder, Polynomial};
use crate::{Result, Watch};

/// All that the first so many blocks of the order see of a monomial.
fn outline(order: &MonomialOrder, monomial: &[u32], blocks: usize) -> Vec<i64> {
    let (mut seen, mut rest) = (Vec::new(), monomial);
    for block in order.blocks().iter().take(blocks) {
        let taken = match block {
            Block::Weights(weights) => {
                seen.push(weights.iter().zip(rest).map(|(weight, &exponent)| weight * i64::from(exponent)).sum());
                0
            }
            Block::Lex(taken) | Block::RevLex(taken) => *taken,
            Block::GRevLex(degrees) => degrees.len(),
        };
        seen.extend(rest[..taken].iter().map(|&exponent| i64::from(exponent)));
        rest = &rest[taken..];
    }
    seen
}

impl GradedMatrix {
    /// Of each column, the terms in its [leading row](Self::leading_row) that the first so many blocks of the order
    /// cannot tell from the leading one.
    pub fn initial_forms(&self, blocks: usize, watch: &Watch) -> Result<Self> {
        let ring = self.ring.polynomials();
        let seen = |monomial: &[u32]| outline(ring.order(), monomial, blocks);
        let leading_rows: Vec<_> = (0..self.columns()).map(|column| self.leading_row(column)).collect();
        let forms = self.build((self.rows(), self.columns()), watch, |row, column| {
            if leading_rows[column] != Some(row) {
                return Ok(Polynomial::ZERO);
            }
            let f = &self.plain()[(row, column)];
            let lead = seen(f.monomial(0));
            Ok(ring.from_terms(f.terms().take_while(|(monomial, _)| seen(monomial) == lead)))
        })?;
        Ok(forms.graded_like(self))
    }

    /// The columns in which the first so many blocks of the order see nothing.
    pub fn columns_in_subring(&self, blocks: usize, watch: &Watch) -> Result<Self> {
        let order = self.ring.polynomials().order();
        let is_unseen = |monomial: &[u32]| outline(order, monomial, blocks).iter().all(|&seen| seen == 0);
        let is_kept = |&column: &usize| self.plain().column(column).iter().all(|f| f.monomials().all(is_unseen));
        self.with_columns((0..self.columns()).filter(is_kept), watch)
    }
}
