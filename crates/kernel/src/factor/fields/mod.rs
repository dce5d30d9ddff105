//! The fields that are built on gcds and factoring, and Gröbner bases over any extension.

mod bases;
mod conway;
mod fraction;
mod points;
mod variety;

pub(crate) use bases::{basis, eliminants, flatten, unflatten};
pub(crate) use fraction::has_gcds;
pub(super) use fraction::{Fraction, free_fractions};
pub use fraction::{FractionField, gcd, lcm};
