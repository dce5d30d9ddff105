//! The entries of a table, in the order in which Macaulay2 lists them.

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use super::Value;
use super::table::Entries;

/// A set that grows in a loop shares one record of arrivals with its earlier selves, of which each is a first part.
/// Only one that is read through is put in order.
pub(crate) struct Contents {
    listed: OnceCell<Entries>,
    arrivals: Option<(Rc<RefCell<Entries>>, usize)>,
}

impl Contents {
    pub(super) fn new(entries: Entries) -> Contents {
        Contents { listed: in_order(entries).into(), arrivals: None }
    }

    pub(crate) fn len(&self) -> usize {
        self.arrivals.as_ref().map_or_else(|| self.deref().len(), |(_, count)| *count)
    }

    pub(crate) fn contains_key(&self, key: &Value) -> bool {
        match &self.arrivals {
            Some((all, count)) => all.borrow().get_index_of(key).is_some_and(|place| place < *count),
            None => self.deref().contains_key(key),
        }
    }

    pub(crate) fn into_listed(mut self) -> Entries {
        self.listed.take().unwrap_or_else(|| in_order(self.as_arrived()))
    }

    /// With those of the other entries whose keys are new.
    pub(super) fn extended(&self, more: &Entries) -> Contents {
        let all = match &self.arrivals {
            Some((all, count)) if all.borrow().len() == *count => all.clone(),
            _ => Rc::new(RefCell::new(self.as_arrived())),
        };
        more.iter().for_each(|(key, value)| _ = all.borrow_mut().entry(key.clone()).or_insert(value.clone()));
        let count = all.borrow().len();
        Contents { listed: OnceCell::new(), arrivals: Some((all, count)) }
    }

    fn as_arrived(&self) -> Entries {
        let Some((all, count)) = &self.arrivals else { return self.deref().clone() };
        all.borrow().iter().take(*count).map(|(key, value)| (key.clone(), value.clone())).collect()
    }
}

impl Deref for Contents {
    type Target = Entries;

    fn deref(&self) -> &Entries {
        self.listed.get_or_init(|| in_order(self.as_arrived()))
    }
}

fn in_order(entries: Entries) -> Entries {
    let Some(hashes) = entries.keys().map(plain_hash).collect::<Option<Vec<u64>>>() else { return entries };
    let pairs: Vec<(Value, Value)> = entries.into_iter().collect();
    bucket_order(&hashes).into_iter().map(|position| pairs[position].clone()).collect()
}

/// Macaulay2's hash of a key, for the keys whose hash is the same in every run.
fn plain_hash(key: &Value) -> Option<u64> {
    fn horner(start: u64, base: u64, mut digits: impl Iterator<Item = Option<u64>>) -> Option<u64> {
        digits.try_fold(start, |hash, digit| Some(hash.wrapping_mul(base).wrapping_add(digit?)))
    }
    match key {
        // Deeper lists may share their parts, and so be exponentially long.
        _ if key.depth() > 2 => None,
        Value::String(text) => horner(0, 31, text.bytes().map(|byte| Some(byte.into()))),
        Value::List(items) => horner(1_023_448, 1_299_833, items.iter().map(plain_hash)),
        Value::Sequence(items) => horner(27_449, 27_457, items.iter().map(plain_hash)),
        Value::Boolean(truth) => Some(u64::from(*truth)),
        _ => key.as_i64().map(i64::cast_unsigned),
    }
}

/// The order in which Macaulay2 lists keys: by buckets, which double when three quarters full, newest first in each.
fn bucket_order(hashes: &[u64]) -> Vec<usize> {
    let listed = |arrivals: &mut Vec<usize>, buckets: u64| {
        arrivals.reverse();
        arrivals.sort_by_key(|&position| hashes[position] % buckets);
    };
    let (mut arrivals, mut buckets) = (Vec::with_capacity(hashes.len()), 4);
    for position in 0..hashes.len() {
        if 4 * position as u64 == 3 * buckets {
            listed(&mut arrivals, buckets);
            buckets *= 2;
        }
        arrivals.push(position);
    }
    listed(&mut arrivals, buckets);
    arrivals
}
