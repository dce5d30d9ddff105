//! Taking polynomials apart, substituting in them and factoring them.

mod coefficients;
mod derivatives;
mod factor;
pub(super) mod gathering;
mod products;
mod random;
mod substitution;
pub(super) mod terms;
pub(super) mod warnings;

use crate::declare::Chapter;

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Polynomials",
    files: &[
        terms::OVERLOADS,
        derivatives::OVERLOADS,
        coefficients::OVERLOADS,
        substitution::OVERLOADS,
        factor::OVERLOADS,
        products::OVERLOADS,
        random::OVERLOADS,
    ],
};
