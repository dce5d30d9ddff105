//! A matrix as the product of a matrix of monomials in some chosen variables, and one of coefficients in the others.

use rustc_hash::FxHashMap;

use super::GradedMatrix;
use super::matrix::afford;
use crate::compact::Reorder;
use crate::field::Scalar;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// The exponents of the variables that are chosen, or of those that are not.
fn masked(monomial: &[u32], chosen: &[bool], wanted: bool) -> Vec<u32> {
    monomial.iter().zip(chosen).map(|(&exponent, &is_chosen)| if is_chosen == wanted { exponent } else { 0 }).collect()
}

impl GradedMatrix {
    /// The monomials in the chosen variables that occur, each as a column with one entry: descending, from the last
    /// row up.
    pub fn monomials(&self, chosen: &[bool], watch: &Watch) -> Result<Self> {
        let (ring, mut places) = (self.ring.polynomials(), Vec::new());
        for row in (0..self.rows()).rev() {
            let occurring = self.plain().row(row).iter().flat_map(Polynomial::monomials);
            let mut all: Vec<Vec<u32>> = occurring.map(|monomial| masked(monomial, chosen, true)).collect();
            all.order_by(|a, b| ring.order().compare(b, a));
            all.dedup();
            places.extend(all.into_iter().map(|monomial| (row, monomial)));
        }
        let monomials = self.build((self.rows(), places.len()), watch, |row, column| match &places[column] {
            (own, monomial) if *own == row => Ok(ring.term(monomial, Scalar::ONE)),
            _ => Ok(Polynomial::ZERO),
        })?;
        Ok(monomials.onto(self.target_degrees()))
    }

    /// The matrix by which `monomials` must be multiplied to give this one, less the terms that they do not list.
    /// They have as many rows, and each entry is zero or a monomial in the chosen variables.
    pub fn coefficients(&self, monomials: &Self, chosen: &[bool], watch: &Watch) -> Result<Self> {
        let (count, width) = (monomials.columns(), self.columns());
        afford(count, width, watch)?;
        let mut places = FxHashMap::default();
        for (index, entry) in monomials.plain().entries().iter().enumerate() {
            if let Some(monomial) = entry.leading_monomial() {
                places.insert((index / count, monomial), index % count);
            }
        }
        let mut cells = vec![Vec::new(); count * width];
        for (index, f) in self.plain().entries().iter().enumerate() {
            let (row, column) = (index / width, index % width);
            for (monomial, coefficient) in f.terms() {
                if let Some(place) = places.get(&(row, &*masked(monomial, chosen, true))) {
                    cells[place * width + column].push((masked(monomial, chosen, false), coefficient));
                }
            }
        }
        let coefficients = self.build((count, width), watch, |place, column| {
            Ok(self.ring.polynomials().from_terms(std::mem::take(&mut cells[place * width + column])))
        })?;
        Ok(coefficients.between(monomials.source_degrees().to_vec(), self.source_degrees().to_vec()))
    }
}
