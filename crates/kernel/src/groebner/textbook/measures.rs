//! What tells, of a list that is being completed, whether to go on by hand.

use crate::field::Scalar;
use crate::poly::{Polynomial, Ring};

/// What a coefficient that is no rational number is taken to cost.
const WORDS_IN_AN_EXTENSION: u64 = 100;

/// About how many machine words the coefficients take.
pub fn coefficient_words(f: &Polynomial) -> u64 {
    let words = |c: Scalar| c.to_rational().map(|c| 1 + (c.numerator().bits() + c.denominator().bits()) / 64);
    f.coefficients().map(|c| words(c).unwrap_or(WORDS_IN_AN_EXTENSION)).sum()
}

/// Whether the list holds a nonzero constant, which over a field makes it a Gröbner basis.
pub fn has_unit(list: &[Polynomial]) -> bool {
    list.iter().any(|f| f.is_constant() && !f.is_zero())
}

/// Whether two lists have the same members, but for constant factors.
pub fn agree_up_to_scale(ring: &Ring, first: &[Polynomial], second: &[Polynomial]) -> bool {
    let members = |list: &[Polynomial]| rustc_hash::FxHashSet::from_iter(list.iter().flat_map(|f| ring.primitive(f)));
    members(first) == members(second)
}
