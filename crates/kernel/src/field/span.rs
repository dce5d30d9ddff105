//! Finds the linear dependencies in a sequence of vectors over a field, by an LU factorisation that grows a row
//! at a time. Both factors are stored by columns, so that all the work is dot products.
//!
//! The vectors kept so far are the rows of L·U. Each row of U has a 1 in its pivot column, and 0 in earlier ones.

use super::Arithmetic;
use crate::{Result, Watch};

/// With fewer nonzero multipliers than one in so many, picking them out beats a whole dot product.
const SPARSE_RATIO: usize = 32;

type LinearMap<'a, E> = &'a dyn Fn(&[E]) -> Result<Vec<E>>;

pub(crate) struct Span<'a, A: Arithmetic> {
    field: &'a A,
    /// For each row of U, its pivot column and the inverse of L's diagonal entry.
    pivots: Vec<(usize, A::Element)>,
    /// The columns without a pivot.
    open: Vec<usize>,
    /// The columns of U. A pivot column ends before its own row.
    upper: Vec<Vec<A::Element>>,
    /// The columns of L below the diagonal.
    lower: Vec<Vec<A::Element>>,
}

impl<'a, A: Arithmetic> Span<'a, A> {
    pub fn new(field: &'a A, dimension: usize) -> Self {
        let (open, upper) = ((0..dimension).collect(), vec![Vec::new(); dimension]);
        Self { field, pivots: Vec::new(), open, upper, lower: Vec::new() }
    }

    /// The coefficients that give `vector` from those kept so far. If there are none, it is kept too.
    pub fn express_or_keep(&mut self, vector: &[A::Element]) -> Result<Option<Vec<A::Element>>> {
        debug_assert_eq!(vector.len(), self.upper.len());
        let field = self.field;
        let (multipliers, mut rest) = self.eliminate(vector);
        let Some(place) = rest.iter().position(|entry| !field.is_zero(entry)) else {
            let coefficients = self.substitute_back(multipliers);
            return field.check().map(|()| Some(coefficients));
        };
        let inverse = field.inverse(&rest.swap_remove(place))?;
        let pivot = self.open.swap_remove(place);
        for (&column, entry) in self.open.iter().zip(rest) {
            self.upper[column].push(if field.is_zero(&entry) { entry } else { field.mul(&entry, &inverse) });
        }
        self.pivots.push((pivot, inverse));
        self.lower.iter_mut().zip(multipliers).for_each(|(column, multiplier)| column.push(multiplier));
        self.lower.push(Vec::new());
        Ok(None)
    }

    /// The multiples of the rows of U that clear the pivot columns, and what they leave in the open ones.
    fn eliminate(&self, vector: &[A::Element]) -> (Vec<A::Element>, Vec<A::Element>) {
        let field = self.field;
        let sparse_dot = |column: usize, multipliers: &[A::Element], nonzero: &[usize]| {
            if nonzero.is_empty() {
                return A::Element::default();
            }
            let mut sum = A::Sum::default();
            nonzero.iter().for_each(|&row| field.add_mul(&mut sum, &multipliers[row], &self.upper[column][row]));
            field.reduce(&sum)
        };
        let (mut multipliers, mut nonzero) = (Vec::with_capacity(self.pivots.len()), Vec::new());
        for (row, &(column, _)) in self.pivots.iter().enumerate() {
            let taken = match SPARSE_RATIO * nonzero.len() < row {
                true => sparse_dot(column, &multipliers, &nonzero),
                false => field.dot(&self.upper[column], &multipliers),
            };
            multipliers.push(field.sub(&vector[column], &taken));
            if !field.is_zero(&multipliers[row]) {
                nonzero.push(row);
            }
        }
        let taken = match SPARSE_RATIO * nonzero.len() < multipliers.len() {
            true => self.open.iter().map(|&column| sparse_dot(column, &multipliers, &nonzero)).collect(),
            false => field.dots(self.open.iter().map(|&column| &self.upper[column][..]), &multipliers),
        };
        let rest = self.open.iter().zip(&taken).map(|(&column, taken)| field.sub(&vector[column], taken)).collect();
        (multipliers, rest)
    }

    /// From a combination of the rows of U, the same combination of the vectors that were kept.
    fn substitute_back(&self, mut multipliers: Vec<A::Element>) -> Vec<A::Element> {
        for (row, (_, inverse)) in self.pivots.iter().enumerate().rev() {
            let later = self.field.dot(&self.lower[row], &multipliers[row + 1..]);
            multipliers[row] = self.field.mul(&self.field.sub(&multipliers[row], &later), inverse);
        }
        multipliers
    }
}

/// The monic minimal polynomial of an element of an algebra, from its constant term: the first dependency among the
/// element's powers. `None` if its degree is above `most`. The algebra's first basis vector is 1.
pub(crate) fn minimal_polynomial<A: Arithmetic>(
    field: &A,
    dimension: usize,
    most: usize,
    times_element: LinearMap<A::Element>,
    watch: &Watch,
) -> Result<Option<Vec<A::Element>>> {
    let (mut span, mut power) = (Span::new(field, dimension), vec![field.one()]);
    for _ in 0..=most {
        watch.check()?;
        power.resize(dimension, A::Element::default());
        if let Some(lower) = span.express_or_keep(&power)? {
            return Ok(Some(lower.iter().map(|c| field.neg(c)).chain([field.one()]).collect()));
        }
        power = times_element(&power)?;
    }
    Ok(None)
}
