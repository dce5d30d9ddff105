//! Schreyer's theorem as a textbook states it, with every step kept so that it can be shown.
//!
//! Dividing the S-pair of two members of a Gröbner basis gives a relation among the members. These relations generate
//! all, and are a Gröbner basis in Schreyer's order, so the step can be repeated until nothing is left.

use super::Complex;
use super::order::SchreyerOrder;
use crate::compact::TryVec;
use crate::groebner::textbook::{coefficient_words, require_division};
use crate::module::{GradedMatrix, ModuleMap};
use crate::poly::{Matrix, Polynomial, Ring, monomial};
use crate::{Error, Result, Watch};

type Vector = Vec<Polynomial>;

/// An S-pair, its division, and the relation that this gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SchreyerPair {
    /// The numbers of the two members, ascending.
    pub pair: (usize, usize),
    /// The terms a and b that bring their leading terms to the least common multiple.
    pub multipliers: [Polynomial; 2],
    /// a times the first, less b times the second.
    pub value: Vec<Polynomial>,
    /// Its coefficient of each member so far. A remainder that is not zero has joined them, as the last.
    pub quotients: Vec<Polynomial>,
    /// Whether the remainder was not zero.
    pub adds: bool,
}

/// Some columns completed to a Gröbner basis, and the relations among the members of that.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SchreyerStep {
    /// The columns, and then the remainders that joined them.
    pub basis: GradedMatrix,
    /// In the order in which they were divided.
    pub pairs: Vec<SchreyerPair>,
    /// A column for each pair, and then one for each member that is zero.
    pub syzygies: GradedMatrix,
}

struct Completion<'a> {
    ring: &'a Ring,
    watch: &'a Watch,
    order: SchreyerOrder<'a>,
    members: Vec<Vector>,
    /// The row of the leading term of each member.
    leads: Vec<Option<usize>>,
    /// How many more words of coefficients may be computed.
    allowance: u64,
}

impl Completion<'_> {
    fn push(&mut self, member: Vector) -> Result<()> {
        self.leads.push(self.order.leading_row(&member)?);
        self.members.push(member);
        Ok(())
    }

    /// `vector` less `factor` times a member.
    fn less(&mut self, vector: &[Polynomial], factor: &Polynomial, member: usize) -> Result<Vector> {
        let entry = |(own, step)| Ok(self.ring.sub(own, &self.ring.mul(factor, step, self.watch)?));
        let difference = vector.iter().zip(&self.members[member]).map(entry).try_vec()?;
        self.allowance = self.allowance.saturating_sub(difference.iter().map(|f| 1 + coefficient_words(f)).sum());
        self.watch.check().and(self.ring.domain().checked(difference))
    }

    /// The term that takes the leading term of a member to the leading term of `f`.
    fn ratio(&self, f: &Polynomial, member: usize, row: usize) -> Result<Polynomial> {
        let lead = &self.members[member][row];
        let scale = self.ring.domain().div(&f.leading_coefficient(), &lead.leading_coefficient())?;
        Ok(self.ring.term(&monomial::quotient(f.monomial(0), lead.monomial(0)), scale))
    }

    fn divide_pair(&mut self, (first, second): (usize, usize), row: usize) -> Result<SchreyerPair> {
        let (ring, zeros) = (self.ring, |count| vec![Polynomial::ZERO; count]);
        let lcm = ring.term(&self.lcm(first, second, row), ring.one().leading_coefficient());
        let multipliers = [self.ratio(&lcm, first, row)?, self.ratio(&lcm, second, row)?];
        let left = self.less(&zeros(self.order.rank()), &ring.neg(&multipliers[0]), first)?;
        let value = self.less(&left, &multipliers[1], second)?;
        let (mut rest, mut remainder, mut quotients) = (value.clone(), zeros(value.len()), zeros(self.members.len()));
        while let Some(row) = self.order.leading_row(&rest)?.filter(|_| self.allowance > 0) {
            let divides = |&member: &usize| {
                self.leads[member] == Some(row)
                    && monomial::divides(self.members[member][row].monomial(0), rest[row].monomial(0))
            };
            if let Some(member) = (0..self.members.len()).find(divides) {
                let factor = self.ratio(&rest[row], member, row)?;
                rest = self.less(&rest, &factor, member)?;
                quotients[member] = ring.add(&quotients[member], &factor);
            } else {
                let lead = ring.from_terms(rest[row].terms().take(1));
                (remainder[row], rest[row]) = (ring.add(&remainder[row], &lead), ring.sub(&rest[row], &lead));
            }
        }
        let adds = remainder.iter().any(|entry| !entry.is_zero());
        if adds {
            self.push(remainder)?;
            quotients.push(ring.one());
        }
        Ok(SchreyerPair { pair: (first, second), multipliers, value, quotients, adds })
    }

    fn lcm(&self, first: usize, second: usize, row: usize) -> Vec<u32> {
        monomial::lcm(self.members[first][row].monomial(0), self.members[second][row].monomial(0))
    }

    /// The earlier members that have their leading terms in the same row. One is not needed if its lcm with this
    /// member is a multiple of another's.
    fn partners(&self, member: usize, row: usize, wants_all: bool) -> Vec<usize> {
        let lcms = (0..member).filter(|&other| self.leads[other] == Some(row));
        let lcms = Vec::from_iter(lcms.map(|other| (other, self.lcm(other, member, row))));
        let is_needed = |(own, lcm): &&(usize, Vec<u32>)| {
            wants_all || !lcms.iter().any(|(other, part)| monomial::divides(part, lcm) && (part != lcm || other < own))
        };
        lcms.iter().filter(is_needed).map(|(other, _)| *other).collect()
    }

    /// `None` once the allowance is spent. Afterwards the order is that of the next step.
    fn step(&mut self, columns: &GradedMatrix, wants_all: bool) -> Result<Option<SchreyerStep>> {
        (self.members, self.leads) = Default::default();
        (0..columns.columns()).try_for_each(|column| self.push(columns.plain().column(column)))?;
        let mut pairs = Vec::new();
        for second in 0.. {
            let Some(&lead) = self.leads.get(second) else { break };
            let Some(row) = lead else { continue };
            for first in self.partners(second, row, wants_all) {
                pairs.push(self.divide_pair((first, second), row)?);
                self.allowance = self.allowance.saturating_sub(self.members.len() as u64);
                if self.allowance == 0 {
                    return Ok(None);
                }
            }
        }
        let (count, graded) = (self.members.len(), columns.target().graded_ring().clone());
        let mut relations = Vec::from_iter(pairs.iter().map(|pair| pair.relation(self.ring, count)));
        let unit = |member| (0..count).map(|row| self.ring.integer(u32::from(row == member))).collect();
        relations.extend((0..count).filter(|&member| self.leads[member].is_none()).map(unit));
        let matrix = |rows: &[_], columns: &[Vector]| {
            GradedMatrix::new(&graded, Matrix::from_columns(rows.len(), columns)).onto(rows)
        };
        let added = matrix(columns.target_degrees(), &self.members[columns.columns()..]);
        let basis = columns.join(&added, self.watch)?;
        let syzygies = matrix(basis.source_degrees(), &relations);
        self.order = self.order.induced(&self.members)?;
        Ok(Some(SchreyerStep { basis, pairs, syzygies }))
    }
}

impl SchreyerPair {
    fn relation(&self, ring: &Ring, count: usize) -> Vector {
        let mut relation = Vec::from_iter(self.quotients.iter().map(|quotient| ring.neg(quotient)));
        relation.resize(count, Polynomial::ZERO);
        relation[self.pair.0] = ring.add(&relation[self.pair.0], &self.multipliers[0]);
        relation[self.pair.1] = ring.sub(&relation[self.pair.1], &self.multipliers[1]);
        relation
    }
}

impl SchreyerStep {
    /// The first steps for some columns over a polynomial ring, as far as they have any columns; `None` if that takes
    /// more than `allowance` words of coefficients. With `wants_all` there is one step, and it skips no pair.
    fn run(columns: &GradedMatrix, wants_all: bool, allowance: u64, watch: &Watch) -> Result<Option<Vec<Self>>> {
        let graded = columns.target().graded_ring().clone();
        let ring = graded.polynomials();
        require_division(ring)?;
        if !graded.relations().is_zero() {
            return Err(Error::invalid("Schreyer's theorem needs a polynomial ring, and not a quotient"));
        }
        let order = SchreyerOrder::new(ring, columns.rows());
        let mut completion = Completion { ring, watch, order, members: Vec::new(), leads: Vec::new(), allowance };
        let (mut steps, mut next) = (Vec::new(), columns.clone());
        while next.columns() > 0 && (!wants_all || steps.is_empty()) {
            let Some(step) = completion.step(&next, wants_all)? else { return Ok(None) };
            next = step.syzygies.clone();
            steps.push(step);
        }
        Ok(Some(steps))
    }

    /// The step that divides every pair; `None` if there are no columns, or if it takes more than `allowance` words of
    /// coefficients. The larger monomial leads, and then the later row.
    pub fn of(columns: &GradedMatrix, allowance: u64, watch: &Watch) -> Result<Option<Self>> {
        Ok(Self::run(columns, true, allowance, watch)?.and_then(|mut steps| steps.pop()))
    }

    /// The steps of a resolution of the cokernel, which skip the pairs that others make needless, and the complex of
    /// their bases. It is seldom minimal. `None` if it takes more than `allowance` words of coefficients.
    pub fn resolve(columns: &GradedMatrix, allowance: u64, watch: &Watch) -> Result<Option<(Vec<Self>, Complex)>> {
        let Some(steps) = Self::run(columns, false, allowance, watch)? else { return Ok(None) };
        let maps = Vec::from_iter(steps.iter().map(|step| ModuleMap::from(step.basis.clone())));
        let complex =
            if maps.is_empty() { Complex::of_module(&columns.target(), 0) } else { Complex::new(&maps, 0, watch) };
        Ok(Some((steps, complex?)))
    }

    /// The relations among the columns that were given: each member that joined them is replaced by what it was made
    /// from. The pairs that added those leave zero columns.
    pub fn syzygies_of_columns(&self, watch: &Watch) -> Result<GradedMatrix> {
        let graded = self.basis.target().graded_ring().clone();
        let (ring, plain) = (graded.polynomials(), self.syzygies.plain());
        let mut columns = Vec::from_iter((0..plain.columns()).map(|column| plain.column(column)));
        let mut count = plain.rows();
        for (index, _) in self.pairs.iter().enumerate().rev().filter(|(_, pair)| pair.adds) {
            count -= 1;
            // This relation has −1 in the row of the newcomer.
            let definition = plain.column(index);
            for column in &mut columns {
                let factor = column.pop().unwrap_or_default();
                let entry = |(own, step)| Ok(ring.add(own, &ring.mul(&factor, step, watch)?));
                *column = column.iter().zip(&definition).map(entry).try_vec()?;
            }
        }
        Ok(GradedMatrix::new(&graded, Matrix::from_columns(count, &columns))
            .onto(&self.basis.source_degrees()[..count]))
    }
}
