//! Hensel's lemma: refines factors from ZZ/p to ZZ/p^k, doubling k at each step, down a binary tree of the factors.

use crate::factor::dense::{Modulus, Univariate, trimmed};
use crate::field::{Arithmetic, Integers, PrimeField, Residues};
use crate::number::Integer;
use crate::{Error, Result, Watch};

type Pair = [Vec<Integer>; 2];

/// The monic factors of `f` modulo p^`exponent` that reduce to the given ones, which are monic and coprime.
pub(super) fn refine(
    f: &[Integer],
    factors: &[Vec<u32>],
    field: &PrimeField,
    exponent: u32,
    watch: &Watch,
) -> Result<Vec<Vec<Integer>>> {
    let residues = Residues(Integer::from(field.prime()).pow(exponent));
    let monic = Univariate::new(&residues, watch).monic(&reduced(f, &residues))?;
    if factors.len() == 1 {
        return Ok(vec![monic]);
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    let ring = Univariate::new(field, watch);
    let [g, h] = [left, right].map(|half| ring.product(half));
    let inverse_of_h = ring.inverse_mod(&h, &g)?.ok_or(Error::DivisionByZero)?;
    let inverse_of_g = ring.div(&ring.sub(&ring.one(), &ring.mul(&inverse_of_h, &h)), &g)?;
    let widen = |f: Vec<u32>| f.into_iter().map(Integer::from).collect();
    let [g, h] =
        refine_pair(&monic, [g, h].map(widen), [inverse_of_h, inverse_of_g].map(widen), field, exponent, watch)?;
    Ok([refine(&g, left, field, exponent, watch)?, refine(&h, right, field, exponent, watch)?].concat())
}

/// `inverses[i]` inverts the other factor modulo `factors[i]`.
fn refine_pair(
    f: &[Integer],
    mut factors: Pair,
    mut inverses: Pair,
    field: &PrimeField,
    exponent: u32,
    watch: &Watch,
) -> Result<Pair> {
    let (prime, exact) = (Integer::from(field.prime()), Univariate::new(&Integers, watch));
    let steps: Vec<u32> = std::iter::successors(Some(exponent), |&k| (k > 1).then(|| k.div_ceil(2))).collect();
    for step in steps.windows(2).rev() {
        let (known, gained) = (prime.pow(step[1]), Residues(prime.pow(step[0] - step[1])));
        let ring = Univariate::new(&gained, watch);
        let moduli =
            [Modulus::new(ring, &reduced(&factors[0], &gained))?, Modulus::new(ring, &reduced(&factors[1], &gained))?];
        let weights = [0, 1].map(|side| reduced(&inverses[side], &gained));
        let correct = |pair: &mut Pair, error: Vec<Integer>| {
            let error = reduced(&error.iter().map(|c| c.div_exact(&known)).collect::<Vec<_>>(), &gained);
            for ((target, modulus), weight) in pair.iter_mut().zip(&moduli).zip(&weights) {
                let change = modulus.mul(&modulus.reduce(&error)?, weight)?;
                *target = exact.add(target, &exact.scale(&change, &known));
            }
            Ok(())
        };
        let error = exact.sub(&reduced(f, &Residues(&known * &gained.0)), &exact.mul(&factors[0], &factors[1]));
        correct(&mut factors, error)?;
        if step[0] < exponent {
            let unity = exact.add(&exact.mul(&inverses[0], &factors[1]), &exact.mul(&inverses[1], &factors[0]));
            correct(&mut inverses, exact.sub(&exact.one(), &unity))?;
        }
    }
    Ok(factors)
}

pub(super) fn reduced(f: &[Integer], residues: &Residues) -> Vec<Integer> {
    trimmed(f.iter().map(|coefficient| residues.reduce(coefficient)).collect())
}
