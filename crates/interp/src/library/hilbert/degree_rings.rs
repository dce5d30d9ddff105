//! The rings ZZ[T] and ZZ[T_0, T_1, …] in which Hilbert series are written.
//!
//! The kernel's series have one variable, so a multidegree is coded as one integer, with its entries as the digits.

use gbs_kernel::poly::{Block, HilbertNumerator, MonomialOrder, monomial};
use gbs_syntax::Name;
use rustc_hash::FxHashMap;

use crate::argument::{LeadingTerms, require_heft};
use crate::prelude::*;
use crate::value::Monoid;

impl Interpreter {
    /// The one ring that all results of the session share under this key. It binds no name.
    pub(super) fn shared_ring(&mut self, key: &str, base: Ring, monoid: Monoid) -> Result<Ring> {
        let fresh = Ring::polynomials(&base, monoid)?;
        Ok(self.shared_rings.entry(Name::new(key).as_str()).or_insert(fresh).clone())
    }
}

#[derive(Clone)]
pub(super) struct DegreeRing {
    /// Its terms are written in ascending weight.
    pub ring: Ring,
    pub heft: Vec<i64>,
    /// The place value of each entry of a degree, ascending.
    pub places: Vec<i64>,
}

impl DegreeRing {
    /// A ring with room for the Hilbert series of these leading terms.
    pub(super) fn new(cx: &mut Interpreter, leading: &LeadingTerms) -> Result<DegreeRing> {
        let (ring, mut heft) = (leading.ring, require_heft(leading.ring)?);
        heft.resize(heft.len().max(1), 1);
        let shifts = leading.pieces.iter().flat_map(|piece| &piece.shift.0);
        if ring.degrees().iter().flatten().any(|&entry| entry < 0) || shifts.clone().any(Integer::is_negative) {
            let error = Error::new("a Hilbert series here cannot have negative powers of T");
            return Err(error.hint("`hilbertFunction`, `hilbertPolynomial` and `degree` take negative degrees too"));
        }
        // No term of the numerator or the denominator lies above the lcm of the corners and the variables.
        let corners = leading.pieces.iter().flat_map(|piece| piece.staircase.corners());
        let top = corners.fold(vec![1; ring.variables().len()], |top, corner| monomial::lcm(&top, corner));
        let highest_shift = shifts.max().cloned().unwrap_or_default();
        let mut places = vec![Integer::ONE];
        for entry in &Multidegree::of_monomial(ring, &top).0.split_last().map_or(Vec::new(), |(_, rest)| rest.to_vec())
        {
            places.push(&places[places.len() - 1] * (entry + &highest_shift + Integer::ONE));
        }
        let places =
            Multidegree(places).to_words().map_err(|_| gbs_kernel::Error::TooLarge("this Hilbert series".into()))?;
        let (letter, count) = (cx.symbol("T"), heft.len());
        let variables = match count {
            1 => vec![Variable::new(letter)],
            _ => (0..count).map(|index| Variable::indexed(letter.clone(), index.into())).collect(),
        };
        let weights: Vec<i64> = heft.iter().map(|weight| if count == 1 { -1 } else { -weight }).collect();
        let key = format!("T{weights:?}");
        let order = MonomialOrder::new(count, vec![Block::Weights(weights), Block::Lex(count)])?;
        Ok(DegreeRing { ring: cx.shared_ring(&key, Ring::integers(), Monoid::new(variables, order))?, heft, places })
    }

    fn decode(&self, mut code: i128) -> Vec<i128> {
        let mut entries = vec![0; self.places.len()];
        for (entry, &place) in entries.iter_mut().zip(&self.places).rev() {
            (*entry, code) = (code / i128::from(place), code % i128::from(place));
        }
        entries
    }

    /// The polynomial with these coded degrees and coefficients.
    pub(super) fn polynomial<'a>(&self, terms: impl IntoIterator<Item = (i128, &'a Integer)>) -> Result<Element> {
        let exponent = |entry: i128| monomial::exponent(entry.try_into().unwrap_or(u64::MAX));
        let term = |(code, coefficient): (i128, &Integer)| {
            let exponents = self.decode(code).into_iter().map(exponent).collect::<gbs_kernel::Result<Vec<u32>>>()?;
            Ok((exponents, coefficient.clone().into()))
        };
        Ok(self.ring.element(self.ring.kernel().from_terms(terms.into_iter().map(term).collect::<Result<Vec<_>>>()?)))
    }

    /// Whether 1 − T^`step` divides the numerator: whether its coefficients cancel along each line in that direction.
    /// The codes alone cannot tell, since a carry joins different lines.
    pub(super) fn is_multiple(&self, numerator: &HilbertNumerator, step: i64) -> bool {
        let (step, mut lines) = (self.decode(step.into()), FxHashMap::<Vec<i128>, Integer>::default());
        for (code, coefficient) in numerator.terms() {
            let degree = self.decode(code);
            let steps =
                degree.iter().zip(&step).filter_map(|(entry, step)| entry.checked_div(*step)).min().unwrap_or(0);
            let start = degree.iter().zip(&step).map(|(entry, step)| entry - steps * step).collect();
            *lines.entry(start).or_default() += coefficient;
        }
        lines.values().all(Integer::is_zero)
    }
}
