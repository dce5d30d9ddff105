//! The cells of an array that are in use.

use crate::{Result, Watch};

/// A set of cells: a bit for each, and a bit for each word of those, so that empty stretches cost next to nothing.
pub(super) struct Marks {
    cells: Vec<u64>,
    words: Vec<u64>,
}

impl Marks {
    pub fn new(size: usize) -> Self {
        Self { cells: vec![0; size.div_ceil(64)], words: vec![0; size.div_ceil(64 * 64)] }
    }

    #[inline]
    pub fn mark(&mut self, cell: usize) {
        self.cells[cell / 64] |= 1 << (cell % 64);
        self.words[cell / (64 * 64)] |= 1 << (cell / 64 % 64);
    }

    /// Visits the cells in ascending order, and leaves the set empty.
    pub fn drain(&mut self, mut visit: impl FnMut(usize), watch: &Watch) -> Result<()> {
        for (group, words) in self.words.iter_mut().enumerate().filter(|(_, words)| **words != 0) {
            watch.check()?;
            for word in take_bits(words, group) {
                take_bits(&mut self.cells[word], word).for_each(&mut visit);
            }
        }
        Ok(())
    }
}

/// Clears the word at some place in a list of words, and gives the places of its bits.
#[inline]
fn take_bits(word: &mut u64, place: usize) -> impl Iterator<Item = usize> + use<> {
    let mut rest = std::mem::take(word);
    std::iter::from_fn(move || {
        let bit = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
        rest &= rest - 1;
        Some(64 * place + bit)
    })
}
