//! The S-pairs still to reduce, thinned by the criteria of Gebauer and Möller and ordered by sugar.

use std::cmp::Reverse;

use smallvec::{SmallVec, smallvec};

use super::goal::{Goal, Stage};
use super::leads::Leads;
use super::sugar::Degrees;
use crate::Result;
use crate::poly::{Packed, Packing, Polynomial};

/// Enough for a small basis, whose time would otherwise go into growing its lists.
const FIRST_ROOM: usize = 16;

pub(super) struct Pair {
    pub sugar: u64,
    pub stage: Stage,
    pub lcm: Packed,
    pub source: Source,
}

#[derive(Clone, Copy)]
pub(super) enum Source {
    /// A generator waits its turn like a pair, with its leading monomial for an lcm.
    Generator(u32),
    Elements(u32, u32),
}

impl Pair {
    fn turn(&self) -> (u64, Stage) {
        (self.sugar, self.stage)
    }
}

/// The pairs whose lcms lie in one row.
#[derive(Default)]
struct Queue {
    /// Once sorted, the next is the last.
    pairs: Vec<Pair>,
    is_sorted: bool,
}

pub(super) struct Pairs<'a> {
    packing: &'a Packing,
    degrees: &'a Degrees<'a>,
    goal: Goal,
    /// Whether a pair with coprime leads gives nothing. That fails for vectors, and such a pair does give a syzygy.
    skips_coprime: bool,
    /// By how much each element's sugar exceeds the degree of its lead.
    surplus: Vec<u64>,
    /// The rest of the turn that is being taken pair by pair; the next is the last. New pairs have later turns.
    current: Vec<Pair>,
    queues: SmallVec<[Queue; 1]>,
    /// How many pairs wait in the queues, and how many of them the goal waits for.
    queued: usize,
    needed: usize,
    /// For packed monomials that are soon done with.
    room: Vec<u64>,
}

impl<'a> Pairs<'a> {
    pub fn new(packing: &'a Packing, degrees: &'a Degrees, goal: Goal, generators: &[Polynomial]) -> Result<Self> {
        let (rows, body) = degrees.rows.map_or((1, 1), |rows| (rows.count(), rows.body.len()));
        let mut pairs = Self {
            packing,
            degrees,
            goal,
            skips_coprime: rows == 1 || body == 1 && matches!(goal, Goal::Cofactors { .. }),
            surplus: Vec::with_capacity(FIRST_ROOM),
            current: Vec::new(),
            queues: (0..rows).map(|_| Queue::default()).collect(),
            queued: 0,
            needed: 0,
            room: Vec::with_capacity(FIRST_ROOM),
        };
        // Of generators with one lead, the first is then taken first.
        for (index, f) in generators.iter().enumerate().rev() {
            let Some(sugar) = f.monomials().map(|term| degrees.term(term)).max() else { continue };
            pairs.room.clear();
            packing.pack(f.monomial(0), &mut pairs.room)?;
            let lcm = Packed::from_slice(&pairs.room);
            let stage = goal.stage(Some(index), degrees.part(packing, &lcm));
            pairs.push(Pair { sugar, stage, lcm, source: Source::Generator(index as u32) });
        }
        Ok(pairs)
    }

    fn push(&mut self, pair: Pair) {
        self.queued += 1;
        self.needed += usize::from(self.goal.waits_for(pair.stage));
        let queue = &mut self.queues[self.packing.row(&pair.lcm)];
        queue.pairs.push(pair);
        queue.is_sorted = false;
    }

    pub fn len(&self) -> usize {
        self.current.len() + self.queued
    }

    pub fn waiting(&self) -> impl Iterator<Item = &Pair> {
        self.current.iter().chain(self.queues.iter().flat_map(|queue| &queue.pairs))
    }

    /// Takes a pair of the next turn, that of least lcm.
    pub fn pop(&mut self) -> Option<Pair> {
        if self.current.is_empty() {
            self.begin_turn();
            self.current.sort_by(|a, b| self.packing.compare(&b.lcm, &a.lcm));
        }
        self.current.pop()
    }

    /// Takes all pairs of the next turn: of the least sugar, and among those of the first stage.
    pub fn pop_turn(&mut self) -> Vec<Pair> {
        self.begin_turn();
        std::mem::take(&mut self.current)
    }

    fn begin_turn(&mut self) {
        let Some(turn) = self.next_turn().filter(|_| self.needed > 0) else { return };
        for Queue { pairs, .. } in &mut self.queues {
            let later = pairs.iter().rposition(|pair| pair.turn() != turn).map_or(0, |last| last + 1);
            self.current.extend(pairs.drain(later..));
        }
        self.queued -= self.current.len();
        self.needed -= if self.goal.waits_for(turn.1) { self.current.len() } else { 0 };
    }

    fn next_turn(&mut self) -> Option<(u64, Stage)> {
        for queue in self.queues.iter_mut().filter(|queue| !queue.is_sorted) {
            queue.pairs.sort_by_key(|pair| Reverse(pair.turn()));
            queue.is_sorted = true;
        }
        self.queues.iter().filter_map(|queue| queue.pairs.last()).map(Pair::turn).min()
    }

    /// The next degree in which the basis may grow, and so reduce more of a dividend.
    pub fn next_growth(&self) -> Option<u64> {
        self.waiting().filter(|pair| pair.stage != Stage::Dividends).map(|pair| pair.sugar).min()
    }

    /// Puts a dividend back until that degree is done.
    pub fn postpone(&mut self, dividend: Pair, sugar: u64) {
        self.push(Pair { sugar, ..dividend });
    }

    /// Accounts for an element that is about to join `leads`.
    pub fn update(&mut self, leads: &Leads, lead: &[u64], sugar: u64) -> Result<()> {
        let (packing, new, degree) = (self.packing, leads.len(), self.degrees.packed(self.packing, lead));
        self.surplus.push(sugar.saturating_sub(degree));
        let stage = self.goal.stage(None, self.degrees.part(packing, lead));
        if self.skips_coprime && stage == Stage::Pairs && degree == self.degrees.shift(packing.row(lead)) {
            // A unit reduces everything to zero.
            self.retain(packing.row(lead), true, |_| false);
            return Ok(());
        }
        self.drop_chains(leads, lead, degree);
        let own = SmallVec::<[u32; 16]>::from_iter(packing.unpack(lead));
        let mut exponents = own.clone();
        for partner in leads.partners(packing, lead, &mut self.room) {
            if self.skips_coprime && packing.are_coprime(lead, leads.get(partner)) {
                continue;
            }
            let both = own.iter().zip(packing.unpack(leads.get(partner)));
            exponents.iter_mut().zip(both).for_each(|(exponent, (&a, b))| *exponent = a.max(b));
            self.room.clear();
            packing.pack(&exponents, &mut self.room)?;
            let sugar = self.degrees.term(&exponents).saturating_add(self.surplus[partner].max(self.surplus[new]));
            let source = Source::Elements(partner as u32, new as u32);
            self.push(Pair { sugar, stage, lcm: Packed::from_slice(&self.room), source });
        }
        Ok(())
    }

    /// Thins the pairs of one row, perhaps even those of the current turn.
    #[inline]
    fn retain(&mut self, row: usize, even_current: bool, mut keep: impl FnMut(&Pair) -> bool) {
        if even_current {
            self.current.retain(|pair| self.packing.row(&pair.lcm) != row || keep(pair));
        }
        self.queues[row].pairs.retain(|pair| {
            let is_kept = keep(pair);
            if !is_kept {
                self.queued -= 1;
                self.needed -= usize::from(self.goal.waits_for(pair.stage));
            }
            is_kept
        });
    }

    /// Drops each pair whose lcm the new lead divides, if both pairs through the new element have smaller lcms.
    fn drop_chains(&mut self, leads: &Leads, lead: &[u64], degree: u64) {
        let packing = self.packing;
        let mut whole: Packed = smallvec![0; packing.words()];
        let mut part = whole.clone();
        let has_fallen = self.current.last().is_some_and(|pair| degree < pair.sugar);
        self.retain(packing.row(lead), has_fallen, |pair| {
            let Source::Elements(first, second) = pair.source else { return true };
            if !packing.divides(lead, &pair.lcm) {
                return true;
            }
            packing.excess(&pair.lcm, lead, &mut whole);
            [first, second].into_iter().any(|element| {
                packing.excess(leads.get(element as usize), lead, &mut part);
                part == whole
            })
        });
    }
}
