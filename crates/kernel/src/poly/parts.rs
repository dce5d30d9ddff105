//! Parts of polynomials: the terms of some weights, and the terms of a tower.
//!
//! A tower such as k[a, b][x, y] is one ring with its own variables first, in an order that compares those first.

use std::cmp::Ordering;

use super::{Polynomial, Ring, monomial};
use crate::field::Scalar;

impl Polynomial {
    /// Whether none of the first `own` variables occurs.
    pub fn is_constant_in_first(&self, own: usize) -> bool {
        self.monomials().all(|monomial| monomial[..own].iter().all(|&exponent| exponent == 0))
    }

    /// Whether this is a product of chosen variables, with the coefficient 1.
    pub fn is_monomial_in(&self, chosen: &[bool]) -> bool {
        self.len() == 1
            && self.coefficient(0).is_one()
            && self.monomial(0).iter().zip(chosen).all(|(&exponent, &is_chosen)| is_chosen || exponent == 0)
    }

    /// Whether the leading monomial is a multiple of that of one of the `divisors`. None of them is zero.
    pub fn is_top_reducible_by(&self, divisors: &[Self]) -> bool {
        divisors.iter().any(|divisor| monomial::divides(divisor.monomial(0), self.monomial(0)))
    }

    /// The terms whose weight lies within the bounds that are given. Variables beyond the weights count for nothing.
    pub fn part(&self, weights: &[i64], low: Option<i64>, high: Option<i64>) -> Self {
        let within = low.map_or(i128::MIN, i128::from)..=high.map_or(i128::MAX, i128::from);
        self.filter(|monomial| within.contains(&monomial::weight(monomial, weights)))
    }

    /// The least and the greatest weight of a term; `None` for zero.
    pub fn weight_range(&self, weights: &[i64]) -> Option<(i128, i128)> {
        let all = self.monomials().map(|monomial| monomial::weight(monomial, weights));
        all.clone().min().zip(all.max())
    }
}

impl Ring {
    /// Brings over a polynomial in this ring's last variables, as a coefficient of a tower is.
    pub fn include(&self, f: &Polynomial) -> Polynomial {
        if let Some(constant) = f.as_constant() {
            return self.constant(constant);
        }
        let first = self.variables() - f.monomial(0).len();
        self.rename(f, &Vec::from_iter((first..self.variables()).map(Some)))
    }

    /// The terms of `f` in a tower with `own` variables of its own.
    pub fn terms_in_first(&self, f: &Polynomial, own: usize) -> Vec<Polynomial> {
        let flat = Vec::from_iter(f.terms());
        flat.chunk_by(|a, b| a.0[..own] == b.0[..own]).map(|alike| self.from_terms(alike.iter().cloned())).collect()
    }

    /// The sum of `count` of [those terms](Self::terms_in_first), from the one at `first`.
    /// A negative position, at either end of the run, counts from the last term.
    pub fn some_terms(&self, f: &Polynomial, own: usize, first: i64, count: i64) -> Polynomial {
        let terms = self.terms_in_first(f, own);
        let from_start = |index: i64| if index < 0 { index + terms.len() as i64 } else { index };
        let wanted = from_start(first)..=from_start(first.saturating_add(count).saturating_sub(1));
        self.sum(terms.iter().zip(0..).filter(|(_, index)| count != 0 && wanted.contains(index)).map(|(term, _)| term))
    }

    /// The first of [those terms](Self::terms_in_first), or zero.
    pub fn leading_term_in_first(&self, f: &Polynomial, own: usize) -> Polynomial {
        self.from_terms(f.terms().take_while(|(monomial, _)| monomial[..own] == f.monomial(0)[..own]))
    }

    /// For `f` in a tower over this ring, each monomial in the tower's own variables with its coefficient here.
    pub fn coefficients_of<'a>(&self, f: &'a Polynomial) -> Vec<(&'a [u32], Polynomial)> {
        let own = f.leading_monomial().map_or(0, |monomial| monomial.len() - self.variables());
        let (flat, mut terms) = (Vec::from_iter(f.terms()), Vec::new());
        for alike in flat.chunk_by(|a, b| a.0[..own] == b.0[..own]) {
            let coefficient = self.from_terms(alike.iter().map(|(monomial, c)| (&monomial[own..], c.clone())));
            terms.push((&alike[0].0[..own], coefficient));
        }
        terms
    }

    /// The greatest power of the first variable that occurs, and its coefficient.
    pub fn top_coefficient(&self, f: &Polynomial) -> (Polynomial, Polynomial) {
        let Some(&first) = self.support(f).first() else { return (self.one(), f.clone()) };
        let mut power = vec![0; self.variables()];
        power[first] = f.degree_in(first);
        (self.own_term(power, Scalar::ONE), self.leading_coefficient_in(f, first))
    }

    /// The variables that occur in any of the polynomials, ascending.
    pub fn joint_support(&self, polynomials: &[Polynomial]) -> Vec<usize> {
        (0..self.variables()).filter(|&variable| polynomials.iter().any(|f| f.degree_in(variable) > 0)).collect()
    }

    /// Whether each polynomial is zero, or a unit times a monomial.
    pub fn are_monomials(&self, polynomials: &[Polynomial]) -> bool {
        polynomials.iter().all(|f| f.len() <= 1 && f.coefficients().all(|c| self.domain().inverse(&c).is_ok()))
    }

    /// The product of some distinct variables.
    pub fn product_of_variables(&self, variables: &[usize]) -> Polynomial {
        let mut exponents = vec![0; self.variables()];
        variables.iter().for_each(|&variable| exponents[variable] = 1);
        self.own_term(exponents, Scalar::ONE)
    }

    /// Compares term by term: first the monomials, then the coefficients. One that runs out of terms is the lesser.
    pub fn compare_terms(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        coefficients: &dyn Fn(&Scalar, &Scalar) -> Ordering,
    ) -> Ordering {
        for ((m, a), (n, b)) in f.terms().zip(g.terms()) {
            let ordering = self.order().compare(m, n).then_with(|| coefficients(&a, &b));
            if ordering.is_ne() {
                return ordering;
            }
        }
        f.len().cmp(&g.len())
    }
}
