//! Exact solutions of systems with finitely many, and the algebraic numbers that are their coordinates.

mod algebraic;
mod arithmetic;
mod ball;
mod compare;
mod curve;
mod digits;
mod float;
mod formula;
mod in_field;
mod isolate;
mod minimal;
mod modular;
mod roots;
mod solutions;
#[cfg(test)]
mod tests;
mod univariate_representation;

pub use algebraic::Algebraic;
pub use curve::{Window, landmarks, plane_point, real_points, trace_curve};
pub use digits::{Part, Surd};
pub use in_field::{points_in_field, roots_in_field};
pub use solutions::{Solution, Wanted, solve};

use crate::factor::dense::{INTEGERS, Univariate};
use crate::field::Domain;
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch, factor};

fn integer_polynomials(watch: &Watch) -> Univariate<'_, factor::dense::Residues> {
    Univariate::new(&INTEGERS, watch)
}

/// The coefficients of a polynomial over ZZ in one variable.
fn dense(f: &Polynomial, variable: usize, watch: &Watch) -> Result<Vec<Integer>> {
    let scalars = Univariate::new(&Domain::Integers, watch).read(f, variable)?;
    Ok(scalars.iter().map(|scalar| scalar.as_integer().expect("an integer coefficient").clone()).collect())
}

fn sparse(f: &[Integer]) -> (Ring, Polynomial) {
    let ring = Ring::new(Domain::Integers, MonomialOrder::lex(1));
    let f = ring.from_terms((0..).zip(f).map(|(power, coefficient)| ([power], coefficient.clone().into())));
    (ring, f)
}

/// The distinct irreducible factors, each primitive with a positive leading coefficient.
fn irreducible_factors(f: &[Integer], watch: &Watch) -> Result<Vec<Vec<Integer>>> {
    let (ring, f) = sparse(f);
    factor::factor(&ring, &f, watch)?.factors.iter().map(|(g, _)| dense(g, 0, watch)).collect()
}
