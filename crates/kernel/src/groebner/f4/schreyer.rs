//! The maps of Schreyer's resolution modulo a prime, one level of its [frame](Frame) after another.
//!
//! A generator is stored as its image plus itself, so that it carries its own ledger. A child is then the multiple of
//! its parent that the frame names, reduced: the image cancels, and the ledger that is left is the child's image.
//! Terms in a row without children can never be reduced, and so cancel of themselves. They are not stored.

use super::echelon::Echelon;
use super::remainders::free_entries;
use super::sampling::Sampling;
use super::store::{Store, Tails, monic_tails};
use super::symbolic::Builder;
use super::workspace::Strip;
use crate::compact::{Reorder, TryVec};
use crate::field::{Arithmetic, Signed};
use crate::groebner::frame::Frame;
use crate::groebner::leads::Leads;
use crate::poly::{Packing, Polynomial};
use crate::{Result, Watch};

/// The generators in one matrix. With more, sparse ones would each pass many reducers that they do not meet; with
/// fewer, dense ones would find the same reducers too often.
const GENERATORS_PER_MATRIX: usize = 128;

/// Packed terms, descending, and their signed residues.
#[derive(Default)]
struct Terms {
    monomials: Vec<u64>,
    residues: Vec<i32>,
}

/// A generator's image: the terms after its lead that may be reduced, and those that are constants.
#[derive(Default)]
struct Image {
    tail: Terms,
    scalars: Terms,
}

#[derive(Clone, Copy)]
pub(in crate::groebner) struct Setting<'a> {
    pub frame: &'a Frame,
    pub field: Signed,
    pub packing: &'a Packing,
    pub watch: &'a Watch,
}

/// Some generators of one level, by ascending degree.
pub(in crate::groebner) struct Level<'a> {
    setting: Setting<'a>,
    /// For each generator of the frame that is here, its place.
    places: Vec<u32>,
    store: Store,
    tails: Tails,
    leads: Leads,
    scalars: Vec<Terms>,
}

impl Terms {
    fn push(&mut self, term: &[u64], residue: i32) {
        self.monomials.extend_from_slice(term);
        self.residues.push(residue);
    }
}

impl Setting<'_> {
    /// A generator's total, in some row.
    fn term(&self, generator: usize, row: usize) -> Result<Vec<u64>> {
        let term = [&self.frame.generators[generator].total[..], &[row as u32]].concat();
        self.packing.pack_all([&term[..]].into_iter())
    }

    fn lead(&self, generator: usize) -> Result<Vec<u64>> {
        self.term(generator, self.frame.generators[generator].parent)
    }

    /// Whether a term may be reduced, and whether it is a constant.
    fn uses(&self, term: &[u64]) -> (bool, bool) {
        let generator = &self.frame.generators[self.packing.row(term)];
        (generator.has_children, self.packing.unpack(term).zip(&generator.total).all(|(a, b)| a == *b))
    }
}

impl Image {
    /// The terms come in descending order.
    fn new<'t>(terms: impl Iterator<Item = (&'t [u64], (bool, bool), i32)>) -> Self {
        let mut image = Self::default();
        for (place, (term, (is_reducible, is_scalar), residue)) in terms.enumerate() {
            if is_reducible && place > 0 {
                image.tail.push(term, residue);
            }
            if is_scalar {
                image.scalars.push(term, residue);
            }
        }
        image
    }
}

impl<'a> Level<'a> {
    /// Level 1, whose images are the basis. The prime divides none of its leading coefficients.
    pub fn first(setting: Setting<'a>, generators: &[usize], basis: &[Polynomial]) -> Result<Self> {
        let Setting { frame, field, packing, .. } = setting;
        let tails = monic_tails(&field, basis).expect("the prime keeps the leads");
        let image = |generator: &usize| {
            let element = generator - frame.levels[1].start;
            let (terms, residues) = (packing.pack_all(basis[element].monomials())?, [1].iter().chain(&tails[element]));
            Ok(Image::new(terms.chunks(packing.words()).zip(residues).map(|(term, &c)| (term, setting.uses(term), c))))
        };
        Self::new(setting, generators, generators.iter().map(image).try_vec()?)
    }

    /// Some generators of the next level, no heavier than those here.
    pub fn next(&self, generators: &[usize]) -> Result<Self> {
        let batches = generators.chunks(GENERATORS_PER_MATRIX).collect();
        let images = self.setting.watch.threads().map(batches, |batch| self.images(batch)).into_iter().try_vec()?;
        Self::new(self.setting, generators, images.into_iter().flatten().collect())
    }

    fn new(setting: Setting<'a>, generators: &[usize], images: Vec<Image>) -> Result<Self> {
        let (store, tails, leads, scalars) = Default::default();
        let mut level = Self { setting, places: vec![0; setting.frame.generators.len()], store, tails, leads, scalars };
        for (&generator, Image { mut tail, scalars }) in generators.iter().zip(images) {
            level.places[generator] = level.tails.len() as u32;
            // The earliest sibling reduces, which is what makes the frame's term the lead of a child.
            level.leads.push(setting.packing, &setting.lead(generator)?, generator as u64);
            tail.push(&setting.term(generator, generator)?, 1);
            level.store.push_alone(tail.monomials);
            level.tails.push(tail.residues);
            level.scalars.push(scalars);
        }
        Ok(level)
    }

    fn images(&self, children: &[usize]) -> Result<Vec<Image>> {
        let Setting { frame, field, packing, watch } = self.setting;
        let mut builder = Builder::new(packing, &self.store, &self.leads, Vec::new());
        for &child in children {
            let parent = frame.generators[child].parent;
            let lead = self.setting.term(child, frame.generators[parent].parent)?;
            builder.add_multiple(&lead, self.places[parent] as usize);
        }
        let (matrix, monomials) = builder.finish(watch)?;
        let terms: Vec<_> = monomials.chunks(packing.words()).map(|term| (term, self.setting.uses(term))).collect();
        let image = |_, strip: &Strip, row| {
            let entries = free_entries(&matrix, strip, row);
            Image::new(entries.map(|(place, residue)| (terms[place as usize].0, terms[place as usize].1, residue)))
        };
        Echelon::new(&matrix, &self.tails, &field, watch).remainders(image)
    }

    /// The rank of the constant parts of some images. The shortest with each lead reduces the others.
    pub fn scalar_rank(&self, generators: &[usize]) -> Result<usize> {
        let Setting { field, packing, watch, .. } = self.setting;
        let scalars = generators.iter().map(|&generator| &self.scalars[self.places[generator] as usize]);
        let mut vectors: Vec<&Terms> = scalars.filter(|vector| !vector.residues.is_empty()).collect();
        vectors.order_by_key(|vector| vector.residues.len());
        let (mut leads, mut pivots, mut others) = (Leads::default(), Vec::new(), Vec::new());
        for vector in vectors {
            let lead = &vector.monomials[..packing.words()];
            if leads.divisor(packing, lead).is_some() {
                others.push(vector);
            } else {
                leads.push(packing, lead, 0);
                pivots.push(vector);
            }
        }
        if others.is_empty() {
            return Ok(pivots.len());
        }
        let (mut store, mut tails) = (Store { inputs: others.len(), ..Store::default() }, Tails::new());
        for vector in &others {
            store.push_alone(vector.monomials.clone());
            tails.push(vector.residues.clone());
        }
        for vector in &pivots {
            let inverse = field.inverse(&vector.residues[0])?;
            store.push_alone(vector.monomials[packing.words()..].to_vec());
            tails.push(vector.residues[1..].iter().map(|c| field.mul(c, &inverse)).collect());
        }
        let mut builder = Builder::new(packing, &store, &leads, Vec::new());
        (0..others.len()).for_each(|vector| builder.add_plain_row(vector));
        let (matrix, _) = builder.finish(watch)?;
        let mut sampling = Sampling::new(&field, others.len(), matrix.free.len(), true, watch.certifies());
        Echelon::new(&matrix, &tails, &field, watch).triangular_span(&mut sampling)?;
        Ok(pivots.len() + sampling.fruitful.len())
    }
}
