//! Polynomials over QQ from their *images* modulo primes. To *lift* means this, and nothing else, in the kernel.
//!
//! | File | Job |
//! | --- | --- |
//! | `modular` | what a computation must offer in order to be lifted |
//! | `attempt` | gathers images, and finds out unlucky primes |
//! | `primes` | draws the primes |
//! | `lifter` | recovers vectors of fractions from their residues |
//! | `remainder_tree`, `fraction` | recover one integer, and one fraction |

mod attempt;
mod fraction;
mod lifter;
mod modular;
mod primes;
mod remainder_tree;
#[cfg(test)]
pub(crate) mod rigged;

pub(crate) use attempt::lift;
pub(crate) use lifter::Lifter;
pub(crate) use modular::{Image, Modular, Untraced};
pub(crate) use primes::random_primes;
