//! 0-1 programs as the points of an ideal that holds x² − x for each unknown, found by back-substitution.
//!
//! A slack is written in binary. In Lex order with the objective v last, the basis begins with a polynomial whose
//! roots are the values that v takes.

use super::problem::{Goal, IntegerProgram};
use crate::field::{Domain, Scalar};
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::solve::roots_in_field;
use crate::{Result, Watch};

pub struct ZeroOneWorking {
    /// The binary digits of the slacks, then the unknowns from last to first, then the objective if there is one.
    pub ring: Ring,
    /// The number of digits of each row's slack.
    pub slack_digits: Vec<usize>,
    /// The constraints, then the definition of the objective.
    pub equations: Vec<Polynomial>,
    pub basis: Vec<Polynomial>,
    /// The values of the objective, best first.
    pub values: Vec<Integer>,
    /// The best points, in lexicographic order.
    pub points: Vec<Vec<Integer>>,
}

impl IntegerProgram {
    /// The number of 0-1 variables in the ideal.
    pub fn bits(&self) -> usize {
        self.unknowns + self.slack_digits().iter().sum::<usize>()
    }

    fn slack_digits(&self) -> Vec<usize> {
        let digits = |row: usize| {
            let sign = self.relations[row].slack_sign()?;
            let spare: Integer = self.rows[row].iter().map(|entry| (-entry * &sign).max(Integer::ZERO)).sum();
            Some((spare + &self.right[row] * sign).max(Integer::ZERO).bits() as usize)
        };
        (0..self.rows.len()).map(|row| digits(row).unwrap_or(0)).collect()
    }

    pub fn zero_one(&self, goal: &Goal, watch: &Watch) -> Result<ZeroOneWorking> {
        let (slack_digits, bits) = (self.slack_digits(), self.bits());
        let objective =
            if let Goal::Minimize(objective) | Goal::Maximize(objective) = goal { Some(objective) } else { None };
        let ring = Ring::new(Domain::Rationals, MonomialOrder::lex(bits + usize::from(objective.is_some())));
        let multiple = |variable: usize, factor: Integer| ring.scale(&ring.variable(variable), &factor.into());
        let form = |row: &[Integer]| ring.sum(row.iter().enumerate().map(|(j, a)| multiple(bits - 1 - j, a.clone())));

        let (mut equations, mut first_digit) = (Vec::new(), 0);
        for (row, &digits) in slack_digits.iter().enumerate() {
            let sign = self.relations[row].slack_sign().unwrap_or_default();
            let slack = ring.sum((0..digits).map(|digit| multiple(first_digit + digit, &sign << digit)));
            equations.push(ring.sum([form(&self.rows[row]), slack, ring.integer(-&self.right[row])]));
            first_digit += digits;
        }
        equations.extend(objective.map(|objective| ring.sub(&form(objective), &ring.variable(bits))));
        let mut generators = equations.clone();
        for variable in (0..bits).map(|index| ring.variable(index)) {
            generators.push(ring.sub(&ring.pow(&variable, 2, watch)?, &variable));
        }
        let basis = Ideal::new(&ring, generators).basis(watch)?.to_vec();

        let (mut values, mut partial) = (Vec::new(), Vec::new());
        if !basis.iter().any(Polynomial::is_constant) {
            if objective.is_some() {
                values =
                    roots_in_field(&ring, &basis[0], watch)?.iter().filter_map(Scalar::as_integer).cloned().collect();
                if matches!(goal, Goal::Maximize(_)) {
                    values.reverse();
                }
            }
            partial.push(values.first().cloned().into_iter().collect());
        }
        let fixed = ring.variables() - bits;
        for variable in (bits - self.unknowns..bits).rev() {
            watch.check()?;
            partial = extend(&ring, &basis, variable, &partial);
        }
        let points = partial.into_iter().map(|point| point[fixed..].to_vec()).collect();
        Ok(ZeroOneWorking { ring, slack_digits, equations, basis, values, points })
    }
}

/// Gives `variable` the values 0 and 1 where the basis allows. A partial point lists the variables from the last.
fn extend(ring: &Ring, basis: &[Polynomial], variable: usize, partial: &[Vec<Integer>]) -> Vec<Vec<Integer>> {
    let conditions: Vec<&Polynomial> = basis.iter().filter(|f| ring.support(f).first() == Some(&variable)).collect();
    let vanishes = |f: &Polynomial, point: &[Integer]| {
        let mut sum = Scalar::ZERO;
        for (monomial, coefficient) in f.terms() {
            let power: Integer = point.iter().zip(monomial.iter().rev()).map(|(value, &e)| value.pow(e)).product();
            ring.domain().add_mul(&mut sum, &coefficient, &power.into());
        }
        sum.is_zero()
    };
    let candidates =
        partial.iter().flat_map(|point| [Integer::ZERO, Integer::ONE].map(|bit| [&point[..], &[bit]].concat()));
    candidates.filter(|point| conditions.iter().all(|f| vanishes(f, point))).collect()
}
