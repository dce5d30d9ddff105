//! Lifting dense polynomials in one variable from their images modulo primes.

use super::dense::dense;
use crate::factor::dense::trimmed;
use crate::field::{Domain, Scalar};
use crate::groebner::lift::{Direct, lift};
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// The coefficients of the primitive polynomials that have these monic images.
pub(super) fn lift_dense(problem: &impl Direct, watch: &Watch) -> Result<Vec<Vec<Integer>>> {
    lift(problem, watch)?.iter().map(|f| dense(f, 0, watch)).collect()
}

/// Dense images in the form that a lift takes.
pub(super) fn written(images: impl IntoIterator<Item = Vec<u32>>) -> Vec<Polynomial> {
    let ring = Ring::new(Domain::Integers, MonomialOrder::lex(1));
    images.into_iter().map(|f| ring.univariate(0, f.into_iter().map(Scalar::from_residue).collect())).collect()
}

/// Any polynomial of degree below `bound` as a monic one, whose leading coefficient will be its denominator.
pub(super) fn headed(mut f: Vec<u32>, bound: usize) -> Vec<u32> {
    f.resize(bound, 0);
    f.push(1);
    f
}

/// The numerator and denominator of a polynomial that was lifted [`headed`].
pub(super) fn beheaded(mut f: Vec<Integer>) -> (Vec<Integer>, Integer) {
    let denominator = f.pop().expect("a leading coefficient");
    (trimmed(f), denominator)
}
