//! The running remainder of a division. A hash table finds the term of a monomial, and a heap the leading term,
//! so subtracting a multiple costs its own length rather than the remainder's.

use super::Packing;

const VACANT: u32 = u32::MAX;
/// Most divisions are short, and clear the table often.
const FIRST_BUCKETS: usize = 64;
/// A rebuilt table has this many buckets for each term, so that probes stay short while it fills.
const BUCKETS_PER_TERM: usize = 4;

pub(crate) struct Accumulator<'a, C> {
    packing: &'a Packing,
    monomials: Vec<u64>,
    coefficients: Vec<C>,
    buckets: Vec<u32>,
    /// The rank and the slot of each term not yet taken.
    heap: Vec<(u64, u32)>,
}

impl<'a, C: Default> Accumulator<'a, C> {
    pub fn new(packing: &'a Packing) -> Self {
        let (monomials, coefficients) = (Vec::with_capacity(FIRST_BUCKETS), Vec::with_capacity(FIRST_BUCKETS / 2));
        let (buckets, heap) = (vec![VACANT; FIRST_BUCKETS], Vec::with_capacity(FIRST_BUCKETS / 2));
        Self { packing, monomials, coefficients, buckets, heap }
    }

    pub fn clear(&mut self) {
        self.monomials.clear();
        self.coefficients.clear();
        self.heap.clear();
        self.buckets.truncate(FIRST_BUCKETS);
        self.buckets.fill(VACANT);
    }

    #[inline]
    fn monomial(&self, slot: u32) -> &[u64] {
        &self.monomials[slot as usize * self.packing.words()..][..self.packing.words()]
    }

    #[inline(always)]
    fn bucket(&self, monomial: &[u64]) -> usize {
        let hash =
            monomial.iter().fold(0u64, |hash, word| (hash ^ hash >> 29 ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let hash = (hash ^ hash >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93);
        let mut bucket = (hash >> (64 - self.buckets.len().trailing_zeros())) as usize;
        let stored = |slot: u32| &self.monomials[slot as usize * monomial.len()..][..monomial.len()];
        while self.buckets[bucket] != VACANT && stored(self.buckets[bucket]).iter().zip(monomial).any(|(a, b)| a != b) {
            bucket = (bucket + 1) & (self.buckets.len() - 1);
        }
        bucket
    }

    /// The coefficient of a monomial below all those taken so far; zero if it is new.
    #[inline]
    pub fn entry(&mut self, monomial: &[u64]) -> &mut C {
        // Small problems have monomials of one word, for which the loops over words then compile to nothing.
        if let &[word] = monomial { self.find_or_add(&[word]) } else { self.find_or_add(monomial) }
    }

    #[inline(always)]
    fn find_or_add(&mut self, monomial: &[u64]) -> &mut C {
        if 2 * self.coefficients.len() >= self.buckets.len() {
            self.rebuild();
        }
        let bucket = self.bucket(monomial);
        if self.buckets[bucket] == VACANT {
            let slot = self.coefficients.len() as u32;
            self.buckets[bucket] = slot;
            self.monomials.extend(monomial.iter().copied());
            self.coefficients.push(C::default());
            let entry = (self.packing.rank(monomial), slot);
            self.heap.push(entry);
            self.sift_up(self.heap.len() - 1, entry);
        }
        &mut self.coefficients[self.buckets[bucket] as usize]
    }

    /// Forgets the terms already taken, and makes room.
    #[cold]
    fn rebuild(&mut self) {
        let live = self.heap.len();
        let mut monomials = Vec::with_capacity(2 * live * self.packing.words());
        let mut coefficients = Vec::with_capacity(2 * live);
        for slot in 0..live {
            let old = std::mem::replace(&mut self.heap[slot].1, slot as u32);
            monomials.extend_from_slice(self.monomial(old));
            coefficients.push(std::mem::take(&mut self.coefficients[old as usize]));
        }
        (self.monomials, self.coefficients) = (monomials, coefficients);
        self.buckets.clear();
        self.buckets.resize((BUCKETS_PER_TERM * live.max(FIRST_BUCKETS)).next_power_of_two(), VACANT);
        for slot in 0..live as u32 {
            let bucket = self.bucket(self.monomial(slot));
            self.buckets[bucket] = slot;
        }
    }

    #[inline(always)]
    fn exceeds(&self, a: (u64, u32), b: (u64, u32)) -> bool {
        if a.0 != b.0 { a.0 > b.0 } else { self.packing.compare(self.monomial(a.1), self.monomial(b.1)).is_gt() }
    }

    #[inline(always)]
    fn sift_up(&mut self, mut hole: usize, entry: (u64, u32)) {
        while hole > 0 && self.exceeds(entry, self.heap[(hole - 1) / 2]) {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = entry;
    }

    /// Takes the leading term, whose coefficient may have cancelled to zero.
    #[inline(always)]
    pub fn pop(&mut self, monomial: &mut [u64]) -> Option<C> {
        let (_, top) = *self.heap.first()?;
        let last = self.heap.pop()?;
        if !self.heap.is_empty() {
            let mut hole = 0;
            while 2 * hole + 1 < self.heap.len() {
                let left = 2 * hole + 1;
                let child = left
                    + usize::from(left + 1 < self.heap.len() && self.exceeds(self.heap[left + 1], self.heap[left]));
                self.heap[hole] = self.heap[child];
                hole = child;
            }
            self.sift_up(hole, last);
        }
        monomial.iter_mut().zip(self.monomial(top)).for_each(|(word, found)| *word = *found);
        Some(std::mem::take(&mut self.coefficients[top as usize]))
    }

    pub fn len(&self) -> usize {
        self.heap.len()
    }

    /// Changes the coefficient of every term not yet taken.
    pub fn for_each(&mut self, mut change: impl FnMut(&mut C)) {
        self.heap.iter().for_each(|&(_, slot)| change(&mut self.coefficients[slot as usize]));
    }
}
