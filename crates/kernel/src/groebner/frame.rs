//! The leading terms of Schreyer's resolution, which follow from those of a basis alone.
//!
//! *Level* k holds the generators of the k-th free module: level 0 the rows, level 1 the basis, level 2 its syzygies.
//! The image of a generator leads with a monomial times a generator one level down, its *parent*. Its *total* is that
//! monomial times the parent's total. Terms are compared by their totals, and then the later generator wins.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::compact::Reorder;
use crate::groebner::leads::Leads;
use crate::poly::{Packing, Polynomial, Ring, Rows, monomial, with_packing};
use crate::{Result, Watch};

/// A positive weight, and then any other degrees.
pub(crate) type Degree = Vec<i128>;

pub(crate) struct Grading {
    pub variables: Vec<Degree>,
    pub rows: Vec<Degree>,
}

pub(super) struct Generator {
    pub parent: usize,
    pub total: Vec<u32>,
    /// The row of level 0 that it descends from.
    root: usize,
    pub has_children: bool,
}

/// Generators are numbered through all levels, and within one go by parent.
pub(super) struct Frame {
    /// Has a row for each generator. A term is written with its total.
    pub terms: Ring,
    pub generators: Vec<Generator>,
    pub levels: Vec<Range<usize>>,
    /// For each level, its generators of each degree.
    pub degrees: Vec<BTreeMap<Degree, Vec<usize>>>,
    /// Whether no level is left out.
    pub is_whole: bool,
}

/// The order of the generators that share a parent. It keeps the frame of a generic ideal minimal for its leads.
fn sibling_order(ring: &Ring, a: &[u32], b: &[u32]) -> std::cmp::Ordering {
    ring.monomial_degree(a).cmp(&ring.monomial_degree(b)).then_with(|| ring.order().compare(b, a))
}

/// Sorts a basis of vectors, whose terms go by monomial and then by row, as level 1 needs.
pub(crate) fn in_order(ring: &Ring, mut basis: Vec<Polynomial>) -> Vec<Polynomial> {
    basis.order_by(|f, g| {
        let (a, b, count) = (f.monomial(0), g.monomial(0), ring.variables());
        Rows::of(a).cmp(&Rows::of(b)).then_with(|| sibling_order(ring, &a[..count], &b[..count]))
    });
    basis
}

impl Frame {
    /// The levels up to `last`, for a basis of vectors over `ring` that is [`in_order`].
    pub fn new(ring: &Ring, basis: &[Polynomial], grading: &Grading, last: usize, watch: &Watch) -> Result<Self> {
        let (generators, levels, degrees, is_whole) = Default::default();
        let mut frame = Self { terms: ring.clone(), generators, levels, degrees, is_whole };
        let count = ring.variables();
        let mut level: Vec<_> = (0..grading.rows.len()).map(|row| (row, vec![0; count])).collect();
        while !level.is_empty() && frame.levels.len() <= last {
            frame.add_level(level, grading);
            level = match frame.levels.len() {
                1 => basis.iter().map(|f| (Rows::of(f.monomial(0)), f.monomial(0)[..count].to_vec())).collect(),
                _ => with_packing(ring, |packing| frame.next_level(ring, packing, watch))?,
            };
        }
        let terms = ring.order().on_vectors(Rows::level(frame.generators.len()), usize::MAX);
        Ok(Self { terms: Ring::new(ring.domain().clone(), terms), is_whole: level.is_empty(), ..frame })
    }

    fn add_level(&mut self, level: Vec<(usize, Vec<u32>)>, grading: &Grading) {
        let (first, mut degrees) = (self.generators.len(), BTreeMap::<Degree, Vec<usize>>::new());
        for (parent, total) in level {
            let mut root = parent;
            if first > 0 {
                (root, self.generators[parent].has_children) = (self.generators[parent].root, true);
            }
            let mut degree = grading.rows[root].clone();
            for (&power, own) in total.iter().zip(&grading.variables).filter(|(power, _)| **power > 0) {
                degree.iter_mut().zip(own).for_each(|(sum, own)| *sum += i128::from(power) * own);
            }
            degrees.entry(degree).or_default().push(self.generators.len());
            self.generators.push(Generator { parent, total, root, has_children: false });
        }
        self.levels.push(first..self.generators.len());
        self.degrees.push(degrees);
    }

    /// Each generator of the last level has a child for each minimal lcm with its earlier siblings.
    fn next_level(&self, ring: &Ring, packing: &Packing, watch: &Watch) -> Result<Vec<(usize, Vec<u32>)>> {
        let level = &self.levels[self.levels.len() - 1];
        let (mut children, mut numbers, mut room) = (Vec::new(), level.clone(), Vec::new());
        for siblings in self.generators[level.clone()].chunk_by(|a, b| a.parent == b.parent) {
            let mut leads = Leads::default();
            for (generator, number) in siblings.iter().zip(&mut numbers) {
                watch.check()?;
                let (lead, first) = (packing.pack_all([&generator.total[..]].into_iter())?, children.len());
                let partners = leads.partners(packing, &lead, &mut room).into_iter();
                children
                    .extend(partners.map(|other| (number, monomial::lcm(&generator.total, &siblings[other].total))));
                children[first..].order_by(|a, b| sibling_order(ring, &a.1, &b.1));
                leads.push(packing, &lead, 0);
            }
        }
        Ok(children)
    }

    /// The generators of a level up to some weight, by degree.
    pub fn up_to(&self, level: usize, weight: i128) -> impl Iterator<Item = (&Degree, &Vec<usize>)> {
        self.degrees[level].iter().take_while(move |(degree, _)| degree[0] <= weight)
    }

    /// How many generators a level has in a degree.
    pub fn count(&self, level: usize, degree: &Degree) -> usize {
        self.degrees.get(level).and_then(|degrees| degrees.get(degree)).map_or(0, Vec::len)
    }
}
