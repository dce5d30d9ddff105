//! Computations that can be lifted. One prime *learns* the *shape* of the result, which is its monomials, and a *trace*
//! of the work. Other primes *replay* the trace, which is quicker than solving from nothing.

use crate::field::PrimeField;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// For each polynomial, its residues after the leading 1, on the monomials that were learnt.
pub(crate) type Image = Vec<Vec<u32>>;

/// A computation of monic polynomials that commutes with reduction modulo all but finitely many primes.
pub(crate) trait Modular: Sync {
    type Trace: Send + Sync;

    /// With integer coefficients. No prime that divides a leading one is offered.
    fn inputs(&self) -> &[Polynomial];
    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>>;
    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)>;
    /// `None` if this prime does not follow the trace. Each call is a job of its own, which shares nothing mutable.
    fn replay(&self, trace: &Self::Trace, field: PrimeField, watch: &Watch) -> Result<Option<Image>>;
}

/// A computation that learns nothing but the shape of its result, and starts afresh at each prime.
pub(crate) struct Untraced<'a> {
    pub inputs: &'a [Polynomial],
    pub image: &'a (dyn Fn(PrimeField) -> Result<Vec<Polynomial>> + Sync),
}

impl Modular for Untraced<'_> {
    type Trace = Vec<Polynomial>;

    fn inputs(&self) -> &[Polynomial] {
        self.inputs
    }

    fn solve(&self, field: PrimeField, _: &Watch) -> Result<Vec<Polynomial>> {
        (self.image)(field)
    }

    fn learn(&self, field: PrimeField, _: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)> {
        (self.image)(field).map(|image| (image.clone(), image))
    }

    fn replay(&self, shape: &Self::Trace, field: PrimeField, _: &Watch) -> Result<Option<Image>> {
        Ok(align(shape, &(self.image)(field)?))
    }
}

/// The residues of `solved` on the monomials of `shape`; `None` if it has other leads, or other monomials.
pub(super) fn align(shape: &[Polynomial], solved: &[Polynomial]) -> Option<Image> {
    let align_one = |(shape, solved): (&Polynomial, &Polynomial)| {
        let mut terms = solved.terms().skip(1).peekable();
        let find = |monomial: &[u32]| terms.next_if(|(found, _)| *found == monomial).map_or(0, |(_, c)| c.residue());
        let residues = shape.monomials().skip(1).map(find).collect();
        (shape.leading_monomial() == solved.leading_monomial() && terms.next().is_none()).then_some(residues)
    };
    if shape.len() == solved.len() { shape.iter().zip(solved).map(align_one).collect() } else { None }
}
