//! Computations that can be lifted. One prime *learns* the *shape* of the result, and a *trace* of the work. Other
//! primes *replay* the trace, which is quicker than solving from nothing, and give only residues on that shape.
//!
//! A result is a list of polynomials, but the lift never multiplies or orders their monomials. They are just labels,
//! so any vectors can be lifted: an entry's component, or its place in a matrix, is one more exponent.

use crate::field::{Abreast, Octet, PrimeField, Scalar};
use crate::number::Integer;
use crate::poly::Polynomial;
use crate::{Result, Watch};

/// For each polynomial, its residues on the monomials that were learnt, but for the leading 1 of a monic one.
pub(crate) type Image = Vec<Vec<u32>>;

/// A computation that commutes with reduction modulo all but finitely many primes.
pub(crate) trait Modular: Sync {
    type Trace: Send + Sync;
    /// Monic polynomials are lifted to primitive ones. Others, which may be zero, keep their rational coefficients.
    const IS_MONIC: bool = true;

    /// With integer coefficients. They seed the primes, and none that divides a leading one is offered.
    fn inputs(&self) -> &[Polynomial];
    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>>;
    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)>;
    /// `None` if this prime does not follow the trace.
    fn replay(&self, trace: &Self::Trace, field: PrimeField, watch: &Watch) -> Result<Option<Image>>;

    /// Whether eight primes are best replayed side by side.
    fn goes_abreast(&self, _: &Self::Trace) -> bool {
        false
    }

    /// `None` if they do not all follow the trace.
    fn replay_abreast(&self, _: &Self::Trace, _: &Abreast, _: &Watch) -> Result<Option<Vec<Vec<Octet>>>> {
        Ok(None)
    }

    /// A replay may append to its image that of some *stage* on the way to it. If the stage is recovered before the
    /// result, it is handed over here, as primitive integer coefficients, so that later replays can start from it.
    fn shorten(&self, _: &mut Self::Trace, _stage: Vec<Vec<Integer>>) {}

    /// A further check of a result that the witnesses have passed. If it fails, the lift starts again.
    fn accepts(&self, _lifted: &[Polynomial], _: &Watch) -> Result<bool> {
        Ok(true)
    }
}

/// A [`Modular`] computation that starts afresh at each prime. At one that is unfit, it gives no polynomials.
pub(crate) trait Direct: Sync {
    const IS_MONIC: bool = true;

    fn inputs(&self) -> &[Polynomial];
    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>>;

    fn accepts(&self, _lifted: &[Polynomial], _: &Watch) -> Result<bool> {
        Ok(true)
    }
}

impl<D: Direct> Modular for D {
    /// The shape.
    type Trace = Vec<Polynomial>;
    const IS_MONIC: bool = <D as Direct>::IS_MONIC;

    fn inputs(&self) -> &[Polynomial] {
        Direct::inputs(self)
    }

    fn solve(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        self.modulo(field, watch)
    }

    fn learn(&self, field: PrimeField, watch: &Watch) -> Result<(Vec<Polynomial>, Self::Trace)> {
        self.modulo(field, watch).map(|solved| (solved.clone(), solved))
    }

    fn replay(&self, shape: &Self::Trace, field: PrimeField, watch: &Watch) -> Result<Option<Image>> {
        Ok(align(shape, &self.modulo(field, watch)?, <D as Direct>::IS_MONIC))
    }

    fn accepts(&self, lifted: &[Polynomial], watch: &Watch) -> Result<bool> {
        Direct::accepts(self, lifted, watch)
    }
}

/// The residues of `solved` on the monomials of `shape`; `None` if it has other monomials, or being monic, other leads.
pub(crate) fn align(shape: &[Polynomial], solved: &[Polynomial], is_monic: bool) -> Option<Image> {
    let head = usize::from(is_monic);
    let align_one = |(shape, solved): (&Polynomial, &Polynomial)| {
        let mut terms = solved.terms().skip(head).peekable();
        let find = |monomial: &[u32]| terms.next_if(|(found, _)| *found == monomial).map_or(0, |(_, c)| c.residue());
        let residues = shape.monomials().skip(head).map(find).collect();
        let has_lead = !is_monic || shape.leading_monomial() == solved.leading_monomial();
        (has_lead && terms.next().is_none()).then_some(residues)
    };
    if shape.len() == solved.len() { shape.iter().zip(solved).map(align_one).collect() } else { None }
}

/// The monic polynomials that have this image on this shape.
pub(crate) fn filled(shape: &[Polynomial], image: &Image) -> Vec<Polynomial> {
    let scalars = |tail: &[u32]| [1].iter().chain(tail).copied().map(Scalar::from_residue).collect();
    shape.iter().zip(image).map(|(f, tail)| f.with_coefficients(scalars(tail))).collect()
}

/// The image of vectors that are each a denominator and its numerators; `None` if the prime divides a denominator.
pub(super) fn image_of(vectors: &[Vec<Integer>], field: PrimeField) -> Option<Image> {
    let residues = |vector: &Vec<Integer>| {
        let inverse = field.inverse(field.residue(&vector[0]));
        (inverse != 0).then(|| vector[1..].iter().map(|c| field.mul(field.residue(c), inverse)).collect())
    };
    vectors.iter().map(residues).collect()
}
