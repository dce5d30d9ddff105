//! Pictures of curves, staircases and graphs.

mod canvas;
mod curves;
mod graph;
mod plots;
mod staircase;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter { title: "Pictures", files: &[plots::OVERLOADS] };
