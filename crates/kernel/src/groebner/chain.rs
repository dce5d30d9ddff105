//! The whole way to a basis in any order, modulo a prime: F4 in GRevLex, and then a change of order. It is learnt once,
//! and replayed for any generators with the same monomials, so nothing on the way is ever lifted or interpolated.

use rustc_hash::FxHashMap;

use super::f4::{Problem, Tails, Trace};
use super::fglm::Fglm;
use super::homogeneous::Guide;
use super::lift::{Image, Modular, align};
use super::pairs::sugar_degrees;
use super::route::{FGLM_DIMENSION, goes_by_degree, grevlex_of, keeps_leads};
use crate::field::{Domain, PrimeField};
use crate::poly::{Polynomial, Ring, Staircase};
use crate::{Result, Watch, bytes};

pub(crate) struct Chain {
    /// The ring of the generators. Only its variables and their order matter.
    pub source: Ring,
    target: Ring,
    /// Elements that lead with any of the first so many variables are left out of the result.
    eliminated: usize,
}

pub(crate) struct ChainTrace {
    first: Trace,
    change: Option<Change>,
    /// The result for the generators that taught it.
    pub shape: Vec<Polynomial>,
}

enum Change {
    Fglm(Box<Fglm>),
    /// For each homogenised element, where each of its terms stood in the GRevLex basis.
    Guided(Trace, Vec<Vec<usize>>),
}

impl Chain {
    pub fn new(ring: &Ring, generators: &[Polynomial], eliminated: usize) -> Result<Self> {
        let target = ring.with_domain(Domain::Rationals);
        let source = if goes_by_degree(ring, generators) { target.clone() } else { grevlex_of(&target)? };
        Ok(Self { source, target, eliminated })
    }

    /// The generators are not zero, and are in the order of the `source`.
    pub fn learn(&self, generators: &[Polynomial], field: PrimeField, watch: &Watch) -> Result<ChainTrace> {
        let Self { source, target, eliminated } = self;
        if source == target {
            let problem = Problem { ring: target, generators, guide: None, eliminated: *eliminated };
            return problem.learn(field, watch).map(|(shape, first)| ChainTrace { first, change: None, shape });
        }
        let (basis, first) = Problem { ring: source, generators, guide: None, eliminated: 0 }.learn(field, watch)?;
        let (shape, change) = self.learn_change(&basis, field, watch)?;
        Ok(ChainTrace { first, change: Some(change), shape })
    }

    fn learn_change(
        &self,
        basis: &[Polynomial],
        field: PrimeField,
        watch: &Watch,
    ) -> Result<(Vec<Polynomial>, Change)> {
        let Self { source, target, eliminated } = self;
        let staircase = Staircase::of_leads(source, basis, watch)?;
        let dimension = if staircase.is_finite() { staircase.degree(watch)?.to_f64() } else { f64::INFINITY };
        if dimension <= FGLM_DIMENSION && !keeps_leads(target, basis) {
            watch.afford(dimension.powi(2) * bytes::SCALAR, "the matrices of FGLM")?;
            let change = Fglm::new(source, basis, staircase.standard_monomials(watch)?, target, *eliminated);
            return Ok((change.solve(field, watch)?, Change::Fglm(change.into())));
        }
        let (guide, forms) = Guide::new(target, &sugar_degrees(target), basis, watch)?;
        let problem = Problem { ring: target, generators: &forms, guide: Some(&guide), eliminated: *eliminated };
        let (shape, trace) = problem.learn(field, watch)?;
        let sources = |(f, form): (&Polynomial, &Polynomial)| {
            let places: FxHashMap<&[u32], usize> = f.monomials().zip(0..).collect();
            form.monomials().map(|monomial| places[&monomial[..target.variables()]]).collect()
        };
        Ok((shape, Change::Guided(trace, basis.iter().zip(&forms).map(sources).collect())))
    }
}

impl ChainTrace {
    /// The image of the result for generators with these coefficients; `None` if they do not follow the trace.
    pub fn replay(&self, generators: Tails, field: PrimeField, watch: &Watch) -> Result<Option<Image>> {
        let Some(image) = self.first.replay(generators, field, watch)? else { return Ok(None) };
        match &self.change {
            None => Ok(Some(image)),
            Some(Change::Fglm(change)) => {
                let tails = image.iter().map(|tail| tail.iter().map(|&c| field.signed(c)).collect()).collect();
                Ok(align(&self.shape, &change.convert(field, &tails, watch)?, true))
            }
            Some(Change::Guided(trace, sources)) => {
                let form = |(tail, sources): (&Vec<u32>, &Vec<usize>)| {
                    sources.iter().map(|&term| if term == 0 { 1 } else { field.signed(tail[term - 1]) }).collect()
                };
                trace.replay(image.iter().zip(sources).map(form).collect(), field, watch)
            }
        }
    }
}
