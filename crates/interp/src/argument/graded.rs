//! What has a Hilbert function, and the monomial ideals that have the same one.

use gbs_kernel::Watch;
use gbs_kernel::number::Integer;
use gbs_kernel::poly::{HilbertNumerator, Staircase};

use super::Cyclic;
use crate::algebra::{Ideal, Matrix, Module, Multidegree};
use crate::base::{Error, Result, bail};
use crate::declare::Parameter;
use crate::value::{Ring, Value};

/// A ring modulo an ideal, or a module.
pub(crate) enum Graded {
    Cyclic(Ideal),
    Module(Module),
}

impl Parameter<'_> for Graded {
    const BREADTH: f32 = 4.0;

    fn describe() -> String {
        "Ideal or Ring or Module".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let module = value.as_object::<Module>();
        let cyclic = Cyclic::accept(value).filter(|_| module.is_none_or(|module| module.degrees()[0].is_zero()));
        cyclic.map(|it| Graded::Cyclic(it.0)).or_else(|| module.cloned().map(Graded::Module))
    }
}

/// The ring modulo a monomial ideal, generated in degree `shift`, and counted with a sign.
pub(crate) struct Piece {
    pub staircase: Staircase,
    pub shift: Multidegree,
    pub sign: Integer,
}

pub(crate) struct LeadingTerms<'a> {
    pub ring: &'a Ring,
    pub pieces: Vec<Piece>,
}

impl Graded {
    pub(crate) fn ring(&self) -> &Ring {
        match self {
            Graded::Cyclic(ideal) => ideal.ring(),
            Graded::Module(module) => module.ring(),
        }
    }

    pub(crate) fn leading_terms(&self, watch: &Watch) -> Result<LeadingTerms<'_>> {
        let ring = self.ring();
        let pieces = match self {
            Graded::Cyclic(ideal) => {
                let is_homogeneous = ideal.kernel().generators().iter().all(|f| ring.is_homogeneous(f));
                let staircase =
                    match is_homogeneous && !ideal.kernel().is_zero() && ideal.kernel().is_positively_graded() {
                        true => ideal.kernel().in_quickest_order().staircase(watch)?,
                        false => ideal.staircase(watch)?,
                    };
                vec![Piece { staircase, shift: Multidegree::zero(ring), sign: Integer::ONE }]
            }
            Graded::Module(module) => {
                let mut pieces = cokernel_pieces(watch, &module.relations()?, Integer::ONE)?;
                if !module.is_whole() {
                    pieces.extend(cokernel_pieces(watch, &module.columns()?, -Integer::ONE)?);
                }
                pieces
            }
        };
        Ok(LeadingTerms { ring, pieces })
    }
}

fn cokernel_pieces(watch: &Watch, matrix: &Matrix, sign: Integer) -> Result<Vec<Piece>> {
    let shifts = &matrix.grading().target;
    if matrix.rows() > 1 && !matrix.clone().onto(shifts).is_homogeneous() {
        bail!("the matrix of this module is not homogeneous");
    }
    let piece =
        |(staircase, shift): (Staircase, &Multidegree)| Piece { staircase, shift: shift.clone(), sign: sign.clone() };
    Ok(matrix.staircases(watch)?.into_iter().zip(shifts).map(piece).collect())
}

impl LeadingTerms<'_> {
    /// The numerator of the Hilbert series, with each degree replaced by its weight under `heft`.
    pub(crate) fn numerator(&self, watch: &Watch, heft: &[i64]) -> Result<HilbertNumerator> {
        let (weights, mut sum) = (self.ring.variable_weights(heft)?, HilbertNumerator::default());
        for Piece { staircase, shift, sign } in &self.pieces {
            let shift = shift.weight(heft).to_i64().ok_or(gbs_kernel::Error::ExponentOverflow)?;
            sum.add_multiple(&staircase.hilbert_numerator(&weights, watch)?, shift.into(), sign);
        }
        Ok(sum)
    }
}

pub(crate) fn require_heft(ring: &Ring) -> Result<Vec<i64>> {
    ring.heft().ok_or_else(|| {
        Error::new(format!("this needs a positive degree for each variable of {}", ring.described()))
            .hint("`newRing(R, Degrees => ...)` changes the grading")
    })
}
