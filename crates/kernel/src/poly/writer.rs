//! The terms of a polynomial as text. Bases run to hundreds of megabytes, so this allocates nothing for a term.

use std::ops::Range;

use super::Polynomial;
use crate::field::{Domain, Scalar};
use crate::number::Integer;

/// Powers below this are in the table.
const POWERS: usize = 32;
const SLOT: usize = 15;
/// The first so many terms each ask whether to go on, since a caller may want only a few. After that, one in so many.
const TERMS_BETWEEN_CHECKS: usize = 64;
/// A guess, to spare a long text most of its growing.
const BYTES_PER_TERM: usize = 32;

type Digits<'a> = &'a dyn Fn(&Integer) -> String;

/// Writes polynomials with coefficients in ZZ, QQ or ZZ/p, as in `x^2 - (1/2)*x*y + 3`.
pub struct TermWriter<'a> {
    domain: &'a Domain,
    names: &'a [&'a str],
    is_spaced: bool,
}

impl<'a> TermWriter<'a> {
    /// With a name for each variable, and with or without spaces around the signs.
    pub fn new(domain: &'a Domain, names: &'a [&'a str], is_spaced: bool) -> Self {
        Self { domain, names, is_spaced }
    }

    /// Appends UTF-8 to `text`, until `must_end` says so of its length. `digits` writes an integer that is too long for
    /// a machine word, which can take long enough to need a thread.
    pub fn write(
        &self,
        f: &Polynomial,
        text: &mut Vec<u8>,
        digits: &dyn Fn(&Integer) -> String,
        must_end: &dyn Fn(usize) -> bool,
    ) {
        let mut table = PowerTable::new(self.names, f.len());
        for (index, (monomial, coefficient)) in f.terms().enumerate() {
            if index < TERMS_BETWEEN_CHECKS || index.is_multiple_of(TERMS_BETWEEN_CHECKS) {
                if must_end(text.len()) {
                    return;
                }
                text.reserve(if index == 2 * TERMS_BETWEEN_CHECKS { f.len() * BYTES_PER_TERM } else { 0 });
            }
            let is_constant = monomial.iter().fold(0, |any, exponent| any | exponent) == 0;
            self.coefficient(text, &coefficient, index == 0, is_constant, digits);
            match table.as_mut().and_then(|table| table.text(monomial)) {
                Some(powers) => text.extend_from_slice(powers),
                None => self.monomial(text, monomial, 0..self.names.len().min(monomial.len())),
            }
        }
    }

    /// The same for a polynomial whose coefficients are polynomials in later variables, as in `(a + 1)*x - 2*b*y`.
    /// `levels` gives the place of the first variable of each ring of the tower, and then the number of all.
    pub fn write_tower(
        &self,
        f: &Polynomial,
        levels: &[usize],
        text: &mut Vec<u8>,
        digits: &dyn Fn(&Integer) -> String,
        must_end: &dyn Fn(usize) -> bool,
    ) {
        Nested { writer: self, f, text, digits, must_end }.sum(0..f.len(), levels, true);
    }

    /// Its sign and its digits, with the `*` that joins them to a monomial.
    #[inline(always)]
    fn coefficient(&self, text: &mut Vec<u8>, c: &Scalar, is_first: bool, is_constant: bool, digits: Digits) {
        let (numerator, denominator) = self.domain.as_fraction(c);
        self.sign(text, is_first, numerator.is_negative());
        if let Some(denominator) = denominator {
            text.extend((!is_constant).then_some(b'('));
            magnitude(text, &numerator, digits);
            text.push(b'/');
            magnitude(text, denominator, digits);
            text.extend(if is_constant { &b""[..] } else { b")*" });
        } else if is_constant || !matches!(numerator.to_i64(), Some(1 | -1)) {
            magnitude(text, &numerator, digits);
            text.extend((!is_constant).then_some(b'*'));
        }
    }

    fn sign(&self, text: &mut Vec<u8>, is_first: bool, is_negative: bool) {
        let sign = if is_negative { b'-' } else { b'+' };
        if self.is_spaced && !is_first {
            text.extend([b' ', sign, b' ']);
        } else if is_negative || !is_first {
            text.push(sign);
        }
    }

    /// The powers of these variables, in this order.
    fn monomial(&self, text: &mut Vec<u8>, exponents: &[u32], variables: impl Iterator<Item = usize>) {
        for (index, variable) in variables.filter(|&variable| exponents[variable] > 0).enumerate() {
            let exponent = exponents[variable];
            text.extend((index > 0).then_some(b'*'));
            text.extend_from_slice(self.names[variable].as_bytes());
            if exponent > 1 {
                text.push(b'^');
                text.extend_from_slice(itoa::Buffer::new().format(exponent).as_bytes());
            }
        }
    }
}

/// A polynomial over a tower, while it is being written.
struct Nested<'a> {
    writer: &'a TermWriter<'a>,
    f: &'a Polynomial,
    text: &'a mut Vec<u8>,
    digits: Digits<'a>,
    must_end: &'a dyn Fn(usize) -> bool,
}

impl Nested<'_> {
    /// Terms that agree before these levels, as a polynomial of the first of them.
    fn sum(&mut self, mut terms: Range<usize>, levels: &[usize], mut is_first: bool) {
        let (f, writer) = (self.f, self.writer);
        let powers = |term: usize, level: usize| &f.monomial(term)[levels[level]..levels[level + 1]];
        while !terms.is_empty() && !(self.must_end)(self.text.len()) {
            let (first, monomial) = (terms.start, f.monomial(terms.start));
            let end = terms.clone().find(|&term| powers(term, 0) != powers(first, 0)).unwrap_or(terms.end);
            // The terms are sorted level by level, so where the first and the last agree, all do.
            let split = (1..levels.len() - 1).find(|&level| powers(first, level) != powers(end - 1, level));
            let shared = &levels[..=split.unwrap_or(levels.len() - 1)];
            let is_constant = monomial[shared[0]..shared[shared.len() - 1]].iter().all(|&exponent| exponent == 0);
            match split {
                None => writer.coefficient(self.text, &f.coefficient(first), is_first, is_constant, self.digits),
                Some(level) if is_constant => self.sum(first..end, &levels[level..], is_first),
                Some(level) => {
                    writer.sign(self.text, is_first, false);
                    self.text.push(b'(');
                    self.sum(first..end, &levels[level..], true);
                    self.text.extend(b")*");
                }
            }
            writer.monomial(self.text, monomial, shared.windows(2).rev().flat_map(|level| level[0]..level[1]));
            (terms.start, is_first) = (end, false);
        }
    }
}

#[inline(always)]
fn magnitude(text: &mut Vec<u8>, integer: &Integer, digits: Digits) {
    match integer.to_i64() {
        Some(small) => text.extend_from_slice(itoa::Buffer::new().format(small.unsigned_abs()).as_bytes()),
        None => text.extend_from_slice(digits(integer).trim_start_matches('-').as_bytes()),
    }
}

/// The text `*x^e` of each small power of each variable, padded to one size so that any can be copied blindly.
struct PowerTable {
    powers: Vec<[([u8; SLOT], u8); POWERS]>,
    scratch: Vec<u8>,
}

impl PowerTable {
    /// `None` if there are too few terms to repay the making, or a name is too long.
    fn new(names: &[&str], terms: usize) -> Option<PowerTable> {
        if terms < 8 * POWERS || names.iter().any(|name| name.len() + "*^99".len() > SLOT) {
            return None;
        }
        let power = |name: &str, exponent: usize| {
            let mut digits = itoa::Buffer::new();
            let parts = ["*", name, "^", digits.format(exponent)];
            let (mut slot, mut length) = ([0; SLOT], 0);
            for part in &parts[..(2 * exponent).min(4)] {
                slot[length..][..part.len()].copy_from_slice(part.as_bytes());
                length += part.len();
            }
            (slot, length as u8)
        };
        let powers = names.iter().map(|name| std::array::from_fn(|exponent| power(name, exponent))).collect();
        Some(PowerTable { powers, scratch: vec![0; SLOT * names.len()] })
    }

    /// `None` if an exponent is beyond the table.
    #[inline]
    fn text(&mut self, exponents: &[u32]) -> Option<&[u8]> {
        let mut end = 0;
        for (powers, &exponent) in self.powers.iter().zip(exponents) {
            let (slot, length) = powers.get(exponent as usize)?;
            self.scratch[end..][..SLOT].copy_from_slice(slot);
            end += usize::from(*length);
        }
        self.scratch.get(1..end)
    }
}
