//! The ground of a tower, and the four ways to add a level.

use std::ops::Deref;
use std::sync::{LazyLock, OnceLock};

use super::{Construction, Level};
use crate::factor::{AlgebraicField, FractionField};
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::module::tower_degrees;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

static INTEGERS: LazyLock<Ring> = LazyLock::new(|| constants(Domain::Integers));
static RATIONALS: LazyLock<Ring> = LazyLock::new(|| constants(Domain::Rationals));

fn constants(domain: Domain) -> Ring {
    Ring::new(domain, MonomialOrder::lex(0))
}

impl<R: Deref<Target = Level<R>> + Clone> Level<R> {
    fn plain(construction: Construction<R>, flat: Ring) -> Self {
        Self { construction, flat, degrees: Vec::new(), relations: None, position: None, graded: OnceLock::new() }
    }

    /// ZZ
    pub fn integers() -> Self {
        Self::plain(Construction::Integers, INTEGERS.clone())
    }

    /// QQ
    pub fn rationals() -> Self {
        Self::plain(Construction::Rationals, RATIONALS.clone())
    }

    /// ZZ/p, for a domain that [`Domain::modulo`] gave.
    pub fn residues(domain: Domain) -> Self {
        Self::plain(Construction::Residues, constants(domain))
    }

    /// The polynomial ring over `base` in variables of this order, with these degrees and this heft.
    ///
    /// With `joins_degrees`, the degrees of the base follow these as further entries. Otherwise they are added to the
    /// last ones, and there is no such ring if those are too few.
    pub fn polynomials(
        base: &R,
        order: &MonomialOrder,
        own_degrees: &[Vec<i64>],
        heft: Option<Vec<i64>>,
        joins_degrees: bool,
    ) -> Option<Self> {
        let base_length = base.degrees.first().map_or(0, Vec::len);
        let length = own_degrees.first().map_or(1, Vec::len) + if joins_degrees { base_length } else { 0 };
        if length < base_length {
            return None;
        }
        let degrees = tower_degrees(own_degrees, &base.degrees, length);
        let order = if base.degrees.is_empty() { order.clone() } else { order.then(base.flat.order()) };
        let total_degrees = degrees.iter().map(|degree| degree.iter().sum()).collect();
        let flat = Ring::graded(base.domain().clone(), order, total_degrees);
        let relations = base.relations.as_ref().map(|(_, watch)| {
            let basis = base.relation_basis().iter().map(|f| flat.include(f));
            (Ideal::from_reduced_basis(&flat, basis.collect()), watch.clone())
        });
        let (base, count) = (base.clone(), own_degrees.len());
        Some(Self {
            degrees,
            relations,
            ..Self::plain(Construction::Polynomials { base, count, heft, joins_degrees }, flat)
        })
    }

    /// The same polynomial ring, perhaps with a [position](crate::module::GradedRing::with_position) for the rows of
    /// its vectors and of those of its quotients.
    pub fn with_position(self, position: Option<(usize, bool)>) -> Self {
        Self { position, graded: OnceLock::new(), ..self }
    }

    /// A ring with variables, modulo `generators`. `relations` is the flat ring's ideal of these and the earlier ones.
    pub fn quotient(base: &R, generators: &[Polynomial], relations: &Ideal, watch: &Watch) -> Result<Self> {
        relations.basis(watch)?;
        let construction = Construction::Quotient { base: base.clone(), generators: generators.to_vec() };
        let (degrees, relations) = (base.degrees.clone(), Some((relations.clone(), watch.clone())));
        Ok(Self { degrees, relations, ..Self::plain(construction, base.flat.clone()) })
    }

    /// The field of fractions of a ring with variables; `None` if that has zero divisors.
    pub fn fractions(base: &R, watch: &Watch) -> Result<Option<Self>> {
        let domain = match base.relations() {
            Some(relations) if !relations.is_prime(watch)? => return Ok(None),
            Some(relations) => FractionField::of_quotient(&base.flat, relations.basis(watch)?, watch)?,
            None => FractionField::domain(&base.flat, watch),
        };
        Ok(Some(Self::plain(Construction::Fractions { base: base.clone() }, constants(domain))))
    }

    /// A quotient ring as the field that it is; `None` if it has no relations, or their ideal is not prime.
    pub fn algebraic(base: &R, is_galois: bool, watch: &Watch) -> Result<Option<Self>> {
        let Some(relations) = base.relations() else { return Ok(None) };
        let domain = AlgebraicField::domain(&base.flat, relations.basis(watch)?, watch)?;
        let construction = Construction::Algebraic { base: base.clone(), is_galois };
        Ok(relations.is_prime(watch)?.then(|| Self::plain(construction, constants(domain))))
    }
}
