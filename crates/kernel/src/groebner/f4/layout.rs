//! Turns the new rows of a matrix into basis elements, giving rows with similar columns one support.
//!
//! The rows are taken by descending pivot. Each joins the latest *cluster* of rows that stays dense enough with it, or
//! else starts its own. A cluster's support is the union of its members' columns, and they are padded with zeros.

use std::ops::Range;
use std::sync::Arc;

use super::echelon::Band;
use super::store::Tails;
use super::workspace::{Entry, Strip};
use crate::compact::Reorder;

/// The share of a support that its rows must fill. Padding costs products, but sharing saves lookups and stores.
const FILL: f64 = 0.7;
/// One row may fall to this part of that share, if the others make up for it.
const SPARSEST_MEMBER: f64 = 0.75;
/// How many of the latest clusters a row is tried against, which keeps the search linear in the rows.
const CANDIDATES: usize = 32;

/// Where the new rows have their entries.
pub(super) struct Layout {
    /// The pivot column and the support of each row, by descending monomial.
    pub rows: Vec<(u32, usize)>,
    /// Ascending columns.
    pub supports: Vec<Vec<u32>>,
}

/// Rows whose support may still grow.
struct Cluster {
    support: usize,
    /// A bit for each free column.
    columns: Vec<u64>,
    /// The number of columns, of rows, and of nonzero entries.
    width: usize,
    members: usize,
    entries: usize,
}

impl Cluster {
    /// The cluster of one row.
    fn new<E: Entry>(support: usize, strip: &Strip<E>, row: usize, free: &Range<usize>) -> Self {
        let (mut columns, mut width) = (vec![0u64; free.len().div_ceil(64)], 0);
        for (&column, entry) in strip.columns.iter().zip(&strip.rows[row]) {
            let place = column as usize - free.start;
            columns[place / 64] |= u64::from(*entry != E::default()) << (place % 64);
            width += usize::from(*entry != E::default());
        }
        Self { support, columns, width, members: 1, entries: width }
    }

    /// The width with one more row, if that leaves it dense enough.
    fn width_with(&self, row: &Self, fill: f64) -> Option<usize> {
        let fits = |width: usize| {
            row.entries as f64 >= SPARSEST_MEMBER * fill * width as f64
                && (self.entries + row.entries) as f64 >= fill * (width * (self.members + 1)) as f64
        };
        // The union is at least as wide as either, which often settles it without counting.
        if !fits(self.width.max(row.width)) {
            return None;
        }
        let union = self.columns.iter().zip(&row.columns).map(|(a, b)| (a | b).count_ones() as usize).sum();
        fits(union).then_some(union)
    }

    fn with(mut self, row: &Self, width: usize) -> Self {
        self.columns.iter_mut().zip(&row.columns).for_each(|(a, b)| *a |= b);
        Self { width, members: self.members + 1, entries: self.entries + row.entries, ..self }
    }
}

impl Layout {
    /// The field has 2^`bits` elements.
    pub fn new<E: Entry>(bits: f64, bands: &[Arc<Band<E>>], free: Range<usize>) -> Self {
        // One entry in p is zero by chance.
        let fill = FILL * (1.0 - (-bits).exp2());
        let mut layout = Self { rows: Vec::new(), supports: Vec::new() };
        let mut open: Vec<Cluster> = Vec::new();
        for (pivot, strip, row) in by_pivot(bands) {
            let alone = Cluster::new(layout.supports.len(), strip, row, &free);
            let home = (0..open.len()).rev().find_map(|index| Some((index, open[index].width_with(&alone, fill)?)));
            let cluster = match home {
                Some((index, width)) => open.remove(index).with(&alone, width),
                None => {
                    layout.supports.push(Vec::new());
                    alone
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

    fn close(&mut self, cluster: &Cluster, first_free: usize) {
        let support = &mut self.supports[cluster.support];
        for (index, &word) in cluster.columns.iter().enumerate().filter(|(_, word)| **word != 0) {
            let bits = (0..64).filter(|bit| word >> bit & 1 == 1);
            support.extend(bits.map(|bit| (first_free + 64 * index + bit) as u32));
        }
        debug_assert_eq!(support.len(), cluster.width);
    }

    /// The tails of the rows; `None` if they have other pivots, or entries elsewhere.
    pub fn tails<E: Entry>(&self, bands: &[Arc<Band<E>>]) -> Option<Tails<E>> {
        let tail = |((pivot, strip, row), &(expected, support)): ((u32, &Strip<E>, usize), &(u32, usize))| {
            spread(strip, row, &self.supports[support]).filter(|_| pivot == expected)
        };
        by_pivot(bands).into_iter().zip(&self.rows).map(tail).collect()
    }
}

fn by_pivot<E>(bands: &[Arc<Band<E>>]) -> Vec<(u32, &Strip<E>, usize)> {
    let mut rows = Vec::new();
    for band in bands {
        rows.extend(band.pivots.iter().enumerate().map(|(row, &pivot)| (pivot, &band.tails, row)));
    }
    rows.order_by_key(|&(pivot, ..)| pivot);
    rows
}

/// The entries of a row at the given ascending columns; `None` if it has others.
pub(super) fn spread<E: Entry>(strip: &Strip<E>, row: usize, columns: &[u32]) -> Option<Vec<E>> {
    if strip.columns == columns {
        return Some(strip.rows[row].clone());
    }
    let (mut entries, mut place) = (vec![E::default(); columns.len()], 0);
    for (column, entry) in strip.entries(row) {
        while *columns.get(place)? != column {
            place += 1;
        }
        entries[place] = entry;
    }
    Some(entries)
}
