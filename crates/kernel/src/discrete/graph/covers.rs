//! Minimal vertex covers as the generators of the cover ideal, the intersection of (x, y) over the edges.
//!
//! The edges from x back to earlier vertices y, z, … are taken together, as (x, y·z⋯). Then no stage has more
//! generators than the last.

use super::simple::{Graph, squarefree_ideal};
use crate::compact::Reorder;
use crate::ideal::Ideal;
use crate::poly::{Hypergraph, Ring};
use crate::{Result, Watch, bytes};

/// The generators after the intersection with (vertex, product of its earlier neighbours).
pub struct CoverStep {
    pub vertex: usize,
    pub earlier: Vec<usize>,
    pub covers: Vec<Vec<usize>>,
}

impl Graph {
    /// In lexicographic order.
    pub fn minimal_covers(&self, watch: &Watch) -> Result<Vec<Vec<usize>>> {
        self.intersect_edges(watch, |_, _, _| {})
    }

    pub fn cover_steps(&self, watch: &Watch) -> Result<Vec<CoverStep>> {
        let mut steps = Vec::new();
        self.intersect_edges(watch, |vertex, earlier, covers| {
            steps.push(CoverStep { vertex, earlier: earlier.to_vec(), covers: covers.to_vec() });
        })?;
        Ok(steps)
    }

    pub fn cover_ideal(&self, ring: &Ring, watch: &Watch) -> Result<Ideal> {
        squarefree_ideal(ring, &self.minimal_covers(watch)?, watch)
    }

    /// The complements of these covers, in lexicographic order.
    pub fn independent_sets(&self, covers: &[Vec<usize>]) -> Vec<Vec<usize>> {
        let complement =
            |cover: &Vec<usize>| (0..self.vertices()).filter(|v| cover.binary_search(v).is_err()).collect();
        let mut sets: Vec<Vec<usize>> = covers.iter().map(complement).collect();
        sets.order_by(Ord::cmp);
        sets
    }

    /// The complements of the minimal covers, in lexicographic order.
    pub fn maximal_independent_sets(&self, watch: &Watch) -> Result<Vec<Vec<usize>>> {
        Ok(self.independent_sets(&self.minimal_covers(watch)?))
    }

    /// The dimension of the edge ideal.
    pub fn independence_number(&self, watch: &Watch) -> Result<usize> {
        let edges = Hypergraph::new(self.vertices(), self.edges.iter().map(|edge| edge[..].into()).collect());
        Ok(self.vertices() - edges.smallest_cover(self.vertices() + 1, watch)?.expect("all vertices are a cover"))
    }

    fn intersect_edges(
        &self,
        watch: &Watch,
        mut record: impl FnMut(usize, &[usize], &[Vec<usize>]),
    ) -> Result<Vec<Vec<usize>>> {
        let mut covers = vec![Vec::new()];
        for (vertex, neighbors) in self.neighbors.iter().enumerate() {
            let earlier = &neighbors[..neighbors.partition_point(|&u| u < vertex)];
            if earlier.is_empty() {
                continue;
            }
            watch.afford(covers.len() as f64 * (bytes::LIST * (vertex as f64 + 2.0)), "the list of covers")?;
            let mut next = Vec::new();
            for mut cover in covers {
                watch.check()?;
                let mut with_earlier = [&cover[..], earlier].concat();
                with_earlier.sort_unstable();
                with_earlier.dedup();
                if with_earlier.len() > cover.len() {
                    cover.push(vertex);
                    next.extend(self.is_minimal(&with_earlier, vertex).then_some(with_earlier));
                }
                next.push(cover);
            }
            next.order_by(Ord::cmp);
            next.dedup();
            covers = next;
            record(vertex, earlier, &covers);
        }
        Ok(covers)
    }

    /// Whether each member covers an edge alone, among the vertices up to `last`.
    fn is_minimal(&self, cover: &[usize], last: usize) -> bool {
        cover.iter().all(|&member| self.neighbors[member].iter().any(|u| *u <= last && cover.binary_search(u).is_err()))
    }
}
