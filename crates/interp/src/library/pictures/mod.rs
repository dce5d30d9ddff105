//! Pictures of curves, staircases and graphs.

mod drawing;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter { title: "Pictures", files: &[drawing::OVERLOADS] };
