//! Vectors of polynomials. A vector is stored as a polynomial with one more exponent, the last, which is the *row* of a
//! term. Nothing multiplies rows, and a term divides only those of its own row.

use std::ops::Range;

/// The rows of a free module, in three [parts](Part).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rows {
    /// The ledger lies before the body, and the markers after it.
    pub body: Range<usize>,
    /// The degree of each row's unit vector.
    pub shifts: Vec<u64>,
}

/// Any term of a later part exceeds all terms of an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Part {
    /// A row for each column of a matrix, which records what combination of them a vector is.
    Ledger,
    /// The rows of the matrix.
    Body,
    /// A row for each vector that is to be divided, which keeps it apart from all others.
    Marker,
}

impl Rows {
    /// So many rows that are all alike.
    pub fn level(count: usize) -> Self {
        Self { body: 0..count, shifts: vec![0; count] }
    }

    pub fn count(&self) -> usize {
        self.shifts.len()
    }

    #[inline]
    pub fn part(&self, row: usize) -> Part {
        match row {
            _ if row < self.body.start => Part::Ledger,
            _ if row < self.body.end => Part::Body,
            _ => Part::Marker,
        }
    }

    /// Whether all rows are alike, in their part and their degree.
    pub fn is_level(&self) -> bool {
        !self.has_parts() && self.shifts.iter().all(|&shift| shift == 0)
    }

    pub fn has_parts(&self) -> bool {
        self.body.len() < self.count()
    }

    /// The row of a term of a vector.
    #[inline]
    pub fn of(term: &[u32]) -> usize {
        term[term.len() - 1] as usize
    }
}
