//! Ring maps, which also do every kind of substitution.

use gbs_kernel::Watch;
use gbs_kernel::ideal::{Homomorphism, NoImage};
use gbs_kernel::poly::Polynomial;
use rustc_hash::FxHashMap;

use super::{Matrix, watched};
use crate::base::prose::{there_are, variables_counted};
use crate::base::{Error, Result, ensure, error};
use crate::markup::Markup;
use crate::value::{Element, Object, Ring, Style, Variable};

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
        let (given, count) = (images.len(), source.generator_names().count());
        ensure!(
            given <= count,
            "{} has only {}, but {}",
            source.described(),
            variables_counted(count),
            there_are(given, "image", "images")
        );
        if given < count {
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
        let stranded = source.respect_equations(target, &mut images, given)?;
        Ok(RingMap { source: source.clone(), target: target.clone(), images, stranded })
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

    /// The images of polynomials of the source.
    pub(crate) fn apply_all(&self, polynomials: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        let relations = self.target.relation_ideal();
        let map = Homomorphism::new(self.source.kernel(), &relations, &self.images, watch).without(&self.stranded);
        watched(polynomials.iter().map(|f| map.apply(f).map_err(|why| self.refusal(why))))
    }

    /// Refuses a map that leaves a generator without an image.
    pub(crate) fn require_images(&self) -> Result<()> {
        self.stranded.first().map_or(Ok(()), |&index| Err(self.refusal(NoImage::Generator(index))))
    }

    fn refusal(&self, why: NoImage) -> Error {
        let target = self.target.described();
        match why {
            NoImage::Number(number) => error!("{number} has no image in {target}"),
            NoImage::Generator(index) => {
                let name = self.source.generator_names().nth(index).map_or("", Variable::name);
                error!("{name} has no natural image in {target}";
                    hint: "its image must satisfy its equation; give one as in `sub(f, {name} => ...)`")
            }
            NoImage::Pole(value) if value.is_zero() => gbs_kernel::Error::DivisionByZero.into(),
            NoImage::Pole(value) => error!("{} has no inverse in {target}", self.target.element(value).brief();
                hint: "a denominator must go to a unit, as it does in a field of fractions"),
            NoImage::Failed(error) => error.into(),
            _ => error!("this has no image in {target}"),
        }
    }

    /// Whether the images respect the characteristic and every relation, and send every denominator to a unit.
    pub(crate) fn is_well_defined(&self, watch: &Watch) -> Result<bool> {
        Ok(self.source.has_map(&self.target, &self.images, &self.stranded, watch)?)
    }

    pub(crate) fn image_of_matrix(&self, matrix: &Matrix, watch: &Watch) -> Result<Matrix> {
        let images = self.apply_all(&self.source.promote_from(matrix.ring(), matrix.entries())?, watch)?;
        Ok(matrix.with_entries(&self.target, images))
    }
}

impl Object for RingMap {
    const CLASS: &'static str = "RingMap";

    fn class_line(&self) -> String {
        format!("RingMap {} <-- {}", self.target.shown(), self.source.shown())
    }

    fn show(&self, style: Style) -> Markup {
        let (source, target) = (self.source.clone().into(), self.target.clone().into());
        Markup::call("map", style.arguments(vec![target, source, self.target.elements(&self.images).into()]))
    }

    fn same(&self, other: &RingMap) -> bool {
        self.source == other.source && self.target == other.target && self.images == other.images
    }
}
