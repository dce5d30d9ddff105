//! The polynomials of a run. A *support* is a list of monomials, and similar polynomials share one, so that their
//! multiples share column indices. A polynomial's *tail* is its coefficients along the support: all of them for an
//! input, and all but the leading 1 for a basis element.

use crate::Result;
use crate::field::Arithmetic;
use crate::poly::{Packing, Polynomial};

/// For each polynomial, coefficients along its whole support, padded with zeros. They alone depend on the field.
pub(crate) type Tails<E = i32> = Vec<Vec<E>>;

/// The monomials of the input polynomials, which come first, and of the tails of the monic basis elements.
#[derive(Default)]
pub(super) struct Store {
    /// Packed monomials, descending.
    pub supports: Vec<Vec<u64>>,
    pub shapes: Vec<Shape>,
    pub inputs: usize,
}

/// Where a polynomial has its monomials.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub support: u32,
    /// The first monomial of the support that is below the lead.
    pub start: u32,
    pub is_shared: bool,
}

impl Store {
    pub fn new(packing: &Packing, inputs: &[Polynomial]) -> Result<Self> {
        let mut store = Self { inputs: inputs.len(), ..Self::default() };
        for f in inputs {
            store.push_alone(packing.pack_all(f.monomials())?);
        }
        Ok(store)
    }

    /// Adds a polynomial, which shares its support only if the one before has just the same.
    pub fn push_alone(&mut self, support: Vec<u64>) {
        let is_shared = self.supports.last() == Some(&support);
        match self.shapes.last_mut() {
            Some(previous) if is_shared => previous.is_shared = true,
            _ => self.supports.push(support),
        }
        self.shapes.push(Shape { support: self.supports.len() as u32 - 1, start: 0, is_shared });
    }
}

pub(in crate::groebner) fn input_tails<A: Arithmetic>(field: &A, inputs: &[Polynomial]) -> Tails<A::Element> {
    inputs.iter().map(|f| f.coefficients().map(|c| field.element(&c)).collect()).collect()
}

/// The tails of basis elements made monic; `None` if p divides a leading coefficient.
pub(in crate::groebner) fn monic_tails<A: Arithmetic>(field: &A, basis: &[Polynomial]) -> Option<Tails<A::Element>> {
    let tail = |g: &Polynomial| {
        let inverse = field.inverse(&field.element(&g.leading_coefficient())).ok()?;
        Some(g.coefficients().skip(1).map(|c| field.mul(&field.element(&c), &inverse)).collect())
    };
    basis.iter().map(tail).collect()
}
