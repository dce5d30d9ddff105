//! Numbers packed monomials in order of arrival, in an open-addressed hash table.

const VACANT: u32 = u32::MAX;
/// Lookups are tried in batches, without branches, so that their cache misses overlap.
const BATCH: usize = 128;
/// With this many buckets for each key, most keys lie in their first bucket, which is all that a batch tries.
const BUCKETS_PER_KEY: usize = 4;
/// Growing aims half as high again, so that it is not soon needed anew.
const GROWN_BUCKETS_PER_KEY: usize = 6;
const FIRST_BUCKETS: usize = 2 * BATCH;

pub(super) struct Table {
    words: usize,
    keys: Vec<u64>,
    count: usize,
    buckets: Vec<u32>,
}

#[inline(always)]
fn hash(words: impl Iterator<Item = u64>) -> usize {
    let sum = words.fold(0u64, |sum, word| (sum ^ sum >> 31).wrapping_mul(0xD6E8_FEB8_6659_FD93).wrapping_add(word));
    let product = u128::from(sum) * 0x9E37_79B9_7F4A_7C15;
    (((product >> 64) as u64 ^ product as u64).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32) as usize
}

impl Table {
    pub fn new(words: usize) -> Self {
        Self { words, keys: Vec::new(), count: 0, buckets: vec![VACANT; FIRST_BUCKETS] }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn key(&self, number: usize) -> &[u64] {
        &self.keys[number * self.words..][..self.words]
    }

    pub fn number(&mut self, key: &[u64]) -> u32 {
        if BUCKETS_PER_KEY * self.count > self.buckets.len() {
            self.grow();
        }
        self.find_or_add(key)
    }

    /// Numbers the product of `shift` with each monomial, and adds the bits of all new products to `union`.
    pub fn number_products(&mut self, shift: &[u64], monomials: &[u64], numbers: &mut [u32], union: &mut [u64]) {
        let known = self.count;
        // With the length known, the compiler keeps a product in registers.
        match self.words {
            1 => self.number_each(&mut [0; 1], shift, monomials, numbers),
            2 => self.number_each(&mut [0; 2], shift, monomials, numbers),
            3 => self.number_each(&mut [0; 3], shift, monomials, numbers),
            words => self.number_each(&mut vec![0; words], shift, monomials, numbers),
        }
        for key in self.keys[known * self.words..].chunks_exact(self.words) {
            union.iter_mut().zip(key).for_each(|(all, word)| *all |= word);
        }
    }

    #[inline(always)]
    fn number_each(&mut self, product: &mut [u64], shift: &[u64], monomials: &[u64], numbers: &mut [u32]) {
        let words = product.len();
        let shift = &shift[..words];
        for (numbers, monomials) in numbers.chunks_mut(BATCH).zip(monomials.chunks(BATCH * words)) {
            if BUCKETS_PER_KEY * (self.count + numbers.len()) > self.buckets.len() {
                self.grow();
            }
            // Guess that each product is the key in its first bucket.
            let (buckets, keys, last) = (&self.buckets[..], &self.keys[..], self.count.saturating_sub(1));
            for (number, monomial) in numbers.iter_mut().zip(monomials.chunks_exact(words)) {
                *number =
                    buckets[hash(monomial.iter().zip(shift).map(|(a, b)| a.wrapping_add(*b))) & (buckets.len() - 1)];
            }
            // List the wrong guesses.
            let (mut missed, mut misses) = ([0u8; BATCH + 1], 0);
            for (place, (&number, monomial)) in numbers.iter().zip(monomials.chunks_exact(words)).enumerate() {
                let start = last.min(number as usize) * words;
                let differs = keys.get(start..start + words).is_none_or(|key| {
                    (0..words).fold(0, |any, word| any | key[word] ^ monomial[word].wrapping_add(shift[word])) != 0
                });
                missed[misses] = place as u8;
                misses += usize::from(differs);
            }
            // Look those up in full.
            for place in missed[..misses].iter().map(|&place| usize::from(place)) {
                (0..words).for_each(|word| product[word] = shift[word].wrapping_add(monomials[place * words + word]));
                numbers[place] = self.find_or_add(product);
            }
        }
    }

    #[inline(always)]
    fn find_or_add(&mut self, key: &[u64]) -> u32 {
        let mut bucket = hash(key.iter().copied());
        loop {
            bucket &= self.buckets.len() - 1;
            let number = self.buckets[bucket];
            if number == VACANT {
                self.buckets[bucket] = self.count as u32;
                self.keys.extend_from_slice(key);
                self.count += 1;
                return self.buckets[bucket];
            }
            if self.keys[number as usize * key.len()..][..key.len()].iter().zip(key).all(|(a, b)| a == b) {
                return number;
            }
            bucket += 1;
        }
    }

    #[cold]
    fn grow(&mut self) {
        let size = (GROWN_BUCKETS_PER_KEY * (self.count + BATCH)).next_power_of_two();
        self.buckets.clear();
        self.buckets.resize(size, VACANT);
        for (number, key) in self.keys.chunks_exact(self.words).enumerate() {
            let mut bucket = hash(key.iter().copied()) & (size - 1);
            while self.buckets[bucket] != VACANT {
                bucket = (bucket + 1) & (size - 1);
            }
            self.buckets[bucket] = number as u32;
        }
    }
}
