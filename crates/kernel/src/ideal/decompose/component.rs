//! Components, and the order in which they are listed.

use std::cmp::Reverse;

use crate::compact::{Reorder, TryVec};
use crate::factor::compare;
use crate::ideal::Ideal;
use crate::{Result, Watch};

/// A primary ideal and its radical.
#[derive(Clone, Debug)]
pub struct Component {
    pub primary: Ideal,
    pub prime: Ideal,
}

/// By descending dimension, and then by the bases.
pub(super) fn in_order<T>(items: Vec<T>, ideal: impl Fn(&T) -> &Ideal, watch: &Watch) -> Result<Vec<T>> {
    let keyed = items.into_iter().map(|item| Ok((Reverse(ideal(&item).krull_dimension(watch)?), item)));
    let mut keyed = keyed.try_vec()?;
    keyed.order_by(|a, b| {
        let (ours, theirs) = (ideal(&a.1), ideal(&b.1));
        let mut orderings = ours.generators().iter().zip(theirs.generators()).map(|(f, g)| compare(ours.ring(), f, g));
        let by_length = ours.generators().len().cmp(&theirs.generators().len());
        a.0.cmp(&b.0).then_with(|| orderings.find(|ordering| ordering.is_ne()).unwrap_or(by_length))
    });
    Ok(keyed.into_iter().map(|(_, item)| item).collect())
}
