//! A module has the Hilbert function of its leading terms, which are a signed sum of shifted monomial quotients.

use super::{GradedMatrix, GradedRing, Multidegree, Subquotient};
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::poly::{HilbertNumerator, Staircase};
use crate::{Error, Result, Watch};

/// What the Hilbert function, series and polynomial of a module are read from.
#[derive(Clone, Debug)]
pub struct LeadingTerms {
    pub(super) ring: GradedRing,
    pub(super) pieces: Vec<Piece>,
}

/// The ring modulo a monomial ideal, generated in degree `shift`, and counted with a sign.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub staircase: Staircase,
    pub shift: Multidegree,
    pub sign: Integer,
}

impl LeadingTerms {
    /// Of the ring modulo an ideal, which holds the ring's relations and need not be homogeneous.
    pub fn of_quotient(ring: &GradedRing, ideal: &Ideal, watch: &Watch) -> Result<Self> {
        let is_homogeneous = ideal.generators().iter().all(|f| ring.is_homogeneous(f));
        let any_order_serves = is_homogeneous && !ideal.is_zero() && ideal.is_positively_graded();
        let staircase = if any_order_serves { ideal.in_quickest_order() } else { ideal }.staircase(watch)?;
        let pieces = vec![Piece { staircase, shift: ring.zero_degree(), sign: Integer::ONE }];
        Ok(Self { ring: ring.clone(), pieces })
    }

    /// Of a module, which is homogeneous unless its ambient module has rank 1.
    pub fn of_module(module: &Subquotient, watch: &Watch) -> Result<Self> {
        let mut pieces = cokernel_pieces(&module.relations(), Integer::ONE, watch)?;
        if !module.is_whole() {
            pieces.extend(cokernel_pieces(&module.columns(watch)?, -Integer::ONE, watch)?);
        }
        Ok(Self { ring: module.ring.clone(), pieces })
    }

    /// The numerator of the Hilbert series, with each degree replaced by its weight under `heft`.
    pub(super) fn numerator(&self, heft: &[i64], watch: &Watch) -> Result<HilbertNumerator> {
        let (weights, mut sum) = (self.ring.variable_weights(heft)?, HilbertNumerator::default());
        for Piece { staircase, shift, sign } in &self.pieces {
            let shift = shift.weight(heft).to_i64().ok_or(Error::ExponentOverflow)?;
            sum.add_multiple(&staircase.hilbert_numerator(&weights, watch)?, shift.into(), sign);
        }
        Ok(sum)
    }

    /// The value at 1 of the numerator of the Hilbert series, once every factor 1 − T is taken out.
    pub fn multiplicity(&self, watch: &Watch) -> Result<Integer> {
        Ok(self.numerator(self.ring.require_heft()?, watch)?.multiplicity())
    }

    /// The dimension of the part of one degree.
    pub fn hilbert_function(&self, degree: &Multidegree, watch: &Watch) -> Result<Integer> {
        let heft = self.ring.require_heft()?;
        if degree.0.len() > 1 {
            let count = |Piece { staircase, shift, sign }: &Piece| {
                let own = Some(degree - shift);
                Ok(sign * Integer::from(self.ring.monomials_between(staircase, None, [&own, &own], watch)?.len()))
            };
            return self.pieces.iter().map(count).sum();
        }
        // A numerator counts upwards from degree 0.
        let direction = [heft.first().map_or(1, |weight| weight.signum())];
        let (numerator, mut raised) = (self.numerator(&direction, watch)?, HilbertNumerator::default());
        let lowest = numerator.terms().next().map_or(0, |(degree, _)| degree);
        raised.add_multiple(&numerator, -lowest, &Integer::ONE);
        let degree = degree.weight(&direction) - Integer::from(lowest);
        raised.hilbert_function(&self.ring.variable_weights(&direction)?, &degree, watch)
    }
}

fn cokernel_pieces(matrix: &GradedMatrix, sign: Integer, watch: &Watch) -> Result<Vec<Piece>> {
    let shifts = matrix.target_degrees();
    if matrix.rows() > 1 && !matrix.onto(shifts).fits_degrees() {
        return Err(Error::invalid("the matrix of this module is not homogeneous"));
    }
    let piece = |(staircase, shift)| Piece { staircase, shift, sign: sign.clone() };
    Ok(matrix.staircases(watch)?.into_iter().zip(shifts.to_vec()).map(piece).collect())
}

impl GradedRing {
    /// The [multiplicity](LeadingTerms::multiplicity) of this ring modulo an ideal that holds its relations.
    /// Without a heft there is one only in dimension zero, where it counts the standard monomials.
    pub fn multiplicity(&self, ideal: &Ideal, watch: &Watch) -> Result<Integer> {
        if ideal.is_zero() {
            return Ok(Integer::ONE);
        }
        let weights = self.heft().map_or(Ok(Vec::new()), |heft| self.variable_weights(heft))?;
        if weights.iter().all(|&weight| weight == 1) && ideal.in_quickest_order().staircase(watch)?.is_finite() {
            return ideal.degree(watch);
        }
        LeadingTerms::of_quotient(self, ideal, watch)?.multiplicity(watch)
    }
}
