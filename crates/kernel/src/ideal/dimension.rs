//! Dimension, degree and Hilbert series, all read off the ideal of leading monomials.

use super::Ideal;
use crate::compact::Reorder;
use crate::field::Scalar;
use crate::number::Integer;
use crate::poly::{HilbertNumerator, Polynomial, Staircase};
use crate::{Result, Watch, bytes};

impl Ideal {
    /// The ideal of leading monomials. Over ZZ it tells about the quotient only if the basis is monic, and is
    /// otherwise an error.
    pub fn staircase(&self, watch: &Watch) -> Result<Staircase> {
        if let Some(staircase) = self.as_staircase(watch)? {
            return Ok(staircase);
        }
        let basis = self.basis(watch)?;
        self.ring().require_unit_leads(basis)?;
        Staircase::of_leads(self.ring(), basis, watch)
    }

    /// The Krull dimension of the quotient ring; `None` for the unit ideal.
    pub fn dimension(&self, watch: &Watch) -> Result<Option<usize>> {
        self.ring().require_field()?;
        self.in_quickest_order().staircase(watch)?.dimension(watch)
    }

    /// The same over ZZ too, which itself has dimension 1.
    pub fn krull_dimension(&self, watch: &Watch) -> Result<Option<usize>> {
        if self.ring().domain().is_field() {
            return self.dimension(watch);
        }
        if self.is_zero() {
            return Ok(Some(self.ring().variables() + 1));
        }
        if let Some(generator) = self.integer_generator() {
            return Ok((!generator.is_one()).then_some(0));
        }
        self.fibres(watch)?.iter().try_fold(None, |most, fibre| {
            let spans_integers = fibre.ring().domain().characteristic().is_zero();
            Ok(fibre.dimension(watch)?.map(|dimension| dimension + usize::from(spans_integers)).max(most))
        })
    }

    /// At most `limit` largest sets of variables in which the ideal has no nonzero polynomial, from its leading ideal.
    pub fn independent_sets(&self, limit: usize, watch: &Watch) -> Result<Vec<Vec<usize>>> {
        self.staircase(watch)?.independent_sets(limit, watch)
    }

    /// The degree of the variety with multiplicities, when every variable has degree 1.
    /// In dimension zero, the dimension of the quotient ring as a vector space.
    pub fn degree(&self, watch: &Watch) -> Result<Integer> {
        let is_finite = self.in_quickest_order().staircase(watch)?.is_finite();
        let staircase = if is_finite { self.in_quickest_order() } else { self.in_grevlex() }.staircase(watch)?;
        staircase.degree(watch)
    }

    /// For the leading ideal, in the ring's grading.
    pub fn hilbert_numerator(&self, watch: &Watch) -> Result<HilbertNumerator> {
        let ideal = if self.is_positively_graded() { self.in_quickest_order() } else { self };
        ideal.staircase(watch)?.hilbert_numerator(self.ring().degrees(), watch)
    }

    /// Over one more factor 1 − T than there are variables, the series that counts the polynomials of degree at
    /// most s modulo the ideal.
    pub fn affine_hilbert_numerator(&self, watch: &Watch) -> Result<HilbertNumerator> {
        self.in_grevlex().staircase(watch)?.hilbert_numerator(&vec![1; self.ring().variables()], watch)
    }

    /// The monomials outside the leading ideal, ascending; an error if there are infinitely many.
    pub fn standard_monomials(&self, watch: &Watch) -> Result<Vec<Polynomial>> {
        let (ring, staircase) = (self.ring(), self.staircase(watch)?);
        if staircase.is_finite() {
            let size = staircase.degree(watch)?.to_f64()
                * (bytes::POLYNOMIAL + 2.0 * bytes::EXPONENT * ring.variables() as f64);
            watch.afford(size, "the list of standard monomials")?;
        }
        let mut monomials = staircase.standard_monomials(watch)?;
        monomials.order_by(|a, b| ring.order().compare(a, b));
        Ok(monomials.iter().map(|monomial| ring.term(monomial, Scalar::ONE)).collect())
    }
}
