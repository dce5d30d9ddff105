//! Between a quotient ring and the polynomial ring and relations that define it.

use crate::prelude::*;

pub(crate) fn presentation(ring: &Ring) -> Result<(&Ring, &Monoid)> {
    ring.presentation().ok_or_else(|| error!("{} is not a polynomial ring", ring.described()))
}

pub(crate) fn quotient(cx: &Interpreter, ring: &Ring, ideal: &Ideal) -> Result<Ring> {
    let ideal = ideal.against(ring)?.promote(ring)?;
    match ring.construction() {
        _ if ideal.is_zero() => Ok(ring.clone()),
        Construction::Integers => cx.prime_field(&ideal.kernel().integer_generator().unwrap_or_default()),
        _ if ring.is_field() => Err(error!("{} is a field, so its quotient by this is zero", ring.described();
                hint: "the field with p elements is ZZ/p")),
        _ => Ring::quotient(ring, ideal.generators(), ideal.kernel().clone(), cx.watch()),
    }
}

/// The polynomial ring that this is a quotient of, and all the relations that have been put on it.
pub(crate) fn defining_ideal(ring: &Ring) -> Ideal {
    if let Construction::Residues = ring.construction() {
        return Ideal::new(&Ring::integers(), vec![Ring::integers().kernel().integer(ring.characteristic())]);
    }
    let cover = ring.tower().find(|ring| !matches!(ring.construction(), Construction::Quotient { .. }));
    Ideal::new(cover.unwrap_or(ring), ring.own_relations())
}
