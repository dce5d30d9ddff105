//! Rings that are made from one another, such as `frac(QQ[a,b]/I)[x,y]`, and the ways between them.
//!
//! Each ring of a tower is a [`Level`], and computes in one flat polynomial ring. That has the newest variables first,
//! and its scalars are the elements of the highest field below. An element is a normal form in the flat ring.
//!
//! The caller chooses the pointer `R` by which a level holds its base, and so can keep names beside each level.
//!
//! ```
//! use std::{ops::Deref, rc::Rc};
//! use gbs_kernel::{Watch, poly::MonomialOrder, tower::Level};
//!
//! #[derive(Clone)]
//! struct Shared(Rc<Level<Shared>>);
//!
//! impl Deref for Shared {
//!     type Target = Level<Shared>;
//!
//!     fn deref(&self) -> &Level<Shared> {
//!         &self.0
//!     }
//! }
//!
//! // x goes up from QQ[x] to its field of fractions, and comes back.
//! let rationals = Shared(Level::rationals().into());
//! let ring = Level::polynomials(&rationals, &MonomialOrder::lex(1), &[vec![1]], Some(vec![1]), true).unwrap();
//! let (x, ring) = (ring.flat().variable(0), Shared(ring.into()));
//! let field = Level::fractions(&ring, &Watch::default())?.unwrap();
//! assert_eq!(field.lifted(&field.promoted(&ring, &x)?, &ring), Some(x));
//! # Ok::<(), gbs_kernel::Error>(())
//! ```

mod construct;
mod elements;
mod layers;
mod maps;
mod random;

use std::ops::Deref;
use std::sync::OnceLock;

pub use random::Dice;

use crate::Watch;
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::module::{GradedRing, find_heft};
use crate::number::Integer;
use crate::poly::{Polynomial, Ring};

/// One ring of a tower.
pub struct Level<R> {
    construction: Construction<R>,
    flat: Ring,
    degrees: Vec<Vec<i64>>,
    /// The ideal that has been divided out, with its basis known, and the watch under which to reduce by it.
    relations: Option<(Ideal, Watch)>,
    position: Option<(usize, bool)>,
    graded: OnceLock<GradedRing>,
}

/// How a ring was made.
#[non_exhaustive]
pub enum Construction<R> {
    Integers,
    Rationals,
    /// ZZ/p
    Residues,
    /// With `count` new variables. The other two are those of [`Level::polynomials`].
    Polynomials {
        base: R,
        count: usize,
        heft: Option<Vec<i64>>,
        joins_degrees: bool,
    },
    Quotient {
        base: R,
        generators: Vec<Polynomial>,
    },
    /// Its elements are the constants of a flat ring over an extension domain.
    Fractions {
        base: R,
    },
    /// A quotient ring that is known to be a field. Its elements are constants too.
    Algebraic {
        base: R,
        is_galois: bool,
    },
}

impl<R: Deref<Target = Level<R>>> Level<R> {
    /// The polynomial ring in which it computes.
    #[inline]
    pub fn flat(&self) -> &Ring {
        &self.flat
    }

    /// The scalars of the flat ring.
    pub fn domain(&self) -> &Domain {
        self.flat.domain()
    }

    /// How it was made.
    #[inline]
    pub fn construction(&self) -> &Construction<R> {
        &self.construction
    }

    /// The ring that this one was made from; there is none for ZZ, QQ and ZZ/p.
    pub fn base(&self) -> Option<&R> {
        match &self.construction {
            Construction::Integers | Construction::Rationals | Construction::Residues => None,
            Construction::Polynomials { base, .. }
            | Construction::Quotient { base, .. }
            | Construction::Fractions { base }
            | Construction::Algebraic { base, .. } => Some(base),
        }
    }

    /// This ring, its base, and so on down.
    fn levels(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |level| level.base().map(R::deref))
    }

    /// This polynomial ring, or the one that this is a quotient of.
    fn cover(&self) -> Option<&Self> {
        match &self.construction {
            Construction::Polynomials { .. } => Some(self),
            Construction::Quotient { base, .. } => base.cover(),
            _ => None,
        }
    }

    /// The base of the highest polynomial ring in the tower.
    pub fn coefficient_ring(&self) -> Option<&R> {
        self.levels().find_map(Self::cover)?.base()
    }

    /// The ring whose elements are the scalars.
    fn ground(&self) -> &Self {
        self.cover().and_then(Self::base).map_or(self, |base| base.ground())
    }

    /// The ring of the numerators, if this is a field of fractions.
    pub fn numerators(&self) -> Option<&R> {
        if let Construction::Fractions { base } = &self.construction { Some(base) } else { None }
    }

    /// How many of the flat ring's variables are this ring's own, and not those of its coefficients.
    pub fn variable_count(&self) -> usize {
        match self.cover().map(Self::construction) {
            Some(Construction::Polynomials { count, .. }) => *count,
            _ => 0,
        }
    }

    /// The multidegree of each of the flat ring's variables.
    pub fn degrees(&self) -> &[Vec<i64>] {
        &self.degrees
    }

    /// How many entries a degree has.
    pub fn degree_length(&self) -> usize {
        self.degrees.first().map_or_else(|| usize::from(self.cover().is_some()), Vec::len)
    }

    /// Weights on the entries of a degree under which every variable is positive, if there are such.
    pub fn heft(&self) -> Option<Vec<i64>> {
        let Some(Construction::Polynomials { base, heft, joins_degrees, .. }) = self.cover().map(Self::construction)
        else {
            return Some(Vec::new());
        };
        if !joins_degrees {
            return find_heft(&self.degrees, heft.clone());
        }
        let inner = if base.degrees.is_empty() { Vec::new() } else { base.heft()? };
        Some([heft.clone()?, inner].concat())
    }

    /// The ideal of the flat ring that has been divided out. Its basis is known.
    #[inline]
    pub fn relations(&self) -> Option<&Ideal> {
        self.relations.as_ref().map(|(relations, _)| relations)
    }

    /// The reduced basis of the relations, which is empty if there are none.
    pub fn relation_basis(&self) -> &[Polynomial] {
        self.relations().and_then(Ideal::known_basis).unwrap_or_default()
    }

    /// The relations, or else the zero ideal.
    pub fn relation_ideal(&self) -> Ideal {
        self.relations().cloned().unwrap_or_else(|| Ideal::zero(&self.flat))
    }

    /// The ring as matrices and modules know it.
    pub fn graded(&self) -> &GradedRing {
        self.graded.get_or_init(|| {
            let ring = GradedRing::new(self.relation_ideal(), self.degrees.clone(), self.degree_length());
            let ring = ring.with_heft(self.heft()).with_parameters(self.degrees.len() - self.variable_count());
            match self.cover().and_then(|cover| cover.position) {
                Some((blocks_before, is_down)) => ring.with_position(blocks_before, is_down),
                None => ring,
            }
        })
    }

    /// The least positive integer that is zero here, or else 0.
    pub fn characteristic(&self) -> Integer {
        self.relations().map_or_else(|| self.domain().characteristic(), Ideal::characteristic)
    }

    /// Whether this is ZZ or QQ.
    #[inline]
    pub fn is_numbers(&self) -> bool {
        matches!(self.construction, Construction::Integers | Construction::Rationals)
    }

    /// Whether it was made as a field. A quotient ring is not, even if its ideal is maximal.
    pub fn is_field(&self) -> bool {
        self.degrees.is_empty() && self.domain().is_field()
    }

    /// Whether the elements of `other` can be promoted to this ring.
    pub fn contains(&self, other: &Self) -> bool {
        match other.construction {
            Construction::Integers => true,
            Construction::Rationals => self.domain().is_field(),
            _ => self.levels().any(|level| level == other),
        }
    }
}

/// Rings are equal when they are the same ring: each `QQ[x]` is a new one, but each `ZZ/7` or `frac R` is not.
impl<R: Deref<Target = Level<R>>> PartialEq for Level<R> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        use Construction::{Fractions, Integers, Quotient, Rationals, Residues};
        std::ptr::eq(self, other)
            || match (&self.construction, &other.construction) {
                (Integers, Integers) | (Rationals, Rationals) => true,
                (Residues, Residues) => self.domain() == other.domain(),
                (Fractions { base }, Fractions { base: other }) => **base == **other,
                (Quotient { base, generators }, Quotient { base: other, generators: others }) => {
                    **base == **other && generators == others
                }
                _ => false,
            }
    }
}
