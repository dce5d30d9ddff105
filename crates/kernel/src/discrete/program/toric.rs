//! Toric ideals by project-and-lift (Hemmecke and Malkin), and integer programs as normal forms modulo them.
//!
//! Inverting some variables makes the ideal of a lattice easy to write down. Each is then taken back in turn, which is
//! a saturation. A program starts from the variables that vanish at its real optimum, and takes back only those that
//! come out negative; so it seldom needs the whole ideal, and the size of its right-hand side hardly matters.

use rustc_hash::FxHashSet;

use super::binomials::{Move, Order, by_cost, by_degree, complete, reduce_point, to_move};
use super::effort::{Attempt, COORDINATE_WORK, Effort, unlimited};
use super::lattice::{Lattice, Vector, negate, subtract_multiple};
use super::problem::{Problem, afford_points};
use super::simplex::falling_ray;
use crate::compact::{Reorder, TryVec};
use crate::field::Scalar;
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// The work of testing whether one move applies, in the units of [`Effort`].
const MOVE_WORK: usize = 4;

/// The ideal of all y^u − y^v with `rows·u = rows·v`, where the ring's first variables stand for the columns.
pub fn toric_ideal(rows: &[Vec<Integer>], columns: usize, ring: &Ring, watch: &Watch) -> Result<Ideal> {
    let all: Vec<usize> = (0..columns).collect();
    let lattice = Lattice::solving(rows, &vec![Integer::ZERO; rows.len()], all.len(), watch)?;
    let moves = unlimited(watch, |effort| {
        let mut projection = Projection::new(lattice.expect("zero is a solution"), &all, effort)?;
        projection.restore_all(effort)?;
        complete(projection.moves, &all, &|vector| by_degree(&all, vector), effort)
    })?;
    let mut generators: Vec<Polynomial> = moves.iter().map(|vector| binomial(ring, vector)).collect();
    generators.order_by(|f, g| ring.compare_leads(f, g));
    Ok(Ideal::new(ring, generators.iter().map(|f| ring.monic(f)).try_vec()?))
}

fn binomial(ring: &Ring, vector: &[i64]) -> Polynomial {
    let part = |sign: i64| {
        let mut monomial: Vec<u32> = vector.iter().map(|entry| (sign * entry).max(0) as u32).collect();
        monomial.resize(ring.variables(), 0);
        ring.term(&monomial, Scalar::ONE)
    };
    ring.sub(&part(1), &part(-1))
}

/// The least point, as the normal form of any other.
pub(super) fn optimum(problem: &Problem, effort: &mut Effort) -> Attempt<Option<Vector>> {
    let mut projection = Projection::new(problem.lattice.clone(), &problem.relaxation.held_unknowns(), effort)?;
    loop {
        projection.complete(&|vector| by_cost(&problem.cost, vector), effort)?;
        while projection.step(effort)? {}
        let point = &projection.lattice.origin;
        let Some(worst) = (0..point.len()).filter(|&i| point[i].is_negative()).min_by_key(|&i| &point[i]) else {
            return Ok(Some(projection.lattice.origin));
        };
        if !projection.restore(worst, effort)? {
            return Ok(None);
        }
    }
}

/// All points, which are finite in number. The generators of the toric ideal connect them.
pub(super) fn points(problem: &Problem, effort: &mut Effort) -> Attempt<Vec<Vector>> {
    let mut projection = Projection::new(problem.lattice.clone(), &problem.relaxation.held_unknowns(), effort)?;
    if !projection.restore_all(effort)? {
        return Ok(Vec::new());
    }
    let forward = projection.moves.iter().map(|step| step.iter().map(|&entry| entry.into()).collect::<Vector>());
    let steps: Vec<Vector> = forward.flat_map(|step| [negate(&step), step]).collect();
    let mut waiting = vec![projection.lattice.origin];
    let mut found: FxHashSet<Vector> = waiting.iter().cloned().collect();
    while let Some(point) = waiting.pop() {
        afford_points(found.len(), point.len(), effort.watch)?;
        for step in steps.iter().filter(|step| point.iter().zip(*step).all(|(entry, change)| entry >= change)) {
            let next: Vector = point.iter().zip(step).map(|(entry, change)| entry - change).collect();
            if found.insert(next.clone()) {
                waiting.push(next);
            }
        }
    }
    Ok(found.into_iter().collect())
}

/// A lattice in which only the `signed` coordinates must not be negative. The origin obeys that.
struct Projection {
    lattice: Lattice,
    signed: Vec<usize>,
    /// Generators of the toric ideal with the other variables inverted.
    moves: Vec<Move>,
}

impl Projection {
    fn new(mut lattice: Lattice, candidates: &[usize], effort: &mut Effort) -> Attempt<Self> {
        let signed = lattice.triangulate(candidates, effort.watch)?;
        let moves = lattice.basis.iter().map(|vector| to_move(vector)).try_vec()?;
        Ok(Self { lattice, signed, moves })
    }

    fn complete(&mut self, order: Order, effort: &mut Effort) -> Attempt<()> {
        self.moves = complete(std::mem::take(&mut self.moves), &self.signed, order, effort)?;
        Ok(())
    }

    fn step(&mut self, effort: &mut Effort) -> Attempt<bool> {
        effort.spend(MOVE_WORK * self.moves.len() + COORDINATE_WORK * self.signed.len())?;
        Ok(reduce_point(&mut self.lattice.origin, &self.moves, &self.signed).is_some())
    }

    /// Makes one more coordinate signed; false if no point can then remain.
    fn restore(&mut self, coordinate: usize, effort: &mut Effort) -> Attempt<bool> {
        let mut loss = vec![Integer::ZERO; self.lattice.origin.len()];
        loss[coordinate] = Integer::from(-1);
        if let Some(ray) = falling_ray(&self.lattice.basis, &loss, &self.signed, effort)? {
            let times = self.lattice.origin[coordinate].div_rem_euclid(&ray[coordinate]).0;
            subtract_multiple(&mut self.lattice.origin, &times.min(Integer::ZERO), &ray);
            self.moves.push(to_move(&ray)?);
        } else {
            // Reduction by a basis that raises the coordinate never takes it below zero.
            let signed = self.signed.clone();
            self.complete(&|vector| 0.cmp(&vector[coordinate]).then_with(|| by_degree(&signed, vector)), effort)?;
            while self.lattice.origin[coordinate].is_negative() && self.step(effort)? {}
        }
        self.signed.push(coordinate);
        Ok(!self.lattice.origin[coordinate].is_negative())
    }

    fn restore_all(&mut self, effort: &mut Effort) -> Attempt<bool> {
        for coordinate in 0..self.lattice.origin.len() {
            if !self.signed.contains(&coordinate) && !self.restore(coordinate, effort)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
