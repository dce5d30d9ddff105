//! From a basis of a homogenised ideal back to one of the ideal.

use super::normal_form::NormalForms;
use crate::compact::Reorder;
use crate::poly::{Polynomial, Ring, monomial};
use crate::{Result, Watch};

/// The forms with their last true variable set to 1.
pub(super) fn at_one(ring: &Ring, forms: &[Polynomial]) -> Vec<Polynomial> {
    let mut places: Vec<Option<usize>> = (0..ring.variables()).map(Some).collect();
    places.insert(ring.order().true_variables(), None);
    forms.iter().map(|f| ring.rename(f, &places)).collect()
}

/// The reduced basis that a Gröbner basis of a homogenised ideal gives, in exact arithmetic.
pub(super) fn dehomogenize(ring: &Ring, forms: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
    let mut affine = at_one(ring, forms);
    affine.order_by(|f, g| ring.compare_leads(f, g));
    let row = ring.order().true_variables()..;
    let divides = |a: &[u32], b: &[u32]| a[row.clone()] == b[row.clone()] && monomial::divides(a, b);
    let mut minimal: Vec<Polynomial> = Vec::new();
    for f in affine {
        if !minimal.iter().any(|g| divides(g.monomial(0), f.monomial(0))) {
            minimal.push(f);
        }
    }
    let normal_forms = NormalForms::default();
    let reduce_tail = |f: &Polynomial| {
        let lead = ring.term(f.monomial(0), f.coefficient(0));
        ring.primitive(&ring.add(&lead, &normal_forms.one(ring, &minimal, &ring.sub(f, &lead), watch)?))
    };
    minimal.iter().map(reduce_tail).collect()
}
