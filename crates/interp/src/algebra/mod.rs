//! Arithmetic across rings, and the kernel's ideals, matrices, modules and maps as values over a named ring.

mod arithmetic;
mod grading;
mod ideal;
mod map;
mod matrix;
mod matrix_arithmetic;
mod matrix_blocks;
mod module;
mod monomials;
mod objects;
mod promote;
mod submodules;

pub(crate) use arithmetic::{arithmetic, from_digits, is_arithmetic, on_rationals, rational_power, sum};
pub(crate) use grading::{Grading, Multidegree, tensor_degrees};
pub(crate) use ideal::{GroebnerBasis, Ideal, require_field};
pub(crate) use map::RingMap;
pub(crate) use matrix::{Matrix, Vector, leading_row};
pub(crate) use module::{Module, between, of_ideal};
pub(crate) use monomials::{monomials_between, monomials_of_degree, too_many};
pub(crate) use promote::{different_rings, unify};
