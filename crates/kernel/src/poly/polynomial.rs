//! The storage of a polynomial.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::monomial;
use crate::field::Scalar;

/// Nonzero terms in the descending order of some [`Ring`](super::Ring). Cloning is cheap; the default is zero.
#[derive(Clone, Default)]
pub struct Polynomial(Option<Arc<Storage>>);

struct Storage {
    variables: usize,
    monomials: Monomials,
    coefficients: Coefficients,
}

#[derive(Clone)]
enum Monomials {
    Own(Vec<u32>),
    /// Positions in a table that the elements of a large basis share.
    Shared(Arc<Vec<u32>>, Arc<[u32]>),
}

pub(super) enum Coefficients {
    Scalars(Vec<Scalar>),
    Residues(Vec<u32>),
    /// Those of a very long product, which as scalars would each take two allocations beyond one word.
    DoubleWords(Vec<i128>),
}

/// A polynomial under construction, whose nonzero terms arrive in descending order.
pub(crate) struct Terms {
    pub variables: usize,
    pub exponents: Vec<u32>,
    pub coefficients: Vec<Scalar>,
}

impl Terms {
    pub fn with_capacity(variables: usize, terms: usize) -> Self {
        Self { variables, exponents: Vec::with_capacity(variables * terms), coefficients: Vec::with_capacity(terms) }
    }

    /// Appends a term, unless its coefficient is zero.
    #[inline]
    pub fn push(&mut self, monomial: &[u32], coefficient: Scalar) {
        if !coefficient.is_zero() {
            self.exponents.extend_from_slice(monomial);
            self.coefficients.push(coefficient);
        }
    }

    pub fn monomial(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.variables..][..self.variables]
    }

    pub fn finish(self) -> Polynomial {
        let Self { variables, exponents, coefficients } = self;
        Polynomial((!coefficients.is_empty()).then(|| {
            let (monomials, coefficients) = (Monomials::Own(exponents), Coefficients::Scalars(coefficients));
            Arc::new(Storage { variables, monomials, coefficients })
        }))
    }
}

impl Polynomial {
    pub const ZERO: Self = Self(None);

    /// The terms descend, and none is zero.
    pub(super) fn from_parts(variables: usize, exponents: Vec<u32>, coefficients: Coefficients) -> Self {
        let whole = Self(Some(Arc::new(Storage { variables, monomials: Monomials::Own(exponents), coefficients })));
        if whole.len() == 0 { Self::ZERO } else { whole }
    }

    /// Nonzero residues on monomials given by their positions in a table that many polynomials share.
    pub(crate) fn from_table(variables: usize, table: &Arc<Vec<u32>>, positions: Vec<u32>, residues: Vec<u32>) -> Self {
        Self((!residues.is_empty()).then(|| {
            let monomials = Monomials::Shared(table.clone(), positions.into());
            Arc::new(Storage { variables, monomials, coefficients: Coefficients::Residues(residues) })
        }))
    }

    /// The same for any nonzero coefficients.
    pub(crate) fn with_table(variables: usize, table: &Arc<Vec<u32>>, terms: (Vec<u32>, Vec<Scalar>)) -> Self {
        Self((!terms.0.is_empty()).then(|| {
            let monomials = Monomials::Shared(table.clone(), terms.0.into());
            Arc::new(Storage { variables, monomials, coefficients: Coefficients::Scalars(terms.1) })
        }))
    }

    /// The same monomials with these coefficients, of which any may be zero.
    pub(crate) fn with_coefficients(&self, coefficients: Vec<Scalar>) -> Self {
        if self.is_zero() || coefficients.iter().any(Scalar::is_zero) {
            let mut coefficients = coefficients.into_iter();
            return self.map_coefficients(|_, _| coefficients.next().unwrap_or_default());
        }
        let Storage { variables, monomials, .. } = self.storage();
        let coefficients = Coefficients::Scalars(coefficients);
        Self(Some(Arc::new(Storage { variables: *variables, monomials: monomials.clone(), coefficients })))
    }

    /// The position of each monomial in the table that this polynomial shares with others.
    pub(crate) fn positions(&self) -> Option<&[u32]> {
        match &self.0.as_ref()?.monomials {
            Monomials::Shared(_, positions) => Some(positions),
            Monomials::Own(_) => None,
        }
    }

    /// The table of monomials that this polynomial shares with others.
    pub(crate) fn table(&self) -> Option<&Arc<Vec<u32>>> {
        match &self.0.as_ref()?.monomials {
            Monomials::Shared(table, _) => Some(table),
            Monomials::Own(_) => None,
        }
    }

    /// Some terms, at least one, with the monomials that another table has in the positions of theirs.
    pub(crate) fn terms_in_table(&self, terms: &[u32], variables: usize, table: &Arc<Vec<u32>>) -> Self {
        fn chosen<T: Clone, All: FromIterator<T>>(all: &[T], terms: &[u32]) -> All {
            terms.iter().map(|&term| all[term as usize].clone()).collect()
        }
        let monomials = Monomials::Shared(table.clone(), chosen(self.positions().expect("it has a table"), terms));
        let coefficients = match &self.storage().coefficients {
            Coefficients::Scalars(scalars) => Coefficients::Scalars(chosen(scalars, terms)),
            Coefficients::Residues(residues) => Coefficients::Residues(chosen(residues, terms)),
            Coefficients::DoubleWords(integers) => Coefficients::DoubleWords(chosen(integers, terms)),
        };
        Self(Some(Arc::new(Storage { variables, monomials, coefficients })))
    }

    /// The number of terms.
    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "an empty polynomial is called zero")]
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |storage| match &storage.coefficients {
            Coefficients::Scalars(scalars) => scalars.len(),
            Coefficients::Residues(residues) => residues.len(),
            Coefficients::DoubleWords(integers) => integers.len(),
        })
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    fn storage(&self) -> &Storage {
        self.0.as_ref().expect("zero has no terms")
    }

    /// The exponents of a term; term 0 leads.
    #[inline]
    pub fn monomial(&self, index: usize) -> &[u32] {
        let storage = self.storage();
        let (exponents, position): (&[u32], usize) = match &storage.monomials {
            Monomials::Own(exponents) => (exponents, index),
            Monomials::Shared(table, positions) => (table, positions[index] as usize),
        };
        &exponents[position * storage.variables..][..storage.variables]
    }

    #[inline]
    pub fn coefficient(&self, index: usize) -> Scalar {
        match &self.storage().coefficients {
            Coefficients::Scalars(scalars) => scalars[index].clone(),
            Coefficients::Residues(residues) => Scalar::from_residue(residues[index]),
            Coefficients::DoubleWords(integers) => from_double_word(integers[index]),
        }
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&[u32], Scalar)> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| (self.monomial(index), self.coefficient(index)))
    }

    pub fn monomials(&self) -> impl DoubleEndedIterator<Item = &[u32]> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| self.monomial(index))
    }

    pub fn coefficients(&self) -> impl DoubleEndedIterator<Item = Scalar> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| self.coefficient(index))
    }

    pub fn leading_monomial(&self) -> Option<&[u32]> {
        self.monomials().next()
    }

    /// Zero for the zero polynomial.
    pub fn leading_coefficient(&self) -> Scalar {
        self.coefficients().next().unwrap_or_default()
    }

    /// The value of a constant polynomial, zero included.
    pub fn as_constant(&self) -> Option<Scalar> {
        self.is_constant().then(|| self.leading_coefficient())
    }

    pub fn is_constant(&self) -> bool {
        self.len() <= 1 && self.monomials().flatten().all(|&exponent| exponent == 0)
    }

    pub fn is_one(&self) -> bool {
        self.is_constant() && self.leading_coefficient().is_one()
    }

    /// With every variable of degree 1; 0 for the zero polynomial.
    pub fn total_degree(&self) -> u64 {
        self.monomials().map(monomial::degree).max().unwrap_or(0)
    }

    /// 0 for the zero polynomial.
    pub fn degree_in(&self, variable: usize) -> u32 {
        self.monomials().map(|monomial| monomial[variable]).max().unwrap_or(0)
    }

    /// The length in bits of the longest numerator or denominator of a rational coefficient.
    pub(crate) fn height(&self) -> u64 {
        let bits = |scalar: &Scalar| match scalar {
            Scalar::Integer(integer) => integer.bits(),
            Scalar::Fraction(fraction) => fraction.bits(),
            Scalar::Other(_) => 0,
        };
        match self.0.as_ref().map(|storage| &storage.coefficients) {
            Some(Coefficients::Scalars(scalars)) => scalars.iter().map(bits).max(),
            Some(Coefficients::DoubleWords(all)) => all.iter().map(|c| u64::from(c.unsigned_abs().ilog2()) + 1).max(),
            _ => self.coefficients().map(|residue| bits(&residue)).max(),
        }
        .unwrap_or(0)
    }

    /// The terms whose monomials pass the test.
    pub fn filter(&self, mut keep: impl FnMut(&[u32]) -> bool) -> Self {
        self.map_coefficients(|monomial, coefficient| if keep(monomial) { coefficient } else { Scalar::ZERO })
    }

    /// The same monomials with other coefficients, perhaps of another domain. Zeros are dropped.
    pub fn map_coefficients(&self, mut map: impl FnMut(&[u32], Scalar) -> Scalar) -> Self {
        let mut terms = Terms::with_capacity(self.leading_monomial().map_or(0, <[u32]>::len), self.len());
        self.terms().for_each(|(monomial, coefficient)| terms.push(monomial, map(monomial, coefficient)));
        terms.finish()
    }
}

#[inline(never)]
fn from_double_word(integer: i128) -> Scalar {
    Scalar::Integer(integer.into())
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.terms().eq(other.terms())
    }
}

impl Eq for Polynomial {}

impl Hash for Polynomial {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.terms().for_each(|term| term.hash(state));
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms: Vec<String> = self
            .terms()
            .map(|(monomial, coefficient)| match coefficient.to_rational() {
                Some(rational) => format!("{rational}{monomial:?}"),
                None => format!("{coefficient:?}{monomial:?}"),
            })
            .collect();
        write!(formatter, "({})", terms.join(" + "))
    }
}
