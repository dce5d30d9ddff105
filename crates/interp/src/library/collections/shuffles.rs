//! Random orders, entries and subsets of a list.

use super::combinatorics::ground_set;
use crate::prelude::*;

fn shuffled(cx: &mut Interpreter, items: &[Value]) -> Vec<Value> {
    let mut items = items.to_vec();
    cx.random.shuffle(&mut items);
    items
}

builtin! {
    fn random(cx, L: Listed) -> List<Value> { shuffled(cx, L.0).into() }

    /// A list in random order, or n of its entries.
    ///
    /// > sort shuffle {1, 2, 3}
    fn shuffle(cx, L: &MutableList) -> () { cx.random.shuffle(&mut L.0.borrow_mut()) }
    fn shuffle(cx, L: &[Value], n: usize) -> Value { shuffled(cx, L).into_iter().take(n).collect() }
    fn shuffle(cx, L: &[Value]) -> List<Value> { shuffled(cx, L).into() }

    /// A random entry of a list.
    ///
    /// > randomElement {7, 7}
    fn randomElement(cx, L: &[Value]) -> Value { L[position(cx.random.below(L.len() as u64) as i64, L.len())?].clone() }

    /// A random choice of n entries of a list or of 0, ..., L-1, or of any number, in their order.
    ///
    /// > #randomSubset({1, 2, 3}, 2)
    fn randomSubset(cx, L: &Value) -> Value { ground_set(L)?.into_iter().filter(|_| cx.random.below(2) == 1).collect() }
    fn randomSubset(cx, L: &Value, n: usize) -> Value {
        let L = ground_set(L)?;
        ensure!(n <= L.len(), "the list has only {}", counted(L.len(), "entry", "entries"));
        cx.random.subset(L.len(), n).into_iter().map(|position| L[position].clone()).collect()
    }
}
