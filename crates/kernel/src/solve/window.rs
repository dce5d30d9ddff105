//! The part of the plane that a picture shows, with round numbers for its ends and its ticks.

use super::curve::{Window, landmarks};
use crate::number::Rational;
use crate::poly::{Polynomial, Ring};
use crate::{Error, Result, Watch};

/// A round window with these points, and the [`landmarks`] of these curves, well inside.
/// It is square unless that would squash them flat.
pub fn window_around(ring: &Ring, curves: &[Polynomial], points: &[[Rational; 2]], watch: &Watch) -> Result<Window> {
    let mut points = points.to_vec();
    for f in curves {
        points.extend(landmarks(ring, f, watch)?);
    }
    let extent = |axis: usize| {
        let values = || points.iter().map(|point| &point[axis]);
        let (low, high) = (values().min().unwrap_or(&Rational::ZERO), values().max().unwrap_or(&Rational::ZERO));
        (low + high, high - low)
    };
    let extents = [extent(0), extent(1)];
    let widest = (&extents[0].1).max(&extents[1].1);
    let range = |(sum, length): &(Rational, Rational)| -> Result<[Rational; 2]> {
        let length = if length.is_zero() || length * Rational::from(8) >= *widest { widest } else { length };
        let length = if length.is_zero() { 4.into() } else { length * Rational::new(8.into(), 5.into())? };
        let (step, _) = round_step(&length.div(&24.into())?)?;
        let half = Rational::from(length.div(&(&step + &step))?.ceiling()) * &step;
        let center = Rational::from((sum + &step).div(&(&step + &step))?.floor()) * &step;
        Ok([&center - &half, center + half])
    };
    Ok([range(&extents[0])?, range(&extents[1])?])
}

/// Where a value falls in a range: 0 at its low end and 1 at its high one.
pub fn place_in([low, high]: &[Rational; 2], value: &Rational) -> Result<f64> {
    Ok((value - low).div(&(high - low))?.to_f64())
}

/// The round values that cut a range into at most `most` steps, and the exponent of ten in the step.
///
/// ```
/// let (values, exponent) = gbs_kernel::solve::round_values(&[(-15).into(), 45.into()], 4)?;
/// assert_eq!((values, exponent), (vec![0.into(), 20.into(), 40.into()], 1));
/// # Ok::<(), gbs_kernel::Error>(())
/// ```
pub fn round_values([low, high]: &[Rational; 2], most: u32) -> Result<(Vec<Rational>, i64)> {
    if low >= high {
        return Err(Error::invalid("a range must run from low to high"));
    }
    let (step, exponent) = round_step(&(high - low).div(&most.into())?)?;
    let first = Rational::from(low.div(&step)?.ceiling()) * &step;
    let values = std::iter::successors(Some(first), |value| Some(value + &step));
    Ok((values.take_while(|value| value <= high).collect(), exponent))
}

/// The least of 1, 2 and 5 times a power of ten that reaches `least`, and the exponent of that power.
fn round_step(least: &Rational) -> Result<(Rational, i64)> {
    let mut exponent = ((least.numerator().log2() - least.denominator().log2()) * std::f64::consts::LOG10_2) as i64 - 2;
    loop {
        let power = Rational::from(10).pow(exponent)?;
        let mut steps = [1, 2, 5].into_iter().map(|digit| &power * Rational::from(digit));
        if let Some(step) = steps.find(|step| step >= least) {
            return Ok((step, exponent));
        }
        exponent += 1;
    }
}
