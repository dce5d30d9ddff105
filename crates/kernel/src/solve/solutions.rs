//! The complex points of an ideal of dimension zero over QQ, from its rational univariate representation.

use std::cmp::Ordering;
use std::sync::Arc;

use super::algebraic::Algebraic;
use super::dense::{integer_polynomials, irreducible_factors};
use super::formula::{NumberField, remainder};
use super::roots::Roots;
use super::split::{Split, split};
use super::univariate_representation::{Representation, image};
use crate::compact::TryVec;
use crate::factor::dense::{Univariate, residues};
use crate::field::{Domain, PrimeField};
use crate::ideal::Ideal;
use crate::number::{Integer, Rational};
use crate::poly::Polynomial;
use crate::{Error, Result, Watch, bytes};

/// Up to this many solutions, they are proved by substitution into the equations.
const PROVED_SOLUTIONS: usize = 32;
/// Up to this length, a factor counts as small whatever the eliminant.
const SHORT_FACTOR: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Complex,
    Real,
    Rational,
}

impl Wanted {
    /// The numbers that are wanted, and then the others.
    pub fn sort_out<'a>(self, numbers: &'a [Algebraic], watch: &Watch) -> Result<[Vec<&'a Algebraic>; 2]> {
        let (mut kept, mut dropped) = (Vec::new(), Vec::new());
        for number in numbers {
            if self.admits(number, watch)? { &mut kept } else { &mut dropped }.push(number);
        }
        Ok([kept, dropped])
    }

    /// Whether the number is of this kind.
    pub fn admits(self, number: &Algebraic, watch: &Watch) -> Result<bool> {
        match self {
            Self::Complex => Ok(true),
            Self::Real => number.is_real(watch),
            Self::Rational => Ok(number.as_rational().is_some()),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub coordinates: Vec<Algebraic>,
    /// If it was asked for.
    pub multiplicity: Option<usize>,
}

/// The distinct solutions of an ideal over QQ, sorted by coordinates; an error if they are infinite in number.
pub fn solve(ideal: &Ideal, wanted: Wanted, multiplicities: bool, watch: &Watch) -> Result<Vec<Solution>> {
    if *ideal.ring().domain() != Domain::Rationals {
        return Err(Error::invalid("complex solutions need coefficients in QQ"));
    }
    sorted(unsorted(ideal, wanted, multiplicities, watch)?, watch)
}

fn unsorted(ideal: &Ideal, wanted: Wanted, multiplicities: bool, watch: &Watch) -> Result<Vec<Solution>> {
    if !has_points(ideal, watch)? {
        return Ok(Vec::new());
    }
    if ideal.ring().variables() == 0 {
        return Ok(vec![Solution { coordinates: Vec::new(), multiplicity: multiplicities.then_some(1) }]);
    }
    let solve = |part: &Ideal| unsorted(part, wanted, multiplicities, watch);
    match split(ideal, watch)? {
        None => by_representation(ideal, wanted, multiplicities, watch),
        Some(Split::Union([left, right])) => Ok([solve(&left)?, solve(&right)?].concat()),
        Some(Split::Product(systems)) => {
            let parts = systems.into_iter().map(|(variables, part)| Ok((variables, solve(&part)?))).try_vec()?;
            combinations(&parts, ideal.ring().variables(), watch)
        }
    }
}

/// Every choice of one solution for each group of variables.
fn combinations(parts: &[(Vec<usize>, Vec<Solution>)], variables: usize, watch: &Watch) -> Result<Vec<Solution>> {
    if parts.iter().any(|(_, solutions)| solutions.is_empty()) {
        return Ok(Vec::new());
    }
    let count: f64 = parts.iter().map(|(_, solutions)| solutions.len() as f64).product();
    watch.afford(count * variables as f64 * bytes::WORKING_NUMBER, "the solutions of this system")?;
    let mut all = vec![Solution { coordinates: vec![Rational::ZERO.into(); variables], multiplicity: Some(1) }];
    for (places, solutions) in parts {
        let extended = |(known, more): (&Solution, &Solution)| {
            let mut coordinates = known.coordinates.clone();
            places.iter().zip(&more.coordinates).for_each(|(&place, value)| coordinates[place] = value.clone());
            let multiplicity = known.multiplicity.zip(more.multiplicity).map(|(a, b)| a.checked_mul(b));
            let multiplicity =
                multiplicity.map(|m| m.ok_or_else(|| Error::TooLarge("a multiplicity".into()))).transpose()?;
            watch.check().map(|()| Solution { coordinates, multiplicity })
        };
        all = all.iter().flat_map(|known| solutions.iter().map(move |more| (known, more))).map(extended).try_vec()?;
    }
    Ok(all)
}

pub(super) fn by_representation(
    ideal: &Ideal,
    wanted: Wanted,
    multiplicities: bool,
    watch: &Watch,
) -> Result<Vec<Solution>> {
    let representation = Representation::new(ideal, watch)?;
    let mut solutions = Vec::new();
    for factor in irreducible_factors(&representation.eliminant, watch)? {
        if wanted == Wanted::Rational && factor.len() > 2 {
            continue;
        }
        let points = representation.points(&factor, wanted, watch)?;
        let Some(first) = points.first() else { continue };
        // What holds at one root of an irreducible factor holds at all.
        if watch.certifies() || representation.eliminant.len() <= PROVED_SOLUTIONS + 1 {
            for f in ideal.generators() {
                let value = Algebraic::evaluate(f, first, watch)?;
                assert!(value.as_rational().is_some_and(Rational::is_zero), "a solution satisfies the equations");
            }
        }
        let multiplicity = multiplicities.then(|| representation.multiplicity(ideal, &factor, watch)).transpose()?;
        solutions.extend(points.into_iter().map(|coordinates| Solution { coordinates, multiplicity }));
    }
    Ok(solutions)
}

/// By coordinates. A comparison can fail, which the standard sorts do not allow for, so this is binary insertion.
pub(super) fn sorted(solutions: Vec<Solution>, watch: &Watch) -> Result<Vec<Solution>> {
    let compare = |a: &Solution, b: &Solution| {
        let mut orders = a.coordinates.iter().zip(&b.coordinates).map(|(a, b)| a.compare(b, watch));
        orders.find(|order| *order != Ok(Ordering::Equal)).unwrap_or(Ok(Ordering::Equal))
    };
    let mut sorted = Vec::with_capacity(solutions.len());
    for solution in solutions {
        watch.check()?;
        let (mut low, mut high) = (0, sorted.len());
        while low < high {
            let middle = low.midpoint(high);
            if compare(&solution, &sorted[middle])?.is_lt() { high = middle } else { low = middle + 1 }
        }
        sorted.insert(low, solution);
    }
    Ok(sorted)
}

pub(super) fn has_points(ideal: &Ideal, watch: &Watch) -> Result<bool> {
    match ideal.dimension(watch)? {
        Some(dimension @ 1..) => Err(Error::Invalid(format!(
            "there are infinitely many solutions: they form a set of dimension {dimension}"
        ))),
        dimension => Ok(dimension.is_some()),
    }
}

impl Representation {
    /// The solutions at the roots of one irreducible factor of the eliminant.
    fn points(&self, factor: &[Integer], wanted: Wanted, watch: &Watch) -> Result<Vec<Vec<Algebraic>>> {
        // A remainder modulo a large factor would be far longer than the polynomial itself.
        let is_small = factor.len() <= SHORT_FACTOR.max(self.eliminant.len() / 2);
        let shorten =
            |g: &[Integer]| if is_small { remainder(g, factor, watch) } else { Ok((g.to_vec(), Integer::ONE)) };
        let (divisor, divisor_scale) = shorten(&integer_polynomials(watch).derivative(&self.eliminant))?;
        let mut fractions = Vec::new();
        for (numerator, denominator) in &self.coordinates {
            let (numerator, scale) = shorten(numerator)?;
            fractions.push((integer_polynomials(watch).scale(&numerator, &divisor_scale), scale * denominator));
        }
        if factor.len() == 2 {
            let value = |(numerator, denominator): (Vec<Integer>, Integer)| {
                Ok(Rational::new(numerator.into_iter().sum(), denominator * &divisor[0])?.into())
            };
            return Ok(vec![fractions.into_iter().map(value).try_vec()?]);
        }
        let field = NumberField { roots: Arc::new(Roots::new(factor.to_vec(), watch)?), divisor: divisor.into() };
        let roots: Vec<usize> =
            (0..field.roots.count()).filter(|&i| wanted == Wanted::Complex || field.roots.is_real(i)).collect();
        let mut points = vec![Vec::new(); roots.len()];
        for (numerator, denominator) in fractions {
            let values = Algebraic::values(field.formula(numerator, denominator, 1), &roots, watch)?;
            points.iter_mut().zip(values).for_each(|(point, value)| point.push(value));
        }
        Ok(points)
    }

    /// Exact modulo any prime that keeps the basis and keeps the roots of the eliminant apart.
    fn multiplicity(&self, ideal: &Ideal, factor: &[Integer], watch: &Watch) -> Result<usize> {
        if self.is_radical {
            return Ok(1);
        }
        let ideal = ideal.in_quickest_order();
        for prime in PrimeField::below(1 << 31) {
            let line = Univariate::new(&prime, watch);
            let eliminant = residues(&self.eliminant, &prime);
            if eliminant.len() < self.eliminant.len() || !line.is_separable(&eliminant)? {
                continue;
            }
            let Some(image) = image(ideal, prime, watch)? else { continue };
            let (ring, mut value) = (image.ring(), Polynomial::ZERO);
            let form = self.form_in(ring);
            for coefficient in factor.iter().rev() {
                value = image.normal_form(
                    &ring.add(&ring.mul(&value, &form, watch)?, &ring.integer(coefficient.clone())),
                    watch,
                )?;
            }
            return Ok(length_along(&image, vec![value], watch)? / (factor.len() - 1));
        }
        Err(Error::TooLarge("this system".into()))
    }
}

/// The sum of the multiplicities of the points at which all of `equations` vanish.
pub(super) fn length_along(ideal: &Ideal, mut equations: Vec<Polynomial>, watch: &Watch) -> Result<usize> {
    for _ in 0..ideal.degree(watch)?.bits() {
        let squares = equations.iter().map(|f| ideal.ring().mul(f, f, watch)).try_vec()?;
        equations = ideal.normal_forms(&squares, watch)?;
    }
    Ok(ideal.with(equations).degree(watch)?.to_f64() as usize)
}
