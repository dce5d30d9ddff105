//! The textbook's back-substitution in a Lex basis, with every step kept. Solving itself takes quicker ways.

use std::cmp::Ordering;

use super::algebraic::Algebraic;
use super::in_field::roots_in_field;
use super::solutions::{Solution, Wanted};
use crate::compact::TryVec;
use crate::ideal::Ideal;
use crate::number::Rational;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch, factor};

/// The Lex basis of a system that has solutions, but only finitely many.
pub struct Triangular<'a> {
    ring: &'a Ring,
    basis: &'a [Polynomial],
    watch: &'a Watch,
}

/// How a partial solution extends to one more variable.
#[non_exhaustive]
pub struct Extension<Value, Equation> {
    /// The values of the last variables, from the very last.
    pub known: Vec<Value>,
    /// What the next elements of the basis become, leaving out those that vanish.
    pub equations: Vec<Equation>,
    /// Their common roots, in order.
    pub roots: Vec<Value>,
}

/// For each variable, from the very last, the extensions to it. The first is that of the empty partial solution.
pub type Steps<Value, Equation> = Vec<Vec<Extension<Value, Equation>>>;

/// A polynomial in one variable, as its exponents with their nonzero coefficients, highest first.
pub type AlgebraicTerms = Vec<(usize, Algebraic)>;

impl<'a> Triangular<'a> {
    /// For a proper ideal of dimension zero in a Lex ring over a field.
    pub fn new(ideal: &'a Ideal, watch: &'a Watch) -> Result<Self> {
        Ok(Self { ring: ideal.ring(), basis: ideal.basis(watch)?, watch })
    }

    /// The places in the basis of the elements whose first variable is this one.
    pub fn level(&self, variable: usize) -> impl Iterator<Item = usize> {
        (0..self.basis.len()).filter(move |&place| self.ring.support(&self.basis[place]).first() == Some(&variable))
    }

    /// The steps to the points with coordinates in the coefficient field, which are given as constants.
    pub fn in_field(&self) -> Result<Steps<Polynomial, Polynomial>> {
        let (mut steps, mut partials) = (Vec::new(), vec![Vec::new()]);
        for _ in 0..self.ring.variables() {
            let step = partials.drain(..).map(|known| self.extend_in_field(known)).try_vec()?;
            for Extension { known, roots, .. } in &step {
                partials.extend(roots.iter().map(|root| [known, std::slice::from_ref(root)].concat()));
            }
            steps.push(step);
        }
        Ok(steps)
    }

    fn extend_in_field(&self, known: Vec<Polynomial>) -> Result<Extension<Polynomial, Polynomial>> {
        let Self { ring, basis, watch } = *self;
        let variable = ring.variables() - 1 - known.len();
        let images: Vec<_> = (0..=variable).map(|v| ring.variable(v)).chain(known.iter().rev().cloned()).collect();
        let mut equations = self.level(variable).map(|i| ring.substitute(&basis[i], &images, watch)).try_vec()?;
        let common = equations.iter().try_fold(Polynomial::ZERO, |gcd, f| factor::gcd(ring, &gcd, f, watch))?;
        equations.retain(|f| !f.is_zero());
        let roots = roots_in_field(ring, &common, watch)?.into_iter().map(|root| ring.constant(root)).collect();
        Ok(Extension { known, equations, roots })
    }

    /// The steps over QQ, read off all the complex solutions. A root that is not `wanted` is listed but not followed.
    pub fn towards(&self, solutions: &[Solution], wanted: Wanted) -> Result<Steps<Algebraic, AlgebraicTerms>> {
        // A partial solution is held as the group of solutions that it leads to.
        let (mut steps, mut groups) = (Vec::new(), vec![Vec::from_iter(solutions)]);
        for variable in (0..self.ring.variables()).rev() {
            let mut step = Vec::new();
            for group in std::mem::take(&mut groups) {
                let Some(first) = group.first() else { continue };
                let known: Vec<Algebraic> = first.coordinates[variable + 1..].iter().rev().cloned().collect();
                let mut roots = Vec::new();
                for branch in self.branches(group, variable)? {
                    let root = branch[0].coordinates[variable].clone();
                    groups.extend(wanted.admits(&root, self.watch)?.then_some(branch));
                    roots.push(root);
                }
                step.push(Extension { equations: self.specialised(&known)?, known, roots });
            }
            steps.push(step);
        }
        Ok(steps)
    }

    /// Those of the numbers that are roots of a polynomial in the last variable.
    pub fn roots_among(&self, f: &Polynomial, numbers: &[Algebraic]) -> Result<Vec<Algebraic>> {
        let mut roots = Vec::new();
        for number in numbers {
            if self.nonzero_value(f, std::slice::from_ref(number))?.is_none() {
                roots.push(number.clone());
            }
        }
        Ok(roots)
    }

    /// Sorts solutions by one coordinate, and groups those that share it.
    fn branches<'s>(&self, solutions: Vec<&'s Solution>, variable: usize) -> Result<Vec<Vec<&'s Solution>>> {
        let mut branches: Vec<Vec<&Solution>> = Vec::new();
        for solution in solutions {
            let mut outcome = Ok(());
            let found = branches.binary_search_by(|branch| {
                let order = branch[0].coordinates[variable].compare(&solution.coordinates[variable], self.watch);
                order.map_err(|error| outcome = Err(error)).unwrap_or(Ordering::Equal)
            });
            outcome?;
            match found {
                Ok(place) => branches[place].push(solution),
                Err(place) => branches.insert(place, vec![solution]),
            }
        }
        Ok(branches)
    }

    fn specialised(&self, known: &[Algebraic]) -> Result<Vec<AlgebraicTerms>> {
        let variable = self.ring.variables() - 1 - known.len();
        let mut equations = Vec::new();
        for place in self.level(variable) {
            let coefficients = self.ring.descending_coefficients(&self.basis[place], variable, self.watch)?;
            let mut terms = Vec::new();
            for (power, coefficient) in coefficients.iter().rev().enumerate().rev() {
                terms.extend(self.nonzero_value(coefficient, known)?.map(|value| (power, value)));
            }
            equations.extend((!terms.is_empty()).then_some(terms));
        }
        Ok(equations)
    }

    fn nonzero_value(&self, f: &Polynomial, known: &[Algebraic]) -> Result<Option<Algebraic>> {
        let mut point = vec![Rational::ZERO.into(); self.ring.variables() - known.len()];
        point.extend(known.iter().rev().cloned());
        let value = Algebraic::evaluate(f, &point, self.watch)?;
        Ok((!value.as_rational().is_some_and(Rational::is_zero)).then_some(value))
    }
}
