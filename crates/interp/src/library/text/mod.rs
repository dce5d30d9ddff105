//! Strings, patterns and blocks of text.

mod nets;
mod patterns;
mod perl;
mod strings;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter =
    Chapter { title: "Text", files: &[strings::OVERLOADS, patterns::OVERLOADS, nets::OVERLOADS] };
