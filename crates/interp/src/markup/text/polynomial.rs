//! The text of a polynomial. Bases run to hundreds of megabytes, so this allocates nothing for a term.

use super::Text;
use crate::markup::tree::Terms;

/// Powers below this are in the table.
const POWERS: usize = 32;
const SLOT: usize = 15;
const TERMS_BETWEEN_CHECKS: usize = 64;

impl Text {
    pub(super) fn polynomial(&mut self, terms: &dyn Terms, is_spaced: bool) -> &mut Text {
        let (f, domain, names) = (terms.polynomial(), terms.domain(), terms.names());
        let expected = if self.enough.is_some() { 0 } else { f.len() };
        let mut table = PowerTable::new(&names, expected);
        self.buffer.reserve(expected * 32);
        for (index, (monomial, coefficient)) in f.terms().enumerate() {
            if (expected == 0 || index.is_multiple_of(TERMS_BETWEEN_CHECKS)) && self.must_end() {
                break;
            }
            let is_constant = monomial.iter().fold(0, |any, exponent| any | exponent) == 0;
            let (integer, denominator) = domain.as_fraction(&coefficient);
            self.sign(index == 0, integer.is_negative(), is_spaced);
            match denominator {
                Some(denominator) if is_constant => self.magnitude(&integer).push("/").magnitude(denominator),
                Some(denominator) => self.push("(").magnitude(&integer).push("/").magnitude(denominator).push(")*"),
                None if is_constant => self.magnitude(&integer),
                None if matches!(integer.to_i64(), Some(1 | -1)) => self,
                None => self.magnitude(&integer).push("*"),
            };
            match table.as_mut().and_then(|table| table.text(monomial)) {
                Some(text) => self.buffer.extend_from_slice(text),
                None => self.monomial(&names, monomial),
            }
        }
        self
    }

    #[inline]
    fn monomial(&mut self, names: &[&str], exponents: &[u32]) {
        let mut is_first = true;
        for (name, &exponent) in names.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0) {
            if !std::mem::take(&mut is_first) {
                self.buffer.push(b'*');
            }
            self.push(name);
            if exponent > 1 {
                self.buffer.push(b'^');
                self.push(itoa::Buffer::new().format(exponent));
            }
        }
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
