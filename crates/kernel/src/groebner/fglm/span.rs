//! Finds the first linear relations in a sequence of vectors over ZZ/p, by an LU factorisation that grows a row
//! at a time. Both factors are stored by columns, so that all the work is dot products.

use crate::Watch;
use crate::field::PrimeField;
use crate::instructions::Supported;

pub(crate) struct Span {
    field: PrimeField,
    simd: Supported,
    /// For each row of U, its pivot column and the inverse of the entry that was there.
    pivots: Vec<(usize, u32)>,
    /// The columns without a pivot, and all columns of U. A pivot column ends before its own row.
    open: Vec<usize>,
    upper: Vec<Vec<i32>>,
    /// The columns of L below the diagonal.
    lower: Vec<Vec<i32>>,
}

impl Span {
    pub fn new(field: PrimeField, dimension: usize, watch: &Watch) -> Self {
        Self {
            field,
            simd: watch.simd(),
            pivots: Vec::new(),
            open: (0..dimension).collect(),
            upper: vec![Vec::new(); dimension],
            lower: Vec::new(),
        }
    }

    /// The coefficients that give `vector` from those kept so far. If there are none, it is kept too.
    pub fn express_or_keep(&mut self, vector: &[i32]) -> Option<Vec<i32>> {
        let Self { field, simd, .. } = *self;
        let less = |a: i32, b: i32| field.sub(field.unsigned(a), field.unsigned(b));
        let mut factors: Vec<i32> = Vec::with_capacity(self.pivots.len());
        for &(column, _) in &self.pivots {
            factors.push(field.signed(less(vector[column], field.dot(simd, &self.upper[column], &factors))));
        }
        let sums = field.dots(simd, self.open.iter().map(|&column| &self.upper[column][..]), &factors);
        let mut rest: Vec<u32> = self.open.iter().zip(sums).map(|(&column, sum)| less(vector[column], sum)).collect();
        let Some(place) = rest.iter().position(|&entry| entry != 0) else {
            for row in (0..factors.len()).rev() {
                let remaining = less(factors[row], field.dot(simd, &self.lower[row], &factors[row + 1..]));
                factors[row] = field.signed(field.mul(remaining, self.pivots[row].1));
            }
            return Some(factors);
        };
        let inverse = field.inverse(rest.swap_remove(place));
        self.pivots.push((self.open.swap_remove(place), inverse));
        self.open
            .iter()
            .zip(rest)
            .for_each(|(&column, entry)| self.upper[column].push(field.signed(field.mul(entry, inverse))));
        self.lower.iter_mut().zip(factors).for_each(|(column, factor)| column.push(factor));
        self.lower.push(Vec::new());
        None
    }
}
