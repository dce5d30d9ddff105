//! The elements of a level, and their ways up and down the tower.
//!
//! What returns no `Result` here records a failure in the watch of the relations, and gives zero.

use std::cmp::Ordering;
use std::ops::Deref;

use super::{Construction, Level};
use crate::factor::{AlgebraicField, FractionField};
use crate::field::Scalar;
use crate::number::{Integer, Rational};
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

impl Polynomial {
    /// Which variable of its ring this is.
    pub fn variable_index(&self) -> Option<usize> {
        let is_variable = self.len() == 1 && self.coefficient(0).is_one() && self.total_degree() == 1;
        is_variable.then(|| self.monomial(0).iter().position(|&exponent| exponent == 1))?
    }
}

impl<R: Deref<Target = Level<R>>> Level<R> {
    fn give_up<T: Default>(&self, error: Error) -> T {
        self.relations.iter().for_each(|(_, watch)| watch.fail(error.clone()));
        T::default()
    }

    /// The normal form of a polynomial of the flat ring.
    #[inline]
    pub fn reduce(&self, f: Polynomial) -> Polynomial {
        let Some((relations, watch)) = &self.relations else { return f };
        relations.normal_form(&f, watch).unwrap_or_else(|error| self.give_up(error))
    }

    /// The normal form of a linear combination of normal forms, which over a field is one already.
    #[inline]
    fn reduce_combination(&self, f: Polynomial) -> Polynomial {
        if self.relations.is_none() || self.domain().is_field() { f } else { self.reduce(f) }
    }

    /// f + g
    pub fn add(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        self.reduce_combination(self.flat.add(f, g))
    }

    /// f − g
    pub fn sub(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        self.reduce_combination(self.flat.sub(f, g))
    }

    /// −f
    pub fn neg(&self, f: &Polynomial) -> Polynomial {
        self.reduce_combination(self.flat.neg(f))
    }

    /// n·f
    pub fn multiple(&self, f: &Polynomial, n: &Integer) -> Polynomial {
        self.reduce_combination(self.flat.scale(f, &self.domain().integer(n.clone())))
    }

    pub(super) fn of_scalar(&self, scalar: Scalar) -> Polynomial {
        self.reduce(self.flat.constant(scalar))
    }

    /// The monomial with these exponents on the first variables.
    pub fn monomial(&self, exponents: &[u32]) -> Polynomial {
        let mut exponents = exponents.to_vec();
        exponents.resize(self.flat.variables(), 0);
        self.flat.term(&exponents, Scalar::ONE)
    }

    /// The flat ring's variables, and after them the parameters of its scalars, all as elements of this ring.
    pub fn variables_and_parameters(&self) -> Vec<Polynomial> {
        let (ground, variables) = (self.ground(), 0..self.flat.variables());
        let parameters = ground.base().map(|base| base.variables_and_parameters()).unwrap_or_default();
        let parameters = parameters.iter().map(|parameter| self.of_scalar(ground.scalar(parameter)));
        variables.map(|index| self.reduce(self.flat.variable(index))).chain(parameters).collect()
    }

    /// The place among [those](Self::variables_and_parameters) of the one that `f` is written as.
    pub fn generator_index(&self, f: &Polynomial) -> Option<usize> {
        f.variable_index().or_else(|| {
            let (base, [numerator, denominator]) = self.ground().fraction(&f.as_constant()?)?;
            Some(self.flat.variables() + base.generator_index(&numerator).filter(|_| denominator.is_one())?)
        })
    }

    /// In a field made from a ring, the scalar that a polynomial of that ring is.
    pub fn scalar(&self, f: &Polynomial) -> Scalar {
        match (self.domain().downcast::<FractionField>(), self.domain().downcast::<AlgebraicField>().zip(self.base())) {
            (Some(fractions), _) => fractions.element(f),
            (_, Some((algebraic, base))) => algebraic.element(f).unwrap_or_else(|error| base.give_up(error)),
            _ => f.leading_coefficient(),
        }
    }

    /// In a field made from a ring: that ring, and the numerator and denominator of a scalar in it.
    pub fn fraction(&self, scalar: &Scalar) -> Option<(&R, [Polynomial; 2])> {
        let base = self.base()?;
        let (numerator, denominator) = match self.domain().downcast::<FractionField>() {
            Some(fractions) => fractions.parts(scalar),
            None => (self.domain().downcast::<AlgebraicField>()?.polynomial(scalar), base.flat.one()),
        };
        Some((base, [base.reduce(numerator), base.reduce(denominator)]))
    }

    /// Compares term by term: first the monomials, then the coefficients.
    pub fn compare(&self, f: &Polynomial, g: &Polynomial) -> Ordering {
        let scalars = |a: &Scalar, b: &Scalar| match (self.domain().as_number(a), self.domain().as_number(b)) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ if a == b => Ordering::Equal,
            _ => self.ground().compare_fractions(a, b),
        };
        if self.is_numbers() {
            return scalars(&f.leading_coefficient(), &g.leading_coefficient());
        }
        self.flat.compare_terms(f, g, &scalars)
    }

    fn compare_fractions(&self, a: &Scalar, b: &Scalar) -> Ordering {
        let Some(((base, [a, b]), (_, [c, d]))) = self.fraction(a).zip(self.fraction(b)) else {
            return Ordering::Equal;
        };
        base.compare(&a, &c).then_with(|| base.compare(&d, &b))
    }

    /// Whether a division by `g`, which came from `origin`, stays here and needs no field of fractions: `g` is a scalar
    /// or a unit of a quotient ring, or there is no such field to go to.
    pub fn keeps_division(&self, g: &Polynomial, origin: &Self, watch: &Watch) -> Result<bool> {
        let is_scalar = origin.degrees.is_empty() && self.domain().is_field();
        Ok(match self.relations() {
            Some(ideal) if !is_scalar => ideal.inverse_of(g, watch)?.is_some() || !ideal.is_prime(watch)?,
            _ => is_scalar,
        })
    }

    /// What an element of a ring that this one [contains](Self::contains) is here.
    pub fn promoted(&self, origin: &Self, f: &Polynomial) -> Result<Polynomial> {
        if origin == self {
            return Ok(f.clone());
        }
        let Some(base) = self.base().filter(|_| !origin.is_numbers()) else {
            let number = f.leading_coefficient().to_rational().unwrap_or(Rational::ZERO);
            return Ok(self.of_scalar(self.domain().rational(&number)?));
        };
        let f = base.promoted(origin, f)?;
        Ok(match self.construction {
            Construction::Polynomials { .. } => self.flat.include(&f),
            Construction::Quotient { .. } => self.reduce(f),
            _ => self.flat.constant(self.scalar(&f)),
        })
    }

    /// What `f` is in a ring that this one was built from, if it comes from there.
    pub fn lifted(&self, f: &Polynomial, target: &Self) -> Option<Polynomial> {
        if self == target {
            return Some(f.clone());
        }
        let (base, lower) = match &self.construction {
            Construction::Integers => return None,
            Construction::Residues if matches!(target.construction, Construction::Rationals) => {
                let residue = f.leading_coefficient().as_integer()?.clone();
                let number = Rational::simplest_with_residue(&residue, &self.characteristic()).ok()?;
                return Some(target.of_scalar(number.into()));
            }
            Construction::Rationals | Construction::Residues => {
                let number = self.domain().as_number(&f.leading_coefficient()).filter(Rational::is_integer)?;
                return target.is_numbers().then(|| target.of_scalar(number.into()));
            }
            Construction::Polynomials { base, count, .. } => {
                let mut terms = f.is_constant_in_first(*count).then(|| base.flat.coefficients_of(f))?;
                (base, terms.pop().map_or(Polynomial::ZERO, |(_, coefficient)| coefficient))
            }
            Construction::Quotient { base, .. } => (base, base.reduce(f.clone())),
            Construction::Fractions { .. } | Construction::Algebraic { .. } => {
                let (base, [numerator, denominator]) = self.fraction(&f.leading_coefficient())?;
                (base, base.exact_quotient(&numerator, &denominator)?)
            }
        };
        base.lifted(&lower, target)
    }

    /// The element that a fraction in lowest terms is, if there is one.
    fn exact_quotient(&self, numerator: &Polynomial, denominator: &Polynomial) -> Option<Polynomial> {
        if let Some((relations, watch)) = self.relations.as_ref().filter(|_| !denominator.is_constant()) {
            let division = relations.div_rem(numerator, denominator, watch);
            let [quotient, remainder] = division.unwrap_or_else(|error| self.give_up(error));
            return remainder.is_zero().then(|| self.reduce(quotient));
        }
        let inverse = self.domain().inverse(&denominator.as_constant()?).ok()?;
        Some(self.reduce(self.flat.scale(numerator, &inverse)))
    }
}
