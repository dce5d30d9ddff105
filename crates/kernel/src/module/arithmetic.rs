//! Sums, products and powers of matrices. Each carries the degrees along as Macaulay2 does.

use super::degree::{dual_degrees, tensor_degrees};
use super::matrix::{Grading, afford};
use super::{GradedMatrix, GradedRing, Multidegree};
use crate::compact::{Reorder, TryVec};
use crate::number::Integer;
use crate::poly::{Matrix, Polynomial};
use crate::{Error, Result, Watch};

/// Entries of a power that are this long already grow exponentially, and double in length with each squaring.
const LONG_ENTRY_BITS: u64 = 1 << 16;

impl Grading {
    /// Where the modules in the middle differ by a twist, the source is twisted to match.
    fn composed(&self, right: &Self) -> Self {
        let twists: Vec<Multidegree> = self.source.iter().zip(&right.target).map(|(a, b)| a - b).collect();
        let source = match twists.first().filter(|first| twists.iter().all(|twist| twist == *first)) {
            Some(twist) => right.source.iter().map(|degree| degree + twist).collect(),
            None => right.source.clone(),
        };
        Self { target: self.target.clone(), source, degree: &self.degree + &right.degree }
    }

    fn tensor(&self, other: &Self) -> Self {
        Self {
            target: tensor_degrees(&self.target, &other.target),
            source: tensor_degrees(&self.source, &other.source),
            degree: &self.degree + &other.degree,
        }
    }
}

impl GradedMatrix {
    /// The square matrix with `c` along its diagonal.
    pub fn scalar(ring: &GradedRing, c: &Polynomial, size: usize, watch: &Watch) -> Result<Self> {
        afford(size, size, watch)?;
        Ok(Self::new(ring, Matrix::scalar(size, &ring.reduce(c.clone(), watch)?)))
    }

    pub(super) fn identity(ring: &GradedRing, degrees: &[Multidegree], watch: &Watch) -> Result<Self> {
        let ones = Self::scalar(ring, &ring.polynomials().one(), degrees.len(), watch)?;
        Ok(ones.between(degrees.to_vec(), degrees.to_vec()))
    }

    /// Whether this is `c` times an identity matrix. A zero matrix may have any shape.
    pub fn is_scalar(&self, c: &Polynomial) -> bool {
        let mut entries = self.nonzero_entries();
        c.is_zero() && self.plain().is_zero()
            || self.rows() == self.columns()
                && (0..self.rows()).all(|index| entries.next() == Some(((index, index), c)))
                && entries.next().is_none()
    }

    /// The map between the duals.
    pub fn transpose(&self) -> Self {
        let Grading { target, source, degree } = self.grading();
        let grading = Grading { target: dual_degrees(source), source: dual_degrees(target), degree: degree.clone() };
        self.with(self.plain().transpose()).graded(grading)
    }

    /// The matrix of the same shape, degrees and target with other entries.
    fn with_other(&self, entries: &Matrix, watch: &Watch) -> Result<Self> {
        let changed = self.with(self.ring.relations().reduce_entries(entries, watch)?);
        Ok(changed.graded_like(self).with_target_of(self).in_normal_form(watch)?.with_source_of(self))
    }

    /// The same with a change made to each entry that is not zero.
    fn entrywise(&self, watch: &Watch, change: &dyn Fn(&Polynomial) -> Result<Polynomial>) -> Result<Self> {
        let entries = self.plain().nonzero().map(|entry| watch.check().and_then(|()| change(entry))).try_vec()?;
        self.with_other(&self.plain().with_nonzero(entries), watch)
    }

    /// Each entry with the other sign.
    pub fn negated(&self, watch: &Watch) -> Result<Self> {
        self.entrywise(watch, &|entry| Ok(self.ring.polynomials().neg(entry)))
    }

    /// The sum, which has the degrees of this matrix.
    pub fn plus(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if (self.rows(), self.columns()) != (other.rows(), other.columns()) {
            let shapes = format!("{} and {}", self.shape(), other.shape());
            return Err(Error::invalid(format!(
                "matrices of different shapes, {shapes}, cannot be added or subtracted"
            )));
        }
        let sum = |column: usize| {
            let mut entries = Vec::from_iter(self.plain().nonzero_in(column).chain(other.plain().nonzero_in(column)));
            entries.order_by_key(|&(row, _)| row);
            let add = |alike: &[(usize, &Polynomial)]| match alike {
                [(row, f), (_, g)] => (*row, self.ring.polynomials().add(f, g)),
                _ => (alike[0].0, alike[0].1.clone()),
            };
            watch.check().map(|()| entries.chunk_by(|a, b| a.0 == b.0).map(add).collect())
        };
        self.with_other(&Matrix::from_sparse(self.rows(), (0..self.columns()).map(sum).try_vec()?), watch)
    }

    /// The difference, which has the degrees of this matrix.
    pub fn minus(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.plus(&other.negated(watch)?, watch)
    }

    /// The product, which applies `other` first.
    pub fn times(&self, other: &Self, watch: &Watch) -> Result<Self> {
        if self.columns() != other.rows() {
            let (left, right) = (self.shape(), other.shape());
            return Err(Error::invalid(format!("a {left} matrix cannot be multiplied by a {right} matrix")));
        }
        let product =
            self.reduced(&self.ring.polynomials().matrix_product(self.plain(), other.plain(), watch)?, watch)?;
        let product = product.graded(self.grading().composed(other.grading())).with_target_of(self);
        Ok(product.in_normal_form(watch)?.with_source_of(other))
    }

    /// The multiple by `c`, whose degree adds to that of the map.
    pub fn scaled(&self, c: &Polynomial, watch: &Watch) -> Result<Self> {
        let product = self.entrywise(watch, &|entry| self.ring.polynomials().mul(entry, c, watch))?;
        let added = self.ring.degree(c).unwrap_or_else(|| self.ring.zero_degree());
        Ok(product.with_degree(self.degree() + &added))
    }

    /// The power by the absolute value of the exponent.
    pub fn power(&self, exponent: &Integer, watch: &Watch) -> Result<Self> {
        self.square("a power")?;
        let (mut power, words) = (Self::identity(&self.ring, self.target_degrees(), watch)?, exponent.to_words());
        for bit in (0..exponent.bits() as usize).rev() {
            let entries = power.plain().entries();
            let numbers = entries.iter().flat_map(Polynomial::coefficients).filter_map(|c| c.to_rational());
            let longest = numbers.map(|c| c.bits()).max().unwrap_or(0);
            if longest > LONG_ENTRY_BITS {
                watch.afford(longest as f64 * (bit as f64).exp2() * entries.len() as f64, "the power")?;
            }
            power = power.times(&power, watch)?;
            if words[bit / 64] >> (bit % 64) & 1 == 1 {
                power = power.times(self, watch)?;
            }
        }
        Ok(power)
    }

    /// The Kronecker product.
    pub fn tensor(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let rows = self.rows().saturating_mul(other.rows());
        afford(rows, self.columns().saturating_mul(other.columns()), watch)?;
        let [left, right] =
            [self, other].map(|it| Vec::from_iter((0..it.columns()).map(|j| it.plain().sparse_column(j))));
        let mut columns = Vec::new();
        for (left, right) in left.iter().flat_map(|left| right.iter().map(move |right| (left, right))) {
            let pairs = left.iter().flat_map(|outer| right.iter().map(move |inner| (outer, inner)));
            let entry = |((i, f), (k, g)): (&(usize, _), &(usize, _))| {
                watch.check()?;
                Ok((i * other.rows() + k, self.ring.polynomials().mul(f, g, watch)?))
            };
            columns.push(pairs.map(entry).try_vec()?);
        }
        let product = self.reduced(&Matrix::from_sparse(rows, columns), watch)?;
        let product = product.graded(self.grading().tensor(other.grading()));
        if self.has_free_target() && other.has_free_target() {
            return Ok(product);
        }
        product.placed(&self.target().tensor(&other.target(), watch)?, &product.source()).in_normal_form(watch)
    }

    /// Like [`tensor`](Self::tensor), but each entry acts on those of `other` by an operation that takes its degree
    /// away, such as a derivative.
    pub fn acting_on<E: From<Error>>(
        &self,
        other: &Self,
        watch: &Watch,
        act: impl Fn(&Polynomial, &Polynomial) -> std::result::Result<Polynomial, E>,
    ) -> std::result::Result<Self, E> {
        let Grading { target, source, degree } = self.grading();
        let lowering = Grading { target: dual_degrees(target), source: dual_degrees(source), degree: -degree };
        let (rows, columns) = (other.rows(), other.columns());
        let shape = (self.rows().saturating_mul(rows), self.columns().saturating_mul(columns));
        let entry = |i, j| act(&self.plain()[(i / rows, j / columns)], &other.plain()[(i % rows, j % columns)]);
        Ok(Self::from_fn(&self.ring, shape, watch, entry)?.graded(lowering.tensor(other.grading())))
    }

    /// For a matrix of one row, the derivatives of its entries, with a row for each variable that is no parameter.
    pub fn jacobian(&self, watch: &Watch) -> Result<Self> {
        let (ring, entries) = (self.ring.polynomials(), self.plain().entries());
        let degrees = &self.ring.degrees()[..ring.variables() - self.ring.parameters()];
        let derivative = |variable, column: usize| Ok(ring.derivative(&entries[column], variable));
        let target = degrees.iter().map(|degree| Multidegree(degree.iter().map(|&entry| entry.into()).collect()));
        let derivatives = self.build((degrees.len(), self.columns()), watch, derivative)?;
        Ok(derivatives.between(target.collect(), self.source_degrees().to_vec()))
    }
}
