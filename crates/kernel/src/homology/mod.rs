//! Complexes of modules and their maps, free resolutions, Ext and Tor, and the primes of a module.
//!
//! Signs and the order of summands are those of Macaulay2's Complexes package.
//!
//! ```
//! use gbs_kernel::module::{GradedMatrix, GradedRing};
//! use gbs_kernel::poly::{Matrix, MonomialOrder, Ring};
//! use gbs_kernel::{Watch, field::Domain, ideal::Ideal};
//!
//! // The origin of the plane has a resolution of ranks 1, 2 and 1.
//! let (plane, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), Watch::default());
//! let ring = GradedRing::new(Ideal::zero(&plane), vec![vec![1]; 2], 1);
//! let row = GradedMatrix::new(&ring, Matrix::from_row(vec![plane.variable(0), plane.variable(1)]));
//! let betti = row.cokernel(&watch)?.resolution(None, &watch)?.betti();
//! assert_eq!([0, 1, 2].map(|place| betti.total(place)), [1, 2, 1]);
//! # Ok::<(), gbs_kernel::Error>(())
//! ```

mod complex;
mod derived;
mod exact;
mod invariants;
#[cfg(test)]
mod laws;
mod map;
mod minimize;
mod order;
mod primes;
mod products;
mod resolve;
mod schreyer;
mod sums;
mod tally;

pub use complex::Complex;
pub use map::ComplexMap;
pub use minimize::Cancellation;
pub use schreyer::{SchreyerPair, SchreyerStep};
pub use tally::{BettiKey, BettiTally};
