//! The integer solutions of linear equations, signs ignored, by Euclid's algorithm on rows (Hermite's normal form).

use crate::number::Integer;
use crate::poly::{Matrix, Polynomial, Ring};
use crate::{Result, Watch, bytes};

pub(crate) type Vector = Vec<Integer>;

/// The points `origin + k₁·basis₁ + k₂·basis₂ + …` for integers kᵢ.
#[derive(Clone)]
pub(crate) struct Lattice {
    pub origin: Vector,
    pub basis: Vec<Vector>,
}

/// Columns that are a basis of the integer solutions of `matrix`·z = 0, for a matrix of integers.
pub fn integer_kernel(ring: &Ring, matrix: &Matrix, watch: &Watch) -> Result<Matrix> {
    let integer = |entry: &Polynomial| entry.leading_coefficient().as_integer().cloned().unwrap_or_default();
    let rows: Vec<Vector> = (0..matrix.rows()).map(|row| matrix.row(row).iter().map(integer).collect()).collect();
    let lattice = Lattice::solving(&rows, &vec![Integer::ZERO; rows.len()], matrix.columns(), watch)?;
    let basis = lattice.map(|lattice| lattice.basis).unwrap_or_default();
    Ok(Matrix::from_fn(matrix.columns(), basis.len(), |row, column| ring.integer(basis[column][row].clone())))
}

impl Lattice {
    /// The solutions of `rows·z = right`, if there are any.
    pub fn solving(rows: &[Vector], right: &[Integer], unknowns: usize, watch: &Watch) -> Result<Option<Self>> {
        watch.afford(bytes::NUMBER * unknowns as f64 * (unknowns + rows.len()) as f64, "the lattice of solutions")?;
        // Each column carries a unit vector, which records the combination that it becomes.
        let tagged = |j: usize| {
            let unit = (0..unknowns).map(move |k| Integer::from(u32::from(k == j)));
            rows.iter().map(move |row| row[j].clone()).chain(unit).collect()
        };
        let mut columns: Vec<Vector> = (0..unknowns).map(tagged).collect();
        let pivots = echelonize(&mut columns, 0..rows.len(), watch)?;
        let mut rest: Vector = right.iter().map(|b| -b).chain(vec![Integer::ZERO; unknowns]).collect();
        reduce(&mut rest, &columns, &pivots);
        let origin = rest.split_off(rows.len());
        let basis = columns[pivots.len()..].iter().map(|column| column[rows.len()..].to_vec()).collect();
        Ok(rest.iter().all(Integer::is_zero).then_some(Self { origin, basis }))
    }

    /// Makes the basis triangular on some of `coordinates`, which it returns. There the diagonal is positive, the rest
    /// is at most zero, and the origin is small and not negative. The binomials of such a basis are a Lex basis.
    pub fn triangulate(&mut self, coordinates: &[usize], watch: &Watch) -> Result<Vec<usize>> {
        let pivots = echelonize(&mut self.basis, coordinates.iter().copied(), watch)?;
        for row in (0..pivots.len()).rev() {
            watch.check()?;
            let (upper, lower) = self.basis.split_at_mut(row + 1);
            let mut negated = negate(&upper[row]);
            reduce(&mut negated, lower, &pivots[row + 1..]);
            upper[row] = negate(&negated);
        }
        reduce(&mut self.origin, &self.basis, &pivots);
        Ok(pivots)
    }
}

/// Returns the coordinate of each positive pivot; the vectors after the last pivot vanish on all of `coordinates`.
fn echelonize(vectors: &mut [Vector], coordinates: impl Iterator<Item = usize>, watch: &Watch) -> Result<Vec<usize>> {
    let mut pivots = Vec::new();
    for place in coordinates {
        let rest = &mut vectors[pivots.len()..];
        while let Some(least) =
            (0..rest.len()).filter(|&i| !rest[i][place].is_zero()).min_by_key(|&i| rest[i][place].abs())
        {
            watch.check()?;
            rest.swap(0, least);
            let [pivot, others @ ..] = rest else { break };
            if pivot[place].is_negative() {
                *pivot = negate(pivot);
            }
            for other in others.iter_mut() {
                let nearest = (&other[place] + (&pivot[place] >> 1)).div_rem_euclid(&pivot[place]).0;
                subtract_multiple(other, &nearest, pivot);
            }
            if others.iter().all(|other| other[place].is_zero()) {
                pivots.push(place);
                break;
            }
        }
    }
    Ok(pivots)
}

/// Brings each pivot coordinate of `vector` into `0..pivot`.
fn reduce(vector: &mut [Integer], echelon: &[Vector], pivots: &[usize]) {
    for (row, &place) in echelon.iter().zip(pivots) {
        subtract_multiple(vector, &vector[place].div_rem_euclid(&row[place]).0, row);
    }
}

pub(crate) fn subtract_multiple(vector: &mut [Integer], times: &Integer, other: &[Integer]) {
    if !times.is_zero() {
        vector.iter_mut().zip(other).for_each(|(entry, step)| entry.sub_mul(times, step));
    }
}

pub(crate) fn negate(vector: &[Integer]) -> Vector {
    vector.iter().map(|entry| -entry).collect()
}

pub(crate) fn dot(a: &[Integer], b: &[Integer]) -> Integer {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
