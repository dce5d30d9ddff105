//! Ideals and their algebra.

mod arithmetic;
mod cached;
mod decompose;
mod degeneration;
mod dimension;
mod eliminate;
mod geometry;
mod intersect;
#[cfg(test)]
mod laws;
mod module;
mod quotient;

pub use cached::Ideal;
pub use decompose::Component;
pub use module::ColumnSpan;
