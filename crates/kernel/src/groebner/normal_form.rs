//! Normal forms modulo a reduced basis: exact division, or one F4 matrix for much work over a finite field.

use std::sync::OnceLock;

use super::f4::{self, Coefficients, Finite};
use super::integers::Reducers;
use super::reduce::{Division, Divisors, PackedPolynomial, Reduce, UNLIMITED, with_arithmetic};
use crate::field::{Arithmetic, Domain, Scalar, Signed};
use crate::poly::{Packing, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

/// From this many polynomials on, a matrix is quicker than division.
const MATRIX_ROWS: usize = 8;
/// Up to this degree, the matrix of all monomials that a division may meet stays small.
const MATRIX_DEGREE: u64 = 64;
/// A matrix first copies the whole basis, so it needs a row for so many elements too.
const ELEMENTS_PER_ROW: usize = 16;

/// Keeps a basis in the form that division wants, so that only the first normal form pays for that.
#[derive(Default)]
pub(crate) struct NormalForms([OnceLock<Box<dyn Reduce>>; Packing::EXPONENT_BITS.len()]);

impl std::fmt::Debug for NormalForms {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("NormalForms")
    }
}

impl NormalForms {
    /// The ring and its reduced basis are the same in every call.
    pub fn one(&self, ring: &Ring, basis: &[Polynomial], f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        if basis.is_empty() || f.is_zero() {
            return ring.domain().checked(f.clone());
        }
        with_packing(ring, |packing| {
            let slot = &self.0[packing.width()];
            let divisors = match slot.get() {
                Some(divisors) => divisors,
                None => {
                    let divisors = match ring.domain() {
                        Domain::Integers => Box::new(Reducers::of(packing, basis)?),
                        field => with_arithmetic!(field, |arithmetic| prepare(arithmetic, packing, basis))?,
                    };
                    slot.get_or_init(|| divisors)
                }
            };
            divisors.reduce(ring, packing, f, watch)
        })
    }

    pub fn many(
        &self,
        ring: &Ring,
        basis: &[Polynomial],
        polynomials: &[Polynomial],
        watch: &Watch,
    ) -> Result<Vec<Polynomial>> {
        let suits_matrix = polynomials.len() >= MATRIX_ROWS.max(basis.len() / ELEMENTS_PER_ROW)
            && polynomials.iter().flat_map(Polynomial::monomials).all(|term| ring.plain_degree(term) <= MATRIX_DEGREE);
        let matrix = Matrix { ring, basis, polynomials };
        let at_once = match ring.domain() {
            _ if !suits_matrix => None,
            Domain::Prime(field) => Some(matrix.over(&Signed::new(*field, watch), watch)),
            domain => matrix.over_wide(domain, watch),
        };
        at_once.unwrap_or_else(|| polynomials.iter().map(|f| self.one(ring, basis, f, watch)).collect())
    }
}

struct Matrix<'a> {
    ring: &'a Ring,
    basis: &'a [Polynomial],
    polynomials: &'a [Polynomial],
}

impl Finite for Matrix<'_> {
    fn over<F: Coefficients>(&self, field: &F, watch: &Watch) -> Result<Vec<Polynomial>> {
        f4::normal_forms(self.ring, field, self.basis, self.polynomials, watch)
    }
}

fn prepare<A: Arithmetic + 'static>(arithmetic: A, packing: &Packing, basis: &[Polynomial]) -> Result<Box<dyn Reduce>> {
    let mut divisors = Divisors::new(arithmetic);
    for g in basis {
        divisors.push(packing, PackedPolynomial::import(&divisors.arithmetic, packing, g)?);
    }
    Ok(Box::new(divisors))
}

impl<A: Arithmetic> Reduce for Divisors<A> {
    fn reduce(&self, ring: &Ring, packing: &Packing, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let (denominator, integral) = ring.clear_denominators(f);
        let mut scale = self.arithmetic.element(&Scalar::from(denominator));
        let mut division = Division::new(packing, UNLIMITED, watch);
        division.load(&PackedPolynomial::import(&self.arithmetic, packing, &integral)?, 0);
        let remainder =
            division.finish(self, PackedPolynomial::default(), Some(&mut scale))?.expect("the budget is unlimited");
        Ok(ring.scale(
            &remainder.export(&self.arithmetic, packing),
            &ring.domain().inverse(&self.arithmetic.scalar(&scale))?,
        ))
    }
}
