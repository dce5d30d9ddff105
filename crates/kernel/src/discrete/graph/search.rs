//! One colouring of a large graph, by a depth-first search through the pieces of its ideal.

use std::cmp::Reverse;

use super::simple::Graph;
use crate::compact::Reorder;
use crate::{Result, Watch};

impl Graph {
    /// Lowers the colour of each vertex in turn, as far as the rest can still be coloured.
    pub(super) fn first_by_splitting(&self, colors: usize, watch: &Watch) -> Result<Option<Vec<usize>>> {
        let Some(mut coloring) = self.extend_by_splitting(&[], colors, watch)? else { return Ok(None) };
        for vertex in 0..self.vertices() {
            for color in 0..coloring[vertex] {
                let clashes = self.neighbors[vertex].iter().any(|&u| u < vertex && coloring[u] == color);
                if !clashes
                    && let Some(lower) =
                        self.extend_by_splitting(&[&coloring[..vertex], &[color]].concat(), colors, watch)?
                {
                    coloring = lower;
                    break;
                }
            }
        }
        Ok(Some(coloring))
    }

    /// Some colouring that begins with `start`, which is proper. It splits where the fewest colours are left (Brélaz).
    pub(super) fn extend_by_splitting(
        &self,
        start: &[usize],
        colors: usize,
        watch: &Watch,
    ) -> Result<Option<Vec<usize>>> {
        let colors = colors.min(self.vertices());
        let mut left = vec![true; self.vertices()];
        let easy =
            self.peel(&mut left, watch, |vertex, neighbors| vertex >= start.len() && neighbors.len() < colors)?;
        watch.afford(4.0 * self.vertices() as f64 * colors as f64, "this colouring")?;
        let mut search = Search::new(self, colors);
        for (vertex, &color) in start.iter().enumerate() {
            search.paint(vertex, Some(color));
            left[vertex] = false;
        }
        // Parts with no edge between them succeed or fail alone.
        while let Some(part) = self.take_component(&mut left) {
            if !search.color(&part, watch)? {
                return Ok(None);
            }
        }
        for &vertex in easy.iter().rev() {
            search.paint(vertex, search.free_color(vertex, 0));
        }
        Ok(search.coloring.into_iter().collect())
    }

    fn take_component(&self, left: &mut [bool]) -> Option<Vec<usize>> {
        let mut part = vec![left.iter().position(|&is_left| is_left)?];
        left[part[0]] = false;
        let mut visited = 0;
        while let Some(&vertex) = part.get(visited) {
            part.extend(self.neighbors[vertex].iter().filter(|&&u| std::mem::take(&mut left[u])));
            visited += 1;
        }
        Some(part)
    }

    /// Vertices that are all adjacent, gathered greedily.
    pub(super) fn large_clique(&self) -> Vec<usize> {
        let mut by_degree = Vec::from_iter(0..self.vertices());
        by_degree.order_by_key(|&vertex| Reverse(self.neighbors[vertex].len()));
        by_degree.into_iter().fold(Vec::new(), |mut clique, vertex| {
            if clique.iter().all(|&member| self.are_adjacent(member, vertex)) {
                clique.push(vertex);
            }
            clique
        })
    }
}

struct Search<'a> {
    graph: &'a Graph,
    coloring: Vec<Option<usize>>,
    /// For each vertex and colour, the neighbours that have it.
    clashes: Vec<Vec<u32>>,
    /// For each vertex, the colours that some neighbour has.
    barred: Vec<usize>,
    uses: Vec<usize>,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph, colors: usize) -> Self {
        let count = graph.vertices();
        let clashes = vec![vec![0; colors]; count];
        Self { graph, coloring: vec![None; count], clashes, barred: vec![0; count], uses: vec![0; colors] }
    }

    fn paint(&mut self, vertex: usize, color: Option<usize>) {
        if let Some(old) = std::mem::replace(&mut self.coloring[vertex], color) {
            self.uses[old] -= 1;
            for &u in &self.graph.neighbors[vertex] {
                self.clashes[u][old] -= 1;
                self.barred[u] -= usize::from(self.clashes[u][old] == 0);
            }
        }
        if let Some(new) = color {
            self.uses[new] += 1;
            for &u in &self.graph.neighbors[vertex] {
                self.barred[u] += usize::from(self.clashes[u][new] == 0);
                self.clashes[u][new] += 1;
            }
        }
    }

    /// Of the colours that nothing has yet, only the first is worth trying.
    fn free_color(&self, vertex: usize, least: usize) -> Option<usize> {
        let unused = self.uses.iter().position(|&uses| uses == 0);
        (least..self.uses.len())
            .find(|&color| self.clashes[vertex][color] == 0 && (self.uses[color] > 0 || Some(color) == unused))
    }

    fn color(&mut self, part: &[usize], watch: &Watch) -> Result<bool> {
        let mut path: Vec<usize> = Vec::new();
        loop {
            let uncolored = part.iter().filter(|&&vertex| self.coloring[vertex].is_none());
            let Some(&hardest) = uncolored.max_by_key(|&&v| (self.barred[v], self.graph.neighbors[v].len())) else {
                return Ok(true);
            };
            path.push(hardest);
            loop {
                watch.check()?;
                let Some(&vertex) = path.last() else { return Ok(false) };
                let least = self.coloring[vertex].map_or(0, |color| color + 1);
                self.paint(vertex, None);
                self.paint(vertex, self.free_color(vertex, least));
                if self.coloring[vertex].is_some() {
                    break;
                }
                path.pop();
            }
        }
    }
}
