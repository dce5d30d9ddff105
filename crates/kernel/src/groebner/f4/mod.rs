//! Faugère's F4 over ZZ/p: all S-pairs of the lowest degree are reduced at once, as the rows of a matrix.

mod echelon;
mod layout;
mod matrix;
mod remainders;
mod run;
mod sampling;
mod store;
mod symbolic;
mod table;
mod trace;
mod workspace;

pub(super) use remainders::{Remainders, normal_forms};
pub(super) use run::Problem;
