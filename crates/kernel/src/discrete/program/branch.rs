//! Branch and bound, best first, for programs whose toric ideal or ideal of 0-1 points is out of reach.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::effort::{Attempt, BOUND_WORK, Effort};
use super::lattice::Vector;
use super::problem::{Problem, afford_points};
use super::simplex::{Bounds, Simplex, Vertex};
use crate::number::Integer;

/// A part of the feasible region, and its least real point.
struct Region {
    least: Vertex,
    bounds: Bounds,
}

/// The `wanted` least points, in order.
pub(super) fn least_points(problem: &Problem, wanted: usize, effort: &mut Effort) -> Attempt<Vec<Vector>> {
    let mut regions =
        BinaryHeap::from([Region { least: problem.relaxation.vertex.clone(), bounds: problem.bounds.clone() }]);
    let mut points = Vec::new();
    while let Some(Region { least, bounds }) = regions.pop() {
        afford_points(points.len() + regions.len(), bounds.len(), effort.watch)?;
        effort.spend(BOUND_WORK * bounds.len())?;
        let parts = match least.floors().enumerate().find(|(_, (_, is_fraction))| *is_fraction) {
            Some((unknown, (floor, _))) => split(&bounds, unknown, floor),
            None => {
                let point: Vector = least.floors().map(|(floor, _)| floor).collect();
                let parts = without(&bounds, &point);
                points.push(point);
                if points.len() == wanted {
                    break;
                }
                parts
            }
        };
        // A region keeps no tableau, which would multiply its memory by the number of unknowns.
        let mut parent = problem.relaxation.clone();
        parent.enforce(&bounds, effort)?;
        for bounds in parts {
            let mut simplex: Simplex = parent.clone();
            if simplex.enforce(&bounds, effort)? {
                regions.push(Region { least: simplex.vertex, bounds });
            }
        }
    }
    Ok(points)
}

fn split(bounds: &Bounds, unknown: usize, floor: Integer) -> Vec<Bounds> {
    let (mut below, mut above) = (bounds.clone(), bounds.clone());
    above[unknown][0] = Some(&floor + Integer::ONE);
    below[unknown][1] = Some(floor);
    vec![below, above]
}

/// Disjoint parts that hold every integer point of a region but `point`, by the first unknown that differs.
fn without(bounds: &Bounds, point: &[Integer]) -> Vec<Bounds> {
    let mut agreeing = bounds.clone();
    let mut parts = Vec::new();
    for (unknown, value) in point.iter().enumerate() {
        for (side, step) in [(0, 1), (1, -1)] {
            if agreeing[unknown][1 - side].as_ref() != Some(value) {
                let mut part = agreeing.clone();
                part[unknown][side] = Some(value + Integer::from(step));
                parts.push(part);
            }
        }
        agreeing[unknown] = [Some(value.clone()), Some(value.clone())];
    }
    parts
}

impl Ord for Region {
    /// The heap pops its greatest, which should have the least point.
    fn cmp(&self, other: &Self) -> Ordering {
        other.least.compare(&self.least)
    }
}

impl PartialOrd for Region {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Region {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Region {}
