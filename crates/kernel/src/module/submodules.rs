//! What syzygies tell about modules. All of it comes from one question: which combinations of some columns lie in
//! the span of others.

use std::collections::BTreeMap;

use super::{GradedMatrix, Subquotient};
use crate::number::Integer;
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

impl Subquotient {
    /// The relations among the generators.
    pub fn presentation(&self, watch: &Watch) -> Result<GradedMatrix> {
        let Some(generators) = self.given_generators() else { return Ok(self.relations()) };
        self.known
            .presentation
            .get(watch, || generators.preimage(&self.relations(), watch)?.in_listed_order(watch))
            .cloned()
    }

    /// Whether every generator lies in the span of the relations.
    pub fn is_zero(&self, watch: &Watch) -> Result<bool> {
        let generators = self.generators(watch)?;
        if self.has_relations() { self.relations().spans(&generators, watch) } else { Ok(generators.plain().is_zero()) }
    }

    /// Whether both lie in the same quotient of a free module, whatever its degrees.
    pub(super) fn is_alongside(&self, other: &Self, watch: &Watch) -> Result<bool> {
        let (own, theirs) = (self.relations(), other.relations());
        Ok(own.spans(&theirs, watch)? && theirs.spans(&own, watch)?)
    }

    pub(super) fn require_alongside(&self, other: &Self, watch: &Watch) -> Result<()> {
        let refusal = || Error::invalid("these are not submodules of the same module");
        self.is_alongside(other, watch)?.then_some(()).ok_or_else(refusal)
    }

    /// For a module alongside this one.
    fn holds(&self, other: &Self, watch: &Watch) -> Result<bool> {
        Ok(self.is_whole() || self.columns(watch)?.spans(&other.generators(watch)?, watch)?)
    }

    /// Whether `other` is a submodule of this one. The degrees of the ambient modules are not compared.
    pub fn contains(&self, other: &Self, watch: &Watch) -> Result<bool> {
        Ok(self.is_alongside(other, watch)? && self.holds(other, watch)?)
    }

    /// Whether each [contains](Self::contains) the other.
    pub fn equals(&self, other: &Self, watch: &Watch) -> Result<bool> {
        Ok(self.contains(other, watch)? && other.holds(self, watch)?)
    }

    /// The sum with another submodule of the same module.
    pub fn sum(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.require_alongside(other, watch)?;
        Ok(match self.given_generators().zip(other.given_generators()) {
            Some((own, theirs)) => self.generated_by(&own.join(theirs, watch)?),
            None => self.whole(),
        })
    }

    /// The intersection with another submodule of the same module.
    pub fn intersect(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.require_alongside(other, watch)?;
        let shared = self.generators(watch)?.preimage(&other.columns(watch)?, watch)?;
        self.generated_by(&self.combinations(&shared, watch)?).with_fewest_generators(watch)
    }

    /// All that the ideal with these generators multiplies into this module.
    pub fn quotient(&self, ideal: &[Polynomial], watch: &Watch) -> Result<Self> {
        let mut result = self.whole();
        for f in ideal {
            let coefficients = result.generators(watch)?.scaled(f, watch)?.preimage(&self.columns(watch)?, watch)?;
            result = self.generated_by(&result.combinations(&coefficients, watch)?).with_fewest_generators(watch)?;
        }
        Ok(result)
    }

    /// All that some power of the ideal with these generators multiplies into this module.
    pub fn saturate(&self, ideal: &[Polynomial], watch: &Watch) -> Result<Self> {
        let mut current = self.clone();
        loop {
            let next = current.quotient(ideal, watch)?;
            if current.holds(&next, watch)? {
                return Ok(next);
            }
            current = next;
        }
    }

    /// Generators of the ideal of all that multiplies the module to zero.
    pub fn annihilator(&self, watch: &Watch) -> Result<Vec<Polynomial>> {
        let (generators, relations) = (self.generators(watch)?, self.relations());
        let mut multipliers = GradedMatrix::identity(&self.ring, &[self.ring.zero_degree()], watch)?;
        for column in 0..generators.columns() {
            let multiples = generators.with_columns([column], watch)?.times(&multipliers, watch)?;
            multipliers = multipliers.times(&multiples.preimage(&relations, watch)?, watch)?.fewest_columns(watch)?;
        }
        Ok(multipliers.plain().entries().to_vec())
    }

    /// Generators of the ideal of all that multiplies another submodule of the same module into this one.
    pub fn conductor(&self, other: &Self, watch: &Watch) -> Result<Vec<Polynomial>> {
        self.require_alongside(other, watch)?;
        other.with_relations(&self.columns(watch)?).annihilator(watch)
    }

    /// The same module with [fewer generators](Self::with_fewest_generators), and fewer relations too.
    pub fn trimmed(&self, watch: &Watch) -> Result<Self> {
        let relations = if self.has_relations() {
            self.relations().fewest_columns(watch)?.in_listed_order(watch)?
        } else {
            self.relations()
        };
        self.with_relations(&relations).with_fewest_generators(watch)
    }

    /// The same module with fewer generators; over a field, as few as possible if it is homogeneous.
    pub fn with_fewest_generators(&self, watch: &Watch) -> Result<Self> {
        if !self.has_relations() {
            let fewer = |all: &GradedMatrix| self.on_generators(&all.fewest_columns(watch)?, watch);
            return self.given_generators().map_or(Ok(self.clone()), fewer);
        }
        let candidates = self.relations().remainders(&self.generators(watch)?, watch)?;
        let kept = match self.ring.heft() {
            Some(heft) if self.is_homogeneous() && self.ring.polynomials().domain().is_field() => {
                self.needed_by_degree(&candidates, heft, watch)?
            }
            _ => self.needed_one_by_one(candidates.fewest_columns(watch)?, watch)?,
        };
        let is_whole = self.is_whole() && kept.columns() == kept.rows();
        if is_whole { Ok(self.clone()) } else { self.on_generators(&kept, watch) }
    }

    /// What some columns generate, which is given as the whole module if they are its own generators.
    fn on_generators(&self, columns: &GradedMatrix, watch: &Watch) -> Result<Self> {
        let ring = self.ring.polynomials();
        let is_a_generator = |column: usize| columns.plain().nonzero_in(column).map(|(_, f)| f).eq([&ring.one()]);
        let is_whole = columns.columns() == columns.rows() && (0..columns.columns()).all(is_a_generator);
        Ok(if is_whole { self.whole() } else { self.generated_by(&columns.in_listed_order(watch)?) })
    }

    /// In each degree, a basis of the candidates modulo the relations and what has been kept of lower degrees.
    fn needed_by_degree(&self, candidates: &GradedMatrix, heft: &[i64], watch: &Watch) -> Result<GradedMatrix> {
        let mut by_weight: BTreeMap<Integer, Vec<usize>> = BTreeMap::new();
        for column in (0..candidates.columns()).filter(|&column| candidates.leading_row(column).is_some()) {
            by_weight.entry(candidates.source_degrees()[column].weight(heft)).or_default().push(column);
        }
        let (mut kept, mut below) = (candidates.with_columns([], watch)?, self.relations());
        for columns in by_weight.into_values() {
            let rest = below.remainders(&candidates.with_columns(columns, watch)?, watch)?;
            if !rest.plain().is_zero() {
                let new = rest.fewest_columns(watch)?;
                (kept, below) = (kept.join(&new, watch)?, below.join(&new, watch)?);
            }
        }
        Ok(kept)
    }

    fn needed_one_by_one(&self, mut kept: GradedMatrix, watch: &Watch) -> Result<GradedMatrix> {
        for column in (0..kept.columns()).rev() {
            let others = kept.with_columns((0..kept.columns()).filter(|&other| other != column), watch)?;
            if others.join(&self.relations(), watch)?.spans(&kept.with_columns([column], watch)?, watch)? {
                kept = others;
            }
        }
        Ok(kept)
    }

    /// The Gröbner basis of the generators and the relations together.
    pub fn basis(&self, watch: &Watch) -> Result<GradedMatrix> {
        self.columns(watch)?.basis(watch)
    }

    /// The Krull dimension, over a field; `None` for the zero module.
    pub fn dimension(&self, watch: &Watch) -> Result<Option<usize>> {
        self.ring.polynomials().require_field()?;
        let rows = self.presentation(watch)?.staircases(watch)?;
        rows.iter().try_fold(None, |most, leads| Ok(leads.dimension(watch)?.max(most)))
    }
}
