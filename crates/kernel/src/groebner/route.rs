//! Chooses the algorithm from the field, the order and the shape of the generators.

use super::chain::{Chain, Elimination};
use super::dehomogenize::{at_one, dehomogenize};
use super::f4::{Finite, Problem, is_wide};
use super::fglm::Fglm;
use super::homogeneous::{Guide, homogenize_all};
use super::lift::{Modular, lift};
use super::reduce::UNLIMITED;
use super::sugar::{sugar_degrees, weighted_degree};
use super::{buchberger, certify, integers};
use crate::compact::{Reorder, TryVec};
use crate::field::Domain;
use crate::number::Integer;
use crate::poly::{Block, MonomialOrder, Polynomial, Ring, Staircase};
use crate::{Error, Result, Watch, bytes};

/// The work granted to exact Buchberger before the modular algorithms take over: a few milliseconds over QQ,
/// where it also makes the answer a proof, and less over ZZ/p, where F4 has no start-up cost.
const RATIONAL_BUDGET: u64 = 150_000;
const PRIME_BUDGET: u64 = 10_000;
/// In an extension field it wins on nearly triangular systems.
const EXTENSION_BUDGET: u64 = 100_000;
/// It gets this much more for each word of input, since input that is nearly a basis is quickest finished directly.
const BUDGET_PER_WORD: u64 = 8;
/// Beyond this degree F4 meets long chains of tiny matrices.
pub(super) const SPARSE_DEGREE: u64 = 1000;
/// FGLM takes cubic time and quadratic memory in the number of standard monomials.
pub(super) const FGLM_DIMENSION: f64 = 10_000.0;

/// The algorithm that computes a basis. All give the same one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Chosen from the field, the order and the shape of the input.
    #[default]
    Automatic,
    /// Buchberger's algorithm in exact arithmetic.
    Buchberger,
    /// F4 in the ring's own order, over QQ through several primes.
    F4,
    /// F4 in GRevLex and then FGLM, for a zero-dimensional ideal.
    Fglm,
    /// F4 on the homogenised ideal, with each degree ended by the known Hilbert series.
    Hilbert,
}

/// A basis to compute. Elements that lead with any of the first `eliminated` variables may be left out.
pub(super) struct Request<'a> {
    pub ring: &'a Ring,
    pub eliminated: usize,
    pub watch: &'a Watch,
}

impl Request<'_> {
    pub fn basis(&self, generators: &[Polynomial], strategy: Strategy) -> Result<Vec<Polynomial>> {
        let ring = self.ring;
        ring.require_well_order()?;
        if !ring.domain().is_field() {
            return self.over_integers(generators);
        }
        let strategy = if self.has_engine() { strategy } else { Strategy::Buchberger };
        if let Some(basis) = self.exactly(generators, strategy)? {
            return Ok(basis);
        }
        self.by_engines(generators, strategy)
    }

    /// Buchberger's algorithm, for as long as it is the best.
    fn exactly(&self, generators: &[Polynomial], strategy: Strategy) -> Result<Option<Vec<Polynomial>>> {
        let ring = self.ring;
        if !matches!(strategy, Strategy::Automatic | Strategy::Buchberger) {
            return Ok(None);
        }
        let is_final =
            suits_buchberger(ring, generators) || strategy == Strategy::Buchberger && goes_by_degree(ring, generators);
        let budget = if is_final { UNLIMITED } else { self.budget(generators) };
        buchberger::basis_within(ring, generators, budget, self.watch)
    }

    fn by_engines(&self, generators: &[Polynomial], strategy: Strategy) -> Result<Vec<Polynomial>> {
        let Self { ring, watch, .. } = *self;
        let nonzero = generators.iter().filter(|f| !f.is_zero());
        let generators: Vec<Polynomial> = match ring.domain() {
            Domain::Rationals => nonzero.map(|f| ring.primitive(f)).try_vec()?,
            _ => nonzero.cloned().collect(),
        };
        let basis = match strategy {
            Strategy::F4 => self.directly(&generators)?,
            Strategy::Automatic if goes_by_degree(ring, &generators) => self.directly(&generators)?,
            _ => self.through_grevlex(&generators, strategy)?,
        };
        // Only a failed proof leaves nothing, which takes several unlucky primes in a row.
        basis.map_or_else(|| buchberger::basis(ring, &generators, watch), Ok)
    }

    /// In an order that is not graded, a direct run swells, so a GRevLex basis is homogenised first.
    fn over_integers(&self, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
        let Self { ring, watch, .. } = *self;
        let is_monic = |f: &Polynomial| f.leading_coefficient().as_integer().is_some_and(|c| c.abs().is_one());
        if goes_by_degree(ring, generators) || ring.has_coprime_leads(generators) && generators.iter().all(is_monic) {
            return integers::strong_basis(ring, generators, watch);
        }
        let (source, moved) = self.in_grevlex(generators)?;
        let graded = integers::strong_basis(&source, &moved, watch)?;
        let (homogeneous, forms) = homogenize_all(ring, &sugar_degrees(ring), &graded)?;
        let forms = integers::strong_basis(&homogeneous, &forms, watch)?;
        integers::reduced(ring, at_one(ring, &forms), watch)
    }

    fn in_grevlex(&self, generators: &[Polynomial]) -> Result<(Ring, Vec<Polynomial>)> {
        let source = grevlex_of(self.ring)?;
        let moved = generators.iter().map(|f| source.reorder(f)).collect();
        Ok((source, moved))
    }

    pub fn budget(&self, generators: &[Polynomial]) -> u64 {
        let words =
            |f: &Polynomial| f.len() as u64 * (1 + f.leading_coefficient().as_integer().map_or(0, Integer::bits) / 64);
        let base = match self.ring.domain() {
            Domain::Rationals => RATIONAL_BUDGET,
            Domain::Extension(extension) if extension.words().is_none() => EXTENSION_BUDGET,
            _ => PRIME_BUDGET,
        };
        base + BUDGET_PER_WORD * generators.iter().map(words).sum::<u64>()
    }

    pub fn needs_proof(&self) -> bool {
        self.watch.certifies() && *self.ring.domain() == Domain::Rationals
    }

    /// Whether F4 runs over the field, or over its primes.
    pub fn has_engine(&self) -> bool {
        matches!(self.ring.domain(), Domain::Rationals | Domain::Prime(_)) || is_wide(self.ring.domain())
    }

    pub fn over_any_field(&self, problem: &(impl Modular + Finite)) -> Result<Vec<Polynomial>> {
        problem.over_wide(self.ring.domain(), self.watch).unwrap_or_else(|| self.over_our_field(problem))
    }

    /// For QQ or a small prime field.
    pub fn over_our_field(&self, problem: &impl Modular) -> Result<Vec<Polynomial>> {
        match self.ring.domain() {
            Domain::Prime(field) => problem.solve(*field, self.watch),
            _ => lift(problem, self.watch),
        }
    }

    fn directly(&self, generators: &[Polynomial]) -> Result<Option<Vec<Polynomial>>> {
        if self.needs_proof() {
            return certify::proved_basis(self.ring, generators, self.watch);
        }
        self.over_any_field(&Problem { eliminated: self.eliminated, ..Problem::basis(self.ring, generators) }).map(Some)
    }

    fn through_grevlex(&self, generators: &[Polynomial], strategy: Strategy) -> Result<Option<Vec<Polynomial>>> {
        let Self { ring, watch, .. } = *self;
        let degrees = &sugar_degrees(ring);
        let (source, moved) = self.in_grevlex(generators)?;
        let first = if strategy == Strategy::Buchberger { strategy } else { Strategy::Automatic };
        let graded = Request { ring: &source, eliminated: 0, watch };
        let is_lifted = *ring.domain() == Domain::Rationals && !self.needs_proof();
        let basis = match graded.exactly(&moved, first)? {
            Some(basis) => basis,
            None if is_lifted && self.eliminated > 0 && strategy == Strategy::Automatic => {
                let chain = Chain::new(ring, generators, self.eliminated)?;
                return lift(&Elimination { chain, generators: &moved }, watch).map(Some);
            }
            None => graded.by_engines(&moved, first)?,
        };
        let staircase = Staircase::of_leads(&source, &basis, watch)?;
        if strategy == Strategy::Fglm && !staircase.is_finite() {
            return Err(Error::invalid("FGLM needs an ideal with finitely many solutions"));
        }
        if keeps_leads(ring, &basis) {
            let mut basis: Vec<Polynomial> = basis.iter().map(|f| ring.reorder(f)).collect();
            basis.order_by(|f, g| ring.compare_leads(f, g));
            return Ok(Some(basis));
        }
        if strategy == Strategy::Buchberger {
            let (homogeneous, forms) = homogenize_all(ring, degrees, &basis)?;
            return dehomogenize(ring, &buchberger::basis(&homogeneous, &forms, watch)?, watch).map(Some);
        }
        let eliminated = if self.needs_proof() { 0 } else { self.eliminated };
        let dimension = staircase.is_finite().then(|| staircase.degree(watch)).transpose()?.map(|count| count.to_f64());
        let suits_fglm =
            |&count: &f64| strategy == Strategy::Fglm || strategy == Strategy::Automatic && count <= FGLM_DIMENSION;
        let converted = if let Some(dimension) = dimension.filter(suits_fglm) {
            watch.afford(dimension.powi(2) * bytes::SCALAR, "the matrices of FGLM")?;
            self.over_any_field(&Fglm::new(&source, &basis, staircase.standard_monomials(watch)?, ring, eliminated))?
        } else {
            let (guide, forms) = Guide::new(ring, degrees, &basis, watch)?;
            self.over_any_field(&Problem { guide: Some(&guide), eliminated, ..Problem::basis(ring, &forms) })?
        };
        Ok((!self.needs_proof() || certify::is_same_ideal(&source, &basis, ring, &converted, watch)?)
            .then_some(converted))
    }
}

/// Binomials and high degrees make matrices that are nearly empty, and coprime leads leave no pairs at all.
pub(crate) fn suits_buchberger(ring: &Ring, generators: &[Polynomial]) -> bool {
    generators.iter().all(|f| f.len() <= 2)
        || generators.iter().any(|f| f.total_degree() > SPARSE_DEGREE)
        || ring.has_coprime_leads(generators)
}

/// Whether reduction never raises the degree. Otherwise a direct run can swell without bound.
pub(super) fn goes_by_degree(ring: &Ring, generators: &[Polynomial]) -> bool {
    let degrees = sugar_degrees(ring);
    let is_form = |f: &Polynomial| {
        f.monomials().all(|m| weighted_degree(m, &degrees) == weighted_degree(f.monomial(0), &degrees))
    };
    ring.order().grading().is_some() || generators.iter().all(is_form)
}

pub(super) fn grevlex_of(ring: &Ring) -> Result<Ring> {
    let grevlex = Block::GRevLex(sugar_degrees(ring).iter().map(|&degree| degree as i64).collect());
    Ok(ring.with_order(MonomialOrder::new(ring.variables(), vec![grevlex])?))
}

/// A basis whose leads stay the same in the order of `ring` is a basis there too.
pub(super) fn keeps_leads(ring: &Ring, basis: &[Polynomial]) -> bool {
    basis.iter().all(|f| f.monomials().all(|term| ring.order().compare(term, f.monomial(0)).is_le()))
}
