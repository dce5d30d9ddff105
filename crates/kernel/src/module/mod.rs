//! Graded modules over a polynomial ring with relations, the matrices that map to them, and their Hilbert functions.
//!
//! Every value here carries its [`GradedRing`] and its degrees. The two operands of an operation are over one ring.
//!
//! ```
//! use gbs_kernel::module::{GradedMatrix, GradedRing};
//! use gbs_kernel::poly::{Matrix, MonomialOrder, Ring};
//! use gbs_kernel::{Watch, field::Domain, ideal::Ideal};
//!
//! // The one relation between x and y has degree 2.
//! let (plane, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), Watch::default());
//! let ring = GradedRing::new(Ideal::zero(&plane), vec![vec![1]; 2], 1);
//! let row = GradedMatrix::new(&ring, Matrix::from_row(vec![plane.variable(0), plane.variable(1)]));
//! assert_eq!(row.syzygies(&watch)?.source_degrees(), [vec![2.into()].into()]);
//! # Ok::<(), gbs_kernel::Error>(())
//! ```

mod arithmetic;
mod betti;
mod blocks;
mod coefficients;
mod degree;
mod generic;
mod hilbert_polynomial;
mod hilbert_series;
mod hom;
mod induced;
mod initial;
mod known;
pub(crate) mod lattice;
#[cfg(test)]
mod laws;
mod leading;
mod linear;
mod lines;
mod map;
mod matrix;
mod monomials;
mod powers;
mod prune;
mod resolution;
mod ring;
mod schreyer;
mod smith;
mod span;
mod submodules;
mod subquotient;
mod sums;
mod truncate;

pub use betti::BettiTable;
pub use degree::{Multidegree, default_weights, find_heft, standard_degrees, tower_degrees};
pub use generic::Pattern;
pub use hilbert_polynomial::HilbertPolynomial;
pub use hilbert_series::HilbertSeries;
pub(crate) use known::Resolved;
pub use leading::LeadingTerms;
pub use lines::{Direction, Line};
pub use map::ModuleMap;
pub use matrix::GradedMatrix;
pub use ring::GradedRing;
pub use subquotient::Subquotient;
