//! Modules and syzygies.

pub(super) mod free;
mod subquotients;
mod syzygies;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter =
    Chapter { title: "Modules", files: &[free::OVERLOADS, subquotients::OVERLOADS, syzygies::OVERLOADS] };
