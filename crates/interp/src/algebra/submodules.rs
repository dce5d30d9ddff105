//! What syzygies tell about modules. All of it comes from one question: which combinations of some columns lie in
//! the span of others.

use gbs_kernel::Watch;
use gbs_kernel::discrete::integer_kernel;
use gbs_kernel::ideal::ColumnSpan;
use gbs_kernel::poly::Staircase;

use super::{Ideal, Matrix, Module};
use crate::base::{Error, Result, bail};
use crate::value::Ring;

impl Matrix {
    /// Does some work on the span of the columns, over the matrix's ring with its relations.
    pub(crate) fn on_span<T>(&self, work: impl FnOnce(ColumnSpan) -> gbs_kernel::Result<T>) -> Result<T> {
        Ok(work(ColumnSpan { matrix: self.kernel(), relations: &self.ring().relation_ideal() })?)
    }

    /// For results that depend on how the terms of a column are ordered.
    pub(crate) fn require_usual_row_order(&self) -> Result<()> {
        if self.rows() > 1 && self.ring().presentation().is_some_and(|(_, monoid)| monoid.reorders_rows) {
            let error =
                Error::new("gbs compares the terms of a vector by monomial and then by row, and in no other way");
            return Err(error.hint("make the ring without `Position`"));
        }
        Ok(())
    }

    pub(crate) fn syzygies(&self, watch: &Watch) -> Result<Matrix> {
        let columns = match *self.ring() == Ring::integers() {
            true => integer_kernel(self.ring().kernel(), self.kernel(), watch)?,
            false => self.on_span(|span| span.syzygies(watch))?,
        };
        Ok(self.with_kernel(columns).onto(&self.grading().source))
    }

    /// Generators of the combinations of these columns that lie in the span of the `others`.
    pub(crate) fn preimage(&self, others: &Matrix, watch: &Watch) -> Result<Matrix> {
        if others.columns() == 0 {
            return self.syzygies(watch);
        }
        let relations = self.join(others)?.syzygies(watch)?;
        let own_part =
            relations.submatrix(&Vec::from_iter(0..self.columns()), &Vec::from_iter(0..relations.columns()))?;
        own_part.fewest_columns(watch)
    }

    pub(crate) fn fewest_columns(&self, watch: &Watch) -> Result<Matrix> {
        Ok(self.with_kernel(self.on_span(|span| span.minimal_generators(watch))?).onto(&self.grading().target))
    }

    /// The normal forms of the columns of `dividend`, which has the same ring and rows.
    pub(crate) fn remainders(&self, dividend: &Matrix, watch: &Watch) -> Result<Matrix> {
        let remainders = self.on_span(|span| span.remainders(dividend.kernel(), watch))?;
        Ok(self.with_kernel(remainders).graded(dividend.grading().clone()))
    }

    /// Whether the columns of `part` are combinations of these.
    fn spans(&self, part: &Matrix, watch: &Watch) -> Result<bool> {
        let is_plain = part.kernel().is_zero() || part.kernel() == self.kernel();
        Ok(self.rows() == part.rows() && (is_plain || self.remainders(part, watch)?.kernel().is_zero()))
    }

    /// For each row, the ideal of the leading monomials in it of the span of the columns.
    pub(crate) fn staircases(&self, watch: &Watch) -> Result<Vec<Staircase>> {
        if self.rows() == 1 || self.kernel().is_zero() {
            let first_row = self.entries()[..self.columns().min(self.entries().len())].to_vec();
            return Ok(vec![Ideal::new(self.ring(), first_row).staircase(watch)?; self.rows()]);
        }
        self.on_span(|span| span.staircases(watch))
    }
}

impl Module {
    /// The generators and the relations side by side.
    pub(crate) fn columns(&self) -> Result<Matrix> {
        self.generators()?.join(&self.relations()?)
    }

    /// The relations among the generators.
    pub(crate) fn presentation(&self, watch: &Watch) -> Result<Matrix> {
        if self.is_whole() { self.relations() } else { self.generators()?.preimage(&self.relations()?, watch) }
    }

    pub(crate) fn is_zero(&self, watch: &Watch) -> Result<bool> {
        let generators = self.generators()?;
        if self.has_relations() {
            self.relations()?.spans(&generators, watch)
        } else {
            Ok(generators.kernel().is_zero())
        }
    }

    /// Whether both, which are over one ring, lie in the same quotient of a free module.
    pub(crate) fn is_alongside(&self, other: &Module, watch: &Watch) -> Result<bool> {
        let (own, theirs) = (self.relations()?, other.relations()?);
        Ok(own.spans(&theirs, watch)? && theirs.spans(&own, watch)?)
    }

    /// The two over their common ring, or an error if they are not submodules of one module.
    pub(crate) fn alongside(&self, other: &Module, watch: &Watch) -> Result<(Module, Module)> {
        let (a, b) = self.beside(other)?;
        if !a.is_alongside(&b, watch)? {
            bail!("these are not submodules of the same module");
        }
        Ok((a, b))
    }

    /// For a module alongside this one.
    pub(crate) fn contains(&self, other: &Module, watch: &Watch) -> Result<bool> {
        Ok(self.is_whole() || self.columns()?.spans(&other.generators()?, watch)?)
    }

    /// For a module alongside this one.
    pub(crate) fn intersect(&self, other: &Module, watch: &Watch) -> Result<Module> {
        let shared = self.generators()?.preimage(&other.columns()?, watch)?;
        self.generated_by(self.combinations(&shared, watch)?).with_fewest_generators(watch)
    }

    /// All that the ideal, which is of the same ring, multiplies into this module.
    pub(crate) fn quotient(&self, ideal: &Ideal, watch: &Watch) -> Result<Module> {
        let mut result = self.whole();
        for f in ideal.ring().elements(ideal.generators()) {
            let coefficients = result.generators()?.scaled(&f, watch)?.preimage(&self.columns()?, watch)?;
            result = self.generated_by(result.combinations(&coefficients, watch)?).with_fewest_generators(watch)?;
        }
        Ok(result)
    }

    /// All that some power of the ideal multiplies into this module.
    pub(crate) fn saturate(&self, ideal: &Ideal, watch: &Watch) -> Result<Module> {
        let mut current = self.clone();
        loop {
            let next = current.quotient(ideal, watch)?;
            if current.contains(&next, watch)? {
                return Ok(next);
            }
            current = next;
        }
    }

    /// The ideal of all that multiplies the generators into the relations.
    pub(crate) fn annihilator(&self, watch: &Watch) -> Result<Ideal> {
        let (generators, relations) = (self.generators()?, self.relations()?);
        let mut multipliers = Matrix::scalar(&self.ring().one(), 1)?;
        for column in 0..generators.columns() {
            let multiples = generators.with_columns([column])?.times(&multipliers, watch)?;
            multipliers = multipliers.times(&multiples.preimage(&relations, watch)?, watch)?.fewest_columns(watch)?;
        }
        Ok(Ideal::new(self.ring(), multipliers.entries().to_vec()))
    }

    /// As few as possible, if the module is homogeneous.
    pub(crate) fn with_fewest_generators(&self, watch: &Watch) -> Result<Module> {
        if !self.has_relations() {
            return Ok(if self.is_whole() {
                self.clone()
            } else {
                self.generated_by(self.generators()?.fewest_columns(watch)?)
            });
        }
        let relations = self.relations()?;
        let mut kept = relations.remainders(&self.generators()?, watch)?.fewest_columns(watch)?;
        for column in (0..kept.columns()).rev() {
            let others = kept.with_columns((0..kept.columns()).filter(|&other| other != column))?;
            if others.join(&relations)?.spans(&kept.with_columns([column])?, watch)? {
                kept = others;
            }
        }
        let is_whole = self.is_whole() && kept.columns() == kept.rows();
        Ok(if is_whole { self.clone() } else { self.generated_by(kept) })
    }
}
