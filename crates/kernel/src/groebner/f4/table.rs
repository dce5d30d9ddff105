//! Numbers packed monomials in order of arrival, in an open-addressed hash table.

const VACANT: u32 = u32::MAX;

pub(super) struct Table {
    words: usize,
    keys: Vec<u64>,
    count: usize,
    buckets: Vec<u32>,
}

impl Table {
    pub fn new(words: usize) -> Self {
        Self { words, keys: Vec::new(), count: 0, buckets: vec![VACANT; 256] }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn key(&self, number: usize) -> &[u64] {
        &self.keys[number * self.words..][..self.words]
    }

    pub fn number(&mut self, key: &[u64]) -> u32 {
        self.reserve(1);
        self.find_or_add(key)
    }

    /// Numbers the product of `shift` with each monomial, and adds the bits of all products to `union`.
    pub fn number_products(&mut self, shift: &[u64], monomials: &[u64], numbers: &mut [u32], union: &mut [u64]) {
        self.reserve(numbers.len());
        // With the length known, the compiler keeps a product in registers.
        match self.words {
            1 => self.number_each(&mut [0; 1], shift, monomials, numbers, union),
            2 => self.number_each(&mut [0; 2], shift, monomials, numbers, union),
            3 => self.number_each(&mut [0; 3], shift, monomials, numbers, union),
            words => self.number_each(&mut vec![0; words], shift, monomials, numbers, union),
        }
    }

    #[inline(always)]
    fn number_each(
        &mut self,
        product: &mut [u64],
        shift: &[u64],
        monomials: &[u64],
        numbers: &mut [u32],
        union: &mut [u64],
    ) {
        let words = product.len();
        let (shift, known) = (&shift[..words], self.count);
        for (number, monomial) in numbers.iter_mut().zip(monomials.chunks_exact(words)) {
            (0..words).for_each(|word| product[word] = shift[word].wrapping_add(monomial[word]));
            *number = self.find_or_add(product);
        }
        for key in self.keys[known * words..].chunks_exact(words) {
            union.iter_mut().zip(key).for_each(|(all, word)| *all |= word);
        }
    }

    #[inline(always)]
    fn find_or_add(&mut self, key: &[u64]) -> u32 {
        let bucket = self.bucket(key);
        if self.buckets[bucket] == VACANT {
            self.buckets[bucket] = self.count as u32;
            self.keys.extend_from_slice(key);
            self.count += 1;
        }
        self.buckets[bucket]
    }

    /// The bucket that holds the key, or the vacant one where it belongs.
    #[inline(always)]
    fn bucket(&self, key: &[u64]) -> usize {
        let mix = |hash: u64, word: &u64| {
            let product = u128::from(hash ^ word) * 0x9E37_79B9_7F4A_7C15;
            (product >> 64) as u64 ^ product as u64
        };
        let last = self.buckets.len() - 1;
        let mut bucket = mix(key.iter().fold(0, mix), &0) as usize & last;
        loop {
            let number = self.buckets[bucket];
            if number == VACANT
                || self.keys[number as usize * key.len()..][..key.len()].iter().zip(key).all(|(a, b)| a == b)
            {
                return bucket;
            }
            bucket = (bucket + 1) & last;
        }
    }

    /// Keeps the table at most a quarter full, since a collision costs a mispredicted branch.
    fn reserve(&mut self, more: usize) {
        if 4 * self.count + 2 * more <= self.buckets.len() {
            return;
        }
        self.buckets = vec![VACANT; (6 * self.count + 2 * more).next_power_of_two()];
        for number in 0..self.count {
            let bucket = self.bucket(self.key(number));
            self.buckets[bucket] = number as u32;
        }
    }
}
