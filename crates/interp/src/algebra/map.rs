//! Ring maps, which also do every kind of substitution.

use gbs_kernel::Watch;
use gbs_kernel::field::Scalar;
use gbs_kernel::number::Rational;
use gbs_kernel::poly::Polynomial;
use rustc_hash::FxHashMap;

use super::Matrix;
use crate::base::{Error, Result, bail};
use crate::value::{Element, Ring};

#[derive(Clone)]
pub(crate) struct RingMap {
    pub source: Ring,
    pub target: Ring,
    /// In the target, one for each of the source's `all_generators`: the kernel's variables come first.
    pub images: Vec<Polynomial>,
}

impl RingMap {
    /// The map with these first images. Each later generator goes to itself, or to its namesake, or else to zero.
    pub(crate) fn new(source: &Ring, target: &Ring, mut images: Vec<Polynomial>) -> Result<RingMap> {
        let parameters = source.ground().base().map_or(0, |base| base.all_generators().len());
        let count = source.variables().len() + parameters;
        if images.len() > count {
            bail!("{} has only {count} variables, but there are {} images", source.described(), images.len());
        }
        if images.len() < count {
            let targets = target.all_generators();
            let namesakes: FxHashMap<&str, &Element> = targets.iter().rev().map(|(name, x)| (name.name(), x)).collect();
            for (name, x) in source.all_generators().into_iter().skip(images.len()) {
                let itself = source.tower().find(|ring| target.contains(ring)).and_then(|ring| x.lift(ring));
                // In a quotient ring a generator may have been reduced to something else.
                let itself = itself.filter(|x| x.as_variable().is_some_and(|same| same.name() == name.name()));
                let image = itself.as_ref().or(namesakes.get(name.name()).copied());
                images.push(image.map_or(Ok(Polynomial::ZERO), |image| target.promote(image))?);
            }
        }
        Ok(RingMap { source: source.clone(), target: target.clone(), images })
    }

    /// The image of a polynomial of the source.
    pub(crate) fn apply(&self, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        let (kernel, ground) = (self.target.kernel(), self.source.ground());
        let (images, parameters) = self.images.split_at(self.source.variables().len());
        let Some(base) = ground.base() else {
            return Ok(self.target.reduce(kernel.substitute(&self.carry_numbers(f)?, images, watch)?));
        };
        let on_base = RingMap { source: base.clone(), target: self.target.clone(), images: parameters.to_vec() };
        let mut terms = Vec::new();
        for (monomial, coefficient) in f.terms() {
            let Some((numerator, denominator)) = ground.split(&coefficient) else { continue };
            let image = |part: &Element| on_base.apply(&part.polynomial, watch).map(|image| self.target.element(image));
            let mut coefficient = image(&numerator)?.polynomial;
            if !denominator.polynomial.is_one() {
                coefficient = kernel.mul(&coefficient, &image(&denominator)?.inverse(watch)?.polynomial, watch)?;
            }
            let power = kernel.substitute(&self.source.kernel().term(monomial, Scalar::ONE), images, watch)?;
            terms.push(kernel.mul(&coefficient, &power, watch)?);
        }
        Ok(self.target.reduce(kernel.sum(terms)))
    }

    pub(crate) fn apply_all(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        polynomials.iter().map(|f| self.apply(f, watch)).collect()
    }

    pub(crate) fn image_of_matrix(&self, matrix: &Matrix, watch: &Watch) -> Result<Matrix> {
        let images = self.apply_all(&self.source.promote_from(matrix.ring(), matrix.entries())?, watch)?;
        Ok(matrix.with_entries(&self.target, images))
    }

    /// Takes coefficients in ZZ, QQ or ZZ/p to the target's domain.
    fn carry_numbers(&self, f: &Polynomial) -> Result<Polynomial> {
        if self.source.domain() == self.target.domain() {
            return Ok(f.clone());
        }
        let carry = |coefficient: Scalar| {
            let number = self.source.rational(&coefficient).unwrap_or(Rational::ZERO);
            let refusal = |_| Error::new(format!("{number} has no image in {}", self.target.described()));
            self.target.domain().rational(&number).map_err(refusal)
        };
        let mut carried = f.coefficients().map(carry).collect::<Result<Vec<Scalar>>>()?.into_iter();
        Ok(f.map_coefficients(|_, _| carried.next().unwrap_or_default()))
    }
}
