//! Matrices whose entries are consecutive variables.

use super::{GradedMatrix, GradedRing};
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

/// How the variables fill a [generic](GradedMatrix::generic) matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// So many columns, one after another.
    General(usize),
    /// Row by row, on and above the diagonal.
    Symmetric,
    /// Row by row, above the diagonal.
    Skew,
}

impl GradedMatrix {
    /// A matrix of the variables from the one numbered `first` on. Parameters are not used.
    pub fn generic(ring: &GradedRing, first: usize, rows: usize, pattern: Pattern, watch: &Watch) -> Result<Self> {
        let above = rows.saturating_mul(rows.saturating_sub(1)) / 2;
        let (columns, needed) = match pattern {
            Pattern::General(columns) => (columns, rows.saturating_mul(columns)),
            Pattern::Symmetric => (rows, above.saturating_add(rows)),
            Pattern::Skew => (rows, above),
        };
        let available = (ring.degrees().len() - ring.parameters()).saturating_sub(first);
        if needed > available {
            let problem = format!("this matrix needs {needed} variables, but only {available} are there to use");
            return Err(Error::invalid(problem));
        }
        let variable = |index: usize| ring.polynomials().variable(first + index);
        Self::from_fn(ring, (rows, columns), watch, |row, column| {
            let (i, j) = (row.min(column), row.max(column));
            Ok(match pattern {
                Pattern::General(_) => variable(column * rows + row),
                Pattern::Symmetric => variable(i * rows + j - i * (i + 1) / 2),
                Pattern::Skew if i == j => Polynomial::ZERO,
                Pattern::Skew => {
                    let entry = variable(i * rows + j - (i + 1) * (i + 2) / 2);
                    if row < column { entry } else { ring.polynomials().neg(&entry) }
                }
            })
        })
    }
}
