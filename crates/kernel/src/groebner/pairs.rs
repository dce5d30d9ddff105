//! The S-pairs still to reduce, thinned by the criteria of Gebauer and Möller and ordered by sugar.

use smallvec::{SmallVec, smallvec};

use super::leads::Leads;
use crate::Result;
use crate::poly::{Packing, Polynomial, Ring};

pub(super) type Packed = SmallVec<[u64; 2]>;

pub(super) struct Pair {
    pub sugar: u64,
    pub lcm: Packed,
    pub source: Source,
}

#[derive(Clone, Copy)]
pub(super) enum Source {
    /// A generator waits its turn like a pair, with its leading monomial for an lcm.
    Generator(u32),
    Elements(u32, u32),
}

pub(super) struct Pairs<'a> {
    packing: &'a Packing,
    degrees: &'a [u64],
    /// By how much each element's sugar exceeds the degree of its lead.
    surplus: Vec<u64>,
    queue: Vec<Pair>,
    is_sorted: bool,
    excesses: Vec<u64>,
}

/// The positive degrees by which sugar is counted: the order's if it is graded, or else the ring's.
pub(super) fn sugar_degrees(ring: &Ring) -> Vec<u64> {
    let degrees = ring.order().grading().unwrap_or(ring.degrees());
    let is_usable = degrees.iter().all(|&d| d > 0) && degrees.iter().map(|&d| i128::from(d)).sum::<i128>() < 1 << 32;
    degrees.iter().map(|&degree| if is_usable { degree as u64 } else { 1 }).collect()
}

pub(super) fn weighted_degree(monomial: &[u32], degrees: &[u64]) -> u64 {
    monomial.iter().zip(degrees).map(|(&exponent, degree)| u64::from(exponent) * degree).sum()
}

impl<'a> Pairs<'a> {
    pub fn new(packing: &'a Packing, degrees: &'a [u64], generators: &[Polynomial]) -> Result<Self> {
        let mut queue = Vec::with_capacity(generators.len() + 8);
        for (index, f) in generators.iter().enumerate() {
            let Some(sugar) = f.monomials().map(|monomial| weighted_degree(monomial, degrees)).max() else { continue };
            let lcm = Packed::from_slice(&packing.pack_all(f.monomials().take(1))?);
            queue.push(Pair { sugar, lcm, source: Source::Generator(index as u32) });
        }
        Ok(Self { packing, degrees, surplus: Vec::new(), queue, is_sorted: false, excesses: Vec::new() })
    }

    pub fn waiting(&self) -> &[Pair] {
        &self.queue
    }

    /// Takes the pair of least sugar, and among those of least lcm.
    pub fn pop(&mut self) -> Option<Pair> {
        if !std::mem::replace(&mut self.is_sorted, true) {
            self.queue.sort_by(|a, b| b.sugar.cmp(&a.sugar).then_with(|| self.packing.compare(&b.lcm, &a.lcm)));
        }
        self.queue.pop()
    }

    /// Takes all pairs of least sugar.
    pub fn pop_lowest(&mut self) -> Vec<Pair> {
        let lowest = self.queue.iter().map(|pair| pair.sugar).min();
        self.queue.extract_if(.., |pair| Some(pair.sugar) == lowest).collect()
    }

    /// Accounts for an element that is about to join `leads`.
    pub fn update(&mut self, leads: &Leads, lead: &[u64], sugar: u64) -> Result<()> {
        let degree = self.packing.degree(lead, self.degrees);
        self.surplus.push(sugar.saturating_sub(degree));
        if degree == 0 {
            self.queue.clear();
            return Ok(());
        }
        self.drop_chains(leads, lead);
        let (packing, new) = (self.packing, leads.len());
        let (mut lcm, mut exponents) = (Vec::new(), SmallVec::<[u32; 16]>::new());
        for partner in self.partners(leads, lead) {
            let both = || packing.unpack(lead).zip(packing.unpack(leads.get(partner)));
            if both().all(|(a, b)| a == 0 || b == 0) {
                continue;
            }
            exponents.clear();
            exponents.extend(both().map(|(a, b)| a.max(b)));
            lcm.clear();
            packing.pack(&exponents, &mut lcm)?;
            let sugar =
                weighted_degree(&exponents, self.degrees).saturating_add(self.surplus[partner].max(self.surplus[new]));
            self.queue.push(Pair {
                sugar,
                lcm: Packed::from_slice(&lcm),
                source: Source::Elements(partner as u32, new as u32),
            });
            self.is_sorted = false;
        }
        Ok(())
    }

    /// Drops each pair whose lcm the new lead divides, if both pairs through the new element have smaller lcms.
    fn drop_chains(&mut self, leads: &Leads, lead: &[u64]) {
        let packing = self.packing;
        let mut whole: Packed = smallvec![0; packing.words()];
        let mut part = whole.clone();
        self.queue.retain(|pair| {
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

    /// One element for each minimal generator of the quotient of the leading ideal by the new lead.
    fn partners(&mut self, leads: &Leads, lead: &[u64]) -> SmallVec<[usize; 16]> {
        let (packing, words) = (self.packing, self.packing.words());
        self.excesses.resize(leads.minimal().len() * words, 0);
        // Most minimal generators are variables, and one mask of these rules out nearly every other candidate.
        let mut variables: Packed = smallvec![0; words];
        let mut partners = SmallVec::new();
        for (element, excess) in leads.minimal().zip(self.excesses.chunks_exact_mut(words)) {
            packing.excess(leads.get(element), lead, excess);
            if let Some((word, field)) = packing.as_variable(excess)
                && variables[word] & field == 0
            {
                variables[word] |= field;
                partners.push(element);
            }
        }
        let mut minimal: SmallVec<[(usize, &[u64]); 16]> = SmallVec::new();
        for (element, excess) in leads.minimal().zip(self.excesses.chunks_exact(words)) {
            if excess.iter().zip(&variables).all(|(word, mask)| word & mask == 0)
                && !minimal.iter().any(|(_, known)| packing.divides(known, excess))
            {
                minimal.retain(|(_, known)| !packing.divides(excess, known));
                minimal.push((element, excess));
            }
        }
        partners.extend(minimal.iter().map(|&(element, _)| element));
        partners
    }
}
