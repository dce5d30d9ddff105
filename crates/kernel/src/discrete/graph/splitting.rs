//! Counting the colourings of large graphs by splitting the ideal along the factors of xᵏ − 1, vertex by vertex.
//!
//! Each piece is again a colouring ideal, with some colours barred at some vertices, so no polynomial is written down.
//! Pieces that differ by a permutation of the colours are taken once.

use rustc_hash::FxHashMap;

use super::simple::Graph;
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
    pub(super) fn peel(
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
