//! Polynomials over ZZ from their images modulo random primes, by the Chinese remainder theorem.
//!
//! Unlike a lift to QQ this needs no spare prime and no witness, as the caller can test each guess exactly.

use crate::Result;
use crate::field::PrimeField;
use crate::number::{Integer, Random};
use crate::poly::Polynomial;

/// Coefficients that leave so many bits of the modulus unused are worth a test. A wrong guess costs only that test.
const SPARE_BITS: u64 = 6;
/// Callers add this to their bound on the bits of a result, so that a right attempt has a few primes to settle.
pub(super) const SLACK_BITS: u64 = 128;

/// The polynomials modulo a prime; `None` if a choice was unlucky.
type Images<'a> = dyn FnMut(&PrimeField, &mut Random) -> Result<Option<Vec<Polynomial>>> + 'a;

/// Combines `first` with further `images`, and offers the result to `accept` whenever its coefficients look
/// complete. Gives up when monomials disagree, or when the modulus has passed `most_bits`.
pub(super) fn reconstruct<T>(
    (field, first): (PrimeField, Vec<Polynomial>),
    most_bits: u64,
    random: &mut Random,
    images: &mut Images,
    accept: &mut dyn FnMut(&[Polynomial]) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let mut modulus = Integer::from(field.prime());
    let symmetric = |f: &Polynomial| f.map_coefficients(|_, c| Integer::from(field.symmetric(c.residue())).into());
    let mut known: Vec<Polynomial> = first.iter().map(symmetric).collect();
    loop {
        if known.iter().all(|f| f.height() + SPARE_BITS < modulus.bits())
            && let Some(result) = accept(&known)?
        {
            return Ok(Some(result));
        }
        let field = PrimeField::drawn(random);
        let inverse = field.inverse(field.residue(&modulus));
        let next = if inverse == 0 || modulus.bits() > most_bits { None } else { images(&field, random)? };
        let agrees = |next: &Vec<Polynomial>| known.iter().zip(next).all(|(f, g)| f.monomials().eq(g.monomials()));
        let Some(next) = next.filter(agrees) else { return Ok(None) };
        let mut is_settled = true;
        for (f, image) in known.iter_mut().zip(&next) {
            let mut residues = image.coefficients().map(|c| c.residue());
            *f = f.map_coefficients(|_, c| {
                let mut c = c.as_integer().cloned().unwrap_or_default();
                let digit = field.mul(field.sub(residues.next().unwrap_or(0), field.residue(&c)), inverse);
                is_settled &= digit == 0;
                c.add_mul(&modulus, &field.symmetric(digit).into());
                c.into()
            });
        }
        modulus *= Integer::from(field.prime());
        if is_settled {
            return accept(&known);
        }
    }
}
