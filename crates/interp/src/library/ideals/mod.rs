//! Ideals, their Gröbner bases and their varieties.

pub(super) mod arithmetic;
mod bases;
mod construction;
mod decompose;
pub(super) mod elimination;
mod geometry;
mod leading;
pub(super) mod textbook;

chapter!("Ideals", construction, bases, arithmetic, leading, textbook, elimination, geometry, decompose);
