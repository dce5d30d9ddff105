//! Ideals and their algebra.

mod cached;

pub use cached::Ideal;
