//! Integer programs: linear constraints on unknowns that are whole numbers and not negative.
//!
//! The optimum is a normal form modulo the toric ideal, or for 0-1 unknowns a point of the ideal with all x² − x.
//! Those bases can be exponentially large, so branch and bound stands behind both. Every route is exact, and every
//! route returns the lexicographically first optimum.

mod binomials;
mod branch;
mod conti_traverso;
mod effort;
mod lattice;
mod simplex;
#[cfg(test)]
mod tests;
mod toric;
mod zero_one;

pub use conti_traverso::{Reduction, ToricWorking};
use effort::{take_turns, unlimited};
pub use lattice::integer_kernel;
use lattice::{Lattice, Vector, negate};
use simplex::{Bounds, Simplex, falling_ray, nonnegative};
pub use toric::toric_ideal;
pub use zero_one::ZeroOneWorking;

use crate::number::Integer;
use crate::{Error, Result, Watch};

/// The most 0-1 variables, those of the slacks included, for which a Lex basis is quick.
const QUICK_BITS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    AtMost,
    AtLeast,
}

/// What to optimise, with a coefficient for each unknown.
#[derive(Clone, Debug)]
pub enum Goal {
    Feasible,
    Minimize(Vec<Integer>),
    Maximize(Vec<Integer>),
}

/// Row i says that `rows[i]·z` stands in `relations[i]` to `right[i]`. Each row has `unknowns` entries.
#[derive(Clone, Debug)]
pub struct IntegerProgram {
    pub unknowns: usize,
    pub rows: Vec<Vec<Integer>>,
    pub relations: Vec<Relation>,
    pub right: Vec<Integer>,
    /// Whether each unknown is at most 1.
    pub binary: bool,
}

/// A program as equations, with its real relaxation solved.
struct Problem {
    lattice: Lattice,
    cost: Vector,
    bounds: Bounds,
    relaxation: Simplex,
}

impl Goal {
    /// The coefficients to minimise, with zeros for the slack variables.
    fn cost(&self, width: usize) -> Vector {
        let mut cost = match self {
            Self::Feasible => Vec::new(),
            Self::Minimize(cost) => cost.clone(),
            Self::Maximize(gain) => negate(gain),
        };
        cost.resize(width, Integer::ZERO);
        cost
    }
}

impl Relation {
    /// The coefficient of the slack variable that turns the relation into an equation.
    fn slack_sign(self) -> Option<Integer> {
        (self != Self::Equal).then(|| Integer::from(if self == Self::AtMost { 1 } else { -1 }))
    }
}

impl IntegerProgram {
    /// The lexicographically first optimum; `None` if no point is feasible, and an error if none is best.
    pub fn optimum(&self, goal: &Goal, watch: &Watch) -> Result<Option<Vec<Integer>>> {
        if self.binary && self.bits() <= QUICK_BITS {
            return Ok(self.zero_one(goal, watch)?.points.into_iter().next());
        }
        let Some(problem) = self.relax(goal, watch)? else { return Ok(None) };
        if let Some(ray) = self.ray(&problem, &problem.cost, watch)? {
            let change = if matches!(goal, Goal::Maximize(_)) { "raises" } else { "lowers" };
            let reason = format!("the program is unbounded: adding {ray} to a feasible point {change} the objective");
            return self.optimum(&Goal::Feasible, watch)?.map_or(Ok(None), |_| Err(Error::Invalid(reason)));
        }
        let by_branching = |effort: &mut effort::Effort| Ok(branch::least_points(&problem, 1, effort)?.pop());
        let point = if self.binary {
            unlimited(watch, by_branching)?
        } else {
            take_turns(watch, [&|effort| toric::optimum(&problem, effort), &by_branching])?
        };
        Ok(point.map(|point| point[..self.unknowns].to_vec()))
    }

    /// The feasible points in lexicographic order; an error if they are infinite in number.
    pub fn points(&self, watch: &Watch) -> Result<Vec<Vec<Integer>>> {
        if self.binary && self.bits() <= QUICK_BITS {
            return Ok(self.zero_one(&Goal::Feasible, watch)?.points);
        }
        let Some(problem) = self.relax(&Goal::Feasible, watch)? else { return Ok(Vec::new()) };
        if let Some(ray) = self.ray(&problem, &vec![Integer::from(-1); problem.cost.len()], watch)? {
            let reason = format!(
                "there are infinitely many points, since the region is unbounded: adding {ray} to one gives another"
            );
            return self.optimum(&Goal::Feasible, watch)?.map_or(Ok(Vec::new()), |_| Err(Error::Invalid(reason)));
        }
        let by_branching = |effort: &mut effort::Effort| branch::least_points(&problem, usize::MAX, effort);
        let mut points = if self.binary {
            unlimited(watch, by_branching)?
        } else {
            take_turns(watch, [&|effort| toric::points(&problem, effort), &by_branching])?
        };
        points.iter_mut().for_each(|point| point.truncate(self.unknowns));
        points.sort_unstable();
        Ok(points)
    }

    /// The rows with a column added for the slack of each inequality, and their new length.
    fn equations(&self) -> (Vec<Vector>, usize) {
        let slacks: Vec<(usize, Integer)> =
            self.relations.iter().enumerate().filter_map(|(i, relation)| Some((i, relation.slack_sign()?))).collect();
        let widen = |(i, row): (usize, &Vector)| {
            let added = slacks.iter().map(|(owner, sign)| if *owner == i { sign.clone() } else { Integer::ZERO });
            row.iter().cloned().chain(added).collect()
        };
        (self.rows.iter().enumerate().map(widen).collect(), self.unknowns + slacks.len())
    }

    /// `None` if the equations have no integer solution, or the constraints no real one.
    fn relax(&self, goal: &Goal, watch: &Watch) -> Result<Option<Problem>> {
        let (rows, width) = self.equations();
        watch.afford(64.0 * width as f64 * (width + rows.len()) as f64, "this integer program")?;
        let Some(lattice) = Lattice::solving(&rows, &self.right, width, watch)? else { return Ok(None) };
        let (cost, all) = (goal.cost(width), Vec::from_iter(0..width));
        let mut bounds = nonnegative(&all, width);
        bounds[..self.unknowns].iter_mut().for_each(|[_, upper]| *upper = self.binary.then_some(Integer::ONE));
        // Hadamard's bound holds every vertex, and an integer optimum lies within `width` times it of a real one.
        let length =
            |(row, b): (&Vector, &Integer)| row.iter().chain([b, &Integer::ONE]).map(Integer::abs).sum::<Integer>();
        let cap = rows.iter().zip(&self.right).map(length).product::<Integer>() * Integer::from(width + 1).pow(2);
        unlimited(watch, |effort| {
            let mut relaxation = Simplex::new(&lattice, &cost, &all, cap, effort)?;
            Ok(relaxation.enforce(&bounds, effort)?.then_some(Problem { lattice, cost, bounds, relaxation }))
        })
    }

    /// A direction, written out, that stays feasible for ever while `cost` falls.
    fn ray(&self, problem: &Problem, cost: &[Integer], watch: &Watch) -> Result<Option<String>> {
        if self.binary {
            return Ok(None);
        }
        let all = Vec::from_iter(0..cost.len());
        let ray = unlimited(watch, |effort| falling_ray(&problem.lattice.basis, cost, &all, effort))?;
        let entries = ray.map(|ray| ray[..self.unknowns].iter().map(Integer::to_string).collect::<Vec<_>>());
        Ok(entries.map(|entries| format!("{{{}}}", entries.join(", "))))
    }
}

fn afford_points(count: usize, width: usize, watch: &Watch) -> Result<()> {
    watch.check()?;
    watch.afford(count as f64 * (100.0 * width as f64 + 100.0), "the list of points")
}
