//! Big integers in pure Rust, for machines without GMP.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{Euclid, Signed, ToPrimitive};

pub type Big = BigInt;

pub fn with_small<T>(value: i64, work: impl FnOnce(&Big) -> T) -> T {
    work(&Big::from(value))
}

pub fn to_i64(a: &Big) -> Option<i64> {
    a.to_i64()
}

pub fn to_f64(a: &Big) -> f64 {
    a.to_f64().unwrap_or(f64::NAN)
}

pub fn is_negative(a: &Big) -> bool {
    a.is_negative()
}

pub fn bits(a: &Big) -> u64 {
    a.bits()
}

pub fn trailing_zeros(a: &Big) -> u64 {
    a.trailing_zeros().unwrap_or(0)
}

pub fn add(a: &Big, b: &Big) -> Big {
    a + b
}

pub fn sub(a: &Big, b: &Big) -> Big {
    a - b
}

pub fn mul(a: &Big, b: &Big) -> Big {
    a * b
}

pub fn div_rem_euclid(a: &Big, b: &Big) -> (Big, Big) {
    a.div_rem_euclid(b)
}

pub fn rem_euclid(a: &Big, b: &Big) -> Big {
    a.rem_euclid(b)
}

pub fn div_exact(a: &Big, b: &Big) -> Big {
    a / b
}

pub fn rem_u32(a: &Big, modulus: u32) -> u32 {
    let modulus = u64::from(modulus);
    let rest = a.iter_u32_digits().rev().fold(0, |rest, digit| (rest << 32 | u64::from(digit)) % modulus);
    (if a.is_negative() && rest != 0 { modulus - rest } else { rest }) as u32
}

pub fn gcd(a: &Big, b: &Big) -> Big {
    // The crate's binary algorithm is slow on operands of unequal length, which one division evens out.
    let (long, short) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
    if short.bits() == 0 { long.abs() } else { short.gcd(&(long % short)) }
}

pub fn extended_gcd(a: &Big, b: &Big) -> (Big, Big, Big) {
    let found = a.extended_gcd(b);
    (found.gcd, found.x, found.y)
}

pub fn lowest_terms(numerator: Big, denominator: Big) -> (Big, Big) {
    BigRational::new(numerator, denominator).into_raw()
}

pub fn pow(a: &Big, exponent: u32) -> Big {
    a.pow(exponent)
}

pub fn pow_mod(a: &Big, exponent: &Big, modulus: &Big) -> Big {
    a.modpow(exponent, modulus)
}

pub fn root(a: &Big, index: u32) -> Big {
    a.nth_root(index)
}

pub fn shl(a: &Big, bits: usize) -> Big {
    a << bits
}

pub fn shr(a: &Big, bits: usize) -> Big {
    a >> bits
}

pub fn to_words(a: &Big) -> Vec<u64> {
    a.magnitude().to_u64_digits()
}

pub fn from_words(words: &[u64]) -> Big {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect()).into()
}

pub fn add_mul(sum: &mut Big, a: &Big, b: &Big) {
    *sum += a * b;
}

pub fn sub_mul(sum: &mut Big, a: &Big, b: &Big) {
    *sum -= a * b;
}
