//! The columns of a matrix as the [vectors](Rows) that the engine works on, and back.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use crate::compact::Reorder;
use crate::field::Scalar;
use crate::poly::{Block, Column, Matrix, MonomialOrder, Polynomial, Ring, Rows, Terms, monomial};

/// How the terms of a vector are ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position<'a> {
    /// Rows are compared after so many blocks of the monomial order.
    pub blocks_before: usize,
    /// Whether the earlier row wins.
    pub is_down: bool,
    /// In Schreyer's order, the monomial by which the terms of each row are multiplied before they are compared.
    pub totals: &'a [Vec<u32>],
}

impl Position<'_> {
    pub const FIRST: Self = Self { blocks_before: 0, ..Self::LAST };
    pub const LAST: Self = Self { blocks_before: usize::MAX, is_down: false, totals: &[] };

    /// Before the blocks of the last variables.
    pub fn before_last(order: &MonomialOrder, variables: usize) -> Self {
        let mut left = order.variables();
        let first = order.blocks().iter().position(|block| {
            let is_first = left == variables;
            left -= match block {
                Block::Weights(_) => 0,
                Block::Lex(count) | Block::RevLex(count) => *count,
                Block::GRevLex(degrees) => degrees.len(),
            };
            is_first
        });
        first.filter(|_| variables > 0).map_or(Self::LAST, |blocks_before| Self { blocks_before, ..Self::LAST })
    }
}

/// A free module, with the order of its terms.
#[derive(Debug)]
pub(super) struct Vectors {
    /// The ring of the matrix.
    pub home: Ring,
    pub ring: Ring,
    is_down: bool,
    totals: Vec<Vec<u32>>,
    /// Whether the terms of one row are ordered as they are at home.
    pub keeps_order: bool,
}

impl Vectors {
    /// The vectors over `home`, with these rows and the monomials in this order.
    pub fn new(home: &Ring, order: &MonomialOrder, rows: Rows, position: Position) -> Self {
        let (terms, degrees) = (order.on_vectors(rows, position.blocks_before), [weights(home), vec![0]].concat());
        let ring = Ring::graded(home.domain().clone(), terms, degrees);
        let mut totals = position.totals.to_vec();
        if position.is_down {
            totals.reverse();
        }
        Self { home: home.clone(), ring, is_down: position.is_down, totals, keeps_order: order == home.order() }
    }

    pub fn rows(&self) -> &Rows {
        self.ring.order().rows().expect("the ring is one of vectors")
    }

    /// The row of a matrix as one of the body, or the other way round, but for where the body starts.
    pub fn mirrored(&self, row: usize) -> usize {
        if self.is_down { self.rows().body.len() - 1 - row } else { row }
    }

    /// The vector with these entries.
    pub fn vector<'a>(&self, entries: impl Iterator<Item = (usize, &'a Polynomial)>) -> Polynomial {
        let mut terms = Terms::with_capacity(self.ring.variables(), 0);
        for (row, entry) in entries {
            for (monomial, coefficient) in entry.terms() {
                match self.totals.get(row) {
                    Some(total) => terms.exponents.extend(monomial.iter().zip(total).map(|(a, b)| a + b)),
                    None => terms.exponents.extend_from_slice(monomial),
                }
                terms.exponents.push(row as u32);
                terms.coefficients.push(coefficient);
            }
        }
        self.ring.collect(terms)
    }

    /// The monomial that a term has at home.
    pub fn monomial<'t>(&self, term: &'t [u32]) -> Cow<'t, [u32]> {
        let monomial = &term[..term.len() - 1];
        let Some(total) = self.totals.get(Rows::of(term)) else { return monomial.into() };
        monomial.iter().zip(total).map(|(a, b)| a - b).collect()
    }

    /// A column in the body, with a 1 in some other row if one is given.
    pub fn column(&self, matrix: &Matrix, column: usize, unit: Option<usize>) -> Polynomial {
        let (first, one) = (self.rows().body.start, self.home.one());
        let body = matrix.nonzero_in(column).map(|(row, entry)| (first + self.mirrored(row), entry));
        self.vector(body.chain(unit.map(|row| (row, &one))))
    }

    /// The entries of a single row go on sharing a table of monomials, as those of a large basis do.
    pub fn columns(&self, matrix: &Matrix) -> Vec<Polynomial> {
        let count = self.home.variables();
        let is_plain = self.rows().count() == 1 && self.keeps_order && self.totals.is_empty() && count > 0;
        let shared = matrix.nonzero().next().and_then(Polynomial::table).filter(|_| is_plain);
        let with_rows =
            |table: &Arc<Vec<u32>>| table.chunks(count).flat_map(|m| m.iter().copied().chain([0])).collect();
        let table = Arc::new(shared.map(with_rows).unwrap_or_default());
        let column = |column: usize| match shared.map(|shared| (shared, &matrix[(0, column)])) {
            Some((shared, f)) if f.table().is_some_and(|own| Arc::ptr_eq(own, shared)) => {
                f.terms_in_table(&Vec::from_iter(0..f.len() as u32), count + 1, &table)
            }
            _ => self.column(matrix, column, None),
        };
        (0..matrix.columns()).map(column).collect()
    }

    /// Each polynomial in each row of the ledger and of the body.
    pub fn in_every_row(&self, polynomials: &[Polynomial]) -> Vec<Polynomial> {
        let in_row = |row| polynomials.iter().map(move |f| self.vector([(row, f)].into_iter()));
        (0..self.rows().body.end).flat_map(in_row).collect()
    }

    /// The matrix of the vectors' bodies.
    pub fn body(&self, vectors: &[Polynomial]) -> Matrix {
        let mut columns = self.split(vectors, self.rows().body.clone());
        for column in columns.iter_mut().filter(|_| self.is_down) {
            column.reverse();
            column.iter_mut().for_each(|(row, _)| *row = self.mirrored(*row));
        }
        Matrix::from_sparse(self.rows().body.len(), columns)
    }

    /// The matrix of the vectors' ledgers, each times its factor if there are any.
    pub fn ledger(&self, vectors: &[Polynomial], factors: &[Scalar]) -> Matrix {
        let mut columns = self.split(vectors, 0..self.rows().body.start);
        for (column, factor) in columns.iter_mut().zip(factors) {
            column.iter_mut().for_each(|(_, entry)| *entry = self.home.scale(entry, factor));
        }
        Matrix::from_sparse(self.rows().body.start, columns)
    }

    /// The entries in some rows. If the vectors share a table of monomials, so do the entries.
    fn split(&self, vectors: &[Polynomial], rows: Range<usize>) -> Vec<Column> {
        let count = self.home.variables();
        let shared = vectors.first().and_then(Polynomial::table).filter(|_| self.keeps_order && self.totals.is_empty());
        let without_rows =
            |table: &Arc<Vec<u32>>| table.chunks(count + 1).flat_map(|term| &term[..count]).copied().collect();
        let table = Arc::new(shared.map(without_rows).unwrap_or_default());
        let column = |vector: &Polynomial| {
            let row = |term: &u32| Rows::of(vector.monomial(*term as usize));
            let mut terms: Vec<u32> = (0..vector.len() as u32).filter(|term| rows.contains(&row(term))).collect();
            terms.sort_by_cached_key(row);
            let entry = |terms: &[u32]| match vector.table().zip(shared) {
                Some((own, shared)) if Arc::ptr_eq(own, shared) => vector.terms_in_table(terms, count, &table),
                _ => {
                    let term = |&term: &u32| {
                        (self.monomial(vector.monomial(term as usize)), vector.coefficient(term as usize))
                    };
                    self.home.from_terms(terms.iter().map(term))
                }
            };
            terms.chunk_by(|a, b| row(a) == row(b)).map(|terms| (row(&terms[0]) - rows.start, entry(terms))).collect()
        };
        vectors.iter().map(column).collect()
    }

    /// The greatest degree of a term.
    pub fn degree(&self, vector: &Polynomial) -> Option<i128> {
        let degree = |term| self.ring.monomial_degree(term) + i128::from(self.rows().shifts[Rows::of(term)]);
        vector.monomials().map(degree).max()
    }

    /// By degree, and then by lead.
    pub fn sort(&self, vectors: Vec<Polynomial>) -> Vec<Polynomial> {
        let mut keyed: Vec<_> = vectors.into_iter().map(|vector| (self.degree(&vector), vector)).collect();
        keyed.order_by(|f, g| f.0.cmp(&g.0).then_with(|| self.ring.compare_leads(&f.1, &g.1)));
        keyed.into_iter().map(|(_, vector)| vector).collect()
    }
}

/// The degrees of the variables, made positive.
fn weights(ring: &Ring) -> Vec<i64> {
    ring.degrees().iter().map(|&degree| degree.max(1)).collect()
}

/// Degrees for the rows and the columns of a matrix that make it homogeneous, if any do.
pub(super) struct Shifts {
    pub rows: Vec<u64>,
    pub columns: Vec<u64>,
    pub is_homogeneous: bool,
}

impl Shifts {
    /// Degrees spread from row to row through the columns that they share.
    pub fn of(ring: &Ring, matrix: &Matrix) -> Self {
        let (weights, mut is_homogeneous) = (weights(ring), true);
        let mut by_row = vec![Vec::new(); matrix.rows()];
        let mut by_column = vec![Vec::new(); matrix.columns()];
        for (column, entries) in by_column.iter_mut().enumerate() {
            for (row, entry) in matrix.nonzero_in(column) {
                let degrees = entry.monomials().map(|term| monomial::weight(term, &weights));
                let (least, degree) = degrees.fold((i128::MAX, 0), |(low, high), d| (low.min(d), high.max(d)));
                is_homogeneous &= least == degree;
                by_row[row].push((column, degree));
                entries.push((row, degree));
            }
        }
        let (mut rows, mut is_seen) = (vec![None; matrix.rows()], vec![false; matrix.columns()]);
        for start in 0..matrix.rows() {
            let mut pending = vec![(start, *rows[start].get_or_insert(0))];
            while let Some((row, shift)) = pending.pop() {
                for &(column, own) in by_row[row].iter().filter(|(j, _)| !std::mem::replace(&mut is_seen[*j], true)) {
                    for &(other, theirs) in &by_column[column] {
                        pending.extend(rows[other].is_none().then_some((other, shift + own - theirs)));
                        is_homogeneous &= *rows[other].get_or_insert(shift + own - theirs) == shift + own - theirs;
                    }
                }
            }
        }
        let rows: Vec<i128> = rows.into_iter().flatten().collect();
        let least = rows.iter().copied().min().unwrap_or(0);
        let from_least = |degree: i128| u64::try_from(degree - least).unwrap_or(u64::MAX);
        let top = |entries: &Vec<(usize, i128)>| entries.iter().map(|&(row, own)| rows[row] + own).max();
        let columns = by_column.iter().map(|entries| from_least(top(entries).unwrap_or(least))).collect();
        Self { rows: rows.iter().copied().map(from_least).collect(), columns, is_homogeneous }
    }

    /// The rows of a module whose body these are.
    pub fn body(&self, ring: &Ring, position: Position) -> Rows {
        let mut shifts = self.rows.clone();
        let added: Vec<u64> =
            position.totals.iter().map(|total| monomial::weight(total, &weights(ring)) as u64).collect();
        let most = added.iter().copied().max().unwrap_or(0);
        shifts.iter_mut().zip(added).for_each(|(shift, added)| *shift = shift.saturating_add(most - added));
        if position.is_down {
            shifts.reverse();
        }
        Rows { body: 0..shifts.len(), shifts }
    }

    /// The same with a ledger for the first so many columns, and a marker for each of the others.
    pub fn with_ledger(&self, count: usize) -> Rows {
        let (ledger, markers) = self.columns.split_at(count);
        Rows { body: count..count + self.rows.len(), shifts: [ledger, &self.rows, markers].concat() }
    }
}
