//! Monomials packed into machine words, so that comparing, multiplying and testing division take a few instructions.
//!
//! Each step of the order contributes its weighted degree or its exponents as bit fields, most significant first.
//! The top bit of a field is a guard: a carry into it is an overflow, and a borrow from it a failed division.
//! The row of a vector's term is one more field. It needs no guard, since a multiplier's row is 0.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::Rows;
use super::order::{MonomialOrder, Step};
use crate::{Error, Result};

/// One packed monomial.
pub(crate) type Packed = SmallVec<[u64; 2]>;

const PART_BITS: u32 = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Packing {
    exponent_bits: u32,
    exponents: Vec<Field>,
    weights: Vec<(Field, usize, Vec<i64>)>,
    guards: Vec<u64>,
    /// Set on the fields where smaller wins, so that flipped words compare as unsigned numbers.
    flips: Vec<u64>,
    /// The guards of the exponents alone.
    exponent_guards: Vec<u64>,
    /// The bits that a division leaves clear: the guards, and all those of the row.
    indivisible: Vec<u64>,
    /// Empty unless there are several rows.
    row: Field,
    part: Option<(Field, Arc<Rows>)>,
    free_bits: u32,
}

#[derive(Clone, Copy, Debug, Default)]
struct Field {
    word: usize,
    shift: u32,
    bits: u32,
    /// The largest exponent or row that it holds.
    mask: u32,
}

impl Packing {
    pub const EXPONENT_BITS: [u32; 3] = [8, 16, 32];

    pub(super) fn new(order: &MonomialOrder, exponent_bits: u32) -> Self {
        let exponents = vec![Field::default(); order.variables()];
        let (guards, flips) = (vec![0], vec![0]);
        let mut packing = Self { exponent_bits, exponents, guards, flips, free_bits: 64, ..Self::default() };
        for step in order.steps().iter().filter(|step| !step.is_empty()) {
            match step {
                Step::Weight(start, weights) => packing.add_weight(*start, weights),
                Step::FirstLarger(range) => range.clone().for_each(|variable| packing.add_exponent(variable, false)),
                Step::FirstSmaller(range) => range.clone().for_each(|variable| packing.add_exponent(variable, true)),
                Step::LastSmaller(range) => {
                    range.clone().rev().for_each(|variable| packing.add_exponent(variable, true))
                }
                Step::Part(rows) => packing.part = Some((packing.add_field(PART_BITS), rows.clone())),
                Step::Row(count) => {
                    packing.row = packing.add_field(count.next_power_of_two().ilog2());
                    packing.exponents[order.true_variables()] = packing.row;
                }
            }
        }
        packing.exponent_guards = vec![0; packing.words()];
        for field in &packing.exponents[..order.true_variables()] {
            packing.exponent_guards[field.word] |= field.top_bit();
        }
        packing.indivisible = packing.guards.clone();
        packing.indivisible[packing.row.word] |= u64::from(packing.row.mask) << packing.row.shift;
        packing
    }

    /// The place of this packing in [`EXPONENT_BITS`](Self::EXPONENT_BITS).
    pub fn width(&self) -> usize {
        (self.exponent_bits / Self::EXPONENT_BITS[0]).ilog2() as usize
    }

    fn add_field(&mut self, bits: u32) -> Field {
        if bits > self.free_bits {
            self.guards.push(0);
            self.flips.push(0);
            self.free_bits = 64;
        }
        self.free_bits -= bits;
        Field { word: self.words() - 1, shift: self.free_bits, bits, mask: (u64::MAX >> (64 - bits)) as u32 }
    }

    fn add_exponent(&mut self, variable: usize, smaller_wins: bool) {
        let field = self.add_field(self.exponent_bits);
        let field = Field { mask: field.mask >> 1, ..field };
        self.guards[field.word] |= field.top_bit();
        if smaller_wins {
            self.flips[field.word] |= ((1 << field.bits) - 1) << field.shift;
        }
        self.exponents[variable] = field;
    }

    fn add_weight(&mut self, start: usize, weights: &[i64]) {
        // A whole signed word holds any weighted degree, and needs no guard.
        let is_whole = self.exponent_bits == 32 || weights.iter().any(|&weight| weight < 0);
        let largest = weights.iter().map(|weight| weight.unsigned_abs()).max().unwrap_or(1);
        let field =
            self.add_field(if is_whole { 64 } else { self.exponent_bits + largest.next_power_of_two().ilog2() });
        (if is_whole { &mut self.flips } else { &mut self.guards })[field.word] |= field.top_bit();
        self.weights.push((field, start, weights.to_vec()));
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.guards.len()
    }

    pub fn variables(&self) -> usize {
        self.exponents.len()
    }

    /// Appends the packed form of a monomial.
    pub fn pack(&self, monomial: &[u32], packed: &mut Vec<u64>) -> Result<()> {
        let start = packed.len();
        packed.resize(start + self.words(), 0);
        let words = &mut packed[start..];
        let mut excess = 0;
        for (field, &exponent) in self.exponents.iter().zip(monomial) {
            words[field.word] |= u64::from(exponent) << field.shift;
            excess |= u64::from(exponent & !field.mask);
        }
        if let Some((field, rows)) = &self.part {
            words[field.word] |= (rows.part(Rows::of(monomial)) as u64) << field.shift;
        }
        for (field, first, weights) in &self.weights {
            let degree: i64 = weights.iter().zip(&monomial[*first..]).map(|(w, &e)| w * i64::from(e)).sum();
            words[field.word] |= (degree as u64) << field.shift;
            excess |= if field.bits == 64 { 0 } else { degree as u64 >> (field.bits - 1) };
        }
        if excess == 0 { Ok(()) } else { Err(Error::ExponentOverflow) }
    }

    #[inline]
    pub fn unpack(&self, packed: &[u64]) -> impl Iterator<Item = u32> {
        self.exponents.iter().map(|field| field.read(packed))
    }

    /// 0 for a term of a polynomial.
    #[inline]
    pub fn row(&self, packed: &[u64]) -> usize {
        self.row.read(packed) as usize
    }

    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        let difference = a.iter().zip(b).zip(&self.flips).find(|((a, b), _)| a != b);
        difference.map_or(Ordering::Equal, |((a, b), flip)| (a ^ flip).cmp(&(b ^ flip)))
    }

    /// The first word of a monomial, as a number that ascends with the order.
    #[inline]
    pub fn rank(&self, packed: &[u64]) -> u64 {
        packed[0] ^ self.flips[0]
    }

    /// The same of the first two words.
    #[inline]
    pub fn long_rank(&self, packed: &[u64]) -> u128 {
        u128::from(self.rank(packed)) << 64 | u128::from(packed.get(1).map_or(0, |word| word ^ self.flips[1]))
    }

    #[inline]
    pub fn divides(&self, divisor: &[u64], multiple: &[u64]) -> bool {
        divisor.iter().zip(multiple).zip(&self.indivisible).all(|((a, b), bits)| b.wrapping_sub(*a) & bits == 0)
    }

    #[inline]
    pub fn multiply(&self, a: &[u64], b: &[u64], product: &mut [u64]) -> Result<()> {
        let mut carries = 0;
        for ((word, guard), (a, b)) in product.iter_mut().zip(&self.guards).zip(a.iter().zip(b)) {
            *word = a.wrapping_add(*b);
            carries |= *word & guard;
        }
        if carries == 0 { Ok(()) } else { Err(Error::ExponentOverflow) }
    }

    /// Fails if the union of the bits of some unchecked products shows that one of them overflowed.
    pub fn check_guards(&self, union: &[u64]) -> Result<()> {
        if union.iter().zip(&self.guards).all(|(word, guard)| word & guard == 0) {
            Ok(())
        } else {
            Err(Error::ExponentOverflow)
        }
    }

    /// The exponents of `a / gcd(a, b)`, without weighted degrees: fit for [`unpack`](Self::unpack) and
    /// [`divides`](Self::divides) among its like.
    #[inline]
    pub fn excess(&self, a: &[u64], b: &[u64], excess: &mut [u64]) {
        for ((word, &guards), (a, b)) in excess.iter_mut().zip(&self.exponent_guards).zip(a.iter().zip(b)) {
            let fields = self.below(guards);
            let difference = (a & fields | guards) - (b & fields);
            *word = difference & self.below(difference & guards);
        }
    }

    /// Whether no variable is in both. Adding all ones to an exponent sets its guard unless it is 0.
    #[inline]
    pub fn are_coprime(&self, a: &[u64], b: &[u64]) -> bool {
        self.exponent_guards.iter().zip(a.iter().zip(b)).all(|(&guards, (a, b))| {
            let fields = self.below(guards);
            ((a & fields) + fields) & ((b & fields) + fields) & guards == 0
        })
    }

    /// The bits of the exponents that belong to some guards.
    #[inline]
    fn below(&self, guards: u64) -> u64 {
        guards - (guards >> (self.exponent_bits - 1))
    }

    /// If an [`excess`](Self::excess) is one variable, the word and the bits of its field.
    #[inline]
    pub fn as_variable(&self, excess: &[u64]) -> Option<(usize, u64)> {
        let word = excess.iter().position(|&bits| bits != 0)?;
        let is_unit = excess[word] & (excess[word] - 1) == 0
            && excess[word] & self.exponent_guards[word] >> (self.exponent_bits - 1) != 0;
        (is_unit && excess[word + 1..].iter().all(|&bits| bits == 0))
            .then(|| (word, self.below(excess[word] << (self.exponent_bits - 1))))
    }

    pub fn degree(&self, packed: &[u64], degrees: &[u64]) -> u64 {
        self.unpack(packed).zip(degrees).map(|(exponent, degree)| u64::from(exponent) * degree).sum()
    }

    /// A summary of the exponents in unary, such that a divisor's bits are among its multiple's.
    #[inline]
    pub fn mask(&self, packed: &[u64]) -> u64 {
        let bits = (64 / self.variables().max(1) as u32).clamp(1, 32);
        self.unpack(packed).fold(0, |mask: u64, exponent| mask.rotate_left(bits) | ((1 << exponent.min(bits)) - 1))
    }

    pub fn pack_all<'a>(&self, monomials: impl ExactSizeIterator<Item = &'a [u32]>) -> Result<Vec<u64>> {
        let mut packed = Vec::with_capacity(monomials.len() * self.words());
        monomials.into_iter().try_for_each(|monomial| self.pack(monomial, &mut packed))?;
        Ok(packed)
    }

    /// The quotient by a known divisor.
    #[inline]
    pub fn divide(&self, multiple: &[u64], divisor: &[u64], quotient: &mut [u64]) {
        quotient.iter_mut().zip(multiple.iter().zip(divisor)).for_each(|(word, (a, b))| *word = a.wrapping_sub(*b));
    }
}

impl Field {
    #[inline]
    fn read(&self, packed: &[u64]) -> u32 {
        (packed[self.word] >> self.shift) as u32 & self.mask
    }

    fn top_bit(&self) -> u64 {
        1 << (self.shift + self.bits - 1)
    }
}
