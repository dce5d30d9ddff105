//! Cyclotomic factors, which split into many pieces modulo every prime but are cheap to find directly:
//! Φ_n can divide f only if f vanishes at an element of order n in a prime field.

use crate::factor::dense::{Univariate, residues};
use crate::field::PrimeField;
use crate::number::Integer;
use crate::{Result, Watch};

/// Below this degree the general method is as quick.
const LEAST_DEGREE: usize = 16;
/// n < 6·φ(n) for every n below 2·10^8. A factor that is missed here is found later.
const ORDER_PER_DEGREE: usize = 6;
/// Modulo a prime above this, a value seldom vanishes by chance.
const LEAST_PRIME: usize = 100;

/// Divides `f`, which is square-free, by cyclotomic factors, and returns them up to sign.
pub(super) fn remove(f: &mut Vec<Integer>, watch: &Watch) -> Result<Vec<Vec<Integer>>> {
    let mut room = if f.len() > LEAST_DEGREE { reciprocal_degree(f, watch)? } else { 0 };
    let terms: Vec<(usize, Integer)> = f.iter().cloned().enumerate().filter(|(_, c)| !c.is_zero()).collect();
    let (mut found, mut order) = (Vec::new(), 0);
    while order < ORDER_PER_DEGREE * room {
        watch.check()?;
        order += 1;
        let primes = prime_divisors(order);
        let degree = primes.iter().fold(order, |totient, prime| totient / prime * (prime - 1));
        if degree > room.min(f.len() - 1) || !may_vanish(&terms, order, &primes) {
            continue;
        }
        let mut quotient = f.clone();
        multiply_series(&mut quotient, order, &primes, true);
        if quotient.drain(f.len() - degree..).all(|coefficient| coefficient.is_zero()) {
            let mut factor = vec![Integer::ZERO; degree + 1];
            factor[0] = Integer::ONE;
            multiply_series(&mut factor, order, &primes, false);
            found.push(factor);
            (*f, room) = (quotient, room - degree);
        }
    }
    Ok(found)
}

/// A bound on the number of roots whose inverses are roots too.
fn reciprocal_degree(f: &[Integer], watch: &Watch) -> Result<usize> {
    let field = PrimeField::below(1 << 31).find(|field| field.residue(&f[0]) != 0).expect("f(0) is not zero");
    let reversed: Vec<Integer> = f.iter().rev().cloned().collect();
    Ok(Univariate::new(&field, watch).gcd(&residues(f, &field), &residues(&reversed, &field))?.len() - 1)
}

fn prime_divisors(mut n: usize) -> Vec<usize> {
    let (mut primes, mut candidate) = (Vec::new(), 2);
    while n > 1 {
        candidate = if candidate * candidate > n { n } else { candidate };
        if n.is_multiple_of(candidate) {
            primes.push(candidate);
            while n.is_multiple_of(candidate) {
                n /= candidate;
            }
        }
        candidate += 1;
    }
    primes
}

fn may_vanish(terms: &[(usize, Integer)], order: usize, primes: &[usize]) -> bool {
    let mut candidates = (LEAST_PRIME / order + 1..).map_while(|multiple| i32::try_from(multiple * order + 1).ok());
    let Some(field) = candidates.find_map(|candidate| PrimeField::new(candidate as u32)) else { return true };
    let mut roots = (2..).map(|base| field.pow(base, u64::from(field.prime() - 1) / order as u64));
    let has_full_order = |root: &u32| primes.iter().all(|prime| field.pow(*root, (order / prime) as u64) != 1);
    let root = roots.find(has_full_order).expect("the units of a prime field are cyclic");
    let (mut value, mut above) = (0, terms[terms.len() - 1].0);
    for (power, coefficient) in terms.iter().rev() {
        value = field.add(field.mul(value, field.pow(root, (above - power) as u64)), field.residue(coefficient));
        above = *power;
    }
    value == 0
}

/// Multiplies a truncated series by ∏ (1 − x^d)^μ(order/d), which is ±Φ, or by its inverse.
fn multiply_series(series: &mut [Integer], order: usize, primes: &[usize], invert: bool) {
    for subset in 0..1usize << primes.len() {
        let step = (0..primes.len()).filter(|index| subset >> index & 1 == 1).fold(order, |d, index| d / primes[index]);
        if (subset.count_ones() % 2 == 1) == invert {
            (step..series.len()).rev().for_each(|power| series[power] = &series[power] - &series[power - step]);
        } else {
            (step..series.len()).for_each(|power| series[power] = &series[power] + &series[power - step]);
        }
    }
}
