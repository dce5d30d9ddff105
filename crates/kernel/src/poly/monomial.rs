//! Monomials as slices of exponents.

use crate::{Error, Result};

pub const MAX_EXPONENT: u32 = i32::MAX as u32;

pub fn degree(monomial: &[u32]) -> u64 {
    monomial.iter().map(|&exponent| u64::from(exponent)).sum()
}

/// The degree when the variables have these weights. Variables beyond them count for nothing.
pub(crate) fn weight(monomial: &[u32], weights: &[i64]) -> i128 {
    weights.iter().zip(monomial).map(|(&weight, &power)| i128::from(weight) * i128::from(power)).sum()
}

pub fn divides(divisor: &[u32], multiple: &[u32]) -> bool {
    divisor.iter().zip(multiple).all(|(a, b)| a <= b)
}

pub fn are_coprime(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(&a, &b)| a == 0 || b == 0)
}

pub fn lcm(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(&a, &b)| a.max(b)).collect()
}

pub fn gcd(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(&a, &b)| a.min(b)).collect()
}

/// `a / gcd(a, b)`, which is `a / b` when `b` divides `a`.
pub fn quotient(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(&a, &b)| a.saturating_sub(b)).collect()
}

pub fn product(a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
    a.iter().zip(b).map(|(&a, &b)| exponent(u64::from(a) + u64::from(b))).collect()
}

/// The exponent, if it is within the limit.
pub fn exponent(value: u64) -> Result<u32> {
    if value <= u64::from(MAX_EXPONENT) { Ok(value as u32) } else { Err(Error::ExponentOverflow) }
}
