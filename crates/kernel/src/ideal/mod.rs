//! Ideals and their algebra.

mod arithmetic;
mod cached;
mod dimension;
mod eliminate;
mod intersect;
mod quotient;

pub use cached::Ideal;
