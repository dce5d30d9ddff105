//! A value of the kernel, with the ring that gives its variables their names.

use std::ops::{Deref, DerefMut};

use crate::base::Result;
use crate::host::check_length;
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

/// Collects entries or generators as they are computed. Every such loop outside the kernel is this one, so that each
/// obeys the limits.
pub(crate) fn watched<T>(items: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    items.into_iter().zip(1..).map(|(item, count)| check_length(count).and(item)).collect()
}

/// Combines matrices or modules in a balanced tree, so that no entry is copied often; `None` if there are none.
pub(crate) fn in_halves<T: Clone>(parts: &[T], combine: &dyn Fn(&T, &T) -> Result<T>) -> Option<Result<T>> {
    if parts.len() < 2 {
        return parts.first().cloned().map(Ok);
    }
    let (left, right) = parts.split_at(parts.len() / 2);
    let (left, right) = (in_halves(left, combine)?, in_halves(right, combine)?);
    Some(left.and_then(|left| combine(&left, &right?)))
}
