//! Factoring integers: trial division, perfect powers, Pollard's rho, and then elliptic curves.

mod curves;

use crate::compact::Reorder;
use crate::number::Integer;
use crate::{Result, Watch};

/// Beyond this, rho finds a prime in fewer steps than trial division takes to reach it.
const TRIAL_LIMIT: u32 = 1 << 12;
/// In a long number, trial division goes on to the square of its bits over this, which costs less than one test of
/// primality, but never beyond a sieve of the second size.
const LONG_TRIAL_RATIO: u64 = 64;
const LARGEST_SIEVE: usize = 1 << 24;
/// One long division by the product of so many primes tries them all.
const PRIMES_PER_DIVISION: usize = 64;
/// Rho finds a prime near the square of its steps; larger ones are left to the curves.
const RHO_STEPS: usize = 1 << 14;
/// Curves tend to find all the factors of a number this short at once, so there rho is run until it succeeds.
const SHORT_BITS: u64 = 48;
/// A gcd costs many products, so rho takes one for so many steps. In a short number that too would find every factor.
const STEPS_PER_GCD: usize = 32;

/// The primes that divide `n`, ascending, with their exponents; none for 0. [`Integer::is_prime`] judges primality.
pub fn factor_integer(n: &Integer, watch: &Watch) -> Result<Vec<(Integer, u64)>> {
    let (mut rest, mut primes) = (n.abs(), Vec::new());
    for candidate in std::iter::once(2).chain((3..TRIAL_LIMIT).step_by(2)) {
        if rest < Integer::from(candidate * candidate) {
            break;
        }
        if rest.rem_u32(candidate) == 0 {
            primes.push((Integer::from(candidate), remove(&mut rest, &candidate.into(), watch)?));
        }
    }
    primes.extend(remove_medium_primes(&mut rest, watch)?);
    let mut pending = vec![rest.clone()];
    while let Some(part) = pending.pop() {
        watch.check()?;
        let part = part.gcd(&rest);
        if part.bits() <= 1 {
            continue;
        }
        if part.test_primality(watch)? {
            primes.push((part.clone(), remove(&mut rest, &part, watch)?));
        } else {
            let divisor = proper_divisor(&part, watch)?;
            pending.extend([part.div_exact(&divisor), divisor]);
        }
    }
    primes.order_by(Ord::cmp);
    Ok(primes)
}

/// Goes on from [`TRIAL_LIMIT`] for as long as the number stays long. That factors factorials and their like.
fn remove_medium_primes(n: &mut Integer, watch: &Watch) -> Result<Vec<(Integer, u64)>> {
    let (mut tried, mut primes) = (TRIAL_LIMIT as usize, Vec::new());
    while tried < LARGEST_SIEVE && (tried as u64) < n.bits().saturating_pow(2) / LONG_TRIAL_RATIO {
        let is_prime = curves::sieve(2 * tried);
        let candidates = Vec::from_iter((tried..2 * tried).filter(|&number| is_prime[number]).map(Integer::from));
        for batch in candidates.chunks(PRIMES_PER_DIVISION) {
            watch.check()?;
            let remainder = n.rem_euclid(&batch.iter().cloned().product());
            for prime in batch.iter().filter(|prime| prime.divides(&remainder)) {
                primes.push((prime.clone(), remove(n, prime, watch)?));
            }
        }
        tried *= 2;
    }
    Ok(primes)
}

/// Divides out the highest power of `divisor`, by repeated squaring, and returns its exponent.
fn remove(n: &mut Integer, divisor: &Integer, watch: &Watch) -> Result<u64> {
    watch.check()?;
    if !n.rem_euclid(divisor).is_zero() {
        return Ok(0);
    }
    let pairs = remove(n, &(divisor * divisor), watch)?;
    let (quotient, remainder) = n.div_rem_euclid(divisor);
    if remainder.is_zero() {
        *n = quotient;
    }
    Ok(2 * pairs + u64::from(remainder.is_zero()))
}

impl Integer {
    /// The prime p and the positive exponent n for which this is pⁿ, if there are such.
    pub fn as_prime_power(&self, watch: &Watch) -> Result<Option<(Self, u32)>> {
        if self.is_negative() {
            return Ok(None);
        }
        for exponent in 1..self.bits() as u32 {
            watch.check()?;
            let root = self.root(exponent);
            if root.pow(exponent) == *self && root.test_primality(watch)? {
                return Ok(Some((root, exponent)));
            }
        }
        Ok(None)
    }
}

/// `n` is composite and has no small factor.
fn proper_divisor(n: &Integer, watch: &Watch) -> Result<Integer> {
    for index in 2..=n.bits() as u32 / TRIAL_LIMIT.ilog2() {
        watch.check()?;
        let root = n.root(index);
        if root.pow(index) == *n {
            return Ok(root);
        }
    }
    for increment in 1..if n.bits() <= SHORT_BITS { u32::MAX } else { 2 } {
        if let Some(divisor) = rho(n, &increment.into(), watch)? {
            return Ok(divisor);
        }
    }
    curves::divisor(n, watch)
}

/// Brent's variant, with one gcd for a batch of steps.
fn rho(n: &Integer, increment: &Integer, watch: &Watch) -> Result<Option<Integer>> {
    let (mut anchor, mut walker, mut product) = (Integer::ZERO, Integer::from(2), Integer::ONE);
    let batch = if n.bits() <= SHORT_BITS { 1 } else { STEPS_PER_GCD };
    for step in 1..=RHO_STEPS {
        walker = (&walker * &walker + increment).rem_euclid(n);
        product = (product * (&walker - &anchor)).rem_euclid(n);
        if step.is_power_of_two() {
            anchor = walker.clone();
        }
        if step % batch == 0 {
            watch.check()?;
            let divisor = product.gcd(n);
            if !divisor.is_one() {
                return Ok((divisor != *n).then_some(divisor));
            }
        }
    }
    Ok(None)
}
