//! What a library file needs.

pub(crate) use gbs_kernel::number::{Integer, Rational};
pub(crate) use gbs_kernel::poly::Polynomial;
pub(crate) use gbs_syntax::Operator;

pub(crate) use crate::algebra::{Element, Ideal, Matrix, Module, Multidegree, Ring, RingMap, Variable, unify};
pub(crate) use crate::display::{Style, Text};
pub(crate) use crate::error::{Error, Result, bail};
pub(crate) use crate::limits::check_length;
pub(crate) use crate::session::Session;
pub(crate) use crate::value::{Function, Object, Symbol, Value};
