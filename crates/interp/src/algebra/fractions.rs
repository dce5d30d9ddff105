//! Fractions beside polynomial ideals, matrices and modules.
//!
//! One `/` moves a polynomial into the field of fractions, where every ideal but zero is the whole ring. So nothing
//! follows a fraction there: a fraction that is a polynomial comes back, and any other is refused.

use gbs_kernel::poly::{self, Polynomial};

use super::{Ideal, Matrix, Module, watched};
use crate::base::{Result, bail, error};
use crate::value::{Element, Ring};

impl Ring {
    /// The ring of the numerators, if `other` has variables and does not take these fractions as its coefficients.
    pub(crate) fn numerators_beside(&self, other: &Ring) -> Option<&Ring> {
        self.numerators().filter(|_| !other.variables().is_empty() && !other.contains(self))
    }

    /// The ring of the numerators, or else this one.
    pub(crate) fn without_fractions(&self) -> &Ring {
        self.numerators().unwrap_or(self)
    }

    /// Refuses a field of fractions, each element of which would pass for one constant term.
    pub(crate) fn require_terms(&self) -> Result<()> {
        let Some(ring) = self.numerators().map(Ring::shown) else { return Ok(()) };
        bail!("this is a fraction in {}, and a fraction has no terms", self.shown();
            hint: "`/` leaves {ring} even if it divides exactly; `//` does not, and `lift(f, {ring})` goes back")
    }

    fn is_asked_fractions(&self) -> bool {
        self.numerators().is_some_and(|base| base.has_asked_fractions().get())
    }

    /// The ring of the numerators, if this is a field of fractions that the user never asked for.
    pub(crate) fn unasked_numerators(&self) -> Option<&Ring> {
        self.numerators().filter(|_| !self.is_asked_fractions())
    }

    fn lowered(&self, fractions: &[Polynomial]) -> Result<Vec<Polynomial>> {
        watched(fractions.iter().map(|f| Ok(self.element(f.clone()).lowered()?.polynomial)))
    }

    /// An ideal or a module that was meant to be over a field of fractions has no reading among polynomials.
    fn require_unasked(&self, other: &Ring) -> Result<()> {
        if !self.is_asked_fractions() {
            return Ok(());
        }
        let (field, ring) = (self.shown(), other.shown());
        bail!("one of these is over the field {field}, and the other over {ring}";
            hint: "`use {ring}` makes the variables polynomials again; `sub(I, {field})` extends an ideal")
    }
}

impl Element {
    /// For questions about terms.
    pub(crate) fn as_polynomial(&self) -> Result<&Element> {
        self.ring.require_terms().map(|()| self)
    }

    /// The polynomial that a fraction is. Anything else stays as it is.
    pub(crate) fn lowered(&self) -> Result<Element> {
        let Some(ring) = self.ring.numerators() else { return Ok(self.clone()) };
        self.lift(ring).ok_or_else(|| {
            error!("{} is a fraction, and this needs a polynomial of {}", self.brief(), ring.shown();
                hint: "`numerator` clears the denominator, and `//` divides with remainder")
        })
    }

    /// As it must be read beside an ideal, a matrix or a module over `other`.
    pub(crate) fn against(&self, other: &Ring) -> Result<Element> {
        if self.ring.numerators_beside(other).is_some() { self.lowered() } else { Ok(self.clone()) }
    }
}

impl Ideal {
    /// The ideal of `ring` that these generate, each read beside it.
    pub(crate) fn of_elements(ring: &Ring, generators: &[Element]) -> Result<Ideal> {
        Ok(Ideal::new(ring, watched(generators.iter().map(|f| ring.promote(&f.against(ring)?)))?))
    }

    /// As it must be read beside an ideal, a matrix or a module over `other`.
    pub(crate) fn against(&self, other: &Ring) -> Result<Ideal> {
        let Some(ring) = self.ring().numerators_beside(other) else { return Ok(self.clone()) };
        if !self.stands_for_element {
            self.ring().require_unasked(other)?;
        }
        Ok(Ideal::new(ring, self.ring().lowered(self.generators())?))
    }

    /// The same beside plain polynomials, which do follow an ideal to a field of fractions that was asked for.
    pub(crate) fn against_elements(&self, other: &Ring) -> Result<Ideal> {
        if self.ring().is_asked_fractions() { Ok(self.clone()) } else { self.against(other) }
    }

    /// The two ideals in their common ring.
    pub(crate) fn beside(&self, other: &Ideal) -> Result<(Ideal, Ideal)> {
        let read = |a: &Ideal, b: &Ideal| match b.stands_for_element {
            true => a.against_elements(b.ring()),
            false => a.against(b.ring()),
        };
        let (a, b) = (read(self, other)?, read(other, self)?);
        let ring = Ring::common(a.ring(), b.ring())?;
        Ok((a.promote(&ring)?, b.promote(&ring)?))
    }
}

impl Matrix {
    /// As it must be read in a division beside something over `other`.
    pub(crate) fn against(&self, other: &Ring) -> Result<Matrix> {
        let Some(ring) = self.ring().numerators_beside(other) else { return Ok(self.clone()) };
        Ok(Matrix::new(ring, poly::Matrix::new(self.rows(), self.columns(), self.ring().lowered(self.entries())?)))
    }

    /// This dividend and its divisor over their common ring, which is a field of fractions only if that was asked for.
    pub(crate) fn beside_divisor(&self, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
        let divisor = if divisor.ring().is_asked_fractions() { divisor } else { &divisor.against(self.ring())? };
        self.against(divisor.ring())?.beside(divisor)
    }
}

impl Module {
    /// The two over their common ring, as submodules of one module.
    pub(crate) fn alongside(&self, other: &Module) -> Result<(Module, Module)> {
        let read = |a: &Module, b: &Module| match a.ring().numerators_beside(b.ring()) {
            Some(_) => a.ring().require_unasked(b.ring()).and_then(|()| a.map(|matrix| matrix.against(b.ring()))),
            None => Ok(a.clone()),
        };
        read(self, other)?.beside(&read(other, self)?)
    }
}
