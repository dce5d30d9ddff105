//! The maps of Schreyer's resolution over a finite field, one level of its [frame](Frame) after another.
//!
//! A generator is stored as its image plus itself, so that it carries its own ledger. A child is then the multiple of
//! its parent that the frame names, reduced: the image cancels, and the ledger that is left is the child's image.
//! Terms in a row without children can never be reduced, and so cancel of themselves. They are not stored.

use super::coefficients::Coefficients;
use super::echelon::Echelon;
use super::remainders::free_entries;
use super::sampling::Sampling;
use super::store::{Store, Tails, monic_tails};
use super::symbolic::Builder;
use super::workspace::{Entry, Strip};
use crate::compact::{Reorder, TryVec};
use crate::field::Scalar;
use crate::groebner::frame::Frame;
use crate::groebner::leads::Leads;
use crate::poly::{Packing, Polynomial};
use crate::{Result, Watch};

/// The generators in one matrix. With more, sparse ones would each pass many reducers that they do not meet; with
/// fewer, dense ones would find the same reducers too often.
const GENERATORS_PER_MATRIX: usize = 128;

/// Packed terms, descending, and their coefficients.
#[derive(Default)]
struct Terms<E> {
    monomials: Vec<u64>,
    coefficients: Vec<E>,
}

/// A generator's image: the terms after its lead that may be reduced, and those that the caller wants.
#[derive(Default)]
struct Image<E> {
    tail: Terms<E>,
    kept: Terms<E>,
}

pub(in crate::groebner) struct Setting<'a, F> {
    frame: &'a Frame,
    field: &'a F,
    packing: &'a Packing,
    /// Whether the whole of each image is kept, or only its constants.
    keeps_all: bool,
    /// Each generator as a packed term.
    units: Vec<u64>,
    watch: &'a Watch,
}

/// Some generators of one level.
pub(in crate::groebner) struct Level<'a, F: Coefficients> {
    setting: &'a Setting<'a, F>,
    /// For each generator of the frame that is here, its place.
    places: Vec<u32>,
    store: Store,
    tails: Tails<F::Element>,
    leads: Leads,
    kept: Vec<Terms<F::Element>>,
}

impl<E> Terms<E> {
    fn push(&mut self, term: &[u64], coefficient: E) {
        self.monomials.extend_from_slice(term);
        self.coefficients.push(coefficient);
    }
}

impl<'a, F> Setting<'a, F> {
    pub fn new(
        frame: &'a Frame,
        field: &'a F,
        packing: &'a Packing,
        keeps_all: bool,
        watch: &'a Watch,
    ) -> Result<Self> {
        let mut setting = Self { frame, field, packing, keeps_all, units: Vec::new(), watch };
        setting.units = (0..frame.generators.len()).map(|own| setting.term(own, own)).try_vec()?.concat();
        Ok(setting)
    }

    /// A generator's total, in some row.
    fn term(&self, generator: usize, row: usize) -> Result<Vec<u64>> {
        let term = [&self.frame.generators[generator].total[..], &[row as u32]].concat();
        self.packing.pack_all([&term[..]].into_iter())
    }

    fn unit(&self, generator: usize) -> &[u64] {
        &self.units[generator * self.packing.words()..][..self.packing.words()]
    }

    fn is_constant(&self, term: &[u64]) -> bool {
        self.unit(self.packing.row(term)).iter().zip(term).all(|(a, b)| a == b)
    }

    /// Whether a term may be reduced, and whether it is kept.
    fn uses(&self, term: &[u64]) -> (bool, bool) {
        (self.frame.generators[self.packing.row(term)].has_children, self.keeps_all || self.is_constant(term))
    }
}

impl<E: Entry> Image<E> {
    /// The terms come in descending order.
    fn new<'t>(terms: impl Iterator<Item = (&'t [u64], (bool, bool), E)>) -> Self {
        let mut image = Self::default();
        for (place, (term, (is_reducible, is_kept), coefficient)) in terms.enumerate() {
            if is_reducible && place > 0 {
                image.tail.push(term, coefficient.clone());
            }
            if is_kept {
                image.kept.push(term, coefficient);
            }
        }
        image
    }
}

impl<'a, F: Coefficients> Level<'a, F> {
    /// Level 1, whose images are the basis. The prime divides none of its leading coefficients.
    pub fn first(setting: &'a Setting<'a, F>, generators: &[usize], basis: &[Polynomial]) -> Result<Self> {
        let Setting { frame, field, packing, .. } = *setting;
        let tails = monic_tails(field, basis).expect("the prime keeps the leads");
        let image = |generator: &usize| {
            let element = generator - frame.levels[1].start;
            let (terms, coefficients) = (
                packing.pack_all(basis[element].monomials())?,
                [field.one()].into_iter().chain(tails[element].iter().cloned()),
            );
            Ok(Image::new(
                terms.chunks(packing.words()).zip(coefficients).map(|(term, c)| (term, setting.uses(term), c)),
            ))
        };
        Self::new(setting, generators, generators.iter().map(image).try_vec()?)
    }

    /// Some generators of the next level, no heavier than those here.
    pub fn next(&self, generators: &[usize]) -> Result<Self> {
        // Generators with like totals meet the same reducers.
        let (mut generators, Setting { packing, .. }) = (generators.to_vec(), self.setting);
        generators.order_by(|&a, &b| packing.compare(self.setting.unit(a), self.setting.unit(b)));
        let batches = generators.chunks(GENERATORS_PER_MATRIX).collect();
        let images = self.setting.watch.threads().map(batches, |batch| self.images(batch)).into_iter().try_vec()?;
        Self::new(self.setting, &generators, images.into_iter().flatten().collect())
    }

    fn new(setting: &'a Setting<'a, F>, generators: &[usize], images: Vec<Image<F::Element>>) -> Result<Self> {
        let (store, tails, leads, kept) = Default::default();
        let mut level = Self { setting, places: vec![0; setting.frame.generators.len()], store, tails, leads, kept };
        for (&generator, Image { mut tail, kept }) in generators.iter().zip(images) {
            level.places[generator] = level.tails.len() as u32;
            // The earliest sibling reduces, which is what makes the frame's term the lead of a child.
            level.leads.push(
                setting.packing,
                &setting.term(generator, setting.frame.generators[generator].parent)?,
                generator as u64,
            );
            tail.push(setting.unit(generator), setting.field.one());
            level.store.push_alone(tail.monomials);
            level.tails.push(tail.coefficients);
            level.kept.push(kept);
        }
        Ok(level)
    }

    fn images(&self, children: &[usize]) -> Result<Vec<Image<F::Element>>> {
        let Setting { frame, field, packing, watch, .. } = *self.setting;
        let mut builder = Builder::new(packing, &self.store, &self.leads, Vec::new());
        for &child in children {
            let parent = frame.generators[child].parent;
            let lead = self.setting.term(child, frame.generators[parent].parent)?;
            builder.add_multiple(&lead, self.places[parent] as usize);
        }
        let (matrix, monomials) = builder.finish(watch)?;
        let terms: Vec<_> = monomials.chunks(packing.words()).map(|term| (term, self.setting.uses(term))).collect();
        let image = |_, strip: &Strip<_>, row| {
            let entries = free_entries(&matrix, strip, row);
            Image::new(
                entries.map(|(place, coefficient)| (terms[place as usize].0, terms[place as usize].1, coefficient)),
            )
        };
        Echelon::new(&matrix, &self.tails, field, watch).remainders(image)
    }

    /// The kept terms of a generator's image: each monomial, the generator that it multiplies, and its coefficient.
    pub fn image(&self, generator: usize) -> impl Iterator<Item = (impl Iterator<Item = u32>, usize, Scalar)> {
        let Setting { frame, field, packing, .. } = self.setting;
        let Terms { monomials, coefficients } = &self.kept[self.places[generator] as usize];
        monomials.chunks(packing.words()).zip(coefficients).map(|(term, coefficient)| {
            let row = packing.row(term);
            let monomial = packing.unpack(term).zip(&frame.generators[row].total).map(|(a, b)| a - b);
            (monomial, row, field.scalar(coefficient))
        })
    }

    fn constants(&self, generator: usize, is_ignored: &[bool]) -> Terms<F::Element> {
        let (Terms { monomials, coefficients }, packing) =
            (&self.kept[self.places[generator] as usize], self.setting.packing);
        let mut constants = Terms::default();
        for (term, coefficient) in monomials.chunks(packing.words()).zip(coefficients) {
            if self.setting.is_constant(term) && is_ignored.get(packing.row(term)) != Some(&true) {
                constants.push(term, coefficient.clone());
            }
        }
        constants
    }

    /// As many of the generators as have independent constant parts, outside the ignored rows. Unless whole images are
    /// kept, only their number means anything. The shortest with each lead reduces the others.
    pub fn independent(&self, generators: &[usize], is_ignored: &[bool]) -> Result<Vec<usize>> {
        let Setting { field, packing, keeps_all, watch, .. } = *self.setting;
        let mut vectors: Vec<_> = generators.iter().map(|&own| (own, self.constants(own, is_ignored))).collect();
        vectors.retain(|(_, vector)| !vector.coefficients.is_empty());
        vectors.order_by_key(|(_, vector)| vector.coefficients.len());
        let mut leads = Leads::default();
        let (pivots, others): (Vec<_>, Vec<_>) = vectors.into_iter().partition(|(_, vector)| {
            let lead = &vector.monomials[..packing.words()];
            let is_new = leads.divisor(packing, lead).is_none();
            if is_new {
                leads.push(packing, lead, 0);
            }
            is_new
        });
        let mut chosen: Vec<usize> = pivots.iter().map(|(own, _)| *own).collect();
        if others.is_empty() {
            return Ok(chosen);
        }
        let (mut store, mut tails) = (Store { inputs: others.len(), ..Store::default() }, Tails::new());
        for (_, vector) in &others {
            store.push_alone(vector.monomials.clone());
            tails.push(vector.coefficients.clone());
        }
        for (_, vector) in &pivots {
            let inverse = field.inverse(&vector.coefficients[0])?;
            store.push_alone(vector.monomials[packing.words()..].to_vec());
            tails.push(vector.coefficients[1..].iter().map(|c| field.mul(c, &inverse)).collect());
        }
        let mut builder = Builder::new(packing, &store, &leads, Vec::new());
        (0..others.len()).for_each(|vector| builder.add_plain_row(vector));
        let (matrix, _) = builder.finish(watch)?;
        let mut sampling = Sampling::new(field, others.len(), matrix.free.len(), true, keeps_all || watch.certifies());
        let echelon = Echelon::new(&matrix, &tails, field, watch);
        (if keeps_all { echelon.in_order() } else { echelon }).triangular_span(&mut sampling)?;
        chosen.extend(sampling.fruitful.iter().map(|rows| others[rows.start].0));
        Ok(chosen)
    }
}
