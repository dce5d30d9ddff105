//! Symbolic preprocessing: from some polynomials to reduce, the [`Matrix`] that reduces them all at once.
//!
//! 1. Each polynomial to reduce becomes a *row*, and its monomials are numbered as they arrive.
//! 2. The numbered monomials are a queue. For each that a lead of the basis divides, the multiple of that basis element
//!    which it leads is its *reducer*, whose monomials join the queue.
//! 3. The monomials are sorted into columns: the *pivots*, which have a reducer, and the *free* ones.
//! 4. Rows and reducers are packed into panels.
//!
//! ```text
//!              scratch   slots      pivots        free
//!             ┌───────┬───────┬─────────────┬───────────┐
//!             │       │ 1     │ 1 ■   ■     │ ■   ■ ■   │ ┐ a panel
//!   rows      │       │   1   │ 1 ■   ■     │ ■   ■ ■   │ ┘
//!             │       │     1 │     1   ■ ■ │   ■   ■ ■ │
//!             ├───────┼───────┼─────────────┼───────────┤
//!             │       │       │ 1     ■   ■ │ ■ ■     ■ │ ┐ a panel
//!             │       │       │   1   ■   ■ │ ■ ■     ■ │ ┘
//!   reducers  │       │       │     1 ■ ■   │     ■ ■   │
//!             │       │       │       1   ■ │ ■   ■   ■ │
//!             │       │       │         1 ■ │   ■   ■   │
//!             │       │       │           1 │ ■     ■ ■ │
//!             └───────┴───────┴─────────────┴───────────┘
//! ```
//!
//! A row has a 1 in a *slot* of its own, so that it is added to a combination just as a reducer is subtracted from one.
//! What a combination has left in the free columns is its remainder.
//!
//! The time goes into numbering monomials. Polynomials share *supports* (see [`Store`]), and the multiples of one
//! support by one monomial, the *shift*, form a *group*, whose monomials are numbered once. A *panel* is a few members
//! of a group. A member's tail is an end of the support, so all ranges of indices are counted from their end.

use smallvec::smallvec;

use super::matrix::{Matrix, Panel, SCRATCH};
use super::store::Store;
use super::table::Table;
use crate::compact::Reorder;
use crate::groebner::leads::Leads;
use crate::poly::{Packed, Packing};
use crate::{Result, Watch};

/// The group of a multiple whose support is not shared.
const ALONE: u32 = u32::MAX;

pub(super) struct Builder<'a> {
    packing: &'a Packing,
    store: &'a Store,
    leads: &'a Leads,
    monomials: Table,
    /// The reducer of each monomial that has left the queue.
    reducers: Vec<Option<Multiple>>,
    /// Each with the number of its leading monomial, if its tail leaves that out.
    rows: Vec<(Multiple, Option<u32>)>,
    /// Numbers the groups by their keys.
    group_keys: Table,
    groups: Vec<Group>,
    /// For each group, the numbers of its monomials. In the end they become columns.
    indices: Vec<u32>,
    /// The bits of all the monomials, which show an overflow.
    union: Packed,
    /// The key of the group at hand: its shift, and then the number of its support.
    key: Vec<u64>,
}

/// A stored polynomial times a shift.
#[derive(Clone, Copy)]
struct Multiple {
    polynomial: u32,
    group: u32,
    /// Where its group ends among the indices.
    end: usize,
}

struct Group {
    end: usize,
    /// How much of the end of the support has been numbered.
    width: usize,
}

impl<'a> Builder<'a> {
    /// `indices` is room to reuse: a fresh allocation for each matrix would fragment the heap.
    pub fn new(packing: &'a Packing, store: &'a Store, leads: &'a Leads, mut indices: Vec<u32>) -> Self {
        indices.clear();
        let words = packing.words();
        Self {
            packing,
            store,
            leads,
            monomials: Table::new(words),
            reducers: Vec::new(),
            rows: Vec::new(),
            group_keys: Table::new(words + 1),
            groups: Vec::new(),
            indices,
            union: smallvec![0; words],
            key: vec![0; words + 1],
        }
    }

    /// Adds the row of an input polynomial, or of the tail of a basis element.
    pub fn add_plain_row(&mut self, polynomial: usize) {
        self.key.fill(0);
        let multiple = self.shifted(polynomial);
        self.rows.push((multiple, None));
    }

    /// Adds the multiples of some basis elements that `lcm` leads. The first is the reducer, and the others are rows.
    pub fn add_multiples(&mut self, lcm: &[u64], elements: &[usize]) {
        let lead = self.monomials.number(lcm);
        let reducer = self.multiple_led_by(lead as usize, elements[0]);
        self.reducers.resize(self.monomials.len(), None);
        debug_assert!(self.reducers[lead as usize].is_none(), "each lcm comes once");
        self.reducers[lead as usize] = Some(reducer);
        elements[1..].iter().for_each(|&element| self.add_row(lead, element));
    }

    /// Adds as a row the multiple of a basis element that a monomial leads.
    pub fn add_multiple(&mut self, monomial: &[u64], element: usize) {
        let lead = self.monomials.number(monomial);
        self.add_row(lead, element);
    }

    fn add_row(&mut self, lead: u32, element: usize) {
        let multiple = self.multiple_led_by(lead as usize, element);
        self.rows.push((multiple, Some(lead)));
    }

    /// Brings the rows of each group together, for when their order does not matter.
    pub fn gather_rows(&mut self) {
        self.rows.order_by_key(|(multiple, _)| multiple.end);
    }

    fn multiple_led_by(&mut self, monomial: usize, element: usize) -> Multiple {
        self.packing.divide(self.monomials.key(monomial), self.leads.get(element), &mut self.key);
        self.shifted(self.store.inputs + element)
    }

    /// The multiple of a polynomial by the shift in `key`. Numbers those of its monomials that its group has not.
    fn shifted(&mut self, polynomial: usize) -> Multiple {
        let (words, shape) = (self.packing.words(), self.store.shapes[polynomial]);
        let support = &self.store.supports[shape.support as usize];
        let tail = &support[shape.start as usize * words..];

        let mut new_group = Group { end: self.indices.len() + support.len() / words, width: 0 };
        let (number, group) = if shape.is_shared {
            self.key[words] = shape.support.into();
            let number = self.group_keys.number(&self.key);
            if number as usize == self.groups.len() {
                self.groups.push(new_group);
            }
            (number, &mut self.groups[number as usize])
        } else {
            (ALONE, &mut new_group)
        };
        self.indices.resize(self.indices.len().max(group.end), 0);

        let width = tail.len() / words;
        if width > group.width {
            let unnumbered = &mut self.indices[group.end - width..group.end - group.width];
            self.monomials.number_products(&self.key, tail, unnumbered, &mut self.union);
            group.width = width;
        }
        Multiple { polynomial: polynomial as u32, group: number, end: group.end }
    }

    /// The matrix, and the monomials of its free columns.
    pub fn finish(mut self, watch: &Watch) -> Result<(Matrix, Vec<u64>)> {
        self.find_reducers(watch)?;
        let (pivots, free) = self.sorted_monomials();
        let first_pivot = SCRATCH + self.rows.len();
        let first_free = first_pivot + pivots.len();

        // The indices that no member of a group reaches are 0, even if there is no monomial.
        let mut columns = vec![0; self.monomials.len().max(1)];
        for (&monomial, column) in pivots.iter().chain(&free).zip(first_pivot as u32..) {
            columns[monomial as usize] = column;
        }
        self.indices.iter_mut().for_each(|index| *index = columns[*index as usize]);

        let free_monomials = free.iter().flat_map(|&monomial| self.monomials.key(monomial as usize)).copied().collect();
        self.monomials = Table::new(0);
        let matrix = Matrix {
            rows: self.row_panels(),
            row_leads: self.rows.iter().map(|(_, lead)| lead.map(|lead| columns[lead as usize])).collect(),
            reducers: self.reducer_panels(&pivots, first_pivot as u32),
            free: first_free..first_free + free.len(),
            indices: self.indices,
        };
        debug_assert!(matrix.is_triangular());
        Ok((matrix, free_monomials))
    }

    /// Works through the queue of monomials, which each new reducer lengthens.
    fn find_reducers(&mut self, watch: &Watch) -> Result<()> {
        let mut monomial = 0;
        while monomial < self.monomials.len() {
            self.packing.check_guards(&self.union)?;
            watch.check()?;
            if monomial == self.reducers.len() {
                self.reducers.push(None);
            }
            if self.reducers[monomial].is_none()
                && let Some(element) = self.leads.divisor(self.packing, self.monomials.key(monomial))
            {
                self.reducers[monomial] = Some(self.multiple_led_by(monomial, element));
            }
            monomial += 1;
        }
        Ok(())
    }

    /// The monomials with and without a reducer, each descending. Their first two words nearly always decide.
    fn sorted_monomials(&self) -> (Vec<u32>, Vec<u32>) {
        let packed = |monomial: u32| self.monomials.key(monomial as usize);
        let with_rank = |monomial: u32| (!self.packing.long_rank(packed(monomial)), monomial);
        let mut ranked: Vec<(u128, u32)> = (0..self.monomials.len() as u32).map(with_rank).collect();
        ranked.sort_unstable_by_key(|&(rank, _)| rank);
        for tied in ranked.chunk_by_mut(|a, b| a.0 == b.0) {
            tied.sort_unstable_by(|a, b| self.packing.compare(packed(b.1), packed(a.1)));
        }
        let descending = ranked.iter().map(|&(_, monomial)| monomial);
        descending.partition(|&monomial| self.reducers[monomial as usize].is_some())
    }

    /// The panel of one multiple.
    fn single(&self, multiple: Multiple, pivot: u32) -> Panel {
        let shape = self.store.shapes[multiple.polynomial as usize];
        let length = self.store.supports[shape.support as usize].len() / self.packing.words();
        Panel::single(multiple.polynomial, pivot, multiple.end, length as u32 - shape.start)
    }

    /// Neighbouring rows of one group share a panel.
    fn row_panels(&self) -> Vec<Panel> {
        let (mut panels, mut previous_group) = (Vec::<Panel>::new(), ALONE);
        for (&(multiple, _), slot) in self.rows.iter().zip(SCRATCH as u32..) {
            let single = self.single(multiple, slot);
            let is_neighbour = multiple.group != ALONE && multiple.group == previous_group;
            match panels.last_mut() {
                Some(last) if is_neighbour && last.has_room() => last.join(&single),
                _ => panels.push(single),
            }
            previous_group = multiple.group;
        }
        panels
    }

    /// A panel is subtracted when its last pivot is due, so the reducers are taken from the last. One may wait for a
    /// later panel of its group, unless its tail reaches a pivot before that.
    fn reducer_panels(&self, pivots: &[u32], first_pivot: u32) -> Vec<Panel> {
        let mut panels: Vec<Panel> = Vec::new();
        let mut latest_of_group = vec![usize::MAX; self.groups.len()];
        for (place, &monomial) in pivots.iter().enumerate().rev() {
            let multiple = self.reducers[monomial as usize].expect("a pivot has a reducer");
            let single = self.single(multiple, first_pivot + place as u32);
            if let Some(latest) = latest_of_group.get_mut(multiple.group as usize) {
                if let Some(panel) = panels.get_mut(*latest).filter(|panel| self.can_wait(&single, panel)) {
                    panel.join(&single);
                    continue;
                }
                *latest = panels.len();
            }
            panels.push(single);
        }
        panels.reverse();
        panels
    }

    fn can_wait(&self, single: &Panel, panel: &Panel) -> bool {
        let further_columns = &self.indices[single.range().start..panel.range().start];
        panel.has_room() && further_columns.iter().all(|&column| column > panel.pivots[0])
    }
}
