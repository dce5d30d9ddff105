//! ZZ/p below 2^31, in vector registers: eight rows in one field, or one row in eight.

use std::sync::Arc;

use super::Coefficients;
use crate::field::lanes::{Modulus, PRODUCTS_PER_FOLD};
use crate::field::simd::{LANES, Lanes, Task, Vector, dispatch};
use crate::field::{Abreast, Arithmetic, Octet, Signed};
use crate::groebner::f4::reducers::Reducers;
use crate::number::Random;
use crate::poly::Polynomial;

/// Below this prime, a sum of 2^30 panels stays within 2^62 without correction.
const UNCORRECTED: u32 = 1 << 16;

impl Coefficients for Signed {
    const LANES: usize = LANES;
    type Column = Lanes;

    fn bits(&self) -> f64 {
        f64::from(self.field.prime()).log2()
    }

    fn uniform(&self, random: &mut Random) -> i32 {
        self.field.signed(random.below(self.field.prime().into()) as u32)
    }

    #[inline]
    fn add_to(&self, column: &mut Lanes, lane: usize, &value: &i32) {
        column.0[lane] += i64::from(value);
    }

    fn eliminate<'a>(&self, dense: &mut [Lanes], reducers: impl Iterator<Item = Reducers<'a, i32>>) {
        let field = self;
        if self.field.prime() < UNCORRECTED {
            dispatch(self.simd, Eliminate::<_, _, false> { field, dense, reducers });
        } else {
            dispatch(self.simd, Eliminate::<_, _, true> { field, dense, reducers });
        }
    }

    fn extract(&self, dense: &mut [Lanes], lanes: usize) -> (Vec<u32>, Vec<Vec<i32>>) {
        let (places, entries) = dispatch(self.simd, Extract { field: self, dense });
        (places, (0..lanes).map(|lane| entries.iter().map(|entry| entry[lane]).collect()).collect())
    }

    #[inline]
    fn combine(&self, rows: &[Vec<i32>], multipliers: &[i32], place: usize) -> i32 {
        let products = rows.iter().zip(multipliers).map(|(row, &by)| i64::from(row[place]) * i64::from(by));
        self.field.signed(self.field.reduce_signed(products.sum()))
    }

    fn polynomial(
        &self,
        variables: usize,
        table: &Arc<Vec<u32>>,
        entries: impl Iterator<Item = (u32, i32)>,
    ) -> Polynomial {
        let (positions, mut residues): (_, Vec<u32>) =
            entries.map(|(place, c)| (place, self.field.unsigned(c))).unzip();
        residues.shrink_to_fit();
        Polynomial::from_table(variables, table, positions, residues)
    }
}

impl Coefficients for Abreast {
    const LANES: usize = 1;
    type Column = Lanes;

    fn bits(&self) -> f64 {
        f64::from(self.fields[0].prime()).log2()
    }

    fn uniform(&self, random: &mut Random) -> Octet {
        self.fields.map(|field| field.signed(random.below(field.prime().into()) as u32))
    }

    fn add_to(&self, column: &mut Lanes, _: usize, value: &Octet) {
        column.0.iter_mut().zip(value).for_each(|(sum, &value)| *sum += i64::from(value));
    }

    fn eliminate<'a>(&self, dense: &mut [Lanes], reducers: impl Iterator<Item = Reducers<'a, Octet>>) {
        dispatch(self.simd, Eliminate::<_, _, true> { field: self, dense, reducers });
    }

    fn extract(&self, dense: &mut [Lanes], lanes: usize) -> (Vec<u32>, Vec<Vec<Octet>>) {
        let (places, entries) = dispatch(self.simd, Extract { field: self, dense });
        (places, [entries].into_iter().take(lanes).collect())
    }

    fn combine(&self, rows: &[Vec<Octet>], multipliers: &[Octet], place: usize) -> Octet {
        self.dot(&rows[0][place..=place], multipliers)
    }
}

/// How a ring and its elements fill the lanes.
trait InVectors: Arithmetic {
    fn modulus<V: Vector>(&self) -> Modulus<V>;
    fn vector<V: Vector>(element: &Self::Element) -> V;
}

impl InVectors for Signed {
    #[inline(always)]
    fn modulus<V: Vector>(&self) -> Modulus<V> {
        Modulus::new(self.field)
    }

    #[inline(always)]
    fn vector<V: Vector>(&element: &i32) -> V {
        V::splat_low(element)
    }
}

impl InVectors for Abreast {
    #[inline(always)]
    fn modulus<V: Vector>(&self) -> Modulus<V> {
        self.moduli.load()
    }

    #[inline(always)]
    fn vector<V: Vector>(element: &Octet) -> V {
        V::widen(element)
    }
}

/// The residues of a column, which is left zero; `None` if they are all zero.
#[inline(always)]
fn take<V: Vector>(column: &mut Lanes, modulus: &Modulus<V>) -> Option<V> {
    let sum = V::load(column);
    if sum.is_zero() {
        return None;
    }
    *column = Lanes::default();
    let residues = modulus.reduce(sum);
    if residues.is_zero() { None } else { Some(residues) }
}

/// With `CORRECTS`, each sum is brought back within 2^62 after each panel.
struct Eliminate<'a, F, I, const CORRECTS: bool> {
    field: &'a F,
    dense: &'a mut [Lanes],
    reducers: I,
}

impl<'a, F: InVectors<Element: 'a>, I: Iterator<Item = Reducers<'a, F::Element>>, const CORRECTS: bool> Task
    for Eliminate<'_, F, I, CORRECTS>
{
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (dense, modulus) = (self.dense, self.field.modulus::<V>());
        let mut rows: [(V, &[F::Element]); PRODUCTS_PER_FOLD] = [(V::splat_low(0), &[]); PRODUCTS_PER_FOLD];
        for reducers in self.reducers {
            let mut count = 0;
            for (&pivot, &row) in reducers.pivots.iter().zip(reducers.rows) {
                if let Some(multipliers) = take(&mut dense[pivot as usize], &modulus) {
                    let tail = &reducers.tails[row as usize];
                    rows[count] = (multipliers, &tail[tail.len() - reducers.columns.len()..]);
                    count += 1;
                }
            }
            let correction = CORRECTS.then_some(&modulus);
            match count {
                0 => {}
                1 => subtract::<F, _, _>(dense, reducers.columns, [rows[0]], correction),
                2 => subtract::<F, _, _>(dense, reducers.columns, [rows[0], rows[1]], correction),
                3 => subtract::<F, _, _>(dense, reducers.columns, [rows[0], rows[1], rows[2]], correction),
                _ => subtract::<F, _, _>(dense, reducers.columns, rows, correction),
            }
        }
    }
}

/// The innermost loop: subtracts from each column the multipliers times the entries of a few tails.
#[inline(always)]
fn subtract<F: InVectors, V: Vector, const ROWS: usize>(
    dense: &mut [Lanes],
    columns: &[u32],
    mut rows: [(V, &[F::Element]); ROWS],
    correction: Option<&Modulus<V>>,
) {
    for (_, tail) in &mut rows {
        *tail = &tail[..columns.len()];
    }
    for place in 0..columns.len() {
        let column = &mut dense[columns[place] as usize];
        let mut sum = V::load(column);
        for (multipliers, tail) in &rows {
            sum = sum.sub(multipliers.mul(F::vector(&tail[place])));
        }
        *column = match correction {
            Some(modulus) => modulus.fold(sum).store(),
            None => sum.store(),
        };
    }
}

struct Extract<'a, F> {
    field: &'a F,
    dense: &'a mut [Lanes],
}

impl<F: InVectors> Task for Extract<'_, F> {
    type Output = (Vec<u32>, Vec<[i32; LANES]>);

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let modulus = self.field.modulus::<V>();
        let (mut columns, mut entries) = (Vec::with_capacity(self.dense.len()), Vec::with_capacity(self.dense.len()));
        for (column, lanes) in (0..).zip(self.dense) {
            if let Some(residues) = take(lanes, &modulus) {
                columns.push(column);
                entries.push(residues.store().0.map(|lane| lane as i32));
            }
        }
        columns.shrink_to_fit();
        (columns, entries)
    }
}
