//! Colouring large graphs by splitting the ideal along the factors of xᵏ − 1, one vertex after another.
//!
//! Each piece is again a colouring ideal, with some colours barred at some vertices, so no polynomial is written down.
//! Pieces that differ by a permutation of the colours are taken once.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::Graph;
use crate::number::Integer;
use crate::{Result, Watch};

/// For each colour that is barred somewhere, the uncoloured vertices where it is; sorted, so that names do not matter.
type Piece = Vec<Vec<usize>>;

impl Graph {
    /// The degree of the ideal is the sum of those of its pieces.
    pub(super) fn count_by_splitting(&self, colors: usize, watch: &Watch) -> Result<Integer> {
        let mut left = vec![true; self.vertices()];
        let mut factor = Integer::ONE;
        // A vertex whose neighbours are all adjacent has the same number of colours left in every colouring.
        self.peel(&mut left, watch, |_, neighbors| {
            let is_clique =
                (0..neighbors.len()).all(|i| neighbors[..i].iter().all(|&u| self.are_adjacent(u, neighbors[i])));
            if is_clique {
                factor *= Integer::from(colors.saturating_sub(neighbors.len()));
            }
            is_clique
        })?;
        let mut pieces: FxHashMap<Piece, Integer> = [(Piece::new(), factor)].into_iter().collect();
        while let Some(vertex) = self.narrowest_next(&left).filter(|_| !pieces.is_empty()) {
            left[vertex] = false;
            let ahead: Vec<usize> = self.neighbors[vertex].iter().copied().filter(|&u| left[u]).collect();
            let mut next: FxHashMap<Piece, Integer> = FxHashMap::default();
            watch.report(format!(
                "{} vertices left, {} pieces",
                left.iter().filter(|&&is_left| is_left).count(),
                pieces.len()
            ));
            for (piece, count) in &pieces {
                watch.check()?;
                let bytes: usize = piece.iter().map(|barred| 8 * (barred.len() + ahead.len()) + 48).sum();
                watch.afford(2.0 * next.len() as f64 * (bytes + 64) as f64, "the count of these colourings")?;
                let known = (0..piece.len()).filter(|&color| !piece[color].contains(&vertex)).map(|color| (color, 1));
                for (color, ways) in known.chain([(piece.len(), colors - piece.len())]).filter(|&(_, ways)| ways > 0) {
                    let part = split(piece, vertex, color, &ahead);
                    if part.len() < colors || !ahead.iter().any(|u| part.iter().all(|barred| barred.contains(u))) {
                        next.entry(part).or_default().add_mul(count, &ways.into());
                    }
                }
            }
            pieces = next;
        }
        Ok(pieces.into_values().sum())
    }

    /// The vertex that opens the fewest new neighbours for those that it closes, so that pieces stay few.
    fn narrowest_next(&self, left: &[bool]) -> Option<usize> {
        let done = |vertex: usize| self.neighbors[vertex].iter().filter(|&&u| !left[u]).count();
        let done: Vec<usize> = (0..left.len()).map(done).collect();
        let opened = |vertex: usize| self.neighbors[vertex].iter().filter(|&&u| left[u] && done[u] == 0).count();
        (0..left.len()).filter(|&v| left[v]).min_by_key(|&v| (done[v] == 0, opened(v) as i64 - 2 * done[v] as i64))
    }

    /// Removes vertices for as long as `is_easy` accepts one with its remaining neighbours, and returns them in turn.
    fn peel(
        &self,
        left: &mut [bool],
        watch: &Watch,
        mut is_easy: impl FnMut(usize, &[usize]) -> bool,
    ) -> Result<Vec<usize>> {
        let (mut waiting, mut removed) = (Vec::from_iter(0..left.len()), Vec::new());
        let mut is_waiting = vec![true; left.len()];
        while let Some(vertex) = waiting.pop() {
            watch.check()?;
            is_waiting[vertex] = false;
            let neighbors: Vec<usize> = self.neighbors[vertex].iter().copied().filter(|&u| left[u]).collect();
            if is_easy(vertex, &neighbors) {
                left[vertex] = false;
                removed.push(vertex);
                waiting.extend(neighbors.into_iter().filter(|&u| !std::mem::replace(&mut is_waiting[u], true)));
            }
        }
        Ok(removed)
    }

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
        by_degree.sort_by_key(|&vertex| Reverse(self.neighbors[vertex].len()));
        by_degree.into_iter().fold(Vec::new(), |mut clique, vertex| {
            if clique.iter().all(|&member| self.are_adjacent(member, vertex)) {
                clique.push(vertex);
            }
            clique
        })
    }
}

/// The piece in which `vertex` has this colour, which is a new one if it is past the last.
fn split(piece: &Piece, vertex: usize, color: usize, ahead: &[usize]) -> Piece {
    let mut part: Piece =
        piece.iter().map(|barred| barred.iter().copied().filter(|&u| u != vertex).collect()).collect();
    part.push(Vec::new());
    part[color].extend(ahead);
    part[color].sort_unstable();
    part[color].dedup();
    part.retain(|barred| !barred.is_empty());
    part.sort_unstable();
    part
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
