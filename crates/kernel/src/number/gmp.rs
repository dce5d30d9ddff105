//! Big integers from GMP.

use rug::Complete;
use rug::integer::{Order, SmallInteger};

pub type Big = rug::Integer;

/// Lends a small value as a big one without allocating.
pub fn with_small<T>(value: i64, work: impl FnOnce(&Big) -> T) -> T {
    work(&SmallInteger::from(value))
}

pub fn to_i64(a: &Big) -> Option<i64> {
    a.to_i64()
}

pub fn to_f64(a: &Big) -> f64 {
    a.to_f64()
}

pub fn is_negative(a: &Big) -> bool {
    a.cmp0().is_lt()
}

pub fn bits(a: &Big) -> u64 {
    a.as_limbs().last().map_or(0, |top| 8 * size_of_val(a.as_limbs()) as u64 - u64::from(top.leading_zeros()))
}

pub fn trailing_zeros(a: &Big) -> u64 {
    a.find_one(0).map_or(0, u64::from)
}

pub fn add(a: &Big, b: &Big) -> Big {
    (a + b).complete()
}

pub fn sub(a: &Big, b: &Big) -> Big {
    (a - b).complete()
}

pub fn mul(a: &Big, b: &Big) -> Big {
    (a * b).complete()
}

pub fn div_rem_euclid(a: &Big, b: &Big) -> (Big, Big) {
    a.div_rem_euc_ref(b).complete()
}

pub fn rem_euclid(a: &Big, b: &Big) -> Big {
    Big::from(rug::ops::RemRounding::rem_euc(a, b))
}

pub fn div_exact(a: &Big, b: &Big) -> Big {
    a.div_exact_ref(b).complete()
}

pub fn rem_u32(a: &Big, modulus: u32) -> u32 {
    a.mod_u(modulus)
}

pub fn gcd(a: &Big, b: &Big) -> Big {
    a.gcd_ref(b).complete()
}

pub fn extended_gcd(a: &Big, b: &Big) -> (Big, Big, Big) {
    a.extended_gcd_ref(b).complete()
}

pub fn lowest_terms(numerator: Big, denominator: Big) -> (Big, Big) {
    rug::Rational::from((numerator, denominator)).into_numer_denom()
}

pub fn pow(a: &Big, exponent: u32) -> Big {
    Big::from(rug::ops::Pow::pow(a, exponent))
}

pub fn pow_mod(a: &Big, exponent: &Big, modulus: &Big) -> Big {
    a.pow_mod_ref(exponent, modulus).map(Big::from).expect("the exponent is not negative")
}

pub fn root(a: &Big, index: u32) -> Big {
    a.root_ref(index).complete()
}

pub fn shl(a: &Big, bits: usize) -> Big {
    (a << bits).complete()
}

pub fn shr(a: &Big, bits: usize) -> Big {
    (a >> bits).complete()
}

pub fn to_words(a: &Big) -> Vec<u64> {
    a.to_digits(Order::Lsf)
}

pub fn from_words(words: &[u64]) -> Big {
    Big::from_digits(words, Order::Lsf)
}

pub fn add_mul(sum: &mut Big, a: &Big, b: &Big) {
    *sum += a * b;
}

pub fn sub_mul(sum: &mut Big, a: &Big, b: &Big) {
    *sum -= a * b;
}
