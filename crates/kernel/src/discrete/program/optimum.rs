//! Chooses the route to the optimum of a program, or to all its points.

use super::effort::{Effort, take_turns, unlimited};
use super::problem::{Goal, IntegerProgram, Problem};
use super::simplex::falling_ray;
use super::{branch, toric};
use crate::compact::Reorder;
use crate::number::Integer;
use crate::{Error, Result, Watch};

/// The most 0-1 variables, those of the slacks included, for which a Lex basis is quick.
const QUICK_BITS: usize = 9;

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
        let by_branching = |effort: &mut Effort| Ok(branch::least_points(&problem, 1, effort)?.pop());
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
        let by_branching = |effort: &mut Effort| branch::least_points(&problem, usize::MAX, effort);
        let mut points = if self.binary {
            unlimited(watch, by_branching)?
        } else {
            take_turns(watch, [&|effort| toric::points(&problem, effort), &by_branching])?
        };
        points.iter_mut().for_each(|point| point.truncate(self.unknowns));
        points.order_by(Ord::cmp);
        Ok(points)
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
