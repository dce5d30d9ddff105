//! Ring maps, which also do every kind of substitution.

use gbs_kernel::Watch;
use gbs_kernel::factor::AlgebraicField;
use gbs_kernel::ideal::{self, Homomorphism, NoImage};
use gbs_kernel::poly::Polynomial;
use rustc_hash::FxHashMap;

use super::{Matrix, watched};
use crate::base::{Error, Result, bail};
use crate::value::{Element, Ring};

#[derive(Clone)]
pub(crate) struct RingMap {
    pub source: Ring,
    pub target: Ring,
    /// In the target, one for each of the source's `all_generators`: the kernel's variables come first.
    pub images: Vec<Polynomial>,
    /// The generators of an algebraic extension that were given no image, and have no natural one.
    stranded: Vec<usize>,
}

impl RingMap {
    /// The map with these first images. Each later generator goes to itself, or to its namesake, or else to zero;
    /// but that of an algebraic extension goes only where its equation holds.
    pub(crate) fn new(source: &Ring, target: &Ring, mut images: Vec<Polynomial>) -> Result<RingMap> {
        let parameters = source.ground().base().map_or(0, |base| base.all_generators().len());
        let (given, count) = (images.len(), source.variables().len() + parameters);
        if images.len() > count {
            bail!("{} has only {count} variables, but there are {} images", source.described(), images.len());
        }
        if images.len() < count {
            let targets = target.all_generators();
            let namesakes: FxHashMap<&str, &Element> = targets.iter().rev().map(|(name, x)| (name.name(), x)).collect();
            for (name, x) in source.all_generators().into_iter().skip(images.len()) {
                let itself = source.tower().find(|ring| target.contains(ring)).and_then(|ring| x.lift(ring));
                // In a quotient ring a generator may have been reduced to something else.
                let itself = itself.filter(|x| x.is_variable_named(name.name()));
                let image = itself.as_ref().or(namesakes.get(name.name()).copied());
                images.push(image.map_or(Ok(Polynomial::ZERO), |image| target.promote(image))?);
            }
        }
        let mut map = RingMap { source: source.clone(), target: target.clone(), images, stranded: Vec::new() };
        let foreign = Vec::from_iter(source.tower().take_while(|ring| given < count && !target.contains(ring)));
        for field in foreign.into_iter().rev() {
            map.respect_equations(field, given)?;
        }
        Ok(map)
    }

    /// Checks the images that were chosen for the generators of a field in the source. Between Galois fields the
    /// natural one is a norm. A namesake that is a variable of the target stays, as a way to lift.
    fn respect_equations(&mut self, field: &Ring, given: usize) -> Result<()> {
        let Some((base, extension)) = field.base().zip(field.domain().downcast::<AlgebraicField>()) else {
            return Ok(());
        };
        let Some((relations, watch)) = base.watched_relations().filter(|_| field.presentation().is_none()) else {
            return Ok(());
        };
        let first = self.images.len() - base.all_generators().len();
        let (own, target) = (first.max(given)..first + base.variables().len(), self.target.relation_ideal());
        let holds = |images: &[Polynomial]| {
            Homomorphism::new(base.kernel(), &target, images, watch).annihilates(relations.generators())
        };
        let is_lifted = |image: &Polynomial| !image.is_constant();
        if own.is_empty() || self.images[own.clone()].iter().all(is_lifted) || holds(&self.images[first..])? {
            return Ok(());
        }
        match extension.norm_from(self.target.domain(), watch)?.map(|norm| self.target.constant(norm).polynomial) {
            Some(norm) if first + 1 == self.images.len() && holds(std::slice::from_ref(&norm))? => {
                self.images[first] = norm
            }
            _ => self.stranded.extend(own),
        }
        Ok(())
    }

    /// Gives a generator another image.
    pub(crate) fn set(&mut self, index: usize, image: Polynomial) {
        self.images[index] = image;
        self.stranded.retain(|&other| other != index);
    }

    /// This map after another.
    pub(crate) fn after(&self, first: &RingMap, watch: &Watch) -> Result<RingMap> {
        let images = self.apply_all(&self.source.promote_from(&first.target, &first.images)?, watch)?;
        Ok(RingMap { target: self.target.clone(), images, ..first.clone() })
    }

    fn kernel<'a>(&'a self, relations: &'a ideal::Ideal, watch: &'a Watch) -> Homomorphism<'a> {
        Homomorphism::new(self.source.kernel(), relations, &self.images, watch).without(&self.stranded)
    }

    /// The images of polynomials of the source.
    pub(crate) fn apply_all(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        let relations = self.target.relation_ideal();
        watched(polynomials.iter().map(|f| self.kernel(&relations, watch).apply(f).map_err(|why| self.refusal(why))))
    }

    /// Refuses a map that leaves a generator without an image.
    pub(crate) fn require_images(&self) -> Result<()> {
        self.stranded.first().map_or(Ok(()), |&index| Err(self.refusal(NoImage::Generator(index))))
    }

    fn refusal(&self, why: NoImage) -> Error {
        let target = self.target.described();
        match why {
            NoImage::Number(number) => Error::new(format!("{number} has no image in {target}")),
            NoImage::Generator(index) => {
                let name = self.source.all_generators()[index].0.name().to_owned();
                Error::new(format!("{name} has no natural image in {target}"))
                    .hint(format!("its image must satisfy its equation; give one as in `sub(f, {name} => ...)`"))
            }
            NoImage::Pole(value) if value.is_zero() => gbs_kernel::Error::DivisionByZero.into(),
            NoImage::Pole(value) => {
                Error::new(format!("{} has no inverse in {target}", self.target.element(value).brief()))
                    .hint("a denominator must go to a unit, as it does in a field of fractions")
            }
            NoImage::Failed(error) => error.into(),
            _ => Error::new(format!("this has no image in {target}")),
        }
    }

    /// Whether the images respect the characteristic and every relation, and send every denominator to a unit.
    pub(crate) fn is_well_defined(&self, watch: &Watch) -> Result<bool> {
        let is_fixed = |field: &Ring| {
            let generators = Vec::from_iter(field.all_generators().into_iter().map(|(_, x)| x));
            self.target.promote_all(&generators).is_ok_and(|themselves| self.images.ends_with(&themselves))
        };
        let fixes_fractions = self.source.tower().find(|ring| ring.is_fractions()).is_none_or(is_fixed);
        let relations = self.target.relation_ideal();
        let map = self.kernel(&relations, watch);
        Ok(map.annihilates(self.source.relation_ideal().generators())?
            && map.is_defined_on_coefficients(fixes_fractions)?)
    }

    pub(crate) fn image_of_matrix(&self, matrix: &Matrix, watch: &Watch) -> Result<Matrix> {
        let images = self.apply_all(&self.source.promote_from(matrix.ring(), matrix.entries())?, watch)?;
        Ok(matrix.with_entries(&self.target, images))
    }
}
