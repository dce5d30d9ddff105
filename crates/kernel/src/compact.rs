//! Sorting and collecting outside inner loops. The standard library compiles a whole sort, or a chain of
//! adapters, anew at each call; these share nearly all of their code.

use std::cmp::Ordering;

use crate::Result;

/// Stable sorts, as `sort_by` and `sort_by_key` are.
pub(crate) trait Reorder<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Reorder<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if self.len() > 1 {
            let sources = sorted_places(self.len(), &|i, j| compare(&self[i], &self[j]));
            rearrange(sources, &mut |i, j| self.swap(i, j));
        }
    }
}

#[inline(never)]
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&i, &j| compare(i, j));
    places
}

/// Brings to each place the item at its source, one cycle of the permutation after another.
#[inline(never)]
fn rearrange(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

pub(crate) trait TryVec<T>: Iterator<Item = Result<T>> + Sized {
    /// The values, or the first error.
    fn try_vec(self) -> Result<Vec<T>> {
        let mut values = Vec::new();
        for value in self {
            values.push(value?);
        }
        Ok(values)
    }
}

impl<T, I: Iterator<Item = Result<T>>> TryVec<T> for I {}

#[cfg(test)]
mod tests {
    use super::Reorder;
    use crate::number::Random;

    #[test]
    fn ordering_agrees_with_the_stable_sort() {
        let mut random = Random::new(0);
        for length in 0..100 {
            let mut ours = Vec::from_iter((0..length).map(|place| (random.below(10), place)));
            let mut expected = ours.clone();
            ours.order_by_key(|item| item.0);
            expected.sort();
            assert_eq!(ours, expected);
        }
    }
}
