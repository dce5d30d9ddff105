//! Matrices that know the degrees of their rows and columns.

use std::sync::{Arc, OnceLock};

use super::{GradedRing, Multidegree, Subquotient};
use crate::ideal::Known;
use crate::poly::{Matrix, Polynomial};
use crate::{Error, Result, Watch};

/// The bytes that an entry takes beside its terms, as it is copied a few times on its way.
const ENTRY_BYTES: f64 = 64.0;

/// A map from a graded free module, which is usually to a free module too. Cloning is cheap.
///
/// Two are equal if they have the same entries, source and target.
#[derive(Clone, Debug)]
pub struct GradedMatrix {
    pub(super) ring: GradedRing,
    /// Normal forms modulo the ring's relations.
    entries: Arc<Matrix>,
    /// What has been worked out about their span.
    pub(super) known: Arc<Known>,
    /// Unless it is given, the target has degree 0 and the source is worked out from the entries when it is needed.
    grading: Arc<OnceLock<Grading>>,
    /// A target that is not free: the columns are coefficients of its generators.
    pub(super) target: Option<Arc<Subquotient>>,
    /// A free target and a source, if they remember how they were made.
    pub(super) made: [Option<Arc<Subquotient>>; 2],
}

/// In a homogeneous matrix, entry (i, j) has degree `source[j] − target[i] + degree`.
#[derive(Clone, Debug)]
pub(super) struct Grading {
    pub target: Vec<Multidegree>,
    pub source: Vec<Multidegree>,
    pub degree: Multidegree,
}

/// Refuses a matrix, or with one column a free module, that could not be held.
pub(super) fn afford(rows: usize, columns: usize, watch: &Watch) -> Result<()> {
    watch.check()?;
    watch.afford(rows.max(1) as f64 * columns.max(1) as f64 * ENTRY_BYTES, "the matrix")
}

impl GradedMatrix {
    /// The map to a free module generated in degree 0. The entries are taken to be normal forms in the ring.
    pub fn new(ring: &GradedRing, entries: Matrix) -> Self {
        Self {
            ring: ring.clone(),
            entries: Arc::new(entries),
            known: Arc::default(),
            grading: Arc::default(),
            target: None,
            made: [None, None],
        }
    }

    /// The same, from any polynomial for each row and column. Every loop that computes entries is this one,
    /// so that each obeys the watch.
    pub fn from_fn<E: From<Error>>(
        ring: &GradedRing,
        (rows, columns): (usize, usize),
        watch: &Watch,
        mut entry: impl FnMut(usize, usize) -> std::result::Result<Polynomial, E>,
    ) -> std::result::Result<Self, E> {
        afford(rows, columns, watch)?;
        let mut entries = Vec::with_capacity(rows * columns);
        for index in 0..rows * columns {
            entries.push(ring.reduce(entry(index / columns, index % columns)?, watch)?);
            watch.check()?;
        }
        Ok(Self::new(ring, Matrix::new(rows, columns, entries)))
    }

    /// Another matrix over the same ring.
    pub(super) fn build(
        &self,
        shape: (usize, usize),
        watch: &Watch,
        entry: impl FnMut(usize, usize) -> Result<Polynomial>,
    ) -> Result<Self> {
        Self::from_fn(&self.ring, shape, watch, entry)
    }

    /// Another matrix over the same ring, whose entries need not be normal forms.
    pub(super) fn reduced(&self, entries: &Matrix, watch: &Watch) -> Result<Self> {
        Matrix::afford(entries.rows(), entries.columns(), watch)?;
        self.ring.relations().reduce_entries(entries, watch).map(|entries| self.with(entries))
    }

    /// Another matrix over the same ring, whose entries are normal forms.
    pub(super) fn with(&self, entries: Matrix) -> Self {
        Self::new(&self.ring, entries)
    }

    /// The entries, without their degrees.
    pub fn plain(&self) -> &Matrix {
        &self.entries
    }

    /// The entries that are not zero, column by column, each after its row and its column.
    pub fn nonzero_entries(&self) -> impl Iterator<Item = ((usize, usize), &Polynomial)> {
        (0..self.columns()).flat_map(|column| self.entries.nonzero_in(column).map(move |(row, f)| ((row, column), f)))
    }

    /// The number of generators of the target.
    pub fn rows(&self) -> usize {
        self.entries.rows()
    }

    /// The rank of the source.
    pub fn columns(&self) -> usize {
        self.entries.columns()
    }

    /// The size in words, such as `2 by 3`.
    pub fn shape(&self) -> String {
        format!("{} by {}", self.rows(), self.columns())
    }

    /// The size of a square matrix, or an error that says what needs one.
    pub fn square(&self, purpose: &str) -> Result<usize> {
        if self.rows() != self.columns() {
            return Err(Error::invalid(format!("{purpose} needs a square matrix, and this one is {}", self.shape())));
        }
        Ok(self.rows())
    }

    /// Changes one entry to a normal form, in place if no clone shares the entries. Degrees are forgotten.
    pub fn set(&mut self, place: (usize, usize), entry: Polynomial) {
        Arc::make_mut(&mut self.entries)[place] = entry;
        (self.known, self.grading, self.made) = Default::default();
    }

    pub(super) fn grading(&self) -> &Grading {
        self.grading.get_or_init(|| self.grading_onto(vec![self.ring.zero_degree(); self.rows()]))
    }

    /// The degree of each row.
    pub fn target_degrees(&self) -> &[Multidegree] {
        &self.grading().target
    }

    /// The degree of each column.
    pub fn source_degrees(&self) -> &[Multidegree] {
        &self.grading().source
    }

    /// What the map adds to degrees.
    pub fn degree(&self) -> &Multidegree {
        &self.grading().degree
    }

    pub(super) fn graded(&self, grading: Grading) -> Self {
        debug_assert_eq!((grading.target.len(), grading.source.len()), (self.rows(), self.columns()));
        Self { grading: Arc::new(grading.into()), target: None, ..self.clone().remembering([None, None]) }
    }

    /// The same entries as a map of degree 0 between free modules, with a degree for each row and each column.
    pub fn between(&self, target: Vec<Multidegree>, source: Vec<Multidegree>) -> Self {
        self.graded(Grading { target, source, degree: self.ring.zero_degree() })
    }

    /// The same entries, source and target, as a map of another degree.
    pub fn with_degree(&self, degree: Multidegree) -> Self {
        self.graded(Grading { degree, ..self.grading().clone() }).with_target_of(self).with_source_of(self)
    }

    /// The same map with another degree, from a source that is twisted to make up for it.
    pub fn twisted_to(&self, degree: Multidegree) -> Self {
        let twist = self.degree() - &degree;
        let source = self.source_degrees().iter().map(|own| own + &twist).collect();
        self.graded(Grading { target: self.target_degrees().to_vec(), source, degree })
    }

    /// The same entries with the degrees of a matrix of the same shape. If that is over a ring with fewer gradings,
    /// such as a ring of coefficients, these are the last ones.
    pub fn graded_like(&self, other: &Self) -> Self {
        let Some(added) = self.ring.degree_length().checked_sub(other.ring.degree_length()) else {
            return self.clone();
        };
        let zero = self.ring.zero_degree();
        let padded = |degree: &Multidegree| Multidegree([&zero.0[..added], &degree.0].concat());
        let Grading { target, source, degree } = other.grading();
        let [target, source] = [target, source].map(|degrees| degrees.iter().map(padded).collect());
        self.graded(Grading { target, source, degree: padded(degree) })
    }

    /// The same entries as a map of degree 0 to the free module with these degrees, from a source that suits them.
    pub fn onto(&self, target: &[Multidegree]) -> Self {
        self.graded(self.grading_onto(target.to_vec()))
    }

    fn grading_onto(&self, target: Vec<Multidegree>) -> Grading {
        let top = |column| self.column_degrees(&target, column).max().unwrap_or_else(|| self.ring.zero_degree());
        Grading { source: (0..self.columns()).map(top).collect(), target, degree: self.ring.zero_degree() }
    }

    /// The degree of each nonzero entry of a column, with that of its row added.
    fn column_degrees(&self, target: &[Multidegree], column: usize) -> impl Iterator<Item = Multidegree> {
        self.entries.nonzero_in(column).filter_map(|(row, entry)| Some(&self.ring.degree(entry)? + &target[row]))
    }

    /// Whether the ring is graded, and each entry has the degree that its row and column ask for.
    pub fn is_homogeneous(&self) -> bool {
        self.ring.is_graded() && self.fits_degrees()
    }

    pub(super) fn fits_degrees(&self) -> bool {
        let Grading { target, source, degree } = self.grading();
        let is_level = |(column, own)| self.column_degrees(target, column).all(|found| found == own + degree);
        self.entries.nonzero().all(|f| self.ring.is_homogeneous(f)) && source.iter().enumerate().all(is_level)
    }

    /// The same columns as coefficients of the generators of a module.
    pub fn in_module(&self, target: &Subquotient) -> Self {
        self.onto(target.degrees()).with_ends(target, None)
    }

    /// The same entries and degree, as a map to one module from the free module on the generators of another.
    pub(super) fn placed(&self, target: &Subquotient, source: &Subquotient) -> Self {
        let degree = self.grading.get().map_or_else(|| self.ring.zero_degree(), |grading| grading.degree.clone());
        let grading = Grading { target: target.degrees().to_vec(), source: source.degrees().to_vec(), degree };
        self.graded(grading).with_ends(target, Some(source))
    }

    pub(super) fn with_ends(self, target: &Subquotient, source: Option<&Subquotient>) -> Self {
        let remembers = |module: &&Subquotient| module.is_free() && module.origin().is_some();
        let made = [Some(target), source].map(|end| end.filter(remembers).cloned().map(Arc::new));
        Self { target: (!target.is_free()).then(|| Arc::new(target.clone())), ..self.remembering(made) }
    }

    /// Takes over what the source of `other` remembers, if it is the same module.
    pub(super) fn with_source_of(mut self, other: &Self) -> Self {
        self.made[1] = other.made[1].clone().filter(|source| source.degrees() == self.source_degrees());
        self
    }

    /// Whether the entries are coordinates in a free module.
    pub fn has_free_target(&self) -> bool {
        self.target.is_none()
    }

    /// Takes over a target that is not free, for columns that are combinations of those of `other`.
    pub fn with_target_of(self, other: &Self) -> Self {
        let target = other.made[0].clone().filter(|target| target.degrees() == self.target_degrees());
        let made = [target, self.made[1].clone()];
        Self { target: other.target.clone(), ..self.remembering(made) }
    }

    /// The module that the columns lie in.
    pub fn target(&self) -> Subquotient {
        let free = || Subquotient::free(&self.ring, self.target_degrees().to_vec());
        self.target.as_deref().or(self.made[0].as_deref()).map_or_else(free, Subquotient::clone)
    }

    /// The free module with a generator for each column.
    pub fn source(&self) -> Subquotient {
        let free = || Subquotient::free(&self.ring, self.source_degrees().to_vec());
        self.made[1].as_deref().map_or_else(free, Subquotient::clone)
    }
}

impl PartialEq for GradedMatrix {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
            && (self.target_degrees(), self.source_degrees()) == (other.target_degrees(), other.source_degrees())
            && self.target == other.target
    }
}
