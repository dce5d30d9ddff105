//! Polynomials that serve as a Gröbner basis without being known to be a whole one.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Ideal;
use crate::compact::{Reorder, TryVec};
use crate::groebner::NormalForms;
use crate::poly::{Polynomial, Ring, Staircase};
use crate::{Result, Watch};

/// A basis that was cut off at a degree, or declared without proof. It enters the cache of an [`Ideal`] only if that
/// [adopts](Ideal::adopt) it, and a certifying watch never replaces it. Cloning is cheap.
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
        ring.require_field().and(ring.require_well_order())?;
        let staircase = Staircase::of_leads(ring, ideal.generators(), watch)?;
        let mut corners: FxHashSet<&[u32]> = staircase.corners().iter().map(Vec::as_slice).collect();
        let minimal =
            ideal.generators().iter().filter(|f| f.leading_monomial().is_some_and(|lead| corners.remove(lead)));
        let mut minimal = minimal.map(|f| ring.primitive(f)).try_vec()?;
        minimal.order_by(|f, g| ring.compare_leads(f, g));
        let divisors = NormalForms::default();
        let reduced = |f: &Polynomial| {
            let lead = ring.term(f.monomial(0), f.coefficient(0));
            ring.primitive(&ring.add(&lead, &divisors.one(ring, &minimal, &ring.sub(f, &lead), watch)?))
        };
        let elements = minimal.iter().map(reduced).try_vec()?;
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
