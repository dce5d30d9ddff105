//! Kronecker substitution: polynomials are multiplied as two long integers, which inherits their fast product.

use super::PrimeField;
use crate::number::Integer;

pub(crate) fn residue_product(field: &PrimeField, f: &[u32], g: &[u32]) -> Vec<u32> {
    let slot = (2 * (field.prime().ilog2() + 1) + f.len().min(g.len()).ilog2() + 1) as usize;
    let pack = |f: &[u32]| {
        let mut words = vec![0; f.len() * slot / 64 + 2];
        f.iter().enumerate().for_each(|(index, &c)| write(&mut words, index * slot, c.into()));
        Integer::from_words(&words)
    };
    let packed = pack(f);
    let product = if std::ptr::eq(f, g) { &packed * &packed } else { packed * pack(g) }.to_words();
    let low_bits = slot.min(62);
    let carry = u64::from(field.reduce(1 << low_bits));
    let coefficient = |index: usize| {
        let high = read(&product, index * slot + low_bits, slot - low_bits);
        field.reduce(read(&product, index * slot, low_bits) + carry * high)
    };
    (0..f.len() + g.len() - 1).map(coefficient).collect()
}

pub(crate) fn integer_product(f: &[Integer], g: &[Integer]) -> Vec<Integer> {
    let height = |f: &[Integer]| f.iter().map(Integer::bits).max().unwrap_or(0) as usize;
    let slot = height(f) + height(g) + f.len().min(g.len()).ilog2() as usize + 2;
    let product = pack_signed(f, slot) * pack_signed(g, slot);
    let (words, full) = (product.to_words(), &Integer::ONE << slot);
    let (mut borrowed, mut digit) = (false, Vec::new());
    let coefficient = |index: usize| {
        digit.clear();
        digit.extend((0..slot).step_by(64).map(|at| read(&words, index * slot + at, (slot - at).min(64))));
        let mut value = Integer::from_words(&digit);
        if borrowed {
            value += Integer::ONE;
        }
        borrowed = value.bits() >= slot as u64;
        if borrowed {
            value -= &full;
        }
        if product.is_negative() { -value } else { value }
    };
    (0..f.len() + g.len() - 1).map(coefficient).collect()
}

fn pack_signed(f: &[Integer], slot: usize) -> Integer {
    let mut by_sign = [(); 2].map(|()| vec![0; f.len() * slot / 64 + 2]);
    for (index, coefficient) in f.iter().enumerate() {
        let words = &mut by_sign[usize::from(coefficient.is_negative())];
        coefficient.to_words().iter().enumerate().for_each(|(at, &word)| write(words, index * slot + 64 * at, word));
    }
    Integer::from_words(&by_sign[0]) - Integer::from_words(&by_sign[1])
}

#[inline]
fn write(words: &mut [u64], bit: usize, value: u64) {
    let wide = u128::from(value) << (bit % 64);
    words[bit / 64] |= wide as u64;
    words[bit / 64 + 1] |= (wide >> 64) as u64;
}

#[inline]
fn read(words: &[u64], bit: usize, count: usize) -> u64 {
    let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
    ((word(bit / 64) | word(bit / 64 + 1) << 64) >> (bit % 64) & ((1 << count) - 1)) as u64
}
