//! Polynomials that serve as a Gröbner basis without being known to be a whole one.

use std::sync::Arc;

use super::Ideal;
use crate::groebner::{NormalForms, textbook};
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// A basis that was cut off at a degree, or declared without proof. It never enters the cache of an [`Ideal`], so it is
/// never taken for the whole basis, and a certifying watch never replaces it. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct PartialBasis {
    ring: Ring,
    elements: Arc<[Polynomial]>,
    normal_forms: Arc<NormalForms>,
}

impl PartialBasis {
    fn new(ring: &Ring, elements: Vec<Polynomial>) -> Self {
        Self { ring: ring.clone(), elements: elements.into(), normal_forms: Arc::default() }
    }

    /// What [`Ideal::basis_up_to`] gives.
    pub fn up_to(ideal: &Ideal, degree: i64, watch: &Watch) -> Result<Self> {
        Ok(Self::new(ideal.ring(), ideal.basis_up_to(degree, watch)?))
    }

    /// The reduced basis of an ideal over a field, if its generators are a Gröbner basis. That is not checked.
    pub fn forced(ideal: &Ideal, watch: &Watch) -> Result<Self> {
        let ring = ideal.ring();
        let reduced = textbook::reduce_tails(ring, &textbook::minimal_basis(ring, ideal.generators())?, watch)?;
        let mut elements = reduced.iter().map(|f| ring.primitive(f)).collect::<Result<Vec<_>>>()?;
        elements.sort_by(|f, g| ring.compare_leads(f, g));
        Ok(Self::new(ring, elements))
    }

    /// Ascending by leading monomial.
    pub fn elements(&self) -> &[Polynomial] {
        &self.elements
    }

    /// The remainders on division by the elements.
    pub fn remainders(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        self.normal_forms.many(&self.ring, &self.elements, polynomials, watch)
    }
}
