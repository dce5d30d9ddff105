//! Matrices, vectors and linear algebra.

mod arithmetic;
mod construction;
pub(super) mod equality;
pub(super) mod linear_algebra;
mod mutable;
mod parts;
mod special;
mod vectors;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Matrices",
    files: &[
        construction::OVERLOADS,
        arithmetic::OVERLOADS,
        equality::OVERLOADS,
        parts::OVERLOADS,
        special::OVERLOADS,
        linear_algebra::OVERLOADS,
        mutable::OVERLOADS,
        vectors::OVERLOADS,
    ],
};
