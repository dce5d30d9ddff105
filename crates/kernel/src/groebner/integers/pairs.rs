//! The pairs of a basis over ZZ. The criteria of Gebauer and Möller hold there for whole terms, coefficients included.

use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Rows, monomial};

/// The coefficient is positive.
#[derive(Clone, PartialEq)]
pub(super) struct Term {
    pub coefficient: Integer,
    pub monomial: Vec<u32>,
    pub row: usize,
}

/// At the same monomial, they are taken in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Source {
    /// The combination of two elements that leads with the gcd of their leading coefficients.
    Gcd(usize, usize),
    Generator(usize),
    /// The combination in which their leading terms cancel.
    Cancellation(usize, usize),
}

pub(super) struct Pair {
    pub lcm: Term,
    pub source: Source,
}

/// Pairs are taken by ascending monomial. Taken by sugar, they let the coefficients swell far more.
pub(super) struct Pairs<'a> {
    order: &'a MonomialOrder,
    leads: Vec<Term>,
    /// The next is the last.
    queue: Vec<Pair>,
}

impl Term {
    fn divides(&self, multiple: &Self) -> bool {
        self.row == multiple.row
            && monomial::divides(&self.monomial, &multiple.monomial)
            && self.coefficient.divides(&multiple.coefficient)
    }

    fn lcm(&self, other: &Self) -> Self {
        let coefficient = self.coefficient.lcm(&other.coefficient);
        Self { coefficient, monomial: monomial::lcm(&self.monomial, &other.monomial), row: self.row }
    }

    fn is_coprime_to(&self, other: &Self) -> bool {
        monomial::are_coprime(&self.monomial, &other.monomial) && self.coefficient.gcd(&other.coefficient).is_one()
    }
}

impl<'a> Pairs<'a> {
    pub fn new(order: &'a MonomialOrder, generators: &[Polynomial]) -> Self {
        let pair = |(index, f): (usize, &Polynomial)| {
            let monomial = f.leading_monomial()?.to_vec();
            let row = order.rows().map_or(0, |_| Rows::of(&monomial));
            let lcm = Term { coefficient: Integer::ONE, monomial, row };
            Some(Pair { lcm, source: Source::Generator(index) })
        };
        let queue = generators.iter().enumerate().filter_map(pair).collect();
        let mut pairs = Self { order, leads: Vec::new(), queue };
        pairs.sort();
        pairs
    }

    pub fn len(&self) -> usize {
        self.queue.len()
    }

    pub fn pop(&mut self) -> Option<Pair> {
        self.queue.pop()
    }

    /// Accounts for a new element, beside the `minimal` ones so far.
    pub fn update(&mut self, minimal: &[usize], lead: Term) {
        self.queue.retain(|pair| {
            let Source::Cancellation(first, second) = pair.source else { return true };
            !lead.divides(&pair.lcm) || [first, second].iter().any(|&end| self.leads[end].lcm(&lead) == pair.lcm)
        });
        let new = self.leads.len();
        let mut least: Vec<(usize, Term)> = Vec::new();
        for &old in minimal.iter().filter(|&&old| self.leads[old].row == lead.row) {
            let lcm = self.leads[old].lcm(&lead);
            if lcm.coefficient != lead.coefficient && lcm.coefficient != self.leads[old].coefficient {
                self.queue.push(Pair { lcm: lcm.clone(), source: Source::Gcd(old, new) });
            }
            if !least.iter().any(|(_, known)| known.divides(&lcm)) {
                least.retain(|(_, known)| !lcm.divides(known));
                least.push((old, lcm));
            }
        }
        if self.order.rows().is_none_or(|rows| rows.count() == 1) {
            least.retain(|(old, _)| !self.leads[*old].is_coprime_to(&lead));
        }
        self.queue.extend(least.into_iter().map(|(old, lcm)| Pair { lcm, source: Source::Cancellation(old, new) }));
        self.leads.push(lead);
        self.sort();
    }

    fn sort(&mut self) {
        self.queue.sort_by(|a, b| self.order.compare(&b.lcm.monomial, &a.lcm.monomial).then(b.source.cmp(&a.source)));
    }
}
