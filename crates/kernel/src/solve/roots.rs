//! The roots of a polynomial: isolated once, then refined on demand by Newton's method.

use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::ball::{Ball, FIRST_LOSS, GUARD_BITS, precisions};
use super::dense::integer_polynomials;
use super::isolate::isolate;
use crate::number::Integer;
use crate::{Error, Result, Watch};

/// Newton's step doubles the accuracy; it is taken at twice that and a word more, so that rounding does not limit it.
const STEP_PRECISION_RATIO: i64 = 4;
const STEP_SPARE_BITS: i64 = 64;

/// The roots are numbered in an order that depends only on the polynomial.
#[derive(Debug)]
pub(super) struct Roots {
    /// Square-free, of degree at least 2, and not zero at 0.
    pub polynomial: Vec<Integer>,
    derivative: Vec<Integer>,
    territories: Vec<Ball>,
    enclosures: Vec<Mutex<Ball>>,
    /// The bits that were lost to cancellation at each root.
    losses: Vec<AtomicI64>,
}

impl Roots {
    pub fn new(polynomial: Vec<Integer>, watch: &Watch) -> Result<Self> {
        let isolated = isolate(&polynomial, watch)?;
        let (territories, enclosures): (Vec<_>, _) =
            isolated.into_iter().map(|root| (root.territory, Mutex::new(root.enclosure))).unzip();
        let derivative = integer_polynomials(watch).derivative(&polynomial);
        let losses = territories.iter().map(|_| AtomicI64::new(FIRST_LOSS)).collect();
        Ok(Self { polynomial, derivative, territories, enclosures, losses })
    }

    pub fn count(&self) -> usize {
        self.territories.len()
    }

    pub fn is_real(&self, root: usize) -> bool {
        self.territories[root].im.is_zero()
    }

    fn best_enclosure(&self, root: usize) -> MutexGuard<'_, Ball> {
        self.enclosures[root].lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A disc of radius below 2^−accuracy about a root.
    ///
    /// Some root lies within n·|f/f′| of any point. The territory is so much wider than the first disc that the
    /// iteration converges at once (Tilli), and that this root is the only one so near.
    pub fn enclosure(&self, root: usize, accuracy: i64, watch: &Watch) -> Result<Ball> {
        let mut ball = self.best_enclosure(root).clone();
        let scale = self.territories[root].accuracy();
        while ball.accuracy() <= accuracy {
            let precision = (scale + STEP_PRECISION_RATIO * (ball.accuracy() - scale)).min(accuracy) + STEP_SPARE_BITS;
            let point = ball.at(precision).center();
            let step = self.newton_step(root, &point, watch)?;
            ball = Ball { radius: step.reach() * Integer::from(self.count() + 1), ..point.sub(&step) };
            debug_assert!(self.territories[root].surrounds(&ball));
            *self.best_enclosure(root) = ball.clone();
        }
        Ok(ball.at(ball.precision.min(accuracy + 2 * GUARD_BITS)))
    }

    /// f/f′, to the precision of the point.
    fn newton_step(&self, root: usize, point: &Ball, watch: &Watch) -> Result<Ball> {
        loop {
            watch.check()?;
            let loss = self.losses[root].load(Relaxed);
            let span = point.reach().bits() as i64 + loss;
            let step =
                point.evaluate(&self.polynomial, span).div(&point.evaluate(&self.derivative, span), point.precision);
            let shortfall = match step {
                Some(step) if step.radius.bits() as i64 <= GUARD_BITS => return Ok(step),
                Some(step) => step.radius.bits() as i64 + 2 * GUARD_BITS,
                None => span,
            };
            self.losses[root].store(loss + shortfall, Relaxed);
        }
    }

    /// Which root a number is, given that it is one, and discs about it of any accuracy.
    pub fn locate(&self, enclosure: impl Fn(i64) -> Result<Ball>) -> Result<usize> {
        settle(|accuracy| {
            let ball = enclosure(accuracy)?;
            Ok(self.territories.iter().position(|territory| territory.surrounds(&ball)))
        })
    }

    pub fn conjugate(&self, root: usize) -> usize {
        let mirrored = self.best_enclosure(root).conjugate();
        let distance = |other: &usize| {
            let gap = self.territories[*other].center().sub(&mirrored.center());
            gap.reach().bits() as i64 - gap.precision
        };
        // The mirror image is hundreds of times nearer to its own territory's centre than to any other.
        if self.is_real(root) { root } else { (0..self.count()).min_by_key(distance).unwrap_or(root) }
    }
}

/// Asks at higher and higher accuracy until there is an answer.
pub(super) fn settle<T>(mut attempt: impl FnMut(i64) -> Result<Option<T>>) -> Result<T> {
    let answer = precisions().find_map(|accuracy| attempt(accuracy).transpose());
    answer.unwrap_or_else(|| Err(Error::TooLarge("the precision needed".into())))
}
