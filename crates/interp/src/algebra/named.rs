//! A value of the kernel, with the ring that gives its variables their names.

use std::ops::{Deref, DerefMut};

use crate::value::Ring;

#[derive(Clone, PartialEq)]
pub(crate) struct Named<T> {
    pub(super) ring: Ring,
    pub(super) value: T,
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
