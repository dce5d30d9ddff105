//! Reads a printed basis, so that two programs' answers can be compared whatever their order of elements and scaling.

use std::collections::HashSet;
use std::error::Error;

use gbs_kernel::field::Scalar;
use gbs_kernel::number::{Integer, Rational};
use gbs_kernel::poly::{Polynomial, Ring};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// One polynomial in `x1`, `x2` and so on to a line. msolve adds comments, commas and brackets.
pub fn read(ring: &Ring, text: &str) -> Result<HashSet<Polynomial>> {
    let lines =
        text.lines().filter(|line| !line.starts_with('#')).map(|line| line.trim_matches(['[', ']', ',', ':', ' ']));
    lines.filter(|line| !line.is_empty()).map(|line| polynomial(ring, line)).collect()
}

fn polynomial(ring: &Ring, text: &str) -> Result<Polynomial> {
    let signed = text.replace('-', "+-");
    let terms = signed.split('+').filter(|text| !text.is_empty()).map(|text| term(ring, text));
    Ok(ring.primitive(&ring.from_terms(terms.collect::<Result<Vec<_>>>()?))?)
}

fn term(ring: &Ring, text: &str) -> Result<(Vec<u32>, Scalar)> {
    let unreadable = || format!("cannot read the term {text}");
    let integer = |digits: &str| digits.parse::<Integer>().map_err(|_| unreadable());
    let (sign, factors) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let (mut exponents, mut coefficient) = (vec![0; ring.variables()], Rational::from(sign));
    for factor in factors.split('*') {
        if let Some(power) = factor.strip_prefix('x') {
            let (variable, exponent) = power.split_once('^').unwrap_or((power, "1"));
            let place = variable.parse::<usize>()?.checked_sub(1).and_then(|index| exponents.get_mut(index));
            *place.ok_or_else(unreadable)? += exponent.parse::<u32>()?;
        } else {
            let (numerator, denominator) = factor.split_once('/').unwrap_or((factor, "1"));
            coefficient *= Rational::new(integer(numerator)?, integer(denominator)?)?;
        }
    }
    Ok((exponents, ring.domain().rational(&coefficient)?))
}
