//! Factoring square-free polynomials in one variable.

mod binary;
mod cyclotomic;
mod hensel;
mod integral;
mod knapsack;
mod lattice;
mod norm;
mod primitive;

pub(crate) use integral::{DegreeSums, factor_degrees, integer_factors};
pub(super) use knapsack::partition;
pub(super) use norm::Factorize;
pub(crate) use primitive::exact_quotient;

use super::algebraic::with_field;
use super::dense::Univariate;
use crate::field::{Arithmetic, Domain, Field, Scalar};
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// The irreducible factors of a primitive, separable polynomial in `variable` alone.
pub(super) fn split(
    ring: &Ring,
    f: &Polynomial,
    variable: usize,
    below: Factorize,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    let dense = Univariate::new(ring.domain(), watch);
    let factors = scalar_factors(ring.domain(), &dense.read(f, variable)?, below, watch)?;
    Ok(factors.iter().map(|factor| dense.write(factor, ring, variable)).collect())
}

/// The irreducible factors, up to constants, of a separable polynomial.
pub(super) fn scalar_factors(
    domain: &Domain,
    f: &[Scalar],
    below: Factorize,
    watch: &Watch,
) -> Result<Vec<Vec<Scalar>>> {
    if *domain == Domain::Integers {
        let integers: Vec<_> = f.iter().filter_map(Scalar::as_integer).cloned().collect();
        let factors = integer_factors(&integers, watch)?;
        return Ok(factors.into_iter().map(|factor| factor.into_iter().map(Scalar::from).collect()).collect());
    }
    if domain.order().is_none() {
        return norm::factors(domain, f, below, watch);
    }
    if matches!(domain, Domain::Prime(field) if field.prime() == 2) && f.len() <= binary::HIGHEST_DEGREE {
        let factors = binary::factors(&f.iter().map(Scalar::residue).collect::<Vec<_>>(), watch)?;
        return Ok(factors.into_iter().map(|factor| factor.into_iter().map(Scalar::from_residue).collect()).collect());
    }
    with_field!(domain, |field| {
        let elements: Vec<_> = f.iter().map(|coefficient| field.element(coefficient)).collect();
        let factors = Univariate::new(field, watch).finite_factors(&elements)?;
        Ok(factors.iter().map(|factor| factor.iter().map(|element| field.scalar(element)).collect()).collect())
    })
}
