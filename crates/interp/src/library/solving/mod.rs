//! Solutions of systems, and the algebraic numbers in them.

pub(super) mod algebraic;
pub(super) mod equations;
pub(super) mod solve;
mod substitution;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter =
    Chapter { title: "Solving", files: &[algebraic::OVERLOADS, solve::OVERLOADS, substitution::OVERLOADS] };
