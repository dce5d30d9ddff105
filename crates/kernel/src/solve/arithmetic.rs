//! Arithmetic of algebraic numbers. Within one field it is that of formulas. Across fields, Newton's identities give
//! the polynomial of all sums or products of conjugates, and discs pick out the right factor and root.

use std::sync::Arc;

use super::algebraic::{Algebraic, Irrational, Repr};
use super::ball::Ball;
use super::dense::irreducible_factors;
use super::formula::{Formula, NumberField};
use super::roots::{Roots, settle};
use crate::number::{Integer, Rational};
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

/// The highest degree of a polynomial that arithmetic across fields will factor.
const MAX_DEGREE: usize = 2500;

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Sum,
    Product,
}

impl Algebraic {
    pub fn add(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.combine(other, Operation::Sum, watch)
    }

    pub fn sub(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.add(&other.scale(&Rational::from(-1)), watch)
    }

    pub fn mul(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.combine(other, Operation::Product, watch)
    }

    pub fn div(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.mul(&other.pow(-1, watch)?, watch)
    }

    pub fn scale(&self, factor: &Rational) -> Self {
        match &self.0 {
            Repr::Rational(rational) => (rational * factor).into(),
            Repr::Irrational(_) if factor.is_zero() => Rational::ZERO.into(),
            Repr::Irrational(number) => Self::irrational(Arc::new(number.formula.scale(factor)), number.root),
        }
    }

    pub fn pow(&self, exponent: i64, watch: &Watch) -> Result<Self> {
        let number = match &self.0 {
            Repr::Rational(rational) => return Ok(rational.pow(exponent)?.into()),
            Repr::Irrational(number) => number,
        };
        let size = exponent.unsigned_abs().try_into().map_err(|_| Error::TooLarge("this power".into()))?;
        let inverse = (exponent < 0).then(|| number.formula.inverse(watch)).transpose()?;
        Self::value(inverse.as_ref().unwrap_or(&number.formula).pow(size, watch)?, number.root, watch)
    }

    pub fn sqrt(&self, watch: &Watch) -> Result<Self> {
        self.root(2, watch)
    }

    /// For a positive index, the principal root: the one with the greatest real part, and then imaginary part.
    pub fn root(&self, index: usize, watch: &Watch) -> Result<Self> {
        let minimal = self.minimal_polynomial(watch)?;
        let degree = index.saturating_mul(minimal.len() - 1);
        within_degree(degree)?;
        let mut spread = vec![Integer::ZERO; degree + 1];
        spread.iter_mut().step_by(index).zip(minimal).for_each(|(entry, coefficient)| *entry = coefficient);
        let mut candidates = Self::roots_of(&spread, watch)?;
        settle(|accuracy| {
            let target = self.enclosure(accuracy, watch)?;
            for candidate in std::mem::take(&mut candidates) {
                let power = candidate.enclosure(accuracy, watch)?.pow(index as u32, accuracy);
                candidates.extend((!power.sub(&target).excludes_zero()).then_some(candidate));
            }
            Ok((candidates.len() <= index).then_some(()))
        })?;
        let greater = |a: &Self, b: &Self| Ok(if a.compare(b, watch)?.is_gt() { a } else { b }.clone());
        candidates.iter().try_fold(candidates[0].clone(), |best, candidate| greater(&best, candidate))
    }

    pub fn abs(&self, watch: &Watch) -> Result<Self> {
        if !self.is_real(watch)? {
            return self.mul(&self.conjugate(), watch)?.sqrt(watch);
        }
        let is_negative = self.compare(&Rational::ZERO.into(), watch)?.is_lt();
        Ok(if is_negative { self.scale(&Rational::from(-1)) } else { self.clone() })
    }

    /// The value of a polynomial over ZZ or QQ, given a value for each variable.
    pub fn evaluate(f: &Polynomial, point: &[Self], watch: &Watch) -> Result<Self> {
        // Terms within one field are summed as formulas, without asking after each whether it is rational.
        let mut sums: Vec<(Formula, usize)> = Vec::new();
        let mut total = Self::from(Rational::ZERO);
        for (monomial, coefficient) in f.terms() {
            let mut scale =
                coefficient.to_rational().ok_or_else(|| Error::invalid("the coefficients must be rational"))?;
            let mut products: Vec<(Formula, usize)> = Vec::new();
            for (value, &exponent) in point.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0) {
                match &value.0 {
                    Repr::Rational(rational) => scale *= rational.pow(exponent.into())?,
                    Repr::Irrational(number) => {
                        let power = number.formula.pow(exponent, watch)?;
                        gather(&mut products, (power, number.root), |a, b| a.mul(b, watch))?;
                    }
                }
            }
            if let [(product, root)] = &products[..] {
                gather(&mut sums, (product.scale(&scale), *root), |a, b| a.add(b, watch))?;
            } else {
                let multiply = |term: Self, (factor, root)| term.mul(&Self::value(factor, root, watch)?, watch);
                total = total.add(&products.into_iter().try_fold(scale.into(), multiply)?, watch)?;
            }
        }
        sums.into_iter().try_fold(total, |total, (sum, root)| total.add(&Self::value(sum, root, watch)?, watch))
    }

    fn combine(&self, other: &Self, operation: Operation, watch: &Watch) -> Result<Self> {
        match (&self.0, &other.0, operation) {
            (Repr::Rational(factor), _, Operation::Product) => Ok(other.scale(factor)),
            (Repr::Rational(a), Repr::Rational(b), _) => Ok((a + b).into()),
            (Repr::Rational(term), Repr::Irrational(number), _) => {
                let sum = number.formula.add(&number.formula.field.constant(term), watch)?;
                Ok(Self::irrational(Arc::new(sum), number.root))
            }
            (_, Repr::Rational(_), _) => other.combine(self, operation, watch),
            (Repr::Irrational(a), Repr::Irrational(b), _) if a.shares_field(b) => {
                let operate = if operation == Operation::Sum { Formula::add } else { Formula::mul };
                Self::value(operate(&a.formula, &b.formula, watch)?, a.root, watch)
            }
            (Repr::Irrational(a), Repr::Irrational(b), _) => {
                Self::pick_root(&compose(a, b, operation, watch)?, watch, |accuracy| {
                    let (a, b) = (self.enclosure(accuracy, watch)?, other.enclosure(accuracy, watch)?);
                    Ok(if operation == Operation::Sum {
                        a.sub(&b.mul(&Ball::integer(Integer::from(-1))))
                    } else {
                        a.mul(&b)
                    })
                })
            }
        }
    }

    /// The root of `f` that lies in all the given discs.
    fn pick_root(f: &[Integer], watch: &Watch, enclosure: impl Fn(i64) -> Result<Ball>) -> Result<Self> {
        let mut factors = irreducible_factors(f, watch)?;
        let minimal = settle(|accuracy| {
            let ball = enclosure(accuracy)?;
            factors.retain(|factor| !ball.evaluate(factor, accuracy).excludes_zero());
            Ok(if factors.len() == 1 { factors.pop() } else { None })
        })?;
        if minimal.len() == 2 {
            return Self::root_of_linear(&minimal);
        }
        let roots = Roots::new(minimal, watch)?;
        let root = roots.locate(enclosure)?;
        Ok(Self::irrational(Arc::new(NumberField::generator(roots)), root))
    }
}

/// Merges a formula at a root into the entry of the same field and root, or starts a new entry.
fn gather(
    entries: &mut Vec<(Formula, usize)>,
    (formula, root): (Formula, usize),
    merge: impl Fn(&Formula, &Formula) -> Result<Formula>,
) -> Result<()> {
    match entries.iter_mut().find(|(known, known_root)| *known_root == root && known.shares_field(&formula)) {
        Some((known, _)) => *known = merge(known, &formula)?,
        None => entries.push((formula, root)),
    }
    Ok(())
}

fn within_degree(degree: usize) -> Result<()> {
    let reason =
        || format!("the result could have degree {degree} over QQ, and exact arithmetic stops at {MAX_DEGREE}");
    if degree <= MAX_DEGREE { Ok(()) } else { Err(Error::Invalid(reason())) }
}

/// The polynomial whose roots are the sums, or the products, of a conjugate of each number.
fn compose(a: &Irrational, b: &Irrational, operation: Operation, watch: &Watch) -> Result<Vec<Integer>> {
    let (f, g) = (a.formula.minimal_polynomial(watch)?, b.formula.minimal_polynomial(watch)?);
    let degree = (f.len() - 1) * (g.len() - 1);
    within_degree(degree)?;
    // Scaled by the leading coefficients, all the roots are algebraic integers and all their power sums integers.
    let (f_lead, g_lead) = (&f[f.len() - 1], &g[g.len() - 1]);
    let (s, t) = (power_sums(f, degree, watch)?, power_sums(g, degree, watch)?);
    let sums: Vec<Integer> = match operation {
        Operation::Product => s.iter().zip(&t).map(|(s, t)| s * t).collect(),
        Operation::Sum => binomial_convolution(&stretch(&s, g_lead), &stretch(&t, f_lead), watch)?,
    };
    let mut descending = vec![Integer::ONE];
    for k in 1..=degree {
        watch.check()?;
        let total: Integer = (0..k).map(|i| &descending[i] * &sums[k - i]).sum();
        descending.push(-total.div_exact(&k.into()));
    }
    descending.reverse();
    Ok(stretch(&descending, &(f_lead * g_lead)))
}

/// Multiplies the k-th entry by factor^k.
fn stretch(entries: &[Integer], factor: &Integer) -> Vec<Integer> {
    let powers = std::iter::successors(Some(Integer::ONE), |power| Some(power * factor));
    entries.iter().zip(powers).map(|(entry, power)| entry * power).collect()
}

/// The sums of the powers 0 to `last` of the roots, each root multiplied by the leading coefficient.
fn power_sums(f: &[Integer], last: usize, watch: &Watch) -> Result<Vec<Integer>> {
    let (lead, tail) = f.split_last().expect("a nonzero polynomial");
    let descending = stretch(&tail.iter().rev().cloned().collect::<Vec<_>>(), lead);
    let mut sums = vec![Integer::from(tail.len())];
    for k in 1..=last {
        watch.check()?;
        let earlier: Integer = descending.iter().zip(sums[1..].iter().rev()).map(|(c, sum)| c * sum).sum();
        sums.push(-earlier - descending.get(k - 1).map_or(Integer::ZERO, |c| c * Integer::from(k)));
    }
    Ok(sums)
}

fn binomial_convolution(s: &[Integer], t: &[Integer], watch: &Watch) -> Result<Vec<Integer>> {
    let entry = |k: usize| {
        let (mut total, mut binomial) = (Integer::ZERO, Integer::ONE);
        for i in 0..=k {
            total.add_mul(&binomial, &(&s[i] * &t[k - i]));
            binomial = (binomial * Integer::from(k - i)).div_exact(&(i + 1).into());
        }
        watch.check().map(|()| total)
    };
    (0..s.len()).map(entry).collect()
}
