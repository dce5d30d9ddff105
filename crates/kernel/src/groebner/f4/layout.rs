//! Turns the new rows of a matrix into basis elements, giving rows with similar columns one support.

use std::ops::Range;
use std::sync::Arc;

use super::echelon::Block;
use super::store::Tails;
use super::workspace::Strip;
use crate::field::PrimeField;

/// The share of a support that its rows must fill. Padding costs products, but sharing saves lookups and stores.
const FILL: f64 = 0.7;
/// How many of the latest supports a row is tried against.
const CANDIDATES: usize = 32;

/// Where the new rows have their entries.
pub(super) struct Layout {
    /// The pivot column and the support of each row, by descending monomial.
    pub rows: Vec<(u32, usize)>,
    /// Ascending columns.
    pub supports: Vec<Vec<u32>>,
}

/// A support that may still grow.
struct Cluster {
    support: usize,
    columns: Vec<u64>,
    width: usize,
    members: usize,
    entries: usize,
}

impl Layout {
    pub fn new(field: PrimeField, blocks: &[Arc<Block>], free: Range<usize>) -> Self {
        let fill = FILL * (1.0 - 1.0 / f64::from(field.prime()));
        let mut layout = Self { rows: Vec::new(), supports: Vec::new() };
        let mut open: Vec<Cluster> = Vec::new();
        for (pivot, strip, row) in by_pivot(blocks) {
            let (mut columns, mut width) = (vec![0u64; free.len().div_ceil(64)], 0);
            for (&column, &entry) in strip.columns.iter().zip(&strip.rows[row]) {
                let place = column as usize - free.start;
                columns[place / 64] |= u64::from(entry != 0) << (place % 64);
                width += usize::from(entry != 0);
            }
            let widened = |cluster: &Cluster| {
                let fits = |union: usize| {
                    width as f64 >= 0.75 * fill * union as f64
                        && (cluster.entries + width) as f64 >= fill * (union * (cluster.members + 1)) as f64
                };
                let count = || cluster.columns.iter().zip(&columns).map(|(a, b)| (a | b).count_ones() as usize).sum();
                fits(cluster.width.max(width)).then(count).filter(|&union| fits(union))
            };
            let found = open.iter().enumerate().rev().find_map(|(index, cluster)| Some((index, widened(cluster)?)));
            let cluster = match found {
                Some((index, union)) => {
                    let old = open.remove(index);
                    columns.iter_mut().zip(&old.columns).for_each(|(a, b)| *a |= b);
                    Cluster { columns, width: union, members: old.members + 1, entries: old.entries + width, ..old }
                }
                None => {
                    layout.supports.push(Vec::new());
                    Cluster { support: layout.supports.len() - 1, columns, width, members: 1, entries: width }
                }
            };
            layout.rows.push((pivot, cluster.support));
            open.push(cluster);
            if open.len() > CANDIDATES {
                layout.close(&open.remove(0), free.start);
            }
        }
        open.iter().for_each(|cluster| layout.close(cluster, free.start));
        layout
    }

    fn close(&mut self, cluster: &Cluster, first: usize) {
        for (index, &word) in cluster.columns.iter().enumerate().filter(|(_, word)| **word != 0) {
            let bits = (0..64).filter(|bit| word >> bit & 1 == 1);
            self.supports[cluster.support].extend(bits.map(|bit| (first + 64 * index + bit) as u32));
        }
    }

    /// The tails of the rows; `None` if they have other pivots, or entries elsewhere.
    pub fn tails(&self, blocks: &[Arc<Block>]) -> Option<Tails> {
        let tail = |((pivot, strip, row), &(expected, support)): ((u32, &Strip, usize), &(u32, usize))| {
            spread(strip, row, &self.supports[support]).filter(|_| pivot == expected)
        };
        by_pivot(blocks).into_iter().zip(&self.rows).map(tail).collect()
    }
}

fn by_pivot(blocks: &[Arc<Block>]) -> Vec<(u32, &Strip, usize)> {
    let rows =
        blocks.iter().flat_map(|block| block.pivots.iter().zip(0..).map(|(&pivot, row)| (pivot, &block.tails, row)));
    let mut rows: Vec<(u32, &Strip, usize)> = rows.collect();
    rows.sort_unstable_by_key(|&(pivot, ..)| pivot);
    rows
}

/// The entries of a row at the given ascending columns; `None` if it has others.
pub(super) fn spread(strip: &Strip, row: usize, columns: &[u32]) -> Option<Vec<i32>> {
    if strip.columns == columns {
        return Some(strip.rows[row].clone());
    }
    let (mut entries, mut place) = (vec![0; columns.len()], 0);
    for (column, entry) in strip.entries(row) {
        while *columns.get(place)? != column {
            place += 1;
        }
        entries[place] = entry;
    }
    Some(entries)
}
