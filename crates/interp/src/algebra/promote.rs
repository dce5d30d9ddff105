//! Moving elements up and down a tower of rings.

use gbs_kernel::poly::Polynomial;

use super::watched;
use crate::base::{Error, Result, error};
use crate::value::{Element, Ring};

/// The one ring that all these elements can be promoted to, and what they are there. It is ZZ if there are none.
pub(crate) fn unify(elements: &[Element]) -> Result<(Ring, Vec<Polynomial>)> {
    let ring = Ring::integers().holding(elements)?;
    let polynomials = ring.promote_all(elements)?;
    Ok((ring, polynomials))
}

impl Element {
    /// The common ring of two elements, and what they are there.
    pub(crate) fn beside(&self, other: &Element) -> Result<(Ring, Polynomial, Polynomial)> {
        let ring = Ring::common(&self.ring, &other.ring)?;
        let (f, g) = (ring.promote(self)?, ring.promote(other)?);
        Ok((ring, f, g))
    }

    /// The same element in a ring that was built on its own.
    pub(crate) fn promote(&self, ring: &Ring) -> Result<Element> {
        Ok(ring.normal(ring.promote(self)?))
    }

    /// The same element in a ring that its own was built from, if it comes from there.
    pub(crate) fn lift(&self, target: &Ring) -> Option<Element> {
        // An equal ring may have another name.
        let own = self.ring.tower().find(|ring| *ring == target).unwrap_or(target);
        Some(own.normal(self.ring.lifted(&self.polynomial, target)?))
    }
}

impl Ring {
    pub(crate) fn common(a: &Ring, b: &Ring) -> Result<Ring> {
        let larger = [(a, b), (b, a)].into_iter().find(|(ring, other)| ring.contains(other));
        larger.map(|(ring, _)| ring.clone()).ok_or_else(|| different_rings(a, b))
    }

    /// The common ring of this one and these elements.
    pub(crate) fn holding<'a>(&self, elements: impl IntoIterator<Item = &'a Element>) -> Result<Ring> {
        elements.into_iter().try_fold(self.clone(), |ring, element| Ring::common(&ring, &element.ring))
    }

    pub(crate) fn promote(&self, element: &Element) -> Result<Polynomial> {
        self.require_above(&element.ring)?;
        Ok(self.promoted(&element.ring, &element.polynomial)?)
    }

    fn require_above(&self, source: &Ring) -> Result<()> {
        if self.contains(source) { Ok(()) } else { Err(different_rings(source, self)) }
    }

    pub(crate) fn promote_or_lift(&self, element: &Element) -> Result<Polynomial> {
        self.promote(element).or_else(|error| Ok(element.lift(self).ok_or(error)?.polynomial))
    }

    pub(crate) fn promote_all(&self, elements: &[Element]) -> Result<Vec<Polynomial>> {
        watched(elements.iter().map(|element| self.promote(element)))
    }

    /// Promotes polynomials that belong to `source`.
    pub(crate) fn promote_from(&self, source: &Ring, polynomials: &[Polynomial]) -> Result<Vec<Polynomial>> {
        self.require_above(source)?;
        watched(polynomials.iter().map(|f| Ok(self.promoted(source, f)?)))
    }

    /// The index of the kernel's variable that `x` is, or an error that says it is none.
    pub(crate) fn index_of(&self, x: &Element) -> Result<usize> {
        let not_a_variable = || error!("{} is not a variable of {}", x.brief(), self.described());
        x.promote(self)?.variable_index().ok_or_else(not_a_variable)
    }
}

/// Rings that have no common ring.
pub(crate) fn different_rings(a: &Ring, b: &Ring) -> Error {
    let mut error = error!("these are in different rings: {} and {}", a.described(), b.described());
    let over_integers = |ring: &Ring, other: &Ring| ring.is_numbers() && !other.domain().is_field();
    if over_integers(a, b) || over_integers(b, a) {
        return error.hint("fractions need a ring over QQ");
    }
    let shares_names = a.variables().iter().any(|x| b.variables().iter().any(|y| x.name() == y.name()));
    let is_current = |ring: &Ring| ring.variables().iter().all(|x| Ring::of(&x.value()).as_ref() == Some(ring));
    let (older, newer) = if is_current(a) && !is_current(b) { (b, a) } else { (a, b) };
    if shares_names {
        let older = older.name().unwrap_or("ring f");
        error = error.hint(format!("a later ring has taken over the variables' names; `use {older}` gives them back"));
    }
    error.hint(format!("`sub(f, {})` moves f into that ring", newer.name().unwrap_or("R")))
}
