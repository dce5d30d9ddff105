//! What a library file needs. No other layer may use it, so that their imports stay in sight.

pub(crate) use gbs_kernel::number::{Integer, Rational};
pub(crate) use gbs_kernel::poly::Polynomial;
pub(crate) use gbs_syntax::Operator;

pub(crate) use crate::algebra::{Ideal, Matrix, Module, Multidegree, RingMap, unify, watched};
pub(crate) use crate::base::{Error, Result, bail};
pub(crate) use crate::declare::Except;
pub(crate) use crate::eval::{Body, Interpreter};
pub(crate) use crate::host::check_length;
pub(crate) use crate::markup::{Markup, words};
pub(crate) use crate::value::{Element, Function, List, Object, Ring, Style, Symbol, Value, Variable};
