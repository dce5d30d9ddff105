//! Modules as values: the span of some columns modulo the span of others, within a graded free module.

use std::rc::Rc;

use gbs_kernel::Watch;

use super::{Grading, Ideal, Matrix, Multidegree, tensor_degrees};
use crate::base::{Result, bail};
use crate::host::check_length;
use crate::value::Ring;

#[derive(Clone)]
pub(crate) struct Module {
    ring: Ring,
    /// The degrees of the free module that holds the generators and the relations.
    pub(super) ambient: Rc<[Multidegree]>,
    /// `None` for the whole of the free module.
    pub(super) generators: Option<Matrix>,
    /// Never zero.
    pub(super) relations: Option<Matrix>,
}

impl Module {
    pub(crate) fn free(ring: &Ring, degrees: Vec<Multidegree>) -> Module {
        Module { ring: ring.clone(), ambient: degrees.into(), generators: None, relations: None }
    }

    pub(crate) fn of_rank(ring: &Ring, rank: usize) -> Result<Module> {
        check_length(rank.saturating_mul(ring.degree_length() + 1))?;
        Ok(Module::free(ring, vec![Multidegree::zero(ring); rank]))
    }

    pub(crate) fn ring(&self) -> &Ring {
        &self.ring
    }

    pub(crate) fn ambient(&self) -> Module {
        Module { generators: None, relations: None, ..self.clone() }
    }

    /// The ambient module modulo the relations.
    pub(crate) fn whole(&self) -> Module {
        Module { generators: None, ..self.clone() }
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.generators.is_none()
    }

    pub(crate) fn has_relations(&self) -> bool {
        self.relations.is_some()
    }

    pub(crate) fn is_free(&self) -> bool {
        self.is_whole() && !self.has_relations()
    }

    pub(crate) fn free_degrees(&self) -> Result<&[Multidegree]> {
        if self.is_free() { Ok(&self.ambient) } else { bail!("this needs a free module, such as R^3") }
    }

    /// The degrees of the generators.
    pub(crate) fn degrees(&self) -> Vec<Multidegree> {
        self.generators.as_ref().map_or(&*self.ambient, |generators| &generators.grading().source).to_vec()
    }

    pub(crate) fn generators(&self) -> Result<Matrix> {
        self.generators.clone().map_or_else(|| Matrix::identity(&self.ring, &self.ambient), Ok)
    }

    pub(crate) fn relations(&self) -> Result<Matrix> {
        let none = || Ok(Matrix::zero(&self.ring, self.ambient.len(), 0)?.onto(&self.ambient));
        self.relations.clone().map_or_else(none, Ok)
    }

    /// Columns of the ambient module, as a map of degree 0. Their source is kept if that makes them homogeneous.
    fn adopt(&self, columns: Matrix) -> Matrix {
        let Grading { target, degree, .. } = columns.grading();
        if **target == *self.ambient && degree.is_zero() && columns.is_homogeneous() {
            return columns.clone().graded(columns.grading().clone());
        }
        columns.onto(&self.ambient)
    }

    /// What these columns of the ambient module generate, modulo the same relations.
    pub(crate) fn generated_by(&self, generators: Matrix) -> Module {
        Module { generators: Some(self.adopt(generators)), ..self.clone() }
    }

    /// The same generators, modulo these columns in place of the relations.
    pub(crate) fn with_relations(&self, relations: Matrix) -> Module {
        Module { relations: (!relations.kernel().is_zero()).then(|| self.adopt(relations)), ..self.clone() }
    }

    /// The quotient by more columns of the ambient module.
    pub(crate) fn modulo(&self, columns: &Matrix) -> Result<Module> {
        Ok(self.with_relations(columns.join(&self.relations()?)?))
    }

    /// Columns of the ambient module as normal forms modulo the relations.
    pub(crate) fn normal_forms(&self, columns: Matrix, watch: &Watch) -> Result<Matrix> {
        columns.into_module(&self.whole()).in_normal_form(watch)
    }

    /// The columns of the ambient module that these combinations of the generators are.
    pub(crate) fn combinations(&self, coefficients: &Matrix, watch: &Watch) -> Result<Matrix> {
        let plain = || Ok(coefficients.clone().graded(coefficients.grading().clone()));
        self.generators.as_ref().map_or_else(plain, |all| all.times(coefficients, watch))
    }

    /// The module with a change, such as that of ring, made to its generators and relations.
    pub(crate) fn map(&self, mut change: impl FnMut(&Matrix) -> Result<Matrix>) -> Result<Module> {
        let relations = change(&self.relations()?)?;
        let quotient = relations.target().ambient().with_relations(relations);
        self.generators.as_ref().map_or(Ok(quotient.clone()), |all| Ok(quotient.generated_by(change(all)?)))
    }

    pub(crate) fn promote(&self, ring: &Ring) -> Result<Module> {
        if self.ring == *ring { Ok(self.clone()) } else { self.map(|matrix| matrix.promote(ring)) }
    }

    /// The two modules over their common ring.
    pub(crate) fn beside(&self, other: &Module) -> Result<(Module, Module)> {
        let ring = Ring::common(&self.ring, &other.ring)?;
        Ok((self.promote(&ring)?, other.promote(&ring)?))
    }

    pub(crate) fn direct_sum(&self, other: &Module) -> Result<Module> {
        let (a, b) = self.beside(other)?;
        check_length(a.ambient.len() + b.ambient.len())?;
        let sum = Module::free(&a.ring, [&a.ambient[..], &b.ambient].concat());
        let sum = sum.with_relations(a.relations()?.direct_sum(&b.relations()?)?);
        if a.is_whole() && b.is_whole() {
            return Ok(sum);
        }
        Ok(sum.generated_by(a.generators()?.direct_sum(&b.generators()?)?))
    }

    pub(crate) fn tensor(&self, other: &Module, watch: &Watch) -> Result<Module> {
        let (a, b) = self.beside(other)?;
        let identity = |module: &Module| Matrix::identity(&module.ring, &module.degrees());
        match (a.is_free(), b.is_free()) {
            (true, true) => {
                check_length(a.ambient.len().saturating_mul(b.ambient.len()).saturating_mul(2))?;
                Ok(Module::free(&a.ring, tensor_degrees(&a.ambient, &b.ambient)))
            }
            (true, false) => b.map(|matrix| identity(&a)?.tensor(matrix, watch)),
            (false, true) => a.map(|matrix| matrix.tensor(&identity(&b)?, watch)),
            (false, false) => {
                let of_second = identity(&a)?.tensor(&b.presentation(watch)?, watch)?;
                let relations = of_second.join(&a.presentation(watch)?.tensor(&identity(&b)?, watch)?)?;
                Ok(relations.target().with_relations(relations))
            }
        }
    }
}

pub(crate) fn of_ideal(ideal: &Ideal) -> Module {
    let row = ideal.row();
    row.target().generated_by(row)
}

/// The matrix as a map of degree 0 between free modules of the right ranks.
pub(crate) fn between(matrix: Matrix, target: &Module, source: &Module) -> Result<Matrix> {
    let ring = Ring::common(matrix.ring(), target.ring())?;
    let degrees = |module: &Module| module.promote(&ring).map(|module| module.degrees());
    // A source over another ring gives only its rank.
    let Ok(source) = degrees(source) else { return Ok(matrix.promote(&ring)?.onto(&degrees(target)?)) };
    Ok(matrix.promote(&ring)?.graded(Grading::new(&ring, degrees(target)?, source)))
}
