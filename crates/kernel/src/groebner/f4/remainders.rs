//! Matrices whose rows are each reduced on their own: the tails of a finished basis, and normal forms.

use std::sync::Arc;

use super::coefficients::Coefficients;
use super::echelon::Echelon;
use super::matrix::Matrix;
use super::store::{Store, Tails, input_tails, monic_tails};
use super::symbolic::Builder;
use super::workspace::{Entry, Strip};
use crate::groebner::leads::Leads;
use crate::poly::{Packing, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

/// The normal forms of fixed polynomials modulo a basis with fixed monomials, ready to be computed modulo any prime.
pub(crate) struct Remainders {
    polynomials: Vec<Polynomial>,
    matrix: Matrix,
    /// The exponents of the standard monomials that the remainders may have, descending.
    pub monomials: Arc<Vec<u32>>,
}

impl Remainders {
    /// The basis is minimal. Over QQ, all coefficients are integers.
    pub fn new(ring: &Ring, basis: &[Polynomial], polynomials: Vec<Polynomial>, watch: &Watch) -> Result<Self> {
        let (matrix, monomials) = with_packing(ring, |packing| {
            let (mut store, mut leads) = (Store::new(packing, &polynomials)?, Leads::default());
            for g in basis {
                store.push_alone(packing.pack_all(g.monomials().skip(1))?);
                leads.push(packing, &packing.pack_all(g.monomials().take(1))?, g.len() as u64);
            }
            plain_matrix(packing, &store, &leads, 0..polynomials.len(), watch)
        })?;
        Ok(Self { polynomials, matrix, monomials: Arc::new(monomials) })
    }

    /// Hands `keep` the entries of each remainder, as places in `monomials` and coefficients.
    /// The basis is given by its [`monic_tails`].
    pub fn modulo<F: Coefficients, T: Send>(
        &self,
        field: &F,
        basis: Tails<F::Element>,
        keep: impl Fn(&mut dyn Iterator<Item = (u32, F::Element)>) -> T + Sync,
        watch: &Watch,
    ) -> Result<Vec<T>> {
        let mut tails = input_tails(field, &self.polynomials);
        tails.extend(basis);
        let each = |_, strip: &Strip<_>, row| keep(&mut free_entries(&self.matrix, strip, row));
        Echelon::new(&self.matrix, &tails, field, watch).remainders(each)
    }
}

pub(in crate::groebner) fn normal_forms<F: Coefficients>(
    ring: &Ring,
    field: &F,
    basis: &[Polynomial],
    polynomials: &[Polynomial],
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    let remainders = Remainders::new(ring, basis, polynomials.to_vec(), watch)?;
    let keep = |entries: &mut dyn Iterator<Item = (u32, F::Element)>| {
        field.polynomial(ring.variables(), &remainders.monomials, entries)
    };
    remainders.modulo(field, monic_tails(field, basis).expect("the basis is monic"), keep, watch)
}

/// The matrix that reduces some stored polynomials, and the exponents of its free columns.
pub(super) fn plain_matrix(
    packing: &Packing,
    store: &Store,
    leads: &Leads,
    polynomials: impl Iterator<Item = usize>,
    watch: &Watch,
) -> Result<(Matrix, Vec<u32>)> {
    let mut builder = Builder::new(packing, store, leads, Vec::new());
    polynomials.for_each(|polynomial| builder.add_plain_row(polynomial));
    let (matrix, monomials) = builder.finish(watch)?;
    Ok((matrix, monomials.chunks(packing.words()).flat_map(|monomial| packing.unpack(monomial)).collect()))
}

/// The nonzero entries of a row, placed among the free columns.
pub(super) fn free_entries<E: Entry>(matrix: &Matrix, strip: &Strip<E>, row: usize) -> impl Iterator<Item = (u32, E)> {
    let first = matrix.free.start as u32;
    strip.entries(row).map(move |(column, entry)| (column - first, entry))
}
