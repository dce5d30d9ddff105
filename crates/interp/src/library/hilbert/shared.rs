//! What the files of this chapter share: the rings of their results, and advice on refusals.

use crate::prelude::*;

/// The one ring that all results of the session share under this key. It binds no name.
pub(super) fn shared_ring(cx: &mut Interpreter, key: &str, base: Ring, monoid: Monoid) -> Result<Ring> {
    let fresh = Ring::polynomials(&base, monoid)?;
    Ok(cx.shared_rings.entry(Name::new(key).as_str()).or_insert(fresh).clone())
}

/// Adds a hint where the kernel finds that a request has no answer.
pub(super) fn advised(hint: &str) -> impl Fn(gbs_kernel::Error) -> Error {
    move |error| Error::from(error.clone()).hint_if_any(matches!(error, gbs_kernel::Error::Invalid(_)).then_some(hint))
}
