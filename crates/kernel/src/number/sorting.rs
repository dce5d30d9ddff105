//! The permutation that sorts, by a merge sort. Unlike the standard one, its comparison may fail or be no order.

/// The numbers below `count` in ascending order, with equal ones kept in theirs.
///
/// ```
/// let keys = ["b", "a", "b"];
/// assert_eq!(gbs_kernel::number::sorting_permutation(3, |i, j| Ok::<_, ()>(keys[i] <= keys[j])), Ok(vec![1, 0, 2]));
/// ```
pub fn sorting_permutation<E>(
    count: usize,
    mut is_at_most: impl FnMut(usize, usize) -> Result<bool, E>,
) -> Result<Vec<usize>, E> {
    let mut order: Vec<usize> = (0..count).collect();
    let mut merged = Vec::with_capacity(count);
    let mut run = 1;
    while run < count {
        for pair in order.chunks(2 * run) {
            let (mut left, mut right) = pair.split_at(run.min(pair.len()));
            while let (Some(&a), Some(&b)) = (left.first(), right.first()) {
                let side = if is_at_most(a, b)? { &mut left } else { &mut right };
                merged.extend(side.split_off_first());
            }
            merged.extend(left.iter().chain(right));
        }
        std::mem::swap(&mut order, &mut merged);
        merged.clear();
        run *= 2;
    }
    Ok(order)
}
