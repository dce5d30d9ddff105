//! Row reduction of matrices of constants: Gaussian elimination, which over ZZ and QQ is Bareiss's fraction-free form.
//!
//! Rows are sparse. Each in turn is spread out, cleared by the rows before it and gathered again, so a zero costs only a
//! glance. Clearing upwards starts from the last row, whose multiples then fill nothing in.

use super::{Column, Matrix};
use crate::compact::{Reorder, TryVec};
use crate::field::{Arithmetic, Domain, Integers, Scalar};
use crate::number::{Integer, Rational, clear_denominators};
use crate::poly::Ring;
use crate::{Error, Result, Watch, bytes};

/// The entries that are not zero, by ascending column.
type Row<E> = Vec<(usize, E)>;

/// Independent rows. Each starts with its pivot, and is zero at the pivots of those before it.
pub(crate) struct Echelon<'a, A: Arithmetic> {
    base: &'a A,
    rows: Vec<Row<A::Element>>,
    /// The row being cleared; all zero otherwise.
    sums: Vec<A::Sum>,
    /// The determinant of the rows as they were given, in the columns of their pivots.
    minor: A::Element,
    entries: usize,
    watch: &'a Watch,
}

impl<'a, A: Arithmetic> Echelon<'a, A> {
    pub fn new(base: &'a A, width: usize, watch: &'a Watch) -> Self {
        Self { base, rows: Vec::new(), sums: vec![A::Sum::default(); width], minor: base.one(), entries: 0, watch }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Over a field, keeps what the earlier rows leave of this one, and makes it monic.
    pub fn insert(&mut self, row: &[(usize, A::Element)]) -> Result<()> {
        if self.rank() == self.sums.len() {
            return Ok(());
        }
        let mut rest = self.cleared(row, 0)?;
        let Some((_, pivot)) = rest.first() else { return Ok(()) };
        let inverse = self.base.inverse(pivot)?;
        self.minor = self.base.mul(&self.minor, pivot);
        rest.iter_mut().for_each(|(_, entry)| *entry = self.base.mul(entry, &inverse));
        self.rows.push(rest);
        self.base.check()
    }

    fn clear_upwards(&mut self) -> Result<()> {
        for index in (0..self.rank()).rev() {
            let row = std::mem::take(&mut self.rows[index]);
            self.rows[index] = self.cleared(&row, index + 1)?;
        }
        Ok(())
    }

    /// A row less its multiples of the monic rows from `first` on.
    fn cleared(&mut self, row: &[(usize, A::Element)], first: usize) -> Result<Row<A::Element>> {
        let base = self.base;
        row.iter().for_each(|(column, entry)| self.sums[*column] = base.widen(entry));
        for above in &self.rows[first..] {
            let factor = base.reduce(&self.sums[above[0].0]);
            if !base.is_zero(&factor) {
                self.watch.check()?;
                let factor = base.neg(&factor);
                above.iter().for_each(|(column, entry)| base.add_mul(&mut self.sums[*column], &factor, entry));
            }
        }
        self.gathered()
    }

    fn gathered(&mut self) -> Result<Row<A::Element>> {
        let entries = self.sums.iter_mut().map(|sum| self.base.reduce(&std::mem::take(sum))).enumerate();
        let row = Vec::from_iter(entries.filter(|(_, entry)| !self.base.is_zero(entry)));
        self.entries += row.len();
        self.watch.afford(self.entries as f64 * bytes::SCALAR, "the echelon form")?;
        self.watch.check().and(self.base.check()).map(|()| row)
    }
}

impl Echelon<'_, Integers> {
    /// Each pivot is the minor so far. A step of Bareiss's that would only scale the row is left for the next to make up.
    fn insert_integral(&mut self, row: &[(usize, Integer)]) -> Result<()> {
        if self.rank() == self.sums.len() {
            return Ok(());
        }
        row.iter().for_each(|(column, entry)| self.sums[*column] = entry.clone());
        let mut divisor = &Integer::ONE;
        for above in &self.rows {
            let (factor, pivot) = (self.sums[above[0].0].clone(), &above[0].1);
            if !factor.is_zero() {
                self.watch.check()?;
                change_nonzero(&mut self.sums, |sum| sum * pivot);
                above.iter().for_each(|(column, entry)| self.sums[*column].sub_mul(&factor, entry));
                change_nonzero(&mut self.sums, |sum| sum.div_exact(divisor));
                divisor = pivot;
            }
        }
        if *divisor != self.minor {
            change_nonzero(&mut self.sums, |sum| (sum * &self.minor).div_exact(divisor));
        }
        let rest = self.gathered()?;
        if let Some((_, pivot)) = rest.first() {
            self.minor = pivot.clone();
            self.rows.push(rest);
        }
        Ok(())
    }

    /// Makes each row the minor times that of the reduced form, which is integral by Cramer's rule.
    fn clear_upwards_integral(&mut self) -> Result<()> {
        for index in (0..self.rank()).rev() {
            let row = std::mem::take(&mut self.rows[index]);
            row.iter().for_each(|(column, entry)| self.sums[*column] = entry * &self.minor);
            for below in &self.rows[index + 1..] {
                if let Ok(place) = row.binary_search_by_key(&below[0].0, |entry| entry.0) {
                    self.watch.check()?;
                    below.iter().for_each(|(column, entry)| self.sums[*column].sub_mul(&row[place].1, entry));
                }
            }
            change_nonzero(&mut self.sums, |sum| sum.div_exact(&row[0].1));
            self.rows[index] = self.gathered()?;
        }
        Ok(())
    }
}

fn change_nonzero(sums: &mut [Integer], change: impl Fn(&Integer) -> Integer) {
    sums.iter_mut().filter(|sum| !sum.is_zero()).for_each(|sum| *sum = change(sum));
}

/// What row reduction finds, over any coefficients.
pub(super) struct Elimination {
    pub rank: usize,
    /// Meaningful if the matrix is square.
    pub determinant: Scalar,
    /// If they were asked for, multiples of the nonzero rows of the reduced form, in any order.
    reduced: Vec<Row<Scalar>>,
}

impl Elimination {
    pub fn new(domain: &Domain, rows: Vec<Row<Scalar>>, width: usize, upwards: bool, watch: &Watch) -> Result<Self> {
        match domain {
            Domain::Integers | Domain::Rationals => {}
            Domain::Prime(field) => return Self::over_field(field, rows, width, upwards, watch),
            _ => return Self::over_field(domain, rows, width, upwards, watch),
        }
        let (mut echelon, mut denominator) = (Echelon::new(&Integers, width, watch), Integer::ONE);
        for row in rows {
            let fractions: Vec<Rational> = row.iter().filter_map(|(_, entry)| entry.to_rational()).collect();
            let (integers, common) = clear_denominators(&fractions);
            echelon.insert_integral(&Vec::from_iter(row.iter().map(|entry| entry.0).zip(integers)))?;
            denominator *= common;
        }
        if upwards {
            echelon.clear_upwards_integral()?;
        }
        let found = Self::of(echelon, upwards);
        Ok(Self { determinant: domain.div(&found.determinant, &denominator.into())?, ..found })
    }

    fn over_field<A: Arithmetic>(
        field: &A,
        rows: Vec<Row<Scalar>>,
        width: usize,
        upwards: bool,
        watch: &Watch,
    ) -> Result<Self> {
        let mut echelon = Echelon::new(field, width, watch);
        for row in rows {
            echelon.insert(&Vec::from_iter(row.iter().map(|(column, entry)| (*column, field.element(entry)))))?;
        }
        if upwards {
            echelon.clear_upwards()?;
        }
        Ok(Self::of(echelon, upwards))
    }

    fn of<A: Arithmetic>(Echelon { base, rows, sums, minor, .. }: Echelon<A>, keeps_rows: bool) -> Self {
        let determinant = match rows.len() == sums.len() {
            true if is_odd(rows.iter().map(|row| row[0].0).collect()) => base.scalar(&base.neg(&minor)),
            true => base.scalar(&minor),
            false => Scalar::ZERO,
        };
        let scalars = |row: Row<A::Element>| row.iter().map(|(column, entry)| (*column, base.scalar(entry))).collect();
        Self { rank: rows.len(), determinant, reduced: rows.into_iter().filter(|_| keeps_rows).map(scalars).collect() }
    }
}

fn is_odd(mut permutation: Vec<usize>) -> bool {
    let mut is_odd = false;
    for place in 0..permutation.len() {
        while permutation[place] != place {
            let home = permutation[place];
            permutation.swap(place, home);
            is_odd = !is_odd;
        }
    }
    is_odd
}

impl Matrix {
    /// The entries of each column that are not zero, if all are constants.
    pub(super) fn constant_columns(&self) -> Option<Vec<Row<Scalar>>> {
        let constants = |column| self.nonzero_in(column).map(|(row, f)| Some((row, f.as_constant()?))).collect();
        (0..self.columns).map(constants).collect()
    }
}

impl Ring {
    /// The reduced row echelon form of a matrix over a field, and the columns of its pivots.
    pub fn reduced_row_echelon_form(&self, matrix: &Matrix, watch: &Watch) -> Result<(Matrix, Vec<usize>)> {
        let domain = self.domain();
        let rows = matrix.transpose().constant_columns().filter(|_| domain.is_field());
        let rows = rows.ok_or_else(|| Error::invalid("row reduction needs a matrix with entries in a field"))?;
        let mut rows = Elimination::new(domain, rows, matrix.columns, true, watch)?.reduced;
        rows.order_by_key(|row| row[0].0);
        let mut columns = vec![Column::new(); matrix.columns];
        let place = |(index, row): (usize, Row<Scalar>)| {
            watch.check()?;
            let scale = domain.inverse(&row[0].1)?;
            row.iter()
                .for_each(|(column, entry)| columns[*column].push((index, self.constant(domain.mul(entry, &scale)))));
            Ok(row[0].0)
        };
        let pivots = rows.into_iter().enumerate().map(place).try_vec()?;
        domain.checked((Matrix::from_sparse(matrix.rows, columns), pivots))
    }
}
