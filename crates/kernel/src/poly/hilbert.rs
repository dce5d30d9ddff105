//! Hilbert series of monomial ideals by Bigatti's pivot algorithm: N(I) = N(I + p) + T^deg(p)·N(I : p) for a
//! power p of one variable. Numerators are sparse, so high degrees cost nothing.

use std::collections::BTreeMap;

use super::{Staircase, monomial};
use crate::number::Integer;
use crate::{Result, Watch};

/// The polynomial N(T) in a Hilbert series N(T) / ∏(1 − T^w), with one factor for each variable's degree w.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct HilbertNumerator(BTreeMap<i128, Integer>);

impl Staircase {
    /// The numerator for the quotient by this ideal, when the variables have the given degrees.
    pub fn hilbert_numerator(&self, degrees: &[i64], watch: &Watch) -> Result<HilbertNumerator> {
        watch.check()?;
        let degree = |corner: &[u32]| monomial::weight(corner, degrees);
        let mut product = HilbertNumerator::one();
        for component in self.components() {
            watch.check()?;
            let factor = if let [corner] = component.corners() {
                HilbertNumerator::one().times_one_minus_power(degree(corner))
            } else {
                let pivot = component.pivot();
                let mut sum: Vec<_> = component.corners().to_vec();
                sum.retain(|corner| !monomial::divides(&pivot, corner));
                sum.push(pivot.clone());
                let mut factor = Self::from_corners(self.variables(), sum).hilbert_numerator(degrees, watch)?;
                let colon = component.quotient(&pivot, watch)?.hilbert_numerator(degrees, watch)?;
                factor.add_multiple(&colon, degree(&pivot), &Integer::ONE);
                factor
            };
            product = product.times(&factor, watch)?;
        }
        Ok(product)
    }

    /// The median power of the busiest variable in mixed corners. It lies outside the ideal, as corners are minimal.
    fn pivot(&self) -> Vec<u32> {
        let variable = self.busiest_variable();
        let mixed = self.corners().iter().filter(|corner| monomial::degree(corner) > u64::from(corner[variable]));
        let mut exponents: Vec<u32> = mixed.map(|corner| corner[variable]).filter(|&power| power > 0).collect();
        exponents.sort_unstable();
        let mut pivot = vec![0; self.variables()];
        pivot[variable] = exponents[exponents.len() / 2];
        pivot
    }
}

impl HilbertNumerator {
    pub fn one() -> Self {
        Self(BTreeMap::from([(0, Integer::ONE)]))
    }

    /// The degrees and their nonzero coefficients, ascending.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (i128, &Integer)> {
        self.0.iter().map(|(&degree, coefficient)| (degree, coefficient))
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds `factor`·T^`shift`·`other`.
    pub fn add_multiple(&mut self, other: &Self, shift: i128, factor: &Integer) {
        other.terms().for_each(|(degree, coefficient)| self.add_term(degree + shift, &(coefficient * factor)));
    }

    fn add_term(&mut self, degree: i128, coefficient: &Integer) {
        let sum = self.0.entry(degree).or_default();
        *sum += coefficient;
        if sum.is_zero() {
            self.0.remove(&degree);
        }
    }

    fn times(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let mut product = Self::default();
        for (degree, coefficient) in other.terms() {
            watch.check()?;
            product.add_multiple(self, degree, coefficient);
        }
        Ok(product)
    }

    fn times_one_minus_power(&self, degree: i128) -> Self {
        let mut product = self.clone();
        product.add_multiple(self, degree, &-Integer::ONE);
        product
    }

    /// The quotient by 1 − T^`degree`, if it is exact. The degree is not 0.
    pub fn over_one_minus_power(&self, degree: i64, watch: &Watch) -> Result<Option<Self>> {
        // 1/(1 − T^−d) = −T^d/(1 − T^d)
        let (shift, sign) = if degree < 0 { (-i128::from(degree), -Integer::ONE) } else { (0, Integer::ONE) };
        let degree = i128::from(degree).abs();
        let mut folded = Self::default();
        self.terms().for_each(|(power, coefficient)| folded.add_term(power.rem_euclid(degree), coefficient));
        if !folded.is_zero() {
            return Ok(None);
        }
        let (mut rest, mut quotient) = (Self::default(), Self::default());
        rest.add_multiple(self, shift, &sign);
        while let Some((power, coefficient)) = rest.0.pop_first() {
            watch.check()?;
            watch.afford(quotient.0.len() as f64 * 256.0, "the reduced Hilbert series")?;
            rest.add_term(power + degree, &coefficient);
            quotient.0.insert(power, coefficient);
        }
        Ok(Some(quotient))
    }

    /// The coefficient of (1 − T)^`power` in the expansion around T = 1.
    pub fn coefficient_at_one(&self, power: usize) -> Integer {
        self.expansion_at_one().nth(power).unwrap_or_default()
    }

    /// All those coefficients in turn. A term c·T^d adds (−1)^k·c·binomial(d, k) to the kth.
    fn expansion_at_one(&self) -> impl Iterator<Item = Integer> {
        let mut shares: Vec<Integer> = self.0.values().cloned().collect();
        (0..).map(move |k: i128| {
            let next = |(share, degree): (&mut Integer, &i128)| {
                std::mem::replace(share, (&*share * Integer::from(k - degree)).div_exact(&(k + 1).into()))
            };
            shares.iter_mut().zip(self.0.keys()).map(next).sum()
        })
    }

    /// The value at 1 after all factors 1 − T are taken out.
    pub fn multiplicity(&self) -> Integer {
        let mut coefficients = self.expansion_at_one().take(self.0.len());
        coefficients.find(|coefficient| !coefficient.is_zero()).unwrap_or_default()
    }

    /// The first `count` coefficients of the series, for positive degrees.
    pub fn series(&self, degrees: &[i64], count: usize, watch: &Watch) -> Result<Vec<Integer>> {
        watch.afford(count as f64 * 64.0, "the Hilbert series up to that degree")?;
        let mut series = vec![Integer::ZERO; count];
        self.0.range(0..count as i128).for_each(|(&degree, coefficient)| series[degree as usize] = coefficient.clone());
        for &step in degrees {
            for index in step as usize..count {
                watch.check()?;
                series[index] = &series[index] + &series[index - step as usize];
            }
        }
        Ok(series)
    }

    /// The coefficient of T^`degree` in the series, for positive degrees.
    pub fn hilbert_function(&self, degrees: &[i64], degree: &Integer, watch: &Watch) -> Result<Integer> {
        if degree.is_negative() {
            return Ok(Integer::ZERO);
        }
        if degrees.is_empty() {
            return Ok(degree.to_i64().and_then(|degree| self.0.get(&degree.into())).cloned().unwrap_or_default());
        }
        if degrees.iter().any(|&weight| weight != 1) {
            let count = degree.to_i64().map_or(usize::MAX, |degree| degree as usize + 1);
            return Ok(self.series(degrees, count, watch)?.pop().unwrap_or_default());
        }
        let free = degrees.len() - 1;
        let gaps = self.terms().map(|(power, coefficient)| (degree - Integer::from(power), coefficient));
        let gaps = gaps.filter(|(gap, _)| !gap.is_negative());
        Ok(gaps.map(|(gap, coefficient)| coefficient * binomial(&(gap + Integer::from(free)), free)).sum())
    }

    /// The Hilbert polynomial for variables of degree 1, as the coefficient of binomial(i + k, k) for each k.
    /// The last coefficient is not zero.
    pub fn hilbert_polynomial(&self, variables: usize) -> Vec<Integer> {
        let coefficients = self.expansion_at_one().take(variables);
        let mut coefficients: Vec<Integer> = coefficients.skip_while(Integer::is_zero).collect();
        coefficients.reverse();
        coefficients
    }
}

/// top·(top − 1)···(top − count + 1) / count!, for a top of either sign.
pub fn binomial(top: &Integer, count: usize) -> Integer {
    (0..count).fold(Integer::ONE, |product, k| (product * (top - Integer::from(k))).div_exact(&(k + 1).into()))
}
