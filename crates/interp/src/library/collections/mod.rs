//! Lists, tables and sets.

mod combinatorics;
mod iteration;
mod lists;
mod ranges;
mod sets;
mod shuffles;
mod sorting;
mod tables;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Collections",
    files: &[
        lists::OVERLOADS,
        ranges::OVERLOADS,
        iteration::OVERLOADS,
        sorting::OVERLOADS,
        tables::OVERLOADS,
        sets::OVERLOADS,
        combinatorics::OVERLOADS,
        shuffles::OVERLOADS,
    ],
};
