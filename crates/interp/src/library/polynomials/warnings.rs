//! Warnings for work in a field of fractions to which only a `/` has led.

use crate::prelude::*;

/// A new ideal, with a warning if its generators are fractions that the user may have taken for polynomials.
pub(crate) fn announced(cx: &Interpreter, ideal: Ideal) -> Ideal {
    if let Some(ring) = ideal.ring().unasked_numerators().map(Ring::shown) {
        cx.warn(
            error!("`/` has put this ideal in {}, where every ideal but 0 is the whole ring", ideal.ring().shown();
            hint: "to stay in {ring}, divide with `//`, or take the `numerator`"),
        );
    }
    ideal
}

/// Divisibility says nothing in a field, which is a slip where only a `/` led to that field.
pub(super) fn warn_of_fractions(cx: &Interpreter, ring: &Ring) {
    if let Some(base) = ring.unasked_numerators() {
        cx.warn(error!("this is in {}, where everything but 0 divides everything", ring.shown();
            hint: "`/` leaves {} even if it divides exactly, and `//` does not", base.shown()));
    }
}
