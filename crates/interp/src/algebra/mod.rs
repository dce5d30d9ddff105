//! Arithmetic across rings, and the kernel's ideals, matrices, modules and maps as values over a named ring.

mod arithmetic;
mod bulk;
mod fractions;
mod grading;
mod ideal;
mod map;
mod matrix;
mod module;
mod named;
mod objects;
mod promote;

pub(crate) use arithmetic::{arithmetic, from_digits, is_arithmetic, on_rationals, rational_power, sum};
pub(crate) use bulk::{in_halves, watched};
pub(crate) use gbs_kernel::module::Multidegree;
pub(crate) use ideal::{GroebnerBasis, Ideal};
pub(crate) use map::RingMap;
pub(crate) use matrix::{Matrix, Vector};
pub(crate) use module::{Module, between};
pub(crate) use named::Named;
pub(crate) use promote::{different_rings, unify};
