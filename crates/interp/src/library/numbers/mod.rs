//! Integers, rational numbers and infinity.

pub(super) mod arithmetic;
mod infinity;
mod random;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter =
    Chapter { title: "Numbers", files: &[arithmetic::OVERLOADS, infinity::OVERLOADS, random::OVERLOADS] };
