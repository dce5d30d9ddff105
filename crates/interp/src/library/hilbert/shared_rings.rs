//! The rings in which Hilbert series and polynomials are written.

use gbs_syntax::Name;

use crate::prelude::*;

/// The one ring that all results of the session share under this key. It binds no name.
pub(super) fn shared_ring(cx: &mut Interpreter, key: &str, base: Ring, monoid: Monoid) -> Result<Ring> {
    let fresh = Ring::polynomials(&base, monoid)?;
    Ok(cx.shared_rings.entry(Name::new(key).as_str()).or_insert(fresh).clone())
}
