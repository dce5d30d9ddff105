//! Factoring integers: trial division, perfect powers, Pollard's rho, and then elliptic curves.

mod curves;

use std::collections::BTreeMap;

use crate::number::Integer;
use crate::{Result, Watch};

const TRIAL_LIMIT: u32 = 1 << 12;
const RHO_STEPS: usize = 1 << 14;

/// The primes that divide `n`, ascending, with their exponents; none for 0. [`Integer::is_prime`] judges primality.
pub fn factor_integer(n: &Integer, watch: &Watch) -> Result<Vec<(Integer, u64)>> {
    let (mut rest, mut primes) = (n.abs(), BTreeMap::new());
    for candidate in std::iter::once(2).chain((3..TRIAL_LIMIT).step_by(2)) {
        if rest < Integer::from(candidate * candidate) {
            break;
        }
        if rest.rem_u32(candidate) == 0 {
            primes.insert(candidate.into(), remove(&mut rest, &candidate.into(), watch)?);
        }
    }
    let mut pending = vec![rest.clone()];
    while let Some(part) = pending.pop() {
        watch.check()?;
        let part = part.gcd(&rest);
        if part.bits() <= 1 {
            continue;
        }
        if part.test_primality(watch)? {
            primes.insert(part.clone(), remove(&mut rest, &part, watch)?);
        } else {
            let divisor = proper_divisor(&part, watch)?;
            pending.extend([part.div_exact(&divisor), divisor]);
        }
    }
    Ok(primes.into_iter().collect())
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

/// `n` is composite and has no small factor.
fn proper_divisor(n: &Integer, watch: &Watch) -> Result<Integer> {
    for index in 2..=n.bits() as u32 / TRIAL_LIMIT.ilog2() {
        watch.check()?;
        let root = n.root(index);
        if root.pow(index) == *n {
            return Ok(root);
        }
    }
    // Curves tend to find all the factors of a short number at once, so rho is run until it succeeds.
    for increment in 1..if n.bits() <= 48 { u32::MAX } else { 2 } {
        if let Some(divisor) = rho(n, &increment.into(), watch)? {
            return Ok(divisor);
        }
    }
    curves::divisor(n, watch)
}

/// Brent's variant, with one gcd for a batch of steps.
fn rho(n: &Integer, increment: &Integer, watch: &Watch) -> Result<Option<Integer>> {
    let (mut anchor, mut walker, mut product) = (Integer::ZERO, Integer::from(2), Integer::ONE);
    let batch = if n.bits() <= 48 { 1 } else { 32 };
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

/// Whether each number up to `limit` is prime.
fn sieve(limit: usize) -> Vec<bool> {
    let mut is_prime: Vec<bool> = (0..=limit).map(|n| n >= 2).collect();
    for prime in 2..=limit.isqrt() {
        if is_prime[prime] {
            is_prime[prime * prime..].iter_mut().step_by(prime).for_each(|flag| *flag = false);
        }
    }
    is_prime
}
