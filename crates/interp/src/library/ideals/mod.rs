//! Ideals, their Gröbner bases and their varieties.

pub(super) mod arithmetic;
mod bases;
mod construction;
mod decompose;
pub(super) mod elimination;
mod geometry;
mod leading;
pub(super) mod textbook;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Ideals",
    files: &[
        construction::OVERLOADS,
        bases::OVERLOADS,
        arithmetic::OVERLOADS,
        leading::OVERLOADS,
        textbook::OVERLOADS,
        elimination::OVERLOADS,
        geometry::OVERLOADS,
        decompose::OVERLOADS,
    ],
};
