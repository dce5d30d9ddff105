//! Coefficient fields beyond QQ and ZZ/p.

mod algebraic;
mod conway;
mod enlargement;
mod fraction;
mod galois;

pub use algebraic::AlgebraicField;
pub(super) use enlargement::Enlargement;
pub use fraction::FractionField;

use crate::field::{Domain, Scalar};

/// QQ or ZZ/p.
fn prime_field(domain: &Domain) -> Domain {
    match domain {
        Domain::Integers => Domain::Rationals,
        Domain::Extension(extension) => extension.prime_field().clone(),
        _ => domain.clone(),
    }
}

/// A key that sorts the elements outside the prime field: by number in a small finite field, and else by sign.
pub(super) fn complexity(scalar: &Scalar) -> u64 {
    let written = scalar.downcast::<algebraic::Residue>().map(|residue| &residue.0);
    let lead = written.or(scalar.downcast::<fraction::Fraction>().map(|fraction| &fraction.numerator));
    let is_positive = lead.and_then(|f| f.leading_coefficient().to_rational()).is_some_and(|c| !c.is_negative());
    scalar.downcast::<u64>().copied().unwrap_or(is_positive.into())
}
