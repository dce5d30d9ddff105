//! Polynomials over ZZ in one variable, as lists of coefficients from the constant term.

use crate::factor::dense::Univariate;
use crate::factor::factor;
use crate::field::{Domain, Integers};
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

pub(super) fn integer_polynomials(watch: &Watch) -> Univariate<'_, Integers> {
    Univariate::new(&Integers, watch)
}

/// The coefficients of a polynomial over ZZ in one variable.
pub(super) fn dense(f: &Polynomial, variable: usize, watch: &Watch) -> Result<Vec<Integer>> {
    integer_polynomials(watch).read(f, variable)
}

pub(super) fn sparse(f: &[Integer]) -> (Ring, Polynomial) {
    let ring = Ring::new(Domain::Integers, MonomialOrder::lex(1));
    let f = ring.univariate(0, f.iter().map(|coefficient| coefficient.clone().into()).collect());
    (ring, f)
}

/// The distinct irreducible factors, each primitive with a positive leading coefficient.
pub(super) fn irreducible_factors(f: &[Integer], watch: &Watch) -> Result<Vec<Vec<Integer>>> {
    let (ring, f) = sparse(f);
    factor(&ring, &f, watch)?.factors.iter().map(|(g, _)| dense(g, 0, watch)).collect()
}
