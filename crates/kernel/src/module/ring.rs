//! A polynomial ring with its relations and its multigrading.

use std::sync::{Arc, OnceLock};

use super::degree::{Multidegree, find_heft, weight};
use crate::field::{Domain, Scalar};
use crate::ideal::{Ideal, Position};
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Error, Result, Watch};

/// A polynomial ring modulo an ideal, with a multidegree for each variable. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct GradedRing(Arc<Definition>);

#[derive(Clone, Debug)]
struct Definition {
    relations: Ideal,
    degrees: Vec<Vec<i64>>,
    degree_length: usize,
    heft: OnceLock<Option<Vec<i64>>>,
    parameters: usize,
    position: Option<Position<'static>>,
    is_domain: OnceLock<bool>,
}

impl GradedRing {
    /// The ring of `relations` modulo them. Each variable has a degree of `degree_length` entries.
    pub fn new(relations: Ideal, degrees: Vec<Vec<i64>>, degree_length: usize) -> Self {
        assert_eq!(degrees.len(), relations.ring().variables(), "each variable has a degree");
        assert!(degrees.iter().all(|degree| degree.len() == degree_length), "all degrees have one length");
        let (heft, parameters, position, is_domain) = Default::default();
        Self(Arc::new(Definition { relations, degrees, degree_length, heft, parameters, position, is_domain }))
    }

    /// The same ring with this heft, or with none, in place of the one that [`find_heft`] would give.
    pub fn with_heft(self, heft: Option<Vec<i64>>) -> Self {
        Self(Arc::new(Definition { heft: heft.into(), ..Arc::unwrap_or_clone(self.0) }))
    }

    /// The same ring as a tower, whose last `count` variables belong to the ring of coefficients.
    /// The terms of a vector are compared by the other variables, then by row, and only then by these.
    pub fn with_parameters(self, count: usize) -> Self {
        Self(Arc::new(Definition { parameters: count, ..Arc::unwrap_or_clone(self.0) }))
    }

    /// The same ring with another order on the terms of vectors: their rows are compared after so many blocks of its
    /// monomial order, and with `is_down` the earlier row wins.
    pub fn with_position(self, blocks_before: usize, is_down: bool) -> Self {
        Self(Arc::new(Definition {
            position: Some(Position { blocks_before, is_down, ..Position::LAST }),
            ..Arc::unwrap_or_clone(self.0)
        }))
    }

    pub(super) fn position(&self) -> Position<'static> {
        self.0.position.unwrap_or_else(|| Position::before_last(self.polynomials().order(), self.parameters()))
    }

    pub(crate) fn polynomials(&self) -> &Ring {
        self.0.relations.ring()
    }

    pub(crate) fn relations(&self) -> &Ideal {
        &self.0.relations
    }

    pub(crate) fn degrees(&self) -> &[Vec<i64>] {
        &self.0.degrees
    }

    pub(crate) fn degree_length(&self) -> usize {
        self.0.degree_length
    }

    pub(super) fn parameters(&self) -> usize {
        self.0.parameters
    }

    pub(crate) fn heft(&self) -> Option<&[i64]> {
        self.0.heft.get_or_init(|| find_heft(self.degrees(), None)).as_deref()
    }

    pub(super) fn require_heft(&self) -> Result<&[i64]> {
        self.heft().ok_or_else(|| Error::invalid("this needs a positive degree for each variable"))
    }

    /// Whether this is ZZ or a field itself, and not even a polynomial ring in no variables over one.
    pub(super) fn is_ground(&self) -> bool {
        self.degree_length() == 0 && self.degrees().is_empty() && self.relations().is_zero()
    }

    pub(super) fn reduce(&self, f: Polynomial, watch: &Watch) -> Result<Polynomial> {
        if self.relations().is_zero() {
            self.polynomials().domain().checked(f)
        } else {
            self.relations().normal_form(&f, watch)
        }
    }

    /// A power of a normal form, by an exponent that is not negative. One beyond a word needs a power that stays
    /// small, as it does modulo relations and in a finite field.
    pub fn power(&self, f: &Polynomial, exponent: &Integer, watch: &Watch) -> Result<Polynomial> {
        let (ring, has_relations) = (self.polynomials(), !self.relations().is_zero());
        let stays_small = has_relations || f.is_constant() && !ring.domain().characteristic().is_zero();
        match exponent.to_i64() {
            Some(small) if !has_relations => ring.pow(f, small as u64, watch),
            _ if stays_small => self.relations().power_of(f, exponent, watch),
            _ => Err(Error::ExponentOverflow),
        }
    }

    /// The degree of the constants.
    pub fn zero_degree(&self) -> Multidegree {
        Multidegree(vec![Integer::ZERO; self.degree_length()])
    }

    fn degree_entry(&self, monomial: &[u32], entry: usize) -> i128 {
        self.degrees().iter().zip(monomial).map(|(degree, &power)| i128::from(degree[entry]) * i128::from(power)).sum()
    }

    /// The degree of the monomial with these exponents.
    pub fn monomial_degree(&self, monomial: &[u32]) -> Multidegree {
        Multidegree((0..self.degree_length()).map(|entry| self.degree_entry(monomial, entry).into()).collect())
    }

    /// The greatest of each entry among the degrees of the terms; `None` for zero.
    pub fn degree(&self, f: &Polynomial) -> Option<Multidegree> {
        let greatest = |entry: usize| f.monomials().map(|monomial| self.degree_entry(monomial, entry)).max();
        let entries = (0..self.degree_length()).filter_map(greatest).map(Integer::from);
        (!f.is_zero()).then(|| Multidegree(entries.collect()))
    }

    /// The terms whose degree begins with these entries.
    pub fn part(&self, f: &Polynomial, degree: &[i64]) -> Polynomial {
        let entries = || degree.iter().take(self.degree_length()).enumerate();
        f.filter(|monomial| entries().all(|(entry, &wanted)| self.degree_entry(monomial, entry) == i128::from(wanted)))
    }

    /// Whether all terms have one multidegree.
    pub fn is_homogeneous(&self, f: &Polynomial) -> bool {
        (0..self.degree_length()).all(|entry| {
            let mut degrees = f.monomials().map(|monomial| self.degree_entry(monomial, entry));
            degrees.next().is_none_or(|first| degrees.all(|degree| degree == first))
        })
    }

    /// Whether the relations are homogeneous. Otherwise an element has no degree of its own.
    pub(crate) fn is_graded(&self) -> bool {
        self.relations().best_generators().all(|f| self.is_homogeneous(f))
    }

    /// The weight of each variable, given weights on the entries of a degree.
    pub(super) fn variable_weights(&self, heft: &[i64]) -> Result<Vec<i64>> {
        let weights: Option<Vec<i64>> = self.degrees().iter().map(|degree| weight(degree, heft)).collect();
        weights.ok_or_else(|| Error::invalid("the degrees of the variables are too large for this"))
    }

    /// Whether the relations form a prime ideal.
    pub(super) fn is_domain(&self, watch: &Watch) -> Result<bool> {
        if let Some(&known) = self.0.is_domain.get() {
            return Ok(known);
        }
        let is_prime = match self.relations() {
            relations if relations.is_zero() => true,
            relations if relations.ring().domain().is_field() => relations.is_prime(watch)?,
            relations => is_prime_over_integers(relations, watch)?,
        };
        Ok(*self.0.is_domain.get_or_init(|| is_prime))
    }
}

/// A prime ideal over ZZ comes from one over ZZ/p, or else from one over QQ and then leaves no torsion.
/// All torsion divides a power of the leading coefficients of a strong basis.
fn is_prime_over_integers(ideal: &Ideal, watch: &Watch) -> Result<bool> {
    let (ring, basis) = (ideal.ring(), ideal.basis(watch)?);
    let integer = |coefficient: Scalar| coefficient.as_integer().cloned().unwrap_or_default();
    let field = match basis.first().and_then(Polynomial::as_constant).map(integer) {
        Some(characteristic) if characteristic.is_prime() => Domain::modulo(&characteristic)?,
        Some(_) => return Ok(false),
        None => {
            let leads = basis.iter().fold(Integer::ONE, |lcm, f| lcm.lcm(&integer(f.leading_coefficient())));
            if !ideal.saturate_by(&ring.integer(leads), watch)?.is_subset(ideal, watch)? {
                return Ok(false);
            }
            Domain::Rationals
        }
    };
    let images = basis.iter().map(|f| f.map_coefficients(|_, coefficient| field.integer(integer(coefficient))));
    Ideal::new(&ring.with_domain(field.clone()), images.collect()).is_prime(watch)
}
