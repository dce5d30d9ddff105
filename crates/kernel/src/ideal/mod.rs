//! Ideals and their algebra.

mod arithmetic;
mod cached;
mod common;
mod components;
mod decompose;
mod degeneration;
mod dimension;
mod eliminate;
mod factorial;
mod geometry;
mod homomorphism;
mod integers;
mod intersect;
#[cfg(test)]
mod laws;
mod module;
mod over_field;
mod partial;
mod quotient;
mod residues;
mod subfield;
pub mod textbook;

pub use cached::Ideal;
pub use common::Common;
pub use decompose::Component;
pub use factorial::FactorialRing;
pub use homomorphism::{Homomorphism, NoImage};
pub use module::ColumnSpan;
pub(crate) use module::{Known, Position, Span};
pub use partial::PartialBasis;
