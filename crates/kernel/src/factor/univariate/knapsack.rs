//! Van Hoeij's recombination. For a true factor g, the coefficients of f·g′/g are small, and they are sums of
//! those for its p-adic factors. So g's 0-1 vector is short in a lattice, which LLL shrinks until only such
//! vectors span it. Each coefficient enters a few bits at a time, which keeps the entries small.

use super::hensel::{self, reduced};
use super::lattice;
use super::primitive::{exact_quotient, primitive};
use crate::compact::Reorder;
use crate::factor::dense::Univariate;
use crate::field::{PrimeField, Residues};
use crate::number::Integer;
use crate::{Result, Watch};

/// Entries grow by so many bits between reductions, which keeps them exact in floats with room for LLL's sums.
const BITS_PER_STEP: f64 = 20.0;
/// Every step lets in at least so many, so that a column comes to an end.
const LEAST_STEP_BITS: f64 = 4.0;
/// A column with fewer bits above its bound is not worth a dimension.
const LEAST_COLUMN_BITS: f64 = 8.0;
/// The first precision has these bits beyond most factors' coefficients, for the columns. Too few only cost a doubling.
const FIRST_SPARE_BITS: f64 = 40.0;
const BITS_PER_FACTOR: f64 = 2.0;
/// Likewise the first number of coefficients that are taken from each end.
const FIRST_DEPTH: usize = 8;
const FACTORS_PER_DEPTH: usize = 4;

/// The irreducible factors of a primitive `f`, from its monic factors modulo a prime that divides neither end.
pub(super) fn recombine(
    f: &[Integer],
    modular: &[Vec<u32>],
    field: &PrimeField,
    watch: &Watch,
) -> Result<Vec<Vec<Integer>>> {
    let (count, degree) = (modular.len(), f.len() - 1);
    let sizes: Vec<f64> = f.iter().map(|c| if c.is_zero() { f64::NEG_INFINITY } else { c.bits() as f64 }).collect();
    let mut knapsack = Knapsack::new(count);
    let height = sizes.iter().fold(0.0, |a: f64, &b| a.max(b));
    let mut bits = height / 2.0 + sizes[degree] + BITS_PER_FACTOR * count as f64 + FIRST_SPARE_BITS;
    let mut depth = FIRST_DEPTH + count / FACTORS_PER_DEPTH;
    loop {
        watch.report(format!("recombining {count} modular factors at {bits:.0} bits"));
        let exponent = (bits / f64::from(field.prime()).log2()).ceil() as u32;
        let residues = Residues(Integer::from(field.prime()).pow(exponent));
        let ring = Univariate::new(&residues, watch);
        let p_adic = hensel::refine(f, modular, field, exponent, watch)?;
        let mut tried = Vec::new();
        let mut attempt = |knapsack: &Knapsack| match partition(&knapsack.rows, count, |entry| *entry as i64) {
            Some(groups) if groups != tried => {
                tried = groups;
                true_factors(f, &p_adic, &tried, ring)
            }
            _ => Ok(None),
        };
        if let Some(factors) = attempt(&knapsack)? {
            return Ok(factors);
        }
        for (bound, column) in columns(f, &sizes, &p_adic, depth.min(degree / 2 + 1), ring)? {
            let Some(mut feed) = knapsack.open_column(&column, bound, &residues.0) else { continue };
            while knapsack.advance(&mut feed, watch)? {
                if let Some(factors) = attempt(&knapsack)? {
                    return Ok(factors);
                }
            }
        }
        (bits, depth) = (2.0 * bits, depth.saturating_mul(2));
    }
}

/// Groups the first `count` columns by equality, if there are no more groups than rows.
pub(in crate::factor) fn partition<E, K: PartialEq>(
    rows: &[Vec<E>],
    count: usize,
    key: impl Fn(&E) -> K,
) -> Option<Vec<Vec<usize>>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for column in 0..count {
        match groups.iter_mut().find(|group| rows.iter().all(|row| key(&row[group[0]]) == key(&row[column]))) {
            Some(group) => group.push(column),
            None => groups.push(vec![column]),
        }
    }
    (groups.len() <= rows.len()).then_some(groups)
}

/// The factors, if every group gives one. The largest is found by division, so it needs no precision.
fn true_factors(
    f: &[Integer],
    p_adic: &[Vec<Integer>],
    groups: &[Vec<usize>],
    ring: Univariate<Residues>,
) -> Result<Option<Vec<Vec<Integer>>>> {
    let mut groups: Vec<&Vec<usize>> = groups.iter().collect();
    groups.order_by_key(|group| group.iter().map(|&index| p_adic[index].len() - 1).sum::<usize>());
    let (mut rest, mut factors) = (f.to_vec(), Vec::new());
    for group in &groups[..groups.len() - 1] {
        let monic = ring.product(&group.iter().map(|&index| p_adic[index].clone()).collect::<Vec<_>>());
        let lead = &rest[rest.len() - 1];
        let factor = primitive(&monic.iter().map(|c| (c * lead).symmetric_rem(&ring.base.0)).collect::<Vec<_>>());
        let Some(quotient) = exact_quotient(&rest, &factor, ring.watch)? else { return Ok(None) };
        rest = quotient;
        factors.push(factor);
    }
    factors.push(rest);
    Ok(Some(factors))
}

/// The lowest and highest `depth` coefficients of each f·g′/g, with the logarithms of their bounds, smallest first.
fn columns(
    f: &[Integer],
    sizes: &[f64],
    p_adic: &[Vec<Integer>],
    depth: usize,
    ring: Univariate<Residues>,
) -> Result<Vec<(f64, Vec<Integer>)>> {
    let (f, top) = (reduced(f, ring.base), f.len() - 2);
    let mut columns = Vec::new();
    for from_top in [true, false] {
        let end = |f: &[Integer]| -> Vec<Integer> {
            if from_top { f.iter().rev().take(depth).cloned().collect() } else { f[..depth.min(f.len())].to_vec() }
        };
        let mut series = Vec::new();
        for g in p_adic {
            let mut derivative = ring.derivative(g);
            derivative.resize(g.len() - 1, Integer::ZERO);
            let ratio = ring.mul_truncated(&end(&derivative), &ring.series_inverse(&end(g), depth)?, depth);
            series.push(ring.mul_truncated(&end(&f), &ratio, depth));
        }
        for place in 0..depth {
            let column = series.iter().map(|series| series.get(place).cloned().unwrap_or_default()).collect();
            columns.push((coefficient_bound(sizes, if from_top { top - place } else { place }), column));
        }
    }
    columns.order_by(|a, b| a.0.total_cmp(&b.0));
    Ok(columns)
}

/// The logarithm of a bound on coefficient `j` of f·g′/g = Σ f/(x − α). Each summand's coefficient is a sum over
/// the terms of f above j, which is small for small α, and also one over the other terms, which is small for large α.
fn coefficient_bound(sizes: &[f64], j: usize) -> f64 {
    let largest = |terms: std::ops::Range<usize>, radius: f64| {
        terms.map(|i| sizes[i] + (i as f64 - j as f64 - 1.0) * radius).fold(f64::NEG_INFINITY, f64::max)
    };
    let sides = |radius: f64| (largest(j + 1..sizes.len(), radius), largest(0..j + 1, radius));
    let reach = sizes.iter().fold(1.0, |a: f64, &b| a.max(b));
    let (mut low, mut high) = (-reach, reach);
    while high - low > 1.0 / sizes.len() as f64 {
        let (above, below) = sides(low.midpoint(high));
        *(if above > below { &mut high } else { &mut low }) = low.midpoint(high);
    }
    let (above, below) = sides(low);
    above.max(below) + 2.0 * (sizes.len() as f64).log2()
}

/// A lattice that holds, for each true factor, `count` times its 0-1 vector followed by entries of at most `count`.
struct Knapsack {
    count: usize,
    rows: Vec<Vec<f64>>,
}

/// A column as binary fractions of the modulus, of which the last `hidden` bits have not entered yet.
struct Feed {
    fractions: Vec<Integer>,
    hidden: usize,
}

impl Feed {
    fn visible(&self) -> impl Iterator<Item = Integer> {
        self.fractions.iter().map(|fraction| &(&(fraction << 1) >> self.hidden) + Integer::ONE).map(|twice| &twice >> 1)
    }
}

impl Knapsack {
    fn new(count: usize) -> Self {
        let row = |index| (0..count).map(|column| if column == index { count as f64 } else { 0.0 }).collect();
        Self { count, rows: (0..count).map(row).collect() }
    }

    /// Adds a column with no bits yet, unless it has too few or every row satisfies it already.
    fn open_column(&mut self, column: &[Integer], bound: f64, modulus: &Integer) -> Option<Feed> {
        let spare = modulus.bits() as f64 - 2.0 - bound;
        let hidden = (spare >= LEAST_COLUMN_BITS).then(|| (spare + (self.count as f64 / 4.0).log2()) as usize)?;
        let rounded = |c: &Integer| (&(c << hidden) + (modulus >> 1)).div_rem_euclid(modulus).0;
        let feed = Feed { fractions: column.iter().map(rounded).collect(), hidden };
        let one = &Integer::ONE << hidden;
        let is_satisfied = |row: &Vec<f64>| {
            let sum: Integer = self.multiples(row).zip(&feed.fractions).map(|(m, t)| Integer::from(m) * t).sum();
            sum.symmetric_rem(&one).abs() <= Integer::from(self.weight(row) * self.count as i64)
        };
        if self.rows.iter().all(is_satisfied) {
            return None;
        }
        // The new row is the modulus. With no bits in view, it absorbs whatever the other rows would hold.
        let mut wrap = vec![0.0; self.rows[0].len()];
        wrap.push(1.0);
        let whole: Vec<i64> = feed.visible().filter_map(|whole| whole.to_i64()).collect();
        let entries: Vec<f64> = self.rows.iter().map(|row| self.apply(row, &whole)).collect();
        self.rows.iter_mut().zip(entries).for_each(|(row, entry)| row.push(entry));
        self.rows.insert(0, wrap);
        Some(feed)
    }

    /// Lets further bits of the last column in, if there are any, and reduces.
    fn advance(&mut self, feed: &mut Feed, watch: &Watch) -> Result<bool> {
        if feed.hidden == 0 {
            return Ok(false);
        }
        let (last, count) = (self.rows[0].len() - 1, self.count as f64);
        let largest = self.rows.iter().map(|row| row[last].abs() + self.weight(row) as f64).fold(1.0, f64::max);
        let step = ((BITS_PER_STEP + (count / largest).log2()).max(LEAST_STEP_BITS) as usize).min(feed.hidden);
        let before: Vec<Integer> = feed.visible().collect();
        feed.hidden -= step;
        let digits: Vec<i64> =
            feed.visible().zip(before).filter_map(|(new, old)| (new - (&old << step)).to_i64()).collect();
        for index in 0..self.rows.len() {
            self.rows[index][last] =
                self.rows[index][last] * (1u64 << step) as f64 + self.apply(&self.rows[index], &digits);
        }
        lattice::reduce(&mut self.rows, count * count * (last + 1) as f64, watch)?;
        Ok(true)
    }

    fn multiples(&self, row: &[f64]) -> impl Iterator<Item = i64> {
        row[..self.count].iter().map(|&entry| entry as i64 / self.count as i64)
    }

    fn weight(&self, row: &[f64]) -> i64 {
        self.multiples(row).map(i64::abs).sum()
    }

    fn apply(&self, row: &[f64], digits: &[i64]) -> f64 {
        self.multiples(row).zip(digits).map(|(multiple, &digit)| multiple as f64 * digit as f64).sum()
    }
}
