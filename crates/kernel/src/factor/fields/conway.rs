//! Conway polynomials, found from their definition, so that the generator of GF(q) is the one that others use:
//! the first primitive polynomial, in a standard order, whose root's norms are roots of the subfields' polynomials.

use crate::factor::algebraic::{AlgebraicField, random_irreducible};
use crate::factor::dense::{Modulus, Univariate};
use crate::factor::integers::factor_integer;
use crate::field::{Domain, PrimeField};
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// The most candidates that are tested against the subfields, each in about ten microseconds.
const SEARCH_LIMIT: usize = 100_000;
/// In larger fields q − 1 may be too hard to factor.
const PRIMITIVE_BITS: u64 = 128;

impl AlgebraicField {
    /// A defining polynomial of this degree, in the one variable of a ring over ZZ/p. It is Conway's where the search
    /// for that is short, primitive up to 2^128 elements over a prime below 2^31, and always irreducible.
    pub fn galois_modulus(ring: &Ring, degree: u32, watch: &Watch) -> Result<Polynomial> {
        watch.afford(256.0 * f64::from(degree).powi(2), "an extension of this degree")?;
        match ring.domain() {
            Domain::Prime(field) if Integer::from(field.prime()).pow(degree).bits() <= PRIMITIVE_BITS => {
                let line = Univariate::new(field, watch);
                let found = match conway(line, degree)? {
                    Some(found) => Some(found),
                    None => first_primitive(line, degree, &[], usize::MAX)?,
                };
                Ok(line.write(&found.expect("every degree has a primitive polynomial"), ring, 0))
            }
            _ => random_irreducible(ring, degree, watch),
        }
    }
}

fn conway(line: Univariate<PrimeField>, degree: u32) -> Result<Option<Vec<u32>>> {
    let mut subfields = Vec::new();
    for part in (2..degree).rev().filter(|&part| degree.is_multiple_of(part) && Integer::from(degree / part).is_prime())
    {
        let Some(polynomial) = conway(line, part)? else { return Ok(None) };
        subfields.push(polynomial);
    }
    first_primitive(line, degree, &subfields, SEARCH_LIMIT)
}

/// Candidates are x^n − a·x^(n−1) + b·x^(n−2) − …, in the lexicographic order of (a, b, …).
fn first_primitive(
    line: Univariate<PrimeField>,
    degree: u32,
    subfields: &[Vec<u32>],
    limit: usize,
) -> Result<Option<Vec<u32>>> {
    let (field, prime) = (line.base, line.base.prime());
    let units = |degree: usize| Integer::from(prime).pow(degree as u32) - Integer::ONE;
    let (period, degree) = (units(degree as usize), degree as usize);
    let cofactors =
        |n: &Integer| Ok(factor_integer(n, line.watch)?.iter().map(|(q, _)| n.div_exact(q)).collect::<Vec<_>>());
    let (shorter, shorter_below) = (cofactors(&period)?, cofactors(&units(1))?);
    let generates =
        |&a: &u32| shorter_below.iter().all(|exponent| !Integer::from(a).pow_mod(exponent, &prime.into()).is_one());
    let norm = (1..prime).find(generates).expect("a primitive root");
    'candidates: for index in 0..limit {
        let mut candidate = vec![norm];
        let quotients = std::iter::successors(Some(index), |rest| Some(rest / prime as usize));
        candidate.extend(quotients.take(degree - 1).map(|rest| (rest % prime as usize) as u32));
        candidate.push(1);
        candidate.iter_mut().rev().skip(1).step_by(2).for_each(|c| *c = field.neg(*c));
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
