//! Moving elements up and down a tower of rings.

use gbs_kernel::number::Rational;
use gbs_kernel::poly::Polynomial;

use super::watched;
use crate::base::{Error, Result};
use crate::host::give_up;
use crate::value::{Construction, Element, Ring};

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
        Ok(Element { ring: ring.clone(), polynomial: ring.promote(self)? })
    }

    /// The same element in a ring that its own was built from, if it comes from there.
    pub(crate) fn lift(&self, target: &Ring) -> Option<Element> {
        let (ring, f) = (&self.ring, &self.polynomial);
        if ring == target {
            return Some(self.clone());
        }
        let lower = match ring.construction() {
            Construction::Integers => return None,
            Construction::Residues if *target == Ring::rationals() => {
                let residue = f.leading_coefficient().as_integer()?.clone();
                target.constant(Rational::simplest_with_residue(&residue, &ring.characteristic()).ok()?.into())
            }
            Construction::Rationals | Construction::Residues => {
                let number = ring.domain().as_number(&f.leading_coefficient()).filter(Rational::is_integer)?;
                return target.is_numbers().then(|| target.constant(number.into()));
            }
            Construction::Polynomials { .. } => {
                f.is_constant_in_first(ring.variable_count()).then(|| self.leading_coefficient())?
            }
            Construction::Quotient { base, .. } => base.element(f.clone()),
            Construction::Fractions { base } | Construction::Algebraic { base, .. } => {
                let (numerator, denominator) = ring.split(&f.leading_coefficient())?;
                if let Some((relations, watch)) =
                    base.watched_relations().filter(|_| !denominator.polynomial.is_constant())
                {
                    let division = relations.div_rem(&numerator.polynomial, &denominator.polynomial, watch);
                    let [quotient, remainder] = division.unwrap_or_else(give_up);
                    return remainder.is_zero().then(|| base.element(quotient).lift(target))?;
                }
                let inverse = base.domain().inverse(&denominator.polynomial.as_constant()?).ok()?;
                base.element(base.kernel().scale(&numerator.polynomial, &inverse))
            }
        };
        lower.lift(target)
    }
}

impl Ring {
    /// Whether the elements of `other` can be promoted to this ring.
    pub(crate) fn contains(&self, other: &Ring) -> bool {
        match other.construction() {
            Construction::Integers => true,
            Construction::Rationals => self.domain().is_field(),
            _ => self.tower().any(|ring| ring == other),
        }
    }

    pub(crate) fn common(a: &Ring, b: &Ring) -> Result<Ring> {
        if a.contains(b) {
            Ok(a.clone())
        } else if b.contains(a) {
            Ok(b.clone())
        } else {
            Err(different_rings(a, b))
        }
    }

    /// The common ring of this one and these elements.
    pub(crate) fn holding<'a>(&self, elements: impl IntoIterator<Item = &'a Element>) -> Result<Ring> {
        elements.into_iter().try_fold(self.clone(), |ring, element| Ring::common(&ring, &element.ring))
    }

    pub(crate) fn promote(&self, element: &Element) -> Result<Polynomial> {
        if element.ring == *self {
            return Ok(element.polynomial.clone());
        }
        if !self.contains(&element.ring) {
            return Err(different_rings(&element.ring, self));
        }
        Ok(match self.base() {
            Some(base) if !element.ring.is_numbers() => {
                let f = base.promote(element)?;
                match self.construction() {
                    Construction::Polynomials { .. } => self.kernel().include(&f),
                    Construction::Quotient { .. } => self.reduce(f),
                    _ => self.kernel().constant(self.scalar(&f)),
                }
            }
            _ => {
                let number = element.polynomial.leading_coefficient().to_rational().unwrap_or(Rational::ZERO);
                self.constant(self.domain().rational(&number)?).polynomial
            }
        })
    }

    pub(crate) fn promote_or_lift(&self, element: &Element) -> Result<Polynomial> {
        self.promote(element).or_else(|error| Ok(element.lift(self).ok_or(error)?.polynomial))
    }

    pub(crate) fn promote_all(&self, elements: &[Element]) -> Result<Vec<Polynomial>> {
        watched(elements.iter().map(|element| self.promote(element)))
    }

    /// Promotes polynomials that belong to `source`.
    pub(crate) fn promote_from(&self, source: &Ring, polynomials: &[Polynomial]) -> Result<Vec<Polynomial>> {
        if !self.contains(source) {
            return Err(different_rings(source, self));
        }
        watched(polynomials.iter().map(|f| self.promote(&Element { ring: source.clone(), polynomial: f.clone() })))
    }

    /// The index of the kernel's variable that `x` is, or an error that says it is none.
    pub(crate) fn index_of(&self, x: &Element) -> Result<usize> {
        let not_a_variable = || Error::new(format!("{} is not a variable of {}", x.brief(), self.described()));
        x.promote(self)?.variable_index().ok_or_else(not_a_variable)
    }
}

/// Rings that have no common ring.
pub(crate) fn different_rings(a: &Ring, b: &Ring) -> Error {
    let error = Error::new(format!("these are in different rings: {} and {}", a.described(), b.described()));
    let over_integers = |ring: &Ring, other: &Ring| ring.is_numbers() && !other.domain().is_field();
    if over_integers(a, b) || over_integers(b, a) {
        return error.hint("fractions need a ring over QQ");
    }
    let name = |ring: &Ring| ring.name().unwrap_or("ring f");
    let shares_names = a.variables().iter().any(|x| b.variables().iter().any(|y| x.name() == y.name()));
    let is_current = |ring: &Ring| ring.variables().iter().all(|x| Ring::of(&x.value()).as_ref() == Some(ring));
    let (older, newer) = if is_current(a) && !is_current(b) { (b, a) } else { (a, b) };
    let error = match shares_names {
        true => error
            .hint(format!("a later ring has taken over the variables' names; `use {}` gives them back", name(older))),
        false => error,
    };
    error.hint(format!("`sub(f, {})` moves f into that ring", newer.name().unwrap_or("R")))
}
