//! Maps between any two modules.

use super::matrix::afford;
use super::{GradedMatrix, Multidegree, Subquotient};
use crate::number::Integer;
use crate::poly::{Matrix, Polynomial};
use crate::{Error, Result, Watch};

/// A map that sends each generator of its source to a combination of those of its target. Cloning is cheap.
///
/// It need not be [well defined](Self::is_well_defined). `==` compares the modules as they were given.
#[derive(Clone, Debug, PartialEq)]
pub struct ModuleMap {
    source: Subquotient,
    /// Its columns are normal forms in the target.
    matrix: GradedMatrix,
}

/// The columns are taken to be normal forms in the target.
impl From<GradedMatrix> for ModuleMap {
    fn from(matrix: GradedMatrix) -> Self {
        Self { source: matrix.source(), matrix }
    }
}

impl ModuleMap {
    /// The map with the entries and the degree of a matrix, which has a row for each generator of the target and a
    /// column for each one of the source.
    pub fn new(target: &Subquotient, source: &Subquotient, entries: &GradedMatrix, watch: &Watch) -> Result<Self> {
        let (rows, columns) = (target.degrees().len(), source.degrees().len());
        if (entries.rows(), entries.columns()) != (rows, columns) {
            let needed = format!("these modules need a {rows} by {columns} matrix");
            return Err(Error::invalid(format!("{needed}, and this one is {}", entries.shape())));
        }
        let matrix = entries.placed(target, source);
        let matrix = if matrix.plain().is_zero() { matrix } else { matrix.in_normal_form(watch)? };
        Ok(Self::unchecked(target, source, &matrix))
    }

    /// For entries that are normal forms in the target.
    pub(super) fn unchecked(target: &Subquotient, source: &Subquotient, entries: &GradedMatrix) -> Self {
        Self { source: source.clone(), matrix: entries.placed(target, source) }
    }

    /// The map that sends everything to 0.
    pub fn zero(target: &Subquotient, source: &Subquotient, watch: &Watch) -> Result<Self> {
        let (rows, columns) = (target.degrees().len(), source.degrees().len());
        afford(rows, columns, watch)?;
        let zeros = Matrix::from_sparse(rows, vec![Vec::new(); columns]);
        Ok(Self::unchecked(target, source, &GradedMatrix::new(&target.ring, zeros)))
    }

    /// The map that sends everything to itself. Its zeros take no room, so it may be too large to list its entries.
    pub fn identity(module: &Subquotient, watch: &Watch) -> Result<Self> {
        let one = module.ring.reduce(module.ring.polynomials().one(), watch)?;
        Self::new(module, module, &GradedMatrix::new(&module.ring, Matrix::scalar(module.degrees().len(), &one)), watch)
    }

    /// The module that the map leaves.
    pub fn source(&self) -> &Subquotient {
        &self.source
    }

    /// The module that the map goes to.
    pub fn target(&self) -> Subquotient {
        self.matrix.target()
    }

    /// The images of the generators: the map to the same target from a free module.
    pub fn matrix(&self) -> &GradedMatrix {
        &self.matrix
    }

    /// The map between the free modules on the generators.
    pub fn cover(&self) -> GradedMatrix {
        self.matrix.graded_like(&self.matrix)
    }

    /// What the map adds to degrees.
    pub fn degree(&self) -> &Multidegree {
        self.matrix.degree()
    }

    /// The same entries as a map of another degree.
    pub fn with_degree(&self, degree: Multidegree) -> Self {
        self.with_matrix(self.matrix.with_degree(degree))
    }

    fn with_matrix(&self, matrix: GradedMatrix) -> Self {
        Self::unchecked(&matrix.target(), &self.source, &matrix)
    }

    /// Whether everything goes to 0.
    pub fn is_zero(&self) -> bool {
        self.matrix.plain().is_zero()
    }

    /// Whether the two modules and the matrix all are.
    pub fn is_homogeneous(&self) -> bool {
        self.source.is_homogeneous() && self.target().is_homogeneous() && self.matrix.is_homogeneous()
    }

    /// Whether the relations among the generators of the source hold among their images.
    pub fn is_well_defined(&self, watch: &Watch) -> Result<bool> {
        Ok(self.is_zero() || self.matrix.times(&self.source.presentation(watch)?, watch)?.plain().is_zero())
    }

    /// The composite, which applies `first` first.
    pub fn after(&self, first: &Self, watch: &Watch) -> Result<Self> {
        if !self.source.has_generators_of(&first.target(), watch)? {
            return Err(Error::invalid(
                "these maps cannot be composed: the target of the second is not the source of the first",
            ));
        }
        let product = self.matrix.times(&first.matrix, watch)?;
        Ok(if first.source.is_free() { product.into() } else { first.with_matrix(product) })
    }

    /// Whether the two have one source and one target, degrees aside.
    pub fn is_parallel(&self, other: &Self, watch: &Watch) -> Result<bool> {
        Ok(self.source.has_generators_of(&other.source, watch)?
            && self.target().has_generators_of(&other.target(), watch)?)
    }

    /// The sum with a [parallel](Self::is_parallel) map.
    pub fn plus(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let sum = self.matrix.plus(&other.matrix, watch)?;
        if !self.is_parallel(other, watch)? {
            return Err(Error::invalid("maps can be added or subtracted only if they have one source and one target"));
        }
        Ok(self.with_matrix(sum))
    }

    /// The difference from a [parallel](Self::is_parallel) map.
    pub fn minus(&self, other: &Self, watch: &Watch) -> Result<Self> {
        self.plus(&other.negated(watch)?, watch)
    }

    /// The map with the other sign.
    pub fn negated(&self, watch: &Watch) -> Result<Self> {
        Ok(self.with_matrix(self.matrix.negated(watch)?))
    }

    /// The multiple by `c`, whose degree adds to that of the map.
    pub fn scaled(&self, c: &Polynomial, watch: &Watch) -> Result<Self> {
        Ok(self.with_matrix(self.matrix.scaled(c, watch)?))
    }

    /// The power by the absolute value of the exponent, of a map from a module to itself.
    pub fn power(&self, exponent: &Integer, watch: &Watch) -> Result<Self> {
        if exponent.abs().is_one() {
            return Ok(self.clone());
        }
        if !self.source.has_generators_of(&self.target(), watch)? {
            return Err(Error::invalid("a power needs a map from a module to itself"));
        }
        let (mut power, words) = (Self::identity(&self.source, watch)?, exponent.to_words());
        for bit in (0..exponent.bits() as usize).rev() {
            power = power.after(&power, watch)?;
            if words[bit / 64] >> (bit % 64) & 1 == 1 {
                power = power.after(self, watch)?;
            }
        }
        Ok(power)
    }

    /// The map between the tensor products.
    pub fn tensor(&self, other: &Self, watch: &Watch) -> Result<Self> {
        let (target, source) =
            (self.target().tensor(&other.target(), watch)?, self.source.tensor(&other.source, watch)?);
        Self::new(&target, &source, &self.cover().tensor(&other.cover(), watch)?, watch)
    }

    /// The submodule of the source that goes to zero.
    pub fn kernel(&self, watch: &Watch) -> Result<Subquotient> {
        if self.is_zero() {
            return Ok(self.source.clone());
        }
        let coefficients = self.image(watch)?.presentation(watch)?;
        Ok(self.source.generated_by(&self.source.combinations(&coefficients, watch)?))
    }

    /// The submodule of the target that the source goes onto.
    pub fn image(&self, watch: &Watch) -> Result<Subquotient> {
        self.matrix.image(watch)
    }

    /// The target modulo the image.
    pub fn cokernel(&self, watch: &Watch) -> Result<Subquotient> {
        self.matrix.cokernel(watch)
    }

    /// All of the source that goes into a submodule of the target.
    pub fn preimage(&self, part: &Subquotient, watch: &Watch) -> Result<Subquotient> {
        self.target().require_alongside(part, watch)?;
        let quotient = self.target().modulo(&part.generators(watch)?, watch)?;
        Self::new(&quotient, &self.source, &self.cover(), watch)?.kernel(watch)
    }

    /// The source modulo the kernel.
    pub fn coimage(&self, watch: &Watch) -> Result<Subquotient> {
        self.source.modulo(&self.kernel(watch)?.generators(watch)?, watch)
    }

    /// Whether the kernel is zero.
    pub fn is_injective(&self, watch: &Watch) -> Result<bool> {
        self.kernel(watch)?.is_zero(watch)
    }

    /// Whether the cokernel is zero.
    pub fn is_surjective(&self, watch: &Watch) -> Result<bool> {
        self.cokernel(watch)?.is_zero(watch)
    }

    /// The kernel of this map modulo the image of one that comes before it. Their composite is zero.
    pub fn homology(&self, before: &Self, watch: &Watch) -> Result<Subquotient> {
        let boundaries = before.target().combinations(&before.matrix, watch)?;
        self.kernel(watch)?.modulo(&boundaries, watch)
    }
}
