//! Making rings and fields, and moving between them.

mod construction;
mod fields;
mod monoids;
mod orders;
pub(super) mod quotients;
mod towers;

chapter!("Rings", monoids, construction, fields, towers);
