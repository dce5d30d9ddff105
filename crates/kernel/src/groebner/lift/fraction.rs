//! Rational reconstruction by a large quotient (Monagan), with Lehmer's speed-up of Euclid's algorithm.
//! A fraction n/d much shorter than the modulus shows as a quotient near M/(n·d), however unequal n and d are,
//! and a short denominator is found after only a few steps.

use crate::field::PrimeField;
use crate::number::Integer;
use crate::{Result, Watch};

/// The bits of the modulus that a number must leave unused to be believed.
pub(super) const SPARE_BITS: u64 = 24;
/// Lehmer's steps pass over no quotient of 2 to this power or more, so none that is sought.
const SKIPPED_BITS: u64 = 31;
/// They read this much of the remainders, which leaves room in an `i64` for a sign and a cofactor.
const LEADING_BITS: u64 = 62;
/// Two fractions whose parts are at most this differ modulo any prime of a lift.
pub(super) const TINY: u32 = 1 << 14;

/// The denominator, up to `most`, of a fraction with this residue and a [`TINY`] numerator.
pub(super) fn tiny_denominator(field: PrimeField, residue: u32, most: u32) -> Option<u32> {
    let (mut remainders, mut cofactors) = ([field.prime(), field.signed(residue).unsigned_abs()], [0, 1]);
    while remainders[1] > TINY {
        cofactors = [cofactors[1], cofactors[0] + remainders[0] / remainders[1] * cofactors[1]];
        remainders = [remainders[1], remainders[0] % remainders[1]];
    }
    (cofactors[1] <= most).then_some(cofactors[1])
}

/// A numerator and a positive denominator congruent to `residue`.
pub(super) fn short_fraction(
    residue: &Integer,
    modulus: &Integer,
    watch: &Watch,
) -> Result<Option<(Integer, Integer)>> {
    // Each step is another chance of a large quotient by accident.
    let threshold = (SPARE_BITS + u64::from(modulus.bits().ilog2())).max(SKIPPED_BITS + 1);
    let mut remainders = [modulus.clone(), residue.rem_euclid(modulus)];
    let mut cofactors = [Integer::ZERO, Integer::ONE];
    while !remainders[1].is_zero() {
        watch.check()?;
        if remainders[0].bits() - remainders[1].bits() > threshold {
            let ([_, numerator], [_, denominator]) = (remainders, cofactors);
            return Ok(Some((numerator * Integer::from(denominator.signum()), denominator.abs())));
        }
        let steps = lehmer_steps(&remainders).unwrap_or_else(|| {
            [[Integer::ZERO, Integer::ONE], [Integer::ONE, -remainders[0].div_rem_euclid(&remainders[1]).0]]
        });
        for pair in [&mut remainders, &mut cofactors] {
            *pair = steps.each_ref().map(|[a, b]| {
                let mut sum = &pair[0] * a;
                sum.add_mul(&pair[1], b);
                sum
            });
        }
    }
    Ok(None)
}

/// The matrix of those next steps that the leading words already determine, if there are any.
fn lehmer_steps(remainders: &[Integer; 2]) -> Option<[[Integer; 2]; 2]> {
    let dropped = remainders[0].bits().checked_sub(LEADING_BITS)? as usize;
    let (mut u, mut v) = ((&remainders[0] >> dropped).to_i64()?, (&remainders[1] >> dropped).to_i64()?);
    let [[mut a, mut b], [mut c, mut d]] = [[1, 0], [0, 1]];
    while v + c > 0 && v + d > 0 {
        let quotient = (u + a) / (v + c);
        if quotient != (u + b) / (v + d) || quotient >= 1 << SKIPPED_BITS {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (u, v) = (v, u - quotient * v);
    }
    (b != 0).then(|| [[a, b], [c, d]].map(|row: [i64; 2]| row.map(Integer::from)))
}
