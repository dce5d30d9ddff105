//! Control, functions, types, help and files.

mod clocks;
mod control;
mod functions;
mod help;
pub(super) mod missing;
pub(super) mod output;
mod tex;
mod types;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Language",
    files: &[
        control::OVERLOADS,
        clocks::OVERLOADS,
        functions::OVERLOADS,
        types::OVERLOADS,
        help::OVERLOADS,
        output::OVERLOADS,
        tex::OVERLOADS,
    ],
};
