//! Placing the vertices of a graph: a circle, and stress majorisation from seeded starts. The clearest one wins.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use super::Graph;
use crate::number::Random;
use crate::{Result, Watch};

type Point = [f64; 2];

const ROUNDS: usize = 150;
/// A vertex nearer than this to another, or to an edge that is not its own, misleads.
const CLEARANCE: f64 = 0.06;

impl Graph {
    /// A place in the unit square for each vertex, for drawing. It is the same in every run.
    pub fn layout(&self, watch: &Watch) -> Result<Vec<Point>> {
        let count = self.vertices();
        let angle = |vertex: usize| TAU * vertex as f64 / count as f64;
        let mut best = fitted((0..count).map(|vertex| [angle(vertex).sin(), angle(vertex).cos()]).collect());
        let mut least = confusion(self, &best, watch)?;
        let (distances, mut random) = (distances(self), Random::new(0));
        for _ in 0..(20_000 / (count * count).max(1)).clamp(1, 24) {
            let mut points: Vec<Point> =
                (0..count).map(|_| [(); 2].map(|()| random.below(1000) as f64 / 250.0)).collect();
            for _ in 0..ROUNDS {
                watch.check()?;
                relax(&mut points, &distances);
            }
            let points = fitted(points);
            let score = confusion(self, &points, watch)?;
            if score < least {
                (best, least) = (points, score);
            }
        }
        Ok(best)
    }
}

/// In edges. Vertices that no path joins count as a little further apart than any that one does.
fn distances(graph: &Graph) -> Vec<Vec<f64>> {
    let from = |start: usize| {
        let (mut steps, mut waiting) = (vec![None; graph.vertices()], VecDeque::from([(start, 0_u32)]));
        steps[start] = Some(0);
        while let Some((vertex, taken)) = waiting.pop_front() {
            for &next in graph.neighbors(vertex) {
                if steps[next].is_none() {
                    steps[next] = Some(taken + 1);
                    waiting.push_back((next, taken + 1));
                }
            }
        }
        steps
    };
    let table: Vec<Vec<Option<u32>>> = (0..graph.vertices()).map(from).collect();
    let apart = table.iter().flatten().flatten().max().map_or(1, |longest| longest + 1);
    table.iter().map(|row| row.iter().map(|steps| steps.unwrap_or(apart).into()).collect()).collect()
}

/// Moves each vertex to the weighted mean of where the others would have it.
fn relax(points: &mut [Point], distances: &[Vec<f64>]) {
    for (vertex, wanted) in distances.iter().enumerate() {
        let (mut sum, mut total) = ([0.0; 2], f64::MIN_POSITIVE);
        for (other, &distance) in points.iter().zip(wanted).filter(|(_, distance)| **distance > 0.0) {
            let (weight, stretch) = (1.0 / (distance * distance), distance / length(points[vertex], *other).max(1e-9));
            sum =
                [0, 1].map(|axis| sum[axis] + weight * (other[axis] + stretch * (points[vertex][axis] - other[axis])));
            total += weight;
        }
        points[vertex] = sum.map(|part| part / total);
    }
}

fn length(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// Centred, and scaled alike in both directions.
fn fitted(points: Vec<Point>) -> Vec<Point> {
    let ends =
        |axis: usize| points.iter().fold((f64::MAX, f64::MIN), |(low, high), p| (low.min(p[axis]), high.max(p[axis])));
    let ends = [ends(0), ends(1)];
    let size = (ends[0].1 - ends[0].0).max(ends[1].1 - ends[1].0).max(1e-9);
    points
        .iter()
        .map(|point| [0, 1].map(|axis| 0.5 + 0.9 * (point[axis] - (ends[axis].0 + ends[axis].1) / 2.0) / size))
        .collect()
}

/// Counts crossings, and counts crowded vertices more heavily.
fn confusion(graph: &Graph, points: &[Point], watch: &Watch) -> Result<usize> {
    let side = |a: Point, b: Point, c: Point| (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    let clearance = CLEARANCE.min(0.25 / (points.len() as f64).sqrt());
    let mut score = 0;
    for (index, &[a, b]) in graph.edges().iter().enumerate() {
        watch.check()?;
        let (p, q) = (points[a], points[b]);
        let crosses = |&&[c, d]: &&[usize; 2]| {
            let (r, s) = (points[c], points[d]);
            side(p, q, r) * side(p, q, s) < -1e-12 && side(r, s, p) * side(r, s, q) < -1e-12
        };
        let touches = |&&r: &&Point| {
            length(p, r).max(length(q, r)) < length(p, q) && side(p, q, r).abs() < 0.7 * clearance * length(p, q)
        };
        score += graph.edges()[..index].iter().filter(crosses).count() + 6 * points.iter().filter(touches).count();
    }
    let crowded = (0..points.len())
        .map(|i| points[..i].iter().filter(|&&other| length(points[i], other) < 1.5 * clearance).count());
    Ok(score + 12 * crowded.sum::<usize>())
}
