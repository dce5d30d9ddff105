//! Modules, their maps, and syzygies.

mod fields;
pub(super) mod free;
pub(super) mod functors;
mod map_arithmetic;
mod maps;
mod structure;
mod subquotients;
pub(super) mod sums;
pub(super) mod syzygies;

chapter!("Modules", free, subquotients, syzygies, maps, map_arithmetic, sums, functors, structure, fields);
