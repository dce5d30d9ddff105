//! Primitive parts and exact quotients of dense polynomials over ZZ.

use crate::number::{Integer, content};
use crate::{Result, Watch};

pub(super) fn primitive(f: &[Integer]) -> Vec<Integer> {
    let content = if f.last().is_some_and(Integer::is_negative) { -content(f) } else { content(f) };
    f.iter().map(|coefficient| coefficient.div_exact(&content)).collect()
}

/// `f / g` over ZZ, if it exists. The constant term of `f` is not zero.
pub(crate) fn exact_quotient(f: &[Integer], g: &[Integer], watch: &Watch) -> Result<Option<Vec<Integer>>> {
    let (lead, tail) = g.split_last().expect("a nonzero divisor");
    if g[0].is_zero() || !f[0].rem_euclid(&g[0]).is_zero() {
        return Ok(None);
    }
    // Mignotte's bound ends a failing division before its coefficients explode.
    let most_bits = f.iter().map(Integer::bits).max().unwrap_or(0) + 2 * f.len() as u64;
    let (mut rest, mut quotient) = (f.to_vec(), vec![Integer::ZERO; f.len() - tail.len()]);
    for shift in (0..quotient.len()).rev() {
        watch.check()?;
        let (digit, remainder) = rest[shift + tail.len()].div_rem_euclid(lead);
        if !remainder.is_zero() || digit.bits() > most_bits {
            return Ok(None);
        }
        rest[shift..].iter_mut().zip(tail).for_each(|(sum, coefficient)| sum.sub_mul(&digit, coefficient));
        quotient[shift] = digit;
    }
    Ok(rest[..tail.len()].iter().all(Integer::is_zero).then_some(quotient))
}
