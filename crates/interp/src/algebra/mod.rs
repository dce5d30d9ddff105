//! The kernel's rings, polynomials and ideals as values: with names, and with the rings that they were built from.

mod arithmetic;
mod element;
mod field;
mod grading;
mod ideal;
mod map;
mod matrix;
mod matrix_arithmetic;
mod matrix_blocks;
mod module;
mod promote;
mod ring;
mod submodules;
mod variable;

pub(crate) use arithmetic::{arithmetic, is_arithmetic, on_rationals, rational_power, sum};
pub(crate) use element::Element;
pub(crate) use grading::{Grading, Multidegree, default_weights, find_heft, tensor_degrees};
pub(crate) use ideal::{GroebnerBasis, Ideal};
pub(crate) use map::RingMap;
pub(crate) use matrix::Matrix;
pub(crate) use module::Module;
pub(crate) use promote::unify;
pub(crate) use ring::{Construction, Monoid, Ring};
pub(crate) use variable::{LETTERS, Variable, VariableTable};
