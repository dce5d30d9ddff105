//! Modules and syzygies.

pub(super) mod free;
mod subquotients;
mod syzygies;

chapter!("Modules", free, subquotients, syzygies);
