//! Moving things up and down a tower of rings, and flattening it.

use super::quotients::{defining_ideal, quotient};
use crate::prelude::*;

/// The tower as one polynomial ring over its ground field, with its relations.
fn flattened(cx: &Interpreter, tower: &Ring) -> Result<Ring> {
    let ring = Ring::polynomials(tower.ground(), tower.flat_monoid())?;
    quotient(cx, &ring, &Ideal::new(&ring, tower.all_relations()))
}

pub(super) fn lift(f: &Element, ring: &Ring) -> Result<Element> {
    f.lift(ring).ok_or_else(|| error!("{} does not come from {}", f.brief(), ring.described()))
}

fn lift_all(source: &Ring, polynomials: &[Polynomial], ring: &Ring) -> Result<Vec<Polynomial>> {
    watched(source.elements(polynomials).iter().map(|f| Ok(lift(f, ring)?.polynomial)))
}

pub(super) fn lift_ideal(ideal: &Ideal, target: &Ring) -> Result<Ideal> {
    let mut generators = lift_all(ideal.ring(), ideal.generators(), target)?;
    for (base, relations) in ideal.ring().relations_above(target) {
        generators.extend(lift_all(base, relations, target)?);
    }
    Ok(Ideal::new(target, generators))
}

/// The map from a tower that keeps each variable's place.
fn into_flat(tower: &Ring, flat: &Ring) -> Result<RingMap> {
    RingMap::new(tower, flat, (0..tower.variables().len()).map(|i| flat.variable(i).polynomial).collect())
}

builtin! {
    fn "^"(_, f: Element, R: &Ring) -> Element { lift(&f, R)? }

    /// The same thing in a ring that was built on its own.
    ///
    /// > R = QQ[x]; ring promote(2, R)
    fn promote(_, f: Element, R: &Ring) -> Element { f.promote(R)? }
    fn promote(_, I: &Ideal, R: &Ring) -> Ideal { I.promote(R)? }
    fn promote(_, M: &Matrix, R: &Ring) -> Matrix { M.promote(R)? }

    /// The same thing in a ring that its own was built on. An ideal of a quotient ring takes the relations along.
    /// From ZZ/p, the lift to ZZ is the integer nearest zero, and that to QQ is the simplest fraction.
    ///
    /// > R = QQ[x]; class lift(2_R, QQ)
    fn lift(_, f: Element, R: &Ring; Verify: bool = true) -> Option<Element> {
        if Verify { Some(lift(&f, R)?) } else { f.lift(R) }
    }
    fn lift(_, M: &Matrix, R: &Ring) -> Matrix { M.with_entries(R, lift_all(M.ring(), M.entries(), R)?) }
    fn lift(_, I: &Ideal, R: &Ring) -> Ideal { lift_ideal(I, R)? }

    /// Whether `lift` would succeed.
    ///
    /// > R = QQ[x]; liftable(x, QQ)
    fn liftable | isLiftable(_, f: Element, R: &Ring) -> bool { f.lift(R).is_some() }

    /// A tower of polynomial rings as one ring, or an ideal in that ring with the relations, and the map to it.
    /// `Result => 1` leaves out the map.
    ///
    /// > first flattenRing(QQ[a,b][x,y])
    fn flattenRing(cx, R: &Ring; Result: usize = 2) -> Value {
        let ring = if R.is_one_layer() { R.clone() } else { flattened(cx, R)? };
        match Result {
            1 => ring.into(),
            2 => (ring.clone(), into_flat(R, &ring)?).into(),
            3 => (ring.clone(), into_flat(R, &ring)?, into_flat(&ring, R)?).into(),
            _ => bail!("Result is 1, 2 or 3"),
        }
    }
    fn flattenRing(_, I: &Ideal) -> (Ideal, RingMap) {
        let tower = I.ring();
        let ring = match tower.is_one_layer() {
            true => defining_ideal(tower).ring().clone(),
            false => Ring::polynomials(tower.ground(), tower.flat_monoid())?,
        };
        (Ideal::new(&ring, [&tower.all_relations(), I.generators()].concat()), into_flat(tower, &ring)?)
    }
}
