//! Conway polynomials, so that the generator of GF(q) is the one that others use. That of degree n is the first
//! primitive polynomial, in a standard order, whose root's norms are roots of the subfields' polynomials.
//! A table has the published ones that are far along in that order, and a search from the definition finds the rest.

use crate::factor::algebraic::{AlgebraicField, random_irreducible};
use crate::factor::dense::{Modulus, Univariate};
use crate::factor::integers::factor_integer;
use crate::field::{Domain, Field, PrimeField, Scalar};
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

const TABLE: &str = include_str!("conway.txt");
/// The most candidates that are tested against the subfields, each in about ten microseconds.
const SEARCH_LIMIT: usize = 100_000;
/// In larger fields q − 1 may be too hard to factor.
const PRIMITIVE_BITS: u64 = 128;

impl AlgebraicField {
    /// A defining polynomial of this degree, in the one variable of a ring over ZZ/p: Conway's if that is known.
    pub fn galois_modulus(ring: &Ring, degree: u32, watch: &Watch) -> Result<Polynomial> {
        Self::conway_polynomial(ring, degree, watch)?.map_or_else(|| Self::irreducible_modulus(ring, degree, watch), Ok)
    }

    /// Conway's polynomial, in the one variable of a ring over ZZ/p, if it is published or the search for it is short.
    pub fn conway_polynomial(ring: &Ring, degree: u32, watch: &Watch) -> Result<Option<Polynomial>> {
        watch.afford(256.0 * f64::from(degree).powi(2), "an extension of this degree")?;
        let Domain::Prime(field) = ring.domain() else { return Ok(None) };
        let line = Univariate::new(field, watch);
        Ok(conway(line, degree)?.map(|found| line.write(&found, ring, 0)))
    }

    /// Some irreducible polynomial of this degree. It is primitive up to 2^128 elements, over a prime below 2^31.
    pub fn irreducible_modulus(ring: &Ring, degree: u32, watch: &Watch) -> Result<Polynomial> {
        watch.afford(256.0 * f64::from(degree).powi(2), "an extension of this degree")?;
        match ring.domain() {
            Domain::Prime(field) if can_search(field, degree) => {
                let line = Univariate::new(field, watch);
                let found = first_primitive(line, degree, &[], usize::MAX)?;
                Ok(line.write(&found.expect("every degree has a primitive polynomial"), ring, 0))
            }
            _ => random_irreducible(ring, degree, watch),
        }
    }

    /// The norm of the generator of a larger finite field, down to a field of this one's size. If Conway polynomials
    /// define both, it is the image of this one's generator.
    pub fn norm_from(&self, larger: &Domain, watch: &Watch) -> Result<Option<Scalar>> {
        let simple = larger.downcast::<Self>().filter(|field| field.ring().variables() == 1);
        let Some((field, (small, large))) = simple.zip(self.order().zip(larger.order())) else { return Ok(None) };
        let (exponent, rest) = (large - Integer::ONE).div_rem_euclid(&(small - Integer::ONE));
        if !rest.is_zero() || self.ring().domain() != field.ring().domain() {
            return Ok(None);
        }
        let (line, generator) = (Univariate::new(field.ring().domain(), watch), field.ring().variable(0));
        let modulus = Modulus::new(line, &line.read(&field.relations()[0], 0)?)?;
        let norm = modulus.pow(&line.read(&generator, 0)?, &exponent)?;
        field.element(&line.write(&norm, field.ring(), 0)).map(Some)
    }
}

fn can_search(field: &PrimeField, degree: u32) -> bool {
    Integer::from(field.prime()).pow(degree).bits() <= PRIMITIVE_BITS
}

fn conway(line: Univariate<PrimeField>, degree: u32) -> Result<Option<Vec<u32>>> {
    match published_rank(line.base.prime(), degree) {
        Some(rank) => Ok(Some(candidate(line.base, degree as usize, rank, least_primitive_root(line)?))),
        None if can_search(line.base, degree) => search(line, degree),
        None => Ok(None),
    }
}

fn published_rank(prime: u32, degree: u32) -> Option<Integer> {
    let (prime, degree) = (format!("{prime} "), format!("{degree}:"));
    let entries = TABLE.lines().find_map(|line| line.strip_prefix(&prime))?;
    entries.split(' ').find_map(|entry| entry.strip_prefix(&degree))?.parse().ok()
}

fn search(line: Univariate<PrimeField>, degree: u32) -> Result<Option<Vec<u32>>> {
    let mut subfields = Vec::new();
    for part in (2..degree).rev().filter(|&part| degree.is_multiple_of(part) && Integer::from(degree / part).is_prime())
    {
        let Some(polynomial) = conway(line, part)? else { return Ok(None) };
        subfields.push(polynomial);
    }
    first_primitive(line, degree, &subfields, SEARCH_LIMIT)
}

/// `n` over each of its primes. An element of a group of order `n` generates it if none of these powers is 1.
fn cofactors(n: &Integer, watch: &Watch) -> Result<Vec<Integer>> {
    Ok(factor_integer(n, watch)?.iter().map(|(prime, _)| n.div_exact(prime)).collect())
}

fn least_primitive_root(line: Univariate<PrimeField>) -> Result<u32> {
    let prime = line.base.prime();
    let shorter = cofactors(&(prime - 1).into(), line.watch)?;
    let generates = |&a: &u32| shorter.iter().all(|power| !Integer::from(a).pow_mod(power, &prime.into()).is_one());
    Ok((1..prime).find(generates).expect("a primitive root"))
}

/// x^n − a·x^(n−1) + b·x^(n−2) − … ± norm, where a, b, … are the digits of the rank in base p.
fn candidate(field: &PrimeField, degree: usize, mut rank: Integer, norm: u32) -> Vec<u32> {
    let mut coefficients = vec![norm];
    for _ in 1..degree {
        coefficients.push(rank.rem_u32(field.prime()));
        rank = rank.div_rem_euclid(&field.prime().into()).0;
    }
    coefficients.push(1);
    coefficients.iter_mut().rev().skip(1).step_by(2).for_each(|c| *c = field.neg(*c));
    coefficients
}

fn first_primitive(
    line: Univariate<PrimeField>,
    degree: u32,
    subfields: &[Vec<u32>],
    limit: usize,
) -> Result<Option<Vec<u32>>> {
    let units = |degree: usize| Integer::from(line.base.prime()).pow(degree as u32) - Integer::ONE;
    let (period, degree) = (units(degree as usize), degree as usize);
    let (shorter, norm) = (cofactors(&period, line.watch)?, least_primitive_root(line)?);
    'candidates: for rank in 0..limit {
        let candidate = candidate(line.base, degree, rank.into(), norm);
        let modulus = Modulus::new(line, &candidate)?;
        let power = |exponent: &Integer| modulus.pow(&line.variable(), exponent);
        for subfield in subfields {
            let root = power(&period.div_exact(&units(subfield.len() - 1)))?;
            if !modulus.composition(&root, 1)?.apply(subfield)?.is_empty() {
                continue 'candidates;
            }
        }
        if power(&period)? == [1]
            && shorter.iter().try_fold(true, |full, exponent| Ok(full && power(exponent)? != [1]))?
        {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_agrees_with_the_definition() {
        let watch = Watch::default();
        for (prime, degree) in [(2, 18), (2, 20), (2, 67), (3, 14), (5, 10), (7, 6), (107, 4)] {
            let field = PrimeField::new(prime).unwrap();
            let line = Univariate::new(&field, &watch);
            assert!(published_rank(prime, degree).is_some(), "{prime}^{degree}");
            assert_eq!(conway(line, degree), search(line, degree), "{prime}^{degree}");
        }
    }
}
