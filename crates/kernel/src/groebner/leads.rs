//! The leading monomials of a basis, and the search among them for a divisor.

use smallvec::{SmallVec, smallvec};

use crate::compact::Reorder;
use crate::poly::{Packed, Packing};

#[derive(Default)]
pub(super) struct Leads {
    monomials: Vec<u64>,
    words: usize,
    rows: SmallVec<[Minimal; 1]>,
}

/// The elements of one row whose leads no other lead divides.
#[derive(Clone, Default)]
struct Minimal {
    /// Best reducer first, each with its cost.
    elements: Vec<(u64, u32)>,
    /// Their divisibility masks, kept apart so that a search scans contiguous memory.
    masks: Vec<u64>,
}

impl Leads {
    pub fn len(&self) -> usize {
        self.monomials.len() / self.words.max(1)
    }

    #[inline]
    pub fn get(&self, element: usize) -> &[u64] {
        &self.monomials[element * self.words..][..self.words]
    }

    pub fn minimal(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).flat_map(|row| self.minimal_in(row))
    }

    pub fn minimal_in(&self, row: usize) -> impl ExactSizeIterator<Item = usize> {
        let elements = self.rows.get(row).map_or(&[][..], |minimal| &minimal.elements);
        elements.iter().map(|&(_, element)| element as usize)
    }

    pub fn minimal_ascending(&self, packing: &Packing) -> Vec<usize> {
        let mut elements: Vec<usize> = self.minimal().collect();
        elements.order_by(|&a, &b| packing.compare(self.get(a), self.get(b)));
        elements
    }

    /// Adds a lead that no earlier one divides. Reducers of lower cost are preferred.
    pub fn push(&mut self, packing: &Packing, lead: &[u64], cost: u64) {
        self.words = packing.words();
        let (mask, row, new) = (packing.mask(lead), packing.row(lead), self.len());
        if self.rows.len() <= row {
            self.rows.resize(row + 1, Minimal::default());
        }
        let Minimal { elements, masks } = &mut self.rows[row];
        for place in (0..masks.len()).rev() {
            let other = || &self.monomials[elements[place].1 as usize * self.words..][..self.words];
            if mask & !masks[place] == 0 && packing.divides(lead, other()) {
                elements.remove(place);
                masks.remove(place);
            }
        }
        let place = elements.partition_point(|&(other, _)| other <= cost);
        elements.insert(place, (cost, new as u32));
        masks.insert(place, mask);
        self.monomials.extend_from_slice(lead);
    }

    /// Gives a number to a lead that an earlier one divides.
    pub fn push_redundant(&mut self, lead: &[u64]) {
        self.monomials.extend_from_slice(lead);
    }

    /// The best element whose lead divides the monomial.
    #[inline(always)]
    pub fn divisor(&self, packing: &Packing, monomial: &[u64]) -> Option<usize> {
        // Masks are tested so many at a time, in vector registers. Half as many leads are quicker tried one by one.
        const BATCH: usize = 16;
        let Minimal { elements, masks } = self.rows.get(packing.row(monomial))?;
        if elements.len() <= BATCH / 2 {
            let mut elements = elements.iter().map(|&(_, element)| element as usize);
            return elements.find(|&element| packing.divides(self.get(element), monomial));
        }
        let absent = !packing.mask(monomial);
        for (masks, elements) in masks.chunks(BATCH).zip(elements.chunks(BATCH)) {
            // The top bit of (x − 1) & !x is set just when x is zero; unlike a comparison, this vectorises anywhere.
            let any = masks.iter().fold(0, |any, mask| any | (mask & absent).wrapping_sub(1) & !(mask & absent));
            if any >> 63 == 0 {
                continue;
            }
            for (mask, &(_, element)) in masks.iter().zip(elements) {
                if mask & absent == 0 && packing.divides(self.get(element as usize), monomial) {
                    return Some(element as usize);
                }
            }
        }
        None
    }

    /// One element for each minimal generator of the quotient of the leading ideal by a new lead.
    pub fn partners(&self, packing: &Packing, lead: &[u64], room: &mut Vec<u64>) -> SmallVec<[usize; 16]> {
        let (words, row) = (packing.words(), packing.row(lead));
        room.resize(self.minimal_in(row).len() * words, 0);
        // Most minimal generators are variables, and one mask of these rules out nearly every other candidate.
        let mut variables: Packed = smallvec![0; words];
        let mut partners = SmallVec::new();
        for (element, excess) in self.minimal_in(row).zip(room.chunks_exact_mut(words)) {
            packing.excess(self.get(element), lead, excess);
            if let Some((word, field)) = packing.as_variable(excess)
                && variables[word] & field == 0
            {
                variables[word] |= field;
                partners.push(element);
            }
        }
        let mut minimal: SmallVec<[(usize, &[u64]); 16]> = SmallVec::new();
        for (element, excess) in self.minimal_in(row).zip(room.chunks_exact(words)) {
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
