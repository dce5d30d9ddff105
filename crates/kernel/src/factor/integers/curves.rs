//! Lenstra's elliptic curve method, on Suyama's family of Montgomery curves, with a baby-step giant-step second stage.

use crate::field::{Arithmetic, Residues};
use crate::number::Integer;
use crate::{Result, Watch};

/// Smoothness bounds and numbers of curves that suit factors of about 10, 15, 20, 25 and 30 digits.
const LEVELS: [(usize, usize); 5] = [(300, 10), (2_000, 30), (11_000, 100), (50_000, 300), (250_000, usize::MAX)];
/// A prime costs far less in the second stage, which therefore goes this many times as far.
const SECOND_STAGE_RATIO: usize = 50;
/// 2·3·5·7, so that few baby steps are coprime to it.
const GIANT_STEP: usize = 210;

/// The projective x-coordinate of a point.
#[derive(Clone)]
struct Point(Integer, Integer);

struct Curve<'a> {
    ring: &'a Residues,
    /// (A + 2)/4 for the curve By² = x³ + Ax² + x, as a fraction.
    shape: Point,
}

/// A proper divisor of a composite that is not a prime power.
pub(super) fn divisor(n: &Integer, watch: &Watch) -> Result<Integer> {
    let (ring, mut seed) = (Residues(n.clone()), 5u64);
    for (bound, curves) in LEVELS {
        let is_prime = sieve(SECOND_STAGE_RATIO * bound + 2 * GIANT_STEP);
        for _ in 0..curves {
            seed += 1;
            watch.report(format!("factoring {} bits, elliptic curve {}", n.bits(), seed - 5));
            let (curve, start) = Curve::new(&ring, seed);
            let divisor = curve.search(start, bound, &is_prime, watch)?;
            if !divisor.is_one() && divisor != *n {
                return Ok(divisor);
            }
        }
    }
    unreachable!("the last level has no end")
}

impl<'a> Curve<'a> {
    fn new(ring: &'a Residues, seed: u64) -> (Self, Point) {
        let (u, v) = (Integer::from(seed * seed - 5), Integer::from(4 * seed));
        let shape = Point((&v - &u).pow(3) * (Integer::from(3) * &u + &v), Integer::from(16) * u.pow(3) * &v);
        (Self { ring, shape }, Point(u.pow(3), v.pow(3)))
    }

    fn double(&self, Point(x, z): &Point) -> Point {
        let square = |a: Integer| self.ring.mul(&a, &a);
        let (sum, difference) = (square(x + z), square(x - z));
        let (cross, scaled) = (&sum - &difference, difference * &self.shape.1);
        Point(self.ring.mul(&sum, &scaled), self.ring.mul(&cross, &(&cross * &self.shape.0 + scaled)))
    }

    /// The sum of two points whose difference is known.
    fn add(&self, a: &Point, b: &Point, difference: &Point) -> Point {
        let (u, v) = (self.ring.mul(&(&a.0 - &a.1), &(&b.0 + &b.1)), self.ring.mul(&(&a.0 + &a.1), &(&b.0 - &b.1)));
        Point(self.ring.mul(&difference.1, &(&u + &v).pow(2)), self.ring.mul(&difference.0, &(u - v).pow(2)))
    }

    /// Montgomery's ladder.
    fn multiple(&self, point: &Point, factor: usize) -> Point {
        let (mut low, mut high) = (point.clone(), self.double(point));
        for bit in (0..factor.ilog2()).rev() {
            let sum = self.add(&low, &high, point);
            (low, high) = if factor >> bit & 1 == 1 { (sum, self.double(&high)) } else { (self.double(&low), sum) };
        }
        low
    }

    /// A divisor of the modulus, which is proper if the order of the point is smooth modulo just some of its primes.
    fn search(&self, mut point: Point, bound: usize, is_prime: &[bool], watch: &Watch) -> Result<Integer> {
        let modulus = &self.ring.0;
        for prime in (2..=bound).filter(|&n| is_prime[n]) {
            watch.check()?;
            point = self.multiple(&point, prime.pow(bound.ilog(prime)));
        }
        if !point.1.gcd(modulus).is_one() {
            return Ok(point.1.gcd(modulus));
        }
        let offsets = (1..GIANT_STEP / 2).filter(|&offset| num_integer::gcd(offset, GIANT_STEP) == 1);
        let babies: Vec<(usize, Point)> = offsets.map(|offset| (offset, self.multiple(&point, offset))).collect();
        let (step, first) = (self.multiple(&point, GIANT_STEP), bound / GIANT_STEP);
        let (mut giant, mut next) = (self.multiple(&step, first), self.multiple(&step, first + 1));
        let mut product = Integer::ONE;
        for centre in (first * GIANT_STEP..SECOND_STAGE_RATIO * bound).step_by(GIANT_STEP) {
            watch.check()?;
            for (_, baby) in babies.iter().filter(|(offset, _)| is_prime[centre - offset] || is_prime[centre + offset])
            {
                let mut gap = &giant.0 * &baby.1;
                gap.sub_mul(&baby.0, &giant.1);
                product = self.ring.mul(&product, &gap);
            }
            (next, giant) = (self.add(&next, &step, &giant), next);
        }
        Ok(product.gcd(modulus))
    }
}

/// Whether each number up to `limit` is prime.
pub(super) fn sieve(limit: usize) -> Vec<bool> {
    let mut is_prime: Vec<bool> = (0..=limit).map(|n| n >= 2).collect();
    for prime in 2..=limit.isqrt() {
        if is_prime[prime] {
            is_prime[prime * prime..].iter_mut().step_by(prime).for_each(|flag| *flag = false);
        }
    }
    is_prime
}
