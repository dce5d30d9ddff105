//! Lifting dense polynomials in one variable from their images modulo primes.

use crate::factor::dense::{Univariate, trimmed};
use crate::field::{Domain, PrimeField};
use crate::groebner::lift::{Modular, Residues, align, lift};
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

type Image<'a> = &'a (dyn Fn(PrimeField) -> Result<Vec<Vec<u32>>> + Sync);

struct Problem<'a> {
    inputs: &'a [Polynomial],
    image: Image<'a>,
}

impl Modular for Problem<'_> {
    type Trace = Vec<Polynomial>;

    fn inputs(&self) -> &[Polynomial] {
        self.inputs
    }

    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let ring = Ring::new(Domain::Prime(field), MonomialOrder::lex(1));
        Ok((self.image)(field)?.iter().map(|f| Univariate::new(&field, watch).write(f, &ring, 0)).collect())
    }

    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)> {
        self.solve(field, watch).map(|image| (image.clone(), image))
    }

    fn replay(&self, shape: &Self::Trace, field: PrimeField, watch: &Watch) -> Result<Option<Residues>> {
        Ok(align(shape, &self.solve(field, watch)?))
    }
}

/// The primitive polynomials with these monic images. No prime divides a leading coefficient of `inputs`, and any
/// other that is unfit gives no polynomials.
pub(super) fn lift_monic(inputs: &[Polynomial], watch: &Watch, image: Image) -> Result<Vec<Vec<Integer>>> {
    lift(&Problem { inputs, image }, watch)?.iter().map(|f| super::dense(f, 0, watch)).collect()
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
