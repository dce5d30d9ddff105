//! The span of the columns of a matrix: its basis, cofactors, syzygies and minimal generators. Each is a
//! [goal](Goal) of the engine that serves ideals.

mod basis;
mod columns;
mod integral;
mod schreyer;
#[cfg(test)]
mod tests;
mod vectors;

use std::sync::OnceLock;

use self::basis::Basis;
pub use self::columns::ColumnSpan;
pub(crate) use self::vectors::Position;
use self::vectors::{Shifts, Vectors};
use super::Ideal;
use super::eliminate::graded_order;
use crate::compact::{Reorder, TryVec};
use crate::groebner::{self, Goal, Strategy};
use crate::once::Once;
use crate::poly::{Column, Matrix, Polynomial, Ring, Rows};
use crate::{Result, Watch};

/// The module that the columns of a matrix generate, over a ring modulo an ideal of relations.
#[derive(Clone, Copy)]
pub(crate) struct Span<'a> {
    pub matrix: &'a Matrix,
    pub relations: &'a Ideal,
    pub position: Position<'a>,
    pub known: &'a Known,
}

/// What has been computed of one span.
#[derive(Debug, Default)]
pub(crate) struct Known {
    pub ideal: OnceLock<Ideal>,
    basis: Once<Basis>,
    syzygies: Once<Matrix>,
}

impl Ideal {
    /// The matrix of the normal forms.
    pub(crate) fn reduce_entries(&self, matrix: &Matrix, watch: &Watch) -> Result<Matrix> {
        if self.is_zero() {
            return self.ring().domain().checked(matrix.clone());
        }
        Ok(matrix.with_nonzero(self.normal_forms(&matrix.nonzero().cloned().collect::<Vec<_>>(), watch)?))
    }
}

impl Span<'_> {
    fn ring(&self) -> &Ring {
        self.relations.ring()
    }

    fn is_integral(&self) -> bool {
        !self.ring().domain().is_field()
    }

    /// Vectors in a graded order, for results that hold in every order.
    fn quick_vectors(&self, rows: Rows, position: Position) -> Result<Vectors> {
        let ring = self.ring();
        ring.require_well_order()?;
        let order = if ring.order().grading().is_some() { ring.order().clone() } else { graded_order(ring.degrees()) };
        Ok(Vectors::new(ring, &order, rows, position))
    }

    /// Each column over its own row of the ledger, as far as that goes.
    fn recorded_columns(&self, vectors: &Vectors) -> Vec<Polynomial> {
        let record = |column: usize| (column < vectors.rows().body.start).then_some(column);
        (0..self.matrix.columns()).map(|column| vectors.column(self.matrix, column, record(column))).collect()
    }

    /// Runs the engine on the relations in every row, whose number the goal is told, and then the columns.
    fn reach(
        &self,
        vectors: &Vectors,
        columns: Vec<Polynomial>,
        goal: impl Fn(usize) -> Goal,
        watch: &Watch,
    ) -> Result<Vec<Polynomial>> {
        let relations = if vectors.keeps_order { self.relations } else { self.relations.in_grevlex() };
        let mut inputs = vectors.in_every_row(relations.basis(watch)?);
        let goal = goal(inputs.len());
        inputs.extend(columns);
        groebner::reach(&vectors.ring, &inputs, goal, Strategy::Automatic, watch)
    }

    /// Q and R with `targets` = matrix·Q + R, where R holds the normal forms.
    pub fn divide(&self, targets: &Matrix, watch: &Watch) -> Result<(Matrix, Matrix)> {
        let (ring, count) = (self.ring(), self.matrix.columns());
        Matrix::afford(count, targets.columns(), watch)?;
        let remainders = self.remainders(targets, watch)?;
        let negated =
            Matrix::from_fn(targets.rows(), targets.columns(), |i, j| ring.sub(&remainders[(i, j)], &targets[(i, j)]));
        let cofactors = if self.is_integral() {
            self.integral_cofactors(&negated, watch)?
        } else {
            self.cofactors(&negated, watch)?
        };
        Ok((self.relations.reduce_entries(&cofactors, watch)?, remainders))
    }

    /// Q with matrix·Q + `members` = 0.
    fn cofactors(&self, members: &Matrix, watch: &Watch) -> Result<Matrix> {
        let rows = Shifts::of(self.ring(), &self.matrix.beside(members)).with_ledger(self.matrix.columns());
        let vectors = self.quick_vectors(rows, Position::LAST)?;
        let (mut columns, first_marker) = (self.recorded_columns(&vectors), vectors.rows().body.end);
        columns.extend((0..members.columns()).map(|j| vectors.column(members, j, Some(first_marker + j))));
        let mut marked = self.reach(&vectors, columns, |relations| Goal::Cofactors { relations }, watch)?;
        marked.order_by_key(|vector| Rows::of(vector.monomial(0)));
        debug_assert!(marked.len() == members.columns() && vectors.body(&marked).is_zero());
        let factors = marked.iter().map(|vector| self.ring().domain().inverse(&vector.coefficient(0))).try_vec()?;
        Ok(vectors.ledger(&marked, &factors))
    }

    /// Generators of all relations among the columns; over a field, as few as possible if the matrix is homogeneous.
    pub fn syzygies(&self, watch: &Watch) -> Result<Matrix> {
        self.known.syzygies.get(watch, || self.preimage(self.matrix.columns(), watch)).cloned()
    }

    /// The same for the combinations of the first so many columns that lie in the span of the others.
    pub fn preimage(&self, count: usize, watch: &Watch) -> Result<Matrix> {
        let found = if self.is_integral() {
            self.integral_preimage(count, watch)?
        } else {
            self.field_preimage(count, usize::MAX, watch)?
        };
        Matrix::afford(found.rows(), found.columns(), watch)?;
        self.relations.reduce_entries(&found, watch)
    }

    /// Over a field, the first so many of them, which are not yet normal forms.
    pub fn field_preimage(&self, count: usize, most: usize, watch: &Watch) -> Result<Matrix> {
        let vectors = self.quick_vectors(Shifts::of(self.ring(), self.matrix).with_ledger(count), Position::LAST)?;
        let found = if count == self.matrix.columns() && self.is_regular_sequence(watch)? {
            self.reach(&vectors, self.koszul_relations(&vectors), |relations| Goal::Generators { relations }, watch)?
        } else {
            self.reach(
                &vectors,
                self.recorded_columns(&vectors),
                |relations| Goal::Syzygies { relations, most },
                watch,
            )?
        };
        // Relations that involve only early columns come first.
        let found = vectors.ledger(&vectors.sort(found), &[]);
        let mut columns: Vec<Column> = (0..found.columns()).map(|column| found.sparse_column(column)).collect();
        columns.order_by_key(|column| column.last().map(|(row, _)| *row));
        Ok(Matrix::from_sparse(found.rows(), columns))
    }

    /// Whether this is one row of polynomials that each cut the dimension by one, which a plain basis can tell.
    fn is_regular_sequence(&self, watch: &Watch) -> Result<bool> {
        let Some(expected) = self.ring().variables().checked_sub(self.matrix.columns()) else { return Ok(false) };
        let Some(ideal) = self.as_ideal().filter(|_| self.relations.is_zero()) else { return Ok(false) };
        Ok(ideal.dimension(watch)? == Some(expected))
    }

    /// The relations f·g − g·f = 0, which for a regular sequence generate all.
    fn koszul_relations(&self, vectors: &Vectors) -> Vec<Polynomial> {
        let row = self.matrix.entries();
        let relation = |(first, second): (usize, usize)| {
            vectors.vector([(first, &self.ring().neg(&row[second])), (second, &row[first])].into_iter())
        };
        (0..row.len()).flat_map(|second| (0..second).map(move |first| (first, second))).map(relation).collect()
    }

    /// Columns with the same span; over a field, as few as possible if the matrix is homogeneous.
    pub fn minimal_generators(&self, watch: &Watch) -> Result<Matrix> {
        if self.is_integral() {
            return self.relations.reduce_entries(&self.integral_generators(watch)?, watch);
        }
        let vectors = self.ambient(&Shifts::of(self.ring(), self.matrix));
        let goal = |relations| Goal::Generators { relations };
        let generators =
            vectors.body(&vectors.sort(self.reach(&vectors, vectors.columns(self.matrix), goal, watch)?));
        let is_unit = generators.rows() == 1 && generators.nonzero().any(Polynomial::is_constant);
        self.ring().domain().checked(if is_unit { Matrix::scalar(1, &self.ring().one()) } else { generators })
    }

    /// The rank over the field of fractions, when the relations form a prime ideal.
    pub fn rank(&self, watch: &Watch) -> Result<usize> {
        if self.relations.is_zero() {
            return self.ring().rank(self.matrix, watch);
        }
        Ok(self.ring().bareiss(self.matrix, &|entry| self.relations.contains(entry, watch), watch)?.0)
    }
}
