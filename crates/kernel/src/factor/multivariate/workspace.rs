//! Views of a polynomial by its exponents: coefficients, contents and changes of variables.

use rustc_hash::FxHashMap;

use crate::compact::Reorder;
use crate::field::Scalar;
use crate::poly::{MonomialOrder, Polynomial, Renumbering, Ring, monomial};
use crate::{Result, Watch};

/// A ring over ZZ or over a field other than a fraction field. Results are found only up to a constant.
#[derive(Clone, Copy)]
pub(in crate::factor) struct Workspace<'a> {
    pub ring: &'a Ring,
    pub watch: &'a Watch,
}

impl Workspace<'_> {
    /// A change of each monomial.
    pub(super) fn map_exponents(&self, f: &Polynomial, change: impl Fn(usize, u32) -> u32) -> Polynomial {
        let changed = |monomial: &[u32]| monomial.iter().enumerate().map(|(i, &e)| change(i, e)).collect::<Vec<_>>();
        self.ring.from_terms(f.terms().map(|(monomial, coefficient)| (changed(monomial), coefficient)))
    }

    /// The largest monomial that divides a nonzero `f`, and the quotient.
    pub(super) fn strip_monomial(&self, f: &Polynomial) -> (Vec<u32>, Polynomial) {
        let mut common = f.monomial(f.len() - 1).to_vec();
        f.monomials().for_each(|monomial| common.iter_mut().zip(monomial).for_each(|(a, &b)| *a = b.min(*a)));
        let rest = if monomial::degree(&common) == 0 { f.clone() } else { self.map_exponents(f, |i, e| e - common[i]) };
        (common, rest)
    }

    /// The nonzero coefficients of `f` as a polynomial in the chosen variables.
    pub(super) fn coefficients_in(&self, f: &Polynomial, is_chosen: impl Fn(usize) -> bool) -> Vec<Polynomial> {
        let mut groups: FxHashMap<Vec<u32>, Vec<(Vec<u32>, Scalar)>> = FxHashMap::default();
        for (monomial, coefficient) in f.terms() {
            let part =
                |chosen| monomial.iter().enumerate().map(|(i, &e)| e * u32::from(is_chosen(i) == chosen)).collect();
            groups.entry(part(true)).or_default().push((part(false), coefficient));
        }
        groups.into_values().map(|terms| self.ring.from_terms(terms)).collect()
    }

    /// For each variable, the number of terms in which it has its highest power.
    pub(super) fn leading_lengths(&self, f: &Polynomial, degrees: &[u32]) -> Vec<usize> {
        let mut lengths = vec![0; degrees.len()];
        for monomial in f.monomials() {
            lengths.iter_mut().zip(monomial).zip(degrees).for_each(|((length, a), b)| *length += usize::from(a == b));
        }
        lengths
    }

    /// `f` without its factors that lack the variable.
    pub(super) fn primitive_in(&self, f: &Polynomial, variable: usize) -> Result<Polynomial> {
        let content = self.gcd_of_all(self.coefficients_in(f, |index| index == variable))?;
        self.ring.primitive(&self.quotient(f, &content)?)
    }

    /// The quotient by a known divisor.
    pub(super) fn quotient(&self, f: &Polynomial, divisor: &Polynomial) -> Result<Polynomial> {
        Ok(self.ring.exact_div(f, divisor, self.watch)?.expect("a divisor"))
    }
}

/// Some of a ring's variables, in the Lex order and with the main one first, as interpolation wants them.
pub(super) struct Chart {
    pub ring: Ring,
    places: Renumbering,
}

impl Chart {
    /// Takes the variables of positive degree. The highest come last, where interpolation is dense.
    pub fn new(ring: &Ring, main: usize, degrees: &[u32]) -> Self {
        let mut variables: Vec<usize> = (0..degrees.len()).filter(|&variable| degrees[variable] > 0).collect();
        variables.order_by_key(|&variable| (variable != main, degrees[variable]));
        let places = Renumbering::new(ring, &variables);
        let ring = Ring::new(ring.domain().clone(), MonomialOrder::lex(variables.len()));
        Self { ring, places }
    }

    pub fn enter(&self, f: &Polynomial) -> Polynomial {
        self.ring.rename(f, &self.places.inward)
    }

    pub fn leave(&self, f: &Polynomial, ring: &Ring) -> Polynomial {
        ring.rename(f, &self.places.outward)
    }

    /// The ring's variable at each place.
    pub fn variables(&self) -> impl Iterator<Item = usize> {
        self.places.outward.iter().flatten().copied()
    }
}
