//! Subsets, permutations, partitions and compositions, in Macaulay2's order.

use gbs_kernel::number::combinatorics::{self, arrangements, combinations, compositions, partitions};

use crate::library::numbers::arithmetic::binomial;
use crate::prelude::*;

/// Refuses `count` lists of `length` entries if they are too many.
fn check_count(count: &Integer, length: usize) -> Result<()> {
    check_length(count.to_i64().map_or(usize::MAX, |count| (count as usize).saturating_mul(length + 4))).map(drop)
}

/// A count n stands for 0, …, n − 1.
pub(super) fn ground_set(value: &Value) -> Result<Vec<Value>> {
    let Some(count) = value.as_i64() else { return Ok(members(value)?.to_vec()) };
    Ok((0..check_length(count.max(0) as usize)?).map(Value::from).collect())
}

fn subset(of: &Value, members: Vec<Value>) -> Value {
    if of.as_object::<Table>().is_some() { Table::set(members).into() } else { members.into() }
}

/// Lists of positions as lists of entries, for as long as they can be held.
fn picked(items: &[Value], choices: impl Iterator<Item = Vec<usize>>) -> Result<Vec<Vec<Value>>> {
    let mut size = 0;
    let pick = |choice: Vec<usize>| {
        size = check_length(size + choice.len() + 4)?;
        Ok(choice.into_iter().map(|i| items[i].clone()).collect())
    };
    choices.map(pick).collect()
}

fn all_partitions(n: usize, largest: usize) -> Result<Value> {
    let class = Value::class_named("Partition");
    let all = picked(&ground_set(&(n + 1).into())?, partitions(n, largest))?;
    Ok(all.into_iter().map(|parts| Instance { class: class.clone(), content: parts.into() }.into()).collect())
}

builtin! {
    fn "**"(_, A: &[Value], B: &[Value]) -> Value {
        cartesian_product(&[A.to_vec(), B.to_vec()])?.into_iter().map(Value::sequence).collect()
    }

    /// The subsets of a list, of a set or of 0, ..., n-1; or those with k members.
    ///
    /// > subsets({1, 2, 3}, 2)
    fn subsets(cx, L: &Value, k: i64) -> Value {
        let items = ground_set(L)?;
        let k = usize::try_from(k).unwrap_or(usize::MAX);
        check_count(&binomial(cx, &items.len().into(), &k.into())?, k.min(items.len()))?;
        picked(&items, combinations(items.len(), k))?.into_iter().map(|members| subset(L, members)).collect()
    }
    fn subsets(_, L: &Value) -> Value {
        let items = ground_set(L)?;
        check_count(&(&Integer::ONE << items.len()), items.len() / 2)?;
        let members = |mask: usize| (0..items.len()).filter(|i| mask >> i & 1 == 1).map(|i| items[i].clone()).collect();
        (0..1 << items.len()).map(|mask| subset(L, members(mask))).collect()
    }

    /// The rearrangements of a list, or of 0, ..., n-1.
    ///
    /// > permutations 3
    fn permutations(_, L: &Value) -> List<Vec<Value>> {
        let items = ground_set(L)?;
        check_count(&(1..=items.len()).rev().take(30).map(Integer::from).product(), items.len())?;
        picked(&items, arrangements(items.len(), |_, _| false))?.into()
    }

    /// The distinct rearrangements of a list with repeats.
    ///
    /// > uniquePermutations {1, 1, 2}
    fn uniquePermutations(_, L: &Value) -> List<Vec<Value>> {
        let items = ground_set(L)?;
        picked(&items, arrangements(items.len(), |i, j| !must_stop() && items[i] == items[j]))?.into()
    }

    /// The permutation of 0, ..., n-1 that undoes a given one.
    ///
    /// > inversePermutation {1, 2, 0}
    fn inversePermutation(_, p: Vec<usize>) -> List<usize> {
        let error = || error!("this is not a permutation of 0, ..., {}", p.len() - 1);
        combinatorics::inverse_permutation(&p).ok_or_else(error)?.into()
    }

    /// The ways to write n as a sum of descending positive parts, none above k if that is given.
    ///
    /// > partitions 4
    fn partitions(_, n: usize, k: usize) -> Value { all_partitions(n, k)? }
    fn partitions(_, n: usize) -> Value { all_partitions(n, n)? }

    /// The lists of k natural numbers that add up to n: the exponents of the monomials of degree n.
    ///
    /// > compositions(3, 2)
    fn compositions(cx, k: u32, n: u32) -> List<Vec<usize>> {
        let (k, n) = (k as usize, n as usize);
        if k > 0 {
            check_count(&binomial(cx, &(n + k - 1).into(), &n.into())?, k)?;
        }
        compositions(k, n).collect()
    }

    fn conjugate(cx, p: &Instance) -> Instance {
        let parts: Vec<usize> = cx.read_as("a partition", &p.content)?;
        let content = combinatorics::conjugate_partition(&parts).map(Value::from).collect();
        Instance { class: p.class.clone(), content }
    }
}
