//! Buchberger's algorithm on the columns of a matrix, degree by degree, remembering how each element was made.
//! By Schreyer's theorem, the pairs that reduce to zero then give all syzygies.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::vectors::Vectors;
use crate::poly::{Matrix, Polynomial, Staircase, monomial};
use crate::{Result, Watch};

/// How much a run records beyond the basis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Record {
    Nothing,
    Cofactors,
    Syzygies,
}

/// Within a degree, columns come last, so that one which survives reduction is a minimal generator.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    Relation(usize),
    Pair(usize, usize),
    Column(usize),
}

/// Basis elements by number, each with the polynomial that it is multiplied by.
type Multiples = Vec<(usize, Polynomial)>;

pub(super) struct Engine<'a> {
    pub vectors: Vectors,
    record: Record,
    watch: &'a Watch,
    width: usize,
    /// The encoded inputs; each column with its place in the matrix.
    relations: Vec<Polynomial>,
    columns: Vec<(usize, Polynomial)>,
    pub columns_left: usize,
    tasks: BinaryHeap<Reverse<(i128, Task)>>,
    pub basis: Vec<Polynomial>,
    /// The number of terms in the whole basis.
    terms: usize,
    sugars: Vec<i128>,
    /// For each basis element, the combination of the columns that it is.
    cofactors: Vec<Vec<Polynomial>>,
    /// The basis elements that came from columns.
    pub generators: Vec<usize>,
    pub syzygies: Vec<Vec<Polynomial>>,
}

impl<'a> Engine<'a> {
    /// The entries are read modulo the relations.
    pub fn new(vectors: Vectors, matrix: &Matrix, relations: &[Polynomial], record: Record, watch: &'a Watch) -> Self {
        let relations = vectors.in_every_row(relations);
        let mut columns: Vec<_> = (0..matrix.columns()).map(|j| (j, vectors.encode(&matrix.column(j)))).collect();
        columns.sort_by(|a, b| vectors.ring.compare_leads(&a.1, &b.1));
        let relation_tasks = relations.iter().enumerate().map(|(i, f)| (vectors.degree(f), Task::Relation(i)));
        let column_tasks = columns.iter().enumerate().map(|(i, (_, f))| (vectors.degree(f), Task::Column(i)));
        Self {
            tasks: relation_tasks.chain(column_tasks).map(Reverse).collect(),
            width: if record == Record::Nothing { 0 } else { columns.len() },
            columns_left: columns.len(),
            vectors,
            record,
            watch,
            relations,
            columns,
            basis: Vec::new(),
            terms: 0,
            sugars: Vec::new(),
            cofactors: Vec::new(),
            generators: Vec::new(),
            syzygies: Vec::new(),
        }
    }

    /// Does all the work of the next degree; false if there was none.
    pub fn advance(&mut self) -> Result<bool> {
        let Some(&Reverse((degree, _))) = self.tasks.peek() else { return Ok(false) };
        self.watch.report(format!("degree {degree}, {} pairs left", self.tasks.len()));
        while self.tasks.peek().is_some_and(|next| next.0.0 <= degree) {
            self.watch.check()?;
            let Reverse((sugar, task)) = self.tasks.pop().expect("a task was seen");
            self.perform(task, sugar)?;
        }
        Ok(true)
    }

    pub fn finish(&mut self) -> Result<()> {
        while self.advance()? {}
        Ok(())
    }

    /// Multiples of basis elements, and the normal form that is left when they are taken from the vector.
    pub fn reduce(&self, vector: &Polynomial) -> Result<(Multiples, Polynomial)> {
        let (ring, mut rest, mut multiples) = (&self.vectors.ring, vector.clone(), Vec::new());
        // A division first copies the whole basis, so short work is done by plain subtraction.
        let (mut settled, mut work) = (0, 0);
        while settled < rest.len() && work < self.terms {
            let lead = rest.monomial(settled);
            let Some(index) = self.basis.iter().position(|f| monomial::divides(f.monomial(0), lead)) else {
                settled += 1;
                continue;
            };
            let divisor = &self.basis[index];
            let shift = monomial::quotient(lead, divisor.monomial(0));
            let scale = ring.domain().div(&rest.coefficient(settled), &divisor.leading_coefficient())?;
            rest = ring.sub(&rest, &ring.mul_term(divisor, &shift, &scale)?);
            multiples.push((index, ring.term(&shift, scale)));
            work += rest.len() + divisor.len();
        }
        if settled < rest.len() {
            let (quotients, remainder) = ring.divide(&rest, &self.basis, self.watch)?;
            multiples.extend(quotients.into_iter().enumerate().filter(|(_, quotient)| !quotient.is_zero()));
            rest = remainder;
        }
        ring.domain().checked((multiples, rest))
    }

    /// The combination of the columns that these multiples of the basis add up to.
    pub fn combine(&self, multiples: &Multiples) -> Result<Vec<Polynomial>> {
        let base = &self.vectors.base;
        let used = multiples.iter().filter(|_| self.width > 0);
        let used: Vec<_> = used.map(|(index, q)| (self.vectors.scalar(q), &self.cofactors[*index])).collect();
        let entry = |column: usize| {
            let products = used.iter().map(|(q, cofactors)| base.mul(q, &cofactors[column], self.watch));
            Ok(base.sum(products.collect::<Result<Vec<_>>>()?))
        };
        (0..self.width).map(entry).collect()
    }

    fn perform(&mut self, task: Task, sugar: i128) -> Result<()> {
        let (ring, base) = (self.vectors.ring.clone(), self.vectors.base.clone());
        let mut added = Vec::new();
        let vector = match task {
            Task::Relation(index) => self.relations[index].clone(),
            Task::Column(index) => self.columns[index].1.clone(),
            Task::Pair(first, second) if self.is_bridged(first, second) => return Ok(()),
            Task::Pair(first, second) => {
                let (f, g) = (&self.basis[first], &self.basis[second]);
                let a = ring.term(&monomial::quotient(g.monomial(0), f.monomial(0)), g.leading_coefficient());
                let b = ring.term(&monomial::quotient(f.monomial(0), g.monomial(0)), f.leading_coefficient());
                added = vec![(first, ring.neg(&a)), (second, b.clone())];
                ring.sub(&ring.mul(&b, g, self.watch)?, &ring.mul(&a, f, self.watch)?)
            }
        };
        let (taken, remainder) = self.reduce(&vector)?;
        self.columns_left -= usize::from(matches!(task, Task::Column(_)));
        if remainder.is_zero() && self.record != Record::Syzygies {
            return Ok(());
        }
        added.extend(taken.iter().map(|(index, q)| (*index, ring.neg(q))));
        let mut cofactors = self.combine(&added)?;
        if let Task::Column(index) = task {
            self.generators.extend((!remainder.is_zero()).then_some(self.basis.len()));
            if let Some(own) = cofactors.get_mut(self.columns[index].0) {
                *own = base.add(own, &base.one());
            }
        }
        if remainder.is_zero() {
            self.syzygies.extend(cofactors.iter().any(|entry| !entry.is_zero()).then_some(cofactors));
            return Ok(());
        }
        let (content, element) = ring.content_and_primitive(&remainder)?;
        let scale = ring.domain().inverse(&content)?;
        self.cofactors.push(cofactors.iter().map(|entry| base.scale(entry, &scale)).collect());
        self.insert(element, sugar)
    }

    /// Pairs the new element with those whose syzygies of leading terms generate all such.
    fn insert(&mut self, element: Polynomial, sugar: i128) -> Result<()> {
        let (lead, new) = (element.monomial(0), self.basis.len());
        let sugar = sugar.max(self.vectors.degree(&element));
        let partners = (0..new).filter(|&old| self.vectors.row(self.basis[old].monomial(0)) == self.vectors.row(lead));
        let shifts: Vec<_> = partners.map(|old| (old, monomial::quotient(self.basis[old].monomial(0), lead))).collect();
        let minimal = Staircase::new(lead.len(), shifts.iter().map(|(_, shift)| shift.clone()).collect(), self.watch)?;
        for corner in minimal.corners() {
            let (old, _) = *shifts.iter().find(|(_, shift)| shift == corner).expect("a corner is one of the shifts");
            let partner = self.basis[old].monomial(0);
            // A coprime pair reduces to zero, but its syzygy is still one of the generators.
            if self.record == Record::Syzygies || !monomial::are_coprime(partner, lead) {
                let theirs = self.sugars[old] + self.vectors.weight(&monomial::quotient(lead, partner));
                self.tasks.push(Reverse((theirs.max(sugar + self.vectors.weight(corner)), Task::Pair(old, new))));
            }
        }
        self.terms += element.len();
        self.basis.push(element);
        self.sugars.push(sugar);
        Ok(())
    }

    /// Gebauer and Möller's criterion: a later element splits the pair into two of smaller lcm.
    fn is_bridged(&self, first: usize, second: usize) -> bool {
        let ends = [self.basis[first].monomial(0), self.basis[second].monomial(0)];
        let lcm = monomial::lcm(ends[0], ends[1]);
        let mut later = self.basis[second + 1..].iter().map(|f| f.monomial(0));
        later.any(|lead| monomial::divides(lead, &lcm) && ends.iter().all(|end| monomial::lcm(end, lead) != lcm))
    }
}
