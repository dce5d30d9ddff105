//! Buchberger's algorithm in exact arithmetic, over any field. Its answers are proofs, it is the quickest way for
//! small or very sparse input, and the tests take it as the reference.

use super::goal::{Fate, Goal, Stage};
use super::pairs::{Pair, Pairs, Source};
use super::reduce::{Division, Divisors, PackedPolynomial, UNLIMITED, with_arithmetic};
use super::sugar::Degrees;
use crate::field::Arithmetic;
use crate::poly::{Packing, Part, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

const ELEMENTS_PER_REPORT: usize = 16;

/// The reduced basis, or `None` if it takes more than about `budget` products of machine words.
pub(super) fn basis_within(
    ring: &Ring,
    generators: &[Polynomial],
    budget: u64,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    reach_within(ring, generators, Goal::Basis, budget, watch)
}

/// The same for any goal.
pub(super) fn reach_within(
    ring: &Ring,
    generators: &[Polynomial],
    goal: Goal,
    budget: u64,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    run(ring, generators, &Limits { goal, budget, degrees: Degrees::of(ring), sugar: u64::MAX }, watch)
}

/// The elements of at most this degree, for generators over a field that are homogeneous in the ring's positive grading.
pub(crate) fn basis_up_to(
    ring: &Ring,
    generators: &[Polynomial],
    degree: u64,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    ring.require_well_order()?;
    let degrees =
        Degrees { variables: ring.degrees().iter().map(|degree| degree.unsigned_abs()).collect(), rows: None };
    let limits = Limits { goal: Goal::Basis, budget: UNLIMITED, degrees, sugar: degree };
    Ok(run(ring, generators, &limits, watch)?.expect("the budget is unlimited"))
}

pub(super) fn basis(ring: &Ring, generators: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
    Ok(basis_within(ring, generators, UNLIMITED, watch)?.expect("the budget is unlimited"))
}

struct Limits<'a> {
    goal: Goal,
    budget: u64,
    degrees: Degrees<'a>,
    /// The highest sugar of a pair that is taken.
    sugar: u64,
}

fn run(ring: &Ring, generators: &[Polynomial], limits: &Limits, watch: &Watch) -> Result<Option<Vec<Polynomial>>> {
    with_packing(ring, |packing| {
        with_arithmetic!(ring.domain(), |arithmetic| {
            Run::new(ring, packing, arithmetic, limits.budget, watch).reach(generators, limits)
        })
    })
}

struct Run<'a, A: Arithmetic> {
    ring: &'a Ring,
    packing: &'a Packing,
    watch: &'a Watch,
    divisors: Divisors<A>,
    division: Division<'a, A::Element>,
}

impl<'a, A: Arithmetic> Run<'a, A> {
    fn new(ring: &'a Ring, packing: &'a Packing, arithmetic: A, budget: u64, watch: &'a Watch) -> Self {
        Self {
            ring,
            packing,
            watch,
            divisors: Divisors::new(arithmetic),
            division: Division::new(packing, budget, watch),
        }
    }

    fn reach(mut self, generators: &[Polynomial], limits: &Limits) -> Result<Option<Vec<Polynomial>>> {
        let (Limits { goal, degrees, .. }, packing) = (limits, self.packing);
        let (mut pairs, mut results) = (Pairs::new(packing, degrees, *goal, generators)?, Vec::new());
        let is_graded = degrees.rows.is_none() && self.ring.order().grading().is_some();
        while let Some(pair) = pairs.pop().filter(|pair| pair.sugar <= limits.sugar && !goal.is_met_by(results.len())) {
            self.watch.check()?;
            let Some(mut packed) = self.remainder(&pair, generators)? else { return Ok(None) };
            let terms = || packed.monomials.chunks(packing.words());
            let Some(lead) = terms().next() else { continue };
            let has_body = || terms().nth(1).is_some_and(|term| degrees.part(packing, term) == Part::Body);
            if pair.stage == Stage::Dividends
                && has_body()
                && let Some(sugar) = pairs.next_growth()
            {
                pairs.postpone(pair, sugar);
                continue;
            }
            let count = self.divisors.elements.len();
            match goal.fate(pair.stage, degrees.part(packing, lead)) {
                Fate::Dropped => continue,
                Fate::Reducer => {}
                Fate::Result => results.push(count),
            }
            // In a graded order no term is heavier than the lead.
            let heavy = terms().take(if is_graded { 1 } else { usize::MAX });
            let sugar = heavy.map(|term| degrees.packed(packing, term)).fold(pair.sugar, u64::max);
            pairs.update(&self.divisors.leads, lead, sugar)?;
            self.division.spend(self.divisors.leads.minimal_in(packing.row(lead)).len() / 2 + pairs.len() / 2);
            if (count + 1).is_multiple_of(ELEMENTS_PER_REPORT) {
                self.watch.report(format!("degree {}, {count} elements, {} pairs left", pair.sugar, pairs.len()));
            }
            self.divisors.arithmetic.normalize(&mut packed.coefficients)?;
            self.divisors.push(packing, packed);
        }
        drop(pairs);
        if *goal == Goal::Basis {
            results = self.divisors.leads.minimal_ascending(packing);
        }
        if goal.reduces_tails(degrees, generators) && self.reduce_tails(&results)?.is_none() {
            return Ok(None);
        }
        let Divisors { arithmetic, mut elements, leads } = self.divisors;
        drop(leads);
        let export = |&element: &usize| std::mem::take(&mut elements[element]).export(&arithmetic, packing);
        self.ring.domain().checked(Some(results.iter().map(export).collect()))
    }

    fn remainder(&mut self, pair: &Pair, generators: &[Polynomial]) -> Result<Option<PackedPolynomial<A::Element>>> {
        let Divisors { arithmetic, elements, .. } = &self.divisors;
        match pair.source {
            Source::Generator(index) => {
                let integral = self.ring.clear_denominators(&generators[index as usize]).1;
                self.division.load(&PackedPolynomial::import(arithmetic, self.packing, &integral)?, 0);
            }
            Source::Elements(f, g) => {
                self.division.load_pair(arithmetic, &elements[f as usize], &elements[g as usize], &pair.lcm)?
            }
        }
        self.division.finish(&self.divisors, PackedPolynomial::default(), None)
    }

    /// `None` if the budget ran out.
    fn reduce_tails(&mut self, elements: &[usize]) -> Result<Option<()>> {
        let words = self.packing.words();
        for &element in elements {
            let packed = &self.divisors.elements[element];
            if packed.monomials[words..]
                .chunks(words)
                .all(|term| self.divisors.leads.divisor(self.packing, term).is_none())
            {
                continue;
            }
            self.division.load(packed, 1);
            let lead = packed.head(self.packing);
            let Some(mut reduced) = self.division.finish(&self.divisors, lead, None)? else { return Ok(None) };
            self.divisors.arithmetic.normalize(&mut reduced.coefficients)?;
            self.divisors.elements[element] = reduced;
        }
        Ok(Some(()))
    }
}
