//! Finding a character of a string by its number, without walking the string each time.

use std::rc::{Rc, Weak};

/// Every so many characters have their place noted, and a string no longer than this is simply walked.
const STEP: usize = 64;
/// A loop seldom reads more long strings than this at once.
const MOST_KEPT: usize = 16;

/// Where the characters lie in the long strings that were read last.
#[derive(Default)]
pub(crate) struct LongStrings(Vec<Index>);

struct Index {
    text: Weak<String>,
    count: usize,
    offsets: Vec<usize>,
}

impl LongStrings {
    fn index(&mut self, text: &Rc<String>) -> &Index {
        let known = self.0.iter().rposition(|index| index.text.as_ptr() == Rc::as_ptr(text));
        let index = known.map(|place| self.0.remove(place)).unwrap_or_else(|| {
            let count = text.chars().count();
            // In ASCII a character's number is its place.
            let walked = if count == text.len() { "" } else { text };
            let offsets = walked.char_indices().step_by(STEP).map(|(offset, _)| offset).collect();
            Index { text: Rc::downgrade(text), count, offsets }
        });
        self.0.drain(..self.0.len().saturating_sub(MOST_KEPT));
        self.0.push(index);
        &self.0[self.0.len() - 1]
    }

    /// The number of characters.
    pub(crate) fn count(&mut self, text: &Rc<String>) -> usize {
        if text.len() <= STEP { text.chars().count() } else { self.index(text).count }
    }

    /// The characters from the one of this number on.
    pub(crate) fn rest<'a>(&mut self, text: &'a Rc<String>, start: usize) -> impl Iterator<Item = char> + use<'a> {
        let (offset, skipped) = match (text.len() > STEP).then(|| self.index(text)) {
            None => (0, start),
            Some(index) if index.count == text.len() => (start.min(text.len()), 0),
            Some(index) => (index.offsets.get(start / STEP).copied().unwrap_or(text.len()), start % STEP),
        };
        text[offset..].chars().skip(skipped)
    }
}
