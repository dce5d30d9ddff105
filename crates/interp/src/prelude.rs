//! What a library file needs. No other layer may use it, so that their imports stay in sight.

pub(crate) use std::cell::RefCell;
pub(crate) use std::cmp::Ordering;
pub(crate) use std::ops::Range;
pub(crate) use std::rc::Rc;
pub(crate) use std::slice::from_ref;

pub(crate) use gbs_kernel::field::Domain;
pub(crate) use gbs_kernel::module::{GradedMatrix, ModuleMap};
pub(crate) use gbs_kernel::number::{Integer, Rational};
pub(crate) use gbs_kernel::poly::{MonomialOrder, Polynomial, Staircase};
pub(crate) use gbs_kernel::solve::{Algebraic, Solution, Wanted};
pub(crate) use gbs_kernel::tower::Level;
pub(crate) use gbs_kernel::{Watch, discrete, factor, ideal, poly, solve};
pub(crate) use gbs_syntax::{Name, Operator};
pub(crate) use indexmap::IndexSet;

pub(crate) use crate::algebra::{
    GroebnerBasis, HeldMap, Ideal, Map, Matrix, Module, Multidegree, RingMap, Vector, between, in_halves, unify,
    watched,
};
pub(crate) use crate::argument::{AsModule, Cyclic, Divisor, Generated, Graded, Limit, Place, Selection, Variables};
pub(crate) use crate::base::prose::{counted, there_are, variables_counted};
pub(crate) use crate::base::{Error, Result, Source, bail, ensure, error};
pub(crate) use crate::declare::{Bracketed, Except, Listed, Parameter, Visible};
pub(crate) use crate::eval::{Body, Interpreter};
pub(crate) use crate::host::{abandonable, check_bytes, check_length, must_stop, polled};
pub(crate) use crate::markup::{Markup, Shape, words};
pub(crate) use crate::value::{
    Construction, Element, Entries, Expression, Function, Infinity, Instance, List, Monoid, MutableList, MutableTable,
    Object, Ring, Style, Symbol, Table, TableKind, Value, Variable, cartesian_product, entries_of, joined, members,
    position, spliced, tally,
};
