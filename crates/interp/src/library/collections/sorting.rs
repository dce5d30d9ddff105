//! Sorting, and the greatest and least entries of a list.

use crate::prelude::*;

/// The position of the first greatest or least entry.
fn extreme(cx: &mut Interpreter, items: &[Value], beats: Ordering) -> Result<usize> {
    ensure!(!items.is_empty(), "the list is empty");
    (1..items.len()).try_fold(0, |best, i| Ok(if cx.compare(&items[i], &items[best])? == beats { i } else { best }))
}

fn sorted(cx: &mut Interpreter, list: Visible, key: Option<&Function>, descending: bool) -> Result<Value> {
    let mut keys: Vec<Value> = match key {
        Some(key) => list.iter().map(|item| cx.apply(key, item)).collect::<Result<_>>()?,
        None => list.to_vec(),
    };
    // Reversing before and after keeps equal entries in their order.
    if descending {
        keys.reverse();
    }
    let mut order = cx.sorted_positions(&keys)?;
    if descending {
        order = order.into_iter().rev().map(|i| keys.len() - 1 - i).collect();
    }
    Ok(list.like(order.into_iter().map(|i| list[i].clone())))
}

builtin! {
    /// The greatest entry.
    ///
    /// > max {3, 1, 4}
    fn max(cx, L: Visible) -> Value {
        if L.is_empty() { Infinity::Negative.into() } else { L[extreme(cx, &L, Ordering::Greater)?].clone() }
    }

    /// The least entry.
    ///
    /// > min {3, 1, 4}
    fn min(cx, L: Visible) -> Value {
        if L.is_empty() { Infinity::Positive.into() } else { L[extreme(cx, &L, Ordering::Less)?].clone() }
    }

    /// The position of the first greatest entry.
    ///
    /// > maxPosition {3, 1, 4}
    fn maxPosition(cx, L: &[Value]) -> usize { extreme(cx, L, Ordering::Greater)? }

    /// The position of the first least entry.
    ///
    /// > minPosition {3, 1, 4}
    fn minPosition(cx, L: &[Value]) -> usize { extreme(cx, L, Ordering::Less)? }

    /// A list in ascending order, of its entries or of the values of f on them.
    ///
    /// > sort({3, 1, 4}, n -> -n)
    fn sort(cx, L: Visible) -> Value { sorted(cx, L, None, false)? }
    fn sort(cx, L: Visible, f: &Function) -> Value { sorted(cx, L, Some(f), false)? }

    /// A list in descending order.
    ///
    /// > rsort {3, 1, 4}
    fn rsort(cx, L: Visible) -> Value { sorted(cx, L, None, true)? }
    fn rsort(cx, L: Visible, f: &Function) -> Value { sorted(cx, L, Some(f), true)? }

    /// Whether a list is in ascending order.
    ///
    /// > isSorted {1, 1, 3}
    fn isSorted(cx, L: &[Value]) -> bool { cx.sorted_positions(L)?.is_sorted() }
}
