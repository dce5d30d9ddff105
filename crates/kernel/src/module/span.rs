//! The span of the columns of a matrix: its Gröbner basis, division by it, and the relations among the columns.
//! Over a field these are echelon forms, and over ZZ the relations are a lattice.

use super::GradedMatrix;
use super::lattice::integer_kernel;
use super::matrix::{Grading, afford};
use crate::ideal::{Ideal, Position, Span};
use crate::poly::{Matrix, Polynomial, Staircase};
use crate::{Error, Result, Watch};

impl GradedMatrix {
    pub(super) fn span(&self) -> Span<'_> {
        Span {
            matrix: self.plain(),
            relations: self.ring.relations(),
            position: Position { totals: self.schreyer_totals(), ..self.ring.position() },
            known: &self.known,
        }
    }

    /// For one row, the ideal of its entries and the ring's relations. The first that is offered is kept, so that this
    /// matrix and its clones share its basis.
    pub fn row_ideal(&self, offered: &Ideal) -> &Ideal {
        self.known.ideal.get_or_init(|| offered.clone())
    }

    fn is_over_field(&self) -> bool {
        self.ring.is_ground() && self.ring.polynomials().domain().is_field()
    }

    /// The reduced Gröbner basis of the span, in the order that [`leading_row`](Self::leading_row) describes.
    pub fn basis(&self, watch: &Watch) -> Result<Self> {
        let columns = if self.is_over_field() { self.echelon_columns(watch)? } else { self.span().basis(watch)? };
        Ok(self.with(columns).onto(self.target_degrees()).with_order_of(self))
    }

    /// A basis of a subspace in which each column ends in a 1, and the others vanish in that row.
    fn echelon_columns(&self, watch: &Watch) -> Result<Matrix> {
        let (plain, rows) = (self.plain(), self.rows());
        let mirrored = Matrix::from_fn(self.columns(), rows, |column, row| plain[(rows - 1 - row, column)].clone());
        let (reduced, pivots) = self.ring.polynomials().reduced_row_echelon_form(&mirrored, watch)?;
        let rank = pivots.len();
        Ok(Matrix::from_fn(rows, rank, |row, column| reduced[(rank - 1 - column, rows - 1 - row)].clone()))
    }

    /// The row of a column's leading term; `None` if the column is zero. The larger monomial wins, then the later row,
    /// unless the ring has another [position](super::GradedRing::with_position) for it.
    pub fn leading_row(&self, column: usize) -> Option<usize> {
        self.span().leading_row(column)
    }

    /// Generators of the relations among the columns; over a field, as few as possible if the matrix is homogeneous.
    pub fn syzygies(&self, watch: &Watch) -> Result<Self> {
        let columns = match (self.ring.is_ground(), self.is_over_field()) {
            (_, true) => self.null_space(watch)?,
            (true, _) => integer_kernel(self.ring.polynomials(), self.plain(), watch)?,
            _ => self.span().syzygies(watch)?,
        };
        Ok(self.with(columns).onto(self.source_degrees()))
    }

    /// The same for a homogeneous matrix over a polynomial ring, where it is known how many there are.
    pub(super) fn counted_syzygies(&self, count: usize, watch: &Watch) -> Result<Self> {
        Ok(self.with(self.span().field_preimage(self.columns(), count, watch)?).onto(self.source_degrees()))
    }

    /// One solution for each column without a pivot.
    fn null_space(&self, watch: &Watch) -> Result<Matrix> {
        let ring = self.ring.polynomials();
        let (reduced, pivots) = ring.reduced_row_echelon_form(self.plain(), watch)?;
        let free: Vec<usize> = (0..self.columns()).filter(|column| pivots.binary_search(column).is_err()).collect();
        afford(self.columns(), free.len(), watch)?;
        Ok(Matrix::from_fn(self.columns(), free.len(), |unknown, solution| match pivots.binary_search(&unknown) {
            Ok(row) => ring.neg(&reduced[(row, free[solution])]),
            Err(_) if unknown == free[solution] => ring.one(),
            Err(_) => Polynomial::ZERO,
        }))
    }

    /// Generators of the combinations of these columns that lie in the span of the `others`.
    pub(super) fn preimage(&self, others: &Self, watch: &Watch) -> Result<Self> {
        if others.columns() == 0 {
            return self.syzygies(watch);
        }
        let both = self.join(others, watch)?;
        if self.ring.is_ground() {
            return both.syzygies(watch)?.first_rows(self.columns(), watch)?.fewest_columns(watch);
        }
        Ok(self.with(both.span().preimage(self.columns(), watch)?).onto(self.source_degrees()))
    }

    /// Columns with the same span; over a field, as few as possible if the matrix is homogeneous.
    pub fn fewest_columns(&self, watch: &Watch) -> Result<Self> {
        if self.is_over_field() {
            return self.basis(watch);
        }
        Ok(self.with(self.span().minimal_generators(watch)?).onto(self.target_degrees()))
    }

    fn require_divisor_of(&self, dividend: &Self) -> Result<()> {
        if self.rows() == dividend.rows() {
            return Ok(());
        }
        let (above, below) = (dividend.shape(), self.shape());
        let problem = format!("a {above} matrix cannot be divided by a {below} matrix");
        Err(Error::invalid(format!("{problem}: they need the same number of rows")))
    }

    /// The normal forms of the columns of `dividend` modulo the span of these.
    pub fn remainders(&self, dividend: &Self, watch: &Watch) -> Result<Self> {
        self.require_divisor_of(dividend)?;
        let remainders = self.with_relations_of_target(watch)?.span().remainders(dividend.plain(), watch)?;
        Ok(self.reduced(&remainders, watch)?.graded_like(dividend).with_target_of(dividend))
    }

    /// Q and R with `dividend` = self·Q + R, where R holds the [remainders](Self::remainders).
    pub fn divide(&self, dividend: &Self, watch: &Watch) -> Result<(Self, Self)> {
        self.require_divisor_of(dividend)?;
        let (quotient, remainder) = self.with_relations_of_target(watch)?.span().divide(dividend.plain(), watch)?;
        let quotient = self.with(quotient).first_rows(self.columns(), watch)?;
        let (target, source) = (self.source_degrees().to_vec(), dividend.source_degrees().to_vec());
        let quotient = quotient.graded(Grading { target, source, degree: dividend.degree() - self.degree() });
        Ok((quotient, self.reduced(&remainder, watch)?.graded_like(dividend).with_target_of(dividend)))
    }

    fn with_relations_of_target(&self, watch: &Watch) -> Result<Self> {
        self.target.as_ref().map_or(Ok(self.clone()), |target| self.join(&target.presentation(watch)?, watch))
    }

    /// The columns as normal forms in a target that is not free.
    pub fn in_normal_form(self, watch: &Watch) -> Result<Self> {
        match &self.target {
            Some(target) => target.presentation(watch)?.remainders(&self, watch),
            None => Ok(self),
        }
    }

    /// Whether the columns of `part` are combinations of these.
    pub(super) fn spans(&self, part: &Self, watch: &Watch) -> Result<bool> {
        let is_plain = part.plain().is_zero() || part.plain() == self.plain();
        Ok(self.rows() == part.rows() && (is_plain || self.remainders(part, watch)?.plain().is_zero()))
    }

    /// For each row, the ideal of the leading monomials of the span that lie in it.
    pub(super) fn staircases(&self, watch: &Watch) -> Result<Vec<Staircase>> {
        self.span().staircases(watch)
    }
}
