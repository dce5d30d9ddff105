//! Subsets, rearrangements, partitions and compositions, in Macaulay2's order.
//!
//! ```
//! use gbs_kernel::number::combinatorics::{arrangements, combinations, compositions, partitions};
//!
//! assert!(combinations(3, 2).eq([[0, 1], [0, 2], [1, 2]]));
//! assert!(arrangements(3, |i, j| i + j == 1).eq([[0, 1, 2], [0, 2, 1], [2, 0, 1]]));
//! assert!(partitions(4, 2).eq([vec![2, 2], vec![2, 1, 1], vec![1, 1, 1, 1]]));
//! assert!(compositions(2, 2).eq([[2, 0], [1, 1], [0, 2]]));
//! ```

use std::iter::{repeat_n, successors};

use super::Integer;
use crate::{Error, Result};

/// So few factors are not worth splitting in halves.
const FEW_FACTORS: u64 = 16;

/// `top · (top − 1) ⋯`, with `count` factors, multiplied in halves.
/// Nearly all the time goes to `multiply`, which can stop the work by failing.
pub fn falling_factorial(
    top: &Integer,
    count: u64,
    multiply: &dyn Fn(&Integer, &Integer) -> Result<Integer>,
) -> Result<Integer> {
    if count.saturating_mul(top.bits().max(Integer::from(count).bits())) > Integer::MAX_BITS {
        return Err(Error::TooLarge("this number".into()));
    }
    if count <= FEW_FACTORS {
        return Ok((0..count).map(|i| top - Integer::from(i)).product());
    }
    let half = count / 2;
    let upper = falling_factorial(top, half, multiply)?;
    let lower = falling_factorial(&(top - Integer::from(half)), count - half, multiply)?;
    multiply(&upper, &lower)
}

/// The binomial coefficient of any two integers, as a numerator and a denominator that divides it.
/// `multiply` is as for [`falling_factorial`].
pub fn binomial_fraction(
    n: &Integer,
    k: &Integer,
    multiply: &dyn Fn(&Integer, &Integer) -> Result<Integer>,
) -> Result<[Integer; 2]> {
    let k = if n.is_negative() { k.clone() } else { k.clone().min(n - k) };
    if k.is_negative() {
        return Ok([Integer::ZERO, Integer::ONE]);
    }
    let count = k.to_i64().map_or(u64::MAX, |count| count as u64);
    Ok([falling_factorial(n, count, multiply)?, falling_factorial(&k, count, multiply)?])
}

/// Every choice of one item from each axis, with the last varying fastest.
pub fn tuples<T: Clone>(axes: &[Vec<T>]) -> Vec<Vec<T>> {
    let extend = |tuples: Vec<Vec<T>>, axis: &Vec<T>| {
        tuples.iter().flat_map(|tuple| axis.iter().map(move |x| [tuple, std::slice::from_ref(x)].concat())).collect()
    };
    if axes.iter().any(Vec::is_empty) { Vec::new() } else { axes.iter().fold(vec![Vec::new()], extend) }
}

/// The k-subsets of `0..n`, each ascending, in colexicographic order.
pub fn combinations(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> {
    successors((k <= n).then(|| (0..k).collect()), move |chosen: &Vec<usize>| {
        let movable = (0..k).find(|&i| chosen[i] + 1 < chosen.get(i + 1).copied().unwrap_or(n))?;
        Some((0..movable).chain([chosen[movable] + 1]).chain(chosen[movable + 1..].iter().copied()).collect())
    })
}

/// The rearrangements of `0..n` in lexicographic order, but for those that change the order of two `alike` positions.
pub fn arrangements(n: usize, alike: impl Fn(usize, usize) -> bool) -> impl Iterator<Item = Vec<usize>> {
    successors(Some((0..n).collect()), move |previous: &Vec<usize>| {
        let mut rest = Vec::new();
        for (place, &current) in previous.iter().enumerate().rev() {
            let rank = rest.partition_point(|&other| other < current);
            rest.insert(rank, current);
            let is_first_of_its_kind = |&i: &usize| !rest[..i].iter().any(|&earlier| alike(earlier, rest[i]));
            if let Some(next) = (rank + 1..rest.len()).find(is_first_of_its_kind) {
                rest[..=next].rotate_right(1);
                return Some([&previous[..place], &rest].concat());
            }
        }
        None
    })
}

/// The permutation of `0..n` that undoes this one, if it is one.
pub fn inverse_permutation(permutation: &[usize]) -> Option<Vec<usize>> {
    let mut inverse = vec![None; permutation.len()];
    for (place, &image) in permutation.iter().enumerate() {
        *inverse.get_mut(image)? = Some(place);
    }
    inverse.into_iter().collect()
}

/// The partitions of `n` with no part above `largest`, in descending lexicographic order.
pub fn partitions(n: usize, largest: usize) -> impl Iterator<Item = Vec<usize>> {
    let filled = |mut parts: Vec<usize>, rest: usize, part: usize| {
        parts.extend(repeat_n(part, rest / part).chain(Some(rest % part).filter(|&last| last > 0)));
        parts
    };
    let first = (largest > 0 || n == 0).then(|| filled(Vec::new(), n, largest.max(1)));
    successors(first, move |parts| {
        let last = parts.iter().rposition(|&part| part > 1)?;
        Some(filled(parts[..last].to_vec(), parts[last..].iter().sum(), parts[last] - 1))
    })
}

/// The lengths of the columns of the diagram whose rows have these lengths.
pub fn conjugate_partition(parts: &[usize]) -> impl Iterator<Item = usize> {
    let columns = 0..parts.iter().copied().max().unwrap_or(0);
    columns.map(|column| parts.iter().filter(|&&part| part > column).count())
}

/// The lists of `k` natural numbers that add up to `n`, in colexicographic order.
pub fn compositions(k: usize, n: usize) -> impl Iterator<Item = Vec<usize>> {
    let first = (k > 0 || n == 0).then(|| (0..k).map(|i| if i == 0 { n } else { 0 }).collect());
    successors(first, move |parts: &Vec<usize>| {
        let first = parts.iter().position(|&part| part > 0).filter(|first| first + 1 < k)?;
        let mut next = parts.clone();
        next[first] = 0;
        (next[0], next[first + 1]) = (parts[first] - 1, parts[first + 1] + 1);
        Some(next)
    })
}
