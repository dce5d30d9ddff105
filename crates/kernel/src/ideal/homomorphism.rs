//! Ring maps, given by the images of the generators. The generators of a ring are its variables, and then those of
//! the ring from which its coefficient field was made, and so on down to ZZ, QQ or ZZ/p.

use super::Ideal;
use crate::factor::{AlgebraicField, FractionField};
use crate::field::{Domain, Scalar};
use crate::number::Rational;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// A map to the quotient ring by `target`. It may be defined on only a part of its source.
#[derive(Clone, Copy)]
pub struct Homomorphism<'a> {
    source: &'a Ring,
    target: &'a Ideal,
    images: &'a [Polynomial],
    /// The generators that have no image, and how many generators lie above `source` when it is a lower ring.
    stranded: &'a [usize],
    above: usize,
    watch: &'a Watch,
}

/// Why an element has no image.
#[derive(Debug)]
#[non_exhaustive]
pub enum NoImage {
    /// The target cannot divide by the denominator of this coefficient.
    Number(Rational),
    /// It involves the generator of this index, which is stranded.
    Generator(usize),
    /// A denominator goes to this, which is not a unit, and so would every other denominator.
    Pole(Polynomial),
    Failed(Error),
}

impl From<Error> for NoImage {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Image = std::result::Result<Polynomial, NoImage>;

/// The ring and the relations from which an extension field was made.
fn presentation(domain: &Domain) -> Option<(&Ring, &[Polynomial])> {
    let algebraic = domain.downcast::<AlgebraicField>().map(|field| (field.ring(), field.relations()));
    algebraic.or(domain.downcast::<FractionField>().map(|field| (field.ring(), field.relations())))
}

impl<'a> Homomorphism<'a> {
    /// There is an image for each generator of the source.
    pub fn new(source: &'a Ring, target: &'a Ideal, images: &'a [Polynomial], watch: &'a Watch) -> Self {
        Self { source, target, images, stranded: &[], above: 0, watch }
    }

    /// The same map, but that the generators of these indices have no image.
    pub fn without(self, stranded: &'a [usize]) -> Self {
        Self { stranded, ..self }
    }

    /// The map on the ring from which the coefficients were made, and that ring's relations.
    fn below(self) -> Option<(Self, &'a [Polynomial])> {
        let ((source, relations), count) = (presentation(self.source.domain())?, self.source.variables());
        Some((Self { source, images: &self.images[count..], above: self.above + count, ..self }, relations))
    }

    /// The image of `f`, as a normal form.
    pub fn apply(self, f: &Polynomial) -> Image {
        let (ring, images, watch) = (self.target.ring(), &self.images[..self.source.variables()], self.watch);
        let occurs =
            |index: usize| index.checked_sub(self.above).is_some_and(|v| v < images.len() && f.degree_in(v) > 0);
        if let Some(&index) = self.stranded.iter().find(|&&index| occurs(index)) {
            return Err(NoImage::Generator(index));
        }
        let Some((below, _)) = self.below() else {
            return Ok(self.target.residue(ring.substitute(&self.carry_numbers(f)?, images, watch)?, watch)?);
        };
        let mut terms = Vec::new();
        for (monomial, coefficient) in f.terms() {
            let power = ring.substitute(&self.source.term(monomial, Scalar::ONE), images, watch)?;
            terms.push(ring.mul(&below.apply_to_scalar(self.source.domain(), &coefficient)?, &power, watch)?);
        }
        Ok(self.target.residue(ring.sum(terms), watch)?)
    }

    /// Takes coefficients in ZZ, QQ or ZZ/p to the target's domain. A residue goes as the integer nearest zero.
    fn carry_numbers(self, f: &Polynomial) -> Image {
        let (from, to) = (self.source.domain(), self.target.ring().domain());
        if from == to {
            return Ok(f.clone());
        }
        let (characteristic, mut carried) = (from.characteristic(), Vec::new());
        for coefficient in f.coefficients() {
            let number = match coefficient.as_integer() {
                Some(residue) if !characteristic.is_zero() => residue.symmetric_rem(&characteristic).into(),
                _ => coefficient.to_rational().unwrap_or(Rational::ZERO),
            };
            carried.push(to.rational(&number).map_err(|_| NoImage::Number(number))?);
        }
        let mut carried = carried.into_iter();
        Ok(f.map_coefficients(|_, _| carried.next().unwrap_or_default()))
    }

    /// The image of an element of a field that was made from the source.
    fn apply_to_scalar(self, field: &Domain, scalar: &Scalar) -> Image {
        if let Some(algebraic) = field.downcast::<AlgebraicField>() {
            return self.apply(&algebraic.polynomial(scalar));
        }
        let fractions = field.downcast::<FractionField>().expect("the other kind of extension");
        let (numerator, denominator) = fractions.parts(scalar);
        match self.apply_to_fraction(&numerator, &denominator) {
            Err(NoImage::Pole(value)) if !fractions.relations().is_empty() => {
                let variety = Ideal::from_reduced_basis(self.source, fractions.relations().to_vec());
                self.apply_to_other_forms(&variety, &numerator, &denominator)?.ok_or(NoImage::Pole(value))
            }
            image => image,
        }
    }

    fn apply_to_fraction(self, numerator: &Polynomial, denominator: &Polynomial) -> Image {
        let below = self.apply(denominator)?;
        let inverse = self.target.inverse_of(&below, self.watch)?.ok_or(NoImage::Pole(below))?;
        Ok(self.target.ring().mul(&self.apply(numerator)?, &inverse, self.watch)?)
    }

    /// On a variety p/q is also p'/q' for each q' in (q) : p, and one of those may go to a unit.
    fn apply_to_other_forms(
        self,
        variety: &Ideal,
        numerator: &Polynomial,
        denominator: &Polynomial,
    ) -> std::result::Result<Option<Polynomial>, NoImage> {
        let (ring, watch) = (self.source, self.watch);
        for relation in variety.generators() {
            if !self.apply(relation)?.is_zero() {
                return Ok(None);
            }
        }
        for other in variety.with([denominator.clone()]).quotient_by(numerator, watch)?.basis(watch)? {
            let product = variety.normal_form(&ring.mul(numerator, other, watch)?, watch)?;
            match self.apply_to_fraction(&variety.div_rem(&product, denominator, watch)?[0], other) {
                Err(NoImage::Pole(_)) => {}
                image => return image.map(Some),
            }
        }
        Ok(None)
    }

    /// Whether these polynomials of the source all go to zero.
    pub fn annihilates(self, polynomials: &[Polynomial]) -> Result<bool> {
        for f in polynomials {
            match self.apply(f) {
                Ok(image) if image.is_zero() => {}
                Err(NoImage::Failed(error)) => return Err(error),
                _ => return Ok(false),
            }
        }
        Ok(true)
    }

    /// Whether the images give a map on all of the coefficients. Fractions are taken on trust if `fixes_fractions`.
    pub fn is_defined_on_coefficients(self, fixes_fractions: bool) -> Result<bool> {
        let (ring, watch) = (self.target.ring(), self.watch);
        if !self.target.is_zero() && self.target.is_unit(watch)? {
            return Ok(true);
        }
        let (from, to) = (self.source.domain(), ring.domain());
        let keeps_numbers = match from.characteristic() {
            zero if zero.is_zero() => !from.is_field() || to.is_field() && to.characteristic().is_zero(),
            prime => self.target.residue(ring.integer(prime), watch)?.is_zero(),
        };
        if !keeps_numbers || !self.stranded.is_empty() {
            return Ok(false);
        }
        for (map, relations) in std::iter::successors(self.below(), |(map, _)| map.below()) {
            if !map.annihilates(relations)? {
                return Ok(false);
            }
        }
        Ok(fixes_fractions || self.keeps_parameters_independent()?)
    }

    /// A map that respects the relations extends to the fractions if it loses no transcendence degree.
    fn keeps_parameters_independent(self) -> Result<bool> {
        let (ring, needed) = (self.target.ring(), transcendence_degree(self.source.domain(), self.watch)?);
        if needed == 0 {
            return Ok(true);
        }
        let undecided = || Error::invalid("gbs cannot tell whether this map sends every denominator to a unit");
        let scalars = self.images[self.source.variables()..].iter().map(Polynomial::as_constant);
        let Some(scalars) = scalars.collect::<Option<Vec<Scalar>>>() else {
            return if self.target.is_zero() { Ok(false) } else { Err(undecided()) };
        };
        if transcendence_degree(ring.domain(), self.watch)? < needed {
            return Ok(false);
        }
        let field = ring.domain().downcast::<FractionField>().ok_or_else(undecided)?;
        if transcendence_degree(field.ring().domain(), self.watch)? > 0 {
            return Err(undecided());
        }
        let variety = over_a_field(field.ring(), field.relations());
        let space = Ring::new(variety.ring().domain().clone(), MonomialOrder::grevlex(scalars.len()));
        let fractions: Vec<_> = scalars.iter().map(|scalar| field.parts(scalar)).collect();
        Ok(variety.preimage_under_fractions(&space, &fractions, self.watch)?.dimension(self.watch)? == Some(needed))
    }
}

/// The same equations in GRevLex, with QQ in place of ZZ.
fn over_a_field(ring: &Ring, relations: &[Polynomial]) -> Ideal {
    let field = if ring.domain().is_field() { ring.domain().clone() } else { Domain::Rationals };
    let ring = Ring::new(field, MonomialOrder::grevlex(ring.variables()));
    Ideal::new(&ring, relations.iter().map(|f| ring.reorder(f)).collect())
}

fn transcendence_degree(domain: &Domain, watch: &Watch) -> Result<usize> {
    let Some((ring, relations)) = presentation(domain) else { return Ok(0) };
    Ok(over_a_field(ring, relations).dimension(watch)?.unwrap_or(0) + transcendence_degree(ring.domain(), watch)?)
}
