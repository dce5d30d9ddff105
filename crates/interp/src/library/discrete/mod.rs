//! Graphs and integer programs.

pub(super) mod graphs;
pub(super) mod programs;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter { title: "Discrete", files: &[graphs::OVERLOADS, programs::OVERLOADS] };
