//! Moving things up and down a tower of rings, and flattening it.

use super::rings::quotient;
use crate::algebra::{Construction, Monoid};
use crate::prelude::*;

/// The tower as one polynomial ring over its ground field, with its relations.
fn flattened(cx: &Session, tower: &Ring) -> Result<Ring> {
    let (variables, degrees) = (tower.variables().to_vec(), tower.degrees().to_vec());
    let ring = Ring::polynomials(tower.ground(), Monoid { variables, order: tower.kernel().order().clone(), degrees })?;
    quotient(cx, &ring, &Ideal::new(&ring, tower.relations().map_or(Vec::new(), |ideal| ideal.generators().to_vec())))
}

pub(super) fn lift(f: &Element, ring: &Ring) -> Result<Element> {
    f.lift(ring).ok_or_else(|| {
        Error::new(format!("{} does not come from {}", Value::from(f.clone()).brief(), ring.described()))
    })
}

fn lift_all(source: &Ring, polynomials: &[Polynomial], ring: &Ring) -> Result<Vec<Polynomial>> {
    source.elements(polynomials).iter().map(|f| Ok(lift(f, ring)?.polynomial)).collect()
}

builtin! {
    fn "^"(_, f: Element, R: &Ring) -> Element { lift(&f, R)? }

    /// The same thing in a ring that was built on its own.
    ///
    /// > R = QQ[x]; ring promote(2, R)
    fn promote(_, f: Element, R: &Ring) -> Element { R.element(R.promote(&f)?) }
    fn promote(_, I: &Ideal, R: &Ring) -> Ideal { I.promote(R)? }
    fn promote(_, M: &Matrix, R: &Ring) -> Matrix { M.with_entries(R, R.promote_from(M.ring(), M.entries())?) }

    /// The same thing in a ring that its own was built on. An ideal of a quotient ring takes the relations along.
    ///
    /// > R = QQ[x]; class lift(2_R, QQ)
    fn lift(_, f: Element, R: &Ring; Verify: bool = true) -> Option<Element> {
        if Verify { Some(lift(&f, R)?) } else { f.lift(R) }
    }
    fn lift(_, M: &Matrix, R: &Ring) -> Matrix { M.with_entries(R, lift_all(M.ring(), M.entries(), R)?) }
    fn lift(_, I: &Ideal, R: &Ring) -> Ideal {
        let mut generators = lift_all(I.ring(), I.generators(), R)?;
        for ring in I.ring().tower().take_while(|ring| *ring != R) {
            if let Construction::Quotient { base, generators: relations } = ring.construction() {
                generators.extend(lift_all(base, relations, R)?);
            }
        }
        Ideal::new(R, generators)
    }

    /// Whether `lift` would succeed.
    ///
    /// > R = QQ[x]; liftable(x, QQ)
    fn liftable | isLiftable(_, f: Element, R: &Ring) -> bool { f.lift(R).is_some() }

    /// A tower of polynomial rings as one ring, with the map to it.
    ///
    /// > first flattenRing(QQ[a,b][x,y])
    fn flattenRing(cx, R: &Ring) -> (Ring, RingMap) {
        let ring = if R.variables().len() == R.variable_count() { R.clone() } else { flattened(cx, R)? };
        let images = (0..R.variables().len()).map(|i| ring.variable(i).polynomial).collect();
        (ring.clone(), RingMap::new(R, &ring, images)?)
    }
}
