//! Polynomial rings, and the operations that treat each term alone.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use super::{MonomialOrder, Packing, Polynomial, Terms, monomial};
use crate::field::{Domain, Scalar};
use crate::number::{Integer, Rational, content};
use crate::{Error, Result};

/// Coefficients, a monomial order and a grading. Variables have numbers, not names. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Ring(Arc<Definition>);

#[derive(Debug)]
struct Definition {
    domain: Domain,
    order: MonomialOrder,
    degrees: Vec<i64>,
    is_well_ordered: bool,
    packings: [OnceLock<Packing>; Packing::EXPONENT_BITS.len()],
}

impl PartialEq for Ring {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.domain(), self.order(), self.degrees()) == (other.domain(), other.order(), other.degrees())
    }
}

impl Eq for Ring {}

impl Ring {
    /// The ring in which every variable has degree 1.
    pub fn new(domain: Domain, order: MonomialOrder) -> Self {
        let degrees = vec![1; order.variables()];
        Self::graded(domain, order, degrees)
    }

    /// The ring with one degree for each variable. The degrees do not affect the order.
    pub fn graded(domain: Domain, order: MonomialOrder, degrees: Vec<i64>) -> Self {
        assert_eq!(degrees.len(), order.variables(), "each variable has one degree");
        let is_well_ordered = order.is_well_order();
        Self(Arc::new(Definition { domain, order, degrees, is_well_ordered, packings: Default::default() }))
    }

    pub fn with_domain(&self, domain: Domain) -> Self {
        Self::graded(domain, self.order().clone(), self.degrees().to_vec())
    }

    /// The same variables in another order; [`reorder`](Self::reorder) brings polynomials over.
    pub fn with_order(&self, order: MonomialOrder) -> Self {
        Self::graded(self.domain().clone(), order, self.degrees().to_vec())
    }

    #[inline]
    pub fn domain(&self) -> &Domain {
        &self.0.domain
    }

    #[inline]
    pub fn order(&self) -> &MonomialOrder {
        &self.0.order
    }

    pub fn degrees(&self) -> &[i64] {
        &self.0.degrees
    }

    /// The number of variables.
    #[inline]
    pub fn variables(&self) -> usize {
        self.0.degrees.len()
    }

    /// [`Error::NotAField`] unless the coefficients are in one.
    pub fn require_field(&self) -> Result<()> {
        if self.domain().is_field() { Ok(()) } else { Err(Error::NotAField) }
    }

    /// A basis over ZZ behaves as one over a field only if it is monic.
    pub(crate) fn require_unit_leads(&self, basis: &[Polynomial]) -> Result<()> {
        if basis.iter().all(|f| f.leading_coefficient().is_one()) { Ok(()) } else { self.require_field() }
    }

    pub(crate) fn require_well_order(&self) -> Result<()> {
        if self.0.is_well_ordered { Ok(()) } else { Err(Error::NotAWellOrder) }
    }

    /// The packings of this ring's monomials, narrowest first.
    pub(crate) fn packings(&self) -> impl Iterator<Item = &Packing> {
        let widths = self.0.packings.iter().zip(Packing::EXPONENT_BITS);
        widths.map(|(packing, bits)| packing.get_or_init(|| Packing::new(self.order(), bits)))
    }

    pub fn one(&self) -> Polynomial {
        self.constant(Scalar::ONE)
    }

    pub fn constant(&self, coefficient: Scalar) -> Polynomial {
        self.own_term(vec![0; self.variables()], coefficient)
    }

    pub fn integer(&self, integer: impl Into<Integer>) -> Polynomial {
        self.constant(self.domain().integer(integer))
    }

    pub fn variable(&self, index: usize) -> Polynomial {
        let mut exponents = vec![0; self.variables()];
        exponents[index] = 1;
        self.own_term(exponents, Scalar::ONE)
    }

    pub fn term(&self, monomial: &[u32], coefficient: Scalar) -> Polynomial {
        self.own_term(monomial.to_vec(), coefficient)
    }

    pub(super) fn own_term(&self, exponents: Vec<u32>, coefficient: Scalar) -> Polynomial {
        if coefficient.is_zero() {
            return Polynomial::ZERO;
        }
        Terms { variables: self.variables(), exponents, coefficients: vec![coefficient] }.finish()
    }

    /// The degree of a monomial in the ring's grading.
    pub fn monomial_degree(&self, monomial: &[u32]) -> i128 {
        monomial::weight(monomial, self.degrees())
    }

    /// The sum of the exponents of a term, which for a vector leaves out its row.
    pub(crate) fn plain_degree(&self, term: &[u32]) -> u64 {
        monomial::degree(&term[..self.order().true_variables()])
    }

    /// The largest degree of a term in the ring's grading; `None` for zero.
    pub fn degree(&self, f: &Polynomial) -> Option<i128> {
        f.monomials().map(|monomial| self.monomial_degree(monomial)).max()
    }

    pub fn is_homogeneous(&self, f: &Polynomial) -> bool {
        let mut degrees = f.monomials().map(|monomial| self.monomial_degree(monomial));
        degrees.next().is_none_or(|first| degrees.all(|degree| degree == first))
    }

    /// The degree of `f` in each variable.
    pub fn exponent_bounds(&self, f: &Polynomial) -> Vec<u32> {
        let mut bounds = vec![0; self.variables()];
        for monomial in f.monomials() {
            bounds.iter_mut().zip(monomial).for_each(|(bound, &exponent)| *bound = exponent.max(*bound));
        }
        bounds
    }

    /// The variables that occur in `f`, ascending.
    pub fn support(&self, f: &Polynomial) -> Vec<usize> {
        self.exponent_bounds(f).iter().enumerate().filter(|(_, bound)| **bound > 0).map(|(index, _)| index).collect()
    }

    pub(crate) fn is_unit(&self, f: &Polynomial) -> bool {
        f.as_constant().is_some_and(|c| !c.is_zero() && (self.domain().is_field() || self.domain().inverse(&c).is_ok()))
    }

    /// Compares leading monomials; zero is least.
    pub fn compare_leads(&self, f: &Polynomial, g: &Polynomial) -> Ordering {
        match (f.leading_monomial(), g.leading_monomial()) {
            (Some(a), Some(b)) => self.order().compare(a, b),
            (a, b) => a.is_some().cmp(&b.is_some()),
        }
    }

    /// Whether no two leading monomials share a variable, which makes the polynomials a Gröbner basis.
    pub(crate) fn has_coprime_leads(&self, polynomials: &[Polynomial]) -> bool {
        let mut is_used = vec![false; self.variables()];
        let mut leads = polynomials.iter().filter_map(Polynomial::leading_monomial);
        leads.all(|lead| lead.iter().zip(&mut is_used).all(|(&e, is_used)| e == 0 || !std::mem::replace(is_used, true)))
    }

    pub fn neg(&self, f: &Polynomial) -> Polynomial {
        f.map_coefficients(|_, coefficient| self.domain().neg(&coefficient))
    }

    pub fn scale(&self, f: &Polynomial, factor: &Scalar) -> Polynomial {
        if factor.is_one() { f.clone() } else { f.map_coefficients(|_, c| self.domain().mul(&c, factor)) }
    }

    /// `f` times one term.
    pub fn mul_term(&self, f: &Polynomial, monomial: &[u32], factor: &Scalar) -> Result<Polynomial> {
        if factor.is_zero() {
            return Ok(Polynomial::ZERO);
        }
        let mut product = Terms::with_capacity(self.variables(), f.len());
        for (exponents, coefficient) in f.terms() {
            product.exponents.extend(exponents.iter().zip(monomial).map(|(a, b)| a + b));
            product.coefficients.push(self.domain().mul(&coefficient, factor));
        }
        monomial::exponent(product.exponents.iter().fold(0, |all, exponent| all | exponent).into())?;
        self.domain().checked(product.finish())
    }

    /// `f` divided by its leading coefficient; zero stays zero.
    pub fn monic(&self, f: &Polynomial) -> Result<Polynomial> {
        if f.is_zero() {
            return Ok(Polynomial::ZERO);
        }
        self.domain().checked(self.scale(f, &self.domain().inverse(&f.leading_coefficient())?))
    }

    /// The scalar `c` and the canonical associate `g` with `f = c·g`. Over ZZ and QQ, `g` has coprime integer
    /// coefficients and leads with a positive one; over other fields it is monic.
    pub fn content_and_primitive(&self, f: &Polynomial) -> Result<(Scalar, Polynomial)> {
        if f.is_zero() || !matches!(self.domain(), Domain::Integers | Domain::Rationals) {
            return Ok((f.leading_coefficient(), self.monic(f)?));
        }
        let (denominator, integral) = self.clear_denominators(f);
        let integer = |coefficient: Scalar| coefficient.as_integer().cloned().unwrap_or_default();
        let sign = Integer::from(integer(integral.leading_coefficient()).signum());
        let content = sign * content(integral.coefficients().map(integer));
        let primitive = if content.is_one() {
            integral
        } else {
            integral.map_coefficients(|_, c| integer(c).div_exact(&content).into())
        };
        Ok((Rational::new(content, denominator)?.into(), primitive))
    }

    /// The second part of [`content_and_primitive`](Self::content_and_primitive).
    pub fn primitive(&self, f: &Polynomial) -> Result<Polynomial> {
        Ok(self.content_and_primitive(f)?.1)
    }

    /// The canonical generator of the ideal of `f`: primitive over a field, and over ZZ with a positive lead.
    pub(crate) fn associate(&self, f: &Polynomial) -> Result<Polynomial> {
        match (self.domain(), f.leading_coefficient()) {
            (Domain::Integers, Scalar::Integer(lead)) => Ok(if lead.is_negative() { self.neg(f) } else { f.clone() }),
            _ => self.primitive(f),
        }
    }

    /// Over QQ, the least common denominator `d`, and `d·f`.
    pub fn clear_denominators(&self, f: &Polynomial) -> (Integer, Polynomial) {
        let common = f.coefficients().fold(Integer::ONE, |common, coefficient| match coefficient {
            Scalar::Fraction(fraction) => common.lcm(fraction.denominator()),
            _ => common,
        });
        if common.is_one() {
            return (common, f.clone());
        }
        let integral = f.map_coefficients(|_, coefficient| match coefficient {
            Scalar::Fraction(fraction) => (fraction.numerator() * common.div_exact(fraction.denominator())).into(),
            integer => self.domain().mul(&integer, &common.clone().into()),
        });
        (common, integral)
    }

    pub fn derivative(&self, f: &Polynomial, variable: usize) -> Polynomial {
        let mut terms = Terms::with_capacity(self.variables(), f.len());
        let mut lowered = vec![0; self.variables()];
        for (monomial, coefficient) in f.terms().filter(|(monomial, _)| monomial[variable] > 0) {
            lowered.copy_from_slice(monomial);
            lowered[variable] -= 1;
            terms.push(&lowered, self.domain().mul(&coefficient, &self.domain().integer(monomial[variable])));
        }
        terms.finish()
    }
}

/// Runs `work` with ever wider packings until no exponent overflows.
pub(crate) fn with_packing<T>(ring: &Ring, mut work: impl FnMut(&Packing) -> Result<T>) -> Result<T> {
    let mut outcomes = ring.packings().map(&mut work);
    outcomes.find(|outcome| !matches!(outcome, Err(Error::ExponentOverflow))).unwrap_or(Err(Error::ExponentOverflow))
}
