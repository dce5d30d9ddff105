//! LLL reduction of a basis with small entries. The entries are integers held exactly in floats, so rounding
//! can only slow the reduction; the one decision that rests on lengths, dropping a vector, is certified.

use crate::{Error, Result, Watch};

/// Lovász's condition. Nearer to 1 gives shorter vectors for more swaps.
const LOVASZ: f64 = 0.9;
/// Integers below this, and their sums, are exact.
const EXACT: f64 = (1u64 << 51) as f64;
/// A little above 1/2, so that rounding cannot send size reduction to and fro.
const SIZE_BOUND: f64 = 0.51;
/// If the vectors are orthogonal to within the skew, the true squared lengths are at least this share of theirs.
const MOST_SKEW: f64 = 0.1;
const CERTAIN_SHARE: f64 = 0.8;

type Matrix = Vec<Vec<f64>>;

/// Reduces independent `rows`, and drops those that no vector of squared length at most `bound` involves.
pub(super) fn reduce(rows: &mut Matrix, bound: f64, watch: &Watch) -> Result<()> {
    let mut lower = triangular_form(rows);
    let mut k = 1;
    while k < rows.len() {
        watch.check()?;
        size_reduce(rows, &mut lower, k)?;
        if LOVASZ * lower[k - 1][k - 1].powi(2) <= lower[k][k - 1].powi(2) + lower[k][k].powi(2) {
            k += 1;
        } else {
            rows.swap(k - 1, k);
            exchange(&mut lower, k);
            k = (k - 1).max(1);
        }
    }
    let last = rows.len() - 1;
    if lower[last][last].powi(2) > bound
        && let Some(lengths) = certified_lengths(rows)
    {
        rows.truncate(lengths.iter().rposition(|&length| length <= bound).map_or(1, |index| index + 1));
    }
    Ok(())
}

fn size_reduce(rows: &mut Matrix, lower: &mut Matrix, k: usize) -> Result<()> {
    let length = rows.len();
    let ((earlier, row), (earlier_lower, coordinates)) = (rows.split_at_mut(k), lower.split_at_mut(k));
    let (row, coordinates) = (&mut row[0], &mut coordinates[0]);
    let mut growth = 0.0;
    for j in (0..k).rev() {
        if coordinates[j].abs() > SIZE_BOUND * earlier_lower[j][j].abs() {
            let multiple = (coordinates[j] / earlier_lower[j][j]).round();
            subtract(row, multiple, &earlier[j]);
            subtract(&mut coordinates[..=j], multiple, &earlier_lower[j]);
            growth += multiple.abs() * earlier_lower[j][length];
        }
    }
    let stayed_exact = coordinates[length] + growth < EXACT && coordinates[k].is_finite();
    if !stayed_exact {
        return Err(Error::invalid("this polynomial has too many factors modulo every prime to recombine them"));
    }
    if growth > 0.0 {
        coordinates[length] = dot(row, row).sqrt();
    }
    Ok(())
}

/// Swaps rows `k − 1` and `k`, and restores the triangle by a plane rotation.
fn exchange(lower: &mut Matrix, k: usize) {
    lower.swap(k - 1, k);
    let (a, b) = (lower[k - 1][k - 1], lower[k - 1][k]);
    let length = (a * a + b * b).sqrt();
    let (cosine, sine) = (a / length, b / length);
    for row in &mut lower[k - 1..] {
        (row[k - 1], row[k]) = (cosine * row[k - 1] + sine * row[k], cosine * row[k] - sine * row[k - 1]);
    }
    lower[k - 1][k] = 0.0;
}

/// The rows' coordinates in their Gram-Schmidt frame, each followed by the row's length.
fn triangular_form(rows: &Matrix) -> Matrix {
    let mut frame: Matrix = Vec::with_capacity(rows.len());
    let coordinates = |row: &Vec<f64>| {
        let (mut rest, mut coordinates) = (row.clone(), vec![0.0; rows.len() + 1]);
        for (axis, coordinate) in frame.iter().zip(&mut coordinates) {
            *coordinate = dot(&rest, axis);
            subtract(&mut rest, *coordinate, axis);
        }
        let height = dot(&rest, &rest).sqrt();
        (coordinates[frame.len()], coordinates[rows.len()]) = (height, dot(row, row).sqrt());
        frame.push(rest.iter().map(|entry| entry / height).collect());
        coordinates
    };
    rows.iter().map(coordinates).collect()
}

/// Lower bounds on the squared Gram-Schmidt lengths. A unit triangular change of basis, however inaccurate,
/// preserves those lengths; if it leaves nearly orthogonal vectors, Gershgorin's theorem bounds them.
fn certified_lengths(rows: &Matrix) -> Option<Vec<f64>> {
    let (lower, count) = (triangular_form(rows), rows.len());
    let rounding = (count + rows[0].len()) as f64 * f64::EPSILON;
    let (mut changes, mut axes, mut lengths): (Matrix, Matrix, Vec<f64>) = Default::default();
    let mut skew = 0.0;
    for (index, coordinates) in lower.iter().enumerate() {
        let mut change = vec![0.0; index + 1];
        change[index] = 1.0;
        changes
            .iter()
            .enumerate()
            .for_each(|(j, earlier)| subtract(&mut change, coordinates[j] / lower[j][j], earlier));
        let mut vector = vec![0.0; rows[0].len()];
        change.iter().zip(rows).for_each(|(weight, row)| subtract(&mut vector, -weight, row));
        let length = dot(&vector, &vector).sqrt();
        let magnitude: f64 = change.iter().zip(&lower).map(|(weight, row)| weight.abs() * row[count]).sum();
        vector.iter_mut().for_each(|entry| *entry /= length);
        skew += axes.iter().map(|axis| dot(axis, &vector).abs()).sum::<f64>();
        skew += 4.0 * count as f64 * rounding * magnitude / length;
        changes.push(change);
        axes.push(vector);
        lengths.push(CERTAIN_SHARE * length * length);
    }
    (skew < MOST_SKEW).then_some(lengths)
}

#[inline]
fn subtract(target: &mut [f64], multiple: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(a, b)| *a -= multiple * b);
}

/// Four running sums let the compiler use vector instructions.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    a_fours.iter().zip(b_fours).for_each(|(a, b)| (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]));
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}
