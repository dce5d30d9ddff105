//! Primary decomposition from minimal primes. An isolated component is a saturation, as in Shimoyama and Yokoyama.
//! If J is the intersection so far, the minimal primes P of I : J are the next associated primes, and the top part
//! of I plus high powers of P's generators is a component, as in Eisenbud, Huneke and Vasconcelos.

use super::component::Component;
use super::fibre::{Fibre, saturate};
use super::{monomial, primes};
use crate::compact::TryVec;
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// The ideal is in GRevLex, over QQ or ZZ/p.
pub(super) fn decomposition(ideal: &Ideal, watch: &Watch) -> Result<Vec<Component>> {
    let ideal = &ideal.by_basis(watch)?;
    if let Some(staircase) = ideal.as_staircase(watch)? {
        return monomial::components(ideal.ring(), &staircase, watch);
    }
    let minimal = primes::minimal(ideal, watch)?;
    // When the degrees add up, every component of the top dimension is prime.
    let (dimension, mut unexplained) = (ideal.dimension(watch)?, ideal.degree(watch)?);
    for prime in &minimal {
        unexplained -= if prime.dimension(watch)? == dimension { prime.degree(watch)? } else { Integer::ZERO };
    }
    let mut components = Vec::new();
    for prime in &minimal {
        let is_reduced = unexplained.is_zero() && prime.dimension(watch)? == dimension;
        let primary = if is_reduced { prime.clone() } else { isolated(ideal, prime, &minimal, watch)? };
        components.push(Component { primary, prime: prime.clone() });
    }
    if dimension == Some(0) {
        return Ok(components);
    }
    let mut meet =
        ideal.meet(&components.iter().map(|component| component.primary.clone()).collect::<Vec<_>>(), watch)?;
    while !meet.is_subset(ideal, watch)? {
        for prime in primes::minimal(&conductor(ideal, &meet, watch)?, watch)? {
            let (primary, smaller) = embedded(ideal, &prime, &meet, watch)?;
            components.push(Component { primary, prime });
            meet = smaller;
        }
    }
    Ok(components)
}

/// The component of one of the `minimal` primes.
pub(super) fn isolated(ideal: &Ideal, prime: &Ideal, minimal: &[Ideal], watch: &Watch) -> Result<Ideal> {
    let mut others: Vec<&Ideal> = minimal.iter().filter(|other| other.generators() != prime.generators()).collect();
    let mut separated = ideal.clone();
    while let Some(other) = others.pop() {
        let separator = &outside(other, prime, watch)?.expect("minimal primes do not contain each other");
        separated = saturate(&separated, separator, watch)?;
        let held = others.iter().map(|other| other.contains(separator, watch)).try_vec()?;
        others = others.into_iter().zip(held).filter(|(_, held)| !held).map(|(other, _)| other).collect();
    }
    if prime.is_subset(&separated, watch)? { Ok(prime.clone()) } else { top_part(&separated, watch) }
}

/// The isolated component of an ideal whose radical is prime.
fn top_part(ideal: &Ideal, watch: &Watch) -> Result<Ideal> {
    Fibre::new(ideal, watch)?.contract(ideal)?.by_basis(watch)
}

/// I : J for a larger J.
fn conductor(ideal: &Ideal, larger: &Ideal, watch: &Watch) -> Result<Ideal> {
    ideal.quotient(&Ideal::new(ideal.ring(), ideal.normal_forms(larger.generators(), watch)?), watch)
}

/// A component for a minimal prime of I : `meet`, and its intersection with `meet`.
fn embedded(ideal: &Ideal, prime: &Ideal, meet: &Ideal, watch: &Watch) -> Result<(Ideal, Ideal)> {
    let mut exponent = 2;
    loop {
        let powers = prime.generators().iter().map(|f| ideal.ring().pow(f, exponent, watch));
        let primary = top_part(&ideal.with(powers.try_vec()?), watch)?;
        let smaller = meet.intersect(&primary, watch)?;
        if agrees_at(ideal, &smaller, prime, watch)? {
            return Ok((primary, smaller));
        }
        exponent += exponent / 2;
    }
}

/// Whether something outside the prime multiplies the `larger` ideal into the first.
fn agrees_at(ideal: &Ideal, larger: &Ideal, prime: &Ideal, watch: &Watch) -> Result<bool> {
    let mut multiplier = ideal.ring().one();
    for f in larger.generators() {
        let extra = ideal.normal_form(&ideal.ring().mul(f, &multiplier, watch)?, watch)?;
        if !extra.is_zero() {
            let Some(further) = outside(&ideal.quotient_by(&extra, watch)?, prime, watch)? else { return Ok(false) };
            multiplier = ideal.ring().mul(&multiplier, &further, watch)?;
        }
    }
    Ok(true)
}

/// The simplest generator that the prime lacks.
fn outside(ideal: &Ideal, prime: &Ideal, watch: &Watch) -> Result<Option<Polynomial>> {
    let remainders = prime.normal_forms(ideal.generators(), watch)?;
    let lacking = ideal.generators().iter().zip(remainders).filter(|(_, remainder)| !remainder.is_zero());
    Ok(lacking.map(|(f, _)| f).min_by_key(|f| (f.total_degree(), f.len())).cloned())
}
