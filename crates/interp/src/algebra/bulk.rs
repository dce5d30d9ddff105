//! Working through many entries, generators or blocks.

use crate::base::Result;
use crate::host::check_length;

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
