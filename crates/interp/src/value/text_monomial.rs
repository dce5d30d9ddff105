//! Writing the monomials of a long polynomial without a branch for each variable.

/// Powers below this are in the table.
const POWERS: usize = 32;
const SLOT: usize = 15;

/// The text `*x^e` of each small power of each variable, padded to one size so that any can be copied blindly.
pub(super) struct PowerTable {
    powers: Vec<[([u8; SLOT], u8); POWERS]>,
    scratch: Vec<u8>,
}

impl PowerTable {
    /// `None` if there are too few terms to repay the making, or a name is too long.
    pub(super) fn new(names: &[&str], terms: usize) -> Option<PowerTable> {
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
    pub(super) fn text(&mut self, exponents: &[u32]) -> Option<&[u8]> {
        let mut end = 0;
        for (powers, &exponent) in self.powers.iter().zip(exponents) {
            let (slot, length) = powers.get(exponent as usize)?;
            self.scratch[end..][..SLOT].copy_from_slice(slot);
            end += usize::from(*length);
        }
        self.scratch.get(1..end)
    }
}
