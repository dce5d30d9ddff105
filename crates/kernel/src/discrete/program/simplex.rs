//! The real relaxation of a program, by the lexicographic dual simplex method without fractions.
//!
//! It minimises the cost, then the first unknown, then the second, and so on. That optimum is unique, so the method
//! cannot cycle, and it is the same order as the monomial order of the algebra.

use std::cmp::Ordering;

use super::effort::{Attempt, Effort};
use super::lattice::{Lattice, Vector, dot, negate};
use crate::number::{Integer, content};

/// The work of one entry in a pivot step, in the units of [`Effort`].
const ENTRY_WORK: usize = 10;

/// The cost, the unknowns, and last a sum of unknowns whose cap keeps the region bounded; all over one denominator.
#[derive(Clone)]
pub(super) struct Vertex {
    numerators: Vector,
    denominator: Integer,
}

/// The least and greatest value allowed to each unknown.
pub(super) type Bounds = Vec<[Option<Integer>; 2]>;

/// A corner of a cone that holds the feasible region, with edges that all lead upwards in the order.
#[derive(Clone)]
pub(super) struct Simplex {
    pub vertex: Vertex,
    edges: Vec<Vector>,
    /// For each edge, the coordinate that leaves its bound along it.
    held: Vec<usize>,
    cap: Integer,
}

impl Vertex {
    pub fn numerators(&self) -> &[Integer] {
        &self.numerators[1..self.numerators.len() - 1]
    }

    /// Each unknown rounded down, and whether that lost anything.
    pub fn floors(&self) -> impl Iterator<Item = (Integer, bool)> {
        let parts = self.numerators().iter().map(|numerator| numerator.div_rem_euclid(&self.denominator));
        parts.map(|(floor, rest)| (floor, !rest.is_zero()))
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        compare_ratios(&self.numerators, &self.denominator, &other.numerators, &other.denominator)
    }
}

impl Simplex {
    /// The cone in which some of the `signed` unknowns, which determine the rest, are not negative.
    /// Their sum is at most `cap`.
    pub fn new(
        lattice: &Lattice,
        cost: &[Integer],
        signed: &[usize],
        cap: Integer,
        effort: &mut Effort,
    ) -> Attempt<Self> {
        let extend = |vector: &Vector| [&[dot(cost, vector)], &vector[..], &[Integer::ZERO]].concat();
        let vertex = Vertex { numerators: extend(&lattice.origin), denominator: Integer::ONE };
        let edges: Vec<Vector> = lattice.basis.iter().map(extend).collect();
        let mut simplex = Self { vertex, held: vec![0; edges.len()], edges, cap };
        for edge in 0..simplex.edges.len() {
            let mut moving = signed.iter().map(|unknown| unknown + 1).filter(|&i| !simplex.edges[edge][i].is_zero());
            let place = moving.next().expect("the signed unknowns determine the others");
            if simplex.edges[edge][place].is_negative() {
                simplex.edges[edge] = negate(&simplex.edges[edge]);
            }
            simplex.pivot(edge, place, &Integer::ZERO, effort)?;
        }
        let sum = lattice.origin.len() + 1;
        simplex.edges.iter_mut().for_each(|edge| edge[sum] = simplex.vertex.denominator.clone());
        if let Some(steepest) = simplex.least_edge(sum, 1)
            && simplex.edges[steepest].iter().find(|entry| !entry.is_zero()).is_some_and(Integer::is_negative)
        {
            simplex.pivot(steepest, sum, &simplex.cap.clone(), effort)?;
            simplex.edges[steepest] = negate(&simplex.edges[steepest]);
        }
        Ok(simplex)
    }

    /// Moves to the least point within `bounds`; false if there is none.
    pub fn enforce(&mut self, bounds: &Bounds, effort: &mut Effort) -> Attempt<bool> {
        while let Some((place, bound, direction)) = self.worst_violation(bounds) {
            let Some(edge) = self.least_edge(place, direction) else { return Ok(false) };
            self.pivot(edge, place, &bound, effort)?;
        }
        Ok(true)
    }

    /// The unknowns that sit at a bound and determine the vertex.
    pub fn held_unknowns(&self) -> Vec<usize> {
        let mut unknowns: Vec<usize> = self.held.iter().map(|place| place - 1).collect();
        unknowns.sort_unstable();
        unknowns
    }

    /// A coordinate beyond a bound, that bound, and the sign of the way back.
    fn worst_violation(&self, bounds: &Bounds) -> Option<(usize, Integer, i32)> {
        let Vertex { numerators, denominator } = &self.vertex;
        let sides = (1..).zip(bounds).flat_map(|(i, [lower, upper])| [(i, lower.as_ref(), 1), (i, upper.as_ref(), -1)]);
        let excesses =
            sides.chain([(bounds.len() + 1, Some(&self.cap), -1)]).filter_map(|(place, bound, direction)| {
                let gap = bound? * denominator - &numerators[place];
                (gap.signum() == direction).then_some((gap.abs(), place, bound?, direction))
            });
        excesses.max().map(|(_, place, bound, direction)| (place, bound.clone(), direction))
    }

    /// Of the edges that move a coordinate in `direction`, the one that climbs least in doing so.
    fn least_edge(&self, place: usize, direction: i32) -> Option<usize> {
        (0..self.edges.len()).filter(|&edge| self.edges[edge][place].signum() == direction).min_by(|&a, &b| {
            let (a, b) = (&self.edges[a], &self.edges[b]);
            compare_ratios(a, &a[place].abs(), b, &b[place].abs())
        })
    }

    /// Slides along an edge until a coordinate has the given value. The divisions are exact, as in Bareiss's method.
    fn pivot(&mut self, edge: usize, place: usize, value: &Integer, effort: &mut Effort) -> Attempt<()> {
        let along = self.edges[edge].clone();
        effort.spend(ENTRY_WORK * along.len() * (self.edges.len() + 1))?;
        let (scale, sign) = (along[place].abs(), Integer::from(along[place].signum()));
        let previous = std::mem::replace(&mut self.vertex.denominator, scale.clone());
        let slide = |vector: &mut Vector, target: Integer| {
            let times = (target - &vector[place]) * &sign;
            if times.is_zero() && scale == previous {
                return;
            }
            for (entry, step) in vector.iter_mut().zip(&along) {
                *entry *= &scale;
                entry.add_mul(&times, step);
                *entry = entry.div_exact(&previous);
            }
        };
        slide(&mut self.vertex.numerators, value * &previous);
        for (_, other) in self.edges.iter_mut().enumerate().filter(|(index, _)| *index != edge) {
            slide(other, Integer::ZERO);
        }
        self.held[edge] = place;
        Ok(())
    }
}

/// Compares `a / p` with `b / q` lexicographically, for positive `p` and `q`.
fn compare_ratios(a: &[Integer], p: &Integer, b: &[Integer], q: &Integer) -> Ordering {
    a.iter().map(|entry| entry * q).cmp(b.iter().map(|entry| entry * p))
}

pub(super) fn nonnegative(signed: &[usize], unknowns: usize) -> Bounds {
    (0..unknowns).map(|unknown| [signed.contains(&unknown).then_some(Integer::ZERO), None]).collect()
}

/// A direction in the lattice along which the cost falls and no `signed` unknown does.
pub(super) fn falling_ray(
    basis: &[Vector],
    cost: &[Integer],
    signed: &[usize],
    effort: &mut Effort,
) -> Attempt<Option<Vector>> {
    let directions = Lattice { origin: vec![Integer::ZERO; cost.len()], basis: basis.to_vec() };
    let mut simplex = Simplex::new(&directions, cost, signed, Integer::ONE, effort)?;
    simplex.enforce(&nonnegative(signed, cost.len()), effort)?;
    let ray = simplex.vertex.numerators();
    let content = content(ray);
    Ok(dot(cost, ray).is_negative().then(|| ray.iter().map(|entry| entry.div_exact(&content)).collect()))
}
