//! The roots of one short polynomial modulo very many primes. Nearly all the work is one power of x for each prime.

use crate::factor::dense::{Univariate, residues, trimmed};
use crate::field::PrimeField;
use crate::number::Integer;
use crate::{Result, Watch};

/// The product of the distinct linear factors of `f`; 1 if the prime divides its leading coefficient.
pub(super) fn linear_part(f: &[Integer], field: PrimeField, must_split: bool, watch: &Watch) -> Result<Vec<u32>> {
    watch.check()?;
    let (line, image) = (Univariate::new(&field, watch), residues(f, &field));
    if image.len() < f.len() {
        return Ok(line.one());
    }
    let image = if image.last() == Some(&1) { image } else { line.monic(&image)? };
    let difference = line.sub(&shifted_power(field, 0, field.prime(), &image), &line.variable());
    match must_split && image.len() > 2 && !difference.is_empty() {
        true => Ok(line.one()),
        false => line.gcd(&image, &difference),
    }
}

/// The roots of a monic product of distinct linear factors, by Cantor and Zassenhaus's method.
pub(super) fn roots(f: Vec<u32>, field: PrimeField, watch: &Watch) -> Result<Vec<u32>> {
    let line = Univariate::new(&field, watch);
    let (mut roots, mut pending, mut shift) = (Vec::new(), vec![f], 0);
    while let Some(f) = pending.pop() {
        match f[..] {
            [_] => {}
            [constant, _] => roots.push(field.neg(constant)),
            _ => {
                shift += 1;
                let part = line.gcd(&f, &line.sub(&shifted_power(field, shift, field.prime() / 2, &f), &line.one()))?;
                pending.extend([line.div(&f, &part)?, part]);
            }
        }
    }
    Ok(roots)
}

/// (x + `shift`) to a positive power, modulo a monic polynomial of positive degree.
fn shifted_power(field: PrimeField, shift: u32, exponent: u32, modulus: &[u32]) -> Vec<u32> {
    let degree = modulus.len() - 1;
    let times_linear = |f: &mut [u32], shift: u32| {
        let (top, mut lower) = (u64::from(field.neg(f[degree - 1])), 0);
        for (c, &m) in f.iter_mut().zip(modulus) {
            let sum = u64::from(*c) * u64::from(shift) + top * u64::from(m) + u64::from(lower);
            lower = std::mem::replace(c, field.reduce(sum));
        }
    };
    // The remainders of the powers of x from the degree on.
    let (mut power, mut table) = (vec![0; degree], Vec::with_capacity(degree * degree));
    power[degree - 1] = 1;
    for _ in 1..degree {
        times_linear(&mut power, 0);
        table.extend_from_slice(&power);
    }
    // A sum is kept below 2^63 by taking off a multiple of p.
    let multiple = (1 << 63) - u64::from(field.reduce(1 << 63));
    let add_multiple = |sums: &mut [u64], factor: u32, f: &[u32]| {
        for (sum, &c) in sums.iter_mut().zip(f) {
            let total = *sum + u64::from(factor) * u64::from(c);
            *sum = total.min(total.wrapping_sub(multiple));
        }
    };
    let mut sums = vec![0; 2 * degree - 1];
    power.fill(0);
    power[0] = 1;
    times_linear(&mut power, shift);
    for bit in (0..exponent.ilog2()).rev() {
        sums.fill(0);
        power.iter().enumerate().for_each(|(place, &c)| add_multiple(&mut sums[place..], c, &power));
        let (low, high) = sums.split_at_mut(degree);
        high.iter().zip(table.chunks(degree)).for_each(|(&sum, row)| add_multiple(low, field.reduce(sum), row));
        power.iter_mut().zip(low).for_each(|(c, sum)| *c = field.reduce(*sum));
        if exponent >> bit & 1 == 1 {
            times_linear(&mut power, shift);
        }
    }
    trimmed(power)
}
