//! The whole way to a basis in any order, modulo a prime: F4 in GRevLex, and then a change of order. It is learnt once,
//! and replayed for any generators with the same monomials, so nothing on the way need be lifted or interpolated.

use rustc_hash::FxHashMap;

use super::f4::{Coefficients, Effort, Problem, Tails, Trace, input_tails, monic_tails};
use super::fglm::Fglm;
use super::homogeneous::Guide;
use super::lift::{Image, Modular};
use super::route::{FGLM_DIMENSION, goes_by_degree, grevlex_of, keeps_leads};
use super::sugar::sugar_degrees;
use crate::field::{Abreast, Arithmetic, Domain, PrimeField, Scalar, Signed};
use crate::number::Integer;
use crate::poly::{Polynomial, Ring, Staircase};
use crate::{Result, Watch, bytes};

/// Its generators are never zero, and are in the order of the `source`.
pub(crate) struct Chain {
    /// Only its variables and their order matter.
    pub source: Ring,
    target: Ring,
    /// Elements that lead with any of the first so many variables are left out of the result.
    eliminated: usize,
}

pub(crate) struct ChainTrace {
    first: Trace,
    change: Option<Change<Trace>>,
    /// The result for the generators that taught it.
    pub shape: Vec<Polynomial>,
    pub effort: Effort,
}

type Homogenized = (Guide, Vec<Polynomial>);
type Replayed<F> = Result<Option<Tails<<F as Arithmetic>::Element>>>;

/// With what a guided run starts, or what it has learnt.
enum Change<Run> {
    Fglm(Box<Fglm>),
    /// For each homogenised element, where each of its terms stood in the GRevLex basis.
    Guided(Run, Vec<Vec<usize>>),
}

impl Chain {
    pub fn new(ring: &Ring, generators: &[Polynomial], eliminated: usize) -> Result<Self> {
        let target = ring.with_domain(Domain::Rationals);
        let source = if goes_by_degree(ring, generators) { target.clone() } else { grevlex_of(&target)? };
        Ok(Self { source, target, eliminated })
    }

    pub fn solve(&self, generators: &[Polynomial], field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let basis = self.first(generators).solve(field, watch)?;
        match self.change(&basis, watch)? {
            None => Ok(basis),
            Some(Change::Fglm(change)) => change.solve(field, watch),
            Some(Change::Guided((guide, forms), _)) => self.guided(&guide, &forms).solve(field, watch),
        }
    }

    pub fn learn(&self, generators: &[Polynomial], field: PrimeField, watch: &Watch) -> Result<ChainTrace> {
        let (basis, first) = self.first(generators).learn(field, watch)?;
        let (shape, change) = match self.change(&basis, watch)? {
            None => (basis, None),
            Some(Change::Fglm(change)) => (change.solve(field, watch)?, Some(Change::Fglm(change))),
            Some(Change::Guided((guide, forms), sources)) => {
                let (shape, trace) = self.guided(&guide, &forms).learn(field, watch)?;
                (shape, Some(Change::Guided(trace, sources)))
            }
        };
        let effort = first.effort().and(match &change {
            None => Effort::default(),
            Some(Change::Fglm(change)) => change.effort(),
            Some(Change::Guided(trace, _)) => trace.effort(),
        });
        Ok(ChainTrace { first, change, shape, effort })
    }

    fn first<'a>(&'a self, generators: &'a [Polynomial]) -> Problem<'a> {
        let eliminated = if self.source == self.target { self.eliminated } else { 0 };
        Problem { eliminated, ..Problem::basis(&self.source, generators) }
    }

    fn guided<'a>(&'a self, guide: &'a Guide, forms: &'a [Polynomial]) -> Problem<'a> {
        Problem { guide: Some(guide), eliminated: self.eliminated, ..Problem::basis(&self.target, forms) }
    }

    fn change(&self, basis: &[Polynomial], watch: &Watch) -> Result<Option<Change<Homogenized>>> {
        let Self { source, target, eliminated } = self;
        if source == target {
            return Ok(None);
        }
        let staircase = Staircase::of_leads(source, basis, watch)?;
        let dimension = if staircase.is_finite() { staircase.degree(watch)?.to_f64() } else { f64::INFINITY };
        if dimension <= FGLM_DIMENSION && !keeps_leads(target, basis) {
            watch.afford(dimension.powi(2) * bytes::SCALAR, "the matrices of FGLM")?;
            let change = Fglm::new(source, basis, staircase.standard_monomials(watch)?, target, *eliminated);
            return Ok(Some(Change::Fglm(change.into())));
        }
        let (guide, forms) = Guide::new(target, &sugar_degrees(target), basis, watch)?;
        let sources = |(f, form): (&Polynomial, &Polynomial)| {
            let places: FxHashMap<&[u32], usize> = f.monomials().zip(0..).collect();
            form.monomials().map(|monomial| places[&monomial[..target.variables()]]).collect()
        };
        let sources = basis.iter().zip(&forms).map(sources).collect();
        Ok(Some(Change::Guided((guide, forms), sources)))
    }
}

impl ChainTrace {
    /// From the coefficients of the generators, those after the leading 1 of each element of the result; `None` if they
    /// do not follow the trace.
    pub fn replay<F: Coefficients>(&self, field: &F, generators: Tails<F::Element>, watch: &Watch) -> Replayed<F> {
        match (self.first.replay(field, generators, watch)?, &self.change) {
            (Some(basis), Some(change)) => self.converted(field, change, &basis, watch),
            (result, _) => Ok(result),
        }
    }

    fn converted<F: Coefficients>(
        &self,
        field: &F,
        change: &Change<Trace>,
        basis: &Tails<F::Element>,
        watch: &Watch,
    ) -> Replayed<F> {
        match change {
            Change::Fglm(change) => change.replay(field, basis, &self.shape, watch),
            Change::Guided(trace, sources) => {
                let form = |(tail, sources): (&Vec<F::Element>, &Vec<usize>)| {
                    sources.iter().map(|&term| if term == 0 { field.one() } else { tail[term - 1].clone() }).collect()
                };
                trace.replay(field, basis.iter().zip(sources).map(form).collect(), watch)
            }
        }
    }
}

/// An elimination over QQ. The GRevLex basis often has far longer numbers than what is left of it, so it is lifted
/// only on the side, and then takes the place of the first trace if it is complete before the result is.
pub(super) struct Elimination<'a> {
    pub chain: Chain,
    pub generators: &'a [Polynomial],
}

impl Modular for Elimination<'_> {
    type Trace = (ChainTrace, Option<Vec<Polynomial>>);

    fn inputs(&self) -> &[Polynomial] {
        self.generators
    }

    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        self.chain.solve(self.generators, field, watch)
    }

    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)> {
        self.chain.learn(self.generators, field, watch).map(|trace| (trace.shape.clone(), (trace, None)))
    }

    fn replay(&self, trace: &Self::Trace, field: PrimeField, watch: &Watch) -> Result<Option<Image>> {
        let field = &Signed::new(field, watch);
        Ok(self.replay_in(field, trace, watch)?.map(|tails| field.image(tails)))
    }

    fn goes_abreast(&self, trace: &Self::Trace) -> bool {
        trace.0.effort.suits_abreast()
    }

    fn replay_abreast(&self, trace: &Self::Trace, fields: &Abreast, watch: &Watch) -> Replayed<Abreast> {
        self.replay_in(fields, trace, watch)
    }

    fn shorten(&self, trace: &mut Self::Trace, stage: Vec<Vec<Integer>>) {
        let element = |(f, vector): (&Polynomial, Vec<Integer>)| {
            Some(f.with_coefficients(vector.into_iter().map(Scalar::Integer).collect())).filter(|g| g.len() == f.len())
        };
        trace.1 = trace.0.first.basis.iter().zip(stage).map(element).collect();
    }
}

impl Elimination<'_> {
    fn replay_in<F: Coefficients>(
        &self,
        field: &F,
        (trace, known): &<Self as Modular>::Trace,
        watch: &Watch,
    ) -> Replayed<F> {
        let basis = match known {
            Some(basis) => monic_tails(field, basis),
            None => trace.first.replay(field, input_tails(field, self.generators), watch)?,
        };
        let (Some(basis), Some(change)) = (&basis, &trace.change) else { return Ok(basis) };
        let result = trace.converted(field, change, basis, watch)?;
        Ok(result.map(|result| if known.is_some() { result } else { [&result[..], basis].concat() }))
    }
}
