//! The arithmetic under F4. All else in a run is the same for every finite field.
//!
//! | Field | An entry | A column of the workspace |
//! | --- | --- | --- |
//! | ZZ/p below 2^31 | a signed word of 32 bits | eight sums in vector registers |
//! | ZZ/2 | a byte | 64 bits |
//! | ZZ/p below 2^64 | a word | eight sums of three words |
//! | GF(q) below 2^63 | a word | eight words |
//! | larger primes | an integer | eight integers |
//!
//! A trace may also be replayed in a product of fields, where it fails at a pivot that has no inverse.

mod plain;
mod vector;

use std::sync::Arc;

pub(crate) use plain::Summed;

use super::reducers::Reducers;
use crate::field::{Arithmetic, Domain, Residues, WordPrime};
use crate::number::Random;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// A finite field, with the inner loops of a [workspace](super::workspace) over it.
pub(crate) trait Coefficients: Arithmetic {
    /// How many rows are reduced at once.
    const LANES: usize;
    /// A sum for each lane. The default is zero.
    type Column: Clone + Default + PartialEq + Send;

    /// The logarithm to base 2 of the number of elements.
    fn bits(&self) -> f64;
    fn uniform(&self, random: &mut Random) -> Self::Element;
    fn add_to(&self, column: &mut Self::Column, lane: usize, value: &Self::Element);

    /// Clears each pivot in turn by subtracting a multiple of its reducer.
    fn eliminate<'a>(&self, dense: &mut [Self::Column], reducers: impl Iterator<Item = Reducers<'a, Self::Element>>)
    where
        Self::Element: 'a;

    /// Clears the columns. Gives the places of those that were not zero, and their entries in the first so many lanes.
    fn extract(&self, dense: &mut [Self::Column], lanes: usize) -> (Vec<u32>, Vec<Vec<Self::Element>>);

    /// One entry of a combination of rows.
    fn combine(&self, rows: &[Vec<Self::Element>], multipliers: &[Self::Element], place: usize) -> Self::Element {
        let mut sum = Self::Sum::default();
        rows.iter().zip(multipliers).for_each(|(row, multiplier)| self.add_mul(&mut sum, &row[place], multiplier));
        self.reduce(&sum)
    }

    /// The polynomial with these nonzero entries, at their positions in a table of monomials.
    fn polynomial(
        &self,
        variables: usize,
        table: &Arc<Vec<u32>>,
        entries: impl Iterator<Item = (u32, Self::Element)>,
    ) -> Polynomial {
        let scalars = entries.map(|(position, entry)| (position, self.scalar(&entry)));
        Polynomial::with_table(variables, table, scalars.unzip())
    }
}

/// A computation that can run over any finite field.
pub(in crate::groebner) trait Finite {
    fn over<F: Coefficients>(&self, field: &F, watch: &Watch) -> Result<Vec<Polynomial>>;

    /// `None` unless the domain [is wide](is_wide).
    fn over_wide(&self, domain: &Domain, watch: &Watch) -> Option<Result<Vec<Polynomial>>> {
        let Domain::LargePrime(prime) = domain else { return domain.words().map(|field| self.over(field, watch)) };
        Some(match WordPrime::new(prime) {
            Some(field) => self.over(&field, watch),
            None => self.over(&Residues(prime.clone()), watch),
        })
    }
}

/// Whether the domain has [`Coefficients`], but is no small prime field.
pub(in crate::groebner) fn is_wide(domain: &Domain) -> bool {
    matches!(domain, Domain::LargePrime(_)) || domain.words().is_some()
}
