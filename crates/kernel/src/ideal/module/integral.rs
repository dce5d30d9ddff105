//! The span of columns over ZZ, from strong bases. Each column is stacked under a unit vector, which records what
//! combination it enters; eliminating the column's own rows then leaves cofactors and syzygies.

use super::Span;
use super::vectors::{TAGS, Vectors};
use crate::groebner::{NormalForms, strong_basis};
use crate::poly::{Matrix, Polynomial};
use crate::{Result, Watch};

/// The reduced strong basis of a span and the relations in every row.
pub(super) struct StrongSpan {
    vectors: Vectors,
    basis: Vec<Polynomial>,
}

impl StrongSpan {
    pub fn new(span: &Span, watch: &Watch) -> Result<Self> {
        Self::encoded(span, Vectors::new(span.ring(), span.matrix, span.parameters)?, watch)
    }

    fn stacked(span: &Span, watch: &Watch) -> Result<Self> {
        Matrix::afford(span.matrix.columns(), span.matrix.columns(), watch)?;
        let matrix = &stack(&Matrix::scalar(span.matrix.columns(), &span.ring().one()), span.matrix);
        let vectors = Vectors::new(&span.quick_ring(), matrix, 0)?.by_row_first()?;
        Self::encoded(&Span { matrix, ..*span }, vectors, watch)
    }

    fn encoded(Span { matrix, relations, .. }: &Span, vectors: Vectors, watch: &Watch) -> Result<Self> {
        let mut generators = vectors.in_every_row(relations.basis(watch)?);
        generators.extend((0..matrix.columns()).map(|column| vectors.encode(&matrix.column(column))));
        Ok(Self { basis: strong_basis(&vectors.ring, &generators, TAGS, watch)?, vectors })
    }

    pub fn remainders(&self, targets: &Matrix, watch: &Watch) -> Result<Matrix> {
        let encoded: Vec<_> =
            (0..targets.columns()).map(|column| self.vectors.encode(&targets.column(column))).collect();
        Ok(self.vectors.decode_all(&NormalForms::default().many(&self.vectors.ring, &self.basis, &encoded, watch)?))
    }
}

impl Span<'_> {
    /// Without the elements whose leading terms the relations give.
    pub(super) fn integral_basis(&self, watch: &Watch) -> Result<Matrix> {
        let StrongSpan { vectors, mut basis } = StrongSpan::new(self, watch)?;
        let relations = vectors.in_every_row(self.relations.basis(watch)?);
        basis.retain(|f| !relations.iter().any(|relation| relation.terms().next() == f.terms().next()));
        Ok(vectors.decode_all(&basis))
    }

    /// Q with `targets` = matrix·Q + `remainders`.
    pub(super) fn integral_cofactors(&self, targets: &Matrix, remainders: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (count, width) = (self.matrix.columns(), targets.columns());
        let negated =
            Matrix::from_fn(targets.rows(), width, |i, j| self.ring().sub(&remainders[(i, j)], &targets[(i, j)]));
        let padded = stack(&Matrix::from_fn(count, width, |_, _| Polynomial::ZERO), &negated);
        self.normalize(&top(&StrongSpan::stacked(self, watch)?.remainders(&padded, watch)?, count), watch)
    }

    pub(super) fn integral_syzygies(&self, watch: &Watch) -> Result<Matrix> {
        let (StrongSpan { vectors, basis }, count) = (StrongSpan::stacked(self, watch)?, self.matrix.columns());
        let free = basis.iter().filter(|f| vectors.row(f.monomial(0)) < count);
        let matrix = &self.normalize(&top(&vectors.decode_all(free), count), watch)?;
        Span { matrix, ..*self }.integral_generators(watch)
    }

    /// The shorter of what is needed of the basis and of the given columns. Over ZZ that may not be the fewest.
    pub(super) fn integral_generators(&self, watch: &Watch) -> Result<Matrix> {
        let of_basis = self.needed(&self.integral_basis(watch)?, watch)?;
        let given = self.needed(self.matrix, watch)?;
        Ok(if of_basis.columns() <= given.columns() { of_basis } else { given })
    }

    /// By ascending degree, the columns that are no combination of those before them.
    fn needed(&self, candidates: &Matrix, watch: &Watch) -> Result<Matrix> {
        let (vectors, rows) = (Vectors::new(self.ring(), candidates, 0)?, candidates.rows());
        let mut columns: Vec<_> = (0..candidates.columns()).map(|column| candidates.column(column)).collect();
        columns.sort_by_cached_key(|column| vectors.degree(&vectors.encode(column)));
        let mut kept = Matrix::from_columns(rows, &[]);
        let mut span = StrongSpan::new(&Span { matrix: &kept, ..*self }, watch)?;
        for column in columns.into_iter().map(|column| Matrix::from_columns(rows, &[column])) {
            if !span.remainders(&column, watch)?.is_zero() {
                kept = kept.beside(&column);
                span = StrongSpan::new(&Span { matrix: &kept, ..*self }, watch)?;
            }
        }
        Ok(kept)
    }
}

fn stack(upper: &Matrix, lower: &Matrix) -> Matrix {
    Matrix::new(upper.rows() + lower.rows(), upper.columns(), [upper.entries(), lower.entries()].concat())
}

fn top(matrix: &Matrix, rows: usize) -> Matrix {
    Matrix::new(rows, matrix.columns(), matrix.entries()[..rows * matrix.columns()].to_vec())
}
