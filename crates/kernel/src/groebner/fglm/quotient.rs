//! The quotient by a zero-dimensional ideal as a vector space, and multiplication in it over a finite field.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::field::{Arithmetic, Scalar};
use crate::groebner::f4::{Coefficients, Remainders, Tails};
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// What does not depend on the prime.
pub(super) struct Quotient {
    ring: Ring,
    pub basis: Vec<Polynomial>,
    standard: Vec<Vec<u32>>,
    places: FxHashMap<Vec<u32>, usize>,
    /// The products of each variable with the standard monomials, and last those of 1 with the variables.
    products: Vec<OnceLock<Products>>,
}

struct Products {
    /// For the products that are standard, the factor's place and the product's.
    moves: Vec<(usize, usize)>,
    /// The places of the other factors, their products' normal forms, and the places of the monomials in those.
    sources: Vec<usize>,
    remainders: Remainders,
    targets: Vec<usize>,
}

/// A linear map into the quotient. Most columns are unit vectors; the rest are stored as dense rows.
pub(super) struct Multiplication<'a, F: Arithmetic> {
    field: &'a F,
    products: &'a Products,
    dimension: usize,
    dense: Vec<F::Element>,
}

impl Quotient {
    pub fn new(ring: &Ring, basis: &[Polynomial], standard: Vec<Vec<u32>>) -> Self {
        let places = standard.iter().cloned().zip(0..).collect();
        let products = (0..=ring.variables()).map(|_| OnceLock::new()).collect();
        Self { ring: ring.clone(), basis: basis.to_vec(), standard, places, products }
    }

    pub fn dimension(&self) -> usize {
        self.standard.len()
    }

    /// The coordinates of a monomial, if it is standard.
    pub fn unit<F: Arithmetic>(&self, field: &F, monomial: &[u32]) -> Option<Vec<F::Element>> {
        let place = *self.places.get(monomial)?;
        let mut unit = vec![F::Element::default(); self.dimension()];
        unit[place] = field.one();
        Some(unit)
    }

    /// Multiplication by a variable; or for `None`, the map from linear forms.
    pub fn multiplication<'a, F: Coefficients>(
        &'a self,
        variable: Option<usize>,
        field: &'a F,
        tails: &Tails<F::Element>,
        watch: &Watch,
    ) -> Result<Multiplication<'a, F>> {
        let slot = &self.products[variable.unwrap_or(self.ring.variables())];
        if slot.get().is_none() {
            let products = self.find_products(variable, watch)?;
            slot.get_or_init(|| products);
        }
        let products = slot.get().expect("just filled");
        let width = products.sources.len();
        let forms = products.remainders.modulo(field, tails.clone(), |entries| entries.collect::<Vec<_>>(), watch)?;
        let mut dense = vec![F::Element::default(); width * products.targets.len()];
        for (source, form) in forms.into_iter().enumerate() {
            form.into_iter().for_each(|(target, entry)| dense[target as usize * width + source] = entry);
        }
        Ok(Multiplication { field, products, dimension: self.dimension(), dense })
    }

    fn find_products(&self, variable: Option<usize>, watch: &Watch) -> Result<Products> {
        let raise = |mut monomial: Vec<u32>, variable: usize| {
            monomial[variable] += 1;
            monomial
        };
        let count = self.ring.variables();
        let products: Vec<Vec<u32>> = match variable {
            Some(variable) => self.standard.iter().map(|monomial| raise(monomial.clone(), variable)).collect(),
            None => (0..count).map(|variable| raise(vec![0; count], variable)).collect(),
        };
        let (mut moves, mut sources, mut border) = (Vec::new(), Vec::new(), Vec::new());
        for (source, product) in products.iter().enumerate() {
            match self.places.get(product) {
                Some(&target) => moves.push((source, target)),
                None => {
                    sources.push(source);
                    border.push(self.ring.term(product, Scalar::ONE));
                }
            }
        }
        let remainders = Remainders::new(&self.ring, &self.basis, border, watch)?;
        let targets = remainders.monomials.chunks(count).map(|monomial| self.places[monomial]).collect();
        Ok(Products { moves, sources, remainders, targets })
    }
}

impl<F: Arithmetic> Multiplication<'_, F> {
    pub fn apply(&self, vector: &[F::Element]) -> Vec<F::Element> {
        let (field, products) = (self.field, self.products);
        let mut image = vec![F::Element::default(); self.dimension];
        let gathered: Vec<_> = products.sources.iter().map(|&source| vector[source].clone()).collect();
        let sums = field.dots(self.dense.chunks(gathered.len().max(1)), &gathered);
        products.targets.iter().zip(sums).for_each(|(&target, sum)| image[target] = sum);
        for &(source, target) in &products.moves {
            image[target] = field.add(&image[target], &vector[source]);
        }
        image
    }
}
