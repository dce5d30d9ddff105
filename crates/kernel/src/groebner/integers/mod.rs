//! Strong Gröbner bases over ZZ, by Buchberger's algorithm for a Euclidean ring (Kandri-Rody and Kapur).
//!
//! S-polynomials make the leading terms generate those of the ideal. Gcd-polynomials then make one of them divide
//! each, so that division decides membership and gives unique remainders. All arithmetic is exact.

mod pairs;
mod reducers;

use pairs::{Pair, Pairs, Source, Term};
pub(super) use reducers::Reducers;

use super::reduce::{Division, PackedPolynomial, UNLIMITED};
use crate::compact::Reorder;
use crate::field::Integers;
use crate::number::Integer;
use crate::poly::{Packing, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

/// The reduced strong basis, of polynomials or of vectors.
pub(crate) fn strong_basis(ring: &Ring, generators: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
    ring.require_well_order()?;
    with_packing(ring, |packing| {
        let (reducers, division) = (Reducers::default(), Division::new(packing, UNLIMITED, watch));
        let pairs = Pairs::new(ring.order(), generators);
        Run { packing, watch, generators, pairs, reducers, division }.basis()
    })
}

/// The reduced strong basis, from any strong basis with positive leading coefficients.
pub(super) fn reduced(ring: &Ring, mut basis: Vec<Polynomial>, watch: &Watch) -> Result<Vec<Polynomial>> {
    let coefficient = |f: &Polynomial| f.leading_coefficient().as_integer().cloned();
    basis.order_by(|f, g| ring.compare_leads(f, g).then_with(|| coefficient(f).cmp(&coefficient(g))));
    with_packing(ring, |packing| {
        let mut reducers = Reducers::default();
        for f in &basis {
            watch.check()?;
            let packed = PackedPolynomial::import(&Integers, packing, f)?;
            // In a strong basis, the least coefficient at a monomial divides all the others.
            if reducers
                .least(packing, &packed.monomials)
                .is_none_or(|least| least.coefficients[0] > packed.coefficients[0])
            {
                reducers.push(packing, packed);
            }
        }
        interreduce(packing, reducers, watch)
    })
}

fn interreduce(packing: &Packing, mut reducers: Reducers, watch: &Watch) -> Result<Vec<Polynomial>> {
    let (mut division, mut ascending) = (Division::new(packing, UNLIMITED, watch), reducers.minimal.clone());
    ascending.order_by(|&a, &b| packing.compare(&reducers.elements[a].monomials, &reducers.elements[b].monomials));
    for &index in &ascending {
        let packed = &reducers.elements[index];
        division.load(packed, 1);
        reducers.elements[index] = reducers.finish(packing, &mut division, packed.head(packing), watch)?;
    }
    let export = |index: usize| std::mem::take(&mut reducers.elements[index]).export(&Integers, packing);
    Ok(ascending.into_iter().map(export).collect())
}

struct Run<'a> {
    packing: &'a Packing,
    watch: &'a Watch,
    generators: &'a [Polynomial],
    pairs: Pairs<'a>,
    reducers: Reducers,
    division: Division<'a, Integer>,
}

impl Run<'_> {
    fn basis(mut self) -> Result<Vec<Polynomial>> {
        while let Some(pair) = self.pairs.pop() {
            self.watch.check()?;
            self.load(&pair)?;
            let packed =
                self.reducers.finish(self.packing, &mut self.division, PackedPolynomial::default(), self.watch)?;
            if !packed.coefficients.is_empty() {
                self.insert(packed);
            }
        }
        interreduce(self.packing, self.reducers, self.watch)
    }

    /// Starts a division of the pair's polynomial, or of zero if that is not needed.
    fn load(&mut self, pair: &Pair) -> Result<()> {
        let (elements, lcm) = (&self.reducers.elements, self.packing.pack_all([&pair.lcm.monomial[..]].into_iter())?);
        match pair.source {
            Source::Generator(index) => {
                self.division.load(&PackedPolynomial::import(&Integers, self.packing, &self.generators[index])?, 0);
            }
            Source::Cancellation(f, g) => self.division.load_pair(&Integers, &elements[f], &elements[g], &lcm)?,
            Source::Gcd(f, g) => {
                self.division.rest.clear();
                let (a, b) = (&elements[f].coefficients[0], &elements[g].coefficients[0]);
                // A smaller coefficient at this monomial has gcd-polynomials of its own with both.
                if self.reducers.least(self.packing, &lcm).is_none_or(|least| least.coefficients[0] >= *a.min(b)) {
                    let (gcd, s, t) = a.extended_gcd(b);
                    *self.division.rest.entry(&lcm) = gcd;
                    self.division.add_tail(&Integers, &elements[f], &lcm, &s)?;
                    self.division.add_tail(&Integers, &elements[g], &lcm, &t)?;
                }
            }
        }
        Ok(())
    }

    fn insert(&mut self, mut packed: PackedPolynomial<Integer>) {
        if packed.coefficients[0].is_negative() {
            packed.coefficients.iter_mut().for_each(|c| *c = -&*c);
        }
        let lead = Term {
            coefficient: packed.coefficients[0].clone(),
            monomial: self.packing.unpack(&packed.monomials).collect(),
            row: self.packing.row(&packed.monomials),
        };
        self.pairs.update(&self.reducers.minimal, lead);
        self.reducers.push(self.packing, packed);
        let (elements, left) = (self.reducers.minimal.len(), self.pairs.len());
        self.watch.report(format!(" {elements} elements, {left} pairs left"));
    }
}
