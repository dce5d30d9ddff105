//! An integer program as it is stated, and as equations with their real relaxation solved.

use super::effort::unlimited;
use super::lattice::{Lattice, Vector, negate};
use super::simplex::{Bounds, Simplex, nonnegative};
use crate::number::{Integer, Rational, clear_denominators};
use crate::{Result, Watch, bytes};

/// What a coordinate of a point takes, in the search and then as a value of the caller's.
const COORDINATE_BYTES: f64 = 100.0;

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
pub(super) struct Problem {
    pub lattice: Lattice,
    pub cost: Vector,
    pub bounds: Bounds,
    pub relaxation: Simplex,
}

impl Goal {
    /// The coefficients as they were given, if anything is to be optimised.
    pub fn objective(&self) -> Option<&[Integer]> {
        if let Self::Minimize(objective) | Self::Maximize(objective) = self { Some(objective) } else { None }
    }

    /// The value of the objective at a point, if there is an objective.
    pub fn value_at(&self, point: &[Integer]) -> Option<Integer> {
        Some(self.objective()?.iter().zip(point).map(|(c, z)| c * z).sum())
    }

    /// The coefficients to minimise, with zeros for the slack variables.
    pub(super) fn cost(&self, width: usize) -> Vector {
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
    pub(super) fn slack_sign(self) -> Option<Integer> {
        (self != Self::Equal).then(|| Integer::from(if self == Self::AtMost { 1 } else { -1 }))
    }
}

impl IntegerProgram {
    /// The program with these constraints, each scaled to clear its fractions. Each has `unknowns` coefficients.
    pub fn of_rationals<'a>(
        unknowns: usize,
        constraints: impl IntoIterator<Item = (&'a Vec<Rational>, Relation, &'a Rational)>,
        binary: bool,
    ) -> Self {
        let mut program = Self { unknowns, rows: Vec::new(), relations: Vec::new(), right: Vec::new(), binary };
        for (row, relation, right) in constraints {
            let (mut row, _) = clear_denominators(&[row, std::slice::from_ref(right)].concat());
            program.right.extend(row.pop());
            program.rows.push(row);
            program.relations.push(relation);
        }
        program
    }

    /// How many of the constraints are inequalities, each of which needs a slack variable.
    pub fn slacks(&self) -> usize {
        self.relations.iter().filter(|&&relation| relation != Relation::Equal).count()
    }

    /// The rows with a column added for the slack of each inequality, and their new length.
    pub(super) fn equations(&self) -> (Vec<Vector>, usize) {
        let slacks: Vec<(usize, Integer)> =
            self.relations.iter().enumerate().filter_map(|(i, relation)| Some((i, relation.slack_sign()?))).collect();
        let widen = |(i, row): (usize, &Vector)| {
            let added = slacks.iter().map(|(owner, sign)| if *owner == i { sign.clone() } else { Integer::ZERO });
            row.iter().cloned().chain(added).collect()
        };
        (self.rows.iter().enumerate().map(widen).collect(), self.unknowns + slacks.len())
    }

    /// `None` if the equations have no integer solution, or the constraints no real one.
    pub(super) fn relax(&self, goal: &Goal, watch: &Watch) -> Result<Option<Problem>> {
        let (rows, width) = self.equations();
        watch.afford(bytes::WORKING_NUMBER * width as f64 * (width + rows.len()) as f64, "this integer program")?;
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
}

pub(super) fn afford_points(count: usize, width: usize, watch: &Watch) -> Result<()> {
    watch.check()?;
    watch.afford(count as f64 * (width + 1) as f64 * COORDINATE_BYTES, "the list of points")
}
