//! Subsets, permutations, partitions and compositions, in Macaulay2's order.

use crate::declare::Parameter;
use crate::library::numbers::arithmetic::{binomial, falling_factorial};
use crate::prelude::*;
use crate::value::{Instance, Table, cartesian_product};

/// Refuses `count` lists of `length` entries if they are too many.
fn check_count(count: &Integer, length: usize) -> Result<()> {
    check_length(count.to_i64().map_or(usize::MAX, |count| (count as usize).saturating_mul(length + 4))).map(drop)
}

/// A count n stands for 0, …, n − 1.
pub(super) fn ground_set(value: &Value) -> Result<Vec<Value>> {
    match value.as_i64() {
        Some(count) => Ok((0..check_length(count.max(0) as usize)?).map(Value::from).collect()),
        None => Ok(crate::value::members(value)?.to_vec()),
    }
}

fn subset(of: &Value, members: Vec<Value>) -> Value {
    if of.as_object::<Table>().is_some() { Table::set(members).into() } else { members.into() }
}

/// The k-subsets of 0..n in colexicographic order.
pub(crate) fn combinations(cx: &Interpreter, n: usize, k: usize) -> Result<impl Iterator<Item = Vec<usize>> + use<>> {
    check_count(&binomial(cx, &n.into(), &k.into())?, k.min(n))?;
    Ok(std::iter::successors((k <= n).then(|| (0..k).collect()), move |chosen: &Vec<usize>| {
        let movable = (0..k).find(|&i| chosen[i] + 1 < chosen.get(i + 1).copied().unwrap_or(n))?;
        Some((0..movable).chain([chosen[movable] + 1]).chain(chosen[movable + 1..].iter().copied()).collect())
    }))
}

/// The rearrangements of 0..n in lexicographic order, but for those that change the order of two `alike` positions.
fn arrangements(n: usize, alike: impl Fn(usize, usize) -> bool) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors(Some((0..n).collect()), move |previous: &Vec<usize>| {
        let mut rest = Vec::new();
        for (place, &current) in previous.iter().enumerate().rev() {
            if crate::host::must_stop() {
                return None;
            }
            let rank = rest.partition_point(|&other| other < current);
            rest.insert(rank, current);
            if let Some(next) =
                (rank + 1..rest.len()).find(|&i| !rest[..i].iter().any(|&earlier| alike(earlier, rest[i])))
            {
                rest[..=next].rotate_right(1);
                return Some([&previous[..place], &rest].concat());
            }
        }
        None
    })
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

/// The partitions of n with no part above `largest`, in descending lexicographic order.
fn partitions(n: usize, largest: usize) -> impl Iterator<Item = Vec<usize>> {
    let filled = |mut parts: Vec<usize>, rest: usize, part: usize| {
        parts.extend(std::iter::repeat_n(part, rest / part).chain(Some(rest % part).filter(|&last| last > 0)));
        parts
    };
    let first = (largest > 0 || n == 0).then(|| filled(Vec::new(), n, largest.max(1)));
    std::iter::successors(first, move |parts| {
        let last = parts.iter().rposition(|&part| part > 1)?;
        Some(filled(parts[..last].to_vec(), parts[last..].iter().sum(), parts[last] - 1))
    })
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
        picked(&items, combinations(cx, items.len(), k)?)?.into_iter().map(|members| subset(L, members)).collect()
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
    fn permutations(cx, L: &Value) -> List<Vec<Value>> {
        let items = ground_set(L)?;
        check_count(&falling_factorial(cx, &items.len().into(), items.len().min(30) as u64)?, items.len())?;
        picked(&items, arrangements(items.len(), |_, _| false))?.into()
    }

    /// The distinct rearrangements of a list with repeats.
    ///
    /// > uniquePermutations {1, 1, 2}
    fn uniquePermutations(_, L: &Value) -> List<Vec<Value>> {
        let items = ground_set(L)?;
        picked(&items, arrangements(items.len(), |i, j| items[i] == items[j]))?.into()
    }

    /// The permutation of 0, ..., n-1 that undoes a given one.
    ///
    /// > inversePermutation {1, 2, 0}
    fn inversePermutation(_, p: Vec<usize>) -> List<usize> {
        let mut inverse: Vec<usize> = (0..p.len()).collect();
        inverse.sort_by_key(|&i| p[i]);
        if !inverse.iter().map(|&i| p[i]).eq(0..p.len()) {
            bail!("this is not a permutation of 0, ..., {}", p.len() - 1);
        }
        inverse.into()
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
        if k == 0 {
            return Ok(Vec::from_iter((n == 0).then(Vec::<Value>::new)).into());
        }
        check_count(&binomial(cx, &(n + k - 1).into(), &n.into())?, k)?;
        let next = |parts: &Vec<usize>| {
            let first = parts[..k - 1].iter().position(|&part| part > 0)?;
            let mut next = parts.clone();
            next[first] = 0;
            (next[0], next[first + 1]) = (parts[first] - 1, parts[first + 1] + 1);
            Some(next)
        };
        std::iter::successors(Some([vec![n], vec![0; k - 1]].concat()), next).collect()
    }

    fn conjugate(cx, p: &Instance) -> Instance {
        let parts = Vec::<usize>::accept(&p.content).ok_or_else(|| cx.wrong_type("a partition", &p.content))?;
        let columns = 0..check_length(parts.iter().copied().max().unwrap_or(0))?;
        let content = columns.map(|column| parts.iter().filter(|&&part| part > column).count().into()).collect();
        Instance { class: p.class.clone(), content }
    }
}
