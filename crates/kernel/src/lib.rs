//! The mathematics of gbs: polynomials, Gröbner bases, factoring and solving.
//!
//! ```
//! use gbs_kernel::{Watch, field::Domain, ideal::Ideal, poly::{MonomialOrder, Ring}};
//!
//! // The circle x² + y² = 1 meets the line x = y where 2y² = 1.
//! let watch = Watch::default();
//! let ring = Ring::new(Domain::Rationals, MonomialOrder::lex(2));
//! let circle = ring.from_integer_terms(&[(1, &[2, 0]), (1, &[0, 2]), (-1, &[0, 0])]);
//! let line = ring.sub(&ring.variable(0), &ring.variable(1));
//! let ideal = Ideal::new(&ring, vec![circle, line.clone()]);
//!
//! let eliminant = ring.from_integer_terms(&[(2, &[0, 2]), (-1, &[0, 0])]);
//! assert_eq!(ideal.basis(&watch)?, [eliminant, line]);
//! # Ok::<(), gbs_kernel::Error>(())
//! ```

mod bytes;
mod compact;
mod error;
mod instructions;
mod once;
mod threads;
mod watch;

pub mod number;

pub mod field;

pub mod poly;

pub mod groebner;

pub mod factor;

pub mod ideal;

pub mod module;

pub mod homology;

pub mod tower;

pub mod solve;

pub mod discrete;

mod released;

#[cfg(test)]
mod tests;

pub use error::{Error, Result};
#[allow(deprecated)]
pub use released::catch_errors;
pub use threads::set_threads;
pub use watch::Watch;
