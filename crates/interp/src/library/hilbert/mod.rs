//! Dimension, degree, and Hilbert functions.

mod counting;
mod graded_bases;
mod laurent;
mod polynomial;
pub(super) mod series;
mod shared;

chapter!("Hilbert", counting, graded_bases, series, laurent, polynomial);
