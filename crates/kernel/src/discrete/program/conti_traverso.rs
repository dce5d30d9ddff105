//! The method of Conti and Traverso as the textbooks give it, by elimination, with its working.
//!
//! The variables are an x for each equation, then w = 1/(x₁x₂⋯) if any number is negative, then a y for each unknown.

use super::binomials::{by_cost, complete, lexicographically, reduce_point, to_move};
use super::effort::unlimited;
use super::lattice::{Lattice, Vector, negate};
use super::problem::{Goal, IntegerProgram, afford_points};
use super::simplex::falling_ray;
use crate::compact::Reorder;
use crate::number::Integer;
use crate::{Result, Watch};

/// A vector u stands for the binomial whose terms have the exponents u⁺ and u⁻.
pub struct ToricWorking {
    /// The equations, with a column for each slack variable.
    pub rows: Vec<Vec<Integer>>,
    pub has_inverse: bool,
    /// False if the cost falls for ever along some direction, and so gives no monomial order.
    pub orders_by_cost: bool,
    pub generators: Vec<Vec<i64>>,
    /// The reduced basis, smallest leading term first.
    pub basis: Vec<Vec<i64>>,
    /// The exponents of the monomial of the right-hand side.
    pub start: Vec<Integer>,
    pub reductions: Vec<Reduction>,
    pub optimum: Option<Vec<Integer>>,
}

/// Division by one element of the basis, some number of times.
pub struct Reduction {
    pub divisor: usize,
    pub times: Integer,
    pub exponents: Vec<Integer>,
}

impl IntegerProgram {
    pub fn conti_traverso(&self, goal: &Goal, watch: &Watch) -> Result<ToricWorking> {
        let (rows, width) = self.equations();
        let cost = self.well_founded_cost(goal, watch)?;
        let has_inverse = rows.iter().flatten().chain(&self.right).any(Integer::is_negative);
        let eliminated = rows.len() + usize::from(has_inverse);
        let monomial = |mut exponents: Vector| {
            let shift = exponents.iter().map(|entry| -entry).fold(Integer::ZERO, Integer::max);
            exponents.iter_mut().for_each(|entry| *entry += &shift);
            exponents.extend(has_inverse.then_some(shift));
            exponents.resize(eliminated + width, Integer::ZERO);
            exponents
        };
        let mut generators = Vec::new();
        for unknown in 0..width {
            let mut generator = negate(&monomial(rows.iter().map(|row| row[unknown].clone()).collect()));
            generator[eliminated + unknown] = Integer::ONE;
            generators.push(to_move(&generator)?);
        }
        generators.extend(has_inverse.then(|| (0..eliminated + width).map(|i| i64::from(i < eliminated)).collect()));

        let all: Vec<usize> = (0..eliminated + width).collect();
        let order = |vector: &[i64]| {
            let (first, last) = vector.split_at(eliminated);
            lexicographically(first.iter().copied()).then_with(|| by_cost(&cost, last))
        };
        let mut basis = unlimited(watch, |effort| complete(generators.clone(), &all, &order, effort))?;
        basis.order_by(|a, b| order(&a.iter().zip(b).map(|(a, b)| a.max(&0) - b.max(&0)).collect::<Vec<_>>()));

        let start = monomial(self.right.clone());
        let (mut exponents, mut reductions) = (start.clone(), Vec::new());
        while let Some((divisor, times)) = reduce_point(&mut exponents, &basis, &all) {
            afford_points(reductions.len(), all.len(), watch)?;
            reductions.push(Reduction { divisor, times, exponents: exponents.clone() });
        }
        let is_feasible = exponents[..eliminated].iter().all(Integer::is_zero);
        let optimum = is_feasible.then(|| exponents[eliminated..][..self.unknowns].to_vec());
        let orders_by_cost = cost == goal.cost(width);
        Ok(ToricWorking { rows, has_inverse, orders_by_cost, generators, basis, start, reductions, optimum })
    }

    /// The cost, unless it falls for ever along some direction. Then the program is unbounded, which is an error, or
    /// infeasible, which any order shows.
    fn well_founded_cost(&self, goal: &Goal, watch: &Watch) -> Result<Vector> {
        let (rows, width) = self.equations();
        let (cost, all) = (goal.cost(width), Vec::from_iter(0..width));
        let directions = Lattice::solving(&rows, &vec![Integer::ZERO; rows.len()], width, watch)?;
        let basis = directions.expect("zero is a solution").basis;
        if unlimited(watch, |effort| falling_ray(&basis, &cost, &all, effort))?.is_none() {
            return Ok(cost);
        }
        self.optimum(goal, watch)?;
        Ok(vec![Integer::ZERO; width])
    }
}
