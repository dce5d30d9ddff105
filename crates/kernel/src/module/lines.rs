//! Whole rows and columns: the elementary operations, and sorting.

use std::cmp::Ordering;

use super::GradedMatrix;
use crate::compact::Reorder;
use crate::field::Scalar;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// What an elementary operation works on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line {
    Row,
    Column,
}

/// Which way to sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Direction {
    Ascending,
    Descending,
}

impl Direction {
    fn apply(self, ordering: Ordering) -> Ordering {
        match self {
            Self::Ascending => ordering,
            Self::Descending => ordering.reverse(),
        }
    }
}

impl GradedMatrix {
    /// The number of rows or of columns.
    pub fn count(&self, line: Line) -> usize {
        match line {
            Line::Row => self.rows(),
            Line::Column => self.columns(),
        }
    }

    /// The places of the entries of one row or column.
    fn places(&self, line: Line, index: usize) -> Vec<(usize, usize)> {
        match line {
            Line::Row => (0..self.columns()).map(|column| (index, column)).collect(),
            Line::Column => (0..self.rows()).map(|row| (row, index)).collect(),
        }
    }

    /// Exchanges two rows or two columns. As with [`set`](Self::set), degrees are forgotten.
    pub fn swap(&mut self, line: Line, first: usize, second: usize) {
        for (a, b) in self.places(line, first).into_iter().zip(self.places(line, second)) {
            let (f, g) = (self.plain()[a].clone(), self.plain()[b].clone());
            self.set(a, g);
            self.set(b, f);
        }
    }

    /// Adds `factor` times the line `source` to the line `target`, or without a source multiplies that.
    /// Degrees are forgotten. On an error, nothing has changed.
    pub fn combine(
        &mut self,
        line: Line,
        target: usize,
        factor: &Polynomial,
        source: Option<usize>,
        watch: &Watch,
    ) -> Result<()> {
        let (ring, mut changes) = (self.ring.polynomials(), Vec::new());
        for (place, from) in self.places(line, target).into_iter().zip(self.places(line, source.unwrap_or(target))) {
            let product = ring.mul(factor, &self.plain()[from], watch)?;
            let entry = if source.is_some() { ring.add(&self.plain()[place], &product) } else { product };
            changes.push((place, self.ring.reduce(entry, watch)?));
            watch.check()?;
        }
        changes.into_iter().for_each(|(place, entry)| self.set(place, entry));
        Ok(())
    }

    /// The columns in the order in which Macaulay2 lists generators that it has chosen: by degree, and then by their
    /// entries from the last row up. An echelon form, as over ZZ or a field, stays as it is.
    pub fn in_listed_order(&self, watch: &Watch) -> Result<Self> {
        let ring = self.ring.polynomials();
        let has_residues = !ring.domain().characteristic().is_zero();
        let by_value = |a: &Scalar, b: &Scalar| {
            if has_residues { b.to_rational().cmp(&a.to_rational()) } else { a.to_rational().cmp(&b.to_rational()) }
        };
        let compare = |f: &Polynomial, g: &Polynomial| ring.compare_terms(f, g, &by_value);
        let mut order = self.sorted_columns(None, Direction::Ascending, &compare);
        let weights =
            Vec::from_iter(self.source_degrees().iter().map(|degree| degree.weight(self.ring.heft().unwrap_or(&[1]))));
        order.order_by(|&a, &b| weights[a].cmp(&weights[b]));
        if self.ring.is_ground() || order.is_sorted() { Ok(self.clone()) } else { self.with_columns(order, watch) }
    }

    /// The numbers of the columns in sorted order. Zero columns come first. The others go by degree if there is a
    /// direction for that, and then by their entries from the last row up, where zero is least.
    pub fn sorted_columns(
        &self,
        by_degree: Option<Direction>,
        by_entries: Direction,
        compare: &dyn Fn(&Polynomial, &Polynomial) -> Ordering,
    ) -> Vec<usize> {
        let by_rows = |a: usize, b: usize| {
            let [mut left, mut right] = [a, b].map(|column| self.plain().nonzero_in(column).rev());
            loop {
                match (left.next(), right.next()) {
                    (Some((i, f)), Some((j, g))) => match i.cmp(&j).then_with(|| compare(f, g)) {
                        Ordering::Equal => {}
                        ordering => return ordering,
                    },
                    (f, g) => return f.is_some().cmp(&g.is_some()),
                }
            }
        };
        let is_zero = |&column: &usize| self.plain().nonzero_in(column).next().is_none();
        let (zeros, mut columns): (Vec<usize>, Vec<usize>) = (0..self.columns()).partition(is_zero);
        let degrees = self.source_degrees();
        columns.order_by(|&a, &b| {
            let first = by_degree.map_or(Ordering::Equal, |direction| direction.apply(degrees[a].cmp(&degrees[b])));
            first.then_with(|| by_entries.apply(by_rows(a, b)))
        });
        [zeros, columns].concat()
    }
}
