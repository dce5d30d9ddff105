//! Determinants, minors and rank of polynomial matrices. Bareiss's fraction-free elimination suits few variables;
//! expansion with shared minors suits many, as it multiplies large polynomials only by single entries.

use std::collections::BTreeMap;

use super::Matrix;
use super::echelon::Elimination;
use crate::number::combinatorics::combinations;
use crate::poly::{Polynomial, Ring, binomial};
use crate::{Result, Watch, bytes};

/// Expansion meets up to 2^size minors, so it must save more the larger the matrix is. It saves more with each
/// variable that occurs, since that is what swells the products of elimination.
const ROWS_ALWAYS_EXPANDED: usize = 2;
const ROWS_EXPANDED_PER_VARIABLE: usize = 3;
const MOST_ROWS_EXPANDED: usize = 18;
/// With so few columns, there are at most 2¹² smaller minors to keep for each set of rows.
const COLUMNS_ALWAYS_SHARED: usize = 12;

/// The minors of some rows, by their columns in descending order. Those that are missing are zero.
type Minors = BTreeMap<Vec<usize>, Polynomial>;

impl Ring {
    /// The matrix is square.
    pub fn determinant(&self, matrix: &Matrix, watch: &Watch) -> Result<Polynomial> {
        if let Some(columns) = matrix.constant_columns() {
            return Ok(self.constant(Elimination::new(self.domain(), columns, matrix.rows, false, watch)?.determinant));
        }
        let variables = self.joint_support(matrix.entries()).len();
        if matrix.rows <= (ROWS_ALWAYS_EXPANDED + ROWS_EXPANDED_PER_VARIABLE * variables).min(MOST_ROWS_EXPANDED) {
            let mut minors = Minors::from([(Vec::new(), self.one())]);
            for row in 0..matrix.rows {
                minors = self.expand(&minors, matrix.row(row), watch)?;
            }
            return Ok(minors.into_values().next().unwrap_or_default());
        }
        let (rank, minor) = self.bareiss(matrix, &|entry| Ok(entry.is_zero()), watch)?;
        Ok(if rank == matrix.rows { minor } else { Polynomial::ZERO })
    }

    /// The matrix of all minors of a size. Sets of rows, and of columns, are ordered by their last member first.
    pub fn exterior_power(&self, matrix: &Matrix, size: usize, watch: &Watch) -> Result<Matrix> {
        if size > matrix.rows.max(matrix.columns) {
            return Ok(Matrix::default());
        }
        let count = |among: usize| binomial(&among.into(), size).to_f64().max(1.0);
        let minor_bytes = bytes::LIST + bytes::WORD * size as f64;
        watch.afford(count(matrix.rows) * count(matrix.columns) * minor_bytes, "the list of minors")?;
        let (row_sets, column_sets) = (subsets(matrix.rows, size, watch)?, subsets(matrix.columns, size, watch)?);
        // Near full size there are few minors, but very many smaller ones to share.
        let shares = matrix.columns <= COLUMNS_ALWAYS_SHARED || 2 * size <= matrix.columns + 2;
        let mut entries = Vec::new();
        for rows in &row_sets {
            let mut minors = Minors::from([(Vec::new(), self.one())]);
            for &row in rows.iter().rev().filter(|_| shares) {
                minors = self.expand(&minors, matrix.row(row), watch)?;
            }
            for columns in &column_sets {
                entries.push(if shares {
                    minors.remove(columns).unwrap_or_default()
                } else {
                    self.determinant(&matrix.submatrix(rows, columns), watch)?
                });
            }
        }
        Ok(Matrix::new(row_sets.len(), column_sets.len(), entries))
    }

    /// The minors that one more row gives, by Laplace expansion along it.
    fn expand(&self, minors: &Minors, row: &[Polynomial], watch: &Watch) -> Result<Minors> {
        let mut larger = Minors::new();
        for (columns, minor) in minors {
            for (column, entry) in row.iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
                watch.check()?;
                let Err(later) = columns.binary_search_by(|other| column.cmp(other)) else { continue };
                let mut key = columns.clone();
                key.insert(later, column);
                let (sum, product) = (larger.entry(key).or_default(), self.mul(minor, entry, watch)?);
                *sum = if later.is_multiple_of(2) { self.add(sum, &product) } else { self.sub(sum, &product) };
            }
        }
        larger.retain(|_, minor| !minor.is_zero());
        self.domain().checked(larger)
    }

    /// The [rank](Self::rank), by exact elimination.
    pub(crate) fn exact_rank(&self, matrix: &Matrix, watch: &Watch) -> Result<usize> {
        Ok(match matrix.constant_columns() {
            Some(columns) => Elimination::new(self.domain(), columns, matrix.rows, false, watch)?.rank,
            None => self.bareiss(matrix, &|entry| Ok(entry.is_zero()), watch)?.0,
        })
    }

    /// The rank in the domain where `vanishes` tells zero, and the signed minor of that size at the pivots.
    pub(crate) fn bareiss(
        &self,
        matrix: &Matrix,
        vanishes: &dyn Fn(&Polynomial) -> Result<bool>,
        watch: &Watch,
    ) -> Result<(usize, Polynomial)> {
        let mut rows: Vec<Vec<Polynomial>> = (0..matrix.rows).map(|row| matrix.row(row).to_vec()).collect();
        let (mut minor, mut is_odd) = (self.one(), false);
        for column in 0..matrix.columns {
            let mut shortest: Option<usize> = None;
            for (index, row) in rows.iter().enumerate() {
                if shortest.is_none_or(|best| row[column].len() < rows[best][column].len()) && !vanishes(&row[column])?
                {
                    shortest = Some(index);
                }
            }
            let Some(index) = shortest else { continue };
            is_odd ^= index % 2 == 1;
            let pivot_row = rows.remove(index);
            for row in &mut rows {
                for later in column + 1..matrix.columns {
                    watch.check()?;
                    let kept = self.mul(&row[later], &pivot_row[column], watch)?;
                    let difference = self.sub(&kept, &self.mul(&row[column], &pivot_row[later], watch)?);
                    row[later] = self.exact_div(&difference, &minor, watch)?.expect("Sylvester's identity");
                }
            }
            minor = pivot_row[column].clone();
        }
        Ok((matrix.rows - rows.len(), if is_odd { self.neg(&minor) } else { minor }))
    }
}

/// The subsets of `0..count` of one size, each descending, in lexicographic order.
pub(crate) fn subsets(count: usize, size: usize, watch: &Watch) -> Result<Vec<Vec<usize>>> {
    if size > count {
        return Ok(Vec::new());
    }
    let number = binomial(&count.into(), size.min(count - size)).to_f64();
    watch.afford(number * (bytes::LIST + 2.0 * bytes::WORD * size as f64), "the list of subsets")?;
    let descending = |set: Vec<usize>| watch.check().map(|()| set.into_iter().rev().collect());
    combinations(count, size).map(descending).collect()
}
