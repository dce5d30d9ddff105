//! The F4 loop. Each *step* takes the pairs of least sugar, reduces them as one matrix, and adds what is left of them
//! to the basis. A last matrix reduces the tails of those that the [`Goal`] keeps.

use std::sync::Arc;

use super::coefficients::{Coefficients, Finite};
use super::echelon::Echelon;
use super::layout::Layout;
use super::matrix::SCRATCH;
use super::remainders::{free_entries, plain_matrix};
use super::sampling::{Sampling, singles_pay};
use super::store::{Shape, Store, Tails, input_tails};
use super::symbolic::Builder;
use super::trace::{Step, Trace};
use super::workspace::Strip;
use crate::compact::{Reorder, TryVec};
use crate::field::{Abreast, Bits, Octet, PrimeField, Signed};
use crate::groebner::goal::{Fate, Goal, Stage};
use crate::groebner::homogeneous::Guide;
use crate::groebner::leads::Leads;
use crate::groebner::lift::{Image, Modular};
use crate::groebner::pairs::{Pair, Pairs, Source};
use crate::groebner::sugar::Degrees;
use crate::poly::{Packing, Part, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

/// The members of a support share their column indices, and fill panels together, so each is cheaper as a reducer than
/// its length says. Not every multiple finds company, so the cost is divided by less than their number: by this power.
const SHARING_EXPONENT: f64 = 0.6;
/// No more members than this count, lest a huge family be preferred to far shorter reducers.
const MOST_SHARERS: usize = 32;
/// Costs are whole numbers, in this many parts of an entry.
const COST_PARTS: f64 = 16.0;

/// A basis to compute over some finite field.
pub(in crate::groebner) struct Problem<'a> {
    /// The ring of the result. Only its variables and their order matter.
    pub ring: &'a Ring,
    /// With coefficients in that field or in ZZ. With a guide they belong to its ring, which has one more variable.
    pub generators: &'a [Polynomial],
    pub guide: Option<&'a Guide>,
    /// Elements that lead with any of the first so many variables are left out of the result.
    pub eliminated: usize,
    pub goal: Goal,
}

impl Modular for Problem<'_> {
    type Trace = Trace;

    fn inputs(&self) -> &[Polynomial] {
        self.generators
    }

    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        if field.prime() == 2 { self.over(&Bits, watch) } else { self.over(&Signed::new(field, watch), watch) }
    }

    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Trace)> {
        self.run(&Signed::new(field, watch), true, watch).map(|trace| (trace.basis.clone(), trace))
    }

    fn replay(&self, trace: &Trace, field: PrimeField, watch: &Watch) -> Result<Option<Image>> {
        let field = &Signed::new(field, watch);
        Ok(trace.replay(field, input_tails(field, self.generators), watch)?.map(|tails| field.image(tails)))
    }

    fn goes_abreast(&self, trace: &Trace) -> bool {
        trace.effort().suits_abreast()
    }

    fn replay_abreast(&self, trace: &Trace, fields: &Abreast, watch: &Watch) -> Result<Option<Vec<Vec<Octet>>>> {
        trace.replay(fields, input_tails(fields, self.generators), watch)
    }
}

impl Finite for Problem<'_> {
    fn over<F: Coefficients>(&self, field: &F, watch: &Watch) -> Result<Vec<Polynomial>> {
        Ok(self.run(field, false, watch)?.basis)
    }
}

impl<'a> Problem<'a> {
    pub fn basis(ring: &'a Ring, generators: &'a [Polynomial]) -> Self {
        Self { ring, generators, guide: None, eliminated: 0, goal: Goal::Basis }
    }

    fn run<F: Coefficients>(&self, field: &F, learns: bool, watch: &Watch) -> Result<Trace> {
        let ring = self.guide.map_or(self.ring, |guide| &guide.ring);
        let degrees = Degrees::of(ring);
        with_packing(ring, |packing| {
            let mut run = Run {
                field,
                packing,
                watch,
                goal: self.goal,
                degrees: &degrees,
                is_graded: ring.order().grading().is_some() && degrees.rows.is_none_or(|rows| rows.is_level()),
                singles_pay: true,
                store: Store::new(packing, self.generators)?,
                tails: input_tails(field, self.generators),
                leads: Leads::default(),
                pairs: Pairs::new(packing, &degrees, self.goal, self.generators)?,
                results: Vec::new(),
            };
            // The indices of a matrix that is not kept are `room` for the next.
            let (mut steps, mut gap, mut room) = (Vec::new(), None, Vec::new());
            while let selected = run.pairs.pop_turn()
                && !selected.is_empty()
                && !self.goal.is_met_by(run.results.len())
            {
                let rank = match self.guide {
                    Some(guide) => guide.missing(&mut gap, packing, &run.leads, selected[0].sugar, watch)?,
                    None => usize::MAX,
                };
                if rank > 0 {
                    let step = run.step(selected, rank, std::mem::take(&mut room))?;
                    if learns && !step.fruitful.is_empty() { steps.push(step) } else { room = step.matrix.indices }
                }
            }
            drop(room);
            run.finish(self, steps)
        })
    }
}

fn reducer_cost(length: usize, sharers: usize) -> u64 {
    (COST_PARTS * length as f64 / (sharers.min(MOST_SHARERS) as f64).powf(SHARING_EXPONENT)) as u64
}

struct Run<'a, F: Coefficients> {
    field: &'a F,
    packing: &'a Packing,
    watch: &'a Watch,
    goal: Goal,
    degrees: &'a Degrees<'a>,
    /// In a graded order pairs go by their true degree, and otherwise by sugar.
    is_graded: bool,
    /// Whether most rows of the last matrix were new.
    singles_pay: bool,
    store: Store,
    tails: Tails<F::Element>,
    leads: Leads,
    pairs: Pairs<'a>,
    /// The elements that the goal keeps.
    results: Vec<usize>,
}

impl<F: Coefficients> Run<'_, F> {
    /// Reduces some pairs, which give at most `rank` new elements, and adds those to the basis.
    fn step(&mut self, mut selected: Vec<Pair>, rank: usize, room: Vec<u32>) -> Result<Step> {
        let Pair { sugar: degree, stage, .. } = selected[0];
        let (matrix, monomials) = self.rows_of(&mut selected, room).finish(self.watch)?;
        let (rows, left) = (matrix.row_count(), self.pairs.len());
        let (height, width) = (matrix.free.start - SCRATCH, matrix.free.end - SCRATCH - rows);
        self.watch.report(format!("degree {degree}, {left} pairs left, matrix {height} × {width}"));

        let (packing, degrees, words) = (self.packing, self.degrees, self.packing.words());
        let monomial = |column: u32| &monomials[(column as usize - matrix.free.start) * words..][..words];
        let part = |column: u32| degrees.part(packing, monomial(column));
        // Random combinations would leave random syzygies in the cofactors, so there rows are taken singly.
        let drops_syzygies = self.goal.fate(stage, Part::Ledger) == Fate::Dropped;
        let mut leading = matrix.free.clone();
        if drops_syzygies {
            leading.end = leading.clone().find(|&column| part(column as u32) == Part::Ledger).unwrap_or(leading.end);
        }
        let is_exact = drops_syzygies || self.watch.certifies();
        let mut sampling = Sampling::new(self.field, rows, rank.min(leading.len()), self.singles_pay, is_exact);
        let echelon = Echelon::new(&matrix, &self.tails, self.field, self.watch);
        let bands = echelon.with_pivots_before(leading.end).span(&mut sampling)?;
        let mut fruitful = sampling.fruitful;
        self.singles_pay = singles_pay(fruitful.len(), rows);

        let layout = Layout::new(self.field.bits(), &bands, matrix.free.clone());
        if stage == Stage::Dividends
            && layout.supports.iter().flatten().any(|&column| part(column) == Part::Body)
            && let Some(sugar) = self.pairs.next_growth()
        {
            selected.into_iter().for_each(|dividend| self.pairs.postpone(dividend, sugar));
            fruitful.clear();
            return Ok(Step { matrix, fruitful, layout });
        }
        self.tails.extend(layout.tails(&bands).expect("the layout was made for these rows"));
        drop((bands, selected));
        let new = (self.leads.len()..).zip(&layout.rows);
        let kept = new.filter(|(_, (pivot, _))| self.goal.fate(stage, part(*pivot)) == Fate::Result);
        self.results.extend(kept.map(|(element, _)| element));
        self.insert(&layout, if self.is_graded { 0 } else { degree }, monomial)?;
        self.forget_unused();
        Ok(Step { matrix, fruitful, layout })
    }

    /// Of the elements whose multiples an lcm leads, the shortest gives its reducer.
    fn rows_of(&self, selected: &mut [Pair], room: Vec<u32>) -> Builder<'_> {
        let mut builder = Builder::new(self.packing, &self.store, &self.leads, room);
        selected.order_by(|a, b| self.packing.compare(&a.lcm, &b.lcm));
        let mut elements = Vec::new();
        for alike in selected.chunk_by(|a, b| a.lcm == b.lcm) {
            elements.clear();
            for pair in alike {
                match pair.source {
                    Source::Generator(index) => builder.add_plain_row(index as usize),
                    Source::Elements(first, second) => elements.extend([first as usize, second as usize]),
                }
            }
            elements.sort_unstable_by_key(|&element| (self.tails[self.store.inputs + element].len(), element));
            elements.dedup();
            if !elements.is_empty() {
                builder.add_multiples(&alike[0].lcm, &elements);
            }
        }
        builder.gather_rows();
        builder
    }

    /// Leads arrive in descending order, so none is divisible by an earlier one.
    fn insert<'m>(&mut self, layout: &Layout, sugar: u64, monomial: impl Fn(u32) -> &'m [u64]) -> Result<()> {
        let first = self.store.supports.len();
        let mut members = vec![0usize; layout.supports.len()];
        layout.rows.iter().for_each(|&(_, support)| members[support] += 1);
        for columns in &layout.supports {
            self.store.supports.push(columns.iter().flat_map(|&column| monomial(column)).copied().collect());
        }
        for &(pivot, support) in &layout.rows {
            self.watch.check()?;
            let columns = &layout.supports[support];
            let start = columns.partition_point(|&column| column < pivot) as u32;
            self.store.shapes.push(Shape { support: (first + support) as u32, start, is_shared: members[support] > 1 });
            self.pairs.update(&self.leads, monomial(pivot), sugar)?;
            debug_assert!(self.leads.divisor(self.packing, monomial(pivot)).is_none());
            self.leads.push(self.packing, monomial(pivot), reducer_cost(columns.len(), members[support]));
        }
        debug_assert_eq!([self.tails.len(), self.store.shapes.len()], [self.store.inputs + self.leads.len(); 2]);
        Ok(())
    }

    /// Frees the elements that neither reduce nor belong to a waiting pair.
    fn forget_unused(&mut self) {
        let mut is_used = vec![false; self.leads.len()];
        self.leads.minimal().chain(self.results.iter().copied()).for_each(|element| is_used[element] = true);
        for pair in self.pairs.waiting() {
            if let Source::Elements(first, second) = pair.source {
                (is_used[first as usize], is_used[second as usize]) = (true, true);
            }
        }
        let mut has_members = vec![false; self.store.supports.len()];
        let is_kept = std::iter::repeat_n(true, self.store.inputs).chain(is_used);
        for ((tail, shape), is_kept) in self.tails.iter_mut().zip(&self.store.shapes).zip(is_kept) {
            if is_kept { has_members[shape.support as usize] = true } else { *tail = Vec::new() }
        }
        for (support, has_members) in self.store.supports.iter_mut().zip(has_members) {
            if !has_members {
                *support = Vec::new();
            }
        }
    }

    /// Reduces the tails of the results.
    fn finish(mut self, problem: &Problem, mut steps: Vec<Step>) -> Result<Trace> {
        let ring = problem.ring;
        let mut packing = self.packing;
        if problem.guide.is_some() {
            packing = ring.packings().nth(packing.width()).expect("all rings have the same widths");
            self.dehomogenize(packing)?;
        }
        let mut elements = std::mem::take(&mut self.results);
        if self.goal == Goal::Basis {
            elements = self.leads.minimal_ascending(packing);
        } else {
            // The steps after the last result only showed that nothing is missing.
            let mut made = 0;
            steps.retain(|step| {
                made += step.layout.rows.len();
                elements.last().is_some_and(|&last| made - step.layout.rows.len() <= last)
            });
        }
        let reducers =
            if self.goal.reduces_tails(self.degrees, problem.generators) { &self.leads } else { &Leads::default() };
        elements.retain(|&element| packing.unpack(self.leads.get(element)).take(problem.eliminated).all(|e| e == 0));
        let polynomials = elements.iter().map(|element| self.store.inputs + element);
        let (last, mut table) = plain_matrix(packing, &self.store, reducers, polynomials, self.watch)?;

        // The results share one table of monomials: those of the free columns, and then the leads.
        elements.iter().for_each(|&element| table.extend(packing.unpack(self.leads.get(element))));
        let table = Arc::new(table);
        let element = |index: usize, strip: &Strip<_>, row: usize| {
            let lead = ((last.free.len() + index) as u32, self.field.one());
            let entries = std::iter::once(lead).chain(free_entries(&last, strip, row));
            self.field.polynomial(ring.variables(), &table, entries)
        };
        let basis = Echelon::new(&last, &self.tails, self.field, self.watch).remainders(element)?;
        Ok(Trace { steps, last, basis })
    }

    /// Sets the last variable to 1, which keeps the terms of each form in order.
    fn dehomogenize(&mut self, packing: &Packing) -> Result<()> {
        let convert = |monomials: &[u64]| {
            let (mut converted, mut exponents) = (Vec::new(), Vec::new());
            for monomial in monomials.chunks(self.packing.words()) {
                exponents.clear();
                exponents.extend(self.packing.unpack(monomial));
                packing.pack(&exponents[..packing.variables()], &mut converted)?;
            }
            Ok(converted)
        };
        self.store.supports = self.store.supports.iter().map(|support| convert(support)).try_vec()?;
        let mut leads = Leads::default();
        for element in 0..self.leads.len() {
            let lead = convert(self.leads.get(element))?;
            let cost = self.tails[self.store.inputs + element].len() as u64;
            if leads.divisor(packing, &lead).is_some() {
                leads.push_redundant(&lead)
            } else {
                leads.push(packing, &lead, cost)
            }
        }
        self.leads = leads;
        Ok(())
    }
}
