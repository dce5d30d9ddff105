//! Arithmetic across rings, and the kernel's ideals, matrices, modules and maps as values over a named ring.

mod arithmetic;
mod fractions;
mod ideal;
mod laurent;
mod map;
mod matrix;
mod module;
mod module_map;
mod promote;
mod vector;

use std::ops::{Deref, DerefMut};

pub(crate) use arithmetic::{arithmetic, from_digits, is_arithmetic, on_rationals, rational_power, sum};
pub(crate) use gbs_kernel::module::Multidegree;
pub(crate) use ideal::{GroebnerBasis, Ideal};
pub(crate) use laurent::Laurent;
pub(crate) use map::RingMap;
pub(crate) use matrix::{Matrix, Operation, in_halves};
pub(crate) use module::{Module, between};
pub(crate) use module_map::{HeldMap, Map};
pub(crate) use promote::{different_rings, unify};
pub(crate) use vector::Vector;

pub(crate) use crate::host::watched;
use crate::value::Ring;

/// A value of the kernel, with the ring that gives its variables their names.
#[derive(Clone, PartialEq)]
pub(crate) struct Named<T> {
    ring: Ring,
    value: T,
}

impl<T> Named<T> {
    pub(crate) fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Another value over the same ring.
    pub(crate) fn with<U>(&self, value: U) -> Named<U> {
        self.ring.naming(value)
    }
}

impl<T> Deref for Named<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Named<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl Ring {
    pub(crate) fn naming<T>(&self, value: T) -> Named<T> {
        Named { ring: self.clone(), value }
    }
}
