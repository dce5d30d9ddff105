//! Random orders, entries and subsets of a list.

use super::combinatorics::ground_set;
use crate::declare::Listed;
use crate::prelude::*;
use crate::value::{MutableList, position};

fn shuffled(cx: &mut Interpreter, items: &[Value]) -> Vec<Value> {
    let mut items = items.to_vec();
    for last in (1..items.len()).rev() {
        items.swap(last, cx.random.below(last as u64 + 1) as usize);
    }
    items
}

builtin! {
    fn random(cx, L: Listed) -> List<Value> { shuffled(cx, L.0).into() }

    /// A list in random order, or n of its entries.
    ///
    /// > sort shuffle {1, 2, 3}
    fn shuffle(cx, L: &MutableList) -> () {
        let items = shuffled(cx, &L.0.borrow());
        L.0.replace(items);
    }
    fn shuffle(cx, L: &[Value], n: usize) -> Value { shuffled(cx, L).into_iter().take(n).collect() }
    fn shuffle(cx, L: &[Value]) -> List<Value> { shuffled(cx, L).into() }

    /// A random entry of a list.
    ///
    /// > randomElement {7, 7}
    fn randomElement(cx, L: &[Value]) -> Value {
        L[position(cx.random.below(L.len() as u64) as i64, L.len())?].clone()
    }

    /// A random choice of n entries of a list or of 0, ..., L-1, or of any number, in their order.
    ///
    /// > #randomSubset({1, 2, 3}, 2)
    fn randomSubset(cx, L: &Value) -> Value {
        ground_set(L)?.into_iter().filter(|_| cx.random.below(2) == 1).collect()
    }
    fn randomSubset(cx, L: &Value, n: usize) -> Value {
        let L = ground_set(L)?;
        if n > L.len() {
            bail!("the list has only {} entries", L.len());
        }
        let mut wanted = n as u64;
        let mut take = |(i, _): &(usize, &Value)| {
            let taken = cx.random.below((L.len() - i) as u64) < wanted;
            wanted -= u64::from(taken);
            taken
        };
        L.iter().enumerate().filter(|entry| take(entry)).map(|(_, item)| item.clone()).collect()
    }
}
