//! Lifting dense polynomials in one variable from their images modulo primes.

use crate::factor::dense::{Univariate, trimmed};
use crate::field::{Domain, PrimeField};
use crate::groebner::lift::{Untraced, lift};
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

type Image<'a> = &'a (dyn Fn(PrimeField) -> Result<Vec<Vec<u32>>> + Sync);

/// The primitive polynomials with these monic images. No prime divides a leading coefficient of `inputs`, and any
/// other that is unfit gives no polynomials.
pub(super) fn lift_monic(inputs: &[Polynomial], watch: &Watch, image: Image) -> Result<Vec<Vec<Integer>>> {
    let image = &|field: PrimeField| {
        let ring = Ring::new(Domain::Prime(field), MonomialOrder::lex(1));
        Ok(image(field)?.iter().map(|f| Univariate::new(&field, watch).write(f, &ring, 0)).collect())
    };
    lift(&Untraced { inputs, image }, watch)?.iter().map(|f| super::dense::dense(f, 0, watch)).collect()
}

/// Any polynomial of degree below `bound` as a monic one, whose leading coefficient will be its denominator.
pub(super) fn headed(mut f: Vec<u32>, bound: usize) -> Vec<u32> {
    f.resize(bound, 0);
    f.push(1);
    f
}

/// The numerator and denominator of a polynomial that was lifted [`headed`].
pub(super) fn beheaded(mut f: Vec<Integer>) -> (Vec<Integer>, Integer) {
    let denominator = f.pop().expect("a leading coefficient");
    (trimmed(f), denominator)
}
