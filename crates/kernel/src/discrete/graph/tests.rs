//! The basis and the splitting against exhaustive search, on seeded random graphs.

use super::*;
use crate::number::{Integer, Random};
use crate::{Result, Watch};

fn random_graph(random: &mut Random, most: u64) -> Graph {
    let (count, density) = (random.below(most + 1) as usize, 2 + random.below(7));
    let pairs = (0..count).flat_map(|a| (0..a).map(move |b| [a, b]));
    Graph::new(count, pairs.filter(|_| random.below(10) < density)).unwrap()
}

#[test]
fn colorings_agree_with_exhaustive_search() -> Result<()> {
    let (watch, mut random) = (Watch::default(), Random::new(1));
    for _ in 0..150 {
        let (graph, k) = (random_graph(&mut random, 6), random.below(5) as usize);
        let count = graph.vertices() as u32;
        let digits = |code: usize| (0..count).rev().map(|i| code / k.pow(i) % k).collect::<Vec<_>>();
        let is_proper = |colors: &Vec<usize>| graph.edges.iter().all(|&[a, b]| colors[a] != colors[b]);
        let proper: Vec<_> = (0..k.pow(count)).map(digits).filter(is_proper).collect();
        assert_eq!(graph.count_colorings(k, &watch)?, proper.len().into(), "{graph:?} {k}");
        assert_eq!(graph.count_by_splitting(k, &watch)?, proper.len().into(), "{graph:?} {k}");
        assert_eq!(graph.coloring(k, &watch)?.as_ref(), proper.first(), "{graph:?} {k}");
        assert_eq!(graph.first_by_splitting(k, &watch)?.as_ref(), proper.first(), "{graph:?} {k}");
        assert_eq!(graph.chromatic_number(&watch)? <= k, !proper.is_empty(), "{graph:?} {k}");
    }
    Ok(())
}

#[test]
fn covers_agree_with_exhaustive_search() -> Result<()> {
    let (watch, mut random) = (Watch::default(), Random::new(2));
    for _ in 0..100 {
        let graph = random_graph(&mut random, 10);
        let covers = |set: usize| graph.edges.iter().all(|[a, b]| set & (1 << a | 1 << b) != 0);
        let members = |set: usize| (0..graph.vertices()).filter(|v| set >> v & 1 == 1).collect::<Vec<_>>();
        let is_minimal = |&set: &usize| covers(set) && members(set).iter().all(|v| !covers(set ^ 1 << v));
        let mut minimal: Vec<_> = (0..1 << graph.vertices()).filter(is_minimal).map(members).collect();
        minimal.sort();
        assert_eq!(graph.minimal_covers(&watch)?, minimal);
        assert_eq!(
            Some(graph.independence_number(&watch)?),
            graph.independent_sets(&minimal).iter().map(Vec::len).max()
        );
    }
    Ok(())
}

#[test]
fn a_long_cycle_has_its_chromatic_polynomial() -> Result<()> {
    let cycle = Graph::new(201, (0..201).map(|i| [i, (i + 1) % 201]))?;
    assert_eq!(cycle.count_colorings(1000, &Watch::default())?, Integer::from(999).pow(201) - Integer::from(999));
    assert_eq!(cycle.chromatic_number(&Watch::default())?, 3);
    Ok(())
}
