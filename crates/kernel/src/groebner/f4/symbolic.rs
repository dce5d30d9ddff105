//! Symbolic preprocessing: finds a reducer for every monomial that the rows can meet, and lays out the matrix.
//! All multiples of one support by one monomial form a group, whose columns are looked up once.

use smallvec::smallvec;

use super::matrix::{Matrix, Panel};
use super::store::Store;
use super::table::Table;
use super::workspace::SCRATCH;
use crate::field::lanes::PRODUCTS_PER_FOLD;
use crate::groebner::leads::Leads;
use crate::groebner::pairs::Packed;
use crate::poly::Packing;
use crate::{Result, Watch};

pub(super) struct Builder<'a> {
    packing: &'a Packing,
    store: &'a Store,
    leads: &'a Leads,
    monomials: Table,
    /// The reducer of each monomial; the table's length runs ahead, as the queue of work.
    reducers: Vec<Option<Multiple>>,
    rows: Vec<(Multiple, Option<u32>)>,
    /// Numbers the groups of shared supports by monomial and support.
    group_keys: Table,
    groups: Vec<Group>,
    indices: Vec<u32>,
    union: Packed,
    key: Vec<u64>,
}

#[derive(Clone, Copy)]
struct Multiple {
    polynomial: u32,
    /// [`ALONE`] if the support is not shared.
    group: u32,
    /// Where its columns end among the indices.
    end: usize,
}

const ALONE: u32 = u32::MAX;

struct Group {
    end: usize,
    /// How much of the end of the support has been looked up.
    width: usize,
}

impl<'a> Builder<'a> {
    /// `indices` is room to reuse: a fresh allocation for each matrix would fragment the heap.
    pub fn new(packing: &'a Packing, store: &'a Store, leads: &'a Leads, mut indices: Vec<u32>) -> Self {
        indices.clear();
        let words = packing.words();
        let (monomials, group_keys, union) = (Table::new(words), Table::new(words + 1), smallvec![0; words]);
        let (reducers, rows, groups) = Default::default();
        Self {
            packing,
            store,
            leads,
            monomials,
            reducers,
            rows,
            group_keys,
            groups,
            indices,
            union,
            key: vec![0; words + 1],
        }
    }

    /// Adds the row of an input polynomial, or of the tail of a basis element.
    pub fn add_plain_row(&mut self, polynomial: usize) {
        self.key.fill(0);
        let multiple = self.multiply(polynomial);
        self.rows.push((multiple, None));
    }

    /// Adds the multiples of some basis elements that `lcm` leads. The first reduces the others.
    pub fn add_multiples(&mut self, lcm: &[u64], elements: &[usize]) {
        let column = self.monomials.number(lcm);
        let reducer = self.multiple_led_by(column as usize, elements[0]);
        self.reducers.resize(self.monomials.len(), None);
        self.reducers[column as usize] = Some(reducer);
        for &element in &elements[1..] {
            let multiple = self.multiple_led_by(column as usize, element);
            self.rows.push((multiple, Some(column)));
        }
    }

    /// Brings the rows of each group together, for when their order does not matter.
    pub fn gather_rows(&mut self) {
        self.rows.sort_by_key(|(multiple, _)| multiple.end);
    }

    fn multiple_led_by(&mut self, column: usize, element: usize) -> Multiple {
        self.packing.divide(self.monomials.key(column), self.leads.get(element), &mut self.key);
        self.multiply(self.store.inputs + element)
    }

    /// The multiple of a polynomial by the monomial in `key`.
    fn multiply(&mut self, polynomial: usize) -> Multiple {
        let (words, shape) = (self.packing.words(), self.store.shapes[polynomial]);
        let support = &self.store.supports[shape.support as usize];
        let length = support.len() / words;
        let mut alone = Group { end: self.indices.len() + length, width: 0 };
        let (number, group) = if shape.is_shared {
            self.key[words] = shape.support.into();
            let number = self.group_keys.number(&self.key);
            if number as usize == self.groups.len() {
                self.groups.push(alone);
            }
            (number, &mut self.groups[number as usize])
        } else {
            (ALONE, &mut alone)
        };
        self.indices.resize(self.indices.len().max(group.end), 0);
        let width = length - shape.start as usize;
        if width > group.width {
            let numbers = &mut self.indices[group.end - width..group.end - group.width];
            self.monomials.number_products(
                &self.key,
                &support[shape.start as usize * words..],
                numbers,
                &mut self.union,
            );
            group.width = width;
        }
        Multiple { polynomial: polynomial as u32, group: number, end: group.end }
    }

    /// The matrix, and the monomials of its free columns.
    pub fn finish(mut self, watch: &Watch) -> Result<(Matrix, Vec<u64>)> {
        let mut column = 0;
        while column < self.monomials.len() {
            self.packing.check_guards(&self.union)?;
            watch.check()?;
            if column == self.reducers.len() {
                self.reducers.push(None);
            }
            if self.reducers[column].is_none()
                && let Some(element) = self.leads.divisor(self.packing, self.monomials.key(column))
            {
                self.reducers[column] = Some(self.multiple_led_by(column, element));
            }
            column += 1;
        }
        let (pivots, free) = self.sorted_columns();
        let first_pivot = SCRATCH + self.rows.len();
        let mut places = vec![0; self.monomials.len().max(1)];
        pivots
            .iter()
            .chain(&free)
            .zip(first_pivot as u32..)
            .for_each(|(&column, place)| places[column as usize] = place);
        self.indices.iter_mut().for_each(|index| *index = places[*index as usize]);
        let free_monomials = free.iter().flat_map(|&column| self.monomials.key(column as usize)).copied().collect();
        self.monomials = Table::new(0);
        let matrix = Matrix {
            rows: self.row_panels(),
            row_leads: self.rows.iter().map(|(_, lead)| lead.map(|column| places[column as usize])).collect(),
            reducers: self.reducer_panels(&pivots, first_pivot as u32),
            free: first_pivot + pivots.len()..first_pivot + pivots.len() + free.len(),
            indices: self.indices,
        };
        Ok((matrix, free_monomials))
    }

    /// The columns with and without a reducer, each descending.
    fn sorted_columns(&self) -> (Vec<u32>, Vec<u32>) {
        let key = |column: u32| self.monomials.key(column as usize);
        let mut columns: Vec<(u128, u32)> =
            (0..self.monomials.len() as u32).map(|c| (!self.packing.long_rank(key(c)), c)).collect();
        columns.sort_unstable_by_key(|&(rank, _)| rank);
        for tied in columns.chunk_by_mut(|a, b| a.0 == b.0) {
            tied.sort_unstable_by(|a, b| self.packing.compare(key(b.1), key(a.1)));
        }
        columns.iter().map(|&(_, column)| column).partition(|&column| self.reducers[column as usize].is_some())
    }

    fn panel(&self, multiple: Multiple, pivot: u32) -> Panel {
        let shape = self.store.shapes[multiple.polynomial as usize];
        let width = (self.store.supports[shape.support as usize].len() / self.packing.words()) as u32 - shape.start;
        let (pivots, polynomials) = ([pivot; PRODUCTS_PER_FOLD], [multiple.polynomial; PRODUCTS_PER_FOLD]);
        Panel { end: multiple.end, width, count: 1, pivots, polynomials }
    }

    fn row_panels(&self) -> Vec<Panel> {
        let (mut panels, mut group) = (Vec::<Panel>::new(), ALONE);
        for (&(multiple, _), slot) in self.rows.iter().zip(SCRATCH as u32..) {
            let single = self.panel(multiple, slot);
            if !(group != ALONE && group == multiple.group && panels.last_mut().is_some_and(|last| last.join(&single)))
            {
                panels.push(single);
            }
            group = multiple.group;
        }
        panels
    }

    /// A reducer may wait for later ones of its group, unless its tail reaches a pivot before theirs.
    fn reducer_panels(&self, pivots: &[u32], first_pivot: u32) -> Vec<Panel> {
        let mut panels: Vec<Panel> = Vec::new();
        let mut open = vec![usize::MAX; self.groups.len()];
        for (place, &column) in pivots.iter().enumerate().rev() {
            let Some(multiple) = self.reducers[column as usize] else { continue };
            let single = self.panel(multiple, first_pivot + place as u32);
            if let Some(latest) = open.get_mut(multiple.group as usize) {
                if let Some(panel) = panels.get_mut(*latest)
                    && let head = &self.indices[single.end - single.width as usize..single.end - panel.width as usize]
                    && head.iter().all(|&column| column > panel.pivots[0])
                    && panel.join(&single)
                {
                    continue;
                }
                *latest = panels.len();
            }
            panels.push(single);
        }
        panels.reverse();
        panels
    }
}

impl Panel {
    /// Takes in a single row of the same group, if there is room.
    fn join(&mut self, single: &Self) -> bool {
        let place = self.count as usize;
        if place < PRODUCTS_PER_FOLD {
            (self.pivots[place], self.polynomials[place]) = (single.pivots[0], single.polynomials[0]);
            (self.count, self.width) = (self.count + 1, self.width.max(single.width));
        }
        place < PRODUCTS_PER_FOLD
    }
}
