//! The leading monomials of a basis, and the search among them for a divisor.

use crate::compact::Reorder;
use crate::poly::Packing;

#[derive(Default)]
pub(super) struct Leads {
    monomials: Vec<u64>,
    words: usize,
    /// The elements whose leads no other lead divides, best reducer first, each with its cost.
    minimal: Vec<(u64, u32)>,
    /// The divisibility masks of `minimal`, kept apart so that a search scans contiguous memory.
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

    pub fn minimal(&self) -> impl ExactSizeIterator<Item = usize> {
        self.minimal.iter().map(|&(_, element)| element as usize)
    }

    pub fn minimal_ascending(&self, packing: &Packing) -> Vec<usize> {
        let mut elements: Vec<usize> = self.minimal().collect();
        elements.order_by(|&a, &b| packing.compare(self.get(a), self.get(b)));
        elements
    }

    /// Adds a lead that no earlier one divides. Reducers of lower cost are preferred.
    pub fn push(&mut self, packing: &Packing, lead: &[u64], cost: u64) {
        self.words = packing.words();
        let mask = packing.mask(lead);
        for place in (0..self.masks.len()).rev() {
            if mask & !self.masks[place] == 0 && packing.divides(lead, self.get(self.minimal[place].1 as usize)) {
                self.minimal.remove(place);
                self.masks.remove(place);
            }
        }
        let place = self.minimal.partition_point(|&(other, _)| other <= cost);
        self.minimal.insert(place, (cost, self.len() as u32));
        self.masks.insert(place, mask);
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
        if self.minimal.len() <= BATCH / 2 {
            return self.minimal().find(|&element| packing.divides(self.get(element), monomial));
        }
        let absent = !packing.mask(monomial);
        for (masks, elements) in self.masks.chunks(BATCH).zip(self.minimal.chunks(BATCH)) {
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
}
