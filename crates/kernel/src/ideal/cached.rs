//! An ideal: its generators, and the basis that is computed once and then answers membership and equality.

use std::sync::{Arc, OnceLock};

use super::PartialBasis;
use crate::factor::fields;
use crate::groebner::{self, NormalForms, Strategy};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// Cloning is cheap, and clones share the cached basis.
#[derive(Clone, Debug)]
pub struct Ideal(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    ring: Ring,
    generators: Vec<Polynomial>,
    basis: OnceLock<Vec<Polynomial>>,
    /// The basis again, once a certifying watch has asked for it.
    proved: OnceLock<Vec<Polynomial>>,
    normal_forms: NormalForms,
    in_grevlex: OnceLock<Ideal>,
}

impl Ideal {
    /// The generators are kept as given, zeros and repeats included.
    pub fn new(ring: &Ring, generators: Vec<Polynomial>) -> Self {
        let (basis, proved, normal_forms, in_grevlex) = Default::default();
        Self(Arc::new(Shared { ring: ring.clone(), generators, basis, proved, normal_forms, in_grevlex }))
    }

    /// The ideal of polynomials known to be what [`basis`](Self::basis) would return.
    pub fn from_reduced_basis(ring: &Ring, basis: Vec<Polynomial>) -> Self {
        let ideal = Self::new(ring, basis.clone());
        ideal.0.basis.get_or_init(|| basis);
        ideal
    }

    /// The same ideal by other generators. A basis that is known stays known.
    pub fn with_generators(&self, generators: Vec<Polynomial>) -> Self {
        let ideal = Self::new(self.ring(), generators);
        if let Some(known) = self.known_basis() {
            ideal.0.basis.get_or_init(|| known.to_vec());
        }
        ideal
    }

    /// Takes a basis on trust, for this ideal and its clones, unless one is known or the watch certifies.
    pub fn adopt(&self, basis: &PartialBasis, watch: &Watch) {
        if !watch.certifies() {
            self.0.basis.get_or_init(|| basis.elements().to_vec());
        }
    }

    pub fn ring(&self) -> &Ring {
        &self.0.ring
    }

    pub fn generators(&self) -> &[Polynomial] {
        &self.0.generators
    }

    /// The reduced Gröbner basis, as [`groebner::basis`] gives it.
    pub fn basis(&self, watch: &Watch) -> Result<&[Polynomial]> {
        self.basis_by(Strategy::Automatic, watch)
    }

    /// The same basis; if it is not yet known, by the given algorithm.
    pub fn basis_by(&self, strategy: Strategy, watch: &Watch) -> Result<&[Polynomial]> {
        self.ring().require_well_order()?;
        let slot = if watch.certifies() { &self.0.proved } else { &self.0.basis };
        if let Some(known) = self.0.proved.get().or(slot.get()) {
            return Ok(known);
        }
        let basis = fields::basis(self.ring(), self.generators(), strategy, watch)?;
        self.ring().domain().check()?;
        Ok(slot.get_or_init(|| basis))
    }

    /// The elements of the basis of at most this degree in the ring's grading. For a homogeneous ideal over a field,
    /// no work is done in higher degrees.
    pub fn basis_up_to(&self, degree: i64, watch: &Watch) -> Result<Vec<Polynomial>> {
        let ring = self.ring();
        let can_stop = ring.domain().is_field() && self.goes_by_degree();
        if let Ok(degree) = u64::try_from(degree)
            && can_stop
            && self.known_basis().is_none()
        {
            return groebner::basis_up_to(ring, self.generators(), degree, watch);
        }
        Ok(self.basis(watch)?.iter().filter(|f| ring.degree(f) <= Some(degree.into())).cloned().collect())
    }

    /// The basis, if it has been computed.
    pub fn known_basis(&self) -> Option<&[Polynomial]> {
        self.0.proved.get().or(self.0.basis.get()).map(Vec::as_slice)
    }

    /// The same ideal in GRevLex, kept so that its basis too is computed once.
    pub fn in_grevlex(&self) -> &Self {
        let grevlex = MonomialOrder::grevlex(self.ring().variables());
        // Any other order than a well-order asks about a local ring, which GRevLex would answer wrongly.
        if *self.ring().order() == grevlex || self.ring().require_well_order().is_err() {
            return self;
        }
        self.0.in_grevlex.get_or_init(|| self.reordered(&self.ring().with_order(grevlex)))
    }

    /// For questions whose answer does not depend on the order: the ideal in an order whose basis is known or cheap.
    pub fn in_quickest_order(&self) -> &Self {
        let is_ready = self.known_basis().is_some()
            || self.ring().order().grading().is_some()
            || self.ring().require_well_order().is_ok() && self.ring().has_coprime_leads(self.generators());
        if is_ready { self } else { self.in_grevlex() }
    }

    pub fn normal_form(&self, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        watch.check()?;
        self.0.normal_forms.one(self.ring(), self.basis(watch)?, f, watch)
    }

    /// Quicker than one [`normal_form`](Self::normal_form) after another.
    pub fn normal_forms(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        self.0.normal_forms.many(self.ring(), self.basis(watch)?, polynomials, watch)
    }

    pub fn contains(&self, f: &Polynomial, watch: &Watch) -> Result<bool> {
        Ok(self.normal_form(f, watch)?.is_zero())
    }

    pub fn is_zero(&self) -> bool {
        self.generators().iter().all(Polynomial::is_zero)
    }

    /// Whether the ideal is the whole ring.
    pub fn is_unit(&self, watch: &Watch) -> Result<bool> {
        Ok(self.basis(watch)?.first().is_some_and(|f| self.ring().is_unit(f)))
    }

    /// Equality with another ideal of the same ring.
    pub fn equals(&self, other: &Self, watch: &Watch) -> Result<bool> {
        Ok(self.generators() == other.generators() || self.basis(watch)? == other.basis(watch)?)
    }
}
