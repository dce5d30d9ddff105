//! The fewest vertices that meet every edge of a hypergraph, by branch and bound.
//!
//! Forced choices are made first, which settles a forest in linear time. A bipartite graph is settled by a matching, and
//! the leading terms of a determinantal ideal by a greedy cover that meets the bound from their cliques.

use smallvec::SmallVec;

use crate::{Result, Watch};

type Edge = SmallVec<[usize; 3]>;

/// The edges are distinct and ascending, and come shortest first.
pub(crate) struct Hypergraph {
    edges: Vec<Edge>,
    /// The edges at each vertex.
    incident: Vec<Vec<usize>>,
}

impl Hypergraph {
    pub fn new(vertices: usize, mut edges: Vec<Edge>) -> Self {
        edges.iter_mut().for_each(|edge| edge.sort_unstable());
        edges.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        edges.dedup();
        let mut incident = vec![Vec::new(); vertices];
        for (index, edge) in edges.iter().enumerate() {
            edge.iter().for_each(|&vertex| incident[vertex].push(index));
        }
        Self { edges, incident }
    }

    fn vertices(&self) -> usize {
        self.incident.len()
    }

    fn edges_at(&self, vertex: usize) -> impl Iterator<Item = &Edge> {
        self.incident[vertex].iter().map(|&index| &self.edges[index])
    }

    /// The first that lies on an edge.
    pub fn first_vertex(&self) -> Option<usize> {
        self.incident.iter().position(|edges| !edges.is_empty())
    }

    /// What is left to cover once the vertex is taken.
    pub fn covered_by(&self, vertex: usize) -> Self {
        Self::new(self.vertices(), self.edges.iter().filter(|edge| !edge.contains(&vertex)).cloned().collect())
    }

    /// What is left to cover if the vertex may not be taken.
    pub fn freed_of(&self, vertex: usize) -> Self {
        let without = |edge: &Edge| edge.iter().copied().filter(|&other| other != vertex).collect();
        Self::new(self.vertices(), self.edges.iter().map(without).collect())
    }

    /// The size of a smallest cover, if that is less than `bound`.
    pub fn smallest_cover(&self, bound: usize, watch: &Watch) -> Result<Option<usize>> {
        watch.check()?;
        if self.edges.first().is_some_and(|edge| edge.is_empty()) {
            return Ok(None);
        }
        let (taken, rest) = self.without_forced_choices(watch)?;
        let parts = Vec::from_iter(rest.components().into_iter().map(|part| (part.lower_bound(), part)));
        let mut total = taken + parts.iter().map(|(least, _)| least).sum::<usize>();
        for (least, part) in parts {
            if total >= bound {
                break;
            }
            let Some(size) = part.search(least, bound - (total - least), watch)? else { return Ok(None) };
            total += size - least;
        }
        Ok((total < bound).then_some(total))
    }

    /// The same for a connected one, of which no cover is smaller than `least`.
    fn search(&self, least: usize, bound: usize, watch: &Watch) -> Result<Option<usize>> {
        let greedy = self.greedy_cover();
        if let Some(size) = if greedy == least { Some(least) } else { self.bipartite_matching(watch)? } {
            return Ok((size < bound).then_some(size));
        }
        // Of the busiest vertices, the middle one tends to cut a chain in half.
        let most = self.incident.iter().map(Vec::len).max();
        let busiest = Vec::from_iter((0..self.vertices()).filter(|&v| Some(self.incident[v].len()) == most));
        let (vertex, mut best) = (busiest[busiest.len() / 2], greedy.min(bound));
        best = self.covered_by(vertex).smallest_cover(best - 1, watch)?.map_or(best, |size| size + 1);
        if best > least {
            best = self.freed_of(vertex).smallest_cover(best, watch)?.unwrap_or(best);
        }
        Ok((best < bound).then_some(best))
    }

    /// Takes the vertex of an edge that has just one, never takes a vertex that lies on just one longer edge, and drops
    /// an edge that holds another. It gives the number taken, and what is left.
    fn without_forced_choices(&self, watch: &Watch) -> Result<(usize, Self)> {
        let (mut edges, mut taken) = (self.edges.clone(), 0);
        let mut degrees = Vec::from_iter(self.incident.iter().map(Vec::len));
        let longest = edges.last().map_or(0, Edge::len).max(2);
        let mut short = Vec::from_iter((0..edges.len()).filter(|&index| edges[index].len() < longest));
        let mut lonely = Vec::from_iter((0..self.vertices()).filter(|&vertex| degrees[vertex] == 1));
        loop {
            watch.check()?;
            if let Some(index) = short.pop() {
                let edge = edges[index].clone();
                let Some(&first) = edge.first() else { continue };
                taken += usize::from(edge.len() == 1);
                for &other in self.incident[first].iter().filter(|&&other| other != index || edge.len() == 1) {
                    if edge.iter().all(|vertex| edges[other].contains(vertex)) {
                        for vertex in std::mem::take(&mut edges[other]) {
                            degrees[vertex] -= 1;
                            lonely.extend((degrees[vertex] == 1).then_some(vertex));
                        }
                    }
                }
            } else if let Some(vertex) = lonely.pop() {
                if let Some(&index) = self.incident[vertex].iter().find(|&&index| edges[index].contains(&vertex)) {
                    edges[index].retain(|other| *other != vertex);
                    degrees[vertex] = 0;
                    short.push(index);
                }
            } else {
                edges.retain(|edge| !edge.is_empty());
                return Ok((taken, Self::new(self.vertices(), edges)));
            }
        }
    }

    /// Each with its own vertices alone, numbered in their old order.
    fn components(&self) -> Vec<Self> {
        let (mut is_seen, mut numbers, mut parts) =
            (vec![false; self.vertices()], vec![0; self.vertices()], Vec::new());
        for start in (0..self.vertices()).filter(|&vertex| !self.incident[vertex].is_empty()) {
            let (mut members, mut pending) = (Vec::new(), vec![start]);
            while let Some(vertex) = pending.pop() {
                if !std::mem::replace(&mut is_seen[vertex], true) {
                    members.push(vertex);
                    pending.extend(self.edges_at(vertex).flatten().filter(|&&other| !is_seen[other]));
                }
            }
            members.sort_unstable();
            members.iter().enumerate().for_each(|(number, &vertex)| numbers[vertex] = number);
            let edges = members.iter().flat_map(|&vertex| self.edges_at(vertex).filter(move |edge| edge[0] == vertex));
            let edges = Vec::from_iter(edges.map(|edge| edge.iter().map(|&vertex| numbers[vertex]).collect()));
            parts.extend((!members.is_empty()).then(|| Self::new(members.len(), edges)));
        }
        parts
    }

    /// From disjoint cliques. Where every k of some vertices form an edge, a cover misses fewer than k of them.
    fn lower_bound(&self) -> usize {
        let (mut cliques, mut bound) = (vec![usize::MAX; self.vertices()], 0);
        for (clique, edge) in self.edges.iter().enumerate() {
            if edge.iter().any(|&vertex| cliques[vertex] < clique) {
                continue;
            }
            edge.iter().for_each(|&vertex| cliques[vertex] = clique);
            let mut candidates = Vec::from_iter(self.edges_at(edge[0]).flatten().copied());
            candidates.sort_unstable();
            candidates.dedup();
            // A new member must form an edge with every k − 1 of the others.
            let (mut size, mut needed) = (edge.len(), edge.len());
            for vertex in candidates {
                let is_within = |other: &&Edge| {
                    other.len() == edge.len() && other.iter().all(|&end| end == vertex || cliques[end] == clique)
                };
                if cliques[vertex] > clique && self.edges_at(vertex).filter(is_within).count() == needed {
                    cliques[vertex] = clique;
                    size += 1;
                    needed = needed * size / (size + 1 - edge.len());
                }
            }
            bound += size + 1 - edge.len();
        }
        bound
    }

    /// The size of the cover that leaves out every vertex that it can, the least busy first.
    fn greedy_cover(&self) -> usize {
        let mut vertices = Vec::from_iter((0..self.vertices()).map(|vertex| (self.incident[vertex].len(), vertex)));
        vertices.sort_unstable();
        let mut is_taken = vec![true; self.vertices()];
        for (_, vertex) in vertices {
            is_taken[vertex] = false;
            is_taken[vertex] = self.edges_at(vertex).any(|edge| edge.iter().all(|&end| !is_taken[end]));
        }
        is_taken.into_iter().filter(|&is_taken| is_taken).count()
    }

    /// If this is a connected bipartite graph, the size of a largest matching, which by König is that of a least cover.
    fn bipartite_matching(&self, watch: &Watch) -> Result<Option<usize>> {
        if self.edges.iter().any(|edge| edge.len() != 2) {
            return Ok(None);
        }
        let neighbors = |vertex: usize| self.edges_at(vertex).map(move |edge| edge[0] + edge[1] - vertex);
        let (mut sides, mut pending) = (vec![None; self.vertices()], vec![(0, true)]);
        while let Some((vertex, side)) = pending.pop() {
            match sides[vertex].replace(side) {
                None => pending.extend(neighbors(vertex).map(|other| (other, !side))),
                Some(known) if known != side => return Ok(None),
                Some(_) => {}
            }
        }
        // `reached` holds the start of the last search that came to a vertex, and the vertex that it came from.
        let (mut partners, mut reached) = (vec![None; self.vertices()], vec![(usize::MAX, 0); self.vertices()]);
        for start in (0..self.vertices()).filter(|&vertex| sides[vertex] == Some(true)) {
            watch.check()?;
            let (mut queue, mut unmatched) = (std::collections::VecDeque::from([start]), None);
            while let Some(vertex) = queue.pop_front().filter(|_| unmatched.is_none()) {
                for other in neighbors(vertex) {
                    if reached[other].0 != start {
                        reached[other] = (start, vertex);
                        queue.extend(partners[other]);
                        unmatched = unmatched.or(partners[other].is_none().then_some(other));
                    }
                }
            }
            while let Some(end) = unmatched {
                partners[end] = Some(reached[end].1);
                unmatched = partners[reached[end].1].replace(end);
            }
        }
        Ok(Some(partners.iter().flatten().count() / 2))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Random;

    #[test]
    fn no_set_of_vertices_is_a_smaller_cover() {
        let mut random = Random::new(0);
        for case in 0..600 {
            let (count, longest) = (random.below(40), 2 + case % 3);
            let edge = |_| match case % 4 {
                0 => Edge::from_iter([random.below(5) as usize, 5 + random.below(6) as usize]),
                1 => random.subset(7, longest).into(),
                _ => Edge::from_iter({
                    let size = 2 + random.below(longest as u64 - 1) as usize;
                    random.subset(11, size)
                }),
            };
            let graph = Hypergraph::new(11, (0..count).map(edge).collect());
            let covers = |set: &u32| graph.edges.iter().all(|edge| edge.iter().any(|vertex| set >> vertex & 1 == 1));
            let least = (0..1 << 11).filter(covers).map(|set| set.count_ones() as usize).min().unwrap();
            let found = [12, least + 1, least].map(|bound| graph.smallest_cover(bound, &Watch::default()).unwrap());
            assert_eq!(found, [Some(least), Some(least), None], "{:?}", graph.edges);
        }
    }
}
