//! Polynomials. A [`Ring`] does the arithmetic; a [`Polynomial`] is only a sorted list of terms.
//! A monomial is a slice of exponents, one for each variable.

mod accumulator;
mod apolar;
mod blocks;
mod convolve;
mod cover;
mod divide;
mod hilbert;
mod homogenize;
mod independent;
mod keys;
mod laurent;
mod marks;
mod matrix;
pub mod monomial;
mod multiply;
mod order;
mod packing;
mod parts;
mod polynomial;
mod power;
mod remainder;
mod ring;
mod rows;
#[cfg(test)]
mod sampler;
mod staircase;
mod standard;
mod substitute;
mod sum;
#[cfg(test)]
mod tests;
mod writer;
mod written;

pub(crate) use accumulator::Accumulator;
pub use blocks::OrderBuilder;
pub(crate) use cover::Hypergraph;
pub use hilbert::{HilbertNumerator, binomial};
pub use laurent::Laurent;
pub(crate) use matrix::Column;
pub use matrix::Matrix;
pub(crate) use matrix::{Echelon, subsets};
pub use order::{Block, MonomialOrder};
pub(crate) use packing::{Packed, Packing};
pub use polynomial::Polynomial;
pub(crate) use polynomial::Terms;
pub use ring::Ring;
pub(crate) use ring::with_packing;
pub(crate) use rows::{Part, Rows};
#[cfg(test)]
pub(crate) use sampler::Sampler;
pub use staircase::Staircase;
pub(crate) use substitute::Renumbering;
pub use writer::TermWriter;
pub use written::TermReader;
