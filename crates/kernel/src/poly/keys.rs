//! Monomials of a product as numbers. Each comparison of the order is a digit of a monomial's *key*, so keys ascend as
//! the terms descend, and they add when monomials multiply.

use super::{Block, MonomialOrder, Polynomial};

/// The keys of the terms of two nonzero factors.
pub(super) struct Keys {
    pub of_terms: [Vec<u128>; 2],
    /// The keys of the product are below this.
    pub count: u128,
    digits: Vec<Digit>,
}

/// A weighted sum of the exponents from `start` on, less the least that it is in the product.
struct Digit {
    start: usize,
    weights: Vec<i64>,
    /// Whether this and the later digits settle the exponent at `start`.
    settles: bool,
    least: i64,
    radix: u128,
}

impl Keys {
    /// `None` if they do not fit in two words.
    pub fn new(order: &MonomialOrder, factors: [&Polynomial; 2]) -> Option<Self> {
        if order.rows().is_some() {
            return None;
        }
        let (mut keys, mut start) =
            (Self { of_terms: factors.map(|f| vec![0; f.len()]), count: 1, digits: Vec::new() }, 0);
        for block in order.blocks() {
            if let Block::Weights(weights) | Block::GRevLex(weights) = block {
                let settles = matches!(block, Block::GRevLex(_)) && !weights.is_empty();
                keys.add_digit(factors, start, weights.iter().map(|weight| -weight).collect(), settles)?;
            }
            let (taken, variables, sign): (usize, Vec<usize>, i64) = match block {
                Block::Weights(_) => continue,
                Block::Lex(count) => (*count, (0..*count).collect(), -1),
                Block::RevLex(count) => (*count, (0..*count).collect(), 1),
                Block::GRevLex(degrees) => (degrees.len(), (1..degrees.len()).rev().collect(), 1),
            };
            variables
                .into_iter()
                .try_for_each(|variable| keys.add_digit(factors, start + variable, vec![sign], true))?;
            start += taken;
        }
        Some(keys)
    }

    fn add_digit(&mut self, factors: [&Polynomial; 2], start: usize, weights: Vec<i64>, settles: bool) -> Option<()> {
        let values =
            factors.map(|f| Vec::from_iter(f.monomials().map(|monomial| weighted(&weights, &monomial[start..]))));
        let ranges = values.each_ref().map(|all| all.iter().fold((all[0], all[0]), |r, &v| (v.min(r.0), v.max(r.1))));
        let radix = 1 + ranges.iter().map(|(least, most)| u128::from(least.abs_diff(*most))).sum::<u128>();
        self.count = self.count.checked_mul(radix)?;
        self.digits.push(Digit { start, weights, settles, least: ranges[0].0 + ranges[1].0, radix });
        for ((keys, values), (least, _)) in self.of_terms.iter_mut().zip(values).zip(ranges).filter(|_| radix > 1) {
            keys.iter_mut().zip(values).for_each(|(key, v)| *key = *key * radix + u128::from(v.abs_diff(least)));
        }
        Some(())
    }

    /// How many values each digit takes, of those that take several, from the first.
    pub fn radices(&self) -> impl DoubleEndedIterator<Item = u128> {
        self.digits.iter().map(|digit| digit.radix).filter(|&radix| radix > 1)
    }

    /// The monomial of the product that has this key, where all keys fit in a word.
    pub fn decode(&self, mut key: u64, monomial: &mut [u32]) {
        for Digit { start, weights, settles, least, radix } in self.digits.iter().rev() {
            let value = least + (key % *radix as u64) as i64;
            key /= *radix as u64;
            if *settles {
                monomial[*start] = ((value - weighted(&weights[1..], &monomial[start + 1..])) / weights[0]) as u32;
            }
        }
    }
}

/// An order's weights are small enough for this to fit.
fn weighted(weights: &[i64], exponents: &[u32]) -> i64 {
    weights.iter().zip(exponents).map(|(weight, &exponent)| weight * i64::from(exponent)).sum()
}
