//! Betti tables: how many generators of each degree the free modules of a complex have.

use std::collections::BTreeMap;

use super::leading::Piece;
use super::{GradedRing, LeadingTerms, Multidegree};
use crate::number::Integer;
use crate::poly::Staircase;
use crate::{Result, Watch};

/// A count for each place in a complex and each degree. None is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BettiTable(BTreeMap<(i64, Multidegree), usize>);

impl BettiTable {
    /// The table of free modules, each given by its place and the degrees of its generators.
    pub fn of_degrees<'a>(modules: impl IntoIterator<Item = (i64, &'a [Multidegree])>) -> Self {
        let mut table = Self::default();
        for (place, degrees) in modules {
            degrees.iter().for_each(|degree| table.add(place, degree.clone(), 1));
        }
        table
    }

    /// Counts more generators.
    pub fn add(&mut self, place: i64, degree: Multidegree, count: usize) {
        if count > 0 {
            *self.0.entry((place, degree)).or_default() += count;
        }
    }

    /// The place, degree and count of each entry, ascending.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (i64, &Multidegree, usize)> {
        self.0.iter().map(|((place, degree), &count)| (*place, degree, count))
    }

    /// The rank at one place.
    pub fn total(&self, place: i64) -> usize {
        self.entries().filter(|entry| entry.0 == place).map(|entry| entry.2).sum()
    }
}

impl LeadingTerms {
    /// Of a signed sum of free modules of rank 1, each given by its degree and how often it counts.
    pub(crate) fn of_shifts(ring: &GradedRing, shifts: Vec<(Multidegree, Integer)>, watch: &Watch) -> Result<Self> {
        let staircase = Staircase::new(ring.degrees().len(), Vec::new(), watch)?;
        let piece = |(shift, sign)| Piece { staircase: staircase.clone(), shift, sign };
        Ok(Self { ring: ring.clone(), pieces: shifts.into_iter().map(piece).collect() })
    }
}
