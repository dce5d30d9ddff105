//! Vectors written as polynomials, so that polynomial division serves for them too.
//! Row i of the rows 0 to n carries the tag uⁱ·vⁿ⁻ⁱ, so no tag divides another, and only a single row has the tag 1.

use crate::Result;
use crate::poly::{Block, Matrix, MonomialOrder, Polynomial, Ring, monomial};

/// The variables u and v.
pub(super) const TAGS: usize = 2;

pub(super) struct Vectors {
    pub base: Ring,
    /// The base ring with u and v at the end, in the [order of terms](term_order).
    pub ring: Ring,
    weights: Vec<i64>,
    /// The degree of each row's unit vector.
    shifts: Vec<i128>,
}

/// Compares by monomial and then by row, but by the last variables, the parameters, only after the row.
fn term_order(order: &MonomialOrder, parameters: usize) -> Result<MonomialOrder> {
    let (mut blocks, mut left) = (order.blocks().to_vec(), order.variables());
    let first_of_parameters = blocks.iter().position(|block| {
        let is_first = left == parameters;
        left -= match block {
            Block::Weights(_) => 0,
            Block::Lex(count) | Block::RevLex(count) => *count,
            Block::GRevLex(degrees) => degrees.len(),
        };
        is_first
    });
    if let Some(place) = first_of_parameters.filter(|_| parameters > 0) {
        blocks.insert(place, Block::Weights([vec![0; parameters], vec![1]].concat()));
    }
    blocks.push(Block::Lex(TAGS));
    MonomialOrder::new(order.variables() + TAGS, blocks)
}

impl Vectors {
    /// Graded so that the matrix is homogeneous, if it can be.
    pub fn new(base: &Ring, matrix: &Matrix, parameters: usize) -> Result<Self> {
        let ring = Ring::new(base.domain().clone(), term_order(base.order(), parameters)?);
        let weights = base.degrees().iter().map(|&degree| degree.max(1)).collect();
        let mut vectors = Self { base: base.clone(), ring, weights, shifts: Vec::new() };
        vectors.shifts = vectors.row_degrees(matrix);
        Ok(vectors)
    }

    /// The same vectors, compared by row first, so that a basis eliminates the last rows.
    pub fn by_row_first(self) -> Result<Self> {
        let row = Block::Weights([vec![0; self.base.variables()], vec![1]].concat());
        let order = MonomialOrder::new(self.ring.variables(), [&[row], self.ring.order().blocks()].concat())?;
        Ok(Self { ring: self.ring.with_order(order), ..self })
    }

    /// Spreads degrees from row to row through the columns that they share.
    fn row_degrees(&self, matrix: &Matrix) -> Vec<i128> {
        let degree = |row: usize, column: usize| matrix[(row, column)].monomials().map(|m| self.weight(m)).max();
        let (mut shifts, mut is_seen) = (vec![None; matrix.rows()], vec![false; matrix.columns()]);
        for start in 0..matrix.rows() {
            let mut pending = vec![(start, *shifts[start].get_or_insert(0))];
            while let Some((row, shift)) = pending.pop() {
                for (column, is_seen) in is_seen.iter_mut().enumerate().filter(|(_, is_seen)| !**is_seen) {
                    let Some(own) = degree(row, column) else { continue };
                    *is_seen = true;
                    for (other, slot) in shifts.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
                        *slot = degree(other, column).map(|theirs| shift + own - theirs);
                        pending.extend(slot.map(|shift| (other, shift)));
                    }
                }
            }
        }
        shifts.into_iter().flatten().collect()
    }

    fn encode_entry(&self, row: usize, f: &Polynomial) -> Polynomial {
        let tag = [row as u32, (self.shifts.len() - 1 - row) as u32];
        self.ring.from_terms(f.terms().map(|(monomial, coefficient)| ([monomial, &tag].concat(), coefficient)))
    }

    /// Each polynomial times each unit vector.
    pub fn in_every_row(&self, polynomials: &[Polynomial]) -> Vec<Polynomial> {
        (0..self.shifts.len()).flat_map(|row| polynomials.iter().map(move |f| self.encode_entry(row, f))).collect()
    }

    pub fn encode(&self, column: &[Polynomial]) -> Polynomial {
        self.ring.sum(column.iter().enumerate().map(|(row, f)| self.encode_entry(row, f)))
    }

    pub fn decode(&self, vector: &Polynomial) -> Vec<Polynomial> {
        let mut rows = vec![Vec::new(); self.shifts.len()];
        for (monomial, coefficient) in vector.terms() {
            rows[self.row(monomial)].push((&monomial[..self.weights.len()], coefficient));
        }
        rows.into_iter().map(|terms| self.base.from_terms(terms)).collect()
    }

    pub fn decode_all<'a>(&self, vectors: impl IntoIterator<Item = &'a Polynomial>) -> Matrix {
        let columns: Vec<_> = vectors.into_iter().map(|vector| self.decode(vector)).collect();
        Matrix::from_columns(self.shifts.len(), &columns)
    }

    /// The polynomial of the base ring that is left when tags are dropped.
    pub fn scalar(&self, f: &Polynomial) -> Polynomial {
        self.base.from_terms(f.terms().map(|(monomial, coefficient)| (&monomial[..self.weights.len()], coefficient)))
    }

    pub fn row(&self, monomial: &[u32]) -> usize {
        monomial[self.weights.len()] as usize
    }

    /// The degree of a monomial, without its row's.
    pub fn weight(&self, monomial: &[u32]) -> i128 {
        monomial::weight(monomial, &self.weights)
    }

    fn term_degree(&self, monomial: &[u32]) -> i128 {
        self.weight(monomial) + self.shifts[self.row(monomial)]
    }

    pub fn degree(&self, vector: &Polynomial) -> i128 {
        vector.monomials().map(|monomial| self.term_degree(monomial)).max().unwrap_or(0)
    }

    pub fn is_homogeneous(&self, vector: &Polynomial) -> bool {
        let degree = self.degree(vector);
        vector.monomials().all(|monomial| self.term_degree(monomial) == degree)
    }
}
