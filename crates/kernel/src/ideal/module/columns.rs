//! The span of columns that carry no degrees.

use super::{Known, Position, Span};
use crate::ideal::Ideal;
use crate::poly::{Matrix, Staircase};
use crate::{Result, Watch};

/// The module that the columns of a matrix generate, over a ring modulo an ideal of relations.
/// A [`GradedMatrix`](crate::module::GradedMatrix) does the same with degrees.
pub struct ColumnSpan<'a> {
    pub matrix: &'a Matrix,
    pub relations: &'a Ideal,
}

impl ColumnSpan<'_> {
    fn span<'a>(&'a self, known: &'a Known) -> Span<'a> {
        Span { matrix: self.matrix, relations: self.relations, position: Position::LAST, known }
    }

    /// The reduced Gröbner basis, where terms are compared by monomial and then by row.
    pub fn basis(&self, watch: &Watch) -> Result<Matrix> {
        self.span(&Known::default()).basis(watch)
    }

    /// For each row, the ideal of the leading monomials that lie in it, those of the relations among them.
    pub fn staircases(&self, watch: &Watch) -> Result<Vec<Staircase>> {
        self.span(&Known::default()).staircases(watch)
    }

    /// The normal form of each column of `targets`.
    pub fn remainders(&self, targets: &Matrix, watch: &Watch) -> Result<Matrix> {
        self.span(&Known::default()).remainders(targets, watch)
    }

    /// Q and R with `targets` = matrix·Q + R, where R holds the normal forms.
    pub fn divide(&self, targets: &Matrix, watch: &Watch) -> Result<(Matrix, Matrix)> {
        self.span(&Known::default()).divide(targets, watch)
    }

    /// Generators of all relations among the columns; over a field, as few as possible if the matrix is homogeneous.
    pub fn syzygies(&self, watch: &Watch) -> Result<Matrix> {
        self.span(&Known::default()).syzygies(watch)
    }

    /// Columns with the same span; over a field, as few as possible if the matrix is homogeneous.
    pub fn minimal_generators(&self, watch: &Watch) -> Result<Matrix> {
        self.span(&Known::default()).minimal_generators(watch)
    }

    /// The rank over the field of fractions, when the relations form a prime ideal.
    pub fn rank(&self, watch: &Watch) -> Result<usize> {
        self.span(&Known::default()).rank(watch)
    }
}
