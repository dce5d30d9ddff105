//! Making rings and fields, and moving between them.

mod construction;
mod fields;
mod monoids;
mod orders;
pub(super) mod quotients;
pub(super) mod towers;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Rings",
    files: &[monoids::OVERLOADS, construction::OVERLOADS, fields::OVERLOADS, towers::OVERLOADS],
};
