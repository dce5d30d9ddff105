//! Integers and rationals of any size. Only this module names the big-number crates.

#[cfg_attr(feature = "gmp", path = "gmp.rs")]
#[cfg_attr(not(feature = "gmp"), path = "portable.rs")]
mod backend;
pub mod combinatorics;
mod digits;
mod integer;
mod modular;
mod operators;
mod random;
mod rational;
mod reconstruct;
mod sorting;

pub use integer::Integer;
pub(crate) use integer::content;
pub use random::Random;
pub use rational::{Rational, clear_denominators};
pub use sorting::sorting_permutation;
