//! Row reduction of matrices of constants: Gaussian elimination, which over ZZ and QQ is Bareiss's fraction-free form.

use super::Matrix;
use crate::field::{Domain, Scalar};
use crate::number::{Integer, Rational, clear_denominators};
use crate::poly::Ring;
use crate::{Error, Result, Watch};

pub(super) struct Echelon {
    /// Each nonzero row is a multiple of the row of the echelon form.
    rows: Vec<Vec<Scalar>>,
    pub pivots: Vec<usize>,
    /// Meaningful if the matrix is square and of full rank.
    pub determinant: Scalar,
}

impl Matrix {
    /// The rows, if every entry is a constant.
    pub(super) fn constants(&self) -> Option<Vec<Vec<Scalar>>> {
        (0..self.rows).map(|row| self.row(row).iter().map(|entry| entry.as_constant()).collect()).collect()
    }
}

impl Echelon {
    /// Clears below each pivot, and with `upwards` above it too.
    pub fn new(domain: &Domain, mut rows: Vec<Vec<Scalar>>, upwards: bool, watch: &Watch) -> Result<Self> {
        let is_integral = matches!(domain, Domain::Integers | Domain::Rationals);
        let mut denominator = Integer::ONE;
        for row in rows.iter_mut().filter(|_| is_integral) {
            watch.check()?;
            denominator *= make_integral(row);
        }
        let (mut pivots, mut is_odd, mut minor) = (Vec::new(), false, Scalar::ONE);
        for column in 0..rows.first().map_or(0, Vec::len) {
            let rank = pivots.len();
            let Some(found) = (rank..rows.len()).find(|&row| !rows[row][column].is_zero()) else { continue };
            rows.swap(rank, found);
            is_odd ^= found != rank;
            let pivot_row = std::mem::take(&mut rows[rank]);
            let pivot = &pivot_row[column];
            let scale = if is_integral { Scalar::ONE } else { domain.neg(&domain.inverse(pivot)?) };
            for row in rows.iter_mut().skip(if upwards { 0 } else { rank }).filter(|row| !row.is_empty()) {
                watch.check()?;
                let factor = domain.mul(&row[column], &scale);
                let entries = row.iter_mut().zip(&pivot_row);
                if is_integral {
                    entries.for_each(|(entry, above)| *entry = cross(entry, pivot, &factor, above, &minor));
                } else if !factor.is_zero() {
                    entries.skip(column).for_each(|(entry, above)| domain.add_mul(entry, &factor, above));
                }
            }
            minor = if is_integral { pivot.clone() } else { domain.mul(&minor, pivot) };
            rows[rank] = pivot_row;
            pivots.push(column);
        }
        let signed = if is_odd { domain.neg(&minor) } else { minor };
        Ok(Self { rows, pivots, determinant: domain.div(&signed, &denominator.into())? })
    }
}

/// Multiplies a row of rational numbers by their common denominator, and returns that.
fn make_integral(row: &mut [Scalar]) -> Integer {
    let fractions: Vec<Rational> = row.iter().filter_map(Scalar::to_rational).collect();
    let (integers, common) = clear_denominators(&fractions);
    row.iter_mut().zip(integers).for_each(|(entry, integer)| *entry = integer.into());
    common
}

/// (a·b − c·d) / divisor, for integers where that is exact.
fn cross(a: &Scalar, b: &Scalar, c: &Scalar, d: &Scalar, divisor: &Scalar) -> Scalar {
    let [a, b, c, d, divisor] = [a, b, c, d, divisor].map(|entry| entry.as_integer().expect("rows are made integral"));
    let mut difference = a * b;
    difference.sub_mul(c, d);
    difference.div_exact(divisor).into()
}

impl Ring {
    /// The reduced row echelon form of a matrix over a field, and the columns of its pivots.
    pub fn reduced_row_echelon_form(&self, matrix: &Matrix, watch: &Watch) -> Result<(Matrix, Vec<usize>)> {
        let rows = matrix.constants().filter(|_| self.domain().is_field());
        let rows = rows.ok_or_else(|| Error::invalid("row reduction needs a matrix with entries in a field"))?;
        let Echelon { rows, pivots, .. } = Echelon::new(self.domain(), rows, true, watch)?;
        let mut reduced = Matrix::from_fn(matrix.rows, matrix.columns, |_, _| Default::default());
        for (index, (row, &pivot)) in rows.iter().zip(&pivots).enumerate() {
            watch.check()?;
            let scale = self.domain().inverse(&row[pivot])?;
            for (column, entry) in row.iter().enumerate() {
                reduced[(index, column)] = self.constant(self.domain().mul(entry, &scale));
            }
        }
        self.domain().checked((reduced, pivots))
    }
}
