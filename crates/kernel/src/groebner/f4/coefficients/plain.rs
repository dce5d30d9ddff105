//! The fields whose lanes need no vector instructions.

use std::sync::Arc;

use smallvec::SmallVec;

use super::Coefficients;
use crate::field::lanes::PRODUCTS_PER_FOLD;
use crate::field::{Arithmetic, Bits, Field, Galois, Residues, WordPrime};
use crate::groebner::f4::reducers::Reducers;
use crate::number::{Integer, Random};
use crate::poly::Polynomial;

const LANES: usize = 8;
/// A table of multiples pays for a reducer with more entries than this.
const TABULATED_ENTRIES: usize = 24;
const NIBBLE: usize = 4;

/// The lanes of a column that are not zero, with their entries.
type Entries<E> = SmallVec<[(usize, E); LANES]>;

/// A field with eight [sums](Arithmetic::Sum) in a column.
pub(crate) trait Summed: Arithmetic<Sum: PartialEq + Send> {
    fn size(&self) -> Integer;
    fn any(&self, random: &mut Random) -> Self::Element;

    /// Adds a multiple of a tail to some lanes.
    fn add_tail(
        &self,
        dense: &mut [[Self::Sum; LANES]],
        columns: &[u32],
        tail: &[Self::Element],
        by: &Entries<Self::Element>,
    ) {
        add_products(self, dense, columns, tail, by);
    }
}

fn add_products<A: Arithmetic + ?Sized>(
    field: &A,
    dense: &mut [[A::Sum; LANES]],
    columns: &[u32],
    tail: &[A::Element],
    multipliers: &Entries<A::Element>,
) {
    for (&column, entry) in columns.iter().zip(tail).filter(|(_, entry)| !field.is_zero(entry)) {
        let sums = &mut dense[column as usize];
        multipliers.iter().for_each(|(lane, multiplier)| field.add_mul(&mut sums[lane % LANES], multiplier, entry));
    }
}

/// Leaves the column zero.
fn take<A: Summed>(field: &A, column: &mut [A::Sum; LANES]) -> Entries<A::Element> {
    let touched = column.iter_mut().enumerate().filter(|(_, sum)| **sum != A::Sum::default());
    let entries = touched.map(|(lane, sum)| (lane, field.reduce(&std::mem::take(sum))));
    entries.filter(|(_, entry)| !field.is_zero(entry)).collect()
}

impl<A: Summed> Coefficients for A {
    const LANES: usize = LANES;
    type Column = [A::Sum; LANES];

    fn bits(&self) -> f64 {
        self.size().to_f64().min(f64::MAX).log2()
    }

    fn uniform(&self, random: &mut Random) -> A::Element {
        self.any(random)
    }

    fn add_to(&self, column: &mut Self::Column, lane: usize, value: &A::Element) {
        self.add_mul(&mut column[lane], value, &self.one());
    }

    fn eliminate<'a>(&self, dense: &mut [Self::Column], panels: impl Iterator<Item = Reducers<'a, A::Element>>)
    where
        A::Element: 'a,
    {
        for panel in panels {
            for (pivot, tail) in panel.each() {
                let mut multipliers = take(self, &mut dense[pivot]);
                multipliers.iter_mut().for_each(|(_, entry)| *entry = self.neg(entry));
                if !multipliers.is_empty() {
                    self.add_tail(dense, panel.columns, tail(), &multipliers);
                }
            }
        }
    }

    fn extract(&self, dense: &mut [Self::Column], lanes: usize) -> (Vec<u32>, Vec<Vec<A::Element>>) {
        let (mut places, mut rows) = (Vec::new(), vec![Vec::new(); lanes]);
        for (place, entries) in (0..).zip(dense.iter_mut().map(|column| take(self, column))) {
            if !entries.is_empty() {
                rows.iter_mut().for_each(|row| row.push(A::Element::default()));
                entries.into_iter().for_each(|(lane, entry)| rows[lane][places.len()] = entry);
                places.push(place);
            }
        }
        (places, rows)
    }
}

impl Summed for WordPrime {
    fn size(&self) -> Integer {
        self.0.into()
    }

    fn any(&self, random: &mut Random) -> u64 {
        random.below(self.0)
    }
}

impl Summed for Residues {
    fn size(&self) -> Integer {
        self.0.clone()
    }

    fn any(&self, random: &mut Random) -> Integer {
        random.integer_below(&self.0)
    }
}

impl Summed for Galois {
    fn size(&self) -> Integer {
        self.order().expect("the field is finite")
    }

    fn any(&self, random: &mut Random) -> u64 {
        self.random(random, 0)
    }

    /// In characteristic 2 a product is linear in the bits of an entry, so it is looked up a few bits at a time.
    fn add_tail(&self, dense: &mut [[u64; LANES]], columns: &[u32], tail: &[u64], multipliers: &Entries<u64>) {
        if !self.is_binary() || columns.len() <= TABULATED_ENTRIES {
            return add_products(self, dense, columns, tail, multipliers);
        }
        let plus = |a: [u64; LANES], b: &[u64; LANES]| std::array::from_fn(|lane| a[lane] ^ b[lane]);
        let mut multiple = [0; LANES];
        multipliers.iter().for_each(|&(lane, multiplier)| multiple[lane] = multiplier);
        let mut tables = vec![[[0; LANES]; 1 << NIBBLE]; self.degree().div_ceil(NIBBLE)];
        for bit in 0..self.degree() {
            let (table, known) = (&mut tables[bit / NIBBLE], 1 << (bit % NIBBLE));
            (0..known).for_each(|lower| table[known + lower] = plus(table[lower], &multiple));
            multiple = multiple.map(|word| self.doubled(word));
        }
        for (&column, &entry) in columns.iter().zip(tail) {
            let nibble = |place: usize| (entry >> (NIBBLE * place)) as usize % (1 << NIBBLE);
            let parts = tables.iter().enumerate().map(|(place, table)| &table[nibble(place)]);
            dense[column as usize] = parts.fold(dense[column as usize], plus);
        }
    }
}

impl Coefficients for Bits {
    const LANES: usize = u64::BITS as usize;
    type Column = u64;

    fn bits(&self) -> f64 {
        1.0
    }

    fn uniform(&self, random: &mut Random) -> u8 {
        random.below(2) as u8
    }

    fn add_to(&self, column: &mut u64, lane: usize, &bit: &u8) {
        *column ^= u64::from(bit) << lane;
    }

    fn eliminate<'a>(&self, dense: &mut [u64], panels: impl Iterator<Item = Reducers<'a, u8>>) {
        for panel in panels {
            let (mut rows, mut count) = ([(0, &[][..]); PRODUCTS_PER_FOLD], 0);
            for (pivot, tail) in panel.each() {
                if dense[pivot] != 0 {
                    rows[count] = (std::mem::take(&mut dense[pivot]), tail());
                    count += 1;
                }
            }
            match count {
                0 => {}
                1 => flip(dense, panel.columns, [rows[0]]),
                2 => flip(dense, panel.columns, [rows[0], rows[1]]),
                3 => flip(dense, panel.columns, [rows[0], rows[1], rows[2]]),
                _ => flip(dense, panel.columns, rows),
            }
        }
    }

    fn extract(&self, dense: &mut [u64], lanes: usize) -> (Vec<u32>, Vec<Vec<u8>>) {
        let nonzero = (0..).zip(dense).filter(|(_, column)| **column != 0);
        let (places, words): (Vec<u32>, Vec<u64>) = nonzero.map(|(place, word)| (place, std::mem::take(word))).unzip();
        (places, (0..lanes).map(|lane| words.iter().map(|word| (word >> lane) as u8 & 1).collect()).collect())
    }

    fn polynomial(
        &self,
        variables: usize,
        table: &Arc<Vec<u32>>,
        entries: impl Iterator<Item = (u32, u8)>,
    ) -> Polynomial {
        let (positions, residues) = entries.map(|(position, _)| (position, 1)).unzip();
        Polynomial::from_table(variables, table, positions, residues)
    }
}

/// Adds each of a few tails to some lanes.
fn flip<const ROWS: usize>(dense: &mut [u64], columns: &[u32], rows: [(u64, &[u8]); ROWS]) {
    let rows = rows.map(|(lanes, tail)| (lanes, &tail[..columns.len()]));
    for (place, &column) in columns.iter().enumerate() {
        dense[column as usize] ^= rows.iter().fold(0, |sum, (lanes, tail)| sum ^ (lanes * u64::from(tail[place])));
    }
}
