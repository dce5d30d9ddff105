//! Polynomials over QQ from their *images* modulo primes. To *lift* means this, and nothing else, in the kernel.
//!
//! | File | Job |
//! | --- | --- |
//! | `modular` | what a computation must offer in order to be lifted |
//! | `attempt` | gathers images, and finds out unlucky primes |
//! | `jobs` | has each image computed, on some thread |
//! | `primes` | draws the primes |
//! | `lifter` | recovers vectors of fractions from their residues |
//! | `remainder_tree`, `fraction` | recover one integer, and one fraction |

mod attempt;
mod fraction;
mod jobs;
mod lifter;
mod modular;
mod primes;
mod remainder_tree;
#[cfg(test)]
pub(crate) mod rigged;

pub(crate) use attempt::{lift, lift_once, lift_unless};
#[cfg(test)]
pub(crate) use lifter::Lifter;
pub(crate) use modular::{Direct, Image, Modular, align, filled};
pub(crate) use primes::random_primes;
