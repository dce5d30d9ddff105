//! Determinants, rank, inverses and linear systems, over any ring.

use super::matrix::{Grading, afford};
use super::powers::exterior_degrees;
use super::{GradedMatrix, Multidegree, Subquotient};
use crate::field::Domain;
use crate::ideal::{ColumnSpan, Known, Span};
use crate::number::{Integer, Rational};
use crate::poly::{Block, Matrix, MonomialOrder, Polynomial, Ring, Staircase};
use crate::{Error, Result, Watch};

impl GradedMatrix {
    /// An error unless the matrix is square.
    pub fn determinant(&self, watch: &Watch) -> Result<Polynomial> {
        self.square("a determinant")?;
        self.ring.reduce(self.ring.polynomials().determinant(self.plain(), watch)?, watch)
    }

    /// The matrix of all minors of one size.
    pub fn exterior_power(&self, size: usize, watch: &Watch) -> Result<Self> {
        let minors = self.reduced(&self.ring.polynomials().exterior_power(self.plain(), size, watch)?, watch)?;
        let target = exterior_degrees(&self.ring, self.target_degrees(), size, watch)?;
        let source = exterior_degrees(&self.ring, self.source_degrees(), size, watch)?;
        let degree = Multidegree(self.degree().0.iter().map(|entry| entry * Integer::from(size)).collect());
        Ok(minors.graded(Grading { target, source, degree }))
    }

    /// The minors of one size that are not zero.
    pub fn minors(&self, size: usize, watch: &Watch) -> Result<Vec<Polynomial>> {
        let minors = self.exterior_power(size, watch)?.plain().transpose();
        Ok(minors.entries().iter().filter(|minor| !minor.is_zero()).cloned().collect())
    }

    /// The sum of the diagonal entries; an error unless the matrix is square.
    pub fn trace(&self, watch: &Watch) -> Result<Polynomial> {
        let diagonal = Vec::from_iter((0..self.square("a trace")?).map(|i| self.plain()[(i, i)].clone()));
        self.ring.reduce(self.ring.polynomials().sum(diagonal), watch)
    }

    /// The [rank](Subquotient::rank) of the image.
    pub fn rank(&self, watch: &Watch) -> Result<Rational> {
        if !self.has_free_target() {
            return self.image(watch)?.rank(watch);
        }
        let (ring, is_field) = (self.ring.polynomials(), self.ring.polynomials().domain().is_field());
        if let Some(rank) = self.rank_if_triangular().filter(|_| self.ring.relations().is_zero()) {
            return Ok(Integer::from(rank).into());
        }
        Matrix::afford(self.rows(), self.columns(), watch)?;
        let rank = if self.ring.relations().is_zero() || is_field && self.is_constant() {
            ring.rank(self.plain(), watch)?
        } else if self.ring.is_domain(watch)? {
            self.span().rank(watch)?
        } else if is_field {
            return Ok(Rational::from(Integer::from(self.rows())) - self.rank_of_cokernel(watch)?);
        } else {
            return Err(Error::invalid("a rank over a quotient of a ring over ZZ needs one without zero divisors"));
        };
        Ok(Integer::from(rank).into())
    }

    /// The number of columns that are not zero, if no two of them end in one row.
    fn rank_if_triangular(&self) -> Option<usize> {
        let mut is_taken = vec![false; self.rows()];
        let mut ends = (0..self.columns()).filter_map(|column| self.plain().nonzero_in(column).next_back());
        ends.try_fold(0, |rank, (row, _)| (!std::mem::replace(&mut is_taken[row], true)).then_some(rank + 1))
    }

    fn is_constant(&self) -> bool {
        self.plain().nonzero().all(Polynomial::is_constant)
    }

    /// The multiplicity of the cokernel over that of the ring, both in the ring's dimension.
    /// Leading terms in a graded order have the same multiplicities, even if nothing is homogeneous.
    fn rank_of_cokernel(&self, watch: &Watch) -> Result<Rational> {
        let count = self.ring.degrees().len();
        let weights = self.ring.heft().map_or(Ok(vec![1; count]), |heft| self.ring.variable_weights(heft))?;
        let order = MonomialOrder::new(count, vec![Block::GRevLex(weights.clone())])?;
        let ring = self.ring.polynomials().with_order(order);
        let (matrix, relations) = (&self.plain().map(|f| ring.reorder(f)), &self.ring.relations().reordered(&ring));
        let codimension = count - relations.dimension(watch)?.unwrap_or(0);
        let multiplicity =
            |leads: &Staircase| Ok(leads.hilbert_numerator(&weights, watch)?.coefficient_at_one(codimension));
        let rows = ColumnSpan { matrix, relations }.staircases(watch)?;
        let total = rows.iter().map(multiplicity).sum::<Result<Integer>>()?;
        Rational::new(total, multiplicity(&relations.staircase(watch)?)?)
    }

    /// The inverse over the matrix's own ring, if there is one; for a matrix that is not square, a right inverse.
    pub fn inverse(&self, watch: &Watch) -> Result<Option<Self>> {
        let Some(inverse) = self.right_inverse(watch)? else { return Ok(None) };
        let Grading { target, source, degree } = self.grading().clone();
        Ok(Some(self.reduced(&inverse, watch)?.graded(Grading { target: source, source: target, degree: -&degree })))
    }

    fn right_inverse(&self, watch: &Watch) -> Result<Option<Matrix>> {
        let ring = self.ring.polynomials();
        if self.rows() > self.columns() {
            return Ok(None);
        }
        let identity = Self::scalar(&self.ring, &ring.one(), self.rows(), watch)?;
        let divide = |span: Span| {
            let (quotient, remainder) = span.divide(identity.plain(), watch)?;
            Ok(remainder.is_zero().then_some(quotient))
        };
        if self.is_constant() && ring.domain().is_field() {
            return solve(ring, self.plain(), identity.plain(), watch);
        }
        if self.rows() != self.columns() || !self.ring.relations().is_zero() {
            return divide(self.span());
        }
        // The determinant tells whether there is an inverse, which is then unique, and is quickest found over a field.
        if !ring.is_unit(&self.determinant(watch)?) {
            return Ok(None);
        }
        let field = if ring.domain().is_field() { ring } else { &ring.with_domain(Domain::Rationals) };
        if self.is_constant() {
            return solve(field, self.plain(), identity.plain(), watch);
        }
        divide(Span { relations: &self.ring.relations().reordered(field), known: &Known::default(), ..self.span() })
    }

    /// A solution X of self·X = `right`, if there is one. Both have constant entries in a field.
    pub fn solve(&self, right: &Self, watch: &Watch) -> Result<Option<Self>> {
        if self.rows() != right.rows() {
            let (own, theirs) = (self.rows(), right.rows());
            return Err(Error::invalid(format!("the matrix has {own} rows, but the right-hand side has {theirs}")));
        }
        Ok(solve(self.ring.polynomials(), self.plain(), right.plain(), watch)?.map(|solution| self.with(solution)))
    }
}

fn solve(ring: &Ring, a: &Matrix, b: &Matrix, watch: &Watch) -> Result<Option<Matrix>> {
    afford(a.columns(), b.columns(), watch)?;
    let (reduced, pivots) = ring.reduced_row_echelon_form(&a.beside(b), watch)?;
    let entry = |unknown: usize, column: usize| {
        pivots.binary_search(&unknown).map_or(Polynomial::ZERO, |row| reduced[(row, a.columns() + column)].clone())
    };
    Ok(pivots.iter().all(|&pivot| pivot < a.columns()).then(|| Matrix::from_fn(a.columns(), b.columns(), entry)))
}

impl Subquotient {
    /// Over a domain, the dimension over its field of fractions. Over a ring with zero divisors, the degree of the
    /// module's part of full dimension divided by that of the ring, which may be a fraction.
    pub fn rank(&self, watch: &Watch) -> Result<Rational> {
        let spanned = match self.is_whole() {
            true => Integer::from(self.degrees().len()).into(),
            false => self.columns(watch)?.rank(watch)?,
        };
        Ok(if self.has_relations() { spanned - self.relations().rank(watch)? } else { spanned })
    }
}
