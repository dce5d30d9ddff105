//! Modules: the span of some columns modulo the span of others, within a graded free module.

use std::sync::Arc;

use super::degree::{dual_degrees, tensor_degrees};
use super::known::{Known, Origin};
use super::matrix::afford;
use super::{GradedMatrix, GradedRing, ModuleMap, Multidegree};
use crate::poly::Matrix;
use crate::{Error, Result, Watch};

/// A submodule of a quotient of a graded free module, which is called the ambient module. Cloning is cheap.
///
/// `==` compares the generators and relations as they were given; [`equals`](Self::equals) compares the modules.
#[derive(Clone, Debug)]
pub struct Subquotient {
    pub(crate) ring: GradedRing,
    ambient: Arc<[Multidegree]>,
    /// `None` for the whole of the ambient module.
    generators: Option<GradedMatrix>,
    /// Never zero.
    relations: Option<GradedMatrix>,
    origin: Option<Arc<(Origin, usize)>>,
    pub(crate) known: Arc<Known>,
}

impl Subquotient {
    /// The free module with a generator of each degree.
    pub fn free(ring: &GradedRing, degrees: Vec<Multidegree>) -> Self {
        let (generators, relations, origin, known) = Default::default();
        Self { ring: ring.clone(), ambient: degrees.into(), generators, relations, origin, known }
    }

    /// Another subquotient of the same ambient module.
    fn with_parts(&self, generators: Option<GradedMatrix>, relations: Option<GradedMatrix>) -> Self {
        let origin = self.origin.clone().filter(|origin| matches!(origin.0, Origin::Schreyer(_)));
        Self { generators, relations, origin, known: Arc::default(), ..self.clone() }
    }

    /// Another submodule of the same module. Elements that stand for maps still do.
    fn with_generators(&self, generators: Option<GradedMatrix>) -> Self {
        let origin = self.origin.clone().filter(|origin| matches!(origin.0, Origin::Hom(..) | Origin::Schreyer(_)));
        Self { origin, ..self.with_parts(generators, self.relations.clone()) }
    }

    pub(super) fn made(self, origin: Origin) -> Self {
        let (origin, depth) = origin.shortened();
        Self { origin: Some(Arc::new((origin, depth))), ..self }
    }

    /// How many modules, each made from the next, this one keeps alive.
    pub(super) fn depth_of_origin(&self) -> usize {
        self.origin.as_ref().map_or(0, |origin| origin.1)
    }

    pub(super) fn without_origin(&self) -> Self {
        Self { origin: None, ..self.clone() }
    }

    pub(super) fn origin(&self) -> Option<&Origin> {
        self.origin.as_deref().map(|(origin, _)| origin)
    }

    /// The ring that this is a module over.
    pub fn graded_ring(&self) -> &GradedRing {
        &self.ring
    }

    /// The free module on the generators.
    pub fn cover(&self) -> Self {
        if self.is_free() { self.clone() } else { Self::free(&self.ring, self.degrees().to_vec()) }
    }

    /// The free module that holds the generators and the relations.
    pub fn ambient(&self) -> Self {
        if self.is_free() { self.clone() } else { self.with_parts(None, None) }
    }

    /// The ambient module modulo the relations.
    pub fn whole(&self) -> Self {
        if self.is_whole() { self.clone() } else { self.with_generators(None) }
    }

    /// Whether the generators are those of the ambient module.
    pub fn is_whole(&self) -> bool {
        self.generators.is_none()
    }

    /// Whether anything has been divided out.
    pub fn has_relations(&self) -> bool {
        self.relations.is_some()
    }

    /// Whether this is its own ambient module.
    pub fn is_free(&self) -> bool {
        self.is_whole() && !self.has_relations()
    }

    /// Whether this is a submodule of the free module of rank 1.
    pub fn is_ideal(&self) -> bool {
        self.ambient.len() == 1 && !self.has_relations()
    }

    /// The degrees of the generators, or an error if the module is not [free](Self::is_free).
    pub fn free_degrees(&self) -> Result<&[Multidegree]> {
        if self.is_free() { Ok(&self.ambient) } else { Err(Error::invalid("this needs a free module, such as R^3")) }
    }

    /// The degrees of the generators.
    pub fn degrees(&self) -> &[Multidegree] {
        self.generators.as_ref().map_or(&self.ambient, GradedMatrix::source_degrees)
    }

    /// The generators, unless the module is [whole](Self::is_whole).
    pub fn given_generators(&self) -> Option<&GradedMatrix> {
        self.generators.as_ref()
    }

    /// The generators, as columns of the ambient module.
    pub fn generators(&self, watch: &Watch) -> Result<GradedMatrix> {
        self.generators.clone().map_or_else(|| self.identity(watch), Ok)
    }

    /// The identity of the free module on the generators.
    pub fn identity(&self, watch: &Watch) -> Result<GradedMatrix> {
        GradedMatrix::identity(&self.ring, self.degrees(), watch)
    }

    /// The map from a free module onto the generators with these numbers.
    pub fn inclusion(&self, generators: Vec<usize>, watch: &Watch) -> Result<GradedMatrix> {
        self.identity(watch)?.with_columns(generators, watch)?.in_module(self).in_normal_form(watch)
    }

    /// The columns of the ambient module that are divided out.
    pub fn relations(&self) -> GradedMatrix {
        let none = || GradedMatrix::new(&self.ring, Matrix::from_columns(self.ambient.len(), &[])).onto(&self.ambient);
        self.relations.clone().unwrap_or_else(none)
    }

    /// The generators and the relations side by side.
    pub(crate) fn columns(&self, watch: &Watch) -> Result<GradedMatrix> {
        match &self.relations {
            Some(relations) => {
                self.known.columns.get(watch, || self.generators(watch)?.join(relations, watch)).cloned()
            }
            None => self.generators(watch),
        }
    }

    /// Whether the ring, the generators and the relations all are.
    pub fn is_homogeneous(&self) -> bool {
        self.ring.is_graded() && self.generators.iter().chain(&self.relations).all(GradedMatrix::fits_degrees)
    }

    /// Columns of the ambient module, as a map of degree 0. Their source is kept if that makes them homogeneous.
    fn adopt(&self, columns: &GradedMatrix) -> GradedMatrix {
        if *columns.target_degrees() == *self.ambient && columns.degree().is_zero() && columns.fits_degrees() {
            return self.in_own_order(columns.graded_like(columns));
        }
        self.in_own_order(columns.onto(&self.ambient))
    }

    /// What these columns of the ambient module generate, modulo the same relations.
    pub fn generated_by(&self, generators: &GradedMatrix) -> Self {
        self.with_generators(Some(self.adopt(generators)))
    }

    /// The same generators, modulo these columns in place of the relations.
    pub(crate) fn with_relations(&self, relations: &GradedMatrix) -> Self {
        self.with_parts(self.generators.clone(), (!relations.plain().is_zero()).then(|| self.adopt(relations)))
    }

    /// The quotient by more columns of the ambient module.
    pub fn modulo(&self, columns: &GradedMatrix, watch: &Watch) -> Result<Self> {
        Ok(self.with_relations(&columns.join(&self.relations(), watch)?))
    }

    /// The columns of the ambient module that these combinations of the generators are.
    pub(super) fn combinations(&self, coefficients: &GradedMatrix, watch: &Watch) -> Result<GradedMatrix> {
        let as_they_are = || Ok(coefficients.graded_like(coefficients));
        self.generators.as_ref().map_or_else(as_they_are, |generators| generators.times(coefficients, watch))
    }

    /// The module with a change, such as that of ring, made to its generators and relations.
    pub fn map<E>(
        &self,
        mut change: impl FnMut(&GradedMatrix) -> std::result::Result<GradedMatrix, E>,
    ) -> std::result::Result<Self, E> {
        let relations = change(&self.relations())?;
        let quotient = relations.target().ambient().with_relations(&relations);
        self.generators.as_ref().map_or(Ok(quotient.clone()), |all| Ok(quotient.generated_by(&change(all)?)))
    }

    /// The dual of a free module.
    pub fn dual(&self) -> Result<Self> {
        Ok(Self::free(&self.ring, dual_degrees(self.free_degrees()?)))
    }

    /// The tensor product. Unless one factor is free, it is given as a cokernel.
    pub fn tensor(&self, other: &Self, watch: &Watch) -> Result<Self> {
        match (self.is_free(), other.is_free()) {
            (true, true) => {
                afford(self.ambient.len().saturating_mul(other.ambient.len()), 2, watch)?;
                Ok(Self::free(&self.ring, tensor_degrees(&self.ambient, &other.ambient)))
            }
            (true, false) => other.map(|matrix| self.identity(watch)?.tensor(matrix, watch)),
            (false, true) => self.map(|matrix| matrix.tensor(&other.identity(watch)?, watch)),
            (false, false) => {
                let of_second = self.identity(watch)?.tensor(&other.presentation(watch)?, watch)?;
                let of_first = self.presentation(watch)?.tensor(&other.identity(watch)?, watch)?;
                let (count, width) = (other.degrees().len(), of_first.columns());
                let by_generator = (0..count).flat_map(|generator| (generator..width).step_by(count));
                of_second.join(&of_first.with_columns(by_generator, watch)?, watch)?.cokernel(watch)
            }
        }
    }
}

impl PartialEq for Subquotient {
    fn eq(&self, other: &Self) -> bool {
        self.ambient == other.ambient && self.generators == other.generators && self.relations == other.relations
    }
}

impl GradedMatrix {
    /// The submodule of the target that the columns generate.
    pub fn image(&self, watch: &Watch) -> Result<Subquotient> {
        let target = self.target();
        Ok(target.generated_by(&target.combinations(self, watch)?))
    }

    /// The target modulo the image.
    pub fn cokernel(&self, watch: &Watch) -> Result<Subquotient> {
        let target = self.target();
        target.modulo(&target.combinations(self, watch)?, watch)
    }

    /// The submodule of the source that goes to zero.
    pub fn kernel(&self, watch: &Watch) -> Result<Subquotient> {
        ModuleMap::from(self.clone()).kernel(watch)
    }

    /// The [presentation](Subquotient::presentation) of the image, as a map to the source.
    pub fn relations_among_columns(&self, watch: &Watch) -> Result<Self> {
        let relations =
            if self.has_free_target() { self.syzygies(watch)? } else { self.image(watch)?.presentation(watch)? };
        let relations = relations.onto(self.source_degrees()).in_listed_order(watch)?;
        Ok(relations.placed(&self.source(), &relations.source()))
    }

    /// The columns multiplied out, as normal forms in the [whole](Subquotient::whole) module that holds the target.
    pub fn in_whole(&self, watch: &Watch) -> Result<Self> {
        let target = self.target();
        target.combinations(self, watch)?.in_module(&target.whole()).in_normal_form(watch)
    }
}
