//! A coefficient, without the domain that gives it meaning.

use std::any::Any;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::number::{Integer, Rational};

/// Each element of a domain has one representation, so `==` is equality, and 0 and 1 look alike everywhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    /// An integer, or in characteristic p a residue in `0..p`.
    Integer(Integer),
    /// A rational number that is not an integer.
    Fraction(Arc<Rational>),
    /// An element of an extension field that lies outside the prime field.
    Other(Opaque),
}

impl Scalar {
    pub const ZERO: Self = Self::Integer(Integer::ZERO);
    pub const ONE: Self = Self::Integer(Integer::ONE);

    pub fn other<T: Any + Debug + Eq + Hash + Send + Sync>(element: T) -> Self {
        Self::Other(Opaque(Arc::new(Box::new(element))))
    }

    pub fn downcast<T: Any>(&self) -> Option<&T> {
        let Self::Other(Opaque(element)) = self else { return None };
        (&***element as &dyn Any).downcast_ref()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_zero)
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_one)
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        if let Self::Integer(integer) = self { Some(integer) } else { None }
    }

    pub fn to_rational(&self) -> Option<Rational> {
        match self {
            Self::Integer(integer) => Some(integer.clone().into()),
            Self::Fraction(fraction) => Some(Rational::clone(fraction)),
            Self::Other(_) => None,
        }
    }

    /// The value of an element of a [`PrimeField`](super::PrimeField).
    #[inline]
    pub fn residue(&self) -> u32 {
        self.as_integer().and_then(Integer::to_i64).expect("an element of a small prime field") as u32
    }

    #[inline]
    pub fn from_residue(residue: u32) -> Self {
        Self::Integer(residue.into())
    }
}

impl Default for Scalar {
    fn default() -> Self {
        Self::ZERO
    }
}

/// The element of ZZ or QQ. For other domains use [`Domain::integer`](super::Domain::integer).
impl From<Integer> for Scalar {
    #[inline]
    fn from(integer: Integer) -> Self {
        Self::Integer(integer)
    }
}

/// The element of QQ. For other domains use [`Domain::rational`](super::Domain::rational).
impl From<Rational> for Scalar {
    fn from(rational: Rational) -> Self {
        if rational.is_integer() { rational.numerator().clone().into() } else { Self::Fraction(Arc::new(rational)) }
    }
}

/// A value that only its extension field can read. The box keeps a [`Scalar`] two words long.
#[derive(Clone, Debug)]
pub struct Opaque(Arc<Box<dyn Element>>);

trait Element: Any + Debug + Send + Sync {
    fn equals(&self, other: &dyn Any) -> bool;
    fn feed(&self, state: &mut dyn Hasher);
}

impl<T: Any + Debug + Eq + Hash + Send + Sync> Element for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn feed(&self, mut state: &mut dyn Hasher) {
        self.hash(&mut state);
    }
}

impl PartialEq for Opaque {
    fn eq(&self, other: &Self) -> bool {
        (**self.0).equals(&**other.0 as &dyn Any)
    }
}

impl Eq for Opaque {}

impl Hash for Opaque {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self.0).feed(state);
    }
}
