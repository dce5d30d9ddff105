//! Dimension, degree, and Hilbert functions.

mod counting;
mod graded_bases;
mod polynomial;
mod series;
mod shared_rings;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Hilbert",
    files: &[counting::OVERLOADS, graded_bases::OVERLOADS, series::OVERLOADS, polynomial::OVERLOADS],
};
