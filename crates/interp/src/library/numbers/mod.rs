//! Integers, rational numbers and infinity.

pub(super) mod arithmetic;
mod infinity;
mod random;

chapter!("Numbers", arithmetic, infinity, random);
