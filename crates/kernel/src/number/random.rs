//! Seeded random numbers, the same on every platform.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use super::Integer;

#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number in `0..bound`.
    #[inline]
    pub fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    /// A number in `0..bound`, for a positive bound.
    pub fn integer_below(&mut self, bound: &Integer) -> Integer {
        let words: Vec<u64> = (0..bound.bits() / 64 + 2).map(|_| self.word()).collect();
        Integer::from_words(&words).rem_euclid(bound)
    }

    /// Puts the items in random order, by Fisher and Yates's method.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last as u64 + 1) as usize);
        }
    }

    /// `size` of the numbers in `0..count`, in ascending order; all of them if they are fewer.
    pub fn subset(&mut self, count: usize, size: usize) -> Vec<usize> {
        let mut chosen = Vec::new();
        for number in 0..count {
            if self.below((count - number) as u64) < (size - chosen.len()) as u64 {
                chosen.push(number);
            }
        }
        chosen
    }
}
