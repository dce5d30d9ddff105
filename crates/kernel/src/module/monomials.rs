//! The monomials that span a ring or a module, degree by degree.

use super::degree::{Multidegree, find_heft};
use super::{GradedMatrix, GradedRing, Subquotient};
use crate::field::Scalar;
use crate::number::Integer;
use crate::poly::{Polynomial, Staircase};
use crate::{Error, Result, Watch};

/// The least and the greatest degree, entry by entry. A bound may be missing, or give only the first entries.
type Bounds<'a> = [&'a Option<Multidegree>; 2];

/// How many entries of a degree the bounds speak of.
fn length_of(bounds: Bounds) -> usize {
    bounds.into_iter().flatten().map(|bound| bound.0.len()).max().unwrap_or(0)
}

/// The least and the greatest weight of a degree within the bounds.
fn weight_bounds([low, high]: Bounds, heft: &[i64]) -> Result<(Option<i128>, Option<i128>)> {
    let extreme = |if_positive: &Option<Multidegree>, if_negative: &Option<Multidegree>| {
        let share = |(entry, &weight): (usize, &i64)| {
            let bound = if weight > 0 { if_positive } else { if_negative };
            Some(bound.as_ref()?.0.get(entry)? * Integer::from(weight))
        };
        let sum: Option<Integer> = heft.iter().enumerate().filter(|(_, weight)| **weight != 0).map(share).sum();
        sum.map(|sum| sum.to_i64().map(i128::from).ok_or_else(|| Error::invalid("this degree is too large")))
    };
    Ok((extreme(low, high).transpose()?, extreme(high, low).transpose()?))
}

impl GradedRing {
    /// The exponents of all monomials of one degree, relations aside. The ring has a heft.
    pub fn monomials_of_degree(&self, degree: Multidegree, watch: &Watch) -> Result<Vec<Vec<u32>>> {
        self.require_heft()?;
        let (nothing, degree) = (Staircase::of_leads(self.polynomials(), &[], watch)?, Some(degree));
        self.monomials_between(&nothing, None, [&degree, &degree], watch)
    }

    /// Whether the first so many entries of a variable's degree are not all 0.
    fn has_degree(&self, variable: usize, length: usize) -> bool {
        self.degrees()[variable].iter().take(length).any(|&entry| entry != 0)
    }

    /// The monomials in some variables, or in all, that lie outside a staircase and within the bounds.
    pub(super) fn monomials_between(
        &self,
        staircase: &Staircase,
        variables: Option<&[usize]>,
        bounds: Bounds,
        watch: &Watch,
    ) -> Result<Vec<Vec<u32>>> {
        let variables = variables.map_or_else(|| (0..self.degrees().len()).collect(), <[usize]>::to_vec);
        let length = length_of(bounds);
        let graded = variables.iter().filter(|&&variable| self.has_degree(variable, length));
        let degrees: Vec<_> = graded.map(|&variable| self.degrees()[variable][..length].to_vec()).collect();
        // Without a heft every weight is 0, and only the staircase bounds the search.
        let heft = find_heft(&degrees, self.heft().map(<[i64]>::to_vec)).filter(|_| length > 0).unwrap_or_default();
        let weights = self.variable_weights(&heft)?;
        let weighted: Vec<_> = variables.iter().map(|&variable| (variable, weights[variable])).collect();
        let mut monomials = staircase.monomials_outside(&weighted, weight_bounds(bounds, &heft)?, watch)?;
        let [low, high] = bounds.map(|bound| bound.as_ref().map_or(&[][..], Multidegree::entries));
        monomials.retain(|monomial| {
            let mut degree = self.monomial_degree(monomial).0;
            degree.resize(length, Integer::ZERO);
            low.iter().zip(&degree).all(|(low, own)| low <= own)
                && degree.iter().zip(high).all(|(own, high)| own <= high)
        });
        Ok(monomials)
    }

    /// The same, where the `flat` ones among the variables have degree 0; `None` if they make the list infinite.
    /// That is so if one reaches its highest power in the corners, since nothing stops it after that.
    fn finitely_many_between(
        &self,
        staircase: &Staircase,
        (variables, flat): (&[usize], &[usize]),
        bounds: Bounds,
        watch: &Watch,
    ) -> Result<Option<Vec<Vec<u32>>>> {
        if flat.is_empty() {
            return self.monomials_between(staircase, Some(variables), bounds, watch).map(Some);
        }
        let highest = |variable: usize| staircase.corners().iter().map(|corner| corner[variable]).max().unwrap_or(0);
        let tops: Vec<(usize, u32)> = flat.iter().map(|&variable| (variable, highest(variable))).collect();
        let cap = |&(variable, top): &(usize, u32)| {
            (0..staircase.variables()).map(|other| if other == variable { top + 1 } else { 0 }).collect()
        };
        let corners = staircase.corners().iter().cloned().chain(tops.iter().map(cap)).collect();
        let capped = Staircase::new(staircase.variables(), corners, watch)?;
        let monomials = self.monomials_between(&capped, Some(variables), bounds, watch)?;
        let is_finite = monomials.iter().all(|monomial| tops.iter().all(|&(variable, top)| monomial[variable] < top));
        Ok(is_finite.then_some(monomials))
    }
}

impl Subquotient {
    /// The monomial multiples of the generators that are a basis of the part between two degrees, in the given
    /// variables, which ascend. A bound may be missing, or give only the first entries of a degree.
    ///
    /// Variables whose degree is 0 in all those first entries count as coefficients. So do variables of degree 0
    /// outright if the basis would otherwise be infinite; these are returned beside it.
    pub fn monomial_basis(
        &self,
        [low, high]: [Option<Multidegree>; 2],
        variables: &[usize],
        watch: &Watch,
    ) -> Result<(GradedMatrix, Vec<usize>)> {
        let (ring, length) = (&self.ring, length_of([&low, &high]));
        let is_graded = |variable: &usize| length == 0 || ring.has_degree(*variable, length);
        let (graded, flat): (Vec<usize>, Vec<usize>) = variables.iter().copied().partition(is_graded);
        let staircases = self.presentation(watch)?.staircases(watch)?;
        let list = |variables: &[usize], flat: &[usize]| -> Result<Option<Vec<_>>> {
            let mut places = Vec::new();
            for (row, (staircase, shift)) in staircases.iter().zip(self.degrees()).enumerate() {
                let shifted = |bound: &Multidegree| if shift.0.is_empty() { bound.clone() } else { bound - shift };
                let bounds = [&low.as_ref().map(shifted), &high.as_ref().map(shifted)];
                let Some(monomials) = ring.finitely_many_between(staircase, (variables, flat), bounds, watch)? else {
                    return Ok(None);
                };
                places.extend(monomials.into_iter().map(|monomial| (row, monomial)));
            }
            Ok(Some(places))
        };
        let first_try = if length < ring.degree_length() { list(&graded, &[])? } else { list(variables, &flat)? };
        let (places, left_out) = match first_try {
            Some(places) => (places, Vec::new()),
            None => (list(&graded, &[])?.unwrap_or_default(), flat),
        };
        let entry = |row: usize, column: usize| match &places[column] {
            (own, monomial) if *own == row => Ok::<_, Error>(ring.polynomials().term(monomial, Scalar::ONE)),
            _ => Ok(Polynomial::ZERO),
        };
        Ok((GradedMatrix::from_fn(ring, (staircases.len(), places.len()), watch, entry)?.in_module(self), left_out))
    }
}
